import { checkOptionNames } from '../../common/check.js';
import type { ExportCallback, LogRecord } from './base/sdk-types.js';
import { jsonLine } from './format/json-line.js';
import { type Platform, platformSerializer } from './format/platform.js';
import { type ResourceFilter, resourceSerializer } from './format/resource.js';
import { type DestinationOptions, LineWriter } from './line-writer.js';

/**
 * @example
 * const options: JsonLinesLogExporterOptions = {
 *   destination: 'logs/requests.jsonl',
 *   resourceFilter: (key) => key.startsWith('service.'),
 * };
 */
export interface JsonLinesLogExporterOptions extends DestinationOptions {
  /**
   * Says which resource attributes to write. Default: all but `process.*` (though `process.pid`
   * stays), `os.*` and `telemetry.*`.
   */
  resourceFilter?: ResourceFilter | undefined;
  /** Adds the keys from which that platform reads a line's level, summary and trace. */
  platform?: Platform | undefined;
}

/**
 * Writes each log record as one line of JSON.
 *
 * @example
 * new SimpleLogRecordProcessor({ exporter: new JsonLinesLogExporter() });
 */
export class JsonLinesLogExporter {
  readonly #writer: LineWriter;

  constructor(options: JsonLinesLogExporterOptions = {}) {
    checkOptionNames(options, ['destination', 'maxBufferBytes', 'resourceFilter', 'platform']);
    const resourceJson = resourceSerializer(options.resourceFilter);
    const platformJson = platformSerializer(options.platform);
    this.#writer = new LineWriter(options, (record) =>
      jsonLine(record, resourceJson(record), platformJson(record)),
    );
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
