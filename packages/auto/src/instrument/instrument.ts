// Starts the libraries, and has each package patched as the app loads it.
import { isBuiltin } from 'node:module';
import { createRig, type Host, type Rig } from './create-kit.js';
import type { Library, Support } from './library.js';
import { markWhenHeard } from './modules/coverage.js';
import { type Listener, type Wanted, watchModules } from './modules/watch.js';
import type { Notices } from './notices.js';
import { type Listing, Patcher } from './patcher.js';

export function instrument(
  libraries: readonly Library[],
  hostOf: (library: Library) => Host,
  notices: Notices,
  watch: (wanted: Wanted, listener: Listener) => void = watchModules,
): Map<Library, Rig> {
  notices.started(libraries);
  const isOn = (name: string): boolean => libraries.some((library) => library.name === name);
  const rigs = new Map<Library, Rig>();
  const listings: Listing[] = [];
  for (const library of libraries) {
    const rig = createRig(library.name, hostOf(library), isOn);
    rigs.set(library, rig);
    markWhenHeard(library, rig.kit);
    rig.attempt(`the ${library.name} instrumentation could not start.`, () =>
      library.start?.(rig.kit),
    );
    for (const support of library.packages ?? []) listings.push({ support, library, rig });
  }
  const supports = listings.map(({ support }) => support);
  const patcher = new Patcher(listings, notices);
  watch(wantedOf(supports, notices.uncovered), patcher);
  for (const { name } of supports) if (isAlwaysThere(name)) patcher.onBuiltIn(name);
  return rigs;
}

/** A module that exists only with the prefix may warn as it loads, so the app must load it first. */
function isAlwaysThere(name: string): boolean {
  return name.startsWith('node:') && isBuiltin(name.slice('node:'.length));
}

function wantedOf(supports: Support[], uncovered: readonly string[]): Wanted {
  const names = [...new Set(supports.map(({ name }) => name))];
  const packages = names.filter((name) => !name.startsWith('node:'));
  const builtIns = names.filter(
    (name) => name.startsWith('node:') && isBuiltin(name) && !isAlwaysThere(name),
  );
  const files = supports.flatMap(({ name, versions, patches = [] }) =>
    patches.flatMap(({ file, esm }) =>
      esm && packages.includes(name)
        ? [{ name, versions, file, bindings: esm.bindings ?? [] }]
        : [],
    ),
  );
  return { packages: [...packages, ...uncovered], importedOnly: uncovered, files, builtIns };
}
