// `@request-end/auto/instrumentations`. Importing it starts nothing.
import { join, sep } from 'node:path';
import { type ContextManager, type TracerProvider, trace } from '@opentelemetry/api';
import { aBoolean as aFlag, anObjectOf, must } from '../../common/check.js';
import { API_GLOBALS } from '../../common/keys.js';
import { load } from './base/load.js';
import { report } from './base/report.js';
import type { Host } from './instrument/create-kit.js';
import { globalHost, SCOPE } from './instrument/global-host.js';
import { instrument } from './instrument/instrument.js';
import type { Library } from './instrument/library.js';
import { Notices } from './instrument/notices.js';
import { type Choice, chooseLibraries, NAMES } from './libraries/catalogue.js';
import { offerProfiler } from './profile/profiler.js';
import { globals } from './sdk/api-globals.js';
import { aBoolean, textOf } from './settings/variables.js';

export interface InstrumentationOptions extends Choice {
  /** Adds the profiler, which names the function behind `code`. Default: `REQUEST_END_PROFILE`. */
  profile?: boolean;
}

const names = must(
  `a list of names from ${NAMES.join(', ')}`,
  (value) => Array.isArray(value) && value.every((name) => NAMES.includes(name)),
);
const checkOptions = anObjectOf({ only: names, except: names, profile: aFlag });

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
export function createInstrumentations(options: InstrumentationOptions = {}): Instrumentation[] {
  checkOptions(options, '');
  const libraries = chooseLibraries(options.only || options.except ? options : notCoveredAlready());
  const states = new Map(
    libraries.map((library) => [library, { provider: trace.getTracerProvider(), enabled: true }]),
  );
  const isDebugging = isOn('REQUEST_END_DEBUG');
  const hostOf = (library: Library): Host => {
    const state = states.get(library);
    return globalHost(() => (state?.enabled ? state.provider : undefined));
  };
  const rigs = instrument(libraries, hostOf, new Notices({ isDebugging, namesUncovered: false }));

  const entries = [...states].map(([library, state]) => ({
    ...entry(library.name, (enabled) => {
      state.enabled = enabled;
      rigs.get(library)?.setListening(enabled);
    }),
    setTracerProvider(provider: TracerProvider): void {
      state.provider = provider;
    },
  }));
  return (options.profile ?? isOn('REQUEST_END_PROFILE')) ? [...entries, profiler()] : entries;
}

function profiler(): Instrumentation {
  const offer = (): (() => void) =>
    offerProfiler(() => globals[API_GLOBALS]?.context as ContextManager | undefined);
  let withdraw = offer();
  return entry('profile', (enabled) => {
    if (enabled) withdraw = offer();
    else withdraw();
  });
}

/** It begins enabled. */
function entry(name: string, onChange: (enabled: boolean) => void): Instrumentation {
  let isEnabled = true;
  const setEnabled = (enabled: boolean): void => {
    if (enabled !== isEnabled) onChange(enabled);
    isEnabled = enabled;
  };
  return {
    instrumentationName: `${SCOPE}/${name}`,
    instrumentationVersion: '0.1.0',
    enable: () => setEnabled(true),
    disable: () => setEnabled(false),
    setTracerProvider() {},
    setMeterProvider() {},
    setConfig: ({ enabled = true }) => setEnabled(enabled),
    getConfig: () => ({ enabled: isEnabled }),
  };
}

function isOn(variable: string): boolean {
  return aBoolean.parse(textOf(variable) ?? '') ?? false;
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
