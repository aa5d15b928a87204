// One finding for one cause, on the row that a person would look for.
import { describe, expect, test } from 'vitest';
import { answer, command } from './in-process';
import { stories } from './stories';
import { file, log } from './support';

const reportOn = (name, ...args) => answer(['report', log(stories[name]), ...args]);
const found = ({ findings }) => findings.map(({ kind, route }) => `${kind} ${route}`);
const of = ({ findings }, route) => findings.filter((finding) => finding.route === route);
const rows = ({ routes }) =>
  Object.fromEntries(routes.map(({ route, requests }) => [route, requests]));

describe('an N+1', async () => {
  const report = await reportOn('repeats');

  test('lists its shapes, and the line that they have in common', () => {
    expect(of(report, '/articles')).toMatchObject([
      {
        requests: 4,
        seconds: 0.06,
        fingerprint: 'aaaaaaaaaaaa',
        site: 'src/orders.js:42',
        callers: ['list.js:2', 'app.js:9'],
        commonSite: 'list.js:2',
        repeats: [
          { fingerprint: 'aaaaaaaaaaaa', calls: 10, requests: 4, seconds: 0.036 },
          { summary: 'SELECT "likes"', site: null, calls: 5, requests: 3, seconds: 0.012 },
          { summary: 'SELECT "tags"', site: 'list.js:2', callers: [] },
        ],
      },
    ]);
  });

  test('through a wrapper of the driver has no common line, so its callers show', () => {
    expect(of(report, '/wrapped')).toMatchObject([{ commonSite: null, callers: ['list.js:2'] }]);
  });

  test('loses one shape to --ignore, and keeps the rest', async () => {
    expect(of(await reportOn('repeats', '--ignore', 'aaaaaaaaaaaa'), '/articles')).toMatchObject([
      { requests: 3, seconds: 0.024, fingerprint: 'likes', repeats: [{}, { fingerprint: 'tags' }] },
    ]);
  });

  test.each([
    ['/fan-out', 0.45, 'its waits for the pool'],
    ['/old-fan-out', 0.45, 'the same in an earlier release'],
    ['/waited-elsewhere', 0.027, 'no stall that fell on another call'],
    ['/waited-here', 0.0135, 'the stall that fell on its calls'],
    ['/waited-long-ago', 0.0054, 'its share of a stall, in an earlier release'],
    ['/slow-shape', 2.1, 'its slow calls, less the slowest'],
    ['/synchronous', 0.297, "a synchronous driver's stall"],
    ['/one-quick-request', 0.000004, 'calls too quick to time'],
    ['/two-guesses', 0.0398, 'every guess'],
    ['/odd-lists', 0.009, 'lists that make no sense'],
  ])('on %s is the only finding, with %d s at stake, allowing for %s', (route, seconds) => {
    expect(of(report, route)).toMatchObject([{ kind: 'n-plus-one', seconds }]);
  });
});

test("warming up and a dev tool's work are no findings, and hide none", async () => {
  const report = await reportOn('warming up');
  expect(found(report)).toEqual([
    'n-plus-one /packages/chart.js',
    'blocks-event-loop /compiles-and-blocks',
    'n-plus-one /always-repeats',
    'n-plus-one /tested-first',
    'blocks-event-loop /next-live',
  ]);
  expect(report.findings.slice(1, 3)).toMatchObject([{ seconds: 0.2 }, { requests: 20 }]);
  expect(report.routes.at(-1)).toMatchObject({ route: '(assets)', unranked: true });
  expect(report.routes.find(({ route }) => route === '/compiles').loop.held).toBe(1.5);
});

test('slow code and stalls name their function, with advice that fits it', async () => {
  const report = await reportOn('code');
  expect(report.findings).toMatchObject([
    { kind: 'blocks-event-loop', function: 'signIn', site: 'signIn.js:3', via: 'scryptSync' },
    { kind: 'slow-code', route: '/spread', via: 'marked', seconds: 0.08, requests: 8 },
    { kind: 'slow-code', route: '/prices', function: 'money', site: 'money.js:3', via: null },
    { kind: 'unmeasured-wait', route: '/hashes-apart' },
  ]);
  expect(report.findings[0].message).toContain('asynchronous twin, scrypt.');
  expect(report.findings[2].message).toContain('67% of its time in money at money.js:3');
  expect(report.routes.find(({ route }) => route === '/minor').hot).toEqual([
    { function: 'money', site: 'money.js:3', via: null, seconds: 0.04, requests: 4 },
  ]);
});

