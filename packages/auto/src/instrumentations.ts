// `@request-end/auto/instrumentations`. Importing it starts nothing.
import { join, sep } from 'node:path';
import { type TracerProvider, trace } from '@opentelemetry/api';
import { anObjectOf, must } from '../../common/check.js';
import { load } from './base/load.js';
import { report } from './base/report.js';
import type { Host } from './instrument/create-kit.js';
import { globalHost, SCOPE } from './instrument/global-host.js';
import { instrument } from './instrument/instrument.js';
import type { Library } from './instrument/library.js';
import { Notices } from './instrument/notices.js';
import { type Choice, chooseLibraries, NAMES } from './libraries/catalogue.js';
import { aBoolean, textOf } from './settings/variables.js';

export type { Choice as InstrumentationOptions };

const names = must(
  `a list of names from ${NAMES.join(', ')}`,
  (value) => Array.isArray(value) && value.every((name) => NAMES.includes(name)),
);
const checkOptions = anObjectOf({ only: names, except: names });

/** OpenTelemetry's `Instrumentation`, in either generation of the SDK. */
export interface Instrumentation {
  readonly instrumentationName: string;
  readonly instrumentationVersion: string;
  enable(): void;
  disable(): void;
  setTracerProvider(provider: TracerProvider): void;
  setMeterProvider(provider: unknown): void;
  setConfig(config: { enabled?: boolean }): void;
  getConfig(): { enabled?: boolean };
}

/**
 * The preload's instrumentations, for an SDK of your own. Call it before the app loads its
 * libraries. With no options, it leaves out the libraries whose official instrumentation
 * you have loaded, as two instrumentations would count each call twice.
 *
 * @example
 * new NodeSDK({
 *   instrumentations: [new HttpInstrumentation(), createInstrumentations({ except: ['http'] })],
 * });
 */
export function createInstrumentations(options: Choice = {}): Instrumentation[] {
  checkOptions(options, '');
  const libraries = chooseLibraries(options.only || options.except ? options : notCoveredAlready());
  const states = new Map(
    libraries.map((library) => [library, { provider: trace.getTracerProvider(), enabled: true }]),
  );
  const isDebugging = aBoolean.parse(textOf('REQUEST_END_DEBUG') ?? '') ?? false;
  const hostOf = (library: Library): Host => {
    const state = states.get(library);
    return globalHost(() => (state?.enabled ? state.provider : undefined));
  };
  const rigs = instrument(libraries, hostOf, new Notices({ isDebugging, namesUncovered: false }));

  return [...states].map(([library, state]): Instrumentation => {
    const setEnabled = (enabled: boolean): void => {
      state.enabled = enabled;
      rigs.get(library)?.setListening(enabled);
    };
    return {
      instrumentationName: `${SCOPE}/${library.name}`,
      instrumentationVersion: '0.1.0',
      enable: () => setEnabled(true),
      disable: () => setEnabled(false),
      setTracerProvider(provider) {
        state.provider = provider;
      },
      // They make spans only.
      setMeterProvider() {},
      setConfig: ({ enabled = true }) => setEnabled(enabled),
      getConfig: () => ({ enabled: state.enabled }),
    };
  });
}

function notCoveredAlready(): Choice {
  const except = chooseLibraries({})
    .filter(isCoveredAlready)
    .map(({ name }) => name);
  // Loaded is not always running, so the user must be able to tell why calls are missing.
  if (except.length > 0) {
    report(
      `createInstrumentations() leaves out ${except.join(', ')}, as the app has loaded an official instrumentation of each. Pass \`only\` or \`except\` to choose for yourself.`,
    );
  }
  return { except };
}

/** A library that only finds routes and errors can run beside another without harm. */
function isCoveredAlready({ name, loss }: Library): boolean {
  if (loss === 'routes') return false;
  const folder = join('@opentelemetry', `instrumentation-${name}`, sep);
  return Object.keys((load as NodeJS.Require).cache).some((file) => file.includes(folder));
}
