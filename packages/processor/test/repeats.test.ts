import { runInNewContext } from 'node:vm';
import { SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { requestEnd } from '@request-end/processor';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { at, GET, named, setUp, sql } from './support/harness';

const redis = (text, more) => ({ 'db.system.name': 'redis', 'db.query.text': text, ...more });
const post = (path, more) => ({
  'http.request.method': 'POST',
  'url.full': `http://api.test${path}`,
  ...more,
});
const rows = (count) => sql(`INSERT INTO t (a, b) VALUES ${times(count, () => '(1, 2)')}`);
const thisLine = () => Number(/:(\d+):\d+\)?$/.exec(new Error().stack.split('\n')[2])[1]);
const TIMES_LINE = thisLine() + 1;
const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const here = (line) => `packages/processor/test/repeats.test.ts:${line}`;

/** The record of these calls, made in sequence, 1 ms each. */
function recordOf(calls, options, root) {
  const { timed, call } = setUp(options);
  return timed(calls.length, (span) => calls.map((one, i) => call(span, one, i, i + 1)), root);
}

describe('what could be batched', () => {
  // biome-ignore format: a table
  test.each([
    ['commands one by one', 8, (i) => redis(`GET user:${i}`, { 'db.operation.name': 'get' })],
    ['chunks of many keys', 1, () => sql(`SELECT * FROM t WHERE id IN (${times(100, (i) => i)})`)],
    ['a pipeline', 1, (i) => redis(`GET user:${i}`, { 'db.operation.name': 'PIPELINE get' })],
    ['a MULTI', 1, (i) => redis(`GET user:${i}`, { 'db.operation.name': 'MULTI' })],
    ["a driver's batches", 1, () => ({ ...rows(1), 'db.operation.batch.size': 50 })],
    ['one script', 8, (i) => redis(`EVALSHA abc 1 user:${i}`)],
    ['different scripts', 1, (i) => redis(`EVALSHA abc${i} 1 user:1`)],
    ['a few rows each', 8, (i) => rows(1 + (i % 3))],
    ['one wide row each', 8, () => sql(`INSERT INTO t VALUES (${times(30, String)})`)],
    ['many rows each', 1, () => rows(100)],
    ['many rows in arrays', 1, () => sql('INSERT INTO t SELECT * FROM unnest($1::int[])')],
    ['many rows in a union', 1, () => sql(`insert into t ${times(50, () => 'select 1 as a').join(' union all ')}`)],
    ['many rows deleted', 1, () => sql(`DELETE FROM t WHERE id IN (${times(100, String)})`)],
    ['many documents', 1, () => ({ 'db.system.name': 'mongoose', 'db.operation.name': 'insertMany' })],
    ['each of eight servers', 1, (i) => ({ ...sql(), 'server.address': `shard-${i}` })],
    ['each of eight ports', 1, (i) => ({ ...sql(), 'net.peer.port': 5432 + i })],
    ['each of eight databases', 1, (i) => ({ ...sql(), 'db.name': `shop_${i}` })],
    ['bodies to one URL', 1, () => post('/graphql')],
    ['bodies to one URL, by GET', 1, () => post('/_search', { ...GET, 'http.request.body.size': 9 })],
    ['bodies to a URL for each item', 8, (i) => post(`/users/${i}`)],
    ['bodies to a query for each item', 8, (i) => post(`/sync?user=${i}`)],
    ['bodies to one URL, each with an id of its own', 1, (i) => post(`/?query_id=${i}`)],
    ['bodies to one URL, with a name', 1, (i) => post(`/graphql?operation=${'abcdefgh'[i]}`)],
    ['one URL, with no body', 8, () => post('/next', { 'http.request.body.size': 0 })],
  ])('%s: %i alike', (_name, alike, make) => {
    const record = recordOf(times(8, make));
    expect(record['request.repeated.calls']).toBe(alike);
    expect('request.repeated.summary' in record).toBe(alike === 8);
  });

  test('the retries of a call that fails are no repeat', () => {
    const { timed, open } = setUp();
    const attempt = (root, from) => {
      const span = open(root, sql(), { from });
      span.setStatus({ code: SpanStatusCode.ERROR }).end(at(from + 1));
    };
    const record = timed(8, (root) => times(8, (i) => attempt(root, i)));
    expect(record['db.total.errors']).toBe(8);
    expect(record).not.toHaveProperty(['request.repeated.summary']);
  });

  test('a repeat on each of two replicas is one', () => {
    const record = recordOf(times(12, (i) => ({ ...sql(), 'server.address': `db${i % 2}` })));
    expect(record['request.repeated.calls']).toBe(12);
    expect(record).not.toHaveProperty(['request.repeated.others.calls']);
  });

  test('under the old conventions, Redis commands that overlap are a pipeline', () => {
    const { timed, call } = setUp();
    const get = { 'db.system': 'redis', 'db.statement': 'get user:1' };
    const scope = '@opentelemetry/instrumentation-ioredis';
    const callsAt = (step) =>
      timed(100, (root) => times(8, (i) => call(root, get, i * step, i * step + 5, { scope })));
    expect(callsAt(10)['request.repeated.calls']).toBe(8);
    expect(callsAt(0.1)['request.repeated.calls']).toBe(1);
  });

  test("a stream's calls are no repeat", () => {
    const root = { ...GET, 'request.streamed': true };
    const record = recordOf(Array(8).fill(sql()), {}, root);
    expect(record['request.repeated.calls']).toBe(1);
    expect(record).not.toHaveProperty(['request.repeated.summary']);
  });
});

