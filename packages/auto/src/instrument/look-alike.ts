// Makes a wrapper pass for the function that it wraps. Libraries and runtimes choose how to call a
// function by its length, by whether it is async, and by marks on it.
import { types } from 'node:util';
import type { AnyFunction } from './kit.js';

// The last three are how OpenTelemetry marks its wrappers. Another SDK would take ours off for its own.
const NOT_COPIED = new Set<PropertyKey>([
  'arguments',
  'caller',
  '__wrapped',
  '__original',
  '__unwrap',
]);

/** `wrapper`, with the kind, name, length and properties of `original`. */
export function lookAlike(original: AnyFunction, wrapper: AnyFunction): AnyFunction {
  if (wrapper === original) return original;
  const alike = ofSameKind(original, wrapper);
  // A method has none. One that the original has is copied next.
  if (Object.hasOwn(alike, 'prototype')) Reflect.set(alike, 'prototype', undefined);
  for (const key of Reflect.ownKeys(original)) {
    const property = Object.getOwnPropertyDescriptor(original, key);
    if (property && !NOT_COPIED.has(key)) Reflect.defineProperty(alike, key, property);
  }
  // A bound async function, or one from another realm, has its `constructor` from here.
  Reflect.setPrototypeOf(alike, Object.getPrototypeOf(original));
  return alike;
}

function ofSameKind(original: AnyFunction, wrapper: AnyFunction): AnyFunction {
  const isAsync = types.isAsyncFunction(original);
  const isGenerator = types.isGeneratorFunction(original);
  if (
    isAsync === types.isAsyncFunction(wrapper) &&
    isGenerator === types.isGeneratorFunction(wrapper)
  ) {
    return wrapper;
  }
  if (isAsync && isGenerator) {
    return async function* (...args) {
      return yield* wrapper.apply(this, args);
    };
  }
  if (isGenerator) {
    return function* (...args) {
      return yield* wrapper.apply(this, args);
    };
  }
  if (!isAsync) {
    return function (...args) {
      return wrapper.apply(this, args);
    };
  }
  return async function (...args) {
    return await wrapper.apply(this, args);
  };
}
