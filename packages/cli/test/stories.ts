// Logs in which several records, or several shapes, have one cause. Both engines read each of them.
import { record, times, under } from './support';
import { held, repeat, slowCall } from './troubles';

/** Each route's requests end a second apart, and each is a trace of its own. */
const log = (routes) =>
  Object.entries(routes).flatMap(([name, [count, make]], place) =>
    times(count, (index) => ({
      ...(name.startsWith('~') ? { route: null, 'url.path': name.slice(1) } : { route: name }),
      ...make(index),
    })).map((one, index) => ({
      ...one,
      traceId: `${place}-${index}`,
      spanId: `${place}-${index}`,
    })),
  );

const others = (...shapes) =>
  under('request.repeated.others', {
    fingerprint: shapes.map(([table]) => table),
    summary: shapes.map(([table]) => `SELECT "${table}"`),
    site: shapes.map(([, site]) => site),
    calls: shapes.map(() => 5),
    duration: shapes.map(() => 0.005),
  });

const hot = (duration, name?, via?) => ({
  ...under('request.hot', { duration, via, function: name, site: name && `${name}.js:3` }),
  'cpu_detailed.total.duration': duration,
  [`cpu_detailed.duration.${via ?? 'app'}`]: duration,
});

const fanOut = (fields) => ({
  ...repeat(10, fields),
  calls: { 'db.select': [10, 0.01], 'connect.postgresql': [10, 0.09] },
});

const call = (seconds) => ({ ...slowCall(seconds), code: 0.002 });

/** Six traces, in each of which `outer` calls `inner`. */
const nested = (name, outer, inner) =>
  [outer, inner].flatMap((fields, depth) =>
    times(6, () => fields).map((one, index) => ({
      ...one,
      traceId: `${name}-${index}`,
      spanId: `${name}-${index}-${depth}`,
    })),
  );

export function stuckLine(route, fields, spanId = route) {
  const { attributes: _, ...envelope } = record({ at: 50 });
  const attributes = {
    'http.request.method': 'GET',
    'http.route': route,
    'request.id': spanId,
    ...fields,
  };
  return { ...envelope, type: 'request.stuck', spanId, attributes };
}

const spinning = stuckLine(
  undefined,
  {
    'url.path': '/search/7',
    'request.elapsed': 5,
    'request.loop.held': 5,
    ...under('request.hot', { function: 'isWord', site: 'app.js:2' }),
  },
  'spinning',
);
const waiting = {
  'request.elapsed': 60,
  ...under('request.slowest', { type: 'db', summary: 'UPDATE stock' }),
};

const paths = (all, make = () => ({})) =>
  Object.fromEntries(all.split(' ').map((path) => [`~${path}`, [6, () => make(path)]]));

