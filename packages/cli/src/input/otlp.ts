// OTLP JSON, as the Collector's file exporter writes it: batches of log records with typed values.
import { isRecord } from '../../../common/objects.js';
import { type Attributes, EVENTS, STUCK_EVENT } from '../base/spec.js';
import { parseTimestamp } from '../base/time.js';
import { lengthOf, type RequestRecord } from './record.js';
import { OUR_MESSAGE } from './signs.js';

export interface OtlpLog {
  time: number | undefined;
  /** Set if the log is itself a record. */
  record: RequestRecord | undefined;
  /** Its body and attributes. A Collector that reads a file puts each line there. */
  payload: Attributes;
}

export function isBatch(value: Attributes): boolean {
  return Array.isArray(value.resourceLogs);
}

export function logsInBatch(batch: Attributes): OtlpLog[] {
  return objects(batch.resourceLogs).flatMap(({ resource, scopeLogs }) => {
    const shared = isRecord(resource) ? toAttributes(resource.attributes) : {};
    return objects(scopeLogs)
      .flatMap(({ logRecords }) => objects(logRecords))
      .map((log) => toLog(log, shared));
  });
}

function toLog(log: Attributes, resource: Attributes): OtlpLog {
  const { traceId, spanId, severityNumber } = log;
  const [body, attributes] = [toValue(log.body), toAttributes(log.attributes)];
  const time = parseTimestamp(log.timeUnixNano) ?? parseTimestamp(log.observedTimeUnixNano);
  const event = log.eventName || (typeof body === 'string' && OUR_MESSAGE.exec(body)?.[0]);
  const isStuck = event === STUCK_EVENT;
  const record = { time, traceId, spanId, severityNumber, attributes, resource, isStuck };
  // Older Collectors drop the event name. Any message may begin like ours, so ask for a duration.
  const isRecord = EVENTS.includes(event) && (log.eventName || lengthOf(record) !== undefined);
  return { time, record: isRecord ? record : undefined, payload: { body, attributes } };
}

function objects(list: unknown): Attributes[] {
  return Array.isArray(list) ? list.filter(isRecord) : [];
}

function toAttributes(pairs: unknown): Attributes {
  return Object.fromEntries(objects(pairs).map(({ key, value }) => [key, toValue(value)]));
}

function toValue(value: unknown): unknown {
  if (!isRecord(value)) return null;
  if (isRecord(value.arrayValue)) return objects(value.arrayValue.values).map(toValue);
  if (isRecord(value.kvlistValue)) return toAttributes(value.kvlistValue.values);
  // OTLP writes 64-bit integers as strings. One too large for a number stays a string.
  if (value.intValue != null && Number.isSafeInteger(Number(value.intValue)))
    return Number(value.intValue);
  return Object.values(value)[0] ?? null;
}
