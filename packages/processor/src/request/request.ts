import { type Context, SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { ATTR_HTTP_ROUTE, EVENT_EXCEPTION } from '@opentelemetry/semantic-conventions';
import { type Classifier, isOutgoing } from '../classify/classifier.js';
import { REQUEST_ID } from '../names.js';
import type { Attributes, OpenSpan, ReadableSpan } from '../sdk.js';
import { cut, textOf } from '../text.js';
import { Call } from '../time/call.js';
import type { KeyRegistry } from '../time/keys.js';
import { Ledger } from '../time/ledger.js';
import { openAt } from '../time/nesting.js';
import { type Breakdown, Totals } from '../time/totals.js';
import { Clock, durationOf, isBackdated } from './clock.js';
import { isLooseWrapper, LooseWrappers } from './loose-wrappers.js';
import { attach, type Member, memberOf } from './members.js';
import { Notes } from './notes.js';

export const MAX_ID_LENGTH = 128;

/** What all the requests of one processor share. */
export interface Owner {
  readonly classify: Classifier;
  readonly keys: KeyRegistry;
}

/** A root span and the spans that start under it, until it ends. */
export class Request {
  readonly notes: Notes;
  /** The exception of the last span to end with one. */
  innerException: Attributes | undefined = undefined;
  #innerRoute: string | undefined;
  #breakdown: Breakdown | undefined;
  #looseWrappers: LooseWrappers | undefined;
  readonly #open: Member[] = [];
  readonly #clock: Clock;
  readonly #ledger: Ledger;

  static begin(root: OpenSpan, owner: Owner): void {
    attach(root.spanContext(), new Request(root, owner).#member(root, undefined));
  }

  private constructor(
    readonly root: OpenSpan,
    readonly owner: Owner,
  ) {
    // Two processors on one provider share what the app says.
    this.notes = memberOf(root.spanContext())?.request.notes ?? new Notes();
    this.#clock = new Clock(root);
    this.#ledger = new Ledger(new Totals(owner.keys));
  }

  get ended(): boolean {
    return this.#breakdown !== undefined;
  }

  get id(): string {
    const { attributes } = this.root;
    const header = attributes['http.request.header.x-request-id'];
    const id =
      textOf(this.notes.fields?.get(REQUEST_ID)) ??
      textOf(attributes[REQUEST_ID]) ??
      textOf(Array.isArray(header) ? header[0] : header);
    return id ? cut(id, MAX_ID_LENGTH) : this.root.spanContext().spanId;
  }

  get route(): string | undefined {
    return (
      textOf(this.notes.fields?.get(ATTR_HTTP_ROUTE)) ??
      textOf(this.root.attributes[ATTR_HTTP_ROUTE]) ??
      this.#innerRoute ??
      this.#openRoute()
    );
  }

  findOpen(spanId: string | undefined): Member | undefined {
    return this.#open.find((member) => member.span?.spanContext().spanId === spanId);
  }

  spanStarted(span: ReadableSpan, parent: Member, context: Context): void {
    const backdated = isBackdated(span);
    const start = this.#clock.startOf(span, backdated, context);
    const outer = (this.#looseWrappers?.claim(span) ?? parent).call;
    const ancestors = outer && openAt(start, { call: outer, next: outer.ancestors });
    const member = this.#member(span, new Call(start, backdated, ancestors));
    this.#open.push(member);
    attach(span.spanContext(), member);
    if (member.outgoing && isLooseWrapper(span)) {
      this.#looseWrappers ??= new LooseWrappers();
      this.#looseWrappers.add(member);
    }
  }

  spanEnded(span: ReadableSpan, member: Member, call: Call): void {
    this.#removeOpen(member);
    this.#innerRoute ??= routeOf(span);
    this.innerException = exceptionOf(span) ?? this.innerException;

    call.end = call.start + durationOf(span);
    this.#classify(span, call);
    if (call.kind) {
      this.#ledger.add(call);
      if (this.#ledger.isFull(this.#open.length)) this.#ledger.settleOlderHalf(this.#openCalls());
    } else if (!call.backdated) {
      call.ancestors = openAt(call.end, call.ancestors);
    }
  }

  /** Cuts the open calls at the root's end and adds everything up, the first time it is called. */
  close(): Breakdown {
    if (this.#breakdown) return this.#breakdown;
    const duration = durationOf(this.root);
    this.#breakdown = this.#ledger.close(this.#openCalls(), duration).breakdown(duration);
    this.#innerRoute ??= this.#openRoute();
    // A pooled connection can keep a request's context for ever.
    this.#open.length = 0;
    this.#looseWrappers = undefined;
    return this.#breakdown;
  }

  #member(span: ReadableSpan, call: Call | undefined): Member {
    const index = this.#open.length;
    return { request: this, call, outgoing: isOutgoing(span), span, index, twin: undefined };
  }

  #removeOpen(member: Member): void {
    const last = this.#open.pop();
    if (last && last !== member) {
      last.index = member.index;
      this.#open[last.index] = last;
    }
    this.#looseWrappers?.remove(member);
    member.span = undefined;
  }

  #classify(span: ReadableSpan, call: Call): void {
    call.kind = this.owner.classify(span);
    call.failed = span.status.code === SpanStatusCode.ERROR;
  }

  #openCalls(): Call[] {
    const calls: Call[] = [];
    for (const { span, call } of this.#open) {
      if (!span || !call) continue;
      this.#classify(span, call);
      if (call.kind) calls.push(call);
    }
    return calls;
  }

  #openRoute(): string | undefined {
    let route: string | undefined;
    for (const { span } of this.#open) route = (span && routeOf(span)) ?? route;
    return route;
  }
}

export function exceptionOf({ events }: ReadableSpan): Attributes | undefined {
  if (events.length === 0) return undefined;
  return events.findLast((event) => event.name === EVENT_EXCEPTION)?.attributes;
}

function routeOf({ kind, attributes }: ReadableSpan): string | undefined {
  return kind === SpanKind.SERVER ? textOf(attributes[ATTR_HTTP_ROUTE]) : undefined;
}
