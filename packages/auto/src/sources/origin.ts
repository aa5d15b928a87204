// Whose code a position is, by the source maps that are there. Node's own support for them stays as
// the app set it, since that changes every stack that the app sees.

import type { SourceMap, SourceMapping } from 'node:module';
import {
  appOrigin,
  createLocator,
  type Locator,
  type Origin,
  UNKNOWN,
} from '../../../common/origin.js';
import { isAbsolute, toPath } from '../../../common/paths.js';
import { findUp } from '../base/manifest.js';
import { scriptNamed } from './scripts.js';

/** A build may be made from another build, whose map leads on. */
const MAX_MAPS = 3;
/** A function may begin a few words before the first position that its line maps. */
const LOOK_AHEAD = 40;
/** Node cannot run these, so without a map their lines are a compiler's. */
const COMPILED = /\.(?:[jt]sx|vue|svelte|astro)(?:$|\?)/;
/** webpack and Turbopack name a source by its path in the project. */
const IN_PROJECT = /^(?:webpack|turbopack):\/\/[^/]*\/(?:\[project\]\/)?([^?]*)/;

export const originByPath: Locator = createLocator(__filename);

/** `script` is a path or a URL. Lines and columns count from 1, as in a stack. */
export function originOf(script: string, line: number, column: number, maps = 0): Origin {
  const plain = originByPath(script, line, column);
  if (!mayHaveSources(plain) || maps === MAX_MAPS) return plain;
  const { map, base, regions } = scriptNamed(script);
  if (!map) {
    const source = regions?.findLast((region) => region.line <= line)?.source;
    if (source) return originInBundle(script, line, source);
    return COMPILED.test(script) ? UNKNOWN : plain;
  }

  const entry = entryAt(map, line - 1, column - 1);
  const source = entry?.originalSource && locationOf(entry.originalSource, base);
  if (!source) return UNKNOWN;
  const position = [source, entry.originalLine + 1, entry.originalColumn + 1] as const;
  const origin = originByPath(...position);
  if (origin.kind === 'unknown') return originOf(...position, maps + 1);
  // A function's position is that of its parameters, which follow its name.
  const name = entry.generatedColumn < column - 1 ? (entry as { name?: string }).name : undefined;
  return origin.kind === 'app' ? { ...origin, name } : origin;
}

/** Tools keep builds of the app in such folders as `node_modules/.cache`. */
export function mayHaveSources(origin: Origin): boolean {
  if (origin.kind === 'package') return origin.name.startsWith('.');
  return origin.kind === 'app' || origin.kind === 'unknown';
}

/** With no map, the app's code can be named only by its line in the bundle. */
function originInBundle(script: string, line: number, source: string): Origin {
  const owner = originByPath(`/${source}`, 1, 1);
  if (owner.kind !== 'app') return owner;
  return source.startsWith('\\0') ? UNKNOWN : appOrigin(toPath(script), line);
}

/** Node returns the nearest earlier entry, even if that is on another line. */
function entryAt(map: SourceMap, line: number, column: number): SourceMapping | undefined {
  return [column, column + LOOK_AHEAD]
    .map((each) => map.findEntry(line, each) as SourceMapping)
    .find((entry) => entry.generatedLine === line);
}

function locationOf(source: string, base: URL | undefined): string | undefined {
  const path = IN_PROJECT.exec(source)?.[1];
  if (path) return path.includes('node_modules/') ? path : findUp(path);
  if (isAbsolute(toPath(source))) return source;
  return URL.canParse(source, base?.href) ? new URL(source, base).href : undefined;
}
