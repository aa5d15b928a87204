import type { Worker } from 'node:worker_threads';
import type { Resource } from '@opentelemetry/resources';
import type { ReadableSpan } from '@opentelemetry/sdk-trace';
import { clearTimeout, performance, setTimeout } from '../../../common/real.js';
import { reportFile } from '../base/report.js';
import { startThread } from '../base/thread.js';
import type { LogRecord } from '../sdk/records.js';
import type { Collectors } from '../settings/exporters.js';
import { type Batch, packRecord, packSpan } from './batch.js';
import { Progress } from './progress.js';
import type { ThreadData } from './thread.js';
import { findShipperAbove, shipForWorkers } from './workers.js';

const BATCH_ITEMS = 512;
const BATCH_MILLIS = 1000;

/**
 * Hands batches of records and spans to another thread for shipping.
 *
 * In the app's thread, the exporters' sockets and retries would keep a finished script alive, and
 * nothing could be sent once `process.exit()` is called. Another thread can be waited for, or left.
 */
export class Shipper {
  readonly #progress = new Progress();
  readonly #data: ThreadData;
  // As it was checked at start-up.
  readonly #env = trimmed(process.env);
  #batch: Batch = { records: [], spans: [] };
  #timer: NodeJS.Timeout | undefined;
  #thread: Worker | undefined;
  #hasFailed = false;
  #exitDeadline: number | undefined;
  readonly #handUp: ((batch: Batch) => void) | undefined;
  readonly #takeFromWorkers: (() => void) | undefined;

  constructor(collectors: Collectors, { attributes: resource }: Resource, flushMillis: number) {
    const { memory } = this.#progress;
    this.#data = { collectors, resource, flushMillis, memory, reportFile: reportFile() };
    const place = JSON.stringify(['request-end.otlp', collectors, resource]);
    this.#handUp = findShipperAbove(place);
    if (this.#handUp) return;
    this.#takeFromWorkers = shipForWorkers(place, (batch) => this.#add(batch));
    process.on('exit', () => {
      this.#exitDeadline = performance.now() + flushMillis;
      this.flush(flushMillis);
    });
  }

  addRecord(record: LogRecord): void {
    this.#add({ records: [packRecord(record)], spans: [] });
    this.#flushIfExiting();
  }

  addSpan(span: ReadableSpan): void {
    this.#add({ records: [], spans: [packSpan(span)] });
    this.#flushIfExiting();
  }

  /** Blocks until the collector has everything, for at most `millis`. */
  flush(millis: number): void {
    this.#takeFromWorkers?.();
    this.post();
    if (!this.#hasFailed) this.#progress.wait(millis);
  }

  get #size(): number {
    return this.#batch.records.length + this.#batch.spans.length;
  }

  /** No timer will fire for what the app's own 'exit' listeners add. */
  #flushIfExiting(): void {
    if (this.#exitDeadline !== undefined) this.flush(this.#exitDeadline - performance.now());
  }

  #add(batch: Batch): void {
    if (this.#handUp) {
      this.#handUp(batch);
      return;
    }
    this.#batch.records.push(...batch.records);
    this.#batch.spans.push(...batch.spans);
    // The very first item starts the thread, so that it is ready before anyone waits for it.
    if (this.#size >= BATCH_ITEMS || !this.#thread) this.post();
    else this.#timer ??= setTimeout(() => this.post(), BATCH_MILLIS).unref();
  }

  /** Starts to send what has been added, and does not wait. */
  post(): void {
    const batch = this.#batch;
    const size = this.#size;
    this.#batch = { records: [], spans: [] };
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (size === 0 || this.#hasFailed) return;
    this.#progress.begin(size);
    try {
      this.#thread ??= this.#startThread();
      this.#thread.postMessage(batch);
    } catch (error) {
      this.#progress.settle(size);
      this.#progress.reportLoss(error);
      this.#hasFailed = !this.#thread;
    }
  }

  #startThread(): Worker {
    const thread = startThread('otlp-thread.cjs', this.#data, { env: this.#env });
    thread.on('error', (error) => {
      this.#hasFailed = true;
      this.#progress.reportLoss(error);
    });
    return thread;
  }
}

/** The stock exporters read headers, certificates and the like themselves, and keep stray spaces. */
function trimmed(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).map(([name, value]) => [name, value?.trim()]));
}
