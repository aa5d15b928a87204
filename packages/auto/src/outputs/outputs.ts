// Everywhere that records and spans go.
import type { Resource } from '@opentelemetry/resources';
import { ConsoleSpanExporter, type ReadableSpan } from '@opentelemetry/sdk-trace';
import { report } from '../base/report.js';
import { Shipper } from '../otlp/shipper.js';
import type { Pending } from '../process/signals.js';
import { anotherTracerExports } from '../sdk/other-tracers.js';
import { appHasOwnProcessor } from '../sdk/processor-copies.js';
import type { LogRecord, RecordOutput } from '../sdk/records.js';
import type { Settings } from '../settings/settings.js';
import { Lines } from './lines.js';

const NO_LINES = `the app's own SDK has a RequestEndSpanProcessor, so the preload writes no lines. \
Run the app without @request-end/auto.`;

const NO_SPANS = `the app has a tracer of its own, so the preload leaves OTEL_TRACES_EXPORTER to it, \
and exports no spans.`;

export class Outputs implements RecordOutput, Pending {
  readonly exportsSpans: boolean;
  readonly #lines: Lines;
  readonly #shipper: Shipper | undefined;
  readonly #console: ConsoleSpanExporter | undefined;
  readonly #settings: Settings;
  readonly #reported = new Set<string>();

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
      if (file === undefined) this.#reportOnce(NO_LINES);
      else this.#lines.write(record);
      return;
    }
    this.#lines.write(record);
    if (exporters.otlp.logs) this.#shipper?.addRecord(record);
  }

  exportSpan(span: ReadableSpan): void {
    if (anotherTracerExports()) {
      this.#reportOnce(NO_SPANS);
      return;
    }
    this.#console?.export([span], () => {});
    if (this.#settings.exporters.otlp.traces) this.#shipper?.addSpan(span);
  }

  async flush(): Promise<void> {
    const written = this.#lines.flush();
    this.ship();
    await written;
  }

  writeLines(): Promise<void> {
    return this.#lines.close();
  }

  ship(): void {
    this.#shipper?.flush();
  }

  #reportOnce(message: string): void {
    if (!this.#reported.has(message)) report(message);
    this.#reported.add(message);
  }
}
