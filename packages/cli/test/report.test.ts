import { describe, expect, test } from 'vitest';
import { cli, file, hostile, json, lines, log, record, shop, times } from './support';

const report = (records, ...args) => json(['report', log(records), ...args]);
const names = ({ routes }) => routes.map(({ method, route }) => [method, route]);

describe('figures', () => {
  test('each route has its counts, percentiles and totals, largest total first', async () => {
    const result = await report(shop);
    expect(result).toMatchObject({
      requests: 82,
      records: 37,
      errors: 2,
      skippedLines: 0,
      from: '2026-03-02T09:00:00.000Z',
      to: '2026-03-02T09:05:01.000Z',
    });
    expect(names(result)).toEqual([
      ['POST', '/checkout'],
      ['GET', '/orders'],
      [null, 'send-mail'],
      ['GET', '/café/:id'],
      [null, null],
    ]);

    const [checkout] = result.routes;
    expect(checkout).toMatchObject({
      service: 'shop',
      requests: 10,
      errors: 2,
      p50: 0.339,
      p95: 0.344,
      p99: 0.344,
      totalSeconds: 3.395,
    });
    expect(checkout.seconds).toEqual({ code: 0.245, stripe: 2, connect: 1, db: 0.15 });
    expect(checkout.types[2]).toMatchObject({
      type: 'db',
      calls: 30,
      subtypes: [
        { subtype: 'insert', calls: 20, seconds: 0.1 },
        { subtype: 'select', calls: 10, seconds: 0.05 },
      ],
    });
    expect(checkout.detailed).toMatchObject([{ type: 'http_detailed', seconds: 1.9 }]);
  });

  test('the text has the table, the bars, the findings and the slowest traces', async () => {
    const { stdout, stderr } = await cli(['report', log(shop)]);
    expect(stderr).toBe('');
    await expect(stdout).toMatchFileSnapshot('report.txt');
  });

  test('sample weights count in every figure', async () => {
    const { routes } = await report([
      record({ code: 0.001, calls: { 'db.select': [2, 0.009] }, 'request.sample_weight': 96.5 }),
      record({ code: 1, 'request.outcome': 'error', 'request.sample_weight': 2.5 }),
      record({ code: 5 }),
    ]);
    expect(routes).toMatchObject([
      {
        requests: 100,
        errors: 2.5,
        p50: 0.01,
        p95: 0.01,
        p99: 1,
        seconds: { code: 7.5965, db: 0.8685 },
        types: [{ calls: 193 }],
      },
    ]);
  });

  test('percentiles are within 0.1% of the exact nearest rank', async () => {
    const records = times(20_000, (index) => ({ code: 0.05 + ((index * 7919) % 20_000) / 1e5 }));
    const [route] = (await report(records)).routes;
    for (const [name, exact] of Object.entries({ p50: 0.14999, p95: 0.23999, p99: 0.24799 })) {
      expect(route[name]).toBeGreaterThanOrEqual(exact);
      expect(route[name]).toBeLessThanOrEqual(exact * 1.001);
    }
  });

  test('without an outcome, the status or the severity marks an error', async () => {
    const bare = (status) =>
      record({ 'request.outcome': undefined, 'http.response.status_code': status });
    const records = [
      bare(500),
      bare(404),
      { ...bare(undefined), severityNumber: 17 },
      record({ 'request.outcome': 'aborted' }),
    ];
    expect((await report(records)).errors).toBe(2);
  });

  test('code time is worked out where an app leaves it out', async () => {
    const { routes } = await report([
      record({ code: 0.03, calls: { 'db.select': [1, 0.02] }, 'code.duration': undefined }),
      record({ code: 0.01 }),
    ]);
    expect(routes[0].seconds).toEqual({ code: 0.04, db: 0.02 });
  });

  test("a user's fields are not taken for types", async () => {
    const fields = {
      'video.duration': 120,
      'film.duration': 'PT2H',
      'api.calls': 3,
      note: 'x.total.duration": 1',
      tags: ['a'],
    };
    expect((await report([record(fields)])).routes[0].seconds).toEqual({ code: 0.01 });
  });

  test('a total in both spellings counts once', async () => {
    const both = record({ calls: { 'db.select': [2, 0.02] }, 'db.calls': 2, 'db.duration': 0.02 });
    expect((await report([both])).routes[0].types).toMatchObject([{ calls: 2, seconds: 0.02 }]);
  });

  test.each(['NaN', 'Infinity', 'slow', null, {}])(
    'a total of %j spoils no other',
    async (value) => {
      const good = record({ calls: { 'db.select': [1, 0.02] } });
      const result = await report([
        good,
        record({ 'db.total.duration': value, 'cache.total.duration': 0.001 }),
      ]);
      expect(result.routes).toMatchObject([{ requests: 2, seconds: { db: 0.02, cache: 0.001 } }]);
    },
  );
});

