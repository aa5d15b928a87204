// The standard variables that limit a span.
import type { ReadableSpan, SpanLimits } from '@opentelemetry/sdk-trace';
import { aCount, read } from '../settings/variables.js';

export interface Limits {
  /** For the tracer provider. */
  readonly recorded: SpanLimits;
  /** The span with no more attributes, and no longer values, than may be exported. */
  forExport(span: ReadableSpan): ReadableSpan;
}

/** A request's last attributes, which say how it went. */
const OUTCOME = /^(http\.(route|response\.status_code)|rpc\..*status_code|error\.type)$/;

/**
 * A full span refuses new attributes, and the status and route come last. A statement that is cut
 * has the wrong shape. So attributes are limited only as a span is exported.
 */
export function readLimits(): Limits {
  const limit = (name: string): number | undefined => read(`OTEL_${name}_LIMIT`, aCount);
  const count = limit('SPAN_ATTRIBUTE_COUNT') ?? limit('ATTRIBUTE_COUNT') ?? 128;
  const length = limit('SPAN_ATTRIBUTE_VALUE_LENGTH') ?? limit('ATTRIBUTE_VALUE_LENGTH');
  return {
    recorded: {
      attributeCountLimit: Number.POSITIVE_INFINITY,
      eventCountLimit: limit('SPAN_EVENT_COUNT'),
      linkCountLimit: limit('SPAN_LINK_COUNT'),
      attributePerEventCountLimit: limit('SPAN_ATTRIBUTE_PER_EVENT_COUNT'),
      attributePerLinkCountLimit: limit('SPAN_ATTRIBUTE_PER_LINK_COUNT'),
    },
    forExport: (span) =>
      length || Object.keys(span.attributes).length > count ? cut(span, count, length) : span,
  };
}

function cut(span: ReadableSpan, count: number, length: number | undefined): ReadableSpan {
  const shorten = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(shorten);
    return length && typeof value === 'string' ? value.slice(0, length) : value;
  };
  const shortened = (entries: [string, unknown][]): object =>
    Object.fromEntries(entries.map(([key, value]) => [key, shorten(value)]));
  const withShortValues = (item: { attributes?: object }): object => ({
    ...item,
    attributes: shortened(Object.entries(item.attributes ?? {})),
  });
  const entries = Object.entries(span.attributes);
  entries.sort(([a], [b]) => Number(OUTCOME.test(b)) - Number(OUTCOME.test(a)));
  return Object.create(span, {
    attributes: { value: shortened(entries.slice(0, count)) },
    droppedAttributesCount: { value: Math.max(entries.length - count, 0) },
    events: { value: span.events.map(withShortValues) },
    links: { value: span.links.map(withShortValues) },
  });
}
