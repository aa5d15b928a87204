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
  const own = Object.getOwnPropertyDescriptor(owner, method);
  const replacement = lookAlike(original, replace(own ? original : inherited(owner, method)));

  const {
    set,
    enumerable = isListed(owner, method),
    configurable = true,
    writable = true,
  } = own ?? {};
  const put = (value: unknown): unknown =>
    set
      ? set.call(owner, value)
      : Object.defineProperty(owner, method, { value, enumerable, configurable, writable });
  put(replacement);
  return () => (own ? put(original) : Reflect.deleteProperty(owner, method));
}

/** Whoever replaces the inherited method later must not be passed over. */
function inherited(owner: object, method: PropertyKey): AnyFunction {
  return function (...args) {
    return Object.getPrototypeOf(owner)[method].apply(this, args);
  };
}

/** Mixins and `promisifyAll` list a class's inherited methods, but an instance's keys are its data. */
function isListed(owner: object, method: PropertyKey): boolean {
  if (!Object.hasOwn(owner, 'constructor')) return false;
  for (const key in owner) if (key === method) return true;
  return false;
}

/**
 * Shadows a method on one object, for one call, out of sight of code that lists its keys. A function
 * literal that is assigned to a property would also keep its request alive: see `with-span.ts`.
 */
export function shadow(owner: object, method: string, value: AnyFunction): void {
  const enumerable = Object.prototype.propertyIsEnumerable.call(owner, method);
  Reflect.defineProperty(owner, method, { value, enumerable, configurable: true, writable: true });
}

/**
 * Wraps a method of one object. An inherited original is looked up at each call, since Express gives
 * a request and its response new prototypes.
 */
export function intercept(
  owner: object,
  method: string,
  replace: (original: AnyFunction) => AnyFunction,
): void {
  const current = Reflect.get(owner, method);
  const wrapper = replace(Object.hasOwn(owner, method) ? current : inherited(owner, method));
  // To disguise each request's `emit` anew took about a tenth of a small Express app's CPU.
  const isAlike = wrapper.name === current.name && wrapper.length === current.length;
  shadow(owner, method, isAlike ? wrapper : lookAlike(current, wrapper));
}
