// A live Express server under load on loopback, with each way to log its requests.
import assert from 'node:assert/strict';
import { AUTO, startApp } from './server-support.mjs';
import { alternate, linesOf, median, nodes, round, scratchFile } from './support.mjs';

const ROUNDS = 5;
const SDK = ['--require', './server-sdk.cjs'];
const SET_UPS = {
  'no logger': { silent: true },
  'pino-http': { logger: 'pino-http' },
  evlog: { logger: 'evlog' },
  'the SDK alone': { flags: SDK, silent: true },
  'the SDK and us': { flags: SDK, variables: { WITH_US: '1' } },
  '@request-end/auto': { flags: AUTO },
};
// The engine takes about this many requests to finish optimising a route.
const WARM_UP = 15_000;
const REQUESTS = 10_000;
const ROUTES = { 'no calls': '/products/7', 'two calls': '/orders/7' };

const file = scratchFile();

async function measure(setUp) {
  const app = await startApp(setUp, file);
  const row = { 'start ms': app.startMillis, 'idle MB': (await app.usage()).rss };
  for (const [name, path] of Object.entries(ROUTES)) {
    await app.load(path, WARM_UP);
    const [before, began] = [await app.usage(), performance.now()];
    await app.load(path, REQUESTS);
    row[`${name}: a second`] = REQUESTS / ((performance.now() - began) / 1000);
    row[`${name}: µs CPU`] = ((await app.usage()).micros - before.micros) / REQUESTS;
  }
  await app.stop();

  let lines = 0;
  for await (const _ of linesOf(file)) lines++;
  assert.equal(
    lines,
    setUp.silent ? 0 : Object.keys(ROUTES).length * (WARM_UP + REQUESTS),
    'lines',
  );
  return row;
}

function medians(rows) {
  const columns = Object.keys(rows[0]);
  return Object.fromEntries(
    columns.map((key) => [key, round(median(rows.map((row) => row[key])), 0)]),
  );
}

for (const [version, node] of Object.entries(nodes())) {
  const runs = await alternate(Object.keys(SET_UPS), ROUNDS, (name) =>
    measure({ ...SET_UPS[name], node }),
  );
  console.log(version);
  console.table(
    Object.fromEntries(Object.entries(runs).map(([name, rows]) => [name, medians(rows)])),
  );
}
