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
  readonly #flushMillis: number;
  // As it was checked at start-up.
  readonly #env = trimmed(process.env);
  #batch: Batch = { records: [], spans: [] };
  #timer: NodeJS.Timeout | undefined;
  #thread: Worker | undefined;
  #hasFailed = false;
  #exitDeadline: number | undefined;

  constructor(collectors: Collectors, resource: Resource, flushMillis: number) {
    this.#data = {
      collectors,
      resource: resource.attributes,
      memory: this.#progress.memory,
      reportFile: reportFile(),
    };
    this.#flushMillis = flushMillis;
    process.on('exit', () => {
      this.#exitDeadline = performance.now() + flushMillis;
      this.flush();
    });
  }

  addRecord(record: LogRecord): void {
    this.#batch.records.push(packRecord(record));
    this.#added();
  }

  addSpan(span: ReadableSpan): void {
    this.#batch.spans.push(packSpan(span));
    this.#added();
  }

  /** Blocks until the collector has everything, or the time to flush is up. */
  flush(millis: number = this.#flushMillis): void {
    this.post();
    if (this.#hasFailed) return;
    const unsent = this.#progress.wait(this.#exitDeadline ?? performance.now() + millis);
    if (unsent === 0) return;
    this.#progress.reportOnce(
      `it had not taken ${unsent} records or spans after ${this.#flushMillis / 1000} s`,
    );
  }

  get #size(): number {
    return this.#batch.records.length + this.#batch.spans.length;
  }

  #added(): void {
    // No timer will fire for what the app's own 'exit' listeners add.
    if (this.#exitDeadline !== undefined) this.flush();
    // The very first item starts the thread, so that it is ready before anyone waits for it.
    else if (this.#size >= BATCH_ITEMS || !this.#thread) this.post();
    else this.#timer ??= setTimeout(() => this.post(), BATCH_MILLIS).unref();
  }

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
      this.#progress.reportOnce(error);
      this.#hasFailed = !this.#thread;
    }
  }

  #startThread(): Worker {
    const thread = startThread('otlp-thread.cjs', this.#data, { env: this.#env });
    thread.on('error', (error) => {
      this.#hasFailed = true;
      this.#progress.reportOnce(error);
    });
    return thread;
  }
}

/** The stock exporters read headers, certificates and the like themselves, and keep stray spaces. */
function trimmed(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).map(([name, value]) => [name, value?.trim()]));
}
