// A tracer on the real SDK, with our processor and exporter or with a processor that does nothing.
import { context } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { LoggerProvider, SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import { RequestEndSpanProcessor } from '@request-end/processor';

const resource = resourceFromAttributes({ 'service.name': 'shop' });

export const idleProcessor = { onStart() {}, onEnd() {}, async forceFlush() {}, async shutdown() {} };

export function loggerProviderFor(exporter) {
  return new LoggerProvider({ resource, processors: [new SimpleLogRecordProcessor({ exporter })] });
}

export function processorFor(exporter, options = {}) {
  return new RequestEndSpanProcessor({ loggerProvider: loggerProviderFor(exporter), ...options });
}

export function tracerWith(processor) {
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  return new BasicTracerProvider({ resource, spanProcessors: [processor] }).getTracer('bench');
}
