import { isMainThread } from 'node:worker_threads';
import { performance, setTimeout } from '../../../common/real.js';
import { type ExportCallback, resultOf } from '../base/sdk-types.js';
import { addExitHook, isExiting, pauseDuringExit, removeExitHook } from './exit.js';
import { countLines, LineBuffer } from './line-buffer.js';
import { Losses } from './losses.js';
import { type Output, STALL_MILLIS } from './output.js';
import type { Sink } from './sink.js';
import { TurnScheduler } from './turn-scheduler.js';

/** A burst of this size is written without waiting for its turn to end. */
const BURST_BYTES = 64 * 1024;

/**
 * Gathers lines for a sink, and keeps those that its reader is not ready for.
 *
 * sonic-boom does not serve here: on a full pipe its synchronous writes either sleep or fail, and
 * it does not keep `console.log` out of a half-written line.
 */
export class BufferedOutput implements Output {
  readonly losses: Losses;
  readonly #sink: Sink;
  readonly #buffer = new LineBuffer();
  readonly #scheduler = new TurnScheduler(() => this.#send());
  #callbacks: ExportCallback[] = [];
  /** What the reader left in the buffer at the last attempt. */
  #backlogBytes = 0;
  /** When a reader that is behind last took something. */
  #progressAt = 0;
  #isRetryDue = false;
  #hasGivenUp = false;

  constructor(sink: Sink) {
    this.#sink = sink;
    this.losses = new Losses(sink.name);
  }

  write(texts: readonly string[], maxBufferBytes: number, done: ExportCallback): void {
    const buffer = this.#buffer;
    let error: Error | undefined;
    for (const text of texts) {
      const isBurst = buffer.size - this.#backlogBytes >= BURST_BYTES;
      if (isBurst || !buffer.hasRoomFor(text, maxBufferBytes)) error = this.#send() ?? error;
      if (buffer.hasRoomFor(text, maxBufferBytes)) buffer.append(text);
      else error = this.losses.overflowed(countLines(text), maxBufferBytes);
    }
    if (error) done(resultOf(error));
    else this.#callbacks.push(done);

    if (isExiting()) {
      this.drain();
    } else {
      addExitHook(this.drain);
      // A worker can be stopped at any moment, with no 'exit'.
      if (!isMainThread && this.#backlogBytes === 0) this.#send();
      else this.#scheduler.request();
    }
  }

  async flush(): Promise<void> {
    const goal = this.#buffer.consumed + this.#buffer.size;
    this.#send();
    while (this.#buffer.consumed < goal && !this.#isStalled()) {
      await new Promise((resolve) => setTimeout(resolve, this.#retryMillis()));
      this.#send();
    }
  }

  async close(): Promise<void> {
    await this.flush();
    const isStuck = this.#backlogBytes > 0 && this.#isStalled();
    this.losses.shutDown(isStuck ? countLines(this.#buffer.peek()) : 0);
    try {
      if (this.#buffer.size === 0) this.#sink.close?.();
    } catch (thrown) {
      // A network file system may report a failed write only now.
      this.losses.writeFailed(0, thrown);
    }
  }

  reopen(): void {
    this.#send();
    try {
      this.#sink.reopen?.();
    } catch (thrown) {
      this.losses.reopenFailed(thrown);
    }
  }

  /** Writes what the sink will take now, and completes the exports that were waiting for that. */
  #send(): Error | undefined {
    const consumedBefore = this.#buffer.consumed;
    const error = this.#writeBuffer();
    const wasBehind = this.#backlogBytes > 0;
    this.#backlogBytes = this.#buffer.size;

    if (this.#backlogBytes > 0) {
      if (!wasBehind || this.#buffer.consumed > consumedBefore) {
        this.#progressAt = performance.now();
      }
      this.#retryLater();
    } else {
      if (wasBehind && !error) this.losses.caughtUp();
      if (!this.losses.hasUntoldDrops) removeExitHook(this.drain);
    }

    const callbacks = this.#callbacks;
    this.#callbacks = [];
    const result = resultOf(error);
    for (const done of callbacks) done(result);
    return error;
  }

  #writeBuffer(): Error | undefined {
    try {
      while (this.#buffer.size > 0) {
        const written = this.#sink.write(this.#buffer.peek());
        if (written === 0) break;
        this.#buffer.consume(written);
      }
      return undefined;
    } catch (thrown) {
      this.#sink.abandonLine();
      return this.losses.writeFailed(this.#buffer.discard(), thrown);
    }
  }

  #retryLater(): void {
    if (this.#isRetryDue) return;
    this.#isRetryDue = true;
    const timer = setTimeout(() => {
      this.#isRetryDue = false;
      this.#send();
    }, this.#retryMillis());
    // Our lines must not keep the process alive for a stalled reader. The app's own output would.
    if (this.#isStalled() && !this.#sink.isHoldingUpApp) timer.unref();
  }

  // Soon while the reader is busy, and less often the longer it is silent.
  #retryMillis(): number {
    return Math.min(1 + Math.floor((performance.now() - this.#progressAt) / 4), 50);
  }

  #isStalled(): boolean {
    return performance.now() - this.#progressAt > STALL_MILLIS;
  }

  readonly drain = (): void => {
    this.#send();
    // A reader that looks stalled may have been busy with the app's output, so it gets a last chance.
    this.#progressAt = Math.max(this.#progressAt, performance.now() - STALL_MILLIS / 2);
    while (this.#buffer.size > 0 && !this.#hasGivenUp) {
      this.#hasGivenUp = this.#isStalled() || !pauseDuringExit();
      this.#send();
    }
    this.#sink.abandonLine();
    this.#backlogBytes = 0;
    this.losses.exited(this.#buffer.discard());
  };
}
