// Watches one request, response or stream without adding listeners, which Node and apps count:
// a `response` listener stops Node from draining a body, and an `error` listener hides a crash.

import type { EventEmitter } from 'node:events';
import { type Context, createContextKey } from '@opentelemetry/api';
import type { Kit } from '../../instrument/kit.js';
import { intercept } from '../../instrument/replace-method.js';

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

/** Calls `onEnd` when the last of a stream's data has arrived, whether or not the app reads it. */
export function onLastChunk(stream: object, onEnd: () => void): void {
  intercept(stream, 'push', (original) => {
    return function push(this: unknown, chunk: unknown, encoding: unknown) {
      if (chunk === null) onEnd();
      return original.call(this, chunk, encoding);
    };
  });
}
