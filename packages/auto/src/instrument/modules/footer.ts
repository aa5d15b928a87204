// An ES module that we patch gets one more line, which hands us its exports once it has run.
// No module is wrapped in another, so every binding stays live, and all other files are untouched.
import type { LoadFnOutput } from 'node:module';
import { fileURLToPath } from 'node:url';
import { entryOf, isFile, locate } from './package-file.js';
import { satisfies } from './versions.js';

/** What to watch, as plain data, since older versions of Node run hooks in another thread. */
export interface Watchlist {
  /** Names the global function that a footer calls. Each watcher has its own. */
  readonly id: string;
  /** Each file that loads from these is announced, to learn the version. */
  readonly packages: readonly string[];
  /** Those of `packages` that we do not patch, and that `require` may never see. */
  readonly importedOnly: readonly string[];
  readonly files: readonly WatchedFile[];
  readonly builtIns: readonly string[];
}

export interface WatchedFile {
  readonly name: string;
  readonly versions: string;
  readonly file: string | RegExp | undefined;
  readonly bindings: readonly string[];
}

/**
 * What a footer calls. It has no `exports` if the file is only announced. `isCopy` marks a module
 * that its loader may run many times, each with exports of its own.
 */
export type OnImported = (
  filename: string,
  exports?: object,
  bindings?: object,
  isCopy?: boolean,
) => void;

export function addFooter(watchlist: Watchlist, url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  if (format !== 'module' || !source || !url.includes('/node_modules/')) return loaded;
  try {
    const footer = url.startsWith('file:') && footerOf(watchlist, fileURLToPath(url), url);
    if (!footer) return loaded;
    const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
    return text.includes(footer) ? loaded : { ...loaded, source: `${text}\n;${footer}\n` };
  } catch {
    // Node can load some URLs that name no path. No package of ours is among them.
    return loaded;
  }
}

/** For a real ES module, which reaches its exports by importing itself as `specifier`. */
export function footerOf(
  watchlist: Watchlist,
  filename: string,
  specifier: string,
  isCopy = false,
): string | undefined {
  const { id, packages } = watchlist;
  const call = handOver(watchlist, filename, id, isCopy);
  if (call) return `import*as ${id} from${JSON.stringify(specifier)};${call}`;
  const isListed = packages.includes(locate(filename)?.owner.name ?? '');
  return isListed ? callOf(id, filename) : undefined;
}

/** The call that hands us a module's `exports`, which is an expression, if we patch that file. */
export function handOver(
  { id, files }: Watchlist,
  filename: string,
  exports: string,
  isCopy: boolean,
): string | undefined {
  const { owner, path = '' } = locate(filename) ?? {};
  const watched = files.filter(
    ({ name, versions, file }) =>
      name === owner?.name &&
      satisfies(owner.version, versions) &&
      isFile(path, file ?? entryOf(owner)),
  );
  if (watched.length === 0) return undefined;
  const accessors = [...new Set(watched.flatMap(({ bindings }) => bindings))].map(
    (name) => `get ${name}(){return ${name}},set ${name}(${id}){${name}=${id}}`,
  );
  return callOf(id, filename, exports, `{${accessors.join()}}`, String(isCopy));
}

function callOf(id: string, filename: string, ...rest: string[]): string {
  return `globalThis[Symbol.for("${id}")]?.(${[JSON.stringify(filename), ...rest].join()});`;
}
