// One call to a model through OpenAI's or Anthropic's client. Such a client reads a reply's body only
// once the app awaits it, so the reply is watched as the client parses it, and never read by us.

import { finished } from 'node:stream';
import { attempt } from '../../../../common/attempt.js';
import type { AnyFunction } from '../../instrument/kit.js';
import type { Work } from '../../instrument/work.js';
import { followStream } from './stream.js';
import { noteUsage } from './usage.js';

/** What the client has once the headers have arrived. */
export interface Arrival {
  readonly response: { readonly body?: unknown };
  readonly options: { readonly stream?: boolean; readonly body?: { readonly model?: unknown } };
  readonly controller?: AbortController;
}

/** How long a reply that the app has not asked for may still add its tokens. */
const UNREAD_MILLIS = 60_000;

export class ModelCall {
  #arrivedAt: number | undefined;
  #isParsed = false;
  /** Set while a reply waits for the app. That wait is not the model's time. */
  #unreadTimer: NodeJS.Timeout | undefined;

  constructor(
    readonly work: Work,
    readonly client: object,
  ) {}

  arrived({ response, options }: Arrival): void {
    if (this.#arrivedAt !== undefined) return;
    this.#arrivedAt = performance.now();
    const model = options.body?.model;
    if (typeof model === 'string') this.work.set({ 'gen_ai.request.model': model });
    // With `asResponse()`, the app reads the body itself. Its own `fetch` may give no stream of Node's.
    const onRead = (): void => {
      if (this.#isParsed) return;
      clearTimeout(this.#unreadTimer);
      this.work.end(undefined, options.stream ? undefined : this.#arrivedAt);
    };
    attempt(() => finished(response.body as NodeJS.ReadableStream, onRead));
    setImmediate(() => {
      if (this.#isParsed || !this.work.span.isRecording()) return;
      // A stream that the app is still reading keeps its span.
      if (options.stream && Object(response.body).locked) return;
      const end = (): void => this.work.end(undefined, this.#arrivedAt);
      this.#unreadTimer = setTimeout(end, UNREAD_MILLIS).unref();
    });
  }

  /** Runs the client's function that parses the reply. Its last argument is the arrival. */
  parse(original: AnyFunction, self: unknown, args: unknown[]): unknown {
    const { work } = this;
    this.#isParsed = true;
    clearTimeout(this.#unreadTimer);
    return work.run(original, self, args, {
      onResult: (reply) => {
        const { options, controller } = args.at(-1) as Arrival;
        if (options.stream && Symbol.asyncIterator in Object(reply)) {
          // `tee()` calls `iterator` directly.
          const method = 'iterator' in Object(reply) ? 'iterator' : Symbol.asyncIterator;
          const onEvent = (event: unknown): void => this.#read(event);
          followStream(work, Object(reply), { method, signal: controller?.signal, onEvent });
        } else {
          this.#read(reply);
          work.end(undefined, this.#unreadTimer && this.#arrivedAt);
        }
      },
    });
  }

  #read(reply: unknown): void {
    noteUsage(this.work, reply);
    const { type, response } = Object(reply) as { type?: string; response?: { error?: unknown } };
    if (type === 'response.failed') this.work.noteFailure(response?.error);
  }
}
