import { SpanKind } from '@opentelemetry/api';
import { isTracingSuppressed } from '@opentelemetry/core';
import {
  AlwaysOffSampler,
  AlwaysOnSampler,
  ParentBasedSampler,
  type Sampler,
  SamplingDecision,
  TraceIdRatioBasedSampler,
} from '@opentelemetry/sdk-trace';
import { alwaysRecord } from '@request-end/processor';
import { aShare, oneOf, read } from '../settings/variables.js';
import { registeredContext } from './other-tracers.js';
import { hasYieldedApi } from './shared-api.js';

const ROOT_SAMPLERS = ['always_on', 'always_off', 'traceidratio'];
const aSampler = oneOf([...ROOT_SAMPLERS, ...ROOT_SAMPLERS.map((name) => `parentbased_${name}`)]);

/** Records every span. The standard variables choose only which traces count as sampled. */
export function createSampler(): Sampler {
  const name = read('OTEL_TRACES_SAMPLER', aSampler) ?? 'parentbased_always_on';
  const root = rootSampler(name);
  const chosen = name.startsWith('parentbased') ? new ParentBasedSampler({ root }) : root;
  const sampler = alwaysRecord(chosen);
  return {
    shouldSample: (context, traceId, spanName, kind, ...rest) =>
      kind === SpanKind.CLIENT && isAnotherSdkExporting()
        ? { decision: SamplingDecision.NOT_RECORD }
        : sampler.shouldSample(context, traceId, spanName, kind, ...rest),
    toString: () => name,
  };
}

/** Its calls to its own backend are not the request's. */
function isAnotherSdkExporting(): boolean {
  return hasYieldedApi() && isTracingSuppressed(registeredContext());
}

function rootSampler(name: string): Sampler {
  if (name.endsWith('always_on')) return new AlwaysOnSampler();
  if (name.endsWith('always_off')) return new AlwaysOffSampler();
  return new TraceIdRatioBasedSampler(read('OTEL_TRACES_SAMPLER_ARG', aShare) ?? 1);
}
