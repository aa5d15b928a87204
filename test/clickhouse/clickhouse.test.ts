import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, describe, expect, test } from 'vitest';
import { blog, hot, stuck } from '../../packages/cli/test/blog';
import { fleet } from '../../packages/cli/test/fleet';
import { stories } from '../../packages/cli/test/stories';
import {
  cli,
  hostile,
  inOldSpelling,
  json,
  log,
  pageData,
  record,
  shop,
  times,
} from '../../packages/cli/test/support';
import { TRACE, traced } from '../../packages/cli/test/traced';
import { troubles } from '../../packages/cli/test/troubles';
import { PASSWORD, startClickHouse, USER } from './server';
import { createTable, LAYOUTS, toRow } from './tables';

const { url, session, queries, stop } = await startClickHouse();
afterAll(stop);

const env = { CLICKHOUSE_USER: USER, CLICKHOUSE_PASSWORD: PASSWORD };
const otherLogs = [
  { ...toRow(record()), Body: 'Listening', EventName: '' },
  { ...toRow(record()), Body: 'request.end is on', EventName: '', LogAttributes: {} },
];
createTable(session, 'otel_logs', [...shop.map(toRow), ...otherLogs]);

let tables = 0;

/** What a command prints for the same records in ClickHouse and in a file. */
async function onBoth(records, args, layout?) {
  const table = createTable(
    session,
    `logs_${tables++}`,
    [...records.map(toRow), ...otherLogs],
    layout,
  );
  return [
    await json([...args, '--clickhouse', url, '--table', table], { env }),
    await json([...args, log(records)]),
  ];
}

describe.each(Object.keys(LAYOUTS))('the %s table gives the same answer as a file', (layout) => {
  const halves = shop.map((one) => ({ ...one, timestamp: one.timestamp.replace('.000', '.500') }));
  test.each([
    [['report']],
    [['report', '--since', '2026-03-02T09:00:05.5', '--until', '2026-03-02T09:01:45.5']],
    [['report', '--since', '2026-03-02T09:00:05.6', '--until', '2026-03-02T09:01:45.6']],
    [['report', '--service', 'shop', '--route', '/café/:id']],
    [['compare', '--split', '2026-03-02T09:00:10']],
  ])('%j', async (args) => {
    const [server, file] = await onBoth(halves, args, LAYOUTS[layout]);
    expect(server).toEqual(file);
  });
});

test.each([
  ['the older spelling', shop.map((one, index) => (index % 2 ? one : inOldSpelling(one)))],
  [
    'both spellings at once',
    [record({ calls: { 'db.select': [2, 0.02] }, 'db.calls': 2, 'db.duration': 0.02 })],
  ],
  [
    'no routes',
    times(60, (index) => ({
      route: null,
      'url.path': `/é${'x'.repeat(index % 30)}/${index}/${index}`,
      code: (index + 1) / 100,
    })),
  ],
  [
    'no calls, service or trace id',
    [{ ...record({ 'code.duration': undefined }), traceId: '', resource: {} }],
  ],
  ["a user's fields", [record({ 'video.duration': 120, 'api.calls': 3, tags: ['a'], vip: true })]],
  [
    'values that are no use',
    [
      record({
        'db.total.duration': 'NaN',
        'x.total.duration': 'slow',
        'request.sample_weight': 0,
      }),
    ],
  ],
  ['a type that took no time', [record({ calls: { 'cache.get': [1, 0] } })]],
])('%s', async (_, records) => {
  const [server, file] = await onBoth(records, ['report']);
  expect(server).toEqual(file);
});

test('every kind of finding, and what only looks like one', async () => {
  const [server, file] = await onBoth(troubles, ['report']);
  expect(server.findings).toEqual(file.findings);
  expect(server.exceptions).toEqual(file.exceptions);
  // Among requests of equal duration, the engines may list different ones as the slowest.
  const figures = ({ routes }) => routes.map(({ slowest: _, ...rest }) => rest);
  expect(figures(server)).toEqual(figures(file));
});

