// A full pool queues a call, and undici announces it only when another call frees a connection: late,
// and in that other request's context. `fetch` has no such limit unless the app gives it a dispatcher.

import type { Context } from '@opentelemetry/api';
import { ensure } from '../../../../../common/ensure.js';
import { createSlot } from '../../../../../common/slot.js';
import type { Patch } from '../../../instrument/library.js';
import type { Wrapper } from '../../../instrument/methods.js';

export interface Caller {
  readonly context: Context;
  /** By `performance.now()`. */
  readonly queuedAt: number;
}

/** By the call's handler, which is what a pool queues and later hands to a client. */
const callerOf = createSlot<Caller | undefined>();
let leaving: Caller | undefined;

const onPool: Wrapper = (original, kit) => {
  const countOf = kit.guard((pool: { stats: { queued: number } }) => pool.stats.queued);
  const note = kit.guard((handler: object) => {
    // A balanced pool hands its calls to other pools.
    ensure(callerOf, handler, () => ({
      context: kit.context.active(),
      queuedAt: performance.now(),
    }));
  });
  return function (options: unknown, handler: object) {
    const before = countOf(this) ?? 0;
    const result = original.call(this, options, handler);
    if ((countOf(this) ?? 0) > before) note(handler);
    return result;
  };
};

const onClient: Wrapper = (original, kit) => {
  const take = kit.guard((handler: object) => {
    leaving = callerOf.get(handler);
    if (leaving) callerOf.set(handler, undefined);
  });
  return function (options: unknown, handler: object) {
    take(handler);
    try {
      return original.call(this, options, handler);
    } finally {
      leaving = undefined;
    }
  };
};

export const UNDICI_POOL: readonly Patch[] = [
  dispatchIn('pool-base', onPool),
  dispatchIn('client', onClient),
];

/** Who made the call that undici is announcing, if it has waited in a queue. Returns it only once. */
export function takeCaller(): Caller | undefined {
  const caller = leaving;
  leaving = undefined;
  return caller;
}

function dispatchIn(file: string, wrapper: Wrapper): Patch {
  return {
    file: new RegExp(`^lib/(dispatcher/)?${file}\\.js$`),
    apply(exports, kit) {
      const { prototype } = exports.PoolBase ?? exports;
      const key = Object.getOwnPropertySymbols(prototype).find(
        (one) => one.description === 'dispatch',
      );
      kit.wrap(prototype, key ?? 'Symbol(dispatch)', (original) => wrapper(original, kit));
    },
  };
}
