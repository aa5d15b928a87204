import { describe, expect, test } from 'vitest';
import { hot } from './blog';
import { cli, json, log, seeded, times, under } from './support';

/** Ten minutes of traffic, from `start` seconds past nine. */
function traffic(start, routes) {
  return Object.entries(routes).flatMap(([route, { count = 11, ...rest }]) =>
    times(count, (index) => ({ route, at: start + (index * 600) / (count - 1), ...rest })),
  );
}

const monday = traffic(0, {
  '/orders': { calls: { 'db.select': [2, 0.01], 'db.insert': [1, 0.01], 'cache.get': [1, 0.002] } },
  '/search': { calls: { 'search.query': [1, 0.1] } },
  '/cart': {},
  '/steady': { code: 0.1 },
  '/old': {},
});
const tuesday = traffic(3600, {
  '/orders': {
    code: 0.012,
    calls: { 'db.select': [25, 0.11], 'db.insert': [1, 0.01], 'db_detailed.select': [25, 0.9] },
  },
  '/search': { calls: { 'search.query': [1, 0.05] } },
  '/cart': { count: 31 },
  '/steady': { code: 0.105 },
  '/new': {},
});
const changes = ({ routes }) =>
  Object.fromEntries(routes.map(({ route, changes }) => [route, changes]));
const expected = {
  '/orders': ['slower'],
  '/search': ['faster'],
  '/new': ['new'],
  '/old': ['gone'],
  '/cart': ['busier'],
  '/steady': [],
};

test('two files: what changed, calls first and then time, and the type and subtype behind it', async () => {
  const result = await json(['compare', log(monday), log(tuesday)]);
  expect(Object.entries(changes(result))).toEqual(Object.entries(expected));
  expect(result.routes[0]).toMatchObject({
    before: { mean: 0.032, perMinute: 1.1 },
    after: { mean: 0.132 },
    causes: [
      {
        type: 'db',
        change: 0.1,
        subtypes: [
          { subtype: 'select', change: 0.1, before: { calls: 2 }, after: { calls: 25 } },
          { change: 0 },
        ],
      },
      { type: 'code', change: 0.002 },
      { type: 'cache', change: -0.002 },
    ],
  });
});

test('the text names the cause, the failures, and a blocker where calls only seem slower', async () => {
  const before = traffic(0, { '/pay': {}, '/stock': { calls: { 'db.select': [2, 0.002] } } });
  const after = traffic(3600, {
    '/pay': { 'request.outcome': 'error', 'exception.type': 'TypeError' },
    '/stock': {
      calls: { 'db.select': [2, 0.017] },
      'request.loop.waited': 0.015,
      'request.loop.blocker': 'GET /new',
    },
  });
  const files = [log([...monday, ...before]), log([...tuesday, ...after])];
  const { stdout } = await cli(['compare', ...files]);
  await expect(stdout).toMatchFileSnapshot('compare.txt');
});

test.each([
  [['--split', '2026-03-02T09:30']],
  [['--before', '..2026-03-02T09:30', '--after', '2026-03-02T09:30..']],
])('one stream, cut by time: %j', async (args) => {
  const input = [...monday, ...tuesday].map((one) => `shop-1 | ${JSON.stringify(one)}\n`).join('');
  const result = await json(['compare', ...args], { input });
  expect(changes(result)).toEqual(expected);
});

