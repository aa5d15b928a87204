// The headers that carry a trace from one process to the next.
import { type Context, isSpanContextValid, trace } from '@opentelemetry/api';
import type { Kit } from './kit.js';
import type { Work } from './work.js';

export type Header = [name: string, value: string];

// Node and grpc-js would throw at the app over anything else.
const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const VALUE = /^[\t\x20-\x7e]+$/;

/**
 * The trace headers of `work` that a message lacks. `has` is asked with a name in lower case.
 * There are none outside a request or trace, where a random header would only upset recordings.
 */
export function missingHeaders(work: Work, has: (name: string) => boolean): Header[] {
  const parent = trace.getSpanContext(work.caller);
  if (!parent || !isSpanContextValid(parent)) return [];
  const headers: Record<string, string> = {};
  work.kit.inject(work.context, headers);
  // The two describe one trace, so ours must not go out with half of someone else's.
  if (has('traceparent')) delete headers.tracestate;
  return Object.entries(headers).filter(
    ([name, value]) => !has(name.toLowerCase()) && NAME.test(name) && VALUE.test(value),
  );
}

/** The context that a message's headers continue. Brokers may give a header's value as bytes. */
export function contextOfMessage(kit: Kit, headers: object | null | undefined): Context {
  const texts = Object.entries(headers ?? {})
    .filter(([, value]) => typeof value === 'string' || Buffer.isBuffer(value))
    .map(([name, value]) => [name.toLowerCase(), String(value)]);
  return kit.extract(Object.fromEntries(texts));
}
