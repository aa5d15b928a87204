// The least of an SDK that the preload needs: a tracer provider, a context manager and a propagator.
import {
  defaultTextMapGetter,
  defaultTextMapSetter,
  type TracerProvider as Provider,
  ROOT_CONTEXT,
} from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import type { Resource } from '@opentelemetry/resources';
import { type SpanLimits, type SpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace';
import type { Tracing } from '../instrument/kit.js';
import { useOwnRegistry } from './api-globals.js';
import { createDiagLogger } from './diagnostics.js';
import { withLightCalls } from './light-span.js';
import { offeredContext, offeredProvider } from './offered-parts.js';
import { serveRequestEnd } from './processor-copies.js';
import { createPropagator } from './propagator.js';
import { createSampler } from './sampler.js';
import { offerApi } from './shared-api.js';

export function startTracing(
  resource: Resource,
  spanLimits: SpanLimits,
  processor: SpanProcessor,
  exportsSpans: boolean,
): Tracing & { readonly provider: Provider } {
  const provider = new TracerProvider({
    resource,
    sampler: createSampler(),
    spanLimits,
    spanProcessors: [processor],
  });
  const context = new AsyncLocalStorageContextManager();
  const propagation = createPropagator();
  const diag = createDiagLogger();

  useOwnRegistry({ trace: provider, context, propagation, diag });
  offerApi({
    trace: offeredProvider(provider),
    context: offeredContext(context),
    propagation,
    diag,
  });
  serveRequestEnd({ trace: provider, context });

  const scope = { name: '@request-end/auto' };
  return {
    provider,
    context,
    tracer: withLightCalls(provider.getTracer(scope.name), { scope, processor, exportsSpans }),
    inject: (active, headers) => propagation.inject(active, headers, defaultTextMapSetter),
    extract: (headers) => propagation.extract(ROOT_CONTEXT, headers, defaultTextMapGetter),
  };
}