test('routes that fail more come first, with their new exceptions', async () => {
  const failing = (count, errors, fields = {}) =>
    times(count, (index) => ({
      ...fields,
      ...(index < errors && {
        'request.outcome': 'error',
        'request.sample_weight': 1,
        'exception.type': fields.throws ?? 'TypeError',
      }),
    }));
  const sampled = { route: '/sampled', 'request.sample_weight': 100 };
  const sampledNoise = { ...sampled, route: '/sampled-noise' };
  const before = [
    ...failing(10, 0, { route: '/slower' }),
    ...failing(2, 0, { route: '/fails-fast', code: 0.5 }),
    ...failing(200, 1, { route: '/some' }),
    ...failing(50, 0, { route: '/one-error' }),
    ...failing(200, 20, { route: '/as-ever' }),
    ...failing(20, 20, { route: '/mended' }),
    ...failing(30, 10, sampled),
    ...failing(21, 20, sampledNoise),
  ];
  const after = [
    ...failing(10, 0, { route: '/slower', code: 5 }),
    ...failing(2, 2, { route: '/fails-fast', throws: 'RangeError' }),
    ...failing(200, 12, { route: '/some' }),
    ...failing(50, 1, { route: '/one-error' }),
    ...failing(200, 26, { route: '/as-ever' }),
    ...failing(20, 0, { route: '/mended' }),
    ...failing(80, 60, sampled),
    ...failing(23, 22, sampledNoise),
    ...failing(1, 1, { route: '/born-broken' }),
  ];
  const result = await json(['compare', log(before), log(after)]);
  const kinds = Object.entries(changes(result)).map(([route, all]) => [
    route,
    all.filter((change) => change !== 'busier' && change !== 'quieter'),
  ]);
  expect(kinds.filter(([, all]) => all.length > 0)).toEqual([
    ['/sampled', ['failing']],
    ['/some', ['failing']],
    ['/fails-fast', ['failing']],
    ['/born-broken', ['failing', 'new']],
    ['/slower', ['slower']],
  ]);
  expect(result.newExceptions.map(({ type, route, count }) => [type, route, count])).toEqual([
    ['RangeError', '/fails-fast', 2],
    ['TypeError', '/born-broken', 1],
    ['TypeError', '/one-error', 1],
  ]);
});

describe('did my fix work?', () => {
  const random = seeded(3);
  /** Requests whose durations scatter around `seconds`. */
  const scattered = (route, count, seconds, make = () => ({})) =>
    times(count, (index) => ({
      route,
      code: seconds * Math.exp(random() + random() - 1),
      calls: { 'db.select': [2, 0.0002] },
      ...make(index),
    }));
  const untouched = (count, factor = 1) =>
    Array.from({ length: 30 }, (_, at) => scattered(`/r${at}`, count(at), 0.05 * factor)).flat();
  const repeating = (calls, summary = 'SELECT users') => ({
    calls: { 'db.select': [calls + 2, calls / 200] },
    ...under('request.repeated', {
      ...{ type: 'db', calls, duration: calls / 200 },
      ...{ summary, fingerprint: summary, site: 'app.js:7' },
    }),
  });
  const verdicts = ({ routes }) =>
    routes.filter(({ changes }) => /slower|faster/.test(changes)).map(({ route }) => route);

  test('the route that was fixed leads, and the scatter of thirty others is no verdict', async () => {
    const few = (at) => 1 + (at % 7);
    const files = [
      log([...untouched(few), ...scattered('/fixed', 20, 0.02, () => repeating(25))]),
      log([...untouched(few), ...scattered('/fixed', 20, 0.02)]),
    ];
    const result = await json(['compare', ...files]);
    expect(verdicts(result)).toEqual(['/fixed']);
    expect(result.together).toBeNull();
    expect(result.routes[0]).toMatchObject({
      callChanges: [{ type: 'db', before: 27, after: 2 }],
      nPlusOne: 'gone',
    });
    const { stdout } = await cli(['compare', ...files]);
    expect(stdout).toMatch(/change\nGET \/fixed +27 → 2 .* N\+1 gone, faster\n/);
    expect(stdout).toContain('N+1 gone: 25 × SELECT users at app.js:7');
    expect(stdout).toContain('Too few requests to judge the time of 10 routes');
  });

  test('one request decides nothing about time, and one slow start hides nothing', async () => {
    const stray = (index) => index === 0 && { code: 1 };
    const result = await json([
      'compare',
      log([
        ...scattered('/once', 1, 0.005),
        ...scattered('/stray', 30, 0.02),
        ...scattered('/cold', 10, 0.09, stray),
      ]),
      log([
        ...scattered('/once', 1, 0.9),
        ...scattered('/stray', 30, 0.02, stray),
        ...scattered('/cold', 10, 0.03, stray),
      ]),
    ]);
    expect(verdicts(result)).toEqual(['/cold']);
  });

  test('an N+1 is new, gone or remains only where the requests show it', async () => {
    const rare = (index) => index === 3 && repeating(9);
    const unnamed = () => ({ calls: repeating(9).calls });
    const cases = {
      '/new': [scattered('/new', 5, 0.01), scattered('/new', 5, 0.01, () => repeating(9))],
      '/once': [scattered('/once', 1, 0.01, () => repeating(25)), scattered('/once', 1, 0.01)],
      '/rare': [scattered('/rare', 20, 0.01, rare), scattered('/rare', 5, 0.01)],
      '/older': [unnamed, () => repeating(9)].map((make) => scattered('/older', 5, 0.001, make)),
      '/less': [25, 9].map((calls) => scattered('/less', 5, 0.01, () => repeating(calls))),
    };
    const files = [0, 1].map((side) => log(Object.values(cases).flatMap((both) => both[side])));
    const { routes } = await json(['compare', ...files]);
    expect(Object.fromEntries(routes.map(({ route, nPlusOne }) => [route, nPlusOne]))).toEqual({
      '/new': 'new',
      '/once': 'gone',
      '/rare': null,
      '/older': null,
      '/less': 'remains',
    });
  });

  test('routes that moved together are said once, and one that moved more stands out', async () => {
    const files = [
      log([...untouched(() => 40), ...scattered('/worse', 40, 0.01)]),
      log([...untouched(() => 40, 1.6), ...scattered('/worse', 40, 0.06)]),
    ];
    const { together, routes } = await json(['compare', ...files]);
    expect(together).toMatchObject({
      change: 'slower',
      routes: 31,
      ratio: expect.closeTo(1.6, 0.8),
    });
    expect(routes[0]).toMatchObject({ route: '/worse', withOthers: false });
    const { stdout } = await cli(['compare', ...files]);
    expect(stdout.match(/.*slower.*/g)).toEqual([
      expect.stringMatching(/^GET \/worse /),
      expect.stringMatching(/^Most routes moved together/),
      expect.stringMatching(/^GET \/worse:/),
    ]);
  });

  test('code opens by package and function, unless one side has no profile', async () => {
    const page = (fields) => log(times(5, () => fields));
    const after = page(hot(0.02, 'money', 'page.js:5', 'intl'));
    const { stdout } = await cli(['compare', page(hot(0.3, 'money', 'page.js:3', 'intl')), after]);
    expect(stdout).toMatch(/CPU in intl +-280 ms/);
    expect(stdout).toContain('In money at page.js:5 via intl: 300 ms → 20 ms.');
    expect((await json(['compare', page({ code: 0.3 }), after])).routes[0].causes).toMatchObject([
      { type: 'code', subtypes: [], functions: [] },
    ]);
  });
});

