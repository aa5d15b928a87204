// From version 6, Astro hands the route that it is about to render to a global hook for debugging.

import { report } from '../../../base/report.js';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import type { Library } from '../../../instrument/library.js';
import { covers } from '../../../instrument/library.js';
import { rows } from '../../../instrument/methods.js';
import { setRoute } from '../../../instrument/request.js';
import { before } from '../../../instrument/wrappers.js';
import { dependencyOn, onceListening } from './built.js';
import { noteLogged, watchLoggedErrors } from './logged-errors.js';

const HOOK = '_astroGlobalDebug';
/** What the Node adapter builds, which may be deployed without a package.json. */
const ENTRY = /[\\/]server[\\/]entry\.mjs$/;

// The dev server's logger goes past the console, and it words some errors without their type.
const patches = [
  rows({
    file: 'dist/core/logger/core.js',
    esm: { bindings: ['error'] },
    methods: { error: before((_, args, kit) => noteLogged(kit, args)) },
  }),
  rows({
    file: 'dist/vite-plugin-astro-server/error.js',
    esm: { bindings: ['recordServerError'] },
    methods: { recordServerError: before((_, args, kit) => noteLogged(kit, args)) },
  }),
];

export const astro: Library = {
  name: 'astro',
  start: (kit) => onceListening(kit, () => watch(kit)),
  packages: [covers('astro', '>=5 <8', ...patches)],
};

function watch(kit: Kit): void {
  const versions = dependencyOn('astro');
  if (!versions && !ENTRY.test(process.argv[1] ?? '')) return;
  if (/^[~^]?[1-5]\./.test(versions ?? '')) {
    report(
      "Astro before version 6 does not show us its routes. In a middleware, call requestEnd.set({ 'http.route': context.routePattern }), from @request-end/processor.",
    );
  }

  // The dev server has a hook of its own, and sets it anew as it reloads.
  let theirs: AnyFunction | undefined = Reflect.get(globalThis, HOOK);
  const ours = before(noteRoute)((...args) => theirs?.(...args), kit);
  Object.defineProperty(globalThis, HOOK, {
    configurable: true,
    get: () => ours,
    set(hook) {
      if (hook !== ours) theirs = hook;
    },
  });
  watchLoggedErrors(kit, 'Astro', "Keep the console among its logger's destinations.");
}

function noteRoute(_: unknown, [label, data]: [unknown, { route?: unknown }?], kit: Kit): void {
  const route = label === 'router' && data?.route;
  if (typeof route === 'string' && route !== '/404') setRoute(kit, route);
}
