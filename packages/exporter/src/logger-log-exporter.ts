import { context, trace } from '@opentelemetry/api';
import { badOption, checkOptionNames, hasMethod } from '../../common/check.js';
import { Faults, toError } from './base/faults.js';
import { type ExportCallback, type LogRecord, resultOf } from './base/sdk-types.js';
import { FeedbackGuard } from './feedback.js';
import { levelOf } from './format/level.js';
import { type ResourceFilter, resourceSerializer } from './format/resource.js';
import { type AppLogger, flush, libraryOf, log } from './logger/app-logger.js';
import { isEcho } from './logger/echo.js';
import { fieldsOf, messageOf } from './logger/fields.js';

/**
 * @example
 * const options: LoggerLogExporterOptions = { logger: pino() };
 */
export interface LoggerLogExporterOptions {
  logger: AppLogger;
  /** Says which resource attributes to pass on. The default is that of `JsonLinesLogExporter`. */
  resourceFilter?: ResourceFilter | undefined;
}

/**
 * Hands each log record to the app's own logger, at the record's level.
 *
 * @example
 * new SimpleLogRecordProcessor({ exporter: new LoggerLogExporter({ logger: pino() }) });
 */
export class LoggerLogExporter {
  readonly #logger: AppLogger;
  readonly #resourceJson: (record: LogRecord) => string;
  readonly #faults = new Faults();
  readonly #feedback = new FeedbackGuard();
  #isLogging = false;

  constructor(options: LoggerLogExporterOptions) {
    checkOptionNames(options, ['logger', 'resourceFilter']);
    if (!hasMethod(options.logger, 'info')) {
      throw badOption('logger', 'a logger with an info method', options.logger);
    }
    this.#logger = options.logger;
    this.#resourceJson = resourceSerializer(options.resourceFilter);
  }

  export(records: readonly LogRecord[], callback: ExportCallback): void {
    const done = this.#feedback.around(records, callback);
    const forwards = records.map((record) => this.#forward(record));
    Promise.all(forwards).then((errors) => done(resultOf(errors.find(Boolean))));
  }

  async forceFlush(): Promise<void> {
    try {
      await flush(this.#logger);
    } catch (thrown) {
      this.#faults.report('flush', `cannot flush the logger (${toError(thrown).message}).`);
    }
  }

  /** The logger is the app's, so it stays open. */
  shutdown(): Promise<void> {
    return this.forceFlush();
  }

  // The logger is called before the first `await`, so `process.exit()` cannot come in between.
  async #forward(record: LogRecord): Promise<Error | undefined> {
    try {
      // A record that arrives while the logger is running came from the logger.
      if (!this.#isLogging && !isEcho(record, libraryOf(this.#logger))) await this.#log(record);
      return undefined;
    } catch (thrown) {
      const error = toError(thrown);
      this.#faults.report(
        'log',
        `the logger failed (${error.message}). Records are lost while this lasts.`,
      );
      return error;
    }
  }

  #log(record: LogRecord): unknown {
    const fields = fieldsOf(record, this.#resourceJson(record));
    // Log correlation stamps a line with the active span, which in a batch is another request's.
    const ownContext = record.spanContext
      ? trace.setSpanContext(context.active(), record.spanContext)
      : trace.deleteSpan(context.active());
    this.#isLogging = true;
    try {
      return context.with(ownContext, () =>
        log(this.#logger, levelOf(record.severityNumber), fields, messageOf(record)),
      );
    } finally {
      this.#isLogging = false;
    }
  }
}