describe('types', () => {
  test('one that first appears after 100,000 lines is found', async () => {
    const late = record({ calls: { 'late.call': [1, 0.5] } });
    const result = await json(['report', file(lines([record()]).repeat(120_000) + lines([late]))]);
    expect(result.routes).toMatchObject([
      { requests: 120_001, seconds: { code: 1200.01, late: 0.5 } },
    ]);
  });

  test('each is found wherever in the file its only mention falls', async () => {
    // Long keys, so that many straddle the pieces that the file is searched in.
    const name = (index) => `${'x'.repeat(500)}${index}`;
    const [route] = (
      await report(times(300, (index) => ({ [`${name(index)}.total.duration`]: 0.001 })))
    ).routes;
    expect(route.types).toHaveLength(300);
  });

  test('odd names, and names that differ only in case, are kept apart', async () => {
    const types = ['getUser', 'getuser', 'données', `it's "odd"`, '__proto__', 'constructor'];
    const calls = Object.fromEntries(
      types.map((type, index) => [`${type}.${type}`, [1, (9 - index) / 100]]),
    );
    // As PHP writes it.
    const text = lines([record({ calls })])
      .replaceAll('é', '\\u00e9')
      .replaceAll('":', '": ');
    const [route] = (await json(['report', file(text)])).routes;
    expect(Object.keys(route.seconds)).toEqual(['code', ...types]);
    expect(route.types.map(({ subtypes }) => subtypes[0].subtype)).toEqual(types);
  });

  test('past 1,000 subtypes the totals stay right, and the loss is told', async () => {
    const records = times(1100, (index) => ({
      calls: { [`http.id${index}`]: [1, 0.001], 'db.select': [1, 0.002] },
    }));
    const { stdout, stderr } = await cli(['report', '--json', log(records)]);
    expect(stderr).toContain('1,101 subtypes');
    expect(JSON.parse(stdout).routes[0].types).toMatchObject([
      { seconds: 2.2, subtypes: [{ subtype: 'select' }] },
      { seconds: 1.1 },
    ]);
  });
});

describe('grouping', () => {
  const unrouted = (index) => ({
    route: null,
    'url.path': `/p/${index}`,
    code: (index + 1) / 1000,
  });

  test('requests without a route are one group, whatever their method and path', async () => {
    const result = await report([
      record(),
      ...times(3, unrouted),
      record({ route: null, method: 'PUT' }),
    ]);
    expect(result.routes).toMatchObject([
      { method: null, route: null, requests: 4 },
      { route: '/a' },
    ]);
  });

  test('if no record has a route, the top paths are shown and the rest are summed', async () => {
    const { routes, requests, groupedBy } = await report(times(100, unrouted));
    expect([groupedBy, requests, routes.length]).toEqual(['path', 100, 16]);
    expect(routes[0]).toMatchObject({ method: 'GET', route: '/p/99' });
    expect(routes.at(-1)).toMatchObject({ route: null, requests: 85 });
  });

  test('--route then names a path', async () => {
    expect(names(await report(times(100, unrouted), '--route', '/p/3'))).toEqual([['GET', '/p/3']]);
  });

  test('services are kept apart, and named', async () => {
    const { stdout } = await cli(['report', log([record(), record({ service: 'admin' })])]);
    expect(stdout).toMatch(/^admin: GET \/a +1 .*\nshop: GET \/a +1 /m);
  });

  test('--top says what it hides', async () => {
    const { stdout } = await cli(['report', log(shop), '--top', '2']);
    expect(stdout).toContain('and 3 more routes');
    expect(stdout).not.toContain('/café');
  });
});

