// Learns when an event's listener has finished, without changing what becomes of its errors.
// An emitter drops a listener's promise, so a rejection is unhandled and by default ends the process.
// To wait for the promise is to handle it, so the rejection has to be raised again on a new promise,
// unless the listener had itself given the promise a handler.
import { types } from 'node:util';
import { load } from '../../../base/load.js';
import type { AnyFunction } from '../../../instrument/kit.js';

/** Gets no argument if the listener succeeded. Must not throw. */
type OnFinished = (failure?: { error: unknown }) => void;

let promiseHooks: typeof import('node:v8').promiseHooks | undefined;

export function callListener(
  listener: AnyFunction,
  self: unknown,
  args: unknown[],
  onFinished: OnFinished,
): unknown {
  // Nothing else can hold the promise of an async function.
  const unclaimed = types.isAsyncFunction(listener) ? undefined : new Set<unknown>();
  const stop = unclaimed && collectUnclaimedPromises(unclaimed);
  let result: unknown;
  try {
    result = listener.apply(self, args);
  } catch (error) {
    onFinished({ error });
    throw error;
  } finally {
    stop?.();
  }
  // Not any thenable: to call `then` on a query builder would run the query.
  if (!types.isPromise(result)) {
    onFinished();
    return result;
  }
  const wouldBeUnhandled = unclaimed?.has(result) ?? true;
  const watched = result.then(
    () => onFinished(),
    (error) => {
      onFinished({ error });
      if (wouldBeUnhandled) throw error;
    },
  );
  return wouldBeUnhandled ? watched : result;
}

/** Until it is stopped, keeps in `promises` those that are new and that nothing waits for. */
function collectUnclaimedPromises(promises: Set<unknown>): () => void {
  promiseHooks ??= load<typeof import('node:v8')>('node:v8').promiseHooks;
  return promiseHooks.onInit((promise, parent) => {
    promises.add(promise);
    promises.delete(parent);
  }) as () => void;
}
