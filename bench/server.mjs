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
// Requests to warm up with, and then as many to measure.
const ROUTES = { 'no calls': ['/products/7', 10_000], 'two calls': ['/orders/7', 4_000] };

const file = scratchFile();

async function measure(setUp) {
  const app = await startApp(setUp, file);
  const row = { 'start ms': app.startMillis, 'idle MB': (await app.usage()).rss };
  let requests = 0;
  for (const [name, [path, amount]] of Object.entries(ROUTES)) {
    await app.load(path, amount);
    const [before, began] = [await app.usage(), performance.now()];
    await app.load(path, amount);
    row[`${name}: a second`] = amount / ((performance.now() - began) / 1000);
    row[`${name}: µs CPU`] = ((await app.usage()).micros - before.micros) / amount;
    requests += 2 * amount;
  }
  await app.stop();

  let lines = 0;
  for await (const _ of linesOf(file)) lines++;
  assert.equal(lines, setUp.silent ? 0 : requests, 'lines');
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
