// Replays spans recorded from real apps. recordings/README.md gives the format.
import { readdirSync, readFileSync } from 'node:fs';
import { context, ROOT_CONTEXT, SpanKind, trace } from '@opentelemetry/api';
import { AlwaysOnSampler } from '@opentelemetry/sdk-trace-base';
import { expect, test } from 'vitest';
import { aggregatesOf, captureFaults, expectIdentity, fakeClock, setUp } from './support/harness';

const folder = new URL('recordings/', import.meta.url);
const files = readdirSync(folder).filter((name) => name.endsWith('.json'));

function replay({ spans, order }) {
  const clock = fakeClock();
  let next = spans[0];
  const idGenerator = { generateTraceId: () => next.traceId, generateSpanId: () => next.spanId };
  const { provider, records } = setUp({}, { idGenerator, sampler: new AlwaysOnSampler() });
  const started = new Map();
  const contextOf = (span) => (span ? trace.setSpan(ROOT_CONTEXT, span) : ROOT_CONTEXT);

  function start(data) {
    next = data;
    const { traceId, parentSpanId: spanId } = data;
    const remote =
      spanId && trace.wrapSpanContext({ traceId, spanId, traceFlags: 1, isRemote: true });
    const parent = (!data.parentIsRemote && started.get(spanId)) || remote;
    const options = { kind: SpanKind[data.kind], attributes: data.startAttributes };
    const span = context.with(contextOf(started.get(data.activeSpanId)), () =>
      provider.getTracer(data.scope).startSpan(data.startName, options, contextOf(parent)),
    );
    if (data.kind === 'CLIENT') span.setAttributes(data.attributes ?? {});
    started.set(data.spanId, span);
  }

  function end(data) {
    const span = started.get(data.spanId);
    span.setAttributes(data.attributes ?? {}).updateName(data.name ?? data.startName);
    if (data.status) span.setStatus(data.status);
    for (const event of data.events ?? []) span.addEvent(event.name, event.attributes);
    span.end();
  }

  for (const [step, spanId] of order) {
    const data = spans.find((span) => span.spanId === spanId);
    clock.now = data.mono[step === 'start' ? 0 : 1];
    (step === 'start' ? start : end)(data);
  }
  return records;
}

test.each(files)('%s', (file) => {
  const recording = JSON.parse(readFileSync(new URL(file, folder), 'utf8'));
  const faults = captureFaults();
  const records = replay(recording);

  expect(records.map((record) => [record.spanContext.spanId, record.severityText])).toEqual(
    recording.expected.map(({ spanId, severityText }) => [spanId, severityText]),
  );
  recording.expected.forEach((expected, index) => {
    const { attributes, body } = records[index];
    const close = Object.entries(expected.attributes).map(([key, value]) => [
      key,
      key.includes('duration') ? expect.closeTo(value, 5) : value,
    ]);
    expect(attributes).toMatchObject(Object.fromEntries(close));
    expect(Object.keys(aggregatesOf(attributes)).sort()).toEqual(
      Object.keys(aggregatesOf(expected.attributes)).sort(),
    );
    for (const key of ['http.route', 'request.unfinished_calls', 'exception.message']) {
      expect(attributes[key], key).toBe(expected.attributes[key]);
    }
    expectIdentity(attributes);
    expect(JSON.stringify([body, attributes])).not.toContain('fake-');
  });
  expect(faults).toEqual([]);
});
