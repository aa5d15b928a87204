import type { LogRecord } from '../base/sdk-types.js';
import { toJson } from '../format/json.js';
import { jsonLine } from '../format/json-line.js';

/**
 * What a logger is given with each message: the record's JSON line, less its body.
 *
 * @example
 * const info = (fields: LogFields) => console.log(fields.attributes['code.duration']);
 */
export interface LogFields {
  timestamp: string;
  traceId?: string;
  spanId?: string;
  type?: string;
  severityText?: string;
  severityNumber?: number;
  attributes: Record<string, unknown>;
  resource: Record<string, unknown>;
}

/** Read back from the line, so the two cannot differ, and the logger is free to change its copy. */
export function fieldsOf(record: LogRecord, resourceJson: string): LogFields {
  const { body: _body, ...fields } = JSON.parse(jsonLine(record, resourceJson));
  return fields;
}

export function messageOf({ body, eventName }: LogRecord): string {
  if (body === undefined) return eventName ?? '';
  return typeof body === 'string' ? body : toJson(body);
}
