// Runs the stock OTLP exporters, in a thread of their own.
import { parentPort, workerData } from 'node:worker_threads';
import type { Attributes } from '@opentelemetry/api';
import { type ExportResult, ExportResultCode } from '@opentelemetry/core';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { load } from '../load.js';
import type { OtlpProtocols, Protocol } from '../settings/otlp.js';
import { type Batch, unpackRecord, unpackSpan } from './batch.js';
import { Progress } from './progress.js';

export interface ThreadData {
  readonly protocols: OtlpProtocols;
  readonly resource: Attributes;
  readonly memory: SharedArrayBuffer;
}

interface Exporter {
  export(items: object[], done: (result: ExportResult) => void): void;
}

const SUFFIXES = { 'http/protobuf': 'proto', 'http/json': 'http', grpc: 'grpc' };

const data = workerData as ThreadData;
const progress = new Progress(data.memory);
const resource = resourceFromAttributes(data.resource);
const logs = createExporter('logs', 'OTLPLogExporter', data.protocols.logs);
const traces = createExporter('trace', 'OTLPTraceExporter', data.protocols.traces);

parentPort?.on('message', (batch: Batch) => {
  const records = batch.records.map((record) => unpackRecord(record, resource));
  const spans = batch.spans.map((span) => unpackSpan(span, resource));
  send(logs, records);
  send(traces, spans);
});

function createExporter<Name extends string>(
  kind: string,
  className: Name,
  protocol: Protocol | undefined,
): Exporter | undefined {
  if (!protocol) return undefined;
  const name = `@opentelemetry/exporter-${kind}-otlp-${SUFFIXES[protocol]}`;
  return new (load<Record<Name, new () => Exporter>>(name)[className])();
}

// An exporter refuses a batch while 30 are under way, which bounds the memory when a collector is down.
function send(exporter: Exporter | undefined, items: object[]): void {
  if (items.length === 0) return;
  exporter?.export(items, ({ code, error }) => {
    if (code !== ExportResultCode.SUCCESS) progress.reportOnce(error);
    progress.settle(items.length);
  });
}
