// Sees the modules on a watchlist load, whichever loader runs them.
import { type OnRequired, watchBuiltIns, watchRequires } from './commonjs.js';
import type { OnImported, Watchlist } from './footer.js';
import { watchImports } from './imports.js';
import { watchSandboxes } from './sandboxes.js';
import { MODULE_RUNNER, watchInlined } from './vite.js';

/** None of these may throw. */
export interface Listener {
  readonly onRequired: OnRequired;
  readonly onImported: OnImported;
  onBuiltIn(name: string): void;
}

export type Wanted = Omit<Watchlist, 'id'>;

/** With `isIdle`, what is costly waits until it is needed, or until the returned function is called. */
export function watchModules(wanted: Wanted, listener: Listener, isIdle = false): () => void {
  const watchlist: Watchlist = {
    ...wanted,
    id: `requestEnd${Math.random().toString(36).slice(2)}`,
    files: [...wanted.files, MODULE_RUNNER],
  };
  const onImported: OnImported = (filename, exports, ...rest) => {
    if (exports) watchInlined(watchlist, filename, exports);
    listener.onImported(filename, exports, ...rest);
  };
  Object.defineProperty(globalThis, Symbol.for(watchlist.id), { value: onImported });

  // `node:vm` stays as it is, except under the test runners that load modules with it.
  if (process.env.VITEST) watchSandboxes(watchlist, listener.onRequired);
  watchRequires((filename, exports) => {
    if (filename.includes('jest-runtime')) watchSandboxes(watchlist, listener.onRequired);
    return listener.onRequired(filename, exports);
  });
  if (wanted.builtIns.length > 0) watchBuiltIns(wanted.builtIns, listener.onBuiltIn);
  return watchImports(watchlist, listener.onBuiltIn, isIdle);
}
