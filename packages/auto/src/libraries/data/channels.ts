// Spans from a driver's tracing channels, for copies of it that are bundled into the app.
//
// A copy that Node loads from its own files is patched instead. Its channels see less than a patch
// does, and with a subscriber some drivers swallow errors that would have reached the app.

import type { AsyncLocalStorage } from 'node:async_hooks';
import { channel } from 'node:diagnostics_channel';
import type { Context } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Wrapper } from '../../instrument/methods.js';
import { type Description, Work } from '../../instrument/work.js';

const EVENTS = ['start', 'end', 'asyncStart', 'asyncEnd', 'error'];

/** How many of each channel's subscribers and stores are ours. */
const ownListeners = new Map<string, number>();
let isPatchedCopyRunning = false;

interface Listening<Message> {
  describe(message: Message): Description | undefined;
  /** The driver's callbacks are to run in their caller's context. */
  readonly hasCallbacks?: boolean;
}

export function traceChannel<Message extends object>(
  kit: Kit,
  name: string,
  { describe, hasCallbacks }: Listening<Message>,
): void {
  const calls = new WeakMap<object, Work>();
  const end = (message: Message & { error?: unknown }): void =>
    calls.get(message)?.end(message.error);

  listen<Message>(kit, name, 'start', (message) => {
    if (!isPatchedCopyRunning) calls.set(message, new Work(kit, () => describe(message)));
  });
  listen(kit, name, 'error', end);
  listen(kit, name, 'asyncStart', end);
  if (!hasCallbacks) return;
  const callerOf = (message: unknown): Context =>
    calls.get(message as object)?.caller ?? kit.context.active();
  channel(`tracing:${name}:asyncStart`).bindStore(storeOf(kit), callerOf);
  countOwn(name);
}

export function listen<Message>(
  kit: Kit,
  name: string,
  event: string,
  listener: (message: Message) => void,
): void {
  kit.subscribe(`tracing:${name}:${event}`, listener);
  countOwn(name);
}

function countOwn(name: string): void {
  ownListeners.set(name, (ownListeners.get(name) ?? 0) + 1);
}

/**
 * Wraps the function by which a patched copy publishes. While we are the only subscriber, it is
 * replaced by `unobserved`, which does what the driver does when there is none.
 */
export function bypassing(names: readonly string[], unobserved: AnyFunction): Wrapper {
  return (original) => {
    const othersListen = watchForOthers(names);
    return function (...args) {
      if (!othersListen()) return unobserved(...args);
      const outer = isPatchedCopyRunning;
      isPatchedCopyRunning = true;
      try {
        return original.apply(this, args);
      } finally {
        isPatchedCopyRunning = outer;
      }
    };
  };
}

/** Node does not publish these counts. Without them, we assume that someone else listens. */
interface Counted {
  readonly hasSubscribers: boolean;
  readonly _subscribers?: readonly unknown[];
  readonly _stores?: ReadonlyMap<unknown, unknown>;
}

function watchForOthers(names: readonly string[]): () => boolean {
  const watched = names.map((name) => ({
    name,
    channels: EVENTS.map((event): Counted => channel(`tracing:${name}:${event}`)),
  }));
  return () =>
    watched.some(({ name, channels }) => {
      let count = 0;
      for (const { hasSubscribers, _subscribers, _stores } of channels) {
        if (hasSubscribers) count += (_subscribers?.length ?? Infinity) + (_stores?.size ?? 0);
      }
      // There are fewer than ours if the app has disabled this instrumentation.
      return count !== (ownListeners.get(name) ?? 0);
    });
}

/** As much of an AsyncLocalStorage as a channel uses: `run` until Node 24, and `withScope` after. */
function storeOf(kit: Kit): AsyncLocalStorage<Context> {
  const store = {
    run: (caller: Context, action: () => unknown) => kit.context.with(caller, action),
    withScope: (caller: Context) => kit.storage()?.withScope(caller) ?? { [Symbol.dispose]() {} },
  };
  return store as unknown as AsyncLocalStorage<Context>;
}
