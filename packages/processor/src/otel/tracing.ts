// Where the active span is found, and where `requestEnd` makes its own.
import { type ContextAPI, context, type TracerProvider, trace } from '@opentelemetry/api';

interface Tracing {
  readonly context: Pick<ContextAPI, 'active' | 'with'>;
  readonly trace: TracerProvider;
}

/**
 * Shared by every copy of this package. The preload sets `tracing`, because it keeps a context of its
 * own, and reads `processors` to learn whether the app has a processor too.
 */
const SHARED = Symbol.for('request-end.tracing.v1');
const globals = globalThis as { [SHARED]?: { tracing?: Tracing; processors: number } };
globals[SHARED] ??= { processors: 0 };
const shared = globals[SHARED];

const api: Tracing = { context, trace };

export function tracing(): Tracing {
  return shared.tracing ?? api;
}

export function countProcessor(): void {
  shared.processors++;
}

export function hasSeveralProcessors(): boolean {
  return shared.processors > 1;
}
