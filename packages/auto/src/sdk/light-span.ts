// In a trace that is not exported, only the processor reads a call's span. It needs few of the SDK's
// checks and copies. That saves about 5% of the CPU of a live server with three queries (Node 24).
import {
  type Attributes,
  type AttributeValue,
  type Context,
  type Exception,
  type HrTime,
  type Span,
  type SpanContext,
  SpanKind,
  type SpanStatus,
  SpanStatusCode,
  type TimeInput,
  TraceFlags,
  type Tracer,
  trace,
} from '@opentelemetry/api';
import {
  hrTime,
  isTracingSuppressed,
  millisToHrTime,
  timeInputToHrTime,
} from '@opentelemetry/core';
import {
  RandomIdGenerator,
  type Span as SdkSpan,
  type SpanProcessor,
} from '@opentelemetry/sdk-trace';
import { hasYieldedApi } from './shared-api.js';

const UNSET: SpanStatus = { code: SpanStatusCode.UNSET };
const NO_TIME: HrTime = [0, 0];
const ids = new RandomIdGenerator();

interface Source {
  readonly scope: { readonly name: string };
  readonly processor: SpanProcessor;
  /** Those of sampled traces. */
  readonly exportsSpans: boolean;
}

/** `tracer`, made to give a light span to each plain call under a span that is recording. */
export function withLightCalls(tracer: Tracer, source: Source): Tracer {
  return {
    startActiveSpan: tracer.startActiveSpan.bind(tracer),
    startSpan(name, options, context) {
      const { kind, attributes, startTime, links, root } = options ?? {};
      const isPlainCall = kind === SpanKind.CLIENT && startTime === undefined && !links && !root;
      const parent = isPlainCall && context && recordingParent(context)?.spanContext();
      if (!parent || (source.exportsSpans && parent.traceFlags & TraceFlags.SAMPLED)) {
        return tracer.startSpan(name, options, context);
      }
      const span = new LightSpan(name, { ...attributes }, parent, source);
      source.processor.onStart(span as unknown as SdkSpan, context);
      return span;
    },
  };
}

function recordingParent(context: Context): Span | undefined {
  const parent = trace.getSpan(context);
  // Beside another SDK, the sampler has more to decide.
  const isPlain = parent?.isRecording() && !isTracingSuppressed(context) && !hasYieldedApi();
  return isPlain ? parent : undefined;
}

class LightSpan implements Span {
  readonly kind = SpanKind.CLIENT;
  readonly events: { name: string; attributes?: Attributes }[] = [];
  status = UNSET;
  duration = NO_TIME;
  /** Named as on the SDK's span, where the processor's clock looks for them. */
  readonly _performanceStartTime = performance.now();
  readonly _startTimeProvided = false;
  readonly #context: SpanContext;
  readonly #source: Source;

  constructor(
    public name: string,
    readonly attributes: Attributes,
    readonly parentSpanContext: SpanContext,
    source: Source,
  ) {
    const { traceId, traceFlags, traceState } = parentSpanContext;
    this.#context = { traceId, spanId: ids.generateSpanId(), traceFlags, traceState };
    this.#source = source;
  }

  get instrumentationScope(): Source['scope'] {
    return this.#source.scope;
  }

  get startTime(): HrTime {
    return hrTime(this._performanceStartTime);
  }

  get endTime(): HrTime {
    return hrTime(this._performanceStartTime + this.duration[0] * 1e3 + this.duration[1] / 1e6);
  }

  spanContext(): SpanContext {
    return this.#context;
  }

  isRecording(): boolean {
    return this.duration === NO_TIME;
  }

  setAttribute(key: string, value: AttributeValue | undefined): this {
    if (value !== undefined && this.isRecording()) this.attributes[key] = value;
    return this;
  }

  setAttributes(attributes: Attributes): this {
    for (const key in attributes) this.setAttribute(key, attributes[key]);
    return this;
  }

  setStatus(status: SpanStatus): this {
    if (this.isRecording()) this.status = status;
    return this;
  }

  updateName(name: string): this {
    if (this.isRecording()) this.name = name;
    return this;
  }

  /** The processor reads no other event than the last exception. */
  addEvent(name: string, attributes?: Attributes | TimeInput): this {
    if (name === 'exception' && this.isRecording()) {
      this.events[0] = { name, attributes: attributes as Attributes };
    }
    return this;
  }

  recordException(exception: Exception): void {
    const { code, name, message, stack } = (
      typeof exception === 'string' ? { message: exception } : Object(exception)
    ) as NodeJS.ErrnoException;
    this.addEvent('exception', {
      'exception.type': code ? String(code) : name,
      'exception.message': message,
      'exception.stacktrace': stack,
    });
  }

  addLink(): this {
    return this;
  }

  addLinks(): this {
    return this;
  }

  end(time?: TimeInput): void {
    if (!this.isRecording()) return;
    const now = time === undefined ? performance.now() : sinceOrigin(time);
    this.duration = millisToHrTime(Math.max(0, now - this._performanceStartTime));
    this.#source.processor.onEnd(this as unknown as SdkSpan);
  }
}

function sinceOrigin(time: TimeInput): number {
  const [seconds, nanos] = timeInputToHrTime(time);
  return seconds * 1e3 - performance.timeOrigin + nanos / 1e6;
}
