import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { stuck } from './blog';
import { answer, command } from './in-process';
import {
  bin,
  file,
  folder,
  hostile,
  inOldSpelling,
  json,
  lines,
  log,
  record,
  shop,
} from './support';

const query = (sql, records, ...args) => answer(['query', sql, log(records), ...args]);

test('the short columns', async () => {
  const sql =
    'SELECT timestamp, trace_id, span_id, service, method, route, path, status, outcome, failed, duration, weight FROM requests';
  expect(
    await query(sql, [record({ at: 1.5, 'url.path': '/a', 'request.sample_weight': 4 })]),
  ).toEqual([
    {
      timestamp: '2026-03-02T09:00:01.500Z',
      trace_id: '1.5'.padStart(32, 'a'),
      span_id: '1.5'.padStart(16, 'b'),
      service: 'shop',
      method: 'GET',
      route: '/a',
      path: '/a',
      status: 200,
      outcome: 'success',
      failed: false,
      duration: 0.01,
      weight: 4,
    },
  ]);
});

test.each(['', 'a banner\n'])(
  'each attribute is a column of its own type (after %j)',
  async (banner) => {
    const fields = {
      items: 3,
      price: 1.5,
      vip: true,
      zip: '007',
      tags: ['a', 'b'],
      mixed: 1,
      id: 0,
      userId: 'A',
      userid: 'b',
      path: 'mine',
    };
    const content = lines([record(fields), record({ mixed: 'x' })]).replace(
      '"id":0',
      '"id":9007199254740993',
    );
    const sql = `SELECT items + 1 AS items, price, vip, zip, tags, mixed, id, userId, path,
    attributes['userid'] AS lower, attributes['path'] AS mine, resource FROM requests WHERE vip`;
    expect(await answer(['query', sql, file(banner + content)])).toEqual([
      {
        items: 4,
        price: 1.5,
        vip: true,
        zip: '007',
        tags: '["a","b"]',
        mixed: '1',
        id: '9007199254740993',
        userId: 'A',
        path: null,
        lower: 'b',
        mine: 'mine',
        resource: { 'service.name': 'shop' },
      },
    ]);
  },
);

test('the older spelling answers to the current names', async () => {
  const sql =
    'SELECT method, sum("db.total.calls") AS calls, sum("db.calls.select") AS selects FROM requests GROUP BY 1';
  expect(await query(sql, shop.map(inOldSpelling), '--route', '/checkout')).toEqual([
    { method: 'POST', calls: 30, selects: 10 },
  ]);
});

test('a key that first appears after 100,000 lines has a column', async () => {
  const name = file(lines([record()]).repeat(110_000) + lines([record({ late: 7 })]));
  expect(await json(['query', 'SELECT sum(late) AS late FROM requests', name])).toEqual([
    { late: 7 },
  ]);
});

test('resource fields are columns, unless an attribute has the name', async () => {
  const resource = { 'service.name': 'shop', 'host.name': 'web-3', 'process.pid': 7, zone: 'a' };
  const sql = 'SELECT "host.name", "process.pid" + 1 AS next, zone FROM requests';
  expect(await query(sql, [{ ...record({ zone: 'mine' }), resource }])).toEqual([
    { 'host.name': 'web-3', next: 8, zone: 'mine' },
  ]);
});

test.each([
  [(name) => [name, 'SELECT 1'], 2, /SQL comes first.*request-end query 'SELECT 1' \d+\.log\n/],
  [(name) => [name], 2, /SQL comes first.*'SELECT \* FROM requests' \d+\.log\n/],
  [
    (name) => ['SELECT sum(db.total.calls) FROM requests', name],
    2,
    /double quotes.*"db.total.calls"\.\n/,
  ],
  [(name) => ['SELECT service.name FROM requests', name], 2, /double quotes.*"service.name"\.\n/],
  [(name) => ['SELECT tenant.id FROM requests', name], 2, /"tenant.id"\. This log has no such key/],
  [(name) => ["FROM requests WHERE 'url.path' = '/'", name], 0, /is a string.*write "url.path"/],
  [(name) => ["SELECT r.route, attributes['url.path'] FROM requests r", name], 0, /^$/],
])('slip %# gets its hint', async (args, code, hint) => {
  expect(await command(['query', ...args(log(shop))])).toMatchObject({
    code,
    stderr: expect.stringMatching(hint),
  });
});

