import type { IncomingMessage } from 'node:http';
import { isBuiltin, register, syncBuiltinESMExports } from 'node:module';
import type { TracerProvider } from '@opentelemetry/api';
import type { InstrumentationBase } from '@opentelemetry/instrumentation';
import { httpHooks } from '@request-end/processor';
import { load } from '../load.js';
import type { PathTest } from '../settings/paths.js';
import { CATALOGUE } from './catalogue.js';
import { keepRouteWithItsRequest } from './express.js';
import { instrumentFastify } from './fastify.js';
import { onlyFailedLayers } from './layers.js';

type Exports = Record<string, new (config: object) => InstrumentationBase>;

/** Has the named instrumentations patch their libraries as the app loads them. */
export function instrument(
  names: readonly string[],
  provider: TracerProvider,
  ignoredPaths: readonly PathTest[],
): void {
  const chosen = Object.entries(CATALOGUE).filter(([name]) => names.includes(name));
  // Load them all first: once one is running, every `require` goes through its hook.
  const loaded = chosen.map(([name, { className, layers }]) => {
    const exports = load<Exports>(`@opentelemetry/instrumentation-${name}`);
    return { name, layers, Instrumentation: exports[className] as Exports[string] };
  });
  const libraries = loaded.flatMap(({ name, layers, Instrumentation }) => {
    const instrumentation = new Instrumentation(name === 'http' ? httpConfig(ignoredPaths) : {});
    const onLayer = name === 'express' ? keepRouteWithItsRequest : undefined;
    instrumentation.setTracerProvider(layers ? onlyFailedLayers(provider, onLayer) : provider);
    return instrumentation.getModuleDefinitions().map((library) => library.name);
  });
  if (names.includes('fastify')) instrumentFastify(onlyFailedLayers(provider));
  hookImports(libraries);
}

function httpConfig(ignoredPaths: readonly PathTest[]): object {
  if (ignoredPaths.length === 0) return httpHooks();
  return {
    ...httpHooks(),
    ignoreIncomingRequestHook({ url = '' }: IncomingMessage): boolean {
      const [path = ''] = url.split('?', 1);
      return ignoredPaths.some((matches) => matches(path));
    },
  };
}

function hookImports(libraries: readonly string[]): void {
  // The HTTP instrumentation patches once, and so would miss `import { get }` after a `require`.
  for (const name of libraries.filter(isBuiltin)) load(name);
  syncBuiltinESMExports();

  // Left to itself the hook wraps every module, and the app's `export let` stops being live.
  const include = libraries.filter((name) => !isBuiltin(name));
  register('@opentelemetry/instrumentation/hook.mjs', import.meta.url, { data: { include } });
}
