import { SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { requestEnd } from '@request-end/processor';
import { describe, expect, test } from 'vitest';
import {
  aggregatesOf,
  at,
  expectIdentity,
  fakeClock,
  fetchOf,
  GET,
  named,
  setUp,
  sql,
} from './support/harness';

const INTERNAL = { kind: SpanKind.INTERNAL };

/** `{ code: ms, <type>: [calls, ms] }` */
function totalsOf(attributes) {
  expectIdentity(attributes);
  const ms = (key) => Math.round(attributes[key] * 1e6) / 1000;
  const totals = { code: ms('code.duration') };
  for (const key of Object.keys(attributes).filter((name) => name.endsWith('.total.calls'))) {
    const [type] = key.split('.');
    totals[type] = [attributes[key], ms(`${type}.total.duration`)];
  }
  return totals;
}

test("the spec's example", () => {
  const { timed, call } = setUp({ services: { 'accounts.internal': 'accounts' } });
  const api = (operation) => ({ ...fetchOf('accounts.internal'), 'url.template': operation });
  const attributes = timed(182.6, (root) => {
    for (let i = 0; i < 35; i++) call(root, sql(), i, i + 15 / 35);
    call(root, api('createUser'), 50, 51.2);
    call(root, api('getUser'), 60, 61.5);
    call(root, api('getUser'), 70, 71.8);
  });
  expect(attributes['http.server.request.duration']).toBe(0.1826);
  expect(attributes['code.duration']).toBe(0.1631);
  expect(aggregatesOf(attributes)).toEqual({
    'db.total.calls': 35,
    'db.total.duration': 0.015,
    'db.calls.select': 35,
    'db.duration.select': 0.015,
    'accounts.total.calls': 3,
    'accounts.total.duration': 0.0045,
    'accounts.calls.createUser': 1,
    'accounts.duration.createUser': 0.0012,
    'accounts.calls.getUser': 2,
    'accounts.duration.getUser': 0.0033,
  });
});

// Each call is [attributes, from, to, ...calls under it].
const http = fetchOf('example.test');
const stripe = named('stripe', 'charge');
test.each([
  [
    'queries in sequence',
    [
      [sql(), 0, 20],
      [sql(), 20, 40],
      [sql(), 50, 70],
    ],
    { code: 40, db: [3, 60] },
  ],
  [
    'queries at once',
    [
      [sql(), 5, 35],
      [sql(), 5, 35],
      [sql(), 5, 35],
    ],
    { code: 70, db: [3, 30], db_detailed: [3, 90] },
  ],
  [
    'a fetch and a query started together',
    [
      [http, 0, 20],
      [sql(), 0, 40],
    ],
    { code: 60, http: [1, 10], db: [1, 30], http_detailed: [1, 20], db_detailed: [1, 40] },
  ],
  ['an ORM around a query', [[sql(), 0, 25, [sql(), 2, 22]]], { code: 80, db: [1, 20] }],
  [
    'a measured call around a fetch',
    [[stripe, 0, 50, [http, 2, 47]]],
    { code: 50, stripe: [1, 50], http_detailed: [1, 45] },
  ],
  [
    'a named call around its own type',
    [[named('db', 'report'), 0, 50, [sql(), 2, 12]]],
    { code: 50, db: [1, 50] },
  ],
  [
    'a named call inside its namesake',
    [[stripe, 0, 50, [stripe, 2, 12]]],
    { code: 50, stripe: [1, 50], stripe_detailed: [2, 60] },
  ],
  ['an unknown client around a fetch', [[{}, 0, 50, [http, 10, 20]]], { code: 90, http: [1, 10] }],
  [
    'a child that starts after its parent has ended',
    [[sql(), 0, 10, [sql(), 20, 30]]],
    { code: 80, db: [2, 20] },
  ],
  [
    'a type named _detailed',
    [[named('render_detailed', 'page'), 0, 50, [sql(), 10, 20]]],
    { code: 90, db: [1, 10], render_detailed: [1, 50] },
  ],
  [
    'calls that stick out of the request',
    [
      [sql(), -20, 10],
      [http, 90, 130],
      [sql(), 101, 110],
    ],
    { code: 80, db: [1, 10], http: [1, 10] },
  ],
])('in a 100 ms request: %s', (_, calls, expected) => {
  const { timed, call } = setUp();
  const make = (parent, [attributes, from, to, ...inside]) => {
    const span = call(parent, attributes, from, to);
    for (const child of inside) make(span, child);
  };
  const attributes = timed(100, (root) => {
    for (const one of calls) make(root, one);
  });
  expect(totalsOf(attributes)).toEqual(expected);
});

test('a request that timed out on a query blames the query, and not its ORM as well', () => {
  const { timed, open } = setUp();
  const attributes = timed(100, (root) =>
    open(open(root, sql(), { from: 5 }), sql(), { from: 10 }),
  );
  expect(totalsOf(attributes)).toEqual({ code: 10, db: [1, 90] });
  expect(attributes['request.unfinished_calls']).toBe(1);
});

test('errors are counted only where there are any', () => {
  const { timed, open, call } = setUp();
  const attributes = timed(100, (root) => {
    open(root, sql(), { from: 0 }).setStatus({ code: SpanStatusCode.ERROR }).end(at(5));
    call(root, http, 10, 20);
  });
  expect(attributes['db.total.errors']).toBe(1);
  expect(attributes).not.toHaveProperty(['http.total.errors']);
});

test('thirds of a microsecond never add up to more than the request', () => {
  const { timed, call } = setUp();
  const attributes = timed(0.002, (root) => {
    for (const type of ['a', 'b', 'c']) call(root, named(type, 'x'), 0, 0.002);
  });
  expect(totalsOf(attributes).code).toBe(0);
});

describe('the clock', () => {
  test('quick calls in sequence do not overlap, though their timestamps do', async () => {
    const clock = fakeClock();
    const { live, open } = setUp();
    const attributes = await live((root) => {
      for (let i = 0; i < 200; i++) {
        const span = open(root, sql());
        clock.now += 0.2;
        span.end();
        clock.now += 0.05;
      }
    });
    expect(totalsOf(attributes)).toEqual({ code: 10, db: [200, 40] });
  });

  test('nor do they on the real clock', async () => {
    const { live, open } = setUp();
    const attributes = await live((root) => {
      for (let i = 0; i < 5000; i++) open(root, sql()).end();
    });
    expect(Object.keys(totalsOf(attributes))).toEqual(['code', 'db']);
  });

  test('a jump of the wall clock changes nothing', async () => {
    const clock = fakeClock();
    const { live, open } = setUp();
    const attributes = await live((root) => {
      Date.now.mockImplementation(() => 1_000_000_000_000);
      const span = open(root, sql());
      clock.now += 20;
      span.end();
      clock.now += 5;
    });
    expect(totalsOf(attributes)).toEqual({ code: 5, db: [1, 20] });
  });

  test('a span bridged in afterwards is placed by its own times', async () => {
    const clock = fakeClock();
    const { live, open, tracer } = setUp();
    const attributes = await live((root) => {
      const began = Date.now();
      const span = open(root, http);
      clock.now += 20;
      span.end();
      clock.now += 80;
      const options = { kind: SpanKind.CLIENT, attributes: sql(), startTime: began + 10 };
      tracer.startSpan('query', options).end(began + 40);
    });
    expect(totalsOf(attributes)).toMatchObject({ code: 60, http: [1, 15], db: [1, 25] });
  });

  test('a live call under a back-dated root is placed from now', () => {
    const clock = fakeClock();
    const { tracer, open, records } = setUp();
    const began = Date.now() - 50;
    const root = tracer.startSpan('GET', {
      kind: SpanKind.SERVER,
      attributes: GET,
      startTime: began,
    });
    open(root, sql());
    clock.now += 30;
    root.end();
    expect(totalsOf(records[0].attributes)).toEqual({ code: 50, db: [1, 30] });
  });

  test('recorded calls in sequence stay in sequence, and share with what they overlap', async () => {
    const clock = fakeClock(1000.7);
    const { live, open } = setUp();
    const attributes = await live((root) => {
      for (let i = 0; i < 10; i++) {
        clock.now += 0.3;
        requestEnd.record('ldap', 'bind', 0.0003);
      }
      const span = open(root, sql());
      clock.now += 10;
      span.end();
      requestEnd.record('soap', 'quote', 0.01);
    });
    expect(totalsOf(attributes)).toEqual({
      code: 0,
      ldap: [10, 3],
      db: [1, 5],
      soap: [1, 5],
      db_detailed: [1, 10],
      soap_detailed: [1, 10],
    });
  });
});

describe('very many calls', () => {
  const sequence = ({ call }, parent, count) => {
    for (let i = 0; i < count; i++) call(parent, sql(), i, i + 0.5);
  };

  test('a million, beside one held open', () => {
    const app = setUp();
    const attributes = app.timed(1e6, (root) => {
      app.open(root, http, { from: 0 });
      sequence(app, root, 1e6);
    });
    expect(totalsOf(attributes)).toEqual({
      code: 0,
      db: [1e6, 250_000],
      http: [1, 750_000],
      db_detailed: [1e6, 500_000],
      http_detailed: [1, 1e6],
    });
  });

  test.each([
    ['a measured call', stripe, { code: 0, stripe: [1, 5e4], db_detailed: [5e4, 25_000] }],
    ['an ORM span', sql(), { code: 25_000, db: [5e4, 25_000] }],
    ['a call named db', named('db', 'import'), { code: 0, db: [1, 5e4] }],
  ])('inside %s', (_, outer, expected) => {
    const app = setUp();
    const attributes = app.timed(5e4, (root) => {
      const span = app.open(root, outer, { from: 0 });
      sequence(app, app.open(span, {}, { from: 0, ...INTERNAL }), 5e4);
      span.end(at(5e4));
    });
    expect(totalsOf(attributes)).toEqual(expected);
  });

  test('all at once', () => {
    const { timed, open } = setUp();
    const attributes = timed(100, (root) => {
      const spans = Array.from({ length: 5e4 }, () => open(root, sql(), { from: 10 }));
      for (const span of spans) span.end(at(40));
    });
    expect(totalsOf(attributes)).toEqual({ code: 70, db: [5e4, 30], db_detailed: [5e4, 15e5] });
  });

  test('each the child of the one before, as with callbacks', () => {
    const { timed, call } = setUp();
    const attributes = timed(1e5, (root) => {
      for (let i = 0, parent = root; i < 1e5; i++) parent = call(parent, sql(), i, i + 0.5);
    });
    expect(totalsOf(attributes)).toEqual({ code: 5e4, db: [1e5, 5e4] });
  });
});
