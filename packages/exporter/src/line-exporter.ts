import { badOption } from '../../common/check.js';
import { type ExportCallback, type LogRecord, resultOf } from './base/sdk-types.js';
import { FeedbackGuard } from './feedback.js';
import { asIfExiting } from './output/exit.js';
import { type Destination, openOutput } from './output/open-output.js';
import type { Output } from './output/output.js';

export interface DestinationOptions {
  /** A file to append to, whose folder is created if need be, or a Writable. Default: stdout. */
  destination?: Destination | undefined;
  /** How much to keep for a reader that is behind, before dropping new lines. Default: 16 MiB. */
  maxBufferBytes?: number | undefined;
}

/** What the JSON and the readable exporter share: records in, formatted, to a destination. */
export class LineExporter {
  readonly #output: Output;
  readonly #format: (record: LogRecord) => string;
  readonly #maxBufferBytes: number;
  readonly #feedback = new FeedbackGuard();
  #isShutDown = false;

  constructor(
    { destination, maxBufferBytes = 16 * 1024 * 1024 }: DestinationOptions,
    format: (record: LogRecord) => string,
  ) {
    if (!Number.isSafeInteger(maxBufferBytes) || maxBufferBytes <= 0) {
      throw badOption('maxBufferBytes', 'a whole number above 0', maxBufferBytes);
    }
    this.#maxBufferBytes = maxBufferBytes;
    this.#format = format;
    this.#output = openOutput(destination);
  }

  /**
   * How many lines the destination has lost. Exporters on one stream share the count.
   *
   * @example
   * gauge.addCallback((result) => result.observe(exporter.lostLines));
   */
  get lostLines(): number {
    return this.#output.losses.count;
  }

  export(records: readonly LogRecord[], callback: ExportCallback): void {
    const done = this.#feedback.around(records, callback);
    const texts: string[] = [];
    let error: Error | undefined;
    for (const record of records) {
      try {
        texts.push(this.#format(record));
      } catch (thrown) {
        error = this.#output.losses.formatFailed(thrown);
      }
    }
    this.#output.write(texts, this.#maxBufferBytes, error ? () => done(resultOf(error)) : done);
    // The simple processor exports after shutdown if resource detection was still pending.
    if (this.#isShutDown) void this.#output.close();
  }

  /**
   * Carries on in a new file after the old one was moved away. Does nothing for a stream.
   *
   * @example
   * process.on('SIGHUP', () => exporter.reopen());
   */
  reopen(): void {
    this.#output.reopen?.();
  }

  forceFlush(): Promise<void> {
    return this.#output.flush();
  }

  /**
   * For a process that is about to die without an 'exit' event. Blocks for up to `timeoutMillis`
   * while the reader is behind, and reports the lines that are left as lost.
   *
   * @example
   * exporter.flushSync(2000);
   * process.kill(process.pid, 'SIGTERM');
   */
  flushSync(timeoutMillis: number): void {
    asIfExiting(timeoutMillis, this.#output.drain);
  }

  shutdown(): Promise<void> {
    this.#isShutDown = true;
    return this.#output.close();
  }
}
