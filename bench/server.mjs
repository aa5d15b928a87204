// A live Express server under load on loopback, with each way to log its requests.
// node bench/server.mjs [--rounds N] [--node 24] [--only 'preload|dd-trace'] [--route queries]
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { startAgents } from './server-agents.mjs';
import { AUTO, startApp, startDatabase } from './server-support.mjs';
import { alternate, linesOf, median, medians, nodes, round, scratchFile } from './support.mjs';

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    node: { type: 'string', default: '' },
    only: { type: 'string', default: '' },
    route: { type: 'string', default: '' },
  },
});
const matching = (pattern, table) =>
  Object.fromEntries(Object.entries(table).filter(([name]) => new RegExp(pattern).test(name)));

const SDK = ['--require', './server-sdk.cjs'];
const BASELINE = 'the preload';
const SET_UPS = {
  [BASELINE]: { flags: AUTO, seesCalls: true },
  profiling: { flags: AUTO, seesCalls: true, variables: { REQUEST_END_PROFILE: 'true' } },
  ...(await startAgents()),
  'no logger': { silent: true },
  'pino-http': { logger: 'pino-http' },
  evlog: { logger: 'evlog' },
  'the SDK alone': { flags: SDK, silent: true },
  'the SDK and us': { flags: SDK, variables: { WITH_US: '1' } },
};
// The engine takes about this many requests to finish optimising a route.
const WARM_UP = 15_000;
const REQUESTS = 10_000;
const ROUTES = matching(options.route, {
  'no calls': '/products/7',
  'three queries': '/users/7',
  'two HTTP calls': '/orders/7',
});

const file = scratchFile();
const database = await startDatabase();

/** Returns the µs of CPU that a request to each route takes, and the MB resident at the end. */
async function measure(setUp) {
  const shippedBefore = setUp.shipped?.();
  const app = await startApp({ ...setUp, database }, file);
  const row = {};
  for (const [name, path] of Object.entries(ROUTES)) {
    await app.load(path, WARM_UP);
    const before = await app.usage();
    await app.load(path, REQUESTS);
    row[`${name}: µs`] = ((await app.usage()).micros - before.micros) / REQUESTS;
  }
  row.MB = (await app.usage()).rss;
  await app.stop();
  if (setUp.shipped) assert.ok(setUp.shipped() - shippedBefore > 100 * REQUESTS, 'traces');
  await checkLines(setUp);
  return row;
}

async function checkLines({ silent, seesCalls }) {
  const seen = { lines: 0, queries: 0, calls: 0 };
  for await (const line of linesOf(file)) {
    if (line.startsWith('{')) seen.lines++;
    if (line.includes('"db.total.calls":3')) seen.queries++;
    if (line.includes('"http.total.calls":2')) seen.calls++;
  }
  const aRoute = WARM_UP + REQUESTS;
  assert.equal(seen.lines, silent ? 0 : Object.keys(ROUTES).length * aRoute, 'lines');
  const expected = ['three queries', 'two HTTP calls'].map((name) => (name in ROUTES ? aRoute : 0));
  if (seesCalls) assert.deepEqual([seen.queries, seen.calls], expected, 'calls');
}

/** Each ratio is between two runs of one round. */
function summarise(rows, baselines) {
  const ratioOf = (key) => median(rows.map((row, index) => row[key] / baselines[index][key]));
  return Object.fromEntries(
    Object.entries(medians(rows)).flatMap(([key, value]) => [
      [key, round(value, 0)],
      [`${key} ×`, round(ratioOf(key), 2)],
    ]),
  );
}

const names = [...new Set([BASELINE, ...Object.keys(matching(options.only, SET_UPS))])];
for (const [version, node] of Object.entries(matching(`^Node ${options.node}`, nodes()))) {
  const runs = await alternate(names, Number(options.rounds), (name) =>
    measure({ ...SET_UPS[name], node }),
  );
  console.log(`${version}: the process's CPU a request and its memory; × is over ${BASELINE}'s`);
  console.table(
    Object.fromEntries(names.map((name) => [name, summarise(runs[name], runs[BASELINE])])),
  );
}
