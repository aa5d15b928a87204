// The usual ways to wrap a library's method.
//
// A library runs callbacks from its socket or its pool's queue, whose context is that of whichever
// request opened the connection or released it last. So each callback is bound to its caller, and
// a pool's own work runs in no request at all.

import { types } from 'node:util';
import { type Context, ROOT_CONTEXT } from '@opentelemetry/api';
import { isObject, isThenable } from '../../../common/objects.js';
import type { AnyFunction, Kit } from './kit.js';
import { lookAlike } from './look-alike.js';
import type { Wrapper } from './methods.js';
import { type Description, type Ending, Work } from './work.js';

// biome-ignore lint/suspicious/noExplicitAny: each library states the shapes that it expects
type Any = any;

/** Returns `undefined` for a call that gets no span. */
export type Describe = (self: Any, args: Any, kit: Kit) => Description | undefined;

export interface CallOptions extends Ending {
  /**
   * What becomes of other calls that the method makes: `inside` makes them detail of this one, and
   * `unseen` gives them no request. By default they are the caller's own.
   */
  readonly nested?: 'inside' | 'unseen';
  /**
   * By default a call ends in its last function argument, else with its promise, else as it returns.
   * `callback` and `promise` each rule out the other, and `elsewhere` leaves the end to `prepare`.
   */
  readonly ends?: 'callback' | 'promise' | 'elsewhere';
  /** Runs before the method, and may change `args`. */
  prepare?(work: Work, args: Any, self: Any): void;
}

/** The method makes a call. */
export function call(describe: Describe, options: CallOptions = {}): Wrapper {
  const { nested, ends, prepare } = options;
  return (original, kit) =>
    function (this: unknown, ...args: unknown[]) {
      const work = new Work(kit, () => describe(this, args, kit));
      if (prepare) kit.guard(prepare)(work, args, this);
      const at = ends === 'promise' || ends === 'elsewhere' ? -1 : callbackIndex(args);
      if (at >= 0) args[at] = work.endingIn(args[at] as AnyFunction, options);
      let result: unknown;
      // Not `work.call`: each frame of ours pushes one of the app's off an error's stack.
      try {
        const context = nested && (nested === 'inside' ? work.context : ROOT_CONTEXT);
        result = context
          ? kit.context.with(context, original, this, ...args)
          : original.apply(this, args);
      } catch (error) {
        work.rethrow(error, options);
      }
      if (at >= 0 || ends === 'elsewhere') return result;
      if (ends !== 'callback' && isThenable(result)) return work.endingWith(result, options);
      return work.succeed(result, options);
    };
}

/** The method waits for a connection. Whatever the pool does meanwhile is part of this one wait. */
export function wait(describe: Describe): Wrapper {
  return call(describe, { nested: 'unseen' });
}

/** The method runs in no request, since what it starts is for another's benefit. */
export const detached: Wrapper = (original, kit) => bound(kit, original, ROOT_CONTEXT);

/** Every function that is passed to the method runs in its caller's context. */
export const bindsCallbacks: Wrapper = before((_, args: unknown[], kit) => {
  for (const [i, arg] of args.entries()) {
    if (typeof arg === 'function') args[i] = bound(kit, arg as AnyFunction);
  }
});

/** Runs `action` first. It may change `args`. */
export function before(action: (self: Any, args: Any, kit: Kit) => void): Wrapper {
  return (original, kit) => {
    const guarded = kit.guard(action);
    return function (this: unknown, ...args: unknown[]) {
      guarded(this, args, kit);
      return original.apply(this, args);
    };
  };
}

type OnResult = (result: Any, kit: Kit, self: Any, args: Any) => void;

/** Shows `action` what the method has returned. */
export function after(action: OnResult): Wrapper {
  return (original, kit) => {
    const guarded = kit.guard(action);
    return function (this: unknown, ...args: unknown[]) {
      const result = original.apply(this, args);
      guarded(result, kit, this, args);
      return result;
    };
  };
}

/** Shows `action` the object that the method returns, resolves to, or calls back with. */
export function onceMade(action: OnResult): Wrapper {
  return (original, kit) =>
    function (this: unknown, ...args: unknown[]) {
      const pass = (made: unknown): unknown => {
        if (isObject(made)) kit.guard(action)(made, kit, this, args);
        return made;
      };
      const at = callbackIndex(args);
      if (at >= 0) args[at] = before((_, [, made]) => pass(made))(args[at] as AnyFunction, kit);
      const result = original.apply(this, args);
      if (at >= 0) return result;
      return types.isPromise(result) ? result.then(pass) : pass(result);
    };
}

export function bound(kit: Kit, fn: AnyFunction, to: Context = kit.context.active()): AnyFunction {
  return function boundToCaller(this: unknown, ...args: unknown[]) {
    return kit.context.with(to, fn, this, ...args);
  };
}

export function callbackIndex(args: readonly unknown[]): number {
  return args.findLastIndex((arg) => typeof arg === 'function');
}

/** Wraps the handler that a method is given at `index`. */
export function wrapsArgument(index: number, wrapper: Wrapper): Wrapper {
  return before((_, args, kit) => {
    const handler = args[index];
    if (typeof handler === 'function') args[index] = lookAlike(handler, wrapper(handler, kit));
  });
}
