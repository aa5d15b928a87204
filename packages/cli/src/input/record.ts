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
  const fields = isOurs(line) ? line : nestedFields(line);
  if (!fields) return undefined;
  const { timestamp, traceId, spanId, severityNumber, attributes, resource } = fields;
  return {
    // winston may put a format of its own in `timestamp`; pino has `time`.
    time: parseTimestamp(timestamp) ?? parseTimestamp(line.time),
    traceId,
    spanId,
    severityNumber,
    ...(isObject(attributes)
      ? { attributes, resource: isObject(resource) ? resource : {} }
      : spreadFields(fields)),
  };
}

function isOurs(value: unknown): value is Attributes & { type: typeof EVENT } {
  return isObject(value) && value.type === EVENT;
}

/** pino's `nestedKey` and winston's `metadata` format leave only the message at the top. */
function nestedFields(line: Attributes): Attributes | undefined {
  const message = line.msg ?? line.message;
  return typeof message === 'string' && message.startsWith(EVENT)
    ? Object.values(line).find(isOurs)
    : undefined;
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
