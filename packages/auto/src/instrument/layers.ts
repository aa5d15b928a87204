import {
  type Context,
  context,
  INVALID_SPAN_CONTEXT,
  type Span,
  type SpanOptions,
  SpanStatusCode,
  type Tracer,
  type TracerProvider,
  trace,
} from '@opentelemetry/api';

type OnLayer = (options: SpanOptions | undefined, parent: Context) => void;

/**
 * A provider for a web framework's instrumentation, under which a middleware or handler gets a span
 * only if it fails.
 *
 * The instrumentations' own `ignoreLayers` options do not serve. An ignored layer's error is not
 * recorded, its mount path falls out of the route, and the request is not found again after a
 * middleware that calls `next` from a shared connection.
 */
export function onlyFailedLayers(provider: TracerProvider, onLayer?: OnLayer): TracerProvider {
  return { getTracer: (...scope) => tracerOver(provider.getTracer(...scope), onLayer) };
}

function tracerOver(tracer: Tracer, onLayer: OnLayer | undefined): Tracer {
  return {
    startActiveSpan: tracer.startActiveSpan.bind(tracer),

    startSpan(name, options, parent = context.active()): Span {
      onLayer?.(options, parent);
      // With its parent's identity, whatever starts under the stand-in goes under the parent.
      const standIn = trace.wrapSpanContext(trace.getSpanContext(parent) ?? INVALID_SPAN_CONTEXT);
      standIn.recordException = (exception) => {
        const span = tracer.startSpan(name, options, parent);
        span.recordException(exception);
        span.setStatus({ code: SpanStatusCode.ERROR }).end();
      };
      return standIn;
    },
  };
}