describe('several repeats', () => {
  const shapes = (count, name = 'table') =>
    times(count, (n) => times(5 + n, () => sql(`SELECT * FROM ${name}${n}`))).flat();
  const listsOf = (record) =>
    Object.entries(record).filter(([key]) => key.startsWith('request.repeated.others.'));

  test('the seven next costliest are listed', () => {
    expect(recordOf(shapes(10))).toMatchObject({
      'request.repeated.summary': 'SELECT table9',
      'request.repeated.others.summary': times(7, (i) => `SELECT table${8 - i}`),
      'request.repeated.others.calls': [13, 12, 11, 10, 9, 8, 7],
      'request.repeated.others.duration': [0.013, 0.012, 0.011, 0.01, 0.009, 0.008, 0.007],
      'request.repeated.others.site': times(7, () => expect.stringContaining('harness.ts:')),
      'request.repeated.others.fingerprint': times(7, () => expect.stringMatching(/^\w{12}$/)),
    });
  });

  test('a limit on attributes leaves all the lists or none', () => {
    const left = times(12, (i) => listsOf(recordOf(shapes(3), { limits: { attributes: 20 + i } })));
    expect(new Set(left.map((lists) => lists.length))).toEqual(new Set([0, 5]));
  });

  test('in a line that is too long, the lists keep their length', () => {
    const wide = Object.fromEntries(times(90, (i) => [`app.text${i}`, 'x'.repeat(2000)]));
    const record = recordOf(shapes(8, '表'.repeat(150)), {}, { ...GET, ...wide });
    expect(listsOf(record).map(([, list]) => list.length)).toEqual([7, 7, 7, 7, 7]);
    expect(record['request.repeated.others.summary'][0]).toContain('…');
    expect(Buffer.byteLength(JSON.stringify(record))).toBeLessThan(13 * 1024);
  });
});

