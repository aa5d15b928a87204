import type { TextMapPropagator } from '@opentelemetry/api';
import {
  CompositePropagator,
  W3CBaggagePropagator,
  W3CTraceContextPropagator,
} from '@opentelemetry/core';
import { load } from '../base/load.js';
import { oneOf, readList, textOf } from '../settings/variables.js';
import { anotherTracerRuns } from './other-tracers.js';

const b3 = (): typeof import('@opentelemetry/propagator-b3') =>
  load('@opentelemetry/propagator-b3');
const jaeger = (): typeof import('@opentelemetry/propagator-jaeger') =>
  load('@opentelemetry/propagator-jaeger');

const PROPAGATORS = {
  tracecontext: () => new W3CTraceContextPropagator(),
  baggage: () => new W3CBaggagePropagator(),
  b3: () => new (b3().B3Propagator)(),
  b3multi: () => new (b3().B3Propagator)({ injectEncoding: b3().B3InjectEncoding.MULTI_HEADER }),
  jaeger: () => new (jaeger().JaegerPropagator)(),
};

type Name = keyof typeof PROPAGATORS;

/** Reads and writes the trace headers that `OTEL_PROPAGATORS` names. */
export function createPropagator(): TextMapPropagator {
  const propagators = readNames().map((name) => PROPAGATORS[name]());
  const all = new CompositePropagator({ propagators });
  return {
    inject(context, carrier, setter) {
      if (!anotherTracerRuns()) all.inject(context, carrier, setter);
    },
    extract: (context, carrier, getter) => all.extract(context, carrier, getter),
    fields: () => all.fields(),
  };
}

function readNames(): Name[] {
  const known = [...(Object.keys(PROPAGATORS) as Name[]), 'none' as const];
  const names = new Set(readList('OTEL_PROPAGATORS', oneOf(known)));
  if (names.has('none')) return [];
  // Someone who names only a format that we lack has not asked for the default ones.
  return textOf('OTEL_PROPAGATORS') ? ([...names] as Name[]) : ['tracecontext', 'baggage'];
}
