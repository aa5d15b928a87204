// Tells the parts that look for causes what a request's spans do, and collects what they found.

import type { Profile } from '../../../common/profile.js';
import { CALL_TYPE } from '../base/names.js';
import type { Named, Party } from '../loop/party.js';
import { Sleep } from '../loop/sleep.js';
import type { Event } from '../loop/timeline.js';
import type { LoopWatch } from '../loop/watch.js';
import type { ReadableSpan } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';
import type { FoundCalls, Repeats } from '../shapes/repeats.js';
import { Sighting } from '../shapes/repeats.js';
import type { CallKind, Role } from '../time/call.js';
import type { Counter } from '../time/ledger.js';
import { lengthWithin } from '../time/share.js';

/** A call, with what is noted about it to name a cause. */
export class SpanCall extends Sighting {
  /** It looked like a call as it started. Only its end tells for sure. */
  isLikely = false;
  /** How long the event loop had slept as it started and as it ended. */
  idleAtStart = 0;
  idleAtEnd = 0;
}

/** A request's dealings with the event loop, in ms. */
export interface LoopTimes {
  readonly held: number;
  readonly waited: number;
  readonly blocker: string | undefined;
  readonly idle: number;
}

export interface FoundCauses {
  readonly calls: FoundCalls;
  /** Only if the loop was watched. */
  readonly loop: LoopTimes | undefined;
  readonly profile: Profile | undefined;
}

export class Causes implements Counter<SpanCall> {
  readonly #party: Party;
  readonly #sleep: Sleep;
  #likelyCalls = 0;
  #outgoingCalls = 0;
  /** How long the loop had slept by the request's latest event. */
  #idle = 0;

  constructor(
    request: Named,
    root: ReadableSpan,
    private readonly repeats: Repeats,
    private readonly watch: LoopWatch | undefined,
  ) {
    const method = semconv.httpMethod(root.attributes);
    this.#party = request.party;
    this.#party.awaitsBody = method === 'POST' || method === 'PUT' || method === 'PATCH';
    this.#note('begin');
    this.#sleep = new Sleep(this.#idle);
  }

  spanStarted(span: ReadableSpan, call: SpanCall, outgoing: boolean): void {
    if (outgoing) this.#outgoingCalls++;
    this.#note(outgoing ? 'call' : 'work');
    call.idleAtStart = this.#idle;
    call.isLikely = outgoing || span.attributes[CALL_TYPE] !== undefined;
    if (call.isLikely) this.repeats.started(call, span, this.#likelyCalls++);
  }

  spanEnded(span: ReadableSpan, call: SpanCall, outgoing: boolean): void {
    if (outgoing) this.#outgoingCalls--;
    if (call.isLikely) this.#likelyCalls--;
    this.#note(outgoing ? 'answer' : 'work');
    this.callOver(span, call, call.end);
  }

  /** The span has ended at `end`, or the request has. */
  callOver(span: ReadableSpan, call: SpanCall, end: number): void {
    call.idleAtEnd = this.#idle;
    if (call.kind) this.repeats.ended(call, span, call.kind, end - call.start);
  }

  add(call: SpanCall, kind: CallKind, role: Role, requestEnd: number): void {
    if (role === 'wrapper' || role === 'absorbed') return;
    const ms = lengthWithin(call, 0, requestEnd);
    this.repeats.counted(call, kind, ms, role === 'charged' ? call.share : ms);
    if (role !== 'charged') return;
    if (call.backdated) this.#sleep.atSomeTime(call.share);
    else this.#sleep.during(call.idleAtStart, call.idleAtEnd);
  }

  rootEnded(): void {
    this.#note('end');
  }

  /** Another root has taken the place of the one that ended. */
  resume(): void {
    this.#party.calls = this.#outgoingCalls;
    this.#note('begin');
  }

  /** Comes after every call has been added. */
  close(): FoundCauses {
    const profile = this.watch?.profileOf(this.#party);
    const { held, waited, longest } = this.#party;
    this.#party.forgetStalls();
    const loop = this.watch && {
      held,
      waited,
      blocker: longest?.owner?.request.label,
      idle: this.#sleep.unexplained(this.#idle),
    };
    return { calls: this.repeats.close(), loop, profile };
  }

  #note(event: Event): void {
    if (!this.watch || (this.#party.ended && event !== 'begin')) return;
    this.watch.note(this.#party, event);
    this.#idle = this.watch.idle;
  }
}
