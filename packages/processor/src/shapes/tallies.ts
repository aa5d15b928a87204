// Counts one request's calls by shape and target, in bounded memory.
import { ensure } from '../../../common/ensure.js';
import { MIN_REPEATS } from '../../../common/repeats.js';
import type { KnownSite } from '../sites/known.js';
import type { Stack } from '../sites/stack.js';
import type { Shape } from './shape.js';

const MAX_SHAPES = 1000;

export class Tally {
  /** Spans that have ended with this shape, whether or not they prove to count. */
  seen = 0;
  lastEnd: number = Number.NEGATIVE_INFINITY;
  /** The calls that count, their time, and how much of it they waited for the event loop. */
  calls = 0;
  ms = 0;
  waitedMs = 0;
  /** How many of them first waited for a connection, and for how long in all. */
  connects = 0;
  connectMs = 0;
  /** The first few different URLs, if its calls have bodies. */
  urls: Set<string> | undefined = undefined;
  stack: Stack | undefined = undefined;
  known: KnownSite | undefined = undefined;
  /** Its site is known, or its stack is from the fifth call or a later one. */
  isLocated = false;

  constructor(
    /** Removed when the tally is forgotten, since calls may still refer to the tally. */
    public shape: Shape | undefined,
    readonly type: string,
  ) {}

  /** Calls with bodies to one URL may each ask for something else, so they count as one. */
  get alike(): number {
    const urls = this.urls?.size ?? MIN_REPEATS;
    return urls < MIN_REPEATS ? Math.min(urls, this.calls) : this.calls;
  }

  /** One connection that all its calls share would be waited for after a fix too. */
  get ownConnectMs(): number {
    return this.connects > 1 ? this.connectMs : 0;
  }
}

export class Tallies {
  readonly #byKey = new Map<string, Tally>();

  get all(): Tally[] {
    return [...this.#byKey.values()];
  }

  of(shape: Shape, type: string, target: string): Tally {
    const key = shape.fingerprint + shape.variant + target;
    if (this.#byKey.size >= MAX_SHAPES && !this.#byKey.has(key)) this.#forgetRarerHalf();
    const tally = ensure(this.#byKey, key, () => new Tally(shape, type));
    if (shape.url !== undefined) {
      tally.urls ??= new Set();
      if (tally.urls.size < MIN_REPEATS) tally.urls.add(shape.url);
    }
    return tally;
  }

  /** The most times that any shape has been seen whose site is still to be found. */
  mostUnlocated(): number {
    return Math.max(0, ...this.all.map(({ seen, isLocated }) => (isLocated ? 0 : seen)));
  }

  /** The sort is stable, so the oldest of equals go first, and a repeat that has just begun stays. */
  #forgetRarerHalf(): void {
    const rarestFirst = [...this.#byKey].sort(([, a], [, b]) => a.seen - b.seen);
    for (const [key, tally] of rarestFirst.slice(0, MAX_SHAPES / 2)) {
      this.#byKey.delete(key);
      tally.shape = tally.stack = undefined;
    }
  }
}
