// Finds one request's repeated calls and its slowest call.
import { SpanStatusCode } from '@opentelemetry/api';
import { MIN_REPEATS } from '../../../common/repeats.js';
import { labelByRules } from '../classify/rules.js';
import type { ReadableSpan } from '../otel/sdk.js';
import type { KnownSites } from '../sites/known.js';
import { SiteSearch } from '../sites/search.js';
import { type Stack, siteTools } from '../sites/stack.js';
import { Call, type CallKind } from '../time/call.js';
import { hidesPipelines, isBatched, targetOf } from './batches.js';
import { type Culprit, costliestRepeats, type Repeat } from './culprits.js';
import type { Shape } from './shape.js';
import type { Shaper } from './shaper.js';
import { Tallies, type Tally } from './tallies.js';

const SLOW_MS = 100;
const NO_SERVICES = new Map<string, string>();

/** What is noted on a call between its start and the moment when it is counted. */
export class Sighting extends Call {
  /** Its span, until it has a shape. */
  span: ReadableSpan | undefined;
  stack: Stack | undefined;
  tally: Tally | undefined;
  /** Only if it is slow. */
  shape: Shape | undefined;
  connection: Connection | undefined;
  /** The request's wait for the event loop that fell on this call. */
  waitedMs = 0;
}

/** Joins the waits for a connection to the call that starts next, for which they were. */
interface Connection {
  tally?: Tally;
}

export interface FoundCalls {
  readonly slowest: Culprit | undefined;
  /** Costliest first. */
  readonly repeats: readonly Repeat[];
  /** The most calls of any shape. */
  readonly mostAlike: number;
}

interface Requester {
  readonly label: string | undefined;
  readonly party: { readonly waited: number };
}

export class Repeats {
  #slowest: Culprit | undefined;
  readonly #tallies = new Tallies();
  readonly #search = new SiteSearch();
  /** Calls get no shape until there may be a repeat: one long statement can take milliseconds. */
  #waiting: Sighting[] | undefined = [];
  #connection: Connection | undefined;
  #lastEnded: Sighting | undefined;
  #waited = 0;

  constructor(
    private readonly request: Requester,
    private readonly shaper: Shaper,
    private readonly sites: KnownSites,
  ) {
    siteTools()?.expectCall();
  }

  /** `running` is the number of other calls that are open. */
  started(call: Sighting, span: ReadableSpan, running: number): void {
    // Beside open calls, an answer is known to have been late only once the request acts on it.
    this.#chargeWait(running > 0 ? this.#lastEnded : undefined);
    call.connection = this.#connection;
    this.#connection = undefined;
    if (this.#waiting && this.#waiting.length + running + 1 >= MIN_REPEATS) this.#stopWaiting();
    call.stack = this.#search.callStarts(running, () => this.#isSiteKnown(span));
  }

  ended(call: Sighting, span: ReadableSpan, kind: CallKind, ms: number): void {
    this.#chargeWait(call);
    this.#lastEnded = call;
    if (ms >= SLOW_MS) call.shape = this.shaper.shapeOf(span, kind);
    if (kind.type === 'connect') {
      this.#connection ??= call.connection ?? {};
      call.connection = this.#connection;
      this.#search.connected(call.stack);
      call.stack = undefined;
      return;
    }
    call.span = span;
    if (!this.#waiting) this.#tally(call);
    else if (this.#waiting.push(call) === MIN_REPEATS) this.#stopWaiting();
    if (!call.tally?.isLocated) siteTools()?.expectCall();
  }

  /** The call proved to count: it took `ms`, and `share` of the request's time is due to it. */
  counted(call: Sighting, kind: CallKind, ms: number, share: number): void {
    const { tally, shape, connection } = call;
    if (tally) {
      tally.calls++;
      tally.ms += share;
      tally.waitedMs += Math.min(call.waitedMs, ms);
    } else if (connection?.tally && kind.type === 'connect' && call.role === 'charged') {
      connection.tally.connectMs += share;
      connection.tally.waitedMs += Math.min(call.waitedMs, ms);
    }
    if (shape && ms >= SLOW_MS && ms > (this.#slowest?.ms ?? 0)) {
      this.#slowest = { shape, type: kind.type, ms };
    }
  }

  /** Comes after every call is counted. */
  close(): FoundCalls {
    const tallies = this.#tallies.all;
    const mostAlike = Math.max(1, ...tallies.map((tally) => tally.alike));
    const repeats = mostAlike < MIN_REPEATS ? [] : costliestRepeats(tallies, this.request.label);
    // A pooled connection may keep a call, and a stack keeps every object whose method is on it.
    for (const call of this.#waiting ?? []) call.span = call.stack = undefined;
    for (const tally of tallies) tally.stack = undefined;
    return { slowest: this.#slowest, repeats, mostAlike };
  }

  #chargeWait(call: Sighting | undefined): void {
    const { waited } = this.request.party;
    if (call) call.waitedMs += waited - this.#waited;
    this.#waited = waited;
  }

  /** Goes by what the span says as it starts. If that is not yet its shape, the answer is no. */
  #isSiteKnown(span: ReadableSpan): boolean {
    const { fingerprint } = this.shaper.shapeOf(span, labelByRules(span, NO_SERVICES));
    return this.sites.of(this.request.label, fingerprint).isFresh;
  }

  #stopWaiting(): void {
    for (const call of this.#waiting ?? []) this.#tally(call);
    this.#waiting = undefined;
  }

  #tally(call: Sighting): void {
    const { span, kind, stack, connection } = call;
    call.span = call.stack = undefined;
    if (!span || !kind || isBatched(span.attributes)) return;
    // Retries are no N+1.
    if (span.status.code === SpanStatusCode.ERROR) return;
    const shape = call.shape ?? this.shaper.shapeOf(span, kind);
    // The connection that a `BEGIN` waited for is for the statement after it.
    if (shape.isRoutine && !this.#waiting) this.#connection ??= connection;
    if (shape.isRoutine || shape.isBatch) return;

    const tally = this.#tallies.of(shape, kind.type, targetOf(span.attributes));
    if (call.start < tally.lastEnd && hidesPipelines(span)) return;
    call.tally = tally;
    tally.seen++;
    tally.lastEnd = call.end;
    if (connection) {
      connection.tally = tally;
      tally.connects++;
    }
    if (!tally.isLocated) this.#locate(tally, shape, stack);
  }

  #locate(tally: Tally, { fingerprint }: Shape, stack: Stack | undefined): void {
    const { seen } = tally;
    if (seen === MIN_REPEATS - 1) tally.known = this.sites.of(this.request.label, fingerprint);
    // A stack that was taken for another shape's sake may be far from this one's repeat.
    if (stack && seen + stack.running >= MIN_REPEATS) tally.stack = stack;
    tally.isLocated = tally.known?.isFresh || (stack !== undefined && seen >= MIN_REPEATS);
    if (tally.isLocated) this.#search.found(this.#tallies.mostUnlocated());
    else this.#search.missing(seen);
  }
}
