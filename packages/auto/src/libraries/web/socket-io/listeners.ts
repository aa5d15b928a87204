// Keeps an incoming socket.io event open while its listeners run.
import { types } from 'node:util';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import { lookAlike } from '../../../instrument/look-alike.js';
import { watchResult } from '../../../instrument/settled.js';
import { IncomingEvent } from './event.js';

/** Node's `once` stores such a wrapper. `off` and `listeners` look through it to `listener`. */
type Wrapper = AnyFunction & { listener?: AnyFunction };

/** The wrapper of `once` asks to be removed, but the emitter holds ours in its place. */
const standIns = new WeakMap<object, Wrapper>();

export function watchListeners(prototype: object, kit: Kit): void {
  // `once` and `prependOnceListener` call these too.
  for (const method of ['on', 'addListener', 'prependListener']) {
    kit.wrap(prototype, method, (original) => {
      return function (name: string, listener: Wrapper) {
        const added = typeof listener === 'function' ? watch(listener, kit) : listener;
        return original.call(this, name, added);
      };
    });
  }
  for (const method of ['off', 'removeListener']) {
    kit.wrap(prototype, method, (original) => {
      return function (name: string, listener: Wrapper) {
        return original.call(this, name, standIns.get(listener) ?? listener);
      };
    });
  }
}

function watch(given: Wrapper, kit: Kit): Wrapper {
  const known = standIns.get(given);
  if (known) return known;
  const watched: Wrapper = lookAlike(given, function (...args) {
    return callInEvent(given, this, args, kit);
  });
  watched.listener = given.listener ?? given;
  if (given.listener) standIns.set(given, watched);
  return watched;
}

export function callInEvent(
  listener: AnyFunction,
  self: unknown,
  args: unknown[],
  kit: Kit,
): unknown {
  const event = IncomingEvent.in(kit.context.active());
  if (!event) return listener.apply(self, args);
  const release = event.hold();
  const onFinished = kit.guard((failure?: { error: unknown }) => {
    if (failure) event.fail(failure.error);
    release();
  });
  let result: unknown;
  try {
    result = listener.apply(self, args);
  } catch (error) {
    onFinished({ error });
    throw error;
  }
  // Not any thenable: to call `then` on a query builder would run the query.
  if (types.isPromise(result)) return watchResult(listener, result, onFinished);
  onFinished();
  return result;
}
