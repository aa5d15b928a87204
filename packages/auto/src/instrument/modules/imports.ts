// Sees the ES modules on a watchlist as they load.
import { existsSync } from 'node:fs';
import Module, { createRequire, type LoadFnOutput } from 'node:module';
import { join, resolve } from 'node:path';
import { isMainThread, MessageChannel, parentPort } from 'node:worker_threads';
import { createFooters, type Watchlist } from './footer.js';
import type { ThreadData } from './import-thread.js';
import { satisfies } from './versions.js';

export interface ImportListener {
  /** Without `exports` if the file is only announced. Must not throw. */
  onImported(filename: string, exports?: object, bindings?: object): void;
  onBuiltIn(name: string): void;
}

type NextLoad = (url: string, context: object) => LoadFnOutput;
type RegisterHooks = (hooks: {
  load(url: string, context: object, next: NextLoad): LoadFnOutput;
}) => void;

// Earlier versions that have `registerHooks` crash some apps under a hook that does nothing at all.
// See nodejs/node#57327 and nodejs/node#61801.
const SOUND_SYNC_HOOKS = '^22.22.3 || ^24.11.1 || >=25.1';

const { registerHooks } = Module as { registerHooks?: RegisterHooks };

/** Only such hooks see the ES modules that `require` loads. */
export const hasSyncHooks: boolean =
  registerHooks !== undefined && satisfies(process.versions.node, SOUND_SYNC_HOOKS);

export function watchImports(wanted: Omit<Watchlist, 'id'>, listener: ImportListener): void {
  const watchlist = { ...wanted, id: `requestEnd${Math.random().toString(36).slice(2)}` };
  Object.defineProperty(globalThis, Symbol.for(watchlist.id), { value: listener.onImported });
  if (hasSyncHooks) hookInThisThread(watchlist, listener);
  else if (isWorthAThread(watchlist)) hookInAnotherThread(watchlist, listener);
}

function hookInThisThread(watchlist: Watchlist, { onBuiltIn }: ImportListener): void {
  const addFooter = createFooters(watchlist);
  registerHooks?.({
    load(url, context, nextLoad) {
      const loaded = nextLoad(url, context);
      if (watchlist.builtIns.includes(url)) onBuiltIn(url);
      return addFooter(url, loaded);
    },
  });
}

function hookInAnotherThread(watchlist: Watchlist, { onBuiltIn }: ImportListener): void {
  // Node repeats a `--require` preload in the hooks' thread, the only worker with no parent port.
  if (!isMainThread && !parentPort) return;
  const { port1, port2: port } = new MessageChannel();
  port1.on('message', onBuiltIn).unref();
  const data: ThreadData = { watchlist, port };
  Module.register('./import-thread.cjs', import.meta.url, { data, transferList: [port] });
}

/** The thread takes 14 MB, so it starts only if the app can load something that needs it. */
function isWorthAThread({ files, builtIns, importedOnly }: Watchlist): boolean {
  if (builtIns.length > 0) return true;
  const names = [...new Set([...files.map(({ name }) => name), ...importedOnly])];
  const starts = [process.cwd(), resolve(process.argv[1] ?? '.')];
  return starts
    .flatMap((start) => createRequire(join(start, 'app.js')).resolve.paths('any') ?? [])
    .filter((modules) => existsSync(modules))
    .flatMap((modules) => [modules, join(modules, '.pnpm', 'node_modules')])
    .some((modules) => names.some((name) => existsSync(join(modules, name))));
}
