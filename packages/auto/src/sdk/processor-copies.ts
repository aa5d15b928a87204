// The app may have a copy of @request-end/processor, with its own copy of the API. All copies share
// one global object, through which `requestEnd` finds the preload's requests.

import type { ContextManager, TracerProvider } from '@opentelemetry/api';
import { TRACING } from '../../../common/keys.js';
import { registeredContextManager, registeredProvider } from './other-tracers.js';
import { hasYieldedApi } from './shared-api.js';

interface Tracing {
  readonly context: Pick<ContextManager, 'active' | 'with'>;
  readonly trace: TracerProvider;
}

const globals = globalThis as { [TRACING]?: { tracing?: Tracing; processors: number } };
globals[TRACING] ??= { processors: 0 };
const shared = globals[TRACING];

/** Whether the app's own SDK has a RequestEndSpanProcessor too. Ours is the first that counts. */
export function appHasOwnProcessor(): boolean {
  return shared.processors > 1 && hasYieldedApi();
}

/** Points `requestEnd` at the preload's requests, unless the app makes records of its own. */
export function serveRequestEnd(ours: Tracing): void {
  const get = (): Tracing => {
    const context = appHasOwnProcessor() && registeredContextManager();
    return context ? { context, trace: registeredProvider() } : ours;
  };
  Object.defineProperty(shared, 'tracing', { get, configurable: true });
}
