// Sees the ES modules on a watchlist as they load.
import { existsSync, promises } from 'node:fs';
import Module, { createRequire, type LoadFnOutput } from 'node:module';
import { join, resolve } from 'node:path';
import { isMainThread, MessageChannel, parentPort } from 'node:worker_threads';
import { report } from '../../base/report.js';
import { addFooter, type Watchlist } from './footer.js';
import type { ThreadData } from './import-thread.js';
import { satisfies } from './versions.js';

type OnBuiltIn = (name: string) => void;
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

const NO_THREAD = `the thread in which this version of Node runs module hooks did not start, so \
libraries that load as ES modules are not instrumented. Add --allow-worker if the permission model \
is on, or use Node ${SOUND_SYNC_HOOKS}.`;

/** With `isIdle`, the hooks may wait until they are needed, or until the returned function is called. */
export function watchImports(
  watchlist: Watchlist,
  onBuiltIn: OnBuiltIn,
  isIdle: boolean,
): () => void {
  const { files, packages, importedOnly } = watchlist;
  const names = packages.filter(
    (name) => importedOnly.includes(name) || files.some((file) => file.name === name),
  );
  let isHooked = false;
  function hook(): void {
    if (isHooked) return;
    isHooked = true;
    if (hasSyncHooks) hookInThisThread(watchlist, onBuiltIn);
    else if (isWorthAThread(watchlist, names)) hookInAnotherThread(watchlist, onBuiltIn);
  }
  if (isIdle && process.version.startsWith('v20.')) whenNamed(names, hook);
  else hook();
  return hook;
}

function hookInThisThread(watchlist: Watchlist, onBuiltIn: OnBuiltIn): void {
  registerHooks?.({
    load(url, context, nextLoad) {
      const loaded = nextLoad(url, context);
      if (watchlist.builtIns.includes(url)) onBuiltIn(url);
      return addFooter(watchlist, url, loaded);
    },
  });
}

function hookInAnotherThread(watchlist: Watchlist, onBuiltIn: OnBuiltIn): void {
  // Node repeats a `--require` preload in the hooks' thread, the only worker with no parent port.
  if (!isMainThread && !parentPort) return;
  const { port1, port2: port } = new MessageChannel();
  port1.on('message', onBuiltIn).unref();
  const data: ThreadData = { watchlist, port };
  try {
    Module.register('./import-thread.cjs', import.meta.url, { data, transferList: [port] });
  } catch (error) {
    report(`${NO_THREAD} (${String(error)})`);
  }
}

/** The thread takes 14 MB, so it starts only if the app can load something that needs it. */
function isWorthAThread({ builtIns }: Watchlist, names: readonly string[]): boolean {
  // Yarn's Plug'n'Play has no node_modules to look in.
  if (builtIns.length > 0 || process.versions.pnp) return true;
  const exists = (path: string): boolean =>
    process.permission?.has('fs.read', path) !== false && existsSync(path);
  return [process.cwd(), resolve(process.argv[1] ?? '.')]
    .flatMap((start) => createRequire(join(start, 'app.js')).resolve.paths('any') ?? [])
    .filter(exists)
    .flatMap((modules) => [modules, join(modules, '.pnpm', 'node_modules')])
    .some((modules) => names.some((name) => exists(join(modules, name))));
}

/**
 * Calls `onNamed` when an ES module mentions one of the packages, and before its imports load.
 * Node 20 reads each such module with the public `readFile`.
 */
function whenNamed(names: readonly string[], onNamed: () => void): void {
  const mention = new RegExp(`["'/](${names.join('|')})["'/]`);
  promises.readFile = new Proxy(promises.readFile, {
    async apply(readFile, self, args) {
      const source = await Reflect.apply(readFile, self, args);
      const isModule = args.length === 1 && /^file:.*\.m?js\b/.test(args[0]?.href);
      if (isModule && mention.test(args[0].href + source)) onNamed();
      return source;
    },
  });
}
