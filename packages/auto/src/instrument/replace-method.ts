import type { AnyFunction } from './kit.js';
import { lookAlike } from './look-alike.js';

/** Puts a look-alike in a method's place, and returns the function that puts the method back. */
export function replaceMethod(
  owner: object,
  method: PropertyKey,
  replace: (original: AnyFunction) => AnyFunction,
): () => void {
  const original = (owner as Record<PropertyKey, AnyFunction | undefined> | undefined)?.[method];
  if (typeof original !== 'function') throw new TypeError(`${String(method)} is not a function`);
  const replacement = lookAlike(original, replace(original));

  const own = Object.getOwnPropertyDescriptor(owner, method);
  const { set, enumerable = false, configurable = true, writable = true } = own ?? {};
  const put = (value: unknown): unknown =>
    set
      ? set.call(owner, value)
      : Object.defineProperty(owner, method, { value, enumerable, configurable, writable });
  put(replacement);
  return () => (own ? put(original) : Reflect.deleteProperty(owner, method));
}

/** Shadows a method on one object, for one call, out of sight of code that lists its keys. */
export function shadow(owner: object, method: string, value: AnyFunction): void {
  const enumerable = Object.prototype.propertyIsEnumerable.call(owner, method);
  Reflect.defineProperty(owner, method, { value, enumerable, configurable: true, writable: true });
}
