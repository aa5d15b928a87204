// Keeps an incoming socket.io event open while its listeners run.

import { types } from 'node:util';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import { lookAlike } from '../../../instrument/look-alike.js';
import type { Methods } from '../../../instrument/methods.js';
import { each } from '../../../instrument/methods.js';
import { watchResult } from '../../../instrument/settled.js';
import { before } from '../../../instrument/wrappers.js';
import { IncomingEvent } from './event.js';

/** Node's `once` stores such a wrapper. `off` and `listeners` look through it to `listener`. */
type Wrapper = AnyFunction & { listener?: AnyFunction };

/** The wrapper of `once` asks to be removed, but the emitter holds ours in its place. */
const standIns = new WeakMap<object, Wrapper>();

const add = before((_, args, kit) => {
  if (typeof args[1] === 'function') args[1] = watch(args[1], kit);
});
const remove = before((_, args) => {
  if (standIns.has(args[1])) args[1] = standIns.get(args[1]);
});

/** `once` and `prependOnceListener` call these too. */
export const LISTENING: Methods = {
  ...each(['on', 'addListener', 'prependListener'], add),
  ...each(['off', 'removeListener'], remove),
};

function watch(given: Wrapper, kit: Kit): Wrapper {
  const known = standIns.get(given);
  if (known) return known;
  const watched: Wrapper = lookAlike(given, inEvent(given, kit));
  watched.listener = given.listener ?? given;
  if (given.listener) standIns.set(given, watched);
  return watched;
}

export function inEvent(listener: AnyFunction, kit: Kit): AnyFunction {
  return function (...args) {
    const event = IncomingEvent.in(kit.context.active());
    if (!event) return listener.apply(this, args);
    const release = event.hold();
    const onFinished = kit.guard((failure?: { error: unknown }) => {
      if (failure) event.fail(failure.error);
      release();
    });
    let result: unknown;
    try {
      result = listener.apply(this, args);
    } catch (error) {
      onFinished({ error });
      throw error;
    }
    // Not any thenable: to call `then` on a query builder would run the query.
    if (types.isPromise(result)) return watchResult(listener, result, onFinished);
    onFinished();
    return result;
  };
}
