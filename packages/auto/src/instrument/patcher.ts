// Decides, for each file that the app loads, which patches apply, and runs them.

import { existsSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { types } from 'node:util';
import { attempt } from '../../../common/attempt.js';
import { load } from '../base/load.js';
import { report } from '../base/report.js';
import type { Rig } from './create-kit.js';
import type { Library, Patch, Support } from './library.js';
import { markSeen } from './modules/coverage.js';
import type { OnImported } from './modules/footer.js';
import { hasSyncHooks } from './modules/imports.js';
import { entryOf, isFile, locate, type Package } from './modules/package-file.js';
import { satisfies } from './modules/versions.js';
import { LOSSES, type Notices } from './notices.js';
import { officialPatches } from './official.js';

export interface Listing {
  readonly support: Support;
  readonly library: Library;
  readonly rig: Rig;
}

/** A patch, bound to one installed copy of its package. */
interface Planned extends Pick<Patch, 'file' | 'esm'> {
  run(exports: unknown): unknown;
}

export class Patcher {
  readonly #plans = new Map<Package, readonly Planned[]>();
  /** An ES module runs once, but `require` and another tool's wrapper can each show it to us again. */
  readonly #imported = new Set<string>();

  constructor(
    private readonly listings: readonly Listing[],
    private readonly notices: Notices,
  ) {}

  readonly onRequired = (filename: string, exports: unknown): unknown => {
    const { owner, path = '' } = locate(filename) ?? {};
    const plan = owner ? this.#planFor(owner) : [];
    if (!owner || plan.length === 0) return undefined;
    if (types.isModuleNamespaceObject(exports)) {
      if (!hasSyncHooks) this.#catchUp(owner, plan);
      return undefined;
    }
    let patched = exports;
    for (const { file, run } of plan) if (isFile(path, file)) patched = run(patched) ?? patched;
    return patched;
  };

  readonly onImported: OnImported = (filename, exports, bindings = {}, isCopy = false) => {
    const { owner, path = '' } = locate(filename) ?? {};
    const plan = owner ? this.#planFor(owner) : [];
    if (!exports || (!isCopy && this.#imported.has(filename))) return;
    if (!isCopy) this.#imported.add(filename);
    const scope = Object.create(exports, Object.getOwnPropertyDescriptors(bindings));
    for (const { file, esm, run } of plan) if (esm && isFile(path, file)) run(scope);
  };

  readonly onBuiltIn = (name: string): void => {
    if (this.#imported.has(name)) return;
    this.#imported.add(name);
    const module = { name, version: process.versions.node, folder: '', hasExports: false };
    for (const { run } of this.#plan(module)) run(load(name));
    syncBuiltinESMExports();
  };

  /** No footer reaches the ES modules that `require` loads here, so ask for the files by name. */
  #catchUp({ folder }: Package, plan: readonly Planned[]): void {
    for (const { file, esm } of plan) {
      if (!esm || typeof file !== 'string') continue;
      // It may be of another version or build of the package, which the app did not load.
      const exports = attempt(() => load<object>(join(folder, file)));
      if (types.isModuleNamespaceObject(exports)) this.onImported(join(folder, file), exports);
    }
  }

  #planFor(owner: Package): readonly Planned[] {
    if (!this.#plans.has(owner)) {
      // Loading an official instrumentation can load more of this very package.
      this.#plans.set(owner, []).set(owner, this.#plan(owner));
    }
    return this.#plans.get(owner) ?? [];
  }

  #plan(owner: Package): Planned[] {
    const listed = this.listings.filter(({ support }) => support.name === owner.name);
    for (const { library } of listed) markSeen(library);
    const fitting = listed.filter(({ support }) => satisfies(owner.version, support.versions));
    const supportsOf = (some: Listing[]): Support[] => some.map(({ support }) => support);
    if (fitting.length > 0) this.notices.covered(owner, supportsOf(fitting));
    else if (!listed[0]) this.notices.unlisted(owner);
    else if (listed[0].library.loss) {
      this.notices.outOfRange(owner, supportsOf(listed), listed[0].library.loss);
    }
    return fitting.flatMap((listing) => planOne(listing, owner));
  }
}

function planOne({ support, library, rig }: Listing, owner: Package): Planned[] {
  const { official, patches = [] } = support;
  const loss = library.loss ? `, so ${LOSSES[library.loss]}` : '';
  const failure = `${owner.name} ${owner.version} could not be instrumented${loss}.`;
  const borrowed = official && rig.attempt(failure, () => officialPatches(official, rig, owner));
  const isGone = ({ file }: Patch): boolean =>
    typeof file === 'string' && !existsSync(join(owner.folder, file));
  // Such a patch would never run, and so never fail.
  if (patches.length > 0 && patches.every(isGone) && !support.builtIn) {
    report(`${failure} (It has no file ${patches[0]?.file}.)`);
  }
  return [...(borrowed ?? []), ...patches].map((patch) => ({
    file: patch.file ?? entryOf(owner),
    esm: patch.esm,
    run: (exports) => rig.attempt(failure, () => patch.apply(exports, rig.kit, owner.version)),
  }));
}
