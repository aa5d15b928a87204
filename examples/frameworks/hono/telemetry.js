import { register } from 'node:module';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import { PgInstrumentation } from '@opentelemetry/instrumentation-pg';
import { SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import { NodeSDK } from '@opentelemetry/sdk-node';
import { JsonLinesLogExporter } from '@request-end/exporter';
import { httpHooks, RequestEndSpanProcessor } from '@request-end/processor';

// Lets instrumentations patch libraries that are ES modules themselves.
register('@opentelemetry/instrumentation/hook.mjs', import.meta.url);

new NodeSDK({
  serviceName: 'hono',
  spanProcessors: [new RequestEndSpanProcessor()],
  logRecordProcessors: [new SimpleLogRecordProcessor({ exporter: new JsonLinesLogExporter() })],
  instrumentations: [new HttpInstrumentation({ ...httpHooks() }), new PgInstrumentation()],
  // The example sends nothing anywhere.
  metricReaders: [],
  autoDetectResources: false,
}).start();
