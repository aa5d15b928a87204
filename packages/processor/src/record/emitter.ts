import { type HrTime, ROOT_CONTEXT } from '@opentelemetry/api';
import { logs } from '@opentelemetry/api-logs';
import { API_GLOBALS } from '../../../common/keys.js';
import { setImmediate } from '../../../common/real.js';
import { withSpan } from '../../../common/with-span.js';
import type { Faults } from '../base/faults.js';
import { SCOPE } from '../base/names.js';
import type { Logger, LoggerProvider, OpenSpan } from '../otel/sdk.js';
import type { RequestEndRecord } from './build.js';

const NO_PROVIDER = `no logger provider is registered, so request.end records are being lost. \
Give the SDK a log processor, as in \
logRecordProcessors: [new SimpleLogRecordProcessor({ exporter: new JsonLinesLogExporter() })], \
or pass your own provider: new RequestEndSpanProcessor({ loggerProvider }).`;

/** Hands records to the app's logger provider, which may be registered after we are made. */
export class Emitter {
  #current: { provider: LoggerProvider; logger: Logger } | undefined;

  constructor(
    private readonly given: LoggerProvider | undefined,
    private readonly faults: Faults,
  ) {}

  emit(eventName: string, record: RequestEndRecord, root: OpenSpan, timestamp: HrTime): void {
    const provider = this.given ?? globalProvider();
    if (!provider) {
      this.faults.report('no provider', NO_PROVIDER);
      return;
    }
    if (this.#current?.provider !== provider) {
      this.#current = { provider, logger: provider.getLogger(SCOPE) };
    }
    const { body, severityNumber, severityText, attributes } = record;
    const context = withSpan(ROOT_CONTEXT, root);
    const logRecord = {
      eventName,
      timestamp,
      context,
      body,
      severityNumber,
      severityText,
      attributes,
    };
    this.#current.logger.emit(logRecord);
  }

  async flush(): Promise<void> {
    if (!this.#current) return;
    try {
      // No await may come first: the SDK shuts the provider down next, and then it refuses to flush.
      await this.#current.provider.forceFlush?.();
    } catch (error) {
      this.faults.report('flush', 'the logger provider failed to flush.', error);
    }
    // The simple log processor's flush never reaches its exporter, which writes as the turn ends.
    if (setImmediate) await new Promise((resolve) => setImmediate(resolve));
  }
}

/** SDK 3 registers its provider with the API package, and SDK 2 with api-logs. */
function globalProvider(): LoggerProvider | undefined {
  // Read directly, because API 1.9 has no `logs` export to import.
  const globals = globalThis as { [API_GLOBALS]?: { logs?: LoggerProvider } };
  const provider = globals[API_GLOBALS]?.logs ?? logs.getLoggerProvider();
  // Until one is registered, api-logs hands out a stand-in that drops everything.
  return '_setDelegate' in provider || 'setDelegate' in provider ? undefined : provider;
}
