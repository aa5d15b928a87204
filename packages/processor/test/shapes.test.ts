import { requestEnd } from '@request-end/processor';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { captureFaults, GET, named, setUp, sql } from './support/harness';

const range = (length) => Array.from({ length }, (_, i) => i);
const under = (attributes, prefix) =>
  Object.fromEntries(
    Object.entries(attributes)
      .filter(([key]) => key.startsWith(`${prefix}.`))
      .map(([key, value]) => [key.slice(prefix.length + 1), value]),
  );
const query = (system, text) => ({ 'db.system.name': system, 'db.query.text': text });
const fetched = (url, more = {}) => ({ ...GET, 'url.full': url, ...more });
const mongo = (operation, command) => ({
  ...query('mongodb', JSON.stringify(command)),
  'db.operation.name': operation,
  'db.collection.name': 'orders',
});

/** What `request.repeated` says of these calls, made in sequence, 1 ms each. */
function repeatedOf(calls, options = {}) {
  const { timed, call } = setUp(options);
  const attributes = timed(calls.length, (root) => {
    for (const [i, one] of calls.entries()) call(root, one, i, i + 1);
  });
  return under(attributes, 'request.repeated');
}

/** Returns a function that gives the shape of one call, by making it the slowest. */
function shaper() {
  const { timed, call } = setUp({ statements: true });
  return (attributes) =>
    under(
      timed(100, (root) => call(root, attributes, 0, 100)),
      'request.slowest',
    );
}

describe('repeats', () => {
  test('five calls of one shape are named, without their text', () => {
    expect(repeatedOf(range(5).map((i) => sql(`SELECT * FROM items WHERE id = ${i}`)))).toEqual({
      calls: 5,
      duration: 0.005,
      type: 'db',
      summary: 'SELECT items',
      fingerprint: '5ba00536dfc4', // Logs of different releases are compared by it.
      site: expect.stringMatching(/^packages\/processor\/test\/support\/harness\.ts:\d+$/),
      callers: [expect.stringContaining('harness.ts:'), expect.stringContaining('shapes.test.ts:')],
    });
  });

  test('the count alone is written once a subtype has five calls', () => {
    const different = range(16).map((i) => sql(`SELECT * FROM table${i}`));
    expect(repeatedOf(different)).toEqual({ calls: 1 });
    const inserts = range(3).map(() => sql('INSERT INTO visits VALUES (1)'));
    expect(repeatedOf([...different, different[0], different[0]])).toEqual({ calls: 3 });
    expect(repeatedOf([...inserts, ...different.slice(0, 4)])).toEqual({});
  });

  test('the costliest shape wins, whatever the order, and overlap is shared', () => {
    const { timed, call } = setUp();
    const attributes = timed(100, (root) => {
      for (const i of range(20)) {
        call(root, sql('SELECT * FROM cheap'), i, i + 1);
        if (i < 6) call(root, sql('SELECT * FROM dear'), 50, 80);
      }
    });
    expect(under(attributes, 'request.repeated')).toMatchObject({
      calls: 6,
      summary: 'SELECT dear',
      duration: 0.03,
    });
  });

  test.each([
    sql('BEGIN'),
    sql('START TRANSACTION;'),
    sql('commit'),
    sql('SAVEPOINT "sp1"'),
    sql('ROLLBACK TO SAVEPOINT sp1'),
    sql('SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED'),
    query('redis', 'MULTI'),
    mongo('commitTransaction', {}),
    { 'db.system.name': 'mysql', 'db.operation.name': 'COMMIT' },
    named('connect', 'ldap'),
  ])('%j is never a repeat', (one) => {
    expect(repeatedOf(Array(9).fill(one))).toEqual({ calls: 1 });
  });

  test("an ORM's span and its driver's are one call", () => {
    const { timed, call, open } = setUp();
    const queries = (count) =>
      timed(100, (root) => {
        for (const i of range(count)) {
          const orm = call(root, sql('select * from a where id = ?'), i * 10, i * 10 + 9);
          call(orm, sql('select * from a where id = $1'), i * 10 + 1, i * 10 + 8);
        }
      });
    expect(under(queries(4), 'request.repeated')).toEqual({});
    expect(under(queries(5), 'request.repeated')).toMatchObject({ calls: 5, duration: 0.035 });
    const unfinished = timed(10, (root) => range(5).map(() => open(root, sql(), { from: 0 })));
    expect(unfinished).toMatchObject({ 'request.repeated.calls': 5 });
  });

  test('a repeat is found among thousands of different statements, and past early settling', () => {
    const calls = range(24_000).map((i) =>
      sql(i > 3000 && i % 100 === 0 ? 'SELECT * FROM again' : `SELECT * FROM t${i}`),
    );
    expect(repeatedOf(calls)).toMatchObject({ calls: 209, summary: 'SELECT again' });
  });

  test('a statement that `classify` has named keeps its shape', () => {
    const classify = () => ({ type: 'replica', subtype: 'read' });
    const calls = range(6).map((i) => sql(`SELECT * FROM t${i}`));
    expect(repeatedOf(calls, { classify })).toEqual({ calls: 1 });
  });
});

