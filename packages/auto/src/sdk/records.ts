// In place of the logs SDK, which would check and copy each attribute that the processor has
// already checked, and add to start-up.
import { type Context, type HrTime, type SpanContext, trace } from '@opentelemetry/api';
import type { Resource } from '@opentelemetry/resources';
import type { RequestEndOptions, RequestEndRecord } from '@request-end/processor';

/** A record as the log exporters take it. */
export interface LogRecord extends RequestEndRecord {
  readonly hrTime: HrTime;
  readonly eventName: string;
  readonly spanContext: SpanContext | undefined;
  readonly resource: Resource;
  readonly instrumentationScope: { readonly name: string };
}

export interface RecordOutput {
  write(record: LogRecord): void;
  flush(): Promise<void>;
}

export type LoggerProvider = NonNullable<RequestEndOptions['loggerProvider']>;

interface Emitted extends RequestEndRecord {
  readonly timestamp: HrTime;
  readonly eventName: string;
  readonly context: Context;
}

/** Hands the processor's records straight to `output`, and to the app's own provider if it gave one. */
export function createLoggerProvider(
  resource: Resource,
  output: RecordOutput,
  own: LoggerProvider | undefined,
): LoggerProvider {
  // The processor never sees it, so cannot check it.
  if (own !== undefined && typeof own?.getLogger !== 'function') {
    throw new TypeError('loggerProvider must be a LoggerProvider');
  }
  return {
    getLogger(name) {
      const instrumentationScope = { name };
      const ownLogger = own?.getLogger(name);
      return {
        emit(emitted: Emitted) {
          const {
            timestamp: hrTime,
            eventName,
            severityNumber,
            severityText,
            body,
            attributes,
          } = emitted;
          const spanContext = trace.getSpanContext(emitted.context);
          const record = { hrTime, eventName, severityNumber, severityText, body, attributes };
          output.write(Object.assign(record, { spanContext, resource, instrumentationScope }));
          ownLogger?.emit(emitted);
        },
      };
    },
    async forceFlush() {
      await Promise.all([output.flush(), own?.forceFlush?.()]);
    },
  };
}
