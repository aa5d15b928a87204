// A blog with a dozen things wrong, many routes and several exceptions, as `request-end run` logs it.
import { record, seeded, under } from './support';

const random = seeded(7);
const hex = (length) =>
  Array.from({ length }, () => Math.floor(random() * 16).toString(16)).join('');

const columns = (table) =>
  'id slug title description body email username bio image createdAt updatedAt'
    .split(' ')
    .map((column) => `"${table}"."${column}" AS "${table}.${column}"`)
    .join(', ');

const SHAPES = [
  ['SELECT Users', '3f9a1c07be52', 'helper/helpers.js:14'],
  ['SELECT Favorites', '81d04c6e9a37', 'helper/helpers.js:22'],
  ['SELECT Followers', 'c2b7705f1e48', 'helper/helpers.js:37'],
  ['SELECT Tags', '5e6a93d2f0b1', 'controllers/articles.js:52'],
];

/** `count` calls of each of the first few shapes, at `each` seconds a call. */
function repeats(shapes, count, each, caller) {
  const seconds = (index) => count * each * (1 - index / 8);
  const [[summary, fingerprint, site], ...others] = SHAPES.slice(0, shapes);
  const total = SHAPES.slice(0, shapes).reduce((sum, _, index) => sum + seconds(index), 0);
  return {
    calls: { 'db.select': [shapes * count + 1, total + each] },
    ...under('request.repeated', {
      ...{ type: 'db', calls: count, duration: seconds(0), summary, fingerprint, site },
      callers: [caller],
      statement: `SELECT ${columns('User')} FROM "Users" AS "User" WHERE "User"."id" = ? AND "User"."deletedAt" IS NULL`,
    }),
    ...(others.length > 0 &&
      under('request.repeated.others', {
        summary: others.map((shape) => shape[0]),
        fingerprint: others.map((shape) => shape[1]),
        site: others.map((shape) => shape[2]),
        calls: others.map(() => count),
        duration: others.map((_, index) => seconds(index + 1)),
      })),
  };
}

/** A request that ran for `seconds`, nearly all in one function. */
export const hot = (seconds, name, site, where = 'app') => ({
  code: seconds + 0.002,
  'cpu_detailed.total.duration': seconds + 0.001,
  [`cpu_detailed.duration.${where}`]: seconds,
  'cpu_detailed.duration.gc': 0.001,
  ...under('request.hot', { function: name, site, duration: seconds }),
  ...(where !== 'app' && { 'request.hot.via': where }),
});

const slow = (type, subtype, summary, duration, fingerprint, statement?) => ({
  calls: { [`${type}.${subtype}`]: [1, duration] },
  ...under('request.slowest', { type, summary, duration, fingerprint, statement }),
});
const fails = (type, message) => ({
  'request.outcome': 'error',
  'http.response.status_code': 500,
  ...under('exception', { type, message }),
});
const query = (pace, count = 2) => ({ calls: { 'db.select': [count, 0.002 * count * pace] } });

