// Where the active span is found, and where `requestEnd` makes its own.

import { type ContextAPI, context, type TracerProvider, trace } from '@opentelemetry/api';
import { TRACING } from '../../../common/keys.js';

interface Tracing {
  readonly context: Pick<ContextAPI, 'active' | 'with'>;
  readonly trace: TracerProvider;
}

const globals = globalThis as { [TRACING]?: { tracing?: Tracing; processors: number } };
globals[TRACING] ??= { processors: 0 };
const shared = globals[TRACING];

const api: Tracing = { context, trace };

export function tracing(): Tracing {
  return shared.tracing ?? api;
}

export function countProcessor(): void {
  shared.processors++;
}
