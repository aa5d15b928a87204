import { SpanKind } from '@opentelemetry/api';
import type { ReadableSpan } from '../sdk.js';
import { activeMember, type Member, memberOf } from './members.js';

export function isIncoming({ kind }: ReadableSpan): boolean {
  return kind === SpanKind.SERVER || kind === SpanKind.CONSUMER;
}

/** The member of an open request that a starting span goes under, if there is one. */
export function findParent(span: ReadableSpan, owner: object): Member | undefined {
  const parent = memberOf(span.parentSpanContext, owner) ?? activeInTrace(span, owner);
  if (!parent || parent.request.ended) return undefined;
  // A service that calls itself serves two requests.
  return parent.outgoing && isIncoming(span) ? undefined : parent;
}

/** An incoming `traceparent` makes two server spans of one request siblings. */
function activeInTrace(span: ReadableSpan, owner: object): Member | undefined {
  const active = activeMember(owner);
  if (active?.request.root.spanContext().traceId !== span.spanContext().traceId) return undefined;
  // A parent read back from a header is a new object, but may be one of our own open calls.
  const parentId = span.parentSpanContext?.spanId;
  return (isIncoming(span) && active.request.findOpen(parentId)) || active;
}
