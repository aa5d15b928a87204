// Two habits of Next.js's own spans: a late route, and two server spans for a request with middleware.

import { SpanKind } from '@opentelemetry/api';
import { clearTimeout, setTimeout } from '../../../common/real.js';
import { textOf } from '../../../common/text.js';
import type { ReadableSpan } from '../otel/sdk.js';

const ERROR_PAGES = new Set(['/_not-found', '/_global-error', '/_error', '/404', '/500']);

/** How long a request waits for its second pass. None comes if the middleware sent the response. */
const PATIENCE_MS = 1000;

/** `http.route` is set after the response has ended, but the spans that load and run a page name it. */
export function nextRouteOf({ attributes }: ReadableSpan): string | undefined {
  const route = textOf(attributes['next.route']);
  return route && !ERROR_PAGES.has(route) ? route : undefined;
}

/** The pass that runs `proxy.js` or `middleware.js`. It ends before the pass that renders begins. */
export function isFirstPass({ attributes }: ReadableSpan): boolean {
  return attributes['next.bubble'] === true;
}

/** Requests between their two passes. The second names the first as its parent, but only by its id. */
export class BetweenPasses<Request> {
  readonly #waiting = new Map<string, { request: Request; timer: ReturnType<typeof setTimeout> }>();

  constructor(private readonly onNoSecondPass: (request: Request) => void) {}

  add(firstPass: ReadableSpan, request: Request): void {
    const { spanId } = firstPass.spanContext();
    const timer = setTimeout(() => this.#giveUp(spanId), PATIENCE_MS);
    timer.unref?.();
    this.#waiting.set(spanId, { request, timer });
  }

  claim({ kind, attributes, parentSpanContext }: ReadableSpan): Request | undefined {
    if (this.#waiting.size === 0 || kind !== SpanKind.SERVER) return undefined;
    if (!attributes['next.span_type']) return undefined;
    return parentSpanContext && this.#take(parentSpanContext.spanId);
  }

  giveUpAll(): void {
    for (const spanId of this.#waiting.keys()) this.#giveUp(spanId);
  }

  #giveUp(spanId: string): void {
    const request = this.#take(spanId);
    if (request) this.onNoSecondPass(request);
  }

  #take(spanId: string): Request | undefined {
    const { request, timer } = this.#waiting.get(spanId) ?? {};
    clearTimeout(timer);
    this.#waiting.delete(spanId);
    return request;
  }
}
