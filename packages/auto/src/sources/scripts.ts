// Finds what a script says of its sources: a source map, or a bundler's comments.
import { readFileSync } from 'node:fs';
import { findSourceMap, SourceMap } from 'node:module';
import { pathToFileURL } from 'node:url';
import { toPath } from '../../../common/paths.js';

export interface Script {
  readonly map?: SourceMap;
  /** What the map's sources are relative to. */
  readonly base?: URL;
  /** Where each module of a bundle begins, in order. */
  readonly regions?: readonly { readonly line: number; readonly source: string }[];
}

const MAP_COMMENT = '//# sourceMappingURL=';
/** As Rolldown and esbuild write it. A virtual module's name begins with `\0`. */
const REGION = /^\/\/(?:#region)? (\\0.*|[^\s:]+\.(?:[cm]?[jt]sx?|json|vue|svelte|astro))$/;
/** Node's map of an evaluated text is replaced when a dev server evaluates it anew. */
const RECHECK_MS = 2000;

/** The texts that were run, where they may differ from the file. V8 keeps them anyway. */
let texts: Map<string, string> | undefined;
const scripts = new Map<string, { readonly script: Script; readonly until: number }>();

export function keepTexts(isOn: boolean): void {
  texts = isOn ? new Map() : undefined;
  scripts.clear();
}

/** A loader is about to run this text, for the first time or after an edit. */
export function noteScript(name: unknown, text: unknown): void {
  if (!texts || typeof name !== 'string' || typeof text !== 'string') return;
  if (/node_modules[\\/][^.]/.test(name)) return;
  texts.set(keyOf(name), text);
  scripts.delete(keyOf(name));
}

export function scriptNamed(name: string): Script {
  const key = keyOf(name);
  const known = scripts.get(key);
  if (known && performance.now() < known.until) return known.script;
  const script = read(key);
  // It has one if the app turned source maps on, as tsx does.
  const nodes = script.map ? undefined : (findSourceMap(name) ?? findSourceMap(key));
  const until = nodes ? performance.now() + RECHECK_MS : Number.POSITIVE_INFINITY;
  const found = nodes ? { map: nodes, base: pathToFileURL(key) } : script;
  scripts.set(key, { script: found, until });
  return found;
}

/** A stack gives a path where a profile gives a URL. With a query, it is not the file's own text. */
function keyOf(name: string): string {
  return toPath(name) + (/^file:.*?(\?.*)/.exec(name)?.[1] ?? '');
}

function read(key: string): Script {
  let text = '';
  try {
    text = texts?.get(key) ?? readFileSync(key, 'utf8');
    const at = text.lastIndexOf(MAP_COMMENT);
    const address = at >= 0 && /^[^\s'"`]+(?=\s|$)/.exec(text.slice(at + MAP_COMMENT.length))?.[0];
    if (address) return readMap(address, pathToFileURL(key));
  } catch {
    // It is no file, or its map is broken or was not deployed.
  }
  const regions = text.split('\n').flatMap((line, index) => {
    const source = REGION.exec(line)?.[1];
    return source ? [{ line: index + 1, source }] : [];
  });
  return { regions };
}

function readMap(address: string, script: URL): Script {
  const [, encoding, data] = /^data:[^,]*?(;base64)?,(.*)/.exec(address) ?? [];
  const url = data === undefined ? new URL(address, script) : script;
  const inline = data && (encoding ? Buffer.from(data, 'base64') : decodeURIComponent(data));
  const payload = JSON.parse(String(inline ?? readFileSync(url)));
  // The sources' own text is most of a map, and is not needed.
  for (const { map } of payload.sections ?? [{ map: payload }]) map.sourcesContent = undefined;
  const root = payload.sourceRoot?.replace(/[^/]$/, '$&/') ?? '';
  return { map: new SourceMap(payload), base: new URL(root, url) };
}
