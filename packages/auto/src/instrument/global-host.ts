// The app's own SDK, as the OpenTelemetry API's globals give it.
import {
  context,
  ProxyTracerProvider,
  propagation,
  ROOT_CONTEXT,
  type Tracer,
  type TracerProvider,
} from '@opentelemetry/api';
import type { Host } from './create-kit.js';

export const SCOPE = '@request-end/auto';

interface Flushable {
  forceFlush?(): Promise<void>;
  getDelegate?(): Flushable;
}

// With no delegate, it makes spans that record nothing.
export const SILENT: TracerProvider = new ProxyTracerProvider();

/** `current` is asked for each span, and returns `undefined` while none is wanted. */
export function globalHost(current: () => TracerProvider | undefined): Host {
  const provider: TracerProvider = {
    getTracer(...scope) {
      let last: { source: TracerProvider; tracer: Tracer } | undefined;
      return tracerFollowing(() => {
        const source = current() ?? SILENT;
        if (last?.source !== source) last = { source, tracer: source.getTracer(...scope) };
        return last.tracer;
      });
    },
  };
  return {
    provider,
    tracer: provider.getTracer(SCOPE),
    context,
    inject: (active, headers) => current() && propagation.inject(active, headers),
    extract: (headers) => propagation.extract(ROOT_CONTEXT, headers),
    ignoresPath: () => false,
    async flush() {
      const given = current() as Flushable | undefined;
      await (given?.getDelegate?.() ?? given)?.forceFlush?.();
    },
  };
}

/** A tracer that asks for the real one at each span, since libraries keep the one that they first got. */
export function tracerFollowing(current: () => Tracer): Tracer {
  return {
    startSpan: (...args) => current().startSpan(...args),
    startActiveSpan: (...args: [string, () => never]) => current().startActiveSpan(...args),
  } as Tracer;
}
