import { textOf } from '../../../common/text.js';
import { tracing } from '../otel/tracing.js';
import { RPC_METADATA } from '../request/hints.js';
import { withRequest } from './current.js';

export interface RequestIds {
  traceId: string;
  spanId: string;
  requestId: string;
  traceparent: string;
}

export function ids(): RequestIds | undefined {
  return withRequest('ids', (request) => {
    const { traceId, spanId, traceFlags } = request.root.spanContext();
    const traceparent = `00-${traceId}-${spanId}-${traceFlags.toString(16).padStart(2, '0')}`;
    return { traceId, spanId, requestId: request.id, traceparent };
  });
}

export function logger<L extends { child(bindings: object): unknown }>(base: L): L {
  const child = withRequest('logger', (request) => {
    const noted = tracing().context.active().getValue(RPC_METADATA) as
      | { span?: unknown; route?: unknown }
      | undefined;
    const route = request.route ?? (noted?.span === request.root ? textOf(noted.route) : undefined);
    return base.child({ ...ids(), ...(route && { route }) }) as L;
  });
  return child ?? base;
}
