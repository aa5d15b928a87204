import { types } from 'node:util';
import type { Attributes } from '../sdk-types.js';
import { printable } from './printable.js';

const MAX_DEPTH = 32;
const LONE_SURROGATE = /\p{Surrogate}/gu;

// Signs that plain `JSON.stringify` may have got something wrong: NaN turned to null, bytes turned
// to a nested object, a lone surrogate, an unprintable character. A false alarm only costs time.
const SUSPECT = /null|[:,[]\{|\\ud|[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;

/** One line of JSON for any value. */
export function toJson(value: unknown): string {
  return printable(JSON.stringify(toJsonValue(value)) ?? 'null');
}

/** The same as `toJson`, and much faster, for what the SDK allows in attributes. */
export function attributesToJson(attributes: Attributes): string {
  try {
    const json = JSON.stringify(attributes);
    if (!SUSPECT.test(json)) return json;
  } catch {
    // A cycle, a BigInt or a throwing getter, put there after the SDK's checks.
  }
  return toJson(attributes);
}

/** A copy that JSON can hold without loss. Whatever cannot be read costs only that value. */
export function toJsonValue(value: unknown, ancestors: readonly object[] = []): unknown {
  switch (typeof value) {
    case 'string':
      return wellFormed(value);
    case 'number':
      return Number.isFinite(value) ? value : String(value);
    case 'bigint':
    case 'symbol':
      return String(value);
    case 'function':
      return '[Function]';
    case 'object':
      if (value === null) return null;
      if (ancestors.includes(value)) return '[Circular]';
      if (ancestors.length >= MAX_DEPTH) return '[Too deep]';
      return attempt(() => copyObject(value, [...ancestors, value]));
    default:
      return value;
  }
}

function copyObject(object: object, ancestors: readonly object[]): unknown {
  const copy = (value: unknown): unknown => toJsonValue(value, ancestors);
  if (types.isUint8Array(object)) return Buffer.from(object).toString('base64');
  if ('toJSON' in object && typeof object.toJSON === 'function') return copy(object.toJSON());
  if (Array.isArray(object) || types.isSet(object)) return Array.from(object, copy);
  if (types.isMap(object)) return copy(Object.fromEntries(object));

  const keys = Object.keys(object);
  if (types.isNativeError(object)) keys.unshift('name', 'message', 'stack', 'cause');
  return Object.fromEntries(
    keys.map((key) => [wellFormed(key), attempt(() => copy(Reflect.get(object, key)))]),
  );
}

function attempt(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return '[Unreadable]';
  }
}

// JSON can spell a lone surrogate, but UTF-8 cannot, so strict parsers refuse the line.
function wellFormed(text: string): string {
  return text.replace(LONE_SURROGATE, '\ufffd');
}
