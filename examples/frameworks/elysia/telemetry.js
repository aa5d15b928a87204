import { opentelemetry } from '@elysiajs/opentelemetry';
import { PgInstrumentation } from '@opentelemetry/instrumentation-pg';
import { SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import { JsonLinesLogExporter } from '@request-end/exporter';
import { RequestEndSpanProcessor } from '@request-end/processor';

// The plugin starts an SDK of its own, 0.200, whose log processors take the bare exporter.
export const telemetry = opentelemetry({
  serviceName: 'elysia',
  spanProcessors: [new RequestEndSpanProcessor()],
  logRecordProcessors: [new SimpleLogRecordProcessor(new JsonLinesLogExporter())],
  instrumentations: [new PgInstrumentation()],
  autoDetectResources: false,
});
