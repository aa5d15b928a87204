// Which request a span belongs to. That is kept on the span's own `SpanContext` object, so it is
// garbage when the span is, and spans that share a trace id never share it.

import { type SpanContext, trace } from '@opentelemetry/api';
import { MEMBERS } from '../../../common/keys.js';
import { createSlot, type Slot } from '../../../common/slot.js';
import type { ReadableSpan } from '../otel/sdk.js';
import { tracing } from '../otel/tracing.js';
import type { SpanCall } from './causes.js';

export interface Membership<Request> {
  readonly request: Request;
  /** The root has none. */
  readonly call: SpanCall | undefined;
  readonly outgoing: boolean;
  /** While it is open. */
  span: ReadableSpan | undefined;
  /** The same span as another processor sees it. */
  twin: Membership<Request> | undefined;
}

export function membership<Request>(
  request: Request,
  span: ReadableSpan,
  call?: SpanCall,
  outgoing = false,
): Membership<Request> {
  return { request, call, outgoing, span, twin: undefined };
}

export class Members<Request extends { readonly owner: object }> {
  readonly #store: Slot<Membership<Request>>;

  constructor() {
    const shared = globalThis as { [MEMBERS]?: Slot<Membership<Request>> };
    shared[MEMBERS] ??= createSlot();
    this.#store = shared[MEMBERS];
  }

  attach(spanContext: SpanContext, member: Membership<Request>): void {
    member.twin = this.#store.get(spanContext);
    this.#store.set(spanContext, member);
  }

  /** With an `owner`, only a request of that processor counts. */
  of(spanContext?: SpanContext, owner?: object): Membership<Request> | undefined {
    let member = spanContext && this.#store.get(spanContext);
    while (member && owner && member.request.owner !== owner) member = member.twin;
    return member;
  }

  active(owner?: object): Membership<Request> | undefined {
    return this.of(trace.getSpanContext(tracing().context.active()), owner);
  }
}
