const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express');
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { SimpleLogRecordProcessor } = require('@opentelemetry/sdk-logs');
const { NodeSDK } = require('@opentelemetry/sdk-node');
const { PrismaInstrumentation } = require('@prisma/instrumentation');
const { JsonLinesLogExporter } = require('@request-end/exporter');
const { httpHooks, RequestEndSpanProcessor } = require('@request-end/processor');

new NodeSDK({
  serviceName: 'prisma',
  spanProcessors: [new RequestEndSpanProcessor()],
  logRecordProcessors: [new SimpleLogRecordProcessor({ exporter: new JsonLinesLogExporter() })],
  instrumentations: [
    new HttpInstrumentation({ ...httpHooks() }),
    new ExpressInstrumentation(),
    new PrismaInstrumentation(),
  ],
  // The example sends nothing anywhere.
  metricReaders: [],
  autoDetectResources: false,
}).start();
