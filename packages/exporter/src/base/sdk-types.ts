// What we use of the logs SDK, by shape. Importing its types would tie the package to one SDK
// generation, and these fit both.
import type { SpanContext } from '@opentelemetry/api';

/** The part of the SDK's `ReadableLogRecord` that the exporters read. */
export interface LogRecord {
  readonly hrTime: readonly [seconds: number, nanoseconds: number];
  readonly spanContext?: SpanContext | undefined;
  readonly eventName?: string | undefined;
  readonly severityText?: string | undefined;
  readonly severityNumber?: number | undefined;
  readonly body?: unknown;
  readonly attributes: Attributes;
  readonly resource: { readonly attributes: Attributes };
  readonly instrumentationScope: { readonly name: string };
}

export type Attributes = Readonly<Record<string, unknown>>;

/** The SDK's `ExportResult`: 0 is success and 1 is failure. */
export interface ExportResult {
  code: 0 | 1;
  error?: Error;
}

export type ExportCallback = (result: ExportResult) => void;

export function resultOf(error?: Error): ExportResult {
  return error ? { code: 1, error } : { code: 0 };
}
