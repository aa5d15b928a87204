import { context, trace } from '@opentelemetry/api';
import { shared, type Tracers } from '../../../common/tracing.js';

const api: Tracers = { context, trace };

/** Where the active span is found, and where `requestEnd` makes its own. */
export function tracing(): Tracers {
  return shared.tracing ?? api;
}
