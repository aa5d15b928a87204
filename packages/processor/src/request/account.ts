// The books of one open request: which spans are open, and what the finished ones add up to.

import { type Context, SpanStatusCode } from '@opentelemetry/api';
import { type Classifier, isOutgoing } from '../classify/classifier.js';
import type { Named } from '../loop/party.js';
import type { LoopWatch } from '../loop/watch.js';
import type { ReadableSpan } from '../otel/sdk.js';
import { Repeats } from '../shapes/repeats.js';
import type { Shaper } from '../shapes/shaper.js';
import type { KnownSites } from '../sites/known.js';
import type { KeyRegistry } from '../time/keys.js';
import { Ledger } from '../time/ledger.js';
import { openAt } from '../time/nesting.js';
import { type Breakdown, Totals } from '../time/totals.js';
import { Causes, type FoundCauses, SpanCall } from './causes.js';
import { Clock, durationOf, isBackdated, isLive } from './clock.js';
import { type Membership, membership } from './members.js';

// This wrapper's span is not made active, so its driver's is a sibling, and each query would count twice.
const LOOSE = {
  wrapper: '@opentelemetry/instrumentation-mongoose',
  driver: '@opentelemetry/instrumentation-mongodb',
};

/** What the accounts of one processor share. */
export interface Tools {
  readonly classify: Classifier;
  readonly keys: KeyRegistry;
  readonly shaper: Shaper;
  readonly sites: KnownSites;
  /** There is none where the runtime does not tell how long its event loop sleeps. */
  readonly watch: LoopWatch | undefined;
}

export interface Result {
  readonly time: Breakdown;
  readonly causes: FoundCauses;
}

export class Account<Request extends Named> {
  readonly open: Set<Membership<Request>> = new Set();
  /** Above 0 only for a root that took another's place. */
  #rootStart = 0;
  /** Those that are open, and have not met their driver's span yet. */
  readonly #looseWrappers = new Set<Membership<Request>>();
  readonly #classifier: Classifier;
  readonly #clock: Clock;
  readonly #causes: Causes;
  readonly #totals: Totals;
  readonly #ledger: Ledger<SpanCall>;

  constructor(request: Request, root: ReadableSpan, tools: Tools) {
    const { classify, keys, shaper, sites, watch } = tools;
    this.#classifier = classify;
    this.#clock = new Clock(root);
    const repeats = new Repeats(request, shaper, sites);
    this.#causes = new Causes(request, root, repeats, isLive(root) ? watch : undefined);
    this.#totals = new Totals(keys);
    this.#ledger = new Ledger<SpanCall>([this.#totals, this.#causes]);
  }

  pause(): void {
    this.#causes.rootEnded();
  }

  resume(root: ReadableSpan, context: Context): void {
    this.#causes.resume();
    this.#rootStart = this.#clock.startOf(root, isBackdated(root), context);
  }

  spanStarted(
    span: ReadableSpan,
    parent: Membership<Request>,
    context: Context,
  ): Membership<Request> {
    const backdated = isBackdated(span);
    const start = this.#clock.startOf(span, backdated, context);
    const outer = (this.#claimWrapper(span) ?? parent).call;
    const ancestors = outer && openAt(start, { call: outer, next: outer.ancestors });
    const call = new SpanCall(start, backdated, ancestors);
    const member = membership(parent.request, span, call, isOutgoing(span));
    this.open.add(member);
    if (member.outgoing && span.instrumentationScope.name === LOOSE.wrapper)
      this.#looseWrappers.add(member);
    this.#causes.spanStarted(span, call, member.outgoing);
    return member;
  }

  spanEnded(span: ReadableSpan, member: Membership<Request>, call: SpanCall): void {
    this.open.delete(member);
    this.#looseWrappers.delete(member);
    member.span = undefined;
    call.end = call.start + durationOf(span);
    this.#classify(span, call);
    this.#causes.spanEnded(span, call, member.outgoing);
    if (call.kind) {
      this.#ledger.add(call);
      if (this.#ledger.isFull(this.open.size)) this.#ledger.settleOlderHalf(this.#openCalls());
    } else if (!call.backdated) {
      call.ancestors = openAt(call.end, call.ancestors);
    }
  }

  /** Cuts the open calls at the root's end, and adds everything up. */
  close(root: ReadableSpan): Result {
    const duration = this.#rootStart + durationOf(root);
    this.#causes.rootEnded();
    const openCalls = this.#openCalls();
    for (const { span, call } of this.open) {
      if (span && call) this.#causes.callOver(span, call, duration);
    }
    this.#ledger.close(openCalls, duration);
    return { time: this.#totals.breakdown(duration), causes: this.#causes.close() };
  }

  /** Any pairing gives the same record, as a paired wrapper vanishes: take the oldest. */
  #claimWrapper({ instrumentationScope }: ReadableSpan): Membership<Request> | undefined {
    const [wrapper] = instrumentationScope.name === LOOSE.driver ? this.#looseWrappers : [];
    if (wrapper) this.#looseWrappers.delete(wrapper);
    return wrapper;
  }

  #classify(span: ReadableSpan, call: SpanCall): void {
    call.kind = this.#classifier(span);
    call.failed = span.status.code === SpanStatusCode.ERROR;
  }

  #openCalls(): SpanCall[] {
    const calls: SpanCall[] = [];
    for (const { span, call } of this.open) {
      if (!span || !call) continue;
      this.#classify(span, call);
      if (call.kind) calls.push(call);
    }
    return calls;
  }
}
