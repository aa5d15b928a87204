import type { Call, CallKind, Role } from './call.js';
import { noteInside, openAt, roleOf } from './nesting.js';
import { shareTime } from './share.js';

/** Past this many finished calls, the older half is settled early to keep memory flat. */
const MAX_UNSETTLED = 20_000;

/** Is given each call once, when it is known what the call counts as. */
export interface Counter<C extends Call> {
  add(call: C, kind: CallKind, role: Role, requestEnd: number): void;
}

/** Holds a request's finished calls until it is known what each one counts as. */
export class Ledger<C extends Call> {
  #finished: C[] = [];
  #capacity = MAX_UNSETTLED;
  #settledUntil = 0;

  constructor(private readonly counters: readonly Counter<C>[]) {}

  add(call: C): void {
    this.#finished.push(call);
  }

  /** Settling visits the open calls too, so it waits until even their peak is outnumbered. */
  isFull(openCount: number): boolean {
    this.#capacity = Math.max(this.#capacity, 2 * openCount);
    return this.#finished.length >= this.#capacity;
  }

  settleOlderHalf(open: readonly C[]): void {
    const ends = new Float64Array(this.#finished.map((call) => call.end)).sort();
    const until = Math.max(ends[ends.length >> 1] ?? 0, this.#settledUntil);
    const calls = [...this.#finished, ...open];
    this.#settle(calls, until, until);
    for (const call of calls) {
      if (call.end <= until) call.ancestors = openAt(until, call.ancestors);
    }
    this.#finished = this.#finished.filter((call) => call.end > until);
  }

  close(open: readonly C[], duration: number): void {
    const calls = [...this.#finished, ...open];
    const inTime = calls.filter((call) => !call.backdated || call.start <= duration);
    this.#settle(inTime, duration, Number.POSITIVE_INFINITY);
  }

  /** Shares out the time up to `until`, and totals the calls that are over by `overBy`. */
  #settle(calls: readonly C[], until: number, overBy: number): void {
    for (const call of calls) if (call.kind) noteInside(call, call.kind);
    const charged: C[] = [];
    for (const call of calls) {
      call.role = call.kind && roleOf(call, call.kind);
      if (call.role === 'charged') charged.push(call);
    }
    shareTime(charged, this.#settledUntil, until);

    for (const call of calls) {
      const { kind, role } = call;
      if (!kind || !role || call.end > overBy) continue;
      for (const counter of this.counters) counter.add(call, kind, role, until);
    }
    this.#settledUntil = until;
  }
}
