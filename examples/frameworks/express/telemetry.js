const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express');
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { PgInstrumentation } = require('@opentelemetry/instrumentation-pg');
const { SimpleLogRecordProcessor } = require('@opentelemetry/sdk-logs');
const { NodeSDK } = require('@opentelemetry/sdk-node');
const { JsonLinesLogExporter } = require('@request-end/exporter');
const { httpHooks, RequestEndSpanProcessor } = require('@request-end/processor');

new NodeSDK({
  serviceName: 'express',
  spanProcessors: [new RequestEndSpanProcessor()],
  logRecordProcessors: [new SimpleLogRecordProcessor({ exporter: new JsonLinesLogExporter() })],
  instrumentations: [
    new HttpInstrumentation({ ...httpHooks() }),
    new ExpressInstrumentation(),
    new PgInstrumentation(),
  ],
  // The example sends nothing anywhere.
  metricReaders: [],
  autoDetectResources: false,
}).start();
