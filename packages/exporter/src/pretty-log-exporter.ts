import { checkOptionNames } from '../../common/check.js';
import type { ExportCallback, LogRecord } from './base/sdk-types.js';
import { painterFor } from './format/colors.js';
import { prettyBlock } from './format/pretty-block.js';
import { type DestinationOptions, LineWriter } from './line-writer.js';
import { isTerminal } from './output/open-output.js';

/**
 * @example
 * const options: PrettyLogExporterOptions = { destination: process.stderr };
 */
export interface PrettyLogExporterOptions extends DestinationOptions {}

/**
 * Writes each request as a short block for a person to read, with bars for where its time went.
 * The layout is for development, and may change in any release.
 *
 * @example
 * new SimpleLogRecordProcessor({ exporter: new PrettyLogExporter() });
 */
export class PrettyLogExporter {
  readonly #writer: LineWriter;

  constructor(options: PrettyLogExporterOptions = {}) {
    checkOptionNames(options, ['destination', 'maxBufferBytes']);
    const paint = painterFor(isTerminal(options.destination));
    this.#writer = new LineWriter(options, (record) => prettyBlock(record, paint));
  }

  /**
   * How many lines the destination has lost. Exporters on one stream share the count.
   *
   * @example
   * gauge.addCallback((result) => result.observe(exporter.lostLines));
   */
  get lostLines(): number {
    return this.#writer.output.losses.count;
  }

  export(records: readonly LogRecord[], done: ExportCallback): void {
    this.#writer.write(records, done);
  }

  /**
   * Carries on in a new file after the old one was moved away. Does nothing for a stream.
   *
   * @example
   * process.on('SIGHUP', () => exporter.reopen());
   */
  reopen(): void {
    this.#writer.output.reopen?.();
  }

  forceFlush(): Promise<void> {
    return this.#writer.output.flush();
  }

  shutdown(): Promise<void> {
    return this.#writer.shutdown();
  }
}
