// An ES module that we patch gets one more line, which hands us its exports once it has run.
// No module is wrapped in another, so every binding stays live, and all other files are untouched.

import type { LoadFnOutput } from 'node:module';
import { fileURLToPath } from 'node:url';
import { attempt } from '../../../../common/attempt.js';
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

export interface Loading {
  readonly filename: string;
  readonly source: string;
  /** How its code reaches its exports: by importing itself, or in a variable that its loader gives. */
  readonly exports: { readonly specifier: string } | { readonly variable: string };
  readonly isCopy: boolean;
}

export function isWatched({ packages, files }: Watchlist, filename: string): boolean {
  const name = locate(filename)?.owner.name ?? '';
  return packages.includes(name) || files.some((file) => file.name === name);
}

/** For Node's `load` hook. */
export function addFooter(watchlist: Watchlist, url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  if (format !== 'module' || !source || !url.includes('/node_modules/')) return loaded;
  // Node can load some URLs that name no path. No package of ours is among them.
  const filename = attempt(() => fileURLToPath(url));
  if (!filename || !isWatched(watchlist, filename)) return loaded;
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const loading = { filename, source: text, exports: { specifier: url }, isCopy: false };
  return { ...loaded, source: withFooter(watchlist, loading) };
}

export function withFooter({ id, packages, files }: Watchlist, loading: Loading): string {
  const { filename, source, exports, isCopy } = loading;
  const { owner, path = '' } = locate(filename) ?? {};
  const call = `globalThis[Symbol.for("${id}")]?.(${JSON.stringify(filename)}`;
  if (!owner || source.includes(call)) return source;
  const watched = files.filter(
    ({ name, versions, file }) =>
      name === owner.name &&
      satisfies(owner.version, versions) &&
      isFile(path, file ?? entryOf(owner)),
  );
  if (watched.length === 0)
    return packages.includes(owner.name) ? `${source}\n;${call});\n` : source;

  const accessors = [...new Set(watched.flatMap(({ bindings }) => bindings))].map((name) => {
    // A minifier renames what it exports, as in `export{a as getClient}`.
    const local = new RegExp(`export\\s*{[^}]*?([\\w$]+) as ${name}\\b`).exec(source)?.[1] ?? name;
    return `get ${name}(){return ${local}},set ${name}(${id}){${local}=${id}}`;
  });
  const [prelude, variable] =
    'variable' in exports
      ? ['', exports.variable]
      : [`import*as ${id} from${JSON.stringify(exports.specifier)};`, id];
  return `${source}\n;${prelude}${call},${variable},{${accessors.join()}},${isCopy});\n`;
}
