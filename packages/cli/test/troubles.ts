// One log with a route for each thing that a report should find, and for each that it should not.
import { record, times, under } from './support';

export const repeat = (calls, fields = {}) => ({
  calls: { 'db.select': [calls, calls / 1000] },
  ...under('request.repeated', {
    calls,
    duration: calls / 1000,
    type: 'db',
    summary: 'SELECT order_items',
    fingerprint: 'aaaaaaaaaaaa',
    site: 'src/orders.js:42',
    ...fields,
  }),
});
export const slowCall = (duration, fingerprint = 'cccccccccccc') => ({
  calls: { 'http.api_example_com': [1, duration] },
  ...under('request.slowest', {
    duration,
    type: 'http',
    summary: 'GET api.example.com',
    fingerprint,
  }),
});
export const held = (seconds) => ({ code: seconds + 0.001, 'request.loop.held': seconds });
const idle = (seconds) => ({ code: seconds + 0.002, 'request.loop.idle': seconds });
const wait = (seconds) => ({ calls: { 'connect.postgresql': [1, seconds] } });
const query = (fails) => ({
  calls: { 'db.select': [1, 0.002] },
  ...(fails && { 'db.total.errors': 1 }),
});
const manyQueries = (fails) => ({ ...query(fails), calls: { 'db.select': [8, 0.002] } });
const web = (index) => `web-${index % 3}`;

/** A route, its number of requests, and what each is like. They end a second apart. */
const ROUTES = [
  ['/nine-alike', 4, () => repeat(9, { statement: 'SELECT * FROM order_items WHERE id = ?' })],
  ['/rare-repeat', 200, (index) => index === 77 && { ...repeat(200), 'request.id': 'the-one' }],
  [
    '/two-shapes',
    2,
    (index) => repeat(6, index ? { fingerprint: 'bbbbbbbbbbbb', site: undefined } : {}),
  ],
  [
    '/all-different',
    5,
    () => ({ calls: { 'db.select': [16, 0.02] }, 'request.repeated.calls': 1 }),
  ],
  [
    '/graphql',
    40,
    (index) =>
      index
        ? { 'request.operation': 'query Me' }
        : { 'request.operation': 'query Orders', ...repeat(30) },
  ],
  [
    '/sampled-repeat',
    2,
    (index) => ({ ...repeat(index ? 20 : 10), 'request.sample_weight': index ? 1 : 9 }),
  ],
  ['/old', 3, () => ({ calls: { 'db.select': [30, 0.01], 'db_detailed.select': [30, 0.2] } })],
  ['/upgraded', 4, (index) => (index % 2 ? repeat(12) : { calls: { 'db.select': [12, 0.012] } })],
  [
    '/harmless',
    200,
    (index) => ({
      calls: {
        'db.select': [index ? 9 : 50, 0.01],
        'connect.postgresql': [12, 0.004],
        'http.other': [40, 0.01],
      },
      ...(index % 70 === 0 && { 'db.total.errors': 1 }),
    }),
  ],

  ['/slow-call', 20, (index) => index % 5 === 0 && slowCall(0.3)],
  ['/slow-twice', 20, (index) => index % 10 === 0 && slowCall(3)],
  ['/slow-once-sampled', 1, () => ({ ...slowCall(3), 'request.sample_weight': 50 })],
  ['/slow-but-minor', 5, () => ({ ...slowCall(0.1), code: 2 })],

  ['/spin', 10, () => held(0.1)],
  [
    '/victim',
    10,
    () => ({ ...slowCall(0.11), ...under('request.loop', { waited: 0.09, blocker: 'GET /spin' }) }),
  ],
  ['/pool-victim', 10, () => ({ ...wait(0.05), 'request.loop.waited': 0.048 })],
  ['/one-stall', 300, (index) => (index === 9 ? held(1.2) : { code: 0.05 })],
  ['/two-stalls', 2, () => held(0.5)],
  ['/garbage', 200, (index) => index % 40 === 0 && held(0.025)],

  ['/unmeasured', 5, () => idle(0.05)],
  ['/short-sleep', 5, () => idle(0.01)],
  ['/one-sleep', 10, (index) => idle(index ? 0.005 : 5)],

  ['/pool', 10, () => wait(0.1)],
  ['/first-connection', 5, (index) => wait(index ? 0.0001 : 0.2)],
  ['/one-long-wait', 100, (index) => wait(index === 50 ? 3 : index % 30 ? 0.0001 : 0.006)],
  ['/cold-start', 30, (index) => (index < 8 ? { at: index / 100, ...wait(0.08) } : wait(0.0001))],

  ['/failing', 90, (index) => ({ host: web(index), ...query(index % 10 === 0) })],
  ['/one-bad-call', 10, (index) => query(index === 3)],
  ['/bad-input', 10, () => ({ ...query(true), 'http.response.status_code': 409 })],
  ['/outage', 300, (index) => ({ host: web(index), ...query(index >= 120 && index < 150) })],
  ['/outage-and-strays', 300, (index) => query((index >= 120 && index < 180) || index % 280 === 5)],
  ['/short-outage', 300, (index) => manyQueries(index >= 120 && index < 132)],
  ['/rare-faults', 300, (index) => manyQueries(index % 25 === 0)],
  ['/bad-host', 90, (index) => ({ host: web(index), ...query(index % 6 === 2) })],
  [
    '/busiest-host',
    100,
    (index) => ({ host: index ? 'web-1' : 'web-2', ...query(index % 10 === 1) }),
  ],
];

export const troubles = [
  ...ROUTES.flatMap(([route, count, make]) => times(count, (index) => ({ route, ...make(index) }))),
  ...[1, 2, 3].map((weight) =>
    record({
      route: '/throws',
      at: 10 * weight,
      code: weight / 100,
      'request.id': `thrown-${weight}`,
      'request.outcome': 'error',
      'request.sample_weight': weight,
      ...under('exception', {
        type: weight > 1 ? 'TypeError' : 'RangeError',
        message: `No ${weight}`,
      }),
    }),
  ),
];