test.each(Object.keys(stories))('the same report on %s', async (name) => {
  const [server, file] = await onBoth(stories[name], ['report']);
  const unordered = ({ routes, findings }) => [
    findings,
    routes.map(({ slowest: _, ...rest }) => rest),
  ];
  expect(unordered(server)).toEqual(unordered(file));
});

test.each([
  [[], 'host.name'],
  [['--failed'], 'tenant.id'],
])('explain %j', async (args, key) => {
  const records = fleet(1, 1500, ({ host, fields, random }) => ({
    db: host === 'web-3' ? random() : 0,
    fails: random() < (fields['tenant.id'] === 'v4' ? 0.6 : 0.01),
    weight: host === 'web-0' ? 2 : 1,
  }));
  const [server, file] = await onBoth(records, ['explain', ...args]);
  expect(server).toEqual(file);
  expect(server.fields).toMatchObject([{ key }]);
});

test.each([TRACE.slice(0, 6), 'req-70'])('show %s', async (id) => {
  const [server, file] = await onBoth(traced, ['show', id]);
  expect(server).toEqual(file);
  expect(server.trace).toHaveLength(1);
});

test.each([
  'spinning',
  'late',
  blog.find((one) => one.attributes['request.repeated.others.calls']).traceId,
])('show finds what was stuck, and lists: %s', async (id) => {
  const [server, file] = await onBoth([...blog.slice(0, 50), ...stuck], ['show', id]);
  expect(server).toEqual(file);
});

test.each([['explain'], ['compare', '--split', '2026-03-02T09:01:35']])(
  '%s opens up code',
  async (...args) => {
    const records = times(100, (index) =>
      hot(index < 95 ? 0.01 : 0.21, 'render', 'page.js:3', 'marked'),
    );
    const [server, file] = await onBoth(records, args);
    expect(server).toEqual(file);
    expect(server.routes[0].causes[0].functions).toMatchObject([
      { function: 'render', change: 0.2 },
    ]);
  },
);

test('the charts leave out streams', async () => {
  const table = createTable(
    session,
    'streams',
    [record(), record({ code: 600, 'request.streamed': true })].map(toRow),
  );
  await json(['report', '--clickhouse', url, '--table', table, '--html', 'streams.html'], { env });
  expect(pageData('streams.html').timeline.slots).toMatchObject([{ figures: { p99: 0.01 } }]);
});

test('20,000 sampled records: sums agree, percentiles within 0.1%, and only aggregates travel', async () => {
  const records = times(20_000, (index) => ({
    route: `/${index % 3}`,
    code: 0.001 * 1.0005 ** ((index * 7919) % 20_000),
    calls: { 'db.select': [index % 15, 0.002] },
    'request.sample_weight': index % 4 ? 1 / 0.3 : 1,
  }));
  queries.length = 0;
  const [server, file] = await onBoth(records, ['report']);
  expect(server.routes).toHaveLength(3);
  for (const [index, route] of server.routes.entries()) {
    const other = file.routes[index];
    for (const name of ['p50', 'p95', 'p99'])
      expect(Math.abs(route[name] / other[name] - 1)).toBeLessThanOrEqual(0.001);
    for (const name of ['requests', 'totalSeconds'])
      expect(route[name] / other[name]).toBeCloseTo(1, 9);
    expect(route.seconds.db / other.seconds.db).toBeCloseTo(1, 9);
    expect(route.slowest).toEqual(other.slowest);
  }
  expect(queries.map(({ answer }) => answer).join('').length).toBeLessThan(10_000);
});

test('the HTML page holds the same data', async () => {
  await json(['report', '--clickhouse', url, '--html', 'server.html'], { env });
  await json(['report', log(shop), '--html', 'file.html']);
  expect(pageData('server.html')).toEqual(pageData('file.html'));
});

