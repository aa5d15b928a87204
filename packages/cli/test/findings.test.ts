import { beforeAll, describe, expect, test } from 'vitest';
import { cli, json, log, times } from './support';
import { repeat, troubles } from './troubles';

const name = log(troubles);
let report = {};
beforeAll(async () => {
  report = await json(['report', name]);
});

const of = (route) => report.findings.filter((finding) => finding.route === route);

test.each([
  ['/all-different', 'sixteen different statements'],
  ['/harmless', 'a few calls, a quick pool, a rare fault and the overflow subtype'],
  ['/slow-twice', 'two slow calls'],
  ['/slow-once-sampled', 'one slow call, whatever its weight'],
  ['/slow-but-minor', "a call that is little of its route's time"],
  ['/victim', 'calls that waited for the event loop'],
  ['/pool-victim', 'connections that waited for the event loop'],
  ['/two-stalls', 'two stalls'],
  ['/garbage', 'short stalls now and then'],
  ['/short-sleep', 'a short wait'],
  ['/one-sleep', 'one long wait'],
  ['/first-connection', 'a first connection'],
  ['/one-long-wait', 'one long wait for a connection among short ones'],
  ['/cold-start', 'a pool that fills as the app starts'],
  ['/one-bad-call', 'one failed call'],
  ['/rare-faults', 'a few failed calls, spread over the log'],
  ['/bad-input', 'calls that fail on what the client sent'],
])('%s: nothing is made of %s', (route) => {
  expect(report.routes.map((one) => one.route)).toContain(route);
  expect(of(route)).toEqual([]);
});

describe('n-plus-one', () => {
  test('it names the statement, its line, the count, the time lost and a request', () => {
    expect(of('/rare-repeat')).toMatchObject([
      {
        kind: 'n-plus-one',
        guess: false,
        type: 'db',
        subtype: 'select',
        summary: 'SELECT order_items',
        fingerprint: 'aaaaaaaaaaaa',
        site: 'src/orders.js:42',
        calls: 200,
        seconds: 0.199,
        requests: 1,
        requestId: 'the-one',
        message: expect.stringContaining('runs 200 times a request, in 1 of 200 requests'),
      },
    ]);
    expect(of('/nine-alike')).toMatchObject([
      { calls: 9, requests: 4, statement: 'SELECT * FROM order_items WHERE id = ?' },
    ]);
  });

  test('a route has one, with each shape of an earlier release, and each operation has its own', () => {
    expect(of('/two-shapes')).toMatchObject([
      { requests: 2, seconds: 0.01, repeats: [{ site: 'src/orders.js:42' }, { site: null }] },
    ]);
    expect(of('/graphql')).toMatchObject([{ operation: 'query Orders', calls: 30 }]);
    expect(report.routes.filter(({ route }) => route === '/graphql')).toMatchObject([
      { operation: 'query Me', requests: 39 },
      { operation: 'query Orders', requests: 1 },
    ]);
  });

  test('sample weights count', () => {
    expect(of('/sampled-repeat')).toMatchObject([{ requests: 10, calls: 20, seconds: 0.1 }]);
  });

  test('old records give a guess, told once if the calls ran in parallel', () => {
    expect(of('/old')).toMatchObject([
      { kind: 'n-plus-one', guess: true, title: 'Likely N+1', type: 'db', subtype: 'select' },
    ]);
    expect(of('/upgraded')).toMatchObject([{ guess: false }]);
  });
});

test('slow-call', () => {
  expect(of('/slow-call')).toMatchObject([
    { kind: 'slow-call', summary: 'GET api.example.com', subtype: 'api_example_com', seconds: 1.2 },
  ]);
});

test('blocks-event-loop, with what it cost the others', () => {
  expect(of('/spin')).toMatchObject([
    { kind: 'blocks-event-loop', delayedSeconds: 0.9, seconds: 1.9 },
  ]);
  expect(of('/one-stall')).toMatchObject([{ kind: 'blocks-event-loop', delayedSeconds: 0 }]);
  expect(report.routes.find(({ route }) => route === '/victim').loop).toEqual({
    held: 0,
    waited: 0.9,
    idle: 0,
    blockers: [{ blocker: 'GET /spin', seconds: 0.9 }],
  });
});

test('unmeasured-wait, connection-wait and failing-dependency', () => {
  expect(of('/unmeasured')).toMatchObject([
    {
      kind: 'unmeasured-wait',
      seconds: 0.25,
      message: expect.stringContaining('requestEnd.measure'),
    },
  ]);
  expect(of('/pool')).toMatchObject([
    { kind: 'connection-wait', subtype: 'postgresql', seconds: 1 },
  ]);
  expect(of('/failing')).toMatchObject([{ kind: 'failing-dependency', type: 'db', requests: 9 }]);
});