test('the slowest call is named from 100 ms, at its full length', () => {
  const { timed, call, open } = setUp();
  expect(
    under(
      timed(200, (root) => call(root, sql(), 0, 99)),
      'request.slowest',
    ),
  ).toEqual({});
  const attributes = timed(300, (root) => {
    call(root, sql('SELECT * FROM a'), 0, 150);
    open(root, sql("UPDATE b SET c = 'secret'"), { from: 100 });
  });
  expect(under(attributes, 'request.slowest')).toEqual({
    duration: 0.2,
    type: 'db',
    summary: 'UPDATE b',
    fingerprint: expect.stringMatching(/^[\da-f]{12}$/),
  });
});

test('the app cannot set a cause, and the limit drops its fields first', async () => {
  const faults = captureFaults();
  const { live, open } = setUp({ limits: { attributes: 24 } });
  const attributes = await live((root) => {
    root.setAttribute('request.slowest.summary', 'made up');
    requestEnd.set({ request: { repeated: { calls: 99 }, loop: 'x' } });
    for (const i of range(50)) requestEnd.set(`field${i}`, i);
    for (const _ of range(5)) open(root, sql('SELECT * FROM a')).end();
  });
  expect(under(attributes, 'request.repeated')).toMatchObject({ calls: 5, summary: 'SELECT a' });
  expect(JSON.stringify(attributes)).not.toMatch(/made up|"request.loop"/);
  expect(faults).toEqual([expect.stringContaining('request.repeated.calls')]);
  expect(() => setUp({ statements: 'yes' })).toThrow('statements must be true or false');
});

