// The life of the record for one incoming socket.io event.
import { type Context, createContextKey } from '@opentelemetry/api';
import type { Work } from '../../../instrument/work.js';

/** How long to wait for a call that the app may never make: an ack, or a middleware's `next`. */
const PATIENCE_MS = 60_000;

const EVENT = createContextKey('request-end socket.io event');

/** Ends once its middleware and listeners have finished, and its ack has been sent. */
export class IncomingEvent {
  readonly context: Context;
  /** Listeners that have not finished. */
  #running = 0;
  /** Callbacks that the app has not called. */
  #expected = 0;
  #isWaiting = true;
  #hasEnded = false;
  #lastActive = performance.now();
  #timer: NodeJS.Timeout | undefined;

  /** The event whose middleware or listener is running, if it is still open. */
  static in(context: Context): IncomingEvent | undefined {
    const event = context.getValue(EVENT) as IncomingEvent | undefined;
    return event && !event.#hasEnded ? event : undefined;
  }

  constructor(
    private readonly work: Work,
    context: Context,
    private readonly onEnd: (time: number) => void,
  ) {
    this.context = context.setValue(EVENT, this);
  }

  /** Keeps the event open until the returned function is called. */
  hold(): () => void {
    this.#running++;
    return () => {
      this.#running--;
      this.#progress();
    };
  }

  /** As `hold`, for a call that may never come, or come twice. */
  expect(): () => void {
    let hasCome = false;
    this.#expected++;
    this.#timer ??= setTimeout(() => this.stopWaiting(), PATIENCE_MS).unref();
    return () => {
      if (hasCome) return;
      hasCome = true;
      this.#expected--;
      this.#progress();
    };
  }

  /** Gives up on the expected calls. The time spent waiting for them is not the event's. */
  stopWaiting(): void {
    this.#isWaiting = false;
    this.#endIfDone();
  }

  /** Ends the event at once, as the error may be about to end the process. */
  fail(error: unknown): void {
    if (this.#hasEnded) return;
    this.work.noteFailure(error);
    this.#end(performance.now());
  }

  #progress(): void {
    this.#lastActive = performance.now();
    this.#endIfDone();
  }

  #endIfDone(): void {
    if (this.#hasEnded || this.#running > 0 || (this.#isWaiting && this.#expected > 0)) return;
    this.#end(this.#lastActive);
  }

  #end(time: number): void {
    this.#hasEnded = true;
    clearTimeout(this.#timer);
    this.onEnd(time);
  }
}
