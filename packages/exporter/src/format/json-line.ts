import type { LogRecord } from '../base/sdk-types.js';
import { toJson } from './json.js';
import { isOurs, typeOf } from './record-type.js';
import { dateOf } from './timestamp.js';

/** The record as a line of JSON. */
export function jsonLine(record: LogRecord, resourceJson: string, platformJson = ''): string {
  const { spanContext, severityText, severityNumber, body, attributes } = record;
  const head = toJson({
    timestamp: `${dateOf(record).toISOString().slice(0, -1)}+00:00`,
    traceId: spanContext?.traceId,
    spanId: spanContext?.spanId,
    type: typeOf(record),
    severityText,
    severityNumber: Number.isInteger(severityNumber) ? severityNumber : undefined,
    // The body of a request's record only repeats its attributes.
    body: isOurs(record) ? undefined : body,
  });
  const rest = `"attributes":${toJson(attributes)},"resource":${resourceJson}${platformJson}`;
  return `${head.slice(0, -1)},${rest}}\n`;
}
