// The package is bundled whole. It then loads in a fraction of the time, and has no dependency that
// could clash with the app's own version of OpenTelemetry.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { licences } from './build/licences.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { devDependencies } = JSON.parse(readFileSync(here('package.json'), 'utf8'));

/** The packages that `load` finds in dist/vendor. Only the tests use the HTTP instrumentation. */
const vendored = Object.keys(devDependencies).filter((name) =>
  /^@opentelemetry\/(instrumentation|exporter|propagator)-(?!http$)/.test(name),
);

/** See src/sdk/api-globals.ts. */
const replaceApiGlobals = (replacement) => ({
  name: 'replace-api-globals',
  resolveId: {
    filter: { id: /\/global-utils$/ },
    handler: (_, importer) => (/@opentelemetry[\\/]api[\\/]/.test(importer) ? replacement : null),
  },
});

/** Even where it is required, as the bundler renames the variables of its CommonJS build wrongly. */
const importConventions = {
  name: 'import-conventions',
  resolveId: {
    filter: { id: /^@opentelemetry\/semantic-conventions/ },
    handler(name, importer) {
      return this.resolve(name, importer, { kind: 'import-statement' });
    },
  },
};

/** Bundled code, the SDK's included, gets these from common/real.ts in place of the globals. */
const REAL = {
  setTimeout: 'setTimeout',
  clearTimeout: 'clearTimeout',
  setInterval: 'setInterval',
  clearInterval: 'clearInterval',
  setImmediate: 'setImmediate',
  queueMicrotask: 'queueMicrotask',
  performance: 'performance',
  'process.nextTick': 'nextTick',
  'Date.now': 'dateNow',
  'Math.random': 'random',
};

const real = here('../common/real.ts');

/** A vendored package loads late, when the app's fakes may be in place, so it gets our copy. */
const shareReal = {
  name: 'share-real',
  resolveId: (id) => (id === real ? { id: '../real.cjs', external: 'absolute' } : null),
};

const shared = {
  // CommonJS serves both `--require` and `--import`, and can load the rest only when it is needed.
  format: 'cjs',
  deps: { onlyBundle: false },
  inputOptions: {
    // OpenTelemetry's ES module builds, from which unused code can be left out.
    resolve: { mainFields: ['module', 'main'], conditionNames: ['module', 'node', 'default'] },
    transform: {
      inject: Object.fromEntries(Object.entries(REAL).map(([name, ours]) => [name, [real, ours]])),
    },
  },
  outputOptions: { strict: true, comments: { jsdoc: false } },
};

export default [
  {
    ...shared,
    entry: {
      index: 'src/index.ts',
      api: 'src/api.ts',
      start: 'src/start.ts',
      'api-globals': 'src/sdk/api-globals.ts',
      real,
      'otlp-thread': 'src/otlp/thread.ts',
      'watchdog-thread': 'src/stuck/thread.ts',
      instrumentations: 'src/instrumentations.ts',
      'import-thread': 'src/instrument/modules/import-thread.ts',
    },
    treeshake: { moduleSideEffects: 'no-external' },
    // The host detector is not used, but the files that it imports lazily would still be written.
    deps: { ...shared.deps, neverBundle: [/getMachineId-/] },
    dts: { sourcemap: false },
    plugins: [replaceApiGlobals(here('src/sdk/api-globals.ts')), importConventions, licences()],
  },
  {
    ...shared,
    entry: Object.fromEntries(vendored.map((name) => [name.split('/')[1], name])),
    outDir: 'dist/vendor',
    dts: false,
    report: false,
    plugins: [
      replaceApiGlobals({ id: '../api-globals.cjs', external: 'absolute' }),
      shareReal,
      importConventions,
      licences(),
    ],
  },
];
