// How a file in `libraries/` says what it covers, and by which means.
import type { Kit } from './kit.js';

export type Loss = 'calls' | 'routes' | 'jobs';

export interface Library {
  /** Its name in `OTEL_NODE_ENABLED_INSTRUMENTATIONS`. */
  readonly name: string;
  /** It finds no request, route or call, so it runs only when it is named. */
  readonly optIn?: true;
  /** What records lose when a version is not covered. Without it, such a version is not reported. */
  readonly loss?: Loss | undefined;
  /** Runs at start-up, to subscribe to channels, which also fire inside a bundle. */
  start?(kit: Kit): void;
  /** What to do as the app loads each npm package. */
  readonly packages?: readonly Support[];
}

/** One range of versions of one package. Every entry that fits the loaded version applies. */
export interface Support {
  /** An npm package, or a built-in module such as `node:sqlite`. */
  readonly name: string;
  /** Comparisons that must all hold, such as `>=2.4 <4`. For a built-in module, Node's version. */
  readonly versions: string;
  /** The library reports by itself in these versions: on channels, or with spans of its own. */
  readonly builtIn?: 'channels' | 'spans';
  readonly official?: Official;
  readonly patches?: readonly Patch[];
}

/** `@opentelemetry/instrumentation-<name>`, which is loaded only once the app loads the package. */
export interface Official {
  readonly name: string;
  readonly className: string;
}

export interface Patch {
  /** A path inside the package, with forward slashes. Default: its entry point for `require`. */
  readonly file?: string | RegExp | undefined;
  /**
   * Set this if the file is, or may be, an ES module: only then is its import watched. `apply` gets
   * the module's exports, and can assign to those top-level functions and classes listed here.
   */
  readonly esm?: { readonly bindings?: readonly string[] };
  /**
   * Runs once the file has loaded. For CommonJS, a returned value replaces `module.exports`.
   * If it throws, as `kit.wrap` does on an unexpected shape, its wrappers are undone and that is reported.
   */
  // biome-ignore lint/suspicious/noExplicitAny: each patch states the shape that it expects
  apply(exports: any, kit: Kit, version: string): unknown;
}

export function covers(name: string, versions: string, ...patches: Patch[]): Support {
  return { name, versions, patches };
}

/** The usual library: one package of its own name. */
export function library(name: string, versions: string, ...patches: Patch[]): Library {
  return { name, packages: [covers(name, versions, ...patches)] };
}
