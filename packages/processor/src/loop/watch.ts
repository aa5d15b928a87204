// Takes the readings that the timeline works from. While a profiler tells of the stalls and their
// owners, those take the place of the ones that the timeline infers.
import type { Context } from '@opentelemetry/api';
import { PROFILER } from '../../../common/keys.js';
import type { Client, Profile, Profiler } from '../../../common/profile.js';
import type { Party } from './party.js';
import { Pauses } from './pauses.js';
import { afterTask, every, idleTime, now } from './runtime.js';
import { Stalls } from './stalls.js';
import { Starvation } from './starvation.js';
import { type Event, Timeline } from './timeline.js';

const globals = globalThis as { [PROFILER]?: Profiler<Party> };

/** Half the shortest stall, so that work which lets the loop turn never looks like one. */
const BEAT_MS = 10;
/** Requests that stay open and do nothing, such as event streams, stop the timer after 10 s. */
const MAX_QUIET_BEATS = 1000;

export class LoopWatch implements Client<Party> {
  readonly #starvation = new Starvation();
  readonly #pauses = new Pauses();
  readonly #stalls = new Stalls((ms, owner) => this.#inferred(ms, owner));
  readonly #timeline = new Timeline(this.#stalls);
  #profiler: Profiler<Party> | undefined;
  #stopTimer: (() => void) | undefined;
  #quietBeats = 0;

  constructor(readonly ownerOf: (context: Context) => Party | undefined) {}

  /** How long the loop had slept by the latest event, in ms. */
  get idle(): number {
    return this.#timeline.idle;
  }

  note(party: Party, event: Event): void {
    const timeline = this.#timeline;
    if (event === 'begin') {
      this.#profiler = globals[PROFILER]?.serve(this) ? globals[PROFILER] : undefined;
    }
    const beginsTask = !timeline.inTask;
    const time = now();
    // The loop does not sleep between two events that follow closely in one task.
    const idle = beginsTask || time - timeline.time >= 1 ? idleTime() : timeline.idle;
    timeline.note(party, event, time, idle);
    if (event === 'begin') this.#pauses.read(timeline.time);
    if (!beginsTask) return;
    this.#starvation.taskBegan(timeline.time, timeline.idle);
    afterTask(() => this.#taskEnded());
  }

  /** Comes once, as the party's request ends. */
  profileOf(party: Party): Profile | undefined {
    return this.#profiler?.finish(party);
  }

  /** The most that the party, which is running now, can have held the event loop for. */
  longestHold(party: Party | undefined): number {
    return now() - this.#timeline.othersRanAt(party);
  }

  wasPaused(ms: number): boolean {
    return this.#pauses.explainsStall(ms);
  }

  stalled(ms: number, owner: Party | undefined): void {
    this.#stalls.idle = idleTime();
    this.#stalls.add(ms, owner);
  }

  stop(): void {
    this.#stopTimer?.();
    this.#stopTimer = undefined;
    this.#timeline.isBeating = false;
  }

  #inferred(ms: number, owner: Party | undefined): void {
    if (this.#profiler || this.wasPaused(ms)) return;
    this.#stalls.add(ms, this.#starvation.explainsStall(ms) ? undefined : owner);
  }

  #taskEnded(): void {
    const timeline = this.#timeline;
    timeline.taskEnded(now(), idleTime());
    this.#starvation.taskEnded();
    this.#quietBeats = 0;
    if (timeline.open === 0) {
      this.stop();
    } else if (!this.#stopTimer) {
      this.#stopTimer = every(BEAT_MS, () => this.#beat());
      timeline.isBeating = true;
    }
  }

  #beat(): void {
    this.#timeline.beat(now(), idleTime());
    this.#pauses.read(this.#timeline.time);
    if (++this.#quietBeats > MAX_QUIET_BEATS) this.stop();
  }
}
