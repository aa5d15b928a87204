import { isThenable } from '../../../common/objects.js';

/** Runs `fn`, passes its result or error on, and calls `done` once when its work is over. */
export function observe(fn: () => unknown, done: (failure?: { error: unknown }) => void): unknown {
  const succeed = (value: unknown): unknown => {
    done();
    return value;
  };
  const fail = (error: unknown): never => {
    done({ error });
    throw error;
  };

  let result: unknown;
  try {
    result = fn();
  } catch (error) {
    return fail(error);
  }
  if (!isThenable(result)) return succeed(result);

  // A lazy query runs each time `then` is called. Call it once, now, while the span is active.
  const settled = new Promise((resolve, reject) => result.then(resolve, reject)).then(
    succeed,
    fail,
  );
  // Returning the new promise lets Node report a rejection that the app does not handle.
  if (!hasExtras(result)) return settled;
  settled.catch(() => {});
  return result;
}

/** A real promise with methods of its own, such as `.json()` or `.cancel()`, that callers use. */
function hasExtras(value: PromiseLike<unknown>): boolean {
  if (!(value instanceof Promise)) return false;
  return Object.getPrototypeOf(value) !== Promise.prototype || Object.keys(value).length > 0;
}
