// Counts one request's calls by shape, in bounded memory.
import { MIN_REPEATS } from '../../../common/repeats.js';
import type { Stack } from '../sites/stack.js';
import type { Shape } from './shape.js';

const MAX_SHAPES = 1000;

export class Tally {
  /** Spans that have ended with this shape, whether or not they prove to count. */
  seen = 0;
  /** The calls that count, and their time. */
  calls = 0;
  ms = 0;
  stack: Stack | undefined = undefined;
  /** The stack is from the fifth call or a later one, so no other is needed. */
  isLocated = false;

  constructor(
    /** Removed when the tally is forgotten, since calls may still refer to the tally. */
    public shape: Shape | undefined,
    readonly type: string,
  ) {}
}

export class Tallies {
  readonly #byFingerprint = new Map<string, Tally>();

  see(shape: Shape, type: string): Tally {
    let tally = this.#byFingerprint.get(shape.fingerprint);
    if (!tally) {
      if (this.#byFingerprint.size >= MAX_SHAPES) this.#forgetRarerHalf();
      tally = new Tally(shape, type);
      this.#byFingerprint.set(shape.fingerprint, tally);
    }
    tally.seen++;
    return tally;
  }

  /** The repeat that took the most time. If there is none, the shape with the most calls. */
  worst(): Tally | undefined {
    let worst: Tally | undefined;
    for (const tally of this.#byFingerprint.values()) {
      const byTime = tally.calls >= MIN_REPEATS && worst && worst.calls >= MIN_REPEATS;
      const lead = (byTime && worst && tally.ms - worst.ms) || tally.calls - (worst?.calls ?? 0);
      if (lead > 0) worst = tally;
    }
    return worst;
  }

  /** The most times that any shape has been seen whose site is still to be found. */
  mostUnlocated(): number {
    let most = 0;
    for (const { seen, isLocated } of this.#byFingerprint.values()) {
      if (!isLocated) most = Math.max(most, seen);
    }
    return most;
  }

  /** A stack keeps alive every object whose method is on it. */
  dropStacks(): void {
    for (const tally of this.#byFingerprint.values()) tally.stack = undefined;
  }

  /** The sort is stable, so the oldest of equals go first, and a loop that has just begun stays. */
  #forgetRarerHalf(): void {
    const rarestFirst = [...this.#byFingerprint].sort(([, a], [, b]) => a.seen - b.seen);
    for (const [fingerprint, tally] of rarestFirst.slice(0, MAX_SHAPES / 2)) {
      this.#byFingerprint.delete(fingerprint);
      tally.shape = tally.stack = undefined;
    }
  }
}
