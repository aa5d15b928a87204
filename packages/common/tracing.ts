// The one object through which every copy of `requestEnd` finds the preload's requests.
import type { ContextManager, TracerProvider } from '@opentelemetry/api';
import { TRACING } from './keys.js';

export interface Tracers {
  readonly context: Pick<ContextManager, 'active' | 'with'>;
  readonly trace: TracerProvider;
}

interface Shared {
  /** Set by the preload, which keeps a context of its own. */
  tracing?: Tracers;
  /** Tells the preload whether the app has a processor too. */
  processors: number;
}

const globals = globalThis as { [TRACING]?: Shared };
globals[TRACING] ??= { processors: 0 };

export const shared: Shared = globals[TRACING];
