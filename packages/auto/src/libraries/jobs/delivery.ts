// When the job for a message or a timer is over. Nothing need wait for its handler, so there are three
// signs: the app settles a message (ack, nack or reject), the handler's promise settles, and its calls end.

import { types } from 'node:util';
import { SpanStatusCode } from '@opentelemetry/api';
import { ON_OPEN_SPANS } from '../../../../common/keys.js';
import type { AnyFunction } from '../../instrument/kit.js';
import { watchResult } from '../../instrument/settled.js';
import type { Work } from '../../instrument/work.js';

/** A message that is not settled, and whose job does nothing for this long, gets its record anyway. */
const IDLE_MILLIS = 60_000;

export class Delivery {
  #isSettled: boolean;
  #isHandling = true;
  /** Set where neither a promise nor a later `ack` will say that the job is done. */
  #waitsForCalls = false;
  #openSpans = 0;
  #timer: NodeJS.Timeout | undefined;

  /** `forget` runs as the job ends. Only a message that must be settled has one. */
  constructor(
    private readonly work: Work,
    private readonly forget?: () => void,
  ) {
    this.#isSettled = !forget;
    const value = (count: number): void => {
      this.#openSpans = count;
      this.#timer?.refresh();
      // The callback of the last call may start another.
      if (count === 0 && this.#waitsForCalls) setImmediate(() => this.#endIfDone());
    };
    Object.defineProperty(work.span, ON_OPEN_SPANS, { value, configurable: true });
  }

  /** `source` is the app's function, if `handler` only passes on its result. */
  handle(
    handler: AnyFunction,
    self: unknown,
    args: unknown[],
    source: AnyFunction = handler,
  ): unknown {
    const result = this.work.call(handler, self, args, {
      onError: (error) => this.#fail(error),
    });
    if (!types.isPromise(result)) {
      this.#isHandling = false;
      this.#waitsForCalls = this.#isSettled;
      setImmediate(() => this.#endIfDone());
      return result;
    }
    return watchResult(source, result, (failure) => {
      this.#isHandling = false;
      if (failure) this.#fail(failure.error);
      else this.#endIfDone();
    });
  }

  /** `failure` says why the message was not processed. */
  settle(failure?: string): void {
    this.#isSettled = true;
    if (failure) this.work.span.setStatus({ code: SpanStatusCode.ERROR, message: failure });
    this.#endIfDone();
  }

  #endIfDone(): void {
    if (this.#isHandling) return;
    const isBusy = this.#waitsForCalls && this.#openSpans > 0;
    if (this.#isSettled && !isBusy) this.#end();
    else this.#timer ??= setTimeout(() => this.#endIfIdle(), IDLE_MILLIS).unref();
  }

  #endIfIdle(): void {
    if (this.#openSpans > 0 && !this.#isSettled) this.#timer?.refresh();
    else this.#end();
  }

  #fail(error: unknown): void {
    this.work.noteFailure(error);
    this.#end();
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.forget?.();
    this.work.end();
  }
}
