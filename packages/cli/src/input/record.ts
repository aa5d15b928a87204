import { type Attributes, EVENT } from '../spec.js';
import { parseTimestamp } from '../time.js';

export interface RequestRecord {
  /** Milliseconds since 1970. */
  time: number | undefined;
  traceId: unknown;
  spanId: unknown;
  severityNumber: unknown;
  attributes: Attributes;
  resource: Attributes;
}

export function isObject(value: unknown): value is Attributes {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The record in a line as our exporter, pino, winston or a hand-written logger prints it. */
export function recordInLine(line: Attributes): RequestRecord | undefined {
  if (line.type !== EVENT) return undefined;
  return {
    // winston may put a format of its own in `timestamp`; pino has `time`.
    time: parseTimestamp(line.timestamp) ?? parseTimestamp(line.time),
    traceId: line.traceId,
    spanId: line.spanId,
    severityNumber: line.severityNumber,
    ...(isObject(line.attributes)
      ? { attributes: line.attributes, resource: isObject(line.resource) ? line.resource : {} }
      : spreadFields(line)),
  };
}

const ENVELOPE = new Set([
  ...['timestamp', 'traceId', 'spanId', 'type', 'severityText', 'severityNumber', 'resource'],
  ...['level', 'time', 'pid', 'hostname', 'msg', 'message'],
]);

function spreadFields(line: Attributes): Pick<RequestRecord, 'attributes' | 'resource'> {
  return {
    attributes: Object.fromEntries(Object.entries(line).filter(([key]) => !ENVELOPE.has(key))),
    resource: isObject(line.resource) ? line.resource : { 'service.name': line['service.name'] },
  };
}
