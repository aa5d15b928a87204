// The one rule for whose code a position in a script is. Sites and profiles both go by it.
import { isAbsolute, relativeToApp, toPath } from './paths.js';

export type Origin =
  /** `file` is relative to the app's folder. `name` is the function's, if a source map gives it. */
  | { readonly kind: 'app'; readonly file: string; readonly line: number; readonly name?: string }
  | { readonly kind: 'package'; readonly name: string }
  /** The runtime's modules and built-in functions. */
  | { readonly kind: 'node' }
  | { readonly kind: 'ours' }
  /** A bundle, or evaluated text, in which a library's lines look like the app's. */
  | { readonly kind: 'unknown' };

/** `script` is a path or a URL. Lines and columns count from 1, as in a stack. */
export type Locator = (script: string, line: number, column: number) => Origin;

export const UNKNOWN: Origin = { kind: 'unknown' };

const PACKAGE = /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)/;
/** Our own packages, where they are linked from a checkout and so not under node_modules. */
const OWN_FOLDER = /^(.*\/)(?:processor|exporter|auto|cli)\/dist\//;
/** The client that Prisma generates into a folder of the app's. */
const PRISMA_RUNTIME = /\/runtime\/(?:client|library)\.m?js$/;
/** What frameworks write, and the chunks into which a bundler moves code that is shared. */
const BUILD_OUTPUT =
  /\/\.(?:next|output|nuxt|svelte-kit)\/|\/(?:build|dist|out)\/(?:[^/]+\/)?(?:chunks\/|chunk-\w{8}\.)/;
/** A file this long, or a line this wide, is a bundle. */
const MAX_LINE = 10_000;
const MAX_COLUMN = 1000;
const MAX_PATH_LENGTH = 300;

/** Judges by the path and the position alone. `ownScript` is the file that this code runs from. */
export function createLocator(ownScript: string): Locator {
  const own = toPath(ownScript);
  const checkout = OWN_FOLDER.exec(own)?.[1];
  return (script, line, column) => {
    const path = toPath(script);
    const name = PACKAGE.exec(path)?.[1];
    const isLinked = checkout !== undefined && OWN_FOLDER.exec(path)?.[1] === checkout;
    if (path === own || isLinked || name?.startsWith('@request-end/')) return { kind: 'ours' };
    if (name) return { kind: 'package', name };
    if (PRISMA_RUNTIME.test(path)) return { kind: 'package', name: '@prisma/client' };
    if (/^(?:$|node:|ext:|native$|wasm:)/.test(path)) return { kind: 'node' };
    if (line > MAX_LINE || column > MAX_COLUMN || BUILD_OUTPUT.test(path)) return UNKNOWN;
    return appOrigin(path, line);
  };
}

export function appOrigin(path: string, line: number): Origin {
  const file = isAbsolute(path) && relativeToApp(path);
  return file && file.length < MAX_PATH_LENGTH ? { kind: 'app', file, line } : UNKNOWN;
}
