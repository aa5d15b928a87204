// Takes the readings that the timeline works from.
import type { Party } from './party.js';
import { afterTask, every, idleTime, now } from './runtime.js';
import { Stalls } from './stalls.js';
import { Starvation } from './starvation.js';
import { type Event, Timeline } from './timeline.js';

/** Half the shortest stall, so that work which lets the loop turn never looks like one. */
const BEAT_MS = 10;
/** A request's events this close together share a reading. That saves 1 to 2% in bench/cpu.mjs. */
const SAME_MOMENT_MS = 0.1;
/** Requests that stay open and do nothing, such as event streams, stop the timer after 10 s. */
const MAX_QUIET_BEATS = 1000;

export class LoopWatch {
  readonly #starvation = new Starvation();
  readonly #timeline = new Timeline(new Stalls((ms) => this.#starvation.explainsStall(ms)));
  readonly #awaitTaskEnd = afterTask(
    () => this.#taskEnded(),
    () => this.#timeline.open > 0,
  );
  #stopTimer: (() => void) | undefined;
  #quietBeats = 0;

  /** How long the loop had slept by the latest event, in ms. */
  get idle(): number {
    return this.#timeline.idle;
  }

  /** `claimed` is when the span says that it happened, by `performance.now()`. */
  note(party: Party, event: Event, claimed: number): void {
    const timeline = this.#timeline;
    // A span may have been given any time, so that time is trusted only just after a reading.
    const since = claimed - timeline.time;
    const needsNoReading = since >= 0 && since < SAME_MOMENT_MS && timeline.isRunning(party);
    if (!needsNoReading) this.#read(party, event);
    timeline.event(party, event);
  }

  stop(): void {
    this.#stopTimer?.();
    this.#stopTimer = undefined;
    this.#timeline.isBeating = false;
  }

  #read(party: Party, event: Event): void {
    const timeline = this.#timeline;
    const time = now();
    const beginsTask = !timeline.inTask;
    timeline.read(party, event, time, this.#idleAt(time));
    if (!beginsTask) return;
    this.#starvation.taskBegan(time, timeline.idle);
    this.#awaitTaskEnd();
  }

  /** The loop cannot sleep within a task, so most events need no new reading. */
  #idleAt(time: number): number {
    const timeline = this.#timeline;
    return timeline.inTask && time - timeline.time < 1 ? timeline.idle : idleTime();
  }

  #taskEnded(): void {
    const timeline = this.#timeline;
    const time = now();
    timeline.taskEnded(time, this.#idleAt(time));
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
