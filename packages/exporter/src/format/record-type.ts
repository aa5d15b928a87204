import type { LogRecord } from '../base/sdk-types.js';

export const REQUEST_END = 'request.end';

/** The record's event name. Older logs SDKs drop it, so ours are also known by their content. */
export function typeOf(record: LogRecord): string | undefined {
  if (record.eventName) return record.eventName;
  const isOurs = hasRequestEndBody(record) && 'code.duration' in record.attributes;
  return isOurs ? REQUEST_END : undefined;
}

export function hasRequestEndBody({ body }: LogRecord): boolean {
  return typeof body === 'string' && (body === REQUEST_END || body.startsWith(`${REQUEST_END} `));
}
