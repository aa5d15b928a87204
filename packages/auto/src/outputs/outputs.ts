// Everywhere that records and spans go.

import type { Resource } from '@opentelemetry/resources';
import { ConsoleSpanExporter, type ReadableSpan } from '@opentelemetry/sdk-trace';
import { reportOnce } from '../base/report.js';
import { Shipper } from '../otlp/shipper.js';
import { anotherTracerExports } from '../sdk/other-tracers.js';
import { appHasOwnProcessor } from '../sdk/processor-copies.js';
import type { LogRecord, RecordOutput } from '../sdk/records.js';
import type { Settings } from '../settings/settings.js';
import { Lines } from './lines.js';

const NO_LINES = `the app's own SDK has a RequestEndSpanProcessor, so the preload writes no lines. \
Run the app without @request-end/auto.`;

const NO_SPANS = `the app has a tracer of its own, so the preload leaves OTEL_TRACES_EXPORTER to it, \
and exports no spans.`;

export class Outputs implements RecordOutput {
  readonly exportsSpans: boolean;
  readonly #lines: Lines;
  readonly #shipper: Shipper | undefined;
  readonly #console: ConsoleSpanExporter | undefined;
  readonly #settings: Settings;

  constructor(settings: Settings, resource: Resource) {
    const { otlp, console } = settings.exporters;
    this.#settings = settings;
    this.#lines = new Lines(settings);
    if (otlp.logs || otlp.traces) this.#shipper = new Shipper(otlp, resource, settings.flushMillis);
    if (console.traces) this.#console = new ConsoleSpanExporter();
    this.exportsSpans = console.traces || otlp.traces !== undefined;
  }

  write(record: LogRecord): void {
    const { file, exporters } = this.#settings;
    if (appHasOwnProcessor()) {
      // A file is ours alone, but stdout and the collector would get each request twice.
      if (file === undefined) reportOnce(NO_LINES);
      else this.#lines.write(record);
    } else {
      this.#lines.write(record);
      if (exporters.otlp.logs) this.#shipper?.addRecord(record);
    }
    // A thread that is stuck runs no timer.
    if (record.eventName === 'request.stuck') {
      void this.flush();
      this.#shipper?.post();
    }
  }

  exportSpan(span: ReadableSpan): void {
    if (anotherTracerExports()) {
      reportOnce(NO_SPANS);
      return;
    }
    this.#console?.export([span], () => {});
    if (this.#settings.exporters.otlp.traces) this.#shipper?.addSpan(span);
  }

  /** Writes what the reader will take at once, and resolves when it has taken the rest. */
  flush(): Promise<void> {
    return this.#lines.flush();
  }

  /** Blocks until the collector has everything, or the time to flush is up. */
  ship(maxMillis: number = Number.POSITIVE_INFINITY): void {
    this.#shipper?.flush(Math.min(maxMillis, this.#settings.flushMillis));
  }

  /** For a process that is about to die. The reader and the collector share one deadline. */
  flushSync(): void {
    const deadline = performance.now() + this.#settings.flushMillis;
    this.#shipper?.post();
    this.#lines.flushSync(deadline);
    this.ship(deadline - performance.now());
  }
}
