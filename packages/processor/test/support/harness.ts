// The real trace and logs SDKs around one processor, with what they export kept in memory.
import { context, ROOT_CONTEXT, SpanKind, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { LoggerProvider } from '@opentelemetry/sdk-logs';
import * as traceSdk from '@opentelemetry/sdk-trace-base';
import { RequestEndSpanProcessor } from '@request-end/processor';
import { beforeEach, expect, onTestFinished, vi } from 'vitest';

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());

/** The vitest project `sdk3` puts SDK 3's packages behind the same names. */
export const SDK = 'SDK' in traceSdk ? traceSdk.SDK : 2;
if (String(SDK) !== (process.env.EXPECTED_SDK ?? '2')) throw new Error(`SDK ${SDK} was loaded`);

export const GET = { 'http.request.method': 'GET' };
export const sql = (text = 'SELECT 1') => ({
  'db.system.name': 'postgresql',
  'db.query.text': text,
});
export const fetchOf = (host) => ({ ...GET, 'server.address': host });
export const named = (type, subtype) => ({
  'request_end.type': type,
  'request_end.subtype': subtype,
});

/** A moment `ms` after a fixed one, as an exact HrTime. */
export function at(ms) {
  const nanos = Math.round(ms * 1e6);
  const seconds = Math.floor(nanos / 1e9);
  return [1_772_442_904 + seconds, nanos - seconds * 1e9];
}

export function collectLogs() {
  const records = [];
  const collector = { onEmit: (record) => records.push(record), forceFlush() {}, shutdown() {} };
  return { records, loggerProvider: new LoggerProvider({ processors: [collector] }) };
}

export function setUp(options = {}, { spanProcessors = [], ...config } = {}) {
  const { records, loggerProvider } = collectLogs();
  const processor = new RequestEndSpanProcessor({ loggerProvider, ...options });
  const provider = new traceSdk.BasicTracerProvider({
    ...config,
    spanProcessors: [processor, ...spanProcessors],
  });
  trace.disable();
  trace.setGlobalTracerProvider(provider);
  const tracer = provider.getTracer('test');

  /** Starts a span under `parent`, at the time `from` if one is given. */
  function open(parent, attributes, { from, kind = SpanKind.CLIENT, name = 'call', scope } = {}) {
    const startTime = from === undefined ? undefined : at(from);
    const parentContext = parent ? trace.setSpan(ROOT_CONTEXT, parent) : ROOT_CONTEXT;
    const source = scope ? provider.getTracer(scope) : tracer;
    return source.startSpan(name, { kind, attributes, startTime }, parentContext);
  }

  function call(parent, attributes, from, to, more = {}) {
    const span = open(parent, attributes, { from, ...more });
    span.end(at(to));
    return span;
  }

  /** A request with given times, from 0 to `ms`. Returns its record's attributes. */
  function timed(ms, body = () => {}, attributes = GET) {
    const root = open(undefined, attributes, { from: 0, kind: SpanKind.SERVER });
    body(root);
    root.end(at(ms));
    return records.at(-1)?.attributes;
  }

  /** A request on the real clock, active while `body` runs. Resolves to its record's attributes. */
  async function live(body = () => {}, attributes = GET) {
    const root = open(undefined, attributes, { kind: SpanKind.SERVER });
    try {
      await context.with(trace.setSpan(ROOT_CONTEXT, root), () => body(root));
    } finally {
      root.end();
    }
    return records.findLast((one) => one.spanContext === root.spanContext())?.attributes;
  }

  return { records, processor, provider, tracer, open, call, timed, live };
}

export function aggregatesOf(attributes) {
  const isAggregate = ([key]) => /^[^.]+\.(total|calls|duration)\.[^.]+$/.test(key);
  return Object.fromEntries(Object.entries(attributes).filter(isAggregate));
}

export function expectIdentity(attributes) {
  const micros = (key) => Math.round(attributes[key] * 1e6);
  const charged = Object.keys(attributes)
    .filter((key) => key.endsWith('.total.duration') && !key.endsWith('_detailed.total.duration'))
    .reduce((sum, key) => sum + micros(key), 0);
  const duration =
    'request.duration' in attributes ? 'request.duration' : 'http.server.request.duration';
  // `toBe` would take NaN for NaN.
  expect([attributes[duration], attributes['code.duration']].map(Number.isFinite)).toEqual([
    true,
    true,
  ]);
  expect(micros('code.duration')).toBe(micros(duration) - charged);
  const negative = Object.entries(attributes).filter(
    ([key, n]) => /duration/.test(key) && ![n].flat().every((one) => one >= 0),
  );
  expect(negative).toEqual([]);
}

/** What the library says on stderr during this test. */
export function captureFaults() {
  const faults = [];
  const spy = vi.spyOn(console, 'error').mockImplementation((message) => faults.push(message));
  onTestFinished(() => spy.mockRestore());
  return faults;
}

/** Puts both clocks in the test's hands. `Date.now` is cut to the millisecond, as the real one is. */
export function fakeClock(start = 1000) {
  const clock = { now: start };
  const spies = [
    vi.spyOn(performance, 'now').mockImplementation(() => clock.now),
    vi.spyOn(Date, 'now').mockImplementation(() => Math.floor(performance.timeOrigin + clock.now)),
  ];
  onTestFinished(() => {
    for (const spy of spies) spy.mockRestore();
  });
  return clock;
}

/** For tests that list a record's keys: a busy machine would add `request.loop.*` by chance. */
export function hideEventLoop() {
  beforeEach(() => {
    const spy = vi.spyOn(performance, 'nodeTiming', 'get').mockReturnValue(undefined);
    return () => spy.mockRestore();
  });
}
