// Loaded before the app: node --require ./telemetry.cjs shop.cjs
const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express');
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { PgInstrumentation } = require('@opentelemetry/instrumentation-pg');
const { UndiciInstrumentation } = require('@opentelemetry/instrumentation-undici');
const { SimpleLogRecordProcessor } = require('@opentelemetry/sdk-logs');
const { NodeSDK } = require('@opentelemetry/sdk-node');
const { createInstrumentations } = require('@request-end/auto/instrumentations');
const { JsonLinesLogExporter } = require('@request-end/exporter');
const { httpHooks, RequestEndSpanProcessor } = require('@request-end/processor');

const services = { [new URL(process.env.SHIPPING_URL).host]: 'shipping' };

new NodeSDK({
  serviceName: 'shop',
  spanProcessors: [new RequestEndSpanProcessor({ services })],
  logRecordProcessors: [new SimpleLogRecordProcessor({ exporter: new JsonLinesLogExporter() })],
  instrumentations: [
    new HttpInstrumentation({ ...httpHooks() }),
    new ExpressInstrumentation(),
    new PgInstrumentation(),
    new UndiciInstrumentation(),
    createInstrumentations({ only: [], profile: true }),
  ],
  // The example sends nothing anywhere.
  metricReaders: [],
  autoDetectResources: false,
}).start();
