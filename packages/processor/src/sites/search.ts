// Decides at which calls of a request to take a stack. Some drivers' spans get their statement only
// after they start, so a stack is taken wherever a call could be the one that completes a repeat.
import { MIN_REPEATS } from '../../../common/repeats.js';
import { type Stack, takeStack } from './stack.js';

/** Enough to get through one item of an N+1 with four pooled queries. */
const TRIES = 8;
const MAX_STACKS = 64;

const settled = Promise.resolve();

export class SiteSearch {
  /** The most calls so far of any shape that has no site yet. */
  #nearest = 0;
  #tries = TRIES;
  #stacksLeft = MAX_STACKS;
  #justConnected = false;
  #waitedAt: Stack | undefined;

  /** `running` calls are open, and any of them may prove to have this one's shape. */
  callStarts(running: number, isKnown: () => boolean): Stack | undefined {
    if (this.#justConnected) {
      // The choice was made as the wait for its connection began.
      const waitedAt = this.#waitedAt;
      this.#forgetConnection();
      return waitedAt && !isKnown() ? takeStack(waitedAt.running, waitedAt) : undefined;
    }
    const mayRepeat = this.#nearest + running + 1 >= MIN_REPEATS;
    if (!mayRepeat || this.#tries === 0 || this.#stacksLeft === 0) return undefined;
    this.#tries--;
    if (isKnown()) return undefined;
    this.#stacksLeft--;
    return takeStack(running);
  }

  /**
   * A wait for a connection has ended. A pool such as pg's starts the query in the same callback,
   * where the app is no longer on the stack. A call that starts any later may be another one.
   */
  connected(waitedAt: Stack | undefined): void {
    this.#justConnected = true;
    this.#waitedAt = waitedAt;
    if (waitedAt) settled.then(() => this.#waitedAt === waitedAt && this.#forgetConnection());
  }

  /** A shape that has no site has been seen for the `seen`th time. */
  missing(seen: number): void {
    this.#nearest = Math.max(this.#nearest, seen);
    if (seen % (MIN_REPEATS - 1) === 0) this.#tries = TRIES;
  }

  /** A shape has got its site. Of the others, the nearest has been seen `nearest` times. */
  found(nearest: number): void {
    this.#nearest = nearest;
    this.#tries = TRIES;
  }

  #forgetConnection(): void {
    this.#justConnected = false;
    this.#waitedAt = undefined;
  }
}
