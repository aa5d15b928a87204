// The app may have a copy of @request-end/processor, with its own copy of the API.

import type { Tracers } from '../../../common/tracing.js';
import { shared } from '../../../common/tracing.js';
import { registeredContextManager, registeredProvider } from './other-tracers.js';
import { hasYieldedApi } from './shared-api.js';

/** Whether the app's own SDK has a RequestEndSpanProcessor too. Ours is the first that counts. */
export function appHasOwnProcessor(): boolean {
  return shared.processors > 1 && hasYieldedApi();
}

/** Points `requestEnd` at the preload's requests, unless the app makes records of its own. */
export function serveRequestEnd(ours: Tracers): void {
  const get = (): Tracers => {
    const context = appHasOwnProcessor() && registeredContextManager();
    return context ? { context, trace: registeredProvider() } : ours;
  };
  Object.defineProperty(shared, 'tracing', { get, configurable: true });
}
