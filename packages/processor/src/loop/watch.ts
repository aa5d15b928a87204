// Takes the readings that the timeline works from.
import type { Party } from './party.js';
import { afterTask, every, idleTime, now } from './runtime.js';
import { Stalls } from './stalls.js';
import { Starvation } from './starvation.js';
import { type Event, Timeline } from './timeline.js';

/** Half the shortest stall, so that work which lets the loop turn never looks like one. */
const BEAT_MS = 10;
/** Requests that stay open and do nothing, such as event streams, stop the timer after 10 s. */
const MAX_QUIET_BEATS = 1000;

export class LoopWatch {
  readonly #starvation = new Starvation();
  readonly #timeline = new Timeline(new Stalls((ms) => this.#starvation.explainsStall(ms)));
  #stopTimer: (() => void) | undefined;
  #quietBeats = 0;

  /** How long the loop had slept by the latest event, in ms. */
  get idle(): number {
    return this.#timeline.idle;
  }

  note(party: Party, event: Event): void {
    const timeline = this.#timeline;
    const beginsTask = !timeline.inTask;
    timeline.note(party, event, now(), idleTime());
    if (!beginsTask) return;
    this.#starvation.taskBegan(timeline.time, timeline.idle);
    afterTask(() => this.#taskEnded());
  }

  stop(): void {
    this.#stopTimer?.();
    this.#stopTimer = undefined;
    this.#timeline.isBeating = false;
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
    if (++this.#quietBeats > MAX_QUIET_BEATS) this.stop();
  }
}
