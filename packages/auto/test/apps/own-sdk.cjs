const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { NodeSDK } = require('@opentelemetry/sdk-node');

new NodeSDK({
  spanProcessors: [{ onStart() {}, onEnd: (span) => console.log('span', span.name) }],
  instrumentations: [new HttpInstrumentation()],
  // It sends nothing anywhere.
  logRecordProcessors: [],
  metricReaders: [],
  autoDetectResources: false,
}).start();
