// An old session store calls `next` from a connection that another request opened. Express's
// instrumentation then finds its span again, but writes the route to that other request.
import { type Context, type SpanContext, type SpanOptions, trace } from '@opentelemetry/api';
import { getRPCMetadata, type RPCMetadata } from '@opentelemetry/core';

interface Routing {
  /** The HTTP instrumentation takes the route from here as the response ends. */
  readonly metadata: RPCMetadata;
  route?: string | undefined;
}

const routings = new WeakMap<SpanContext, Routing>();

/** Runs as each layer starts, just after the instrumentation has written the route. */
export function keepRouteWithItsRequest(layer: SpanOptions | undefined, parent: Context): void {
  const root = trace.getSpanContext(parent);
  const written = getRPCMetadata(parent);
  const writtenFor = written?.span.spanContext();
  if (written && writtenFor) {
    const routing = routings.get(writtenFor);
    if (routing) written.route = routing.route;
    else if (writtenFor === root) routings.set(root, { metadata: written });
  }

  const own = root && routings.get(root);
  if (!own) return;
  own.route = layer?.attributes?.['http.route'] as string | undefined;
  own.metadata.route = own.route;
}
