import { attempt } from './attempt.js';

/** An array is one, and a function is not. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether `value` is an object with named fields, as in JSON. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Array.isArray(value);
}

/** Whether `value` is an object literal, of this realm or another: Jest runs an app in its own. */
export function isPlain(value: unknown): boolean {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Strict proxies throw at any unknown property. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof attempt(() => (value as PromiseLike<unknown> | undefined)?.then) === 'function';
}
