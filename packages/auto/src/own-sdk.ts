// A process has one tracer provider: the first to register. The loser fails without a word.
import type { TraceAPI } from '@opentelemetry/api';
import {
  InstrumentationBase,
  InstrumentationNodeModuleDefinition,
} from '@opentelemetry/instrumentation';
import { load } from './load.js';
import { report } from './report.js';

const API_GLOBALS = Symbol.for('opentelemetry.js.api.1');

const REMEDY = `Run it without @request-end/auto, and add new RequestEndSpanProcessor() from \
@request-end/processor to that SDK's spanProcessors, as request-end's docs/setup.md shows.`;

/** Says so, and answers true, if an SDK was started before us. */
export function reportEarlierSdk(): boolean {
  if (!(globalThis as { [API_GLOBALS]?: { trace?: unknown } })[API_GLOBALS]?.trace) return false;
  report(
    `an OpenTelemetry SDK is already running, so there will be no request.end lines. ${REMEDY}`,
  );
  return true;
}

export function reportLaterSdk(): void {
  new RegistrationWatch('@request-end/auto', '', {});
  // Our own copy, which the app may reach without the `require` that the watch would see.
  watch(load('@opentelemetry/api'));
}

/** Sees every copy of the API, as the app's may not be ours. */
class RegistrationWatch extends InstrumentationBase {
  protected init(): InstrumentationNodeModuleDefinition {
    return new InstrumentationNodeModuleDefinition('@opentelemetry/api', ['*'], watch);
  }
}

let hasReported = false;

function watch(api: { trace: TraceAPI }): object {
  const register = api.trace.setGlobalTracerProvider.bind(api.trace);
  api.trace.setGlobalTracerProvider = (provider) => {
    const isRegistered = register(provider);
    if (!isRegistered && !hasReported) {
      hasReported = true;
      report(`the app starts an OpenTelemetry SDK of its own, which will get no spans. ${REMEDY}`);
    }
    return isRegistered;
  };
  return api;
}
