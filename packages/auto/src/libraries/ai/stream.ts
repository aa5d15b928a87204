// Follows a streamed reply as the app reads it, without reading any of it ourselves.

import type { AnyFunction } from '../../instrument/kit.js';
import { shadow } from '../../instrument/replace-method.js';
import type { Work } from '../../instrument/work.js';
import { after } from '../../instrument/wrappers.js';

export interface StreamWatch {
  /** The stream's method that makes its iterator. */
  readonly method: string | symbol;
  readonly signal?: AbortSignal | undefined;
  onEvent(event: unknown): void;
}

/** Ends `work` when the stream ends, fails, is left early or is aborted. */
export function followStream(work: Work, stream: object, watch: StreamWatch): void {
  const onEvent = work.kit.guard(watch.onEvent);
  let reads = 0;
  // A stream that fails aborts its signal first, so a read in progress gives the verdict.
  const endIfAborted = (): void => {
    if (reads === 0 && watch.signal?.aborted) work.end();
  };
  watch.signal?.addEventListener('abort', endIfAborted, { once: true });

  function onStep(step: IteratorResult<unknown>): IteratorResult<unknown> {
    reads--;
    if (step.done) work.end();
    else onEvent(step.value);
    endIfAborted();
    return step;
  }

  function onError(error: unknown): never {
    reads--;
    return work.rethrow(error);
  }

  function follow(iterator: Record<string, AnyFunction | undefined>): void {
    for (const name of ['next', 'return', 'throw']) {
      const original = iterator[name];
      if (!original) continue;
      shadow(iterator, name, (...args) => {
        const step = original.apply(iterator, args);
        reads++;
        return Promise.resolve(step).then(onStep, onError);
      });
    }
  }

  work.kit.wrap(stream, watch.method, (original) => after(follow)(original, work.kit));
}