describe('waits', () => {
  const POOL = named('connect', 'pool');

  test.each([
    ['each call', [], 0.01],
    ['each transaction', [sql('BEGIN')], 0.01],
  ])('for a pool, before %s, are part of the repeat', (_name, before, seconds) => {
    const other = [POOL, sql('SELECT * FROM other')];
    const each = times(10, () => [POOL, ...before, sql()]).flat();
    expect(recordOf([...other, ...other, ...other, ...other, ...each])).toMatchObject({
      'connect.total.duration': 0.014,
      'request.repeated.duration': 0.01 + seconds,
      'request.repeated.connect': seconds,
    });
  });

  test('for one connection, which all its calls share, are not', () => {
    const record = recordOf([POOL, ...Array(10).fill(sql())]);
    expect(record['request.repeated.duration']).toBe(0.01);
    expect(record).not.toHaveProperty(['request.repeated.connect']);
  });

  test.each([
    ['SELECT * FROM list', false],
    ['SELECT * FROM item', true],
  ])('for the event loop, during %s, are put down to the repeat: %s', async (delayed, isOwn) => {
    const { live, open } = setUp();
    let hasStalled = false;
    const stall = () => {
      hasStalled = true;
      for (const end = performance.now() + 400; performance.now() < end; );
    };
    const record = await live(async (root) => {
      for (const text of ['SELECT * FROM list', ...Array(5).fill('SELECT * FROM item')]) {
        const span = open(root, sql(text));
        if (text === delayed && !hasStalled) setImmediate(() => live(stall));
        await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
        span.end();
      }
    });
    const waited = record['request.loop.waited'];
    const onRepeat = record['request.repeated.waited'];
    expect(waited).toBeGreaterThan(0.35);
    expect(isOwn ? onRepeat : waited - onRepeat).toBeGreaterThan(0.35);
  });
});

describe('sites', () => {
  function setUpRoutes() {
    const { live, tracer } = setUp();
    const helperLine = thisLine() + 1;
    const start = () => tracer.startSpan('q', { kind: SpanKind.CLIENT, attributes: sql() });
    const firstLine = thisLine() + 2;
    const handlers = [
      () => times(6, () => start().end()),
      () => times(6, () => start()).map((span) => span.end()),
    ];
    /** Some instrumentations give the route only as the request ends. */
    const visit = (path, route, which) =>
      live(
        (root) => {
          handlers[which]();
          root.setAttribute('http.route', route);
        },
        { ...GET, 'url.path': path },
      );
    return { visit, helperLine, firstLine };
  }

  test("a helper's callers are named", async () => {
    const { visit, helperLine, firstLine } = setUpRoutes();
    const record = await visit('/a', '/a', 0);
    expect(record['request.repeated.site']).toBe(here(helperLine));
    expect(record['request.repeated.callers']).toEqual([here(firstLine), here(TIMES_LINE)]);
  });

  test.each([0, 1])('a stack is taken only now and then (%i)', async (which) => {
    const { visit, helperLine } = setUpRoutes();
    // The limit on frames is looked up for each stack.
    const spy = vi.spyOn(Object, 'getOwnPropertyDescriptor');
    onTestFinished(() => spy.mockRestore());
    const sites = new Set();
    for (let id = 0; id < 200; id++) {
      const record = await visit(`/orders/${id}`, '/orders/:id', which);
      sites.add(record['request.repeated.site']);
    }
    expect([...sites]).toEqual([here(helperLine)]);
    const stacks = spy.mock.calls.filter(([, key]) => key === 'stackTraceLimit').length;
    expect(stacks).toBeGreaterThan(0);
    expect(stacks).toBeLessThan(100);
  });

  test("a route never gets another's, even if their paths look alike", async () => {
    const { visit, firstLine } = setUpRoutes();
    const callerOf = async (...args) => (await visit(...args))['request.repeated.callers']?.[0];
    for (const paths of [
      ['/a', '/b'],
      ['/q1', '/q2'],
    ]) {
      const seen = [];
      for (const which of [0, 0, 0, 1, 0, 0, 0, 1]) {
        const caller = await callerOf(paths[which], paths[which], which);
        expect([here(firstLine + which), undefined]).toContain(caller);
        seen.push(caller);
      }
      expect(seen.slice(4)).not.toContain(undefined);
    }
  });
});

test('fields of another realm, as under Jest, are read for what they are', async () => {
  const app = runInNewContext('({ at: new Date(0), tags: new Set([1]), by: new Map([["a", 2]]) })');
  expect(await setUp().live(() => requestEnd.set({ app }))).toMatchObject({
    'app.at': '1970-01-01T00:00:00.000Z',
    'app.tags': [1],
    'app.by.a': 2,
  });
});

test('the current names of the conventions are read', () => {
  const send = { 'messaging.system.name': 'kafka', 'messaging.operation.name': 'send' };
  expect(recordOf([send, post('/', { 'server.service.name': 'billing' })])).toMatchObject({
    'messaging.calls.send': 1,
    'billing.calls.POST': 1,
  });
});