test('streams are compared only if they fail more', async () => {
  const stream = (route, fields) =>
    times(9, () => ({ route, 'request.streamed': true, ...fields }));
  const before = log([...stream('/long', { code: 5 }), ...stream('/broken')]);
  const after = log([
    ...stream('/long', { code: 90 }),
    ...stream('/broken', { 'request.outcome': 'error' }),
  ]);
  expect(changes(await json(['compare', before, after]))).toEqual({ '/broken': ['failing'] });
});

test('a window twice as long is not twice as busy', async () => {
  const name = log(times(180, (index) => ({ at: index * 10 })));
  const windows = [
    '--before',
    '2026-03-02T09:00..2026-03-02T09:10',
    '--after',
    '2026-03-02T09:10..2026-03-02T09:30',
  ];
  expect((await json(['compare', name, ...windows])).routes).toMatchObject([
    { changes: [], before: { requests: 60, perMinute: 6 }, after: { requests: 120, perMinute: 6 } },
  ]);
});

test('bursts are compared by their weighted counts', async () => {
  const burst = (weight) => log(times(3, () => ({ 'request.sample_weight': weight })));
  expect((await json(['compare', burst(1), burst(10)])).routes).toMatchObject([
    { changes: ['busier'], after: { requests: 30, perMinute: null } },
  ]);
});

test('with no routes, a path that is in the top on one side is followed on both', async () => {
  const paths = (first) =>
    log(
      times(150, (index) => ({
        route: null,
        'url.path': `/${'x'.repeat((index % 50) + 1)}`,
        code: (index % 50) / 100 || first,
      })),
    );
  const { routes } = await json(['compare', paths(0.001), paths(9)]);
  expect(routes[0]).toMatchObject({ route: '/x', changes: ['slower'] });
});

test.each([
  [() => [log(monday)], 2, 'Give two files'],
  [() => [log(monday), '--before', '2h..1h'], 2, 'both --before and --after'],
  [() => [log(monday), '--before', '2h'], 2, 'FROM..TO'],
  [() => ['-', '-'], 2, 'Only one side'],
  [() => [log(monday), '--split', '2026-03-03'], 3, 'match since 2026-03-03'],
])('case %#: exit code $1, "$2"', async (args, code, message) => {
  expect(await cli(['compare', ...args()])).toMatchObject({
    code,
    stderr: expect.stringContaining(message),
  });
});
