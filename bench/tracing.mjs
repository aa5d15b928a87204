// A tracer on the real SDK, with our processor or with one that does nothing, and spans to feed it.
import { context, SpanKind, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { LoggerProvider, SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import { RequestEndSpanProcessor } from '@request-end/processor';

const resource = resourceFromAttributes({ 'service.name': 'shop' });

export const idleProcessor = {
  onStart() {},
  onEnd() {},
  async forceFlush() {},
  async shutdown() {},
};

export function processorFor(exporter) {
  const processors = [new SimpleLogRecordProcessor({ exporter })];
  return new RequestEndSpanProcessor({
    loggerProvider: new LoggerProvider({ resource, processors }),
  });
}

/** Writes nothing. `last` gives the attributes of the latest record. */
export function recordingProcessor() {
  let latest;
  const processor = processorFor({
    export(records, done) {
      latest = records.at(-1);
      done({ code: 0 });
    },
  });
  return { processor, last: () => latest.attributes };
}

export function tracerWith(processor) {
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  return new BasicTracerProvider({ resource, spanProcessors: [processor] }).getTracer('bench');
}

export function inRequest(tracer, attributes, serve) {
  const root = tracer.startSpan('GET', {
    kind: SpanKind.SERVER,
    attributes: { 'http.request.method': 'GET', 'url.path': '/orders', ...attributes },
  });
  context.with(trace.setSpan(context.active(), root), serve);
  root.end();
}

export function startQuery(tracer, text = 'SELECT id, name, price FROM products WHERE id = $1') {
  const attributes = {
    'db.system.name': 'postgresql',
    'db.namespace': 'shop',
    'db.query.text': text,
    'server.address': 'db.internal',
    'server.port': 5432,
  };
  return tracer.startSpan('pg.query', { kind: SpanKind.CLIENT, attributes });
}
