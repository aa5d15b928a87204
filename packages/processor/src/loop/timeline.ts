// Decides whose time each gap between two readings of the clock was. A reading is taken at each
// event of a request, at the end of each task that had one, and at each beat of a timer. A task is
// one callback of the event loop, with the promises that it settles.
import { MIN_STALL_MS } from '../../../common/profile.js';
import type { Party } from './party.js';
import type { Stalls } from './stalls.js';

/** A request begins or ends; a call to another system is made or answered; or any other span does. */
export type Event = 'begin' | 'end' | 'call' | 'answer' | 'work';

const MAX_ACTORS = 1000;

export class Timeline {
  /** The requests that have begun and not ended. */
  open = 0;
  inTask = false;
  /** Without beats, a gap between tasks may hold any number of short ones, so it is no stall. */
  isBeating = false;
  readonly #stalls: Stalls;
  #time = 0;
  /** The open requests that are not waiting for a call. */
  #free = 0;
  #task = 0;
  /** The requests that have had an event in this task. */
  #actors: Party[] = [];
  /** Who had the latest event: by id, so that a request that never ends can be collected. */
  #latest = 0;
  #beatsAtLatest = 0;
  /** When another party last had an event. */
  #othersAt = 0;

  constructor(stalls: Stalls) {
    this.#stalls = stalls;
  }

  get time(): number {
    return this.#time;
  }

  get idle(): number {
    return this.#stalls.idle;
  }

  /** The last time at which another party is known to have run. */
  othersRanAt(party: Party | undefined): number {
    return party?.id === this.#latest ? this.#othersAt : this.#time;
  }

  note(party: Party, event: Event, time: number, idle: number): void {
    const wasRunning = this.inTask && party.id === this.#latest;
    if (wasRunning) this.#stalls.busy(this.#advance(time, idle), party);
    else this.#turnTo(party, event, time, idle);
    if (event === 'begin') {
      party.ended = false;
      this.open++;
      if (party.calls === 0) this.#free++;
      return;
    }
    party.awaitsBody = false;
    if (event === 'answer' && --party.calls === 0) this.#free++;
    party.step(event === 'answer', this.#stalls.firstFresh);
    if (event === 'call' && party.calls++ === 0) this.#free--;
    if (event === 'end') this.#end(party);
  }

  taskEnded(time: number, idle: number): void {
    const ms = this.#advance(time, idle);
    const first = this.#actors[0];
    const isAlone = this.#actors.length === 1 && first?.id === this.#latest;
    this.#stalls.busy(ms, isAlone ? first : this.#ownerInTask(ms, undefined));
    this.#stalls.endStretch();
    this.inTask = false;
    this.#task++;
    this.#actors = [];
  }

  beat(time: number, idle: number): void {
    this.#stalls.busy(this.#advance(time, idle), undefined);
    this.#stalls.beats++;
    this.#stalls.forgetStale();
  }

  /** The event is the first of its task, or follows another request's. */
  #turnTo(party: Party, event: Event, time: number, idle: number): void {
    const stalls = this.#stalls;
    if (party.id !== this.#latest) this.#othersAt = event === 'begin' ? time : this.#time;
    const slept = idle > stalls.idle;
    const ms = this.#advance(time, idle);
    if (this.inTask) {
      stalls.busy(ms, this.#ownerInTask(ms, event === 'begin' ? undefined : party));
    } else if (ms >= MIN_STALL_MS && this.isBeating) {
      stalls.busy(ms, this.#ranUpTo(party, event, slept) ? party : undefined);
    }
    this.inTask = true;
    this.#latest = party.id;
    this.#beatsAtLatest = stalls.beats;
    if (party.task !== this.#task && this.#actors.length < MAX_ACTORS) this.#actors.push(party);
    party.task = this.#task;
    stalls.endStretch();
    if (event === 'begin') stalls.introduce(party);
    else stalls.tell(party);
  }

  /** Returns how long the loop was awake since the last reading. */
  #advance(time: number, idle: number): number {
    const awake = time - this.#time - (idle - this.#stalls.idle);
    this.#time = time;
    this.#stalls.idle = idle;
    return Math.max(0, awake);
  }

  #end(party: Party): void {
    this.#stalls.endStretch();
    party.ended = true;
    this.open--;
    if (party.calls === 0) this.#free--;
    if (this.#actors.at(-1) === party) this.#actors.pop();
    this.#latest = 0;
  }

  /**
   * One task may serve several requests, as when one hands its connection to the next. The gap
   * then belongs to the only one that is not waiting for a call, if there is just one.
   */
  #ownerInTask(ms: number, next: Party | undefined): Party | undefined {
    if (ms < MIN_STALL_MS) return undefined;
    const all = next && next.task !== this.#task ? [...this.#actors, next] : this.#actors;
    const open = all.filter((party) => !party.ended);
    const running = open.length === 1 ? open : open.filter((party) => party.calls === 0);
    return running.length === 1 ? running[0] : undefined;
  }

  /**
   * Whether a stall that began outside any known task was this party's code, on its way to this
   * event. It may instead have been woken just after someone else's, so all else must be ruled out.
   */
  #ranUpTo(party: Party, event: Event, slept: boolean): boolean {
    if (event === 'begin' || party.id !== this.#latest || party.calls > 0) return false;
    const readItsBody = party.awaitsBody && !slept && this.#beatsAtLatest === this.#stalls.beats;
    return readItsBody || this.#free === 1;
  }
}
