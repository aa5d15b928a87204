// OTLP JSON, as the Collector's file exporter writes it: one batch of log records a line.
import { type Attributes, durationOf, EVENT } from '../spec.js';
import { parseTimestamp } from '../time.js';
import { isObject, type RequestRecord } from './record.js';

export function recordsInBatch(batch: Attributes): RequestRecord[] {
  return objects(batch.resourceLogs).flatMap(({ resource, scopeLogs }) => {
    const shared = isObject(resource) ? toAttributes(resource.attributes) : {};
    return objects(scopeLogs)
      .flatMap(({ logRecords }) => objects(logRecords))
      .flatMap((log) => toRecord(log, shared) ?? []);
  });
}

function toRecord(log: Attributes, resource: Attributes): RequestRecord | undefined {
  const attributes = toAttributes(log.attributes);
  // Older Collectors drop the event name. Any message may begin like ours, so ask for a duration.
  const looksLikeOurs =
    String(toValue(log.body)).startsWith(EVENT) && durationOf(attributes) !== undefined;
  if (log.eventName !== EVENT && !looksLikeOurs) return undefined;
  return {
    time: parseTimestamp(log.timeUnixNano) ?? parseTimestamp(log.observedTimeUnixNano),
    traceId: log.traceId,
    spanId: log.spanId,
    severityNumber: log.severityNumber,
    attributes,
    resource,
  };
}

function objects(list: unknown): Attributes[] {
  return Array.isArray(list) ? list.filter(isObject) : [];
}

function toAttributes(pairs: unknown): Attributes {
  return Object.fromEntries(objects(pairs).map(({ key, value }) => [key, toValue(value)]));
}

function toValue(value: unknown): unknown {
  if (!isObject(value)) return null;
  if (isObject(value.arrayValue)) return objects(value.arrayValue.values).map(toValue);
  if (isObject(value.kvlistValue)) return toAttributes(value.kvlistValue.values);
  // OTLP writes 64-bit integers as strings. One too large for a number stays a string.
  if (value.intValue != null && Number.isSafeInteger(Number(value.intValue)))
    return Number(value.intValue);
  return Object.values(value)[0] ?? null;
}