describe('shapes', () => {
  // biome-ignore format: a table
  test.each([
    ['postgresql', `select "a"."b" from "public"."Order" a join items i on a.id = i.id where x = -1.5e-3 -- why`,
      'SELECT public.Order items', 'select "a"."b" from "public"."Order" a join items i on a.id = i.id where x = ?'],
    ['postgresql', "/* a /* b */ c */ SELECT $x$it's$x$, E'\\'', a - 1 FROM t WHERE b IS NOT NULL AND c = true",
      'SELECT t', 'SELECT ?, ?, a - ? FROM t WHERE b IS NOT NULL AND c = ?'],
    ['postgresql', 'SELECT extract(year FROM at) FROM t WHERE id IN ($1::uuid, $2::uuid) AND k = ANY(ARRAY[1, 2]) FOR UPDATE',
      'SELECT t', 'SELECT extract (year FROM at) FROM t WHERE id IN (?::uuid) AND k = ANY (ARRAY[?]) FOR UPDATE'],
    ['postgresql', 'WITH old AS (SELECT id FROM a) DELETE FROM b WHERE (x, y) IN ((1, 2), (3, 4)) AND id IN (SELECT id FROM old);',
      'DELETE a b', 'WITH old AS (SELECT id FROM a) DELETE FROM b WHERE (x, y) IN ((?)) AND id IN (SELECT id FROM old)'],
    ['postgresql', 'SELECT * FROM users WHERE a = $1 AND token = $2',
      'SELECT users', 'SELECT * FROM users WHERE a = ? AND token = ?'],
    ['mysql', 'INSERT INTO `t` (a, b) VALUES ("x", now()), (DEFAULT, 0xFF) ON DUPLICATE KEY UPDATE a = 1 # why',
      'INSERT t', 'INSERT INTO `t` (a, b) VALUES (?, now ()) ON DUPLICATE KEY UPDATE a = ?'],
    ['sqlite', 'UPDATE OR IGNORE [my t] SET "a" = "text", b = :b WHERE c IN ("x", ?2)',
      'UPDATE my t', 'UPDATE OR IGNORE [my t] SET "a" = ?, b = ? WHERE c IN (?)'],
    ['microsoft.sql_server', "SELECT TOP 5 [a]]b] FROM #tmp WHERE n = N'é' AND p = @p1 AND m = $12.50",
      'SELECT #tmp', 'SELECT TOP ? [a]]b] FROM #tmp WHERE n = ? AND p = ? AND m = ?'],
    // In doubt: cut short, backslashes not escaping, a dialect that we do not know.
    ['postgresql', "SELECT * FROM t WHERE a = 'x' AND b = 'secret", 'SELECT t', 'SELECT * FROM t WHERE a = …'],
    ['mysql', "SELECT * FROM t WHERE a = 'x\\' AND b = 'secret' AND c = 'y\\'", 'SELECT t', 'SELECT * FROM t WHERE a = …'],
    ['oracle.db', "SELECT * FROM t WHERE a = q'[it's secret']'", 'SELECT t', 'SELECT * FROM t WHERE a = …'],
    ['other_sql', 'SELECT "secret" FROM "t"', 'SELECT t', 'SELECT ? FROM "t"'],
    ['neo4j', 'MATCH (n {name: secret}) RETURN n', 'db query', 'db query'],
    ['redis', 'set user:42:cart secret', 'SET', 'SET user:?:cart'],
    ['redis', 'GET v2:order-7f3a9c1e-1b2c-4d5e-8f90-123456789abc:ann@example.com', 'GET', 'GET v2:order-?:?'],
    ['redis', 'GET sess:qWeRtYuIoPaSdFgHjKlZ', 'GET', 'GET sess:?'],
    ['redis', 'AUTH secret', 'AUTH', 'AUTH'],
    ['redis', 'EVALSHA 0123abcd 1 rate:42 secret', 'EVALSHA', 'EVALSHA rate:?'],
    ['redis', 'EVALSHA 0123abcd 0 secret', 'EVALSHA', 'EVALSHA'],
    ['redis', 'EVAL ? 1 rate:42', 'EVAL', 'EVAL rate:?'],
    ['redis', 'EVAL return 1 secret', 'EVAL', 'EVAL'],
    // Dialects, and values without quotes.
    ['cassandra', 'SELECT "A" FROM t // ann\nWHERE id IN (f47ac10b-a8cc-b372-a567-de02b2c3d479, 123e4567-e89b-12d3-a456-426614174000) AND b = 0xcafe',
      'SELECT t', 'SELECT "A" FROM t WHERE id IN (?) AND b = ?'],
    ['cassandra', 'UPDATE t SET a = 1h30m, b = P1Y2MT3H, c = PT4S, d = P0001-02-03T04:05:06, e = -NaN, p1 = {1, 2}',
      'UPDATE t', 'UPDATE t SET a = ?, b = ?, c = ?, d = ?, e = ?, p1 = { ? }'],
    ['oracle.db', 'SELECT item#, "Name" FROM t#1 WHERE id = :1', 'SELECT t#1', 'SELECT item#, "Name" FROM t#1 WHERE id = ?'],
    ['mysql', 'SELECT 1e5, 0b01, .5 FROM shop.2fa_codes JOIN 3d_models WHERE a = 12ab',
      'SELECT shop.2fa_codes 3d_models', 'SELECT ?, ?, ? FROM shop.2fa_codes JOIN 3d_models WHERE a = ?'],
    ['oracle.db', 'ALTER USER ann IDENTIFIED BY secret REPLACE "old one"', 'ALTER', 'ALTER USER ann IDENTIFIED BY ?'],
    ['oracle.db', 'GRANT CONNECT TO ann IDENTIFIED BY p@ss;word', 'GRANT', 'GRANT CONNECT TO ann IDENTIFIED BY ?'],
    ['postgresql', 'BEGIN; CREATE ROLE ann LOGIN PASSWORD "secret"', 'BEGIN', 'BEGIN; CREATE ROLE ann LOGIN PASSWORD ?'],
    ['postgresql', 'CREATE TABLE users (password text, b int)', 'CREATE users', 'CREATE TABLE users (password text, b int)'],
    ['postgresql', 'SET search_path TO acme, "b"; SET app.user = ann', 'SET', 'SET search_path TO ?, ?; SET app.user = ?'],
    ['sqlite', 'PRAGMA key(secret)', 'PRAGMA', 'PRAGMA key ?'],
    ['sqlite', "ATTACH 'a.db' AS a KEY secret", 'ATTACH', 'ATTACH ? AS a KEY ?'],
    ['microsoft.sql_server', 'EXEC dbo.add_login ann, secret, @db = shop', 'EXEC dbo.add_login', 'EXEC dbo.add_login ?, ?, ? = ?'],
    ['microsoft.sql_server', 'EXEC @r = dbo.total', 'EXEC', 'EXEC ? = dbo.total'],
    ['clickhouse', 'INSERT INTO t (a, b) FORMAT CSV ann,secret', 'INSERT t', 'INSERT INTO t (a, b) FORMAT CSV ?'],
    // Generated names, and lists.
    ['postgresql', 'SELECT "tenant_1042"."orders"."address_1" FROM "tenant_1042"."orders" JOIN oauth2_tokens t1 JOIN orders_v2',
      'SELECT tenant_?.orders oauth2_tokens orders_v2', 'SELECT "tenant_?"."orders"."address_1" FROM "tenant_?"."orders" JOIN oauth2_tokens t1 JOIN orders_v2'],
    ['postgresql', 'INSERT INTO events_2026_03 SELECT * FROM "staging_123e4567-e89b-12d3-a456-426614174000", x JOIN tmp_9f86d081_rows',
      'INSERT events_? staging_? tmp_?_rows', 'INSERT INTO events_? SELECT * FROM "staging_?", x JOIN tmp_?_rows'],
    ['mysql', 'USE tenant_7', 'USE', 'USE tenant_?'],
    ['postgresql', 'SELECT * FROM t WHERE a = 1 AND b IN (1, 2) OR a = 2 AND b IN (3) OR c = 1 OR d = 1 ORDER BY a',
      'SELECT t', 'SELECT * FROM t WHERE a = ? AND b IN (?) OR c = ? OR d = ? ORDER BY a'],
    ['postgresql', 'SELECT * FROM t WHERE x = 1 AND ((a = 1) OR (a = 2) OR (a = 3))', 'SELECT t', 'SELECT * FROM t WHERE x = ? AND ((a = ?))'],
    ['postgresql', 'SELECT * FROM t ORDER BY CASE id WHEN 7 THEN 1 WHEN 8 THEN 2 WHEN 9 THEN 3 ELSE 4 END',
      'SELECT t', 'SELECT * FROM t ORDER BY CASE id WHEN ? THEN ? ELSE ? END'],
  ])('%s: %s', (system, text, summary, statement) => {
    expect(shaper()(query(system, text))).toMatchObject({ summary, statement });
  });

  // biome-ignore format: a table
  test.each([
    [mongo('find', { find: 'orders', filter: { user: 'secret', $or: [{ at: { $gt: 1 } }] }, limit: 1 }), 'find orders', 'find orders {at, user}'],
    [mongo('update', { update: '?', updates: [{ q: { _id: '?' }, u: { a: '?' } }] }), 'update orders', 'update orders {_id}'],
    [mongo('aggregate', { aggregate: '?', pipeline: [{ $match: { 'by.77': '?' } }] }), 'aggregate orders', 'aggregate orders {by.?}'],
    [mongo('insert', { name: 'secret' }), 'insert orders', 'insert orders'],
    [fetched('https://ann:secret@api.test:8443/v1/users/42/cards?key=secret'), 'GET api.test', 'GET api.test/v1/users/?/cards'],
    [fetched('https://api.test/users/ann', { 'url.template': '/users/{id}' }), 'GET /users/{id}', 'GET api.test/users/{id}'],
    [fetched('https://api.test/', { 'rpc.method': 'GetUser' }), 'rpc GetUser', 'rpc GetUser'],
    [{ 'db.system.name': 'other_sql', 'db.query.summary': 'findMany User' }, 'findMany User', 'findMany User'],
    [{ 'db.system.name': 'aws.dynamodb', 'db.operation.name': 'GetItem', 'db.collection.name': 'carts' }, 'GetItem carts', 'GetItem carts'],
    [named('ldap', 'search'), 'ldap search', 'ldap search'],
  ])('%j', (attributes, summary, statement) => {
    expect(shaper()(attributes)).toMatchObject({ summary, statement });
  });

  test('what is not a value tells shapes apart', () => {
    const shapeOf = shaper();
    const calls = [
      ...['a', 'b', 'a1', '"A"', '"a"', 'a WHERE x = 1', 'a WHERE y = 1', 'a WHERE y > 1'].map(
        (rest) => sql(`SELECT * FROM ${rest}`),
      ),
      ...['user:1', 'cart:1', 'user-1', 'cart-1'].map((key) => query('redis', `GET ${key}`)),
      ...['a.test/x/1', 'a.test/y/1', 'b.test/x/1'].map((url) => fetched(`http://${url}`)),
      ...['a', 'b'].map((key) => mongo('find', { find: '?', filter: { [key]: '?' } })),
    ];
    expect(new Set(calls.map((one) => shapeOf(one).fingerprint)).size).toBe(calls.length);
  });

  test('a statement that is too long keeps its WHERE', () => {
    const columns = range(200).map((i) => `"t"."column${i}"`);
    const joins = range(60).map((i) => `JOIN other${i} ON other${i}.id = t.id`);
    const statementOf = (from) =>
      shaper()(sql(`SELECT ${columns} FROM ${from} WHERE t.id = 1`)).statement;
    expect(statementOf('t')).toBe('SELECT … FROM t WHERE t.id = ?');
    expect(statementOf(`t ${joins.join(' ')}`)).toMatch(
      /^SELECT … FROM t JOIN .*… WHERE t.id = \?$/,
    );
  });

  test('long and deeply nested statements get a shape of bounded size', () => {
    const shapeOf = shaper();
    for (const filler of [
      '(',
      '(1,',
      "'",
      '\\',
      '/*',
      '$a$ ',
      '- ',
      '"',
      'a,',
      'FROM x ',
      '[',
      ';',
      '1 OR ',
      'CASE ',
    ]) {
      const { summary, statement } = shapeOf(sql(`SELECT ${filler.repeat(20_000)}`));
      expect(summary).toMatch(/^SELECT/);
      expect(statement.length).toBeLessThanOrEqual(1000);
    }
  });
});

