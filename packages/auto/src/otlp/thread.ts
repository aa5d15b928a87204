// Talks to the collector, in a thread of its own.
import { format } from 'node:util';
import { parentPort, workerData } from 'node:worker_threads';
import type { Attributes } from '@opentelemetry/api';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { reportToFile, writeLine } from '../base/report.js';
import { useOwnRegistry } from '../sdk/api-globals.js';
import { createDiagLogger } from '../sdk/diagnostics.js';
import type { Collectors } from '../settings/exporters.js';
import { type Batch, unpackRecord, unpackSpan } from './batch.js';
import { createLink } from './link.js';
import { Progress } from './progress.js';
import { Queue } from './queue.js';

export interface ThreadData {
  readonly collectors: Collectors;
  readonly resource: Attributes;
  readonly flushMillis: number;
  readonly memory: SharedArrayBuffer;
  readonly reportFile: string | undefined;
}

const { collectors, flushMillis, ...data } = workerData as ThreadData;
const progress = new Progress(data.memory);
const resource = resourceFromAttributes(data.resource);
reportToFile(data.reportFile);
// A thread's console goes through the main thread, which prints nothing while it waits for us.
useOwnRegistry({ diag: createDiagLogger((...args) => writeLine(format(...args))) });
const logs =
  collectors.logs && new Queue(createLink('logs', collectors.logs), progress, flushMillis);
const traces =
  collectors.traces && new Queue(createLink('trace', collectors.traces), progress, flushMillis);

parentPort?.on('message', (batch: Batch) => {
  logs?.add(batch.records.map((record) => unpackRecord(record, resource)));
  traces?.add(batch.spans.map((span) => unpackSpan(span, resource)));
});
