// The preload's tracer provider and context manager, as the app and its libraries get them.

import type { ContextManager, Tracer, TracerProvider } from '@opentelemetry/api';
import type { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { tracerFollowing } from '../instrument/global-host.js';
import { registeredProvider } from './other-tracers.js';
import { hasYieldedApi } from './shared-api.js';

type Scope = Parameters<TracerProvider['getTracer']>;

/** A library keeps the tracer that it took as it loaded, which must follow an SDK that starts later. */
export function offeredProvider(ours: TracerProvider): TracerProvider {
  const provider = {
    getTracer(...scope: Scope): Tracer {
      const own = ours.getTracer(...scope);
      return tracerFollowing(() =>
        hasYieldedApi() ? registeredProvider().getTracer(...scope) : own,
      );
    },
    // What the API registers is a proxy, whose delegate people take to flush it.
    getDelegate(): TracerProvider {
      if (!hasYieldedApi()) return ours;
      const theirs: TracerProvider & { getDelegate?(): TracerProvider } = registeredProvider();
      return theirs.getDelegate?.() ?? theirs;
    },
  };
  return provider;
}

/** An SDK may call `context.disable()` before it registers, which must not end our requests. */
export function offeredContext(ours: AsyncLocalStorageContextManager): ContextManager {
  const manager = {
    active: ours.active.bind(ours),
    with: ours.with.bind(ours),
    bind: ours.bind.bind(ours),
    attach: ours.attach.bind(ours),
    enable: (): ContextManager => manager,
    disable: (): ContextManager => manager,
  };
  return manager;
}
