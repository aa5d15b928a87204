import { SpanKind } from '@opentelemetry/api';
import type { ReadableSpan } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';
import { type Member, members } from './request.js';

export function isIncoming(span: ReadableSpan): boolean {
  return span.kind === SpanKind.SERVER || span.kind === SpanKind.CONSUMER || isKafkaBatch(span);
}

/** `eachBatch` runs under a CLIENT span. The CONSUMER span of each message lies inside it, empty. */
function isKafkaBatch({ instrumentationScope, attributes }: ReadableSpan): boolean {
  return (
    instrumentationScope.name === '@opentelemetry/instrumentation-kafkajs' &&
    semconv.messagingType(attributes) === 'receive'
  );
}

/** The member of an open request that a starting span goes under, if there is one. */
export function findParent(span: ReadableSpan, owner: object): Member | undefined {
  const parent = members.of(span.parentSpanContext, owner) ?? activeInTrace(span, owner);
  if (!parent || parent.request.ended) return undefined;
  // A service that calls itself serves two requests.
  return parent.outgoing && isIncoming(span) ? undefined : parent;
}

/** An incoming `traceparent` makes two server spans of one request siblings. */
function activeInTrace(span: ReadableSpan, owner: object): Member | undefined {
  const active = members.active(owner);
  if (active?.request.root.spanContext().traceId !== span.spanContext().traceId) return undefined;
  // A parent read back from a header is a new object, but may be one of our own open calls.
  const parentId = span.parentSpanContext?.spanId;
  return (isIncoming(span) && active.request.findOpen(parentId)) || active;
}
