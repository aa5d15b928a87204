import { type Context, SpanKind, TraceFlags } from '@opentelemetry/api';
import type { ReadableSpan, Span, SpanProcessor } from '@opentelemetry/sdk-trace';
import type { RequestEndSpanProcessor } from '@request-end/processor';
import { report } from '../base/report.js';

export interface RelayOptions {
  onFirstRequest(processor: RequestEndSpanProcessor): void;
  /** Blocks until the collector has the records and spans so far. */
  ship(maxMillis?: number): void;
  /** Takes each sampled span as it ends. */
  exportSpan: ((span: ReadableSpan) => void) | undefined;
}

/** The flag of `traceparent` that must stay with its trace id. */
const RANDOM_TRACE_ID = 2;
/** If the processor has not come by then, it may never. */
const MAX_HELD = 10_000;

/**
 * The provider's one span processor. It passes spans on to the RequestEndSpanProcessor, and holds
 * them until there is one, as its options may come from a module that is still loading.
 */
export class Relay implements SpanProcessor {
  readonly #options: RelayOptions;
  #processor: RequestEndSpanProcessor | undefined;
  #held: (() => void)[] | undefined = [];
  #hasSeenRequest = false;

  constructor(options: RelayOptions) {
    this.#options = options;
  }

  get isHolding(): boolean {
    return Boolean(this.#held?.length);
  }

  connect(processor: RequestEndSpanProcessor): void {
    this.#processor = processor;
    for (const pass of this.#held?.splice(0) ?? []) pass();
  }

  /** Drops every span until there is a processor. */
  stopHolding(): void {
    this.#held = undefined;
  }

  #hold(pass: () => void): void {
    if (!this.#held || this.#held.push(pass) < MAX_HELD) return;
    this.stopHolding();
    report('REQUEST_END_CONFIG is still loading, so requests get no lines until it has loaded.');
  }

  onStart(span: Span, parent: Context): void {
    if (
      this.#processor &&
      !this.#hasSeenRequest &&
      (span.kind === SpanKind.SERVER || span.kind === SpanKind.CONSUMER)
    ) {
      this.#hasSeenRequest = true;
      this.#options.onFirstRequest(this.#processor);
    }
    // The SDK passes on only the sampled flag.
    span.spanContext().traceFlags |= (span.parentSpanContext?.traceFlags ?? 0) & RANDOM_TRACE_ID;
    if (this.#processor) this.#processor.onStart(span, parent);
    else this.#hold(() => this.onStart(span, parent));
  }

  onEnding(span: Span): void {
    this.#processor?.onEnding(span);
  }

  onEnd(span: ReadableSpan): void {
    if (!this.#processor) {
      this.#hold(() => this.onEnd(span));
      return;
    }
    this.#processor.onEnd(span);
    if (span.spanContext().traceFlags & TraceFlags.SAMPLED) this.#options.exportSpan?.(span);
  }

  async forceFlush(maxMillis?: number): Promise<void> {
    const written = this.#processor?.forceFlush();
    this.#options.ship(maxMillis);
    await written;
  }

  /** The app may shut down the provider that it finds, but its later requests still get lines. */
  shutdown(): Promise<void> {
    return this.forceFlush();
  }
}
