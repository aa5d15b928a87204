// Assembles the SDK from its parts. `NodeSDK` would load every exporter there is, at every start.
import { context, propagation, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { LoggerProvider, SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import { TracerProvider } from '@opentelemetry/sdk-trace';
import { alwaysRecord, RequestEndSpanProcessor } from '@request-end/processor';
import { readInstrumentationNames } from './instrument/catalogue.js';
import { instrument } from './instrument/instrument.js';
import { openLines } from './lines.js';
import { Shipper } from './otlp/shipper.js';
import { reportEarlierSdk, reportLaterSdk } from './own-sdk.js';
import { describeService } from './resource.js';
import type { Settings } from './settings/settings.js';
import { readPropagator, readSampler } from './settings/tracing.js';
import { flushBeforeFatalSignals, type Pending } from './signals.js';

export function start(settings: Settings): void {
  if (reportEarlierSdk()) return;
  const { otlp, flushMillis } = settings;
  const resource = describeService();
  const lines = openLines(settings);
  const shipper = otlp.logs || otlp.traces ? new Shipper(otlp, resource, flushMillis) : undefined;
  // Unlike `forceFlush`, `shutdown` reports the lines that a stalled reader leaves.
  const pending = { writeLines: async () => lines?.shutdown(), ship: () => shipper?.flush() };

  // Not the global provider, so that nothing but request.end records reaches the output.
  const loggerProvider = new LoggerProvider({
    resource,
    processors: [
      ...(lines ? [new SimpleLogRecordProcessor({ exporter: lines })] : []),
      ...(shipper && otlp.logs ? [shipper] : []),
    ],
  });
  const processor = new RequestEndSpanProcessor({
    ...settings.processor,
    loggerProvider,
    annotateSpan: otlp.traces !== undefined,
    onRequestStart: guardSignalsOnce(pending, flushMillis),
  });
  const tracerProvider = new TracerProvider({
    resource,
    sampler: alwaysRecord(readSampler()),
    spanProcessors: shipper && otlp.traces ? [processor, shipper] : [processor],
  });

  propagation.setGlobalPropagator(readPropagator());
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  trace.setGlobalTracerProvider(tracerProvider);
  instrument(readInstrumentationNames(), tracerProvider, settings.ignoredPaths);
  reportLaterSdk();
}

// Not before the first request: a listener keeps Ctrl-C from ending a script that is busy.
function guardSignalsOnce(pending: Pending, flushMillis: number): () => void {
  let isWanted = flushMillis > 0;
  return () => {
    if (isWanted) flushBeforeFatalSignals(pending, flushMillis);
    isWanted = false;
  };
}
