// Runs the stock OTLP exporters, in a thread of their own.
import { parentPort, workerData } from 'node:worker_threads';
import type { Attributes, DiagLogger } from '@opentelemetry/api';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { load } from '../base/load.js';
import { reportToFile } from '../base/report.js';
import { useOwnRegistry } from '../sdk/api-globals.js';
import type { Collector, Collectors } from '../settings/exporters.js';
import { type Batch, unpackRecord, unpackSpan } from './batch.js';
import { Progress } from './progress.js';
import { type Exporter, Queue } from './queue.js';

export interface ThreadData {
  readonly collectors: Collectors;
  readonly resource: Attributes;
  readonly memory: SharedArrayBuffer;
  readonly reportFile: string | undefined;
}

const SUFFIXES = { 'http/protobuf': 'proto', 'http/json': 'http', grpc: 'grpc' };

const data = workerData as ThreadData;
const progress = new Progress(data.memory);
const resource = resourceFromAttributes(data.resource);
reportToFile(data.reportFile);
useOwnRegistry({ diag: rejectionWatcher() });
const logs = createQueue('logs', 'OTLPLogExporter', data.collectors.logs);
const traces = createQueue('trace', 'OTLPTraceExporter', data.collectors.traces);

parentPort?.on('message', (batch: Batch) => {
  logs?.add(batch.records.map((record) => unpackRecord(record, resource)));
  traces?.add(batch.spans.map((span) => unpackSpan(span, resource)));
});

function createQueue<Name extends string>(
  kind: string,
  className: Name,
  collector: Collector | undefined,
): Queue | undefined {
  if (!collector) return undefined;
  const name = `@opentelemetry/exporter-${kind}-otlp-${SUFFIXES[collector.protocol]}`;
  const exports = load<Record<Name, new (options: { url: string }) => Exporter>>(name);
  return new Queue(new exports[className]({ url: collector.url }), progress);
}

/** An exporter calls it a success when the collector rejects part of a batch, and only logs that. */
function rejectionWatcher(): DiagLogger {
  const ignore = (): void => {};
  const warn = (message: string, details: unknown): void => {
    if (!message.startsWith('Received Partial Success')) return;
    const { rejectedLogRecords, rejectedSpans, errorMessage } = JSON.parse(String(details));
    // With a count of 0, the message is only advice.
    const rejected = Number(rejectedLogRecords ?? rejectedSpans ?? 0);
    if (rejected === 0) return;
    const reason = errorMessage ? `: ${JSON.stringify(errorMessage)}` : '';
    progress.reportOnce(`it rejected ${rejected} ${rejectedSpans ? 'spans' : 'records'}${reason}`);
  };
  return { warn, error: ignore, info: ignore, debug: ignore, verbose: ignore };
}
