// The span of one job or call, and the ways in which the libraries of this folder end it.
import {
  type Attributes,
  type Context,
  type Span,
  type SpanOptions,
  trace,
} from '@opentelemetry/api';
import type { AnyFunction, Kit } from './kit.js';
import { addException } from './request.js';

export class Work {
  readonly span: Span;
  /** The parent's context, with this span active. */
  readonly context: Context;
  #hasEnded = false;

  /** May throw, so call it under `kit.guard`. The methods throw only what the app's code does. */
  constructor(
    readonly kit: Kit,
    name: string,
    options: SpanOptions,
    parent: Context = kit.context.active(),
  ) {
    // A connection's callbacks may run in the context of the request that opened it, which a job must not join.
    this.span = kit.context.with(parent, () => kit.tracer.startSpan(name, options, parent));
    this.context = trace.setSpan(parent, this.span);
  }

  set(attributes: Attributes): void {
    if (!this.#hasEnded) this.kit.guard(() => this.span.setAttributes(attributes))();
  }

  /** Only the first call counts. `at` is a reading of `performance.now()`. */
  end(at?: number): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.kit.guard(() => this.span.end(at))();
  }

  /** Marks the span as failed, and leaves it open. */
  noteFailure(error: unknown): void {
    if (this.#hasEnded) return;
    this.kit.guard(() => {
      const { name } = Object(error) as Partial<Error>;
      this.span.setAttribute('error.type', typeof name === 'string' ? name : '_OTHER');
      addException(this.span, error);
    })();
  }

  fail(error: unknown): void {
    this.noteFailure(error);
    this.end();
  }

  /** Calls `original` with this span active, and fails if it throws. */
  call(original: AnyFunction, self: unknown, args: unknown[]): ReturnType<AnyFunction> {
    try {
      return this.kit.context.with(this.context, original, self, ...args);
    } catch (error) {
      this.fail(error);
      throw error;
    }
  }

  /**
   * Like `call`, and ends when the result settles. It returns a promise that follows the original's,
   * because a handler on the original itself would hide a rejection that the app does not handle.
   */
  run(original: AnyFunction, self: unknown, args: unknown[], ending: Ending = {}): unknown {
    const { onResult = () => this.end(), onError = (error) => this.fail(error) } = ending;
    const succeed = (result: unknown): unknown => {
      this.kit.guard(onResult)(result);
      return result;
    };
    const rethrow = (error: unknown): never => {
      this.kit.guard(onError)(error);
      throw error;
    };
    return this.kit.context.with(this.context, () => {
      let result: unknown;
      try {
        result = original.apply(self, args);
      } catch (error) {
        rethrow(error);
      }
      // A lazy query starts when its `then` is called, which must happen once, and inside the span.
      return isThenable(result) ? Promise.resolve(result).then(succeed, rethrow) : succeed(result);
    });
  }
}

/** Each takes the place of the usual ending, so it must end the work. */
export interface Ending {
  onResult?(result: unknown): void;
  onError?(error: unknown): void;
}

function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** The trace headers of `work` that a message lacks. */
export function missingHeaders(work: Work, has: (name: string) => boolean): Record<string, string> {
  const headers: Record<string, string> = {};
  work.kit.inject(work.context, headers);
  // The two describe one trace, so ours must not go out with half of someone else's.
  if (has('traceparent')) delete headers.tracestate;
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !has(name)));
}

/** The context that a message's headers continue. Brokers may give a header's value as bytes. */
export function contextOfMessage(kit: Kit, headers: object | null | undefined): Context {
  const texts = Object.entries(headers ?? {})
    .filter(([, value]) => typeof value === 'string' || Buffer.isBuffer(value))
    .map(([name, value]) => [name.toLowerCase(), String(value)]);
  return kit.extract(Object.fromEntries(texts));
}