test('a table, with wide characters aligned', async () => {
  const sql = 'SELECT route, sum(duration) AS seconds FROM requests GROUP BY 1 ORDER BY 2 DESC';
  const { stdout } = await command([
    'query',
    sql,
    log([record({ route: '/商品', code: 0.1 }), record({ route: '/商品', code: 0.2 }), record()]),
  ]);
  expect(stdout).toBe('route  seconds\n/商品      0.3\n/a        0.01\n');
});

test('a long table is cut and says so; CSV and JSON are whole', async () => {
  const args = ['query', 'FROM range(5000)', log(shop)];
  expect((await command(args)).stderr).toContain('first 1,000 rows');
  expect((await command([...args, '--csv'])).stdout.split('\n')).toHaveLength(5002);
  expect(await answer(args)).toHaveLength(5000);
  expect(await query('FROM requests WHERE false', shop)).toEqual([]);
});

test('CSV is quoted, and holds no formula', async () => {
  const records = [hostile.formula, '+1', '-1', '@x', '\t=1', 'a,"b"\nc', 'a;=1'].map((route) =>
    record({ route }),
  );
  const { stdout } = await command([
    'query',
    'SELECT route AS "=r", -1.5 AS n FROM requests',
    log(records),
    '--csv',
  ]);
  expect(stdout).toBe(
    `'=r,n\n"'=HYPERLINK(""http://example.com"",""x"")",-1.5\n'+1,-1.5\n'-1,-1.5\n'@x,-1.5\n"'\t=1",-1.5\n"a,""b""\nc",-1.5\n"a;=1",-1.5\n`,
  );
});

test('a key stays a name in SQL', async () => {
  const [row] = await query('FROM requests', [record({ [hostile.sql]: 1, 'nul\0': 2, '': 3 })]);
  expect(row).toMatchObject({ [hostile.sql]: 1, attributes: { 'nul\0': '2', '': '3' } });
});

test('skipped lines are told on stderr', async () => {
  const { stderr } = await command(['query', 'SELECT 1', log([record(), { other: 1 }])]);
  expect(stderr).toContain('1 line skipped');
});

test.each([
  ['SELEKT 1', 'syntax error'],
  ['SELECT nope FROM requests', '"nope" not found'],
  [' ; ', 'empty'],
  ['/* nothing */', 'empty'],
  ["SELECT if(range = 400000, error('late fault'), 1) FROM range(500000)", 'late fault'],
  ['INSTALL httpfs', 'Only SELECT'],
])('%s is refused', async (sql, message) => {
  expect(await command(['query', sql, log(shop), '--csv'])).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a reader that stops early is no error', async () => {
  const child = spawn(process.execPath, [bin, 'query', '--csv', 'FROM range(1000000)', log(shop)], {
    cwd: folder,
  });
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

const manual = readFileSync(new URL('../../../docs/cli.md', import.meta.url), 'utf8');
const recipes = [...manual.matchAll(/```sql\n(.*?)```/gs)].map(([, sql]) => sql);

test.each(recipes)('recipe %# in the manual gives rows', async (sql) => {
  const extra = record({
    host: 'web-1',
    'user.id': 'u1',
    'exception.type': 'TypeError',
    'request.outcome': 'error',
  });
  expect((await query(sql, [...shop, extra])).length).toBeGreaterThan(0);
});

test("a repeat's lists are lists, and an app's own stay text", async () => {
  const sites = [`it's "odd", [a].js:1`, ''];
  const fields = { 'request.repeated.others.site': sites, 'request.repeated.others.calls': [7, 5] };
  const sql = `SELECT "request.repeated.others.site" AS sites,
    list_sum("request.repeated.others.calls") AS calls, tags FROM requests`;
  expect(await query(sql, [record({ ...fields, tags: ['a'] }), record()])).toEqual([
    { sites, calls: 12, tags: '["a"]' },
    { sites: null, calls: null, tags: null },
  ]);
});

test('stuck lines are a view of their own, and no requests', async () => {
  const sql = `SELECT route, duration, "request.hot.function" AS name, (SELECT count(*) FROM requests) AS ended
    FROM stuck ORDER BY duration LIMIT 1`;
  const row = { route: '/spin', duration: 5, name: 'walk' };
  expect(await query(sql, stuck)).toEqual([{ ...row, ended: 1 }]);
  expect(await query(sql, stuck.slice(0, 1))).toEqual([{ ...row, ended: 0 }]);
  expect(await query(sql, stuck, '--route', '/spin')).toEqual([{ ...row, ended: 0 }]);
  expect(await query('FROM stuck', shop)).toEqual([]);
});
