// The standard variables for trace sampling. The SDK reads them only if it is given no sampler.
import {
  AlwaysOffSampler,
  AlwaysOnSampler,
  ParentBasedSampler,
  type Sampler,
  TraceIdRatioBasedSampler,
} from '@opentelemetry/sdk-trace';
import { aShare, oneOf, read } from './variables.js';

const ROOT_SAMPLERS = ['always_on', 'always_off', 'traceidratio'];
const aSampler = oneOf([...ROOT_SAMPLERS, ...ROOT_SAMPLERS.map((name) => `parentbased_${name}`)]);

export function readSampler(): Sampler {
  const name = read('OTEL_TRACES_SAMPLER', aSampler) ?? 'parentbased_always_on';
  const root = rootSampler(name);
  return name.startsWith('parentbased') ? new ParentBasedSampler({ root }) : root;
}

function rootSampler(name: string): Sampler {
  if (name.endsWith('always_on')) return new AlwaysOnSampler();
  if (name.endsWith('always_off')) return new AlwaysOffSampler();
  return new TraceIdRatioBasedSampler(read('OTEL_TRACES_SAMPLER_ARG', aShare) ?? 1);
}
