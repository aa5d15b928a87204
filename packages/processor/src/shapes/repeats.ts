// Finds one request's repeated call and its slowest call.

import { MIN_REPEATS } from '../../../common/repeats.js';
import type { ReadableSpan } from '../otel/sdk.js';
import { SiteSearch } from '../sites/search.js';
import { siteOf } from '../sites/site.js';
import type { Stack } from '../sites/stack.js';
import type { CallKind } from '../time/call.js';
import type { Shape } from './shape.js';
import type { Shaper } from './shaper.js';
import { Tallies, type Tally } from './tallies.js';

const SLOW_MS = 100;

/** What is noted on a call between its start and the moment when it is counted. */
export interface Sighting {
  kind: CallKind | undefined;
  /** Its span, until it has a shape. */
  span: ReadableSpan | undefined;
  stack: Stack | undefined;
  tally: Tally | undefined;
  /** Only if it is slow. */
  shape: Shape | undefined;
}

/** One call, or all the calls of one shape. */
export interface Culprit {
  readonly shape: Shape;
  readonly type: string;
  readonly ms: number;
  readonly site?: string;
}

export interface FoundCalls {
  readonly slowest: Culprit | undefined;
  readonly repeated: Culprit | undefined;
  /** The calls of `repeated`, or else the most of any shape. */
  readonly count: number;
}

export class Repeats {
  #slowest: Culprit | undefined;
  #tallies: Tallies | undefined;
  /** Calls get no shape until there may be a repeat: one long statement can take milliseconds. */
  #waiting: Sighting[] | undefined = [];
  readonly #search = new SiteSearch(MIN_REPEATS);

  constructor(private readonly shaper: Shaper) {}

  /** `running` is the number of other calls that are open. */
  started(call: Sighting, running: number): void {
    if (this.#waiting && this.#waiting.length + running + 1 >= MIN_REPEATS) this.#stopWaiting();
    call.stack = this.#search.callStarts(running);
  }

  ended(call: Sighting, span: ReadableSpan, kind: CallKind, ms: number): void {
    if (ms >= SLOW_MS) call.shape = this.shaper.shapeOf(span, kind);
    if (kind.type === 'connect') {
      this.#search.connected(call.stack);
      call.stack = undefined;
      return;
    }
    call.span = span;
    if (!this.#waiting) this.#tally(call);
    else if (this.#waiting.push(call) === MIN_REPEATS) this.#stopWaiting();
  }

  /** The call proved to count: it took `ms`, and `share` of the request's time is due to it. */
  counted(call: Sighting, kind: CallKind, ms: number, share: number): void {
    const { tally, shape } = call;
    if (tally) {
      tally.calls++;
      tally.ms += share;
    }
    if (shape && ms >= SLOW_MS && ms > (this.#slowest?.ms ?? 0)) {
      this.#slowest = { shape, type: kind.type, ms };
    }
  }

  /** Comes after every call is counted. A pooled connection may keep a request, so it lets go. */
  close(): FoundCalls {
    for (const call of this.#waiting ?? []) call.span = call.stack = undefined;
    const worst = this.#tallies?.worst();
    let repeated: Culprit | undefined;
    if (worst?.shape && worst.calls >= MIN_REPEATS) {
      const { shape, type, ms, stack } = worst;
      repeated = { shape, type, ms, site: stack && siteOf(stack) };
    }
    this.#tallies?.dropStacks();
    return { slowest: this.#slowest, repeated, count: worst?.calls ?? 1 };
  }

  #stopWaiting(): void {
    for (const call of this.#waiting ?? []) this.#tally(call);
    this.#waiting = undefined;
  }

  #tally(call: Sighting): void {
    const { span, kind, stack } = call;
    call.span = undefined;
    call.stack = undefined;
    const shape = call.shape ?? (span && kind && this.shaper.shapeOf(span, kind));
    if (!shape || !kind || shape.isRoutine) return;
    this.#tallies ??= new Tallies();
    const tally = this.#tallies.see(shape, kind.type);
    call.tally = tally;
    if (tally.isLocated) return;

    // A stack that was taken for another shape's sake may be far from this one's loop.
    if (stack && tally.seen + stack.running >= MIN_REPEATS) tally.stack = stack;
    tally.isLocated = stack !== undefined && tally.seen >= MIN_REPEATS;
    if (tally.isLocated) this.#search.found(this.#tallies.mostUnlocated());
    else this.#search.missing(tally.seen);
  }
}
