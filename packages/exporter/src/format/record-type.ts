import type { LogRecord } from '../base/sdk-types.js';

export const REQUEST_END = 'request.end';

/** Our events, each with an attribute that it always has. */
const MARKS = new Map([
  [REQUEST_END, 'code.duration'],
  ['request.stuck', 'request.elapsed'],
]);

/** The record's event name. Older logs SDKs drop it, so ours are also known by their content. */
export function typeOf(record: LogRecord): string | undefined {
  if (record.eventName) return record.eventName;
  const type = typeInBody(record);
  return type && (MARKS.get(type) as string) in record.attributes ? type : undefined;
}

/** Whether it is a request's record, from our processor. */
export function isOurs(record: LogRecord): boolean {
  return MARKS.has(typeOf(record) ?? '');
}

/** The event of ours whose name the body starts with. */
export function typeInBody({ body }: LogRecord): string | undefined {
  const [word = ''] = typeof body === 'string' ? body.split(' ', 1) : [];
  return MARKS.has(word) ? word : undefined;
}
