// The standard variables that say which traces are sampled, and how they are passed on.
import type { TextMapPropagator } from '@opentelemetry/api';
import {
  CompositePropagator,
  W3CBaggagePropagator,
  W3CTraceContextPropagator,
} from '@opentelemetry/core';
import {
  AlwaysOffSampler,
  AlwaysOnSampler,
  ParentBasedSampler,
  type Sampler,
  TraceIdRatioBasedSampler,
} from '@opentelemetry/sdk-trace';
import { load } from '../load.js';
import { aShare, oneOf, read, readList } from './variables.js';

const ROOT_SAMPLERS = ['always_on', 'always_off', 'traceidratio'];
const aSampler = oneOf([...ROOT_SAMPLERS, ...ROOT_SAMPLERS.map((name) => `parentbased_${name}`)]);
const propagators = oneOf(['tracecontext', 'baggage', 'b3', 'b3multi', 'none']);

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

export function readPropagator(): TextMapPropagator {
  const given = readList('OTEL_PROPAGATORS', propagators);
  const names = given.length > 0 ? given : ['tracecontext', 'baggage'];
  return new CompositePropagator({
    propagators: names.includes('none') ? [] : names.map(propagatorNamed),
  });
}

function propagatorNamed(name: string): TextMapPropagator {
  if (name === 'tracecontext') return new W3CTraceContextPropagator();
  if (name === 'baggage') return new W3CBaggagePropagator();
  const { B3Propagator, B3InjectEncoding } = load<typeof import('@opentelemetry/propagator-b3')>(
    '@opentelemetry/propagator-b3',
  );
  const { SINGLE_HEADER, MULTI_HEADER } = B3InjectEncoding;
  return new B3Propagator({ injectEncoding: name === 'b3' ? SINGLE_HEADER : MULTI_HEADER });
}