describe('filters', () => {
  test.each([
    [['--since', '2026-03-02T09:01:40Z'], 62],
    [['--until', '2026-03-02T09:01:40Z'], 20],
    [['--since', '2026-03-02T10:00:10+01:00', '--until', '2026-03-02 09:00:15'], 5],
    [['--route', '/orders'], 20],
    [['--route', 'send-mail'], 1],
    [['--service', 'shop', '--since', '2026-03-02'], 82],
  ])('%j', async (args, requests) => {
    const result = await json(['report', log(shop), ...args], { env: { TZ: 'Asia/Tokyo' } });
    expect(result.requests).toBe(requests);
  });

  test('an age counts back from now', async () => {
    const ago = (minutes) => ({
      ...record(),
      timestamp: new Date(Date.now() - minutes * 60_000).toISOString(),
    });
    expect(
      (await report([ago(200), ago(90), ago(1)], '--since', '2h', '--until', '30m')).requests,
    ).toBe(1);
  });

  test('a filter does not hide a wrapped record from notice', async () => {
    const wrapped = { log: lines([record({ route: '/b' })]), stream: 'stdout' };
    expect(
      (await report([record({ route: '/b' }), wrapped], '--route', '/b', '--service', 'shop'))
        .requests,
    ).toBe(2);
  });

  test('records with no time are counted, and a time filter says that it left them out', async () => {
    const name = log([record(), { ...record(), timestamp: '03/02/26 09:00' }]);
    expect((await json(['report', name])).requests).toBe(2);
    expect((await cli(['report', name, '--since', '2026-01-01'])).stderr).toContain(
      'Left out 1 record with no timestamp',
    );
  });
});

describe('findings', () => {
  const findings = async (records) =>
    (await report(records)).findings.map(({ kind, route, type, subtype }) => [
      kind,
      route,
      type,
      subtype,
    ]);

  test('an N+1, a wait for connections and a failing dependency', async () => {
    expect(await findings(shop)).toEqual([
      ['n-plus-one', '/orders', 'db', 'select'],
      ['connection-wait', '/checkout', 'connect', 'postgresql'],
      ['failing-dependency', '/checkout', 'stripe', null],
    ]);
  });

  test('none for a few calls, a quick pool, a rare fault or the overflow subtype', async () => {
    const records = times(200, (index) => ({
      calls: {
        'db.select': [index ? 9 : 50, 0.01],
        'connect.postgresql': [12, 0.004],
        'http.other': [40, 0.01],
      },
      ...(index === 0 && { 'db.total.errors': 1 }),
    }));
    expect(await findings(records)).toEqual([]);
  });

  test('an N+1 run in parallel is told once', async () => {
    const calls = { 'db.select': [30, 0.01], 'db_detailed.select': [30, 0.2] };
    expect(await findings([record({ calls })])).toEqual([['n-plus-one', '/a', 'db', 'select']]);
  });

  test('the slowest requests are all there, even if they are all but equal', async () => {
    const { slowest } = await report(
      times(50, (index) => ({ route: `/${index % 2}`, code: 30 + index / 1e6 })),
    );
    expect(slowest.map(({ traceId }) => traceId.slice(-2))).toEqual(['49', '48', '47', '46', '45']);
    expect(slowest[0]).toMatchObject({
      route: '/1',
      duration: 30.000049,
      timestamp: '2026-03-02T09:00:49.000Z',
    });
  });
});

describe('text from a log stays text', () => {
  test.each(Object.values(hostile))('%j as a route, a service and a filter', async (text) => {
    const records = [record(), record({ route: text, service: text })];
    expect((await report(records, '--route', text, '--service', text)).routes).toMatchObject([
      { route: text, service: text },
    ]);
  });

  test('no command lets it drive a terminal', async () => {
    const text = hostile.terminal;
    const odd = (seconds) => ({
      ...record({
        route: text,
        service: text,
        calls: { [`${text}.${text}`]: [20, seconds] },
        [text]: text,
      }),
      traceId: text,
    });
    const [before, after] = [log([odd(0.1), record()]), log([odd(0.9)])];
    for (const args of [
      ['report', before],
      ['report', before, '--json'],
      ['compare', before, after],
      ['query', 'FROM requests', before],
      ['query', 'FROM requests', before, '--json'],
      ['query', 'SELECT route::INT FROM requests', before],
      ['check', before],
    ]) {
      const { stdout, stderr } = await cli(args);
      expect(stdout + stderr).toContain('\\u001b');
      expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}|\u202e|^forged/mu);
    }
  });
});
