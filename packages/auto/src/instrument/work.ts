// The one way to make a span: for a request, a job, or a call that either makes.

import {
  type Attributes,
  type Context,
  INVALID_SPAN_CONTEXT,
  type Span,
  SpanKind,
  type SpanOptions,
  SpanStatusCode,
  trace,
} from '@opentelemetry/api';
import { isThenable } from '../../../common/objects.js';
import { withSpan } from '../../../common/with-span.js';
import { errorTypeOf, isCancellation } from './errors.js';
import type { AnyFunction, Kit } from './kit.js';
import { addException } from './request.js';

/** What a span starts with. Its kind is CLIENT by default. */
export interface Description extends SpanOptions {
  readonly name: string;
  /**
   * A call to a database or cache has a span only inside a trace. Its error is no exception of the
   * request's, since the message may quote the statement.
   */
  readonly isData?: true;
}

/** Each takes the place of the usual ending, so it must end the work. */
export interface Ending {
  // biome-ignore lint/suspicious/noExplicitAny: each library states the shape of its own result
  onResult?(result: any, work: Work): void;
  onError?(error: unknown, work: Work): void;
}

const NO_SPAN = trace.wrapSpanContext(INVALID_SPAN_CONTEXT);

/** Nothing here throws, but for what the app's own code does. Only the first ending counts. */
export class Work {
  /** It records nothing if there was no description. Callbacks still run in the caller's context. */
  span: Span = NO_SPAN;
  /** Only while the span is open. */
  description: Description | undefined;
  #context: Context | undefined;

  constructor(
    readonly kit: Kit,
    describe: () => Description | undefined,
    readonly caller: Context = kit.context.active(),
  ) {
    try {
      const description = describe();
      if (!description || (description.isData && !trace.getSpan(caller))) return;
      const { name, kind = SpanKind.CLIENT, attributes, startTime, links } = description;
      const start = (): Span =>
        kit.tracer.startSpan(name, { kind, attributes, startTime, links }, caller);
      // A connection's callbacks may run in the context of the request that opened it, which a job must not join.
      this.span = caller === kit.context.active() ? start() : kit.context.with(caller, start);
      this.description = description;
    } catch (error) {
      kit.fault(error);
    }
  }

  get isOpen(): boolean {
    return this.description !== undefined;
  }

  /** The context in which other spans become part of this one. */
  get context(): Context {
    this.#context ??= this.span === NO_SPAN ? this.caller : withSpan(this.caller, this.span);
    return this.#context;
  }

  set(attributes: Attributes): void {
    if (this.isOpen) this.kit.guard(() => this.span.setAttributes(attributes))();
  }

  /** Marks the span as failed, and leaves it open. A call that the app cancels has not failed. */
  noteFailure(error: unknown): void {
    if (!this.description) return;
    const { kind = SpanKind.CLIENT, isData } = this.description;
    this.kit.guard(() => {
      const isCall = kind === SpanKind.CLIENT || kind === SpanKind.PRODUCER;
      // To redis 3, an AbortError is a lost connection.
      if (isCall && !isData && isCancellation(error)) return;
      this.span.setAttribute('error.type', errorTypeOf(error));
      if (!isData) addException(this.span, error);
      else this.span.setStatus({ code: SpanStatusCode.ERROR, message: Object(error).message });
    })();
  }

  /** `error` is as a callback gets it: falsy for success. `at` is from `performance.now()`. */
  end(error?: unknown, at?: number): void {
    if (!this.isOpen) return;
    if (error) this.noteFailure(error);
    this.description = undefined;
    this.kit.guard(() => this.span.end(at))();
  }

  /** Ends with what was thrown, which may be falsy. */
  fail(error: unknown): void {
    this.noteFailure(error);
    this.end();
  }

  /** Ends with a result, or hands it to `ending`. */
  succeed<Result>(result: Result, { onResult }: Ending = {}): Result {
    if (onResult) this.kit.guard(onResult)(result, this);
    else this.end();
    return result;
  }

  #failWith(error: unknown, { onError }: Ending = {}): void {
    if (onError) this.kit.guard(onError)(error, this);
    else this.fail(error);
  }

  /** Ends with an error, or hands it to `ending`, and throws it on. */
  rethrow(error: unknown, ending?: Ending): never {
    this.#failWith(error, ending);
    throw error;
  }

  /** An error-first callback that ends the work, and then runs `callback` in the caller's context. */
  endingIn(callback: AnyFunction, ending?: Ending): AnyFunction {
    const work = this;
    return function (this: unknown, ...args: unknown[]) {
      if (args[0]) work.#failWith(args[0], ending);
      else work.succeed(args[1], ending);
      return work.kit.context.with(work.caller, callback, this, ...args);
    };
  }

  /**
   * A promise to hand on in place of `promise`, whose rejection is then as handled as it would have
   * been. That holds only if nobody else has `promise`: otherwise see `settled.ts`.
   */
  endingWith<Result>(promise: PromiseLike<Result>, ending?: Ending): PromiseLike<Result> {
    if (!this.isOpen) return promise;
    return promise.then(
      (result) => this.succeed(result, ending),
      (error) => this.rethrow(error, ending),
    );
  }

  /** Calls `original` with this span active, and fails if it throws. */
  call(original: AnyFunction, self: unknown, args: unknown[], ending?: Ending): unknown {
    try {
      return this.kit.context.with(this.context, original, self, ...args);
    } catch (error) {
      return this.rethrow(error, ending);
    }
  }

  /** Like `call`, for a function whose result a library awaits. Ends when that result settles. */
  run(original: AnyFunction, self: unknown, args: unknown[], ending?: Ending): unknown {
    const result = this.call(original, self, args, ending);
    if (!isThenable(result)) return this.succeed(result, ending);
    // A lazy query starts when its `then` is called, which must happen once, and inside the span.
    const promise = this.kit.context.with(this.context, () => Promise.resolve(result));
    return this.endingWith(promise, ending);
  }
}
