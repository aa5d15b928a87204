import { appendFileSync } from 'node:fs';
import type { Writable } from 'node:stream';
import type { ExportResult, LogRecord } from './sdk-types.js';

export interface JsonLinesLogExporterOptions {
  destination?: string | Writable | undefined;
}

export class JsonLinesLogExporter {
  readonly #destination: string | Writable;

  constructor({ destination = process.stdout }: JsonLinesLogExporterOptions = {}) {
    this.#destination = destination;
  }

  export(records: readonly LogRecord[], done: (result: ExportResult) => void): void {
    const text = records.map(toLine).join('');
    if (typeof this.#destination === 'string') appendFileSync(this.#destination, text);
    else this.#destination.write(text);
    done({ code: 0 });
  }

  async forceFlush(): Promise<void> {}

  async shutdown(): Promise<void> {}
}

function toLine(record: LogRecord): string {
  const milliseconds = record.hrTime[0] * 1000 + Math.floor(record.hrTime[1] / 1e6);
  const resource = Object.entries(record.resource.attributes).filter(
    ([key]) => key === 'process.pid' || !/^(process|os|telemetry)\./.test(key),
  );
  return `${JSON.stringify({
    timestamp: new Date(milliseconds).toISOString().replace('Z', '+00:00'),
    traceId: record.spanContext?.traceId,
    spanId: record.spanContext?.spanId,
    type: record.eventName,
    severityText: record.severityText,
    severityNumber: record.severityNumber,
    body: record.eventName === 'request.end' ? undefined : record.body,
    attributes: record.attributes,
    resource: Object.fromEntries(resource),
  })}\n`;
}
