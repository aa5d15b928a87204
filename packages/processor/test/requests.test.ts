// Which spans make a request.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { context, ROOT_CONTEXT, SpanKind, trace } from '@opentelemetry/api';
import {
  InMemorySpanExporter,
  ParentBasedSampler,
  SimpleSpanProcessor,
  TraceIdRatioBasedSampler,
} from '@opentelemetry/sdk-trace-base';
import { alwaysRecord, RequestEndSpanProcessor, requestEnd } from '@request-end/processor';
import { expect, test } from 'vitest';
import { collectLogs, GET, setUp, sql } from './support/harness';

const SERVER = { kind: SpanKind.SERVER };
const fromHeader = (span) =>
  trace.setSpanContext(ROOT_CONTEXT, { ...span.spanContext(), isRemote: true });

test('a server span joins the open request around it, and lends its route even while open', async () => {
  const { live, open, records } = setUp();
  const attributes = await live((root) => {
    open(root, { 'http.route': '/internal' }, { kind: SpanKind.INTERNAL }).end();
    const inner = open(root, GET, SERVER);
    open(inner, sql()).end();
    inner.setAttribute('http.route', '/users/[id]');
  });
  expect(records).toHaveLength(1);
  expect(attributes).toMatchObject({ 'http.route': '/users/[id]', 'db.total.calls': 1 });
});

test.each([
  ['CLIENT', 'SERVER'],
  ['PRODUCER', 'CONSUMER'],
])('a %s that reaches a %s in the same process makes two requests', async (out, back) => {
  const { live, open, tracer, records } = setUp();
  await live((root) => {
    const call = open(root, {}, { kind: SpanKind[out] });
    open(call, {}, { kind: SpanKind[back] }).end();
    // Here the root is still the active span, and the parent comes out of a header.
    tracer.startSpan('again', { kind: SpanKind[back] }, fromHeader(call)).end();
    call.end();
  });
  expect(records).toHaveLength(3);
});

test('a server span of another trace does not join the active request', async () => {
  const { live, open, records } = setUp();
  await live(() => open(undefined, GET, SERVER).end());
  expect(records).toHaveLength(2);
});

test('a parent given by its span context alone is found', () => {
  const { timed, tracer } = setUp();
  const attributes = timed(1e12, (root) => {
    const parent = trace.setSpanContext(ROOT_CONTEXT, root.spanContext());
    tracer.startSpan('query', { kind: SpanKind.CLIENT, attributes: sql() }, parent).end();
  });
  expect(attributes['db.total.calls']).toBe(1);
});

test('calls outside a request, or after its end, are ignored', () => {
  const { open, records } = setUp();
  open(undefined, sql()).end();
  const root = open(undefined, GET, SERVER);
  root.end();
  open(root, sql()).end();
  expect(records.map(({ attributes }) => attributes['db.total.calls'])).toEqual([undefined]);
});

test('a root that never ends leaves nothing behind', async () => {
  setFlagsFromString('--expose-gc');
  const { open, processor } = setUp();
  const abandon = () => {
    const root = open(undefined, GET, SERVER);
    open(root, sql()).end();
    return [new WeakRef(root), new WeakRef(open(root, sql()))];
  };
  const spans = abandon();
  await nextTurn();
  runInNewContext('gc')();
  expect(spans.map((span) => span.deref())).toEqual([undefined, undefined]);
  await processor.shutdown();
});

test('two processors on one provider each write a whole record', async () => {
  const second = collectLogs();
  const other = new RequestEndSpanProcessor({ loggerProvider: second.loggerProvider });
  const { live, open } = setUp({}, { spanProcessors: [other] });
  const attributes = await live((root) => {
    open(root, sql()).end();
    requestEnd.count('hits');
  });
  expect(attributes).toMatchObject({ 'db.total.calls': 1, hits: 1 });
  expect(second.records.map((record) => record.attributes)).toEqual([attributes]);
});

test('with alwaysRecord, an unsampled trace gets a record and is not exported', () => {
  const exporter = new InMemorySpanExporter();
  const sampler = alwaysRecord(new ParentBasedSampler({ root: new TraceIdRatioBasedSampler(1) }));
  const spanProcessors = [new SimpleSpanProcessor(exporter)];
  const { tracer, records } = setUp({}, { sampler, spanProcessors });
  for (const traceFlags of [0, 1]) {
    const remote = { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags, isRemote: true };
    context.with(trace.setSpanContext(ROOT_CONTEXT, remote), () =>
      tracer.startActiveSpan(`flags ${traceFlags}`, SERVER, (root) => {
        tracer.startSpan('query', { kind: SpanKind.CLIENT, attributes: sql() }).end();
        root.end();
      }),
    );
  }
  expect(records.map(({ attributes }) => attributes['db.total.calls'])).toEqual([1, 1]);
  expect(exporter.getFinishedSpans().map((span) => span.name)).toEqual(['query', 'flags 1']);
});
