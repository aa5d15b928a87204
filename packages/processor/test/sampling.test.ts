import { requestEnd } from '@request-end/processor';
import { expect, test } from 'vitest';
import { GET, setUp } from './support/harness';

const sampling = {
  rate: 0,
  slowerThanSeconds: 1,
  never: ['/health', /^\/static\//g],
  always: /^\/pay/g,
  keep: (attributes) => attributes.vip === true,
};

test.each([
  [1, { 'http.route': '/health', 'http.response.status_code': 500 }, undefined],
  [2000, { 'url.path': '/static/a.css' }, undefined],
  [2000, { 'http.response.status_code': 500 }, 'error'],
  [2000, { vip: true }, 'slow'],
  [1, { vip: true, 'http.route': '/pay' }, 'keep'],
  [1, { 'url.path': '/pay/1' }, 'always'],
  [1, { 'http.response.status_code': 404 }, undefined],
])('a request of %i ms with %j is kept for: %s', (ms, given, reason) => {
  const { timed, records } = setUp({ sampling });
  // Three times, because a RegExp with the g flag remembers where it stopped.
  for (const _ of [1, 2, 3]) timed(ms, undefined, { ...GET, ...given });
  expect(records.map(({ attributes }) => attributes['request.sample_reason'])).toEqual(
    reason ? [reason, reason, reason] : [],
  );
  for (const { attributes } of records)
    expect(attributes).not.toHaveProperty(['request.sample_weight']);
});

test('a noted error keeps its request', async () => {
  const attributes = await setUp({ sampling }).live(() => requestEnd.error('handled'));
  expect(attributes['request.sample_reason']).toBe('error');
});

test('services keep the same traces, at the rate, with a weight', () => {
  const keptAt = (rate) => {
    let count = 0;
    const idGenerator = {
      generateTraceId: () => (++count).toString(16).padStart(32, '0'),
      generateSpanId: () => 'a'.repeat(16),
    };
    const { timed, records } = setUp({ sampling: { rate } }, { idGenerator });
    for (let i = 0; i < 4000; i++) timed(1);
    expect(records[0].attributes).toMatchObject({
      'request.sample_reason': 'rate',
      'request.sample_weight': 1 / rate,
    });
    return records.map((record) => Number.parseInt(record.spanContext.traceId, 16));
  };
  const [quarter, tenth] = [keptAt(0.25), keptAt(0.1)];
  expect(Math.abs(quarter.length - 1000)).toBeLessThan(80);
  expect(quarter).toEqual(expect.arrayContaining(tenth));
  // Services on different releases must agree too.
  expect(tenth.slice(0, 5)).toMatchInlineSnapshot(`
    [
      12,
      22,
      38,
      48,
      57,
    ]
  `);
});

test('without sampling, a record does not mention it', () => {
  expect(Object.keys(setUp().timed(1)).filter((key) => key.includes('sample'))).toEqual([]);
});