export const stories = {
  repeats: log({
    '/articles': [
      4,
      (index) => ({
        ...repeat(10, { callers: ['list.js:2', 'app.js:9'] }),
        ...(index > 0 && others(['tags', 'list.js:2'], ['likes', ''])),
      }),
    ],
    '/wrapped': [
      1,
      () => ({
        ...repeat(10, { callers: ['list.js:2'] }),
        ...others(['tags', 'src/orders.js:42']),
      }),
    ],
    '/one-quick-request': [1, () => repeat(5, { duration: 0 })],
    '/fan-out': [5, () => fanOut({ duration: 0.1, connect: 0.09 })],
    '/old-fan-out': [5, () => fanOut({})],
    '/waited-elsewhere': [
      3,
      () => ({ ...repeat(10, { waited: 0 }), code: 0.5, 'request.loop.waited': 0.4 }),
    ],
    '/waited-here': [3, () => ({ ...repeat(10, { waited: 0.005 }), 'request.loop.waited': 0.008 })],
    '/waited-long-ago': [3, () => ({ ...repeat(10), code: 0.49, 'request.loop.waited': 0.4 })],
    '/slow-shape': [
      3,
      () => ({ ...slowCall(0.2, 'aaaaaaaaaaaa'), ...repeat(5, { duration: 0.9 }), code: 0.9 }),
    ],
    '/synchronous': [3, () => ({ ...repeat(100), 'request.loop.held': 0.1 })],
    '/two-guesses': [2, () => ({ calls: { 'db.select': [10, 0.02], 'cache.get': [20, 0.002] } })],
    '/odd-lists': [
      1,
      () => ({
        ...repeat(10, { callers: '[' }),
        ...under('request.repeated.others', { calls: ['NaN', null], duration: 'x' }),
      }),
    ],
  }),

  'warming up': log({
    '/compiles': [20, (index) => index === 0 && held(1.5)],
    '/compiles-and-blocks': [5, (index) => held(index ? 0.05 : 4)],
    '/fills-a-cache': [20, (index) => index === 0 && repeat(100)],
    '/tested-first': [3, (index) => index === 0 && repeat(100)],
    '/always-repeats': [20, (index) => ({ ...repeat(10), code: index ? 0.01 : 2 })],
    '/recompiles': [20, (index) => index === 9 && { ...held(2), ...hot(1.5, undefined, 'vite') }],
    '/next-dev': [
      5,
      () => ({
        ...slowCall(0.11),
        ...held(0.1),
        ...hot(0.09, undefined, 'next'),
        'server.address': 'localhost',
      }),
    ],
    '/next-live': [
      3,
      () => ({ ...held(0.03), ...hot(0.03, undefined, 'next'), 'server.address': 'shop.example' }),
    ],
    '~/node_modules/.vite/deps/vue.js': [9, () => held(3)],
    '~/packages/chart.js': [9, () => repeat(100)],
  }),

  code: log({
    '/prices': [4, () => ({ code: 0.015, ...hot(0.01, 'money') })],
    '/minor': [4, () => ({ code: 0.05, ...hot(0.01, 'money') })],
    '/spread': [8, (index) => ({ code: 0.015, ...hot(0.01, `view${index % 4}`, 'marked') })],
    '/framework': [4, () => ({ code: 0.015, ...hot(0.01, undefined, 'next') })],
    '/login': [4, () => ({ ...held(0.1), ...hot(0.1, 'signIn', 'scryptSync') })],
    '/hashes-apart': [4, () => ({ code: 9, 'request.loop.idle': 9 })],
  }),

  streams: log({
    '/chat': [
      8,
      (index) => index % 2 && { code: 60, 'request.streamed': true, 'request.loop.idle': 59 },
    ],
    '/home': [2, () => ({ code: 0.1 })],
  }),

  proxies: [
    ...nested('a', { route: '/gateway', ...call(0.21) }, { route: '/authors', ...repeat(190) }),
    ...nested('b', { route: '/far', ...call(0.5) }, { route: '/quick' }),
    ...nested(
      'c',
      { route: null, 'url.path': '/books/7', ...call(0.12) },
      { route: '/books/:id', 'url.path': '/books/7' },
    ),
    ...nested(
      'd',
      { route: null, 'url.path': '/old', ...call(0.16) },
      { route: null, 'url.path': '/old', ...call(0.15) },
    ),
    ...nested(
      'e',
      { route: '/relay', ...call(0.03), 'http.total.errors': 1 },
      { route: '/broken', code: 0.029, 'request.outcome': 'error' },
    ),
  ],

  'a catch-all': log({
    ...paths('/ /stats', () => ({ route: '/{*splat}' })),
    '/api/*': [6, (index) => ({ 'url.path': `/api/${index}` })],
    '~/wp-admin': [2, () => ({ route: '/{*splat}', 'http.response.status_code': 404 })],
  }),

  words: log({
    ...paths(
      '/authors/ann /authors/bob /authors/cat /authors/new /authors/ann/books /authors/dan/books',
    ),
    ...paths(
      '/api/users /api/orders /api/cart /api/health /shops/users /shops/orders /shops/carts',
    ),
    ...paths('/authors/ranking', () => ({ code: 0.5 })),
    ...paths('/orders/open /orders/late /orders/paid'),
    '~/orders/7': [30, () => ({})],
    '~/users/7/avatar': [5, () => held(0.2)],
    '~/victim': [5, () => under('request.loop', { waited: 0.005, blocker: 'GET /users/?/avatar' })],
  }),

  'stuck requests': [
    ...log({ '/orders': [3, () => ({ ...repeat(100, { duration: 100 }), code: 100 })] }),
    spinning,
    stuckLine('/killed', waiting),
    {
      ...record({
        route: '/killed',
        ...held(2),
        'request.outcome': 'aborted',
        'http.response.status_code': undefined,
      }),
      spanId: '/killed',
    },
    stuckLine('/late', waiting),
    { ...record({ route: '/late' }), spanId: '/late' },
  ],

  'nothing but a stuck request': [spinning],
};
