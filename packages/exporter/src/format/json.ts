import { types } from 'node:util';
import { attempt } from '../../../common/attempt.js';
import { isObject } from '../../../common/objects.js';
import { printable } from '../../../common/printable.js';

const MAX_DEPTH = 32;
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** One line of JSON for any value. */
export function toJson(value: unknown): string {
  const json = attempt(() => flatJson(value)) ?? JSON.stringify(toJsonValue(value)) ?? 'null';
  // JSON has no raw control characters but DEL.
  const isPrintableAscii = Buffer.byteLength(json) === json.length && !json.includes('\x7f');
  return isPrintableAscii ? json : printable(json);
}

/** Most attributes need no copy, which would add 8% to a live server's CPU (Node 24). */
function flatJson(value: unknown): string | undefined {
  if (!isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  const json = Object.values(value).every(isFlat) ? JSON.stringify(value) : undefined;
  return json?.includes('\\ud') ? undefined : json;
}

function isFlat(value: unknown): boolean {
  return isScalar(value) || (Array.isArray(value) && value.every(isScalar));
}

function isScalar(value: unknown): boolean {
  const type = typeof value;
  return type === 'string' || type === 'boolean' || type === 'undefined' || Number.isFinite(value);
}

/** A copy that JSON can hold without loss. Whatever cannot be read costs only that value. */
function toJsonValue(value: unknown, ancestors: readonly object[] = []): unknown {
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
      return readable(() => copyObject(value, [...ancestors, value]));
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
    keys.map((key) => [wellFormed(key), readable(() => copy(Reflect.get(object, key)))]),
  );
}

function readable(read: () => unknown): unknown {
  return (attempt(() => [read()]) ?? ['[Unreadable]'])[0];
}

// JSON can spell a lone surrogate, but UTF-8 cannot, so strict parsers refuse the line.
function wellFormed(text: string): string {
  return text.replace(LONE_SURROGATE, '\ufffd');
}
