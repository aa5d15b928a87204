// Counts one request's calls by shape, in bounded memory.
import type { Stack } from '../sites/stack.js';
import type { Shape } from './shape.js';

/** This many calls of one shape are a repeat. */
export const MIN_REPEATS = 5;
const MAX_SHAPES = 1000;

export interface Tally {
  readonly hash: number;
  /** Removed when the tally is forgotten, since calls may still refer to the tally. */
  shape: Shape | undefined;
  readonly type: string;
  /** Spans that have ended with this shape, whether or not they prove to count. */
  seen: number;
  /** The calls that count, and their time. */
  calls: number;
  ms: number;
  stack: Stack | undefined;
  /** The stack is from the fifth call or a later one, so no other is needed. */
  isLocated: boolean;
}

export class Tallies {
  /** A list, as most requests have only a few shapes. */
  #all: Tally[] = [];

  see(shape: Shape, type: string): Tally {
    const { hash } = shape;
    let tally = this.#all.find((known) => known.hash === hash);
    if (!tally) {
      if (this.#all.length >= MAX_SHAPES) this.#forgetRarerHalf();
      tally = { hash, shape, type, seen: 0, calls: 0, ms: 0, stack: undefined, isLocated: false };
      this.#all.push(tally);
    }
    tally.seen++;
    return tally;
  }

  /** The repeat that took the most time. If there is none, the shape with the most calls. */
  worst(): Tally | undefined {
    let worst: Tally | undefined;
    for (const tally of this.#all) {
      const byTime = tally.calls >= MIN_REPEATS && worst && worst.calls >= MIN_REPEATS;
      const lead = (byTime && worst && tally.ms - worst.ms) || tally.calls - (worst?.calls ?? 0);
      if (lead > 0) worst = tally;
    }
    return worst;
  }

  /** The most times that any shape has been seen whose site is still to be found. */
  mostUnlocated(): number {
    let most = 0;
    for (const { seen, isLocated } of this.#all) {
      if (!isLocated) most = Math.max(most, seen);
    }
    return most;
  }

  /** A stack keeps alive every object whose method is on it. */
  dropStacks(): void {
    for (const tally of this.#all) tally.stack = undefined;
  }

  /** The sort is stable, so the oldest of equals go first, and a loop that has just begun stays. */
  #forgetRarerHalf(): void {
    const rarer = new Set([...this.#all].sort((a, b) => a.seen - b.seen).slice(0, MAX_SHAPES / 2));
    for (const tally of rarer) tally.shape = tally.stack = undefined;
    this.#all = this.#all.filter((tally) => !rarer.has(tally));
  }
}
