import { isMainThread } from 'node:worker_threads';
import { type RequestEndOptions, RequestEndSpanProcessor } from '@request-end/processor';
import { report } from './base/report.js';
import { instrumentApp } from './libraries/preload.js';
import { Outputs } from './outputs/outputs.js';
import type { App } from './process/app.js';
import { describeService } from './process/resource.js';
import { beforeFatalSignals } from './process/signals.js';
import type { Contexts } from './profile/around-with.js';
import { offerProfiler } from './profile/profiler.js';
import { readLimits } from './sdk/limits.js';
import { createLoggerProvider } from './sdk/records.js';
import { Relay } from './sdk/relay.js';
import { startTracing } from './sdk/tracing.js';
import { badConfig, loadConfig, withVariables } from './settings/config.js';
import { readSettings } from './settings/settings.js';
import { guardRequests } from './stuck/index.js';

/** Returns a promise only if the module of options cannot be loaded at once. */
export function start(app: App): Promise<void> | undefined {
  const settings = readSettings();
  const { config, flushMillis, ignoredPaths } = settings;
  const resource = describeService(app);
  const outputs = new Outputs(settings, resource);
  const limits = readLimits();

  let contexts: Contexts;
  let endOpenRequests: (() => void) | undefined;
  function save(): void {
    endOpenRequests?.();
    outputs.flushSync();
  }
  const listenForSignals = isMainThread && flushMillis > 0 ? beforeFatalSignals(save) : undefined;

  const relay = new Relay({
    // Not sooner: listening keeps Ctrl-C from ending a script that is busy.
    onFirstRequest(processor) {
      listenForSignals?.();
      endOpenRequests = guardRequests(processor, contexts);
    },
    ship: (maxMillis) => outputs.ship(maxMillis),
    exportSpan: outputs.exportsSpans
      ? (span) => outputs.exportSpan(limits.forExport(span))
      : undefined,
  });
  function connect(given: RequestEndOptions): undefined {
    try {
      const processor = new RequestEndSpanProcessor({
        annotateSpan: outputs.exportsSpans,
        endAtExit: true,
        ...withVariables(given, settings.processor),
        loggerProvider: createLoggerProvider(resource, outputs, given.loggerProvider),
      });
      relay.connect(processor);
    } catch (error) {
      throw config ? badConfig(config, error) : error;
    }
  }

  function fail(error: unknown): never {
    relay.stopHolding();
    throw error;
  }

  try {
    const tracing = startTracing(resource, limits.recorded, relay, outputs.exportsSpans);
    contexts = tracing.context;
    if (settings.profile) offerProfiler(() => contexts);
    instrumentApp({
      ...tracing,
      ignoresPath: (path) => ignoredPaths.some((matches) => matches(path)),
      flush: (maxMillis) => relay.forceFlush(maxMillis),
    });
    // Last, so that any library which the module loads is instrumented.
    const options = config ? loadConfig(config) : {};
    if (!(options instanceof Promise)) return connect(options);
    process.on('exit', () => {
      if (relay.isHolding)
        report(`the app ended before ${config} had loaded, so lines may be lost.`);
    });
    return options.then(connect).catch(fail);
  } catch (error) {
    return fail(error);
  }
}
