import { report } from '../base/report.js';

const UNSENT = 0;
const HAS_REPORTED = 1;

/** How shipping is going, in memory that both threads share. */
export class Progress {
  readonly memory: SharedArrayBuffer;
  readonly #slots: Int32Array;

  constructor(memory: SharedArrayBuffer = new SharedArrayBuffer(8)) {
    this.memory = memory;
    this.#slots = new Int32Array(memory);
  }

  begin(items: number): void {
    Atomics.add(this.#slots, UNSENT, items);
  }

  /** The items were delivered, or given up. */
  settle(items: number): void {
    Atomics.sub(this.#slots, UNSENT, items);
    Atomics.notify(this.#slots, UNSENT);
  }

  /** Blocks until every item is settled, or until `deadline`. Returns how many are not. */
  wait(deadline: number): number {
    for (;;) {
      const unsent = Atomics.load(this.#slots, UNSENT);
      const millis = deadline - performance.now();
      if (unsent === 0 || millis <= 0) return unsent;
      Atomics.wait(this.#slots, UNSENT, unsent, millis);
    }
  }

  reportOnce(cause: unknown): void {
    if (Atomics.exchange(this.#slots, HAS_REPORTED, 1) === 1) return;
    const { message, code } = Object(cause) as NodeJS.ErrnoException;
    // A host that refuses on both of its addresses gives an error with a code and no message.
    const reason = message || code || String(cause);
    report(`data for the OTLP collector is being lost (${reason}). This is reported only once.`);
  }
}
