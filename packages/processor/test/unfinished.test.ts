import { SpanKind } from '@opentelemetry/api';
import { expect, onTestFinished, test, vi } from 'vitest';
import { GET, setUp, sql } from './support/harness';

function setUpOpen(options) {
  const { open, processor, records } = setUp(options);
  onTestFinished(() => processor.shutdown());
  const begin = (path) => open(undefined, { ...GET, 'url.path': path }, { kind: SpanKind.SERVER });
  return { open, begin, processor, records };
}

test('a quiet request is told of once, by the rules of any record, and then ends', async () => {
  const { open, begin, records } = setUpOpen({
    stuckSeconds: 0.02,
    sampling: { rate: 0, never: '/poll' },
    attributes: { region: 'eu', password: 'hunter2' },
  });
  begin('/poll');
  const root = begin('/orders');
  open(root, sql('SELECT * FROM orders WHERE id = 7'));
  await vi.waitFor(() => expect(records).toHaveLength(1), 30_000);
  begin('/later');
  await vi.waitFor(() => expect(records).toHaveLength(2), 30_000);

  expect(records.map(({ attributes }) => attributes['url.path'])).toEqual(['/orders', '/later']);
  expect(records[0]).toMatchObject({ eventName: 'request.stuck', severityText: 'WARN' });
  expect(records[0].spanContext.spanId).toBe(root.spanContext().spanId);
  expect(records[0].attributes).toEqual({
    ...GET,
    'url.path': '/orders',
    'request.id': root.spanContext().spanId,
    'request.elapsed': expect.any(Number),
    'request.slowest.summary': 'SELECT orders',
    'request.slowest.type': 'db',
    'request.slowest.fingerprint': expect.any(String),
    'request.slowest.duration': expect.any(Number),
    region: 'eu',
    password: 'REDACTED',
  });
});

test.each([
  [{}, []],
  [{ endAtExit: true }, ['aborted']],
])('with %o, a shutdown leaves %o, and no listener', async (options, outcomes) => {
  const listeners = process.listenerCount('exit');
  const { begin, processor, records } = setUpOpen(options);
  begin('/open');
  await processor.shutdown();
  expect(records.map(({ attributes }) => attributes['request.outcome'])).toEqual(outcomes);
  expect(process.listenerCount('exit')).toBe(listeners);
});

test('a time that is no time is refused', () => {
  expect(() => setUp({ stuckSeconds: -1 })).toThrow(/stuckSeconds.*0 or more/);
});
