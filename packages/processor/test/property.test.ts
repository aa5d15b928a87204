import { ROOT_CONTEXT, SpanKind, trace } from '@opentelemetry/api';
import fc from 'fast-check';
import { expect, test } from 'vitest';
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
import { bruteForce } from './support/oracle';

const byUser = (type, subtype) => ({
  type,
  subtype,
  named: true,
  attributes: named(type, subtype),
  kind: SpanKind.INTERNAL,
});
const SHAPES = [
  { type: 'db', subtype: 'select', attributes: sql() },
  { type: 'db', subtype: 'update', attributes: sql('UPDATE t SET a = 1') },
  { type: 'http', subtype: 'a', attributes: fetchOf('a') },
  { type: 'cache', subtype: 'get', attributes: { 'db.system': 'redis', 'db.statement': 'GET k' } },
  { type: 'external', subtype: 'call', attributes: {} },
  byUser('db', 'report'),
  byUser('stripe', 'charge'),
  byUser('view_detailed', 'page'),
  { attributes: {}, kind: SpanKind.INTERNAL },
];

const aSpan = fc.record({
  shape: fc.constantFrom(...SHAPES),
  parent: fc.nat(),
  delay: fc.nat(25),
  length: fc.option(fc.integer({ min: 1, max: 40 }), { nil: undefined, freq: 10 }),
});

const aRequest = fc
  .record({
    offset: fc.nat(30),
    duration: fc.integer({ min: 1, max: 80 }),
    drafts: fc.array(aSpan, { maxLength: 25, size: 'max' }),
  })
  .map(({ offset, duration, drafts }) => {
    const spans = [];
    for (const { shape, parent: pick, delay, length } of drafts) {
      const parent = spans[pick % (spans.length + 1)];
      const from = (parent?.from ?? 0) + delay;
      spans.push({ ...shape, parent, from, to: length && from + length });
    }
    // What happens just as the root ends is a matter of order, which the oracle does not know.
    return { offset, duration, spans: spans.filter((span) => span.from < duration) };
  });

/** All the requests share one trace id, as they do under one `traceparent`. */
const remote = trace.setSpanContext(ROOT_CONTEXT, {
  traceId: 'a'.repeat(32),
  spanId: 'b'.repeat(16),
  traceFlags: 1,
  isRemote: true,
});

/** The steps of one request in time order. With a `clock` they are live; without, times are given. */
function stepsOf({ offset, duration, spans }, id, tracer, clock) {
  const real = new Map();
  const time = (ms) => (clock ? undefined : at(offset + ms));
  const start = (span, parent) => () => {
    const options = { kind: span.kind ?? SpanKind.CLIENT, startTime: time(span.from) };
    const parentContext = parent ? trace.setSpan(ROOT_CONTEXT, real.get(parent)) : remote;
    real.set(span, tracer.startSpan('call', options, parentContext).setAttributes(span.attributes));
  };
  const end = (span) => () => real.get(span).end(time(span.to));
  const root = { kind: SpanKind.SERVER, from: 0, to: duration, attributes: { ...GET, id } };
  const steps = [
    ...spans.filter((span) => span.to).map((span) => [span.to, end(span)]),
    [0, start(root)],
    ...spans.map((span) => [span.from, start(span, span.parent ?? root)]),
    [duration, end(root)],
  ];
  return steps.map(([ms, run]) => ({ ms: offset + ms, run })).sort((a, b) => a.ms - b.ms);
}

function expectOracle(records, requests) {
  expect(records).toHaveLength(requests.length);
  for (const { attributes } of records) {
    const { spans, duration } = requests[attributes.id];
    const cut = new Map();
    for (const span of spans) {
      const to = span.to > duration ? undefined : span.to;
      cut.set(span, { ...span, to, parent: cut.get(span.parent) });
    }
    const truth = bruteForce([...cut.values()], duration);
    const aggregates = aggregatesOf(attributes);

    expect(Object.keys(aggregates).sort()).toEqual(Object.keys(truth.aggregates).sort());
    for (const key in aggregates)
      expect(aggregates[key], key).toBeCloseTo(truth.aggregates[key], 5);
    expect(attributes['code.duration']).toBe(truth.code);
    expect(attributes['request.unfinished_calls'] ?? 0).toBe(truth.unfinished);
    expectIdentity(attributes);
  }
}

const settings = { seed: 20_260_302, numRuns: 1500 };
const someRequests = fc.array(aRequest, { minLength: 1, maxLength: 4 });

test('live requests, running at the same time, match the oracle', () => {
  const clock = fakeClock();
  const property = fc.property(someRequests, (requests) => {
    const { tracer, records } = setUp();
    const steps = requests.flatMap((request, id) => stepsOf(request, id, tracer, clock));
    for (const { ms, run } of steps.sort((a, b) => a.ms - b.ms)) {
      clock.now = 1000.25 + ms;
      run();
    }
    expectOracle(records, requests);
  });
  fc.assert(property, settings);
});

test('requests with given times, interleaved at random, match the oracle', () => {
  const property = fc.property(someRequests, fc.infiniteStream(fc.nat()), (requests, picks) => {
    const { tracer, records } = setUp();
    let queues = requests.map((request, id) => stepsOf(request, id, tracer));
    while (queues.length > 0) {
      queues[picks.next().value % queues.length].shift().run();
      queues = queues.filter((queue) => queue.length > 0);
    }
    expectOracle(records, requests);
  });
  fc.assert(property, settings);
});

test('a request too long to hold whole is the sum of its parts', () => {
  const parts = fc.sample(aRequest, { ...settings, numRuns: 8000 }).map(({ spans }) => ({
    duration: 130,
    spans: spans.map((span) => Object.assign(span, { to: span.to ?? 125 })),
  }));
  const expected = {};
  const spans = parts.flatMap((part, index) => {
    const { aggregates } = bruteForce(part.spans, part.duration);
    for (const key in aggregates) expected[key] = (expected[key] ?? 0) + aggregates[key];
    for (const span of part.spans) {
      span.from += index * 130;
      span.to += index * 130;
    }
    return part.spans;
  });
  expect(spans.length).toBeGreaterThan(50_000);

  const { tracer, records } = setUp();
  for (const { run } of stepsOf({ offset: 0, duration: 130 * parts.length, spans }, 0, tracer))
    run();
  // A part leaves out `_detailed` where it would repeat its totals, so those do not add up.
  for (const key of Object.keys(expected).filter((name) => !name.includes('_detailed'))) {
    expect(records[0].attributes[key], key).toBeCloseTo(expected[key], 5);
  }
  expectIdentity(records[0].attributes);
});
