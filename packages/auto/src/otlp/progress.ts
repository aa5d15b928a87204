import { report } from '../base/report.js';

const UNSENT = 0;
const IS_DOWN = 1;
const HAS_REPORTED = 2;
/** Changes with either of the first two. */
const CHANGES = 3;
const SLOTS = 4;
const REASON_BYTES = 240;

/** A frozen Lambda function finds that its collector is back only if it sometimes waits a little. */
const RECHECK = { everyMillis: 30_000, forMillis: 250 };

/** How shipping is going, in memory that both threads share. */
export class Progress {
  readonly #slots: Int32Array;
  /** Why the last attempt failed, padded with zeros. */
  readonly #reason: Buffer;
  #recheckAt: number | undefined;

  constructor(
    readonly memory: SharedArrayBuffer = new SharedArrayBuffer(SLOTS * 4 + REASON_BYTES),
  ) {
    this.#slots = new Int32Array(memory, 0, SLOTS);
    this.#reason = Buffer.from(memory, this.#slots.byteLength);
  }

  begin(items: number): void {
    Atomics.add(this.#slots, UNSENT, items);
  }

  /** The items were delivered, or given up. */
  settle(items: number): void {
    Atomics.sub(this.#slots, UNSENT, items);
    this.#wake();
  }

  noteAnswer(): void {
    this.#reason.fill(0);
    Atomics.store(this.#slots, IS_DOWN, 0);
  }

  noteFailure(cause: unknown, isDown: boolean): void {
    this.#reason.fill(0).write(reasonOf(cause));
    if (isDown) Atomics.store(this.#slots, IS_DOWN, 1);
    this.#wake();
  }

  /** Blocks until every item is settled, for at most `millis`, and not for a collector that is down. */
  wait(millis: number): void {
    const start = performance.now();
    const millisIfDown =
      start > (this.#recheckAt ?? start) ? Math.min(RECHECK.forMillis, millis) : 0;
    for (;;) {
      const changes = Atomics.load(this.#slots, CHANGES);
      if (Atomics.load(this.#slots, UNSENT) === 0) return;
      const isDown = Atomics.load(this.#slots, IS_DOWN) === 1;
      const left = start + (isDown ? millisIfDown : millis) - performance.now();
      if (left <= 0) break;
      Atomics.wait(this.#slots, CHANGES, changes, left);
    }
    Atomics.store(this.#slots, IS_DOWN, 1);
    if (millisIfDown > 0 || !this.#recheckAt) this.#recheckAt = start + RECHECK.everyMillis;
    const unsent = Atomics.load(this.#slots, UNSENT);
    const seconds = Math.round(millis / 100) / 10;
    this.reportOutage(`it had not taken ${unsent} records or spans after ${seconds} s`);
  }

  reportLoss(cause: unknown): void {
    this.#reportOnce(`is being lost (${reasonOf(cause)})`);
  }

  reportOutage(otherwise?: string): void {
    const reason = this.#reason.toString().replaceAll('\0', '') || otherwise;
    this.#reportOnce(`is not getting through, and may be lost (${reason})`);
  }

  #reportOnce(news: string): void {
    if (Atomics.exchange(this.#slots, HAS_REPORTED, 1) === 1) return;
    report(`data for the OTLP collector ${news}. This is reported only once.`);
  }

  #wake(): void {
    Atomics.add(this.#slots, CHANGES, 1);
    Atomics.notify(this.#slots, CHANGES);
  }
}

function reasonOf(cause: unknown): string {
  const { message, code } = Object(cause) as NodeJS.ErrnoException;
  // A host that refuses on both of its addresses gives an error with a code and no message.
  return message || code || String(cause);
}
