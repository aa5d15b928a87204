// What the preload needs to know about any other tracer in the process.

import {
  type Context,
  type ContextManager,
  ROOT_CONTEXT,
  type TracerProvider,
} from '@opentelemetry/api';
import { API_GLOBALS } from '../../../common/keys.js';
import { SILENT } from '../instrument/global-host.js';
import { globals } from './api-globals.js';
import { hasYieldedApi } from './shared-api.js';

/** The marks that dd-trace and Sentry leave. dd-trace runs without registering with the API. */
const agents = globalThis as { _ddtrace?: unknown; __SENTRY__?: unknown };

/** If so, the headers of outgoing calls are that tracer's business. */
export function anotherTracerRuns(): boolean {
  return hasYieldedApi() || agents._ddtrace !== undefined;
}

/** Whether that tracer reads `OTEL_TRACES_EXPORTER` too. Sentry does not. */
export function anotherTracerExports(): boolean {
  return agents._ddtrace !== undefined || (hasYieldedApi() && agents.__SENTRY__ === undefined);
}

export function registeredProvider(): TracerProvider {
  return (globals[API_GLOBALS]?.trace as TracerProvider | undefined) ?? SILENT;
}

export function registeredContextManager(): ContextManager | undefined {
  return globals[API_GLOBALS]?.context as ContextManager | undefined;
}

export function registeredContext(): Context {
  return registeredContextManager()?.active() ?? ROOT_CONTEXT;
}
