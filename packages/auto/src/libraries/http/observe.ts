// Watches one request, response or stream without adding listeners, which Node and apps count:
// a `response` listener stops Node from draining a body, and an `error` listener hides a crash.
import type { EventEmitter } from 'node:events';
import { type Context, createContextKey } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import { lookAlike } from '../../instrument/look-alike.js';

/** The key that `@opentelemetry/core` uses. Under it, nothing is traced. */
export const SUPPRESS_TRACING: symbol = createContextKey(
  'OpenTelemetry SDK Context Key SUPPRESS_TRACING',
);

export type Observer = (event: unknown, value: unknown) => void;

/** Runs the emitter's listeners in `context`. `observer` sees each event first, and must not throw. */
export function observe(
  kit: Kit,
  emitter: EventEmitter,
  context: Context,
  observer?: Observer,
): void {
  intercept(emitter, 'emit', (original) => {
    return function emit(this: EventEmitter, event: string, ...values: unknown[]) {
      observer?.(event, values[0]);
      return this.listenerCount(event) === 0 || kit.context.active() === context
        ? original.call(this, event, ...values)
        : kit.context.with(context, original, this, event, ...values);
    };
  });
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
  function inherited(this: unknown, ...args: unknown[]): unknown {
    return Object.getPrototypeOf(owner)[method].apply(this, args);
  }
  const current = Reflect.get(owner, method);
  const wrapper = replace(Object.hasOwn(owner, method) ? current : inherited);
  // To disguise each request's `emit` anew took about a tenth of a small Express app's CPU.
  const isAlike = wrapper.name === current.name && wrapper.length === current.length;
  override(owner, method, isAlike ? wrapper : lookAlike(current, wrapper));
}

/** Gives one object a method of its own, which is not among its keys. */
export function override(owner: object, method: string, value: AnyFunction): void {
  Reflect.defineProperty(owner, method, { value, writable: true, configurable: true });
}

/** Calls `onEnd` when the last of a stream's data has arrived, whether or not the app reads it. */
export function onLastChunk(stream: object, onEnd: () => void): void {
  intercept(stream, 'push', (original) => {
    return function push(this: unknown, chunk: unknown, encoding: unknown) {
      if (chunk === null) onEnd();
      return original.call(this, chunk, encoding);
    };
  });
}