/** A route, its number of requests, and what each is like at its own pace. */
const ROUTES = [
  ['GET /api/articles', 460, (pace) => repeats(4, 20, 0.004 * pace, 'controllers/articles.js:52')],
  [
    'GET /api/articles/feed',
    120,
    (pace) => {
      const one = repeats(3, 10, 0.004 * pace, 'controllers/articles.js:131');
      return { ...one, calls: { ...one.calls, 'db_detailed.select': [31, 0.9 * pace] } };
    },
  ],
  [
    'GET /api/articles/:slug/comments',
    150,
    (pace) => repeats(1, 24, 0.002 * pace, 'controllers/comments.js:19'),
  ],
  [
    'GET /api/profiles/:username/followers',
    40,
    (pace) => repeats(2, 8, 0.002 * pace, 'controllers/profiles.js:44'),
  ],
  [
    'GET /catalog',
    160,
    (pace) => ({
      ...hot(0.3 * pace, 'money', 'app/catalog/page.js:3'),
      ...query(pace),
      'request.loop.held': 0.3 * pace,
    }),
  ],
  [
    'POST /api/users/login',
    110,
    (pace) => ({
      ...hot(0.08 * pace, 'signIn', 'controllers/users.js:48', 'bcryptjs'),
      ...query(pace, 1),
    }),
  ],
  [
    'GET /api/search',
    200,
    (pace) =>
      slow(
        'db',
        'select',
        'SELECT Articles',
        0.16 * pace,
        '9b1e44a0c7d3',
        `SELECT ${columns('Article')} FROM "Articles" AS "Article" LEFT OUTER JOIN "Users" AS "author" ON "Article"."userId" = "author"."id" LEFT OUTER JOIN "TagList" ON "Article"."id" = "TagList"."articleId" WHERE lower("Article"."body") LIKE ? LIMIT ?`,
      ),
  ],
  [
    'POST /api/subscribe',
    60,
    (pace, index) => ({
      ...slow('http', 'pay_example_com', 'POST pay.example.com', 0.2 * pace, '70aa5c19e2f6'),
      ...(index % 9 === 4 && {
        ...fails('PaymentError', 'The request timed out'),
        'http.total.errors': 1,
      }),
    }),
  ],
  [
    'POST /api/articles',
    70,
    (pace) => ({
      calls: { 'connect.postgresql': [1, 0.06 * pace], 'db.insert': [2, 0.012 * pace] },
    }),
  ],
  [
    'POST /api/users',
    25,
    (pace) => ({
      ...hot(0.06 * pace, 'signUp', 'controllers/users.js:21', 'node'),
      'request.hot.via': 'scryptSync',
      'request.loop.held': 0.06 * pace,
    }),
  ],
  ['POST /api/images', 30, (pace) => ({ code: 0.1 * pace, 'request.loop.idle': 0.09 * pace })],
  ['GET /api/events', 6, () => ({ code: 600, 'request.streamed': true, 'request.loop.idle': 599 })],
  ...'tags user settings drafts stats health bookmarks history topics digest export sitemap'
    .split(' ')
    .map((name, at) => [
      `GET /api/${name}`,
      300 - 20 * at,
      (pace, index) => ({
        ...query(pace),
        ...(at % 2 &&
          index % 70 === 9 &&
          fails('TypeError', `Cannot read properties of undefined (reading '${name}')`)),
      }),
    ]),
];

export const blog = ROUTES.flatMap(([name, count, make]) =>
  Array.from({ length: count }, (_, index) => {
    const [method, route] = name.split(' ');
    const turn = (index + random()) / count;
    const at = Math.round(3600 * (turn + Math.sin(turn * 2 * Math.PI) / 12));
    const pace = Math.exp((random() + random() + random() - 1.5) * 0.6);
    const fields = { service: 'blog', code: 0.004 * pace, 'request.id': hex(16) };
    return {
      ...record({ method, route, at, ...fields, ...make(pace, index) }),
      traceId: hex(32),
      spanId: hex(16),
    };
  }),
).sort((a, b) => a.timestamp.localeCompare(b.timestamp));

/** The `request.stuck` line of a request that had run for `elapsed` seconds. */
export function stuckLine(elapsed, fields) {
  const lacking = [
    'http.server.request.duration',
    'code.duration',
    'request.outcome',
    'http.response.status_code',
  ];
  const line = record({
    ...Object.fromEntries(lacking.map((key) => [key, undefined])),
    'request.elapsed': elapsed,
    ...fields,
  });
  return { ...line, type: 'request.stuck', severityText: 'WARN', severityNumber: 13 };
}

/** One request that spins for ever, and one that ends after it was stuck on a call. */
export const stuck = [
  stuckLine(5, {
    ...{ at: 1, route: '/spin', 'request.id': 'spinning', 'request.loop.held': 5 },
    ...under('request.hot', { function: 'walk', site: 'tree.js:8' }),
  }),
  stuckLine(60, { at: 2, 'request.id': 'late', 'request.slowest.summary': 'GET pay.example.com' }),
  record({ at: 2, 'request.id': 'late', calls: { 'http.pay_example_com': [1, 70.000123] } }),
];
