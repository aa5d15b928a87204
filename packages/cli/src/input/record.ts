// Whether one JSON object is a record, in our exporter's form or as a logger or a store rearranged it.
import { isRecord } from '../../../common/objects.js';
import {
  type Attributes,
  durationOf,
  ELAPSED,
  EVENT,
  EVENTS,
  HTTP_DURATION,
  JOB_DURATION,
  STUCK_EVENT,
  toAmount,
} from '../base/spec.js';
import { parseTimestamp } from '../base/time.js';
import { parseJson } from './json.js';
import { OUR_MESSAGE } from './signs.js';

export interface RequestRecord {
  /** Milliseconds since 1970. */
  time: number | undefined;
  traceId: unknown;
  spanId: unknown;
  severityNumber: unknown;
  attributes: Attributes;
  resource: Attributes;
  /** True for a `request.stuck` line, which is no request. */
  isStuck: boolean;
}

/** A request's duration, or how long a stuck one had run. Without it a record is of no use. */
export function lengthOf({ attributes, isStuck }: RequestRecord): number | undefined {
  return isStuck ? toAmount(attributes[ELAPSED]) : durationOf(attributes);
}

/** Returns the record if the object has the form that the spec gives. */
export function wholeRecord(object: Attributes): RequestRecord | undefined {
  const { type, timestamp, traceId, spanId, severityNumber, attributes, resource } = object;
  const isStuck = type === STUCK_EVENT;
  if (!isRecord(attributes)) return undefined;
  if (isStuck ? !(ELAPSED in attributes) : type !== EVENT || !hasDurationKey(attributes))
    return undefined;
  return {
    time: parseTimestamp(timestamp),
    traceId,
    spanId,
    severityNumber,
    attributes,
    resource: isRecord(resource) ? resourceFields(resource) : {},
    isStuck,
  };
}

/**
 * Returns the record if the object names the event, whatever became of its keys: `attributes` may be
 * renamed, spread, nested at each dot, joined to its keys with a dot, or a string of JSON. The
 * attributes are the keys beside the duration, and the resource is the keys beside `service.name`.
 */
export function rearrangedRecord(object: Attributes): RequestRecord | undefined {
  const isTyped = Object.keys(object).some(
    (key) => EVENTS.includes(object[key]) && TYPE_KEY.test(key),
  );
  if (!isTyped && !hasOurMessage(object)) return undefined;

  const fields = flatten(object);
  const keys = Object.keys(fields);
  const ofDuration = prefixOf(keys, HTTP_DURATION) ?? prefixOf(keys, JOB_DURATION);
  const prefix = ofDuration ?? prefixOf(keys, ELAPSED);
  if (prefix === undefined && !isTyped) return undefined;

  const outer = keys.filter((key) => !prefix || !key.startsWith(prefix));
  const resourcePrefix = prefixOf(outer, 'service.name');
  const find = (name: RegExp): unknown => fields[outer.find((key) => name.test(key)) ?? ''];
  return {
    time: parseTimestamp(object.timestamp),
    traceId: object.traceId ?? find(/(^|\.)trace[._ ]?id$/i),
    spanId: object.spanId ?? find(/(^|\.)span[._ ]?id$/i),
    severityNumber: find(/(^|\.)severity_?number$/i),
    attributes: prefix
      ? under(prefix, fields)
      : Object.fromEntries(Object.entries(fields).filter(([key]) => !ENVELOPE.test(key))),
    resource: isRecord(object.resource)
      ? resourceFields(object.resource)
      : resourcePrefix
        ? under(resourcePrefix, fields)
        : { 'service.name': fields['service.name'] ?? find(/^service_?name$/i) },
    isStuck: ofDuration === undefined && prefix !== undefined,
  };
}

/** A number that is the same for one request in any wrapping, and differs between requests. */
export function fingerprint(spanId: unknown, time: number | undefined, duration: number): number {
  const id = spanId ? String(spanId) : String(time);
  // Two multiplicative hashes fill the 53 bits that a number holds.
  let high = (duration * 1e6) | 0;
  let low = high ^ 0x811c9dc5;
  for (let index = 0; index < id.length; index++) {
    high = Math.imul(high ^ (high >>> 15) ^ id.charCodeAt(index), 0x5bd1e995);
    low = Math.imul(low ^ (low >>> 13) ^ id.charCodeAt(index), 0x01000193);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

export function fingerprintOf({ spanId, time, attributes }: RequestRecord): number {
  return fingerprint(spanId, time, durationOf(attributes) ?? 0);
}

const TYPE_KEY = /(^|[.@])(type|event[._]?name)$/i;
const MESSAGE_KEY = /(^|[.@_])(msg|message|body)$/i;

/** What a logger or our exporter writes around attributes that are spread over the line. */
const ENVELOPE =
  /^(@?timestamp|traceId|spanId|type|severity(Text|Number)?|resource(\..*)?|level|time|pid|hostname|msg|message|logging\.googleapis\.com\/.*|dd\.(trace|span)_id)$/;

/** Keys nested deeper than this keep their value as JSON. */
const MAX_KEY_PARTS = 16;

function hasDurationKey(object: Attributes): boolean {
  return HTTP_DURATION in object || JOB_DURATION in object;
}

/** A store that took the record over OTLP may keep only its message, `request.end GET /a 200`. */
function hasOurMessage(object: Attributes): boolean {
  // Our exporter writes the app's other logs in this form, and would have given a record its type.
  if ('body' in object && 'severityText' in object && 'timestamp' in object) return false;
  return Object.entries(object).some(
    ([key, value]) => typeof value === 'string' && OUR_MESSAGE.test(value) && MESSAGE_KEY.test(key),
  );
}

function resourceFields(resource: Attributes): Attributes {
  if ('service.name' in resource) return resource;
  const fields = flatten(resource);
  return under(prefixOf(Object.keys(fields), 'service.name') ?? '', fields);
}

/** Joins nested keys with dots. Beside a duration whose key is whole, values stay as they are. */
function flatten(object: Attributes, prefix = '', depth = 0): Attributes {
  const isWhole = hasDurationKey(object) || ELAPSED in object || depth === MAX_KEY_PARTS;
  const entries = Object.entries(object).flatMap(([key, value]) => {
    const isEncoded = depth === 0 && typeof value === 'string' && value.startsWith('{');
    const inner = isEncoded ? parseJson(value) : value;
    return isRecord(inner) && !isWhole
      ? Object.entries(flatten(inner, `${prefix}${key}.`, depth + 1))
      : [[prefix + key, value]];
  });
  return Object.fromEntries(entries);
}

/** The shortest text that stands before `name` in one of the keys. */
function prefixOf(keys: string[], name: string): string | undefined {
  return keys
    .filter((key) => key.endsWith(name))
    .map((key) => key.slice(0, -name.length))
    .filter((prefix) => /(^|[.@])$/.test(prefix))
    .sort((a, b) => a.length - b.length)[0];
}

function under(prefix: string, fields: Attributes): Attributes {
  const entries = Object.entries(fields).filter(([key]) => key.startsWith(prefix));
  return Object.fromEntries(entries.map(([key, value]) => [key.slice(prefix.length), value]));
}