test.each(Object.keys(hostile))('values are bound, never part of the SQL: %s', async (kind) => {
  const text = hostile[kind];
  queries.length = 0;
  const records = [
    record({ route: null, service: text, 'url.path': text }),
    record({ route: null }),
  ];
  const [server, file] = await onBoth(records, ['report', '--service', text, '--route', text]);
  expect(server).toEqual(file);
  expect(server.routes).toMatchObject([{ route: text, service: text }]);
  const odd = times(40, (index) => ({
    route: text,
    service: text,
    host: index % 8 ? 'fine' : text,
    code: 0.01 + index / 1000,
    'request.id': `${text}${index}`,
    ...(index % 8 === 0 && {
      'request.outcome': 'error',
      'db.total.duration': 0,
      'db.total.errors': 1,
    }),
  }));
  for (const args of [['report'], ['explain', '--failed'], ['show', `${text}39`]]) {
    const [fromServer, fromFile] = await onBoth(odd, args);
    expect(fromServer).toEqual(fromFile);
    expect(
      fromServer.findings?.[0].confinedTo.host ?? fromServer.fields?.[0].value ?? fromServer.route,
    ).toBe(text);
  }
  for (const { sql } of queries) expect(sql).not.toContain(text.slice(0, 8));
});

test('a table in another database, a user in the URL, and a record known only by its event name', async () => {
  session.query('CREATE DATABASE otel');
  createTable(session, 'otel.`my logs`', [{ ...toRow(record()), Body: '' }]);
  const args = [
    'report',
    '--clickhouse',
    url.replace('//', `//${USER}@`),
    '--table',
    'otel.my logs',
  ];
  expect((await json(args, { env: { CLICKHOUSE_PASSWORD: PASSWORD } })).requests).toBe(1);
});

describe('a fault is named, and the password is not', () => {
  session.query('CREATE TABLE as_json (LogAttributes JSON) ENGINE = Memory');
  test.each([
    [[url], { CLICKHOUSE_PASSWORD: 'wrong-secret' }, 4, 'Authentication failed'],
    [[url, '--table', 'absent'], {}, 4, 'absent'],
    [[url, '--table', 'otel_logs; DROP TABLE otel_logs'], {}, 4, 'Cannot read'],
    [[url, '--table', 'as_json'], {}, 4, 'LogAttributes is JSON, not a Map'],
    [[url, '--service', 'nope'], {}, 3, 'match service nope'],
    [[url, '--route', '/order'], {}, 3, 'Did you mean /orders?'],
    [[url, 'app.log'], {}, 2, 'not both'],
    [[url.replace('//', '//me:url-secret@')], {}, 2, 'CLICKHOUSE_PASSWORD'],
    [[url.replace('http', 'tcp')], {}, 2, 'the HTTP address'],
  ])('case %#: $3', async (args, extra, code, message) => {
    const result = await cli(['report', '--clickhouse', ...args], { env: { ...env, ...extra } });
    expect(result).toEqual({ code, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/secret|wörd/);
  });

  test('a server that has gone', async () => {
    const gone = createServer();
    await once(gone.listen(0, '127.0.0.1'), 'listening');
    const address = `http://127.0.0.1:${gone.address().port}`;
    await once(gone.close(), 'close');
    expect(await cli(['report', '--clickhouse', address])).toMatchObject({
      code: 4,
      stderr: expect.stringContaining('ECONNREFUSED'),
    });
  });
});

test('the query in the manual runs', () => {
  const manual = readFileSync(new URL('../../docs/clickhouse.md', import.meta.url), 'utf8');
  const sql = /```sql\n(.*?)```/s
    .exec(manual)[1]
    .replace('now()', "toDateTime('2026-03-02 09:30:00', 'UTC')");
  expect(JSON.parse(session.query(sql, 'JSONEachRow').split('\n')[0])).toMatchObject({
    route: '/orders',
    queries: 30,
  });
});
