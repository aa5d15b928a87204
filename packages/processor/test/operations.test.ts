// What frameworks' own spans say about a request: its operation, a hidden failure, its true extent.
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT_CONTEXT, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { requestEnd } from '@request-end/processor';
import { describe, expect, test } from 'vitest';
import { at, expectIdentity, GET, setUp, sql } from './support/harness';

const INTERNAL = { kind: SpanKind.INTERNAL };
const GET_USER = { 'graphql.operation.type': 'query', 'graphql.operation.name': 'GetUser' };

describe('request.operation', () => {
  test.each([
    [GET_USER, 'query GetUser'],
    [{ 'graphql.operation.type': 'mutation' }, 'mutation'],
    [{ 'messaging.socket.io.event_name': 'chat' }, 'chat'],
    [{ 'bullmq.job.name': 'resize' }, 'resize'],
    [{ 'request.operation': 'user.byId' }, 'user.byId'],
  ])('is read from %o, on the root or inside it', (attributes, operation) => {
    const { timed, call } = setUp();
    expect(timed(9, undefined, { ...GET, ...attributes })['request.operation']).toBe(operation);
    const inside = timed(9, (root) => call(root, attributes, 1, 2, INTERNAL));
    expect(inside['request.operation']).toBe(operation);
  });

  test('is not taken from a GraphQL call to another service', () => {
    const { timed, call } = setUp();
    expect(timed(9, (root) => call(root, GET_USER, 1, 2))).not.toHaveProperty('request.operation');
  });

  test('keeps 200 names, whoever sets them', async () => {
    const { live } = setUp();
    const named = async (name) =>
      (await live(() => requestEnd.set('request.operation', name)))['request.operation'];
    expect(await named('x'.repeat(5000))).toHaveLength(128);
    for (let i = 2; i <= 200; i++) expect(await named(`op${i}`)).toBe(`op${i}`);
    expect([await named('op201'), await named('op2')]).toEqual(['other', 'op2']);
  });
});

describe('a resolver that throws, behind a status of 200', () => {
  test.each([
    ['RangeError', 'error', 'RangeError'],
    ['GraphQLError', 'success', undefined],
  ])('%s gives %s', (name, outcome, type) => {
    const { timed, open } = setUp();
    const record = timed(
      9,
      (root) => {
        const resolver = open(root, { 'graphql.field.name': 'user' }, { ...INTERNAL, from: 1 });
        resolver.recordException(Object.assign(new Error('no'), { name }));
        resolver.setStatus({ code: SpanStatusCode.ERROR }).end(at(2));
      },
      { ...GET, 'http.response.status_code': 200 },
    );
    expect([record['request.outcome'], record['exception.type']]).toEqual([outcome, type]);
  });
});

describe("Next.js's middleware pass", () => {
  const PASS = { ...GET, 'next.span_type': 'BaseServer.handleRequest' };
  const SERVER = { kind: SpanKind.SERVER };

  function firstPass({ open, call }, parent) {
    const span = open(parent, PASS, { ...SERVER, from: 0 });
    call(span, sql(), 1, 4);
    span.setAttribute('next.bubble', true).end(at(5));
    // Next.js passes it on in a header, so the object is a new one.
    return trace.wrapSpanContext({ ...span.spanContext(), isRemote: true });
  }

  test.each(['alone', 'under an HTTP span'])('%s, shares one record with the second', (where) => {
    const sdk = setUp();
    const root = where === 'alone' ? undefined : sdk.open(undefined, GET, { ...SERVER, from: 0 });
    const second = sdk.open(firstPass(sdk, root), PASS, { ...SERVER, from: 6 });
    sdk.call(second, { 'next.route': '/users/[id]' }, 6, 7, INTERNAL);
    sdk.call(second, sql(), 7, 9);
    second.end(at(10));
    root?.end(at(10));

    expect(sdk.records).toHaveLength(1);
    expect(sdk.records[0].attributes).toMatchObject({
      'http.route': '/users/[id]',
      'http.server.request.duration': 0.01,
      'db.total.calls': 2,
      'db.total.duration': 0.005,
    });
    expectIdentity(sdk.records[0].attributes);
  });

  test.each(['a wait', 'a flush'])(
    'gets its own record after %s, if it is the only one',
    async (how) => {
      const sdk = setUp();
      firstPass(sdk);
      if (how === 'a flush') sdk.processor.forceFlush();
      else await sleep(1100);
      expect(sdk.records.map(({ attributes }) => attributes['db.total.calls'])).toEqual([1]);
      await sleep(1100);
      expect(sdk.records).toHaveLength(1);
    },
  );
});

test("the official kafkajs instrumentation's batch is one record, with its calls", () => {
  const { provider, records, call } = setUp();
  const tracer = provider.getTracer('@opentelemetry/instrumentation-kafkajs');
  const start = (name, kind, type, parent) => {
    const attributes = { 'messaging.system': 'kafka', 'messaging.operation.type': type };
    return tracer.startSpan(name, { kind, attributes, startTime: at(0) }, parent);
  };
  const batch = start('poll orders', SpanKind.CLIENT, 'receive', ROOT_CONTEXT);
  const messages = [1, 2, 3].map(() =>
    start('process orders', SpanKind.CONSUMER, 'process', trace.setSpan(ROOT_CONTEXT, batch)),
  );
  call(batch, sql(), 1, 8);
  for (const span of [batch, ...messages]) span.end(at(10));

  expect(records).toHaveLength(1);
  expect(records[0].attributes).toMatchObject({
    'request.name': 'poll orders',
    'db.total.duration': 0.007,
    'code.duration': 0.003,
  });
});
