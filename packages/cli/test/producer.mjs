// An app that sends the same sampled records to every kind of destination, one file each.
import { once } from 'node:events';
import { appendFileSync, createWriteStream } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { SpanKind, trace } from '@opentelemetry/api';
import { OTLPLogExporter } from '@opentelemetry/exporter-logs-otlp-http';
import { BatchLogRecordProcessor } from '@opentelemetry/sdk-logs';
import { NodeSDK } from '@opentelemetry/sdk-node';
import { JsonLinesLogExporter, LoggerLogExporter } from '@request-end/exporter';
import { RequestEndSpanProcessor, requestEnd } from '@request-end/processor';
import pino from 'pino';
import winston from 'winston';

// As a Collector's file exporter does, it writes each batch on one line.
const collector = createServer(async (request, response) => {
  appendFileSync('otlp.log', `${await text(request)}\n`);
  response.end('{}');
});
await once(collector.listen(0, '127.0.0.1'), 'listening');

const toPino = (name, options) =>
  new LoggerLogExporter({ logger: pino(options, pino.destination({ dest: name, sync: true })) });

function toWinston(name, ...formats) {
  const transports = [new winston.transports.Stream({ stream: createWriteStream(name) })];
  const format = winston.format.combine(...formats);
  return new LoggerLogExporter({ logger: winston.createLogger({ format, transports }) });
}

const { json, metadata, simple, timestamp } = winston.format;
const exporters = [
  new JsonLinesLogExporter({ destination: 'plain.log' }),
  new OTLPLogExporter({ url: `http://127.0.0.1:${collector.address().port}/v1/logs` }),
  toPino('pino.log', {}),
  toPino('pino-nested-key.log', { nestedKey: 'payload' }),
  toWinston('winston.log', timestamp(), json()),
  toWinston('winston-metadata.log', metadata(), json()),
  toWinston('winston-simple.log', simple()),
];
const sdk = new NodeSDK({
  serviceName: 'shop',
  spanProcessors: [
    new RequestEndSpanProcessor({ sampling: { rate: 0.25, always: ['/orders/{id}'] } }),
  ],
  logRecordProcessors: exporters.map((exporter) => new BatchLogRecordProcessor({ exporter })),
  metricReaders: [],
  autoDetectResources: false,
});
sdk.start();

function serve(route, status, queries) {
  const attributes = {
    'http.request.method': 'GET',
    'http.route': route,
    'http.response.status_code': status,
  };
  trace.getTracer('app').startActiveSpan('GET', { kind: SpanKind.SERVER, attributes }, (span) => {
    for (let query = 0; query < queries; query++) requestEnd.measure('db', 'select', () => {});
    span.end();
  });
}

for (let round = 0; round < 3; round++) serve('/orders/{id}', 200, 12);
for (let round = 0; round < 200; round++) serve('/sampled', 200, 2);
serve('/broken', 500, 1);
try {
  requestEnd.run('send-mail', () => {
    throw new Error('No mail server');
  });
} catch {
  // A job that fails is always kept.
}

await sdk.shutdown();
collector.close();
