import { PgInstrumentation } from '@opentelemetry/instrumentation-pg';
import { SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import { NodeSDK } from '@opentelemetry/sdk-node';
import { JsonLinesLogExporter } from '@request-end/exporter';
import { RequestEndSpanProcessor } from '@request-end/processor';

new NodeSDK({
  serviceName: 'bare',
  spanProcessors: [new RequestEndSpanProcessor()],
  logRecordProcessors: [new SimpleLogRecordProcessor({ exporter: new JsonLinesLogExporter() })],
  instrumentations: [new PgInstrumentation()],
  // The example sends nothing anywhere.
  metricReaders: [],
  autoDetectResources: false,
}).start();