describe('literals', () => {
  const pieces = ["'", '"', '\\', '`', '--', '/*', '*/', '#', '$$', '$1', '?', '\n', ' ', ')', ']'];
  const text = fc
    .array(fc.constantFrom(...pieces, 'é', ';', ',', 'SECRET', ' FROM SECRET '), { maxLength: 8 })
    .map((parts) => parts.join(''));
  const doubled = (quote, prefix = '') =>
    text.map((one) => prefix + quote + one.replaceAll(quote, quote + quote) + quote);
  const escaped = (quote, prefix = '') =>
    text.map((one) => prefix + quote + one.replace(/['"\\]/g, '\\$&') + quote);
  const common = fc.constantFrom(
    ...['777', '-777', '+777', '7.77', '.777', '777e-7', '-7.7E+77', '0x777F', "X'7777'"],
    ...['NULL', 'true', 'FALSE', '?'],
  );
  const LITERALS = {
    postgresql: [
      doubled("'"),
      escaped("'", 'E'),
      doubled("'", 'U&'),
      text.map((one) => `$tag$${one}$tag$`),
      fc.constantFrom('$777', '$$SECRET$$', '777_777', "B'0777'"),
    ],
    mysql: [escaped("'"), escaped('"'), escaped("'", '_utf8mb4'), escaped("'", 'N')],
    sqlite: [doubled("'"), doubled('"'), fc.constantFrom('?777', ':SECRET', '@SECRET', '$SECRET')],
    'microsoft.sql_server': [doubled("'"), doubled("'", 'N'), fc.constantFrom('@p777', '$777.77')],
  };
  const STATEMENTS = [
    ([a, b, c], list) =>
      `SELECT a FROM t WHERE b = ${a} AND c IN (${list}) AND d BETWEEN ${b} AND ${c} /* SECRET */`,
    ([a, b], list) => `INSERT INTO t (a, b) VALUES ${list.map((one) => `(${a}, ${one}, ${b})`)}`,
    ([a, b, c]) => `UPDATE t SET a=${a}, b = CASE WHEN c<${b} THEN ${c} END -- SECRET's`,
  ];

  test.each(Object.keys(LITERALS))('in %s, none changes the shape, and none survives', (system) => {
    const shapeOf = shaper();
    const literal = fc.oneof(common, ...LITERALS[system]);
    const values = fc.tuple(literal, literal, literal);
    const list = fc.array(literal, { minLength: 1, maxLength: 5 });
    const property = fc.property(fc.constantFrom(...STATEMENTS), values, list, (write, ...args) => {
      const shape = shapeOf(query(system, write(...args)));
      expect(shape).toEqual(shapeOf(query(system, write([1, 1, 1], [1]))));
      expect(shape.summary + shape.statement).not.toMatch(/SECRET|7|…/);
    });
    fc.assert(property, { seed: 12, numRuns: 400 });
  });
});
