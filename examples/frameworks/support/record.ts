import { expect } from 'vitest';

export interface Line {
  type: string;
  timestamp: string;
  traceId: string;
  severityText: string;
  attributes: Record<string, unknown>;
}

const microseconds = (seconds: unknown) => Math.round(Number(seconds) * 1e6);

/** Every line that a test reads comes through here, so each must satisfy the identity. */
export function parseRecord(line: string): Line {
  const record: Line = JSON.parse(line);
  const { attributes } = record;
  const charged = Object.keys(attributes)
    .filter((key) => key.endsWith('.total.duration') && !key.endsWith('_detailed.total.duration'))
    .reduce((sum, key) => sum + microseconds(attributes[key]), 0);
  const request = microseconds(attributes['http.server.request.duration']);

  expect(record.type).toBe('request.end');
  expect(attributes['code.duration']).toBeGreaterThanOrEqual(0);
  expect(microseconds(attributes['code.duration']), line).toBe(request - charged);
  return record;
}

/** Whether some request began before another had ended. */
export function anyOverlap(records: Line[]): boolean {
  const spans = records.map(({ timestamp, attributes }) => {
    const end = Date.parse(timestamp);
    return { start: end - Number(attributes['http.server.request.duration']) * 1000, end };
  });
  // Timestamps are cut to the millisecond, so less than two proves nothing.
  const overlap = (a, b) => Math.min(a.end, b.end) - Math.max(a.start, b.start) > 2;
  return spans.some((a) => spans.some((b) => a !== b && overlap(a, b)));
}