describe("a route that waits for a pool, beside another route's N+1", () => {
  async function adviceBeside({ pool = 'postgresql', wait = 0.2, service = 'shop' }, ...options) {
    const calls = { 'db.select': [50, 0.05], [`connect.${pool}`]: [50, wait] };
    const crowd = { route: '/crowd', service, ...repeat(50, { connect: wait }), calls };
    const victim = { route: '/victim', calls: { 'connect.postgresql': [1, 0.1] } };
    const records = times(20, (index) => (index % 2 ? crowd : victim));
    const { findings } = await json(['report', log(records), ...options]);
    return findings.find(({ route }) => route === '/victim').message;
  }

  test('is told to fix that first', async () => {
    expect(await adviceBeside({})).toMatch(/The N\+1 in GET \/crowd .* Fix that first\.$/);
  });

  test.each([
    ['takes its connections one at a time', { wait: 0.001 }, []],
    ['uses another pool', { pool: 'redis' }, []],
    ['is in another service', { service: 'billing' }, []],
    ['is meant', {}, ['--ignore', 'aaaaaaaaaaaa']],
  ])('is told to enlarge the pool if the N+1 %s', async (_, crowd, options) => {
    expect(await adviceBeside(crowd, ...options)).toContain('Use a pool or a larger one');
  });
});

test('findings are ranked by the time at stake, but an unmeasured wait is last', () => {
  expect(report.findings.at(-1).kind).toBe('unmeasured-wait');
  const seconds = report.findings.slice(0, -1).map((finding) => finding.seconds);
  expect(seconds).toEqual(seconds.toSorted((a, b) => b - a));
  expect(report.findings[0].route).toBe('/spin');
});

test('a finding says so if it is confined to a stretch of time or to a host, and only then', () => {
  const confined = report.findings.filter(({ confinedTo }) => confinedTo);
  expect(Object.fromEntries(confined.map((one) => [one.route, one.confinedTo]))).toEqual({
    '/outage': { from: '2026-03-02T09:02:00.000Z', to: '2026-03-02T09:02:29.000Z', host: null },
    '/outage-and-strays': {
      from: '2026-03-02T09:02:02.000Z',
      to: '2026-03-02T09:02:57.000Z',
      host: null,
    },
    '/short-outage': {
      from: '2026-03-02T09:02:00.000Z',
      to: '2026-03-02T09:02:11.000Z',
      host: null,
    },
    '/bad-host': { from: null, to: null, host: 'web-2' },
  });
  expect(of('/outage')[0].message).toContain('2026-03-02 09:02:00 to 09:02:29 UTC');
  expect(of('/outage-and-strays')[0].message).toContain('Almost only');
  expect(of('/bad-host')[0].message).toContain('Only on host web-2.');
  expect(of('/busiest-host')).toHaveLength(1);
});

test('exceptions are counted by type and route', () => {
  expect(report.exceptions).toMatchObject([
    {
      type: 'TypeError',
      route: '/throws',
      count: 5,
      firstSeen: '2026-03-02T09:00:20.000Z',
      lastSeen: '2026-03-02T09:00:30.000Z',
      requestId: 'thrown-3',
      message: 'No 3',
    },
    { type: 'RangeError', count: 1 },
  ]);
});

test('--fail-on exits with 1 after the report, which names a blocker beside its victim', async () => {
  const args = ['--top', '99', '--fail-on', 'slow-call', '--fail-on', 'n-plus-one'];
  const { code, stdout, stderr } = await cli(['report', name, ...args]);
  expect(code).toBe(1);
  expect(stderr).toMatch(/Failed on 8 findings: slow-call, n-plus-one/);
  const text = stdout.replace(/\s+/g, ' ');
  expect(text).toMatch(
    /GET \/victim: 120 ms a request [^:]* up to 90 ms \(75%\)[^:]* held by GET \/spin\./,
  );
  expect(text).toContain('held by work with no known owner');
  expect(text).toContain('request the-one');
  expect(stdout).not.toMatch(/^.{81}/m);
});

test('--ignore passes over repeats that are meant, and other kinds do not fail the run', async () => {
  const meant = troubles.filter(({ attributes }) =>
    /two-shapes|spin/.test(attributes['http.route']),
  );
  const args = ['--fail-on', 'n-plus-one', '--ignore', 'aaaaaaaaaaaa,bbbbbbbbbbbb'];
  expect((await json(['report', log(meant), ...args])).findings).toMatchObject([
    { route: '/spin' },
  ]);
});

test('a kind that does not exist is refused, as it would pass for ever', async () => {
  expect(await cli(['report', name, '--fail-on', 'n+1'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('The kinds are stuck, n-plus-one, '),
  });
});
