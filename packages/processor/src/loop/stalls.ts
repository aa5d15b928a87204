// Adds up busy time into stalls, and keeps those that can still have delayed someone.
import { MIN_STALL_MS } from '../../../common/profile.js';
import type { Party, Stall } from './party.js';

// An answer that was waiting behind a stall is read as soon as the loop turns. A call that is still
// open after this much sleep, or this many beats of the timer, was slow in its own right.
const MAX_SLEEP_SINCE_MS = 10;
const MAX_BEATS_SINCE = 3;
const MAX_FRESH = 256;

export class Stalls {
  /** How long the loop has slept, and how often the timer has run. */
  idle = 0;
  beats = 0;
  #count = 0;
  readonly #fresh: Stall[] = [];
  /** The busy stretch that is under way. */
  #owner: Party | undefined;
  #ms = 0;

  /** `onStretch` is told of each one that is long enough, and decides whether to `add` it. */
  constructor(private readonly onStretch: (ms: number, owner: Party | undefined) => void) {}

  /** Stretches of one owner add up, as a run of synchronous queries does. */
  busy(ms: number, owner: Party | undefined): void {
    if (owner !== this.#owner) this.endStretch();
    this.#owner = owner;
    this.#ms += ms;
    if (!owner) this.endStretch();
  }

  endStretch(): void {
    const ms = this.#ms;
    const owner = this.#owner;
    this.#ms = 0;
    this.#owner = undefined;
    if (ms >= MIN_STALL_MS) this.onStretch(ms, owner);
  }

  add(ms: number, owner: Party | undefined): void {
    if (owner) owner.held += ms;
    this.#fresh.push({ ms, owner, number: this.#count++, idle: this.idle, beats: this.beats });
    this.forgetStale();
  }

  /** A party that has just begun was not there for the stalls so far. */
  introduce(party: Party): void {
    party.nextStall = this.#count;
  }

  /** Tells a party of the stalls since its last event. */
  tell(party: Party): void {
    if (this.#fresh.length > 0) this.forgetStale();
    if (party.nextStall === this.#count) return;
    for (const stall of this.#fresh) if (stall.number >= party.nextStall) party.hear(stall);
    party.nextStall = this.#count;
  }

  get firstFresh(): number {
    return this.#count - this.#fresh.length;
  }

  forgetStale(): void {
    for (let oldest = this.#fresh[0]; oldest; oldest = this.#fresh[0]) {
      const isFresh =
        this.idle - oldest.idle <= MAX_SLEEP_SINCE_MS &&
        this.beats - oldest.beats <= MAX_BEATS_SINCE &&
        this.#fresh.length <= MAX_FRESH;
      if (isFresh) return;
      this.#fresh.shift();
    }
  }
}
