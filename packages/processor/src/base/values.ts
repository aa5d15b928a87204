// Turns values as people pass them into attributes, without changing or keeping the originals.
import { attempt } from '../../../common/attempt.js';
import { isObject } from '../../../common/objects.js';
import { cut, shorten } from '../../../common/text.js';

const MAX_DEPTH = 6;
export const MAX_ARRAY_LENGTH = 100;
const MAX_STRING_LENGTH = 4096;
const MAX_KEY_LENGTH = 200;
/** Shared references can make a small object unfold into billions of values. */
const MAX_VALUES = 2000;

/** Nested objects become dotted keys. An empty `key` stands for an object of fields. */
export function flatten(key: string, value: unknown): [string, unknown][] {
  const fields: [string, unknown][] = [];
  const add = (path: string, copy: unknown): void => {
    if (copy instanceof Map) for (const [name, item] of copy) add(`${path}.${name}`, item);
    else if (copy !== undefined) fields.push([toKey(path), toJson(copy)]);
  };
  add(key, new Copier().copy(value));
  return fields.filter(([name]) => name !== '');
}

/** One item of a list. */
export function toItem(value: unknown): unknown {
  return toJson(new Copier().copy(value));
}

/** Empty parts go. A bare `__proto__` is renamed, because the SDK would assign it to an object. */
export function toKey(path: string): string {
  const key = cut(path, MAX_KEY_LENGTH).split('.').filter(Boolean).join('.');
  return key === '__proto__' ? '_proto_' : key;
}

export function bounded(text: string): string {
  return shorten(text, MAX_STRING_LENGTH);
}

/** `instanceof`, for a value of any realm: Jest gives each test file its own built-in classes. */
export function isA<T>(value: unknown, type: { name: string; prototype: T }): value is T {
  const tag = Object.prototype.toString.call(value);
  return tag === `[object ${type.name}]` || value instanceof (type as unknown as typeof Object);
}

function toJson(copy: unknown): unknown {
  if (Array.isArray(copy)) return copy.map(toJson);
  if (!(copy instanceof Map)) return copy;
  return Object.fromEntries([...copy].map(([name, item]) => [name, toJson(item)]));
}

/** Makes a bounded copy out of scalars, arrays and Maps. What has no value copies as undefined. */
class Copier {
  readonly #path: object[] = [];
  #valuesLeft = MAX_VALUES;

  copy(value: unknown): unknown {
    this.#valuesLeft--;
    if (typeof value === 'string') return bounded(value);
    if (typeof value === 'boolean') return value;
    if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
    if (typeof value === 'bigint') return bounded(String(value));
    if (!isObject(value)) return undefined;
    if (this.#path.includes(value)) return '[Circular]';
    if (this.#path.length >= MAX_DEPTH) return '[Too deep]';
    this.#path.push(value);
    const made = attempt(() => ({ copy: this.#object(value) }));
    this.#path.pop();
    return made ? made.copy : '[Unreadable]';
  }

  #object(value: object): unknown {
    if (isA(value, Date)) return value.toJSON() ?? 'Invalid Date';
    if (isA(value, RegExp)) return bounded(String(value));
    if (ArrayBuffer.isView(value) || isA(value, ArrayBuffer)) return `[${value.byteLength} bytes]`;
    if (Array.isArray(value) || isA(value, Set)) return this.#list(value);
    if (isA(value, Map)) return this.#fields(value.keys(), (key) => value.get(key));
    const fields = value as Record<string, unknown>;
    if (isA(value, Error)) return this.#fields(['name', 'message', 'code'], (key) => fields[key]);
    const json: unknown = typeof fields.toJSON === 'function' ? fields.toJSON() : value;
    if (json !== value) return this.copy(json);
    return this.#fields(Object.keys(value), (key) => fields[key]);
  }

  #list(items: Iterable<unknown>): unknown[] {
    const copies: unknown[] = [];
    let room = MAX_ARRAY_LENGTH;
    for (const item of items) {
      if (room-- === 0 || this.#valuesLeft <= 0) break;
      const copy = this.copy(item);
      if (copy !== undefined) copies.push(copy);
    }
    return copies;
  }

  #fields<K>(keys: Iterable<K>, read: (key: K) => unknown): Map<string, unknown> {
    const copies = new Map<string, unknown>();
    for (const key of keys) {
      if (this.#valuesLeft <= 0) break;
      const item = attempt(() => ({ value: read(key) }));
      copies.set(String(key), item ? this.copy(item.value) : '[Unreadable]');
    }
    return copies;
  }
}