test('streamed requests have a row of their own, outside the ranking', async () => {
  const { routes, findings, slowest } = await reportOn('streams');
  expect(routes).toMatchObject([
    { route: '/home' },
    { route: '/chat', requests: 4, p99: 0.01, unranked: false },
    { route: '/chat', requests: 4, streamed: true, unranked: true },
  ]);
  expect([findings, slowest[0].duration]).toEqual([[], 0.1]);
});

test("a call that another record explains is no finding, and a proxy's record doubles no row", async () => {
  const report = await reportOn('proxies');
  expect(found(report)).toEqual(['slow-call /far', 'n-plus-one /authors', 'slow-call /old']);
  expect(rows(report)).toMatchObject({ '/books/:id': 6, '/old': 6, '(proxied)': 12 });
});

test('a catch-all yields to the path, and can still be asked for', async () => {
  const all = { '/': 6, '/stats': 6, '/{*splat}': 2 };
  expect(rows(await reportOn('a catch-all'))).toEqual({ ...all, '/api/*': 6 });
  expect((await reportOn('a catch-all', '--route', '/{*splat}')).requests).toBe(14);
  expect(rows(await reportOn('a catch-all', '--route', '/stats'))).toEqual({ '/stats': 6 });
});

describe('with no routes', async () => {
  const report = await reportOn('words');

  test('words that vary under one parent share a row, and routes do not', async () => {
    const kept = `/authors/new /authors/ranking /api/users /api/orders /api/cart /api/health
      /shops/users /shops/orders /shops/carts /orders/open /orders/late /orders/paid`;
    expect(rows(report)).toEqual({
      ...Object.fromEntries(kept.split(/\s+/).map((path) => [path, 6])),
      ...{ '/authors/:name': 18, '/authors/:name/books': 12, '/orders/:id': 30 },
      ...{ '/users/:id/avatar': 5, '/victim': 5 },
    });
    expect((await reportOn('words', '--route', '/authors/:name/books')).requests).toBe(12);
  });

  test('a blocker is named as its row is', () => {
    const { loop } = report.routes.find(({ route }) => route === '/victim');
    expect(loop.blockers).toEqual([{ blocker: 'GET /users/:id/avatar', seconds: 0.025 }]);
    expect(of(report, '/users/:id/avatar')).toMatchObject([{ delayedSeconds: 0.025 }]);
  });
});

describe('a stuck request', () => {
  test('ranks first unless it was answered in the end, and its line is no request', async () => {
    const report = await reportOn('stuck requests');
    expect([report.requests, report.skippedLines]).toEqual([5, 0]);
    expect(report.findings).toMatchObject([
      {
        kind: 'stuck',
        route: '/search/:id',
        function: 'isWord',
        site: 'app.js:2',
        requestId: 'spinning',
      },
      { kind: 'stuck', route: '/killed', type: 'db', summary: 'UPDATE stock', seconds: 60 },
      { kind: 'n-plus-one' },
    ]);
  });

  const [line] = stories['nothing but a stuck request'];
  const { attributes, type, ...envelope } = line;
  const pairs = Object.entries(attributes).map(([key, value]) => ({
    key,
    value: { stringValue: String(value) },
  }));
  const otlp = (fields) => ({
    resourceLogs: [{ scopeLogs: [{ logRecords: [{ ...fields, attributes: pairs }] }] }],
  });

  test.each([
    ['as written', JSON.stringify(line)],
    ['behind a prefix', `web-1 | ${JSON.stringify(line)}`],
    ['over several lines', JSON.stringify(line, null, 2)],
    ["in Docker's file", JSON.stringify({ log: `${JSON.stringify(line)}\n`, stream: 'stdout' })],
    [
      'spread by a logger',
      JSON.stringify({ level: 40, msg: `${type} GET`, ...envelope, ...attributes }),
    ],
    ['as CSV', `type,${Object.keys(attributes)}\n${type},${Object.values(attributes)}`],
    ['as OTLP', JSON.stringify(otlp({ eventName: type }))],
    ['as OTLP with no event name', JSON.stringify(otlp({ body: { stringValue: `${type} GET` } }))],
  ])('is found in a log that has nothing else, %s', async (_, text) => {
    expect(await answer(['report', file(`${text}\n`)])).toMatchObject({
      requests: 0,
      routes: [],
      findings: [{ kind: 'stuck', site: 'app.js:2', seconds: 5 }],
    });
  });

  test('fails a run that asks for that, and is printed', async () => {
    const { code, stdout } = await command(['report', log([line]), '--fail-on', 'stuck']);
    expect([code, stdout]).toEqual([
      1,
      expect.stringContaining('Stuck request in GET /search/:id'),
    ]);
  });
});
