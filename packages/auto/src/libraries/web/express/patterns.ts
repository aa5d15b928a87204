// Turns the paths that routes and routers were declared with into the text of `http.route`.
import { ensure } from '../../../../../common/ensure.js';

/** A path as Express takes it: a string, a regular expression or a list of them. */
export type Path = unknown;

export interface Matching {
  /** Whether the path must match to the end, as a route's does and a mount's does not. */
  readonly end: boolean;
  readonly sensitive?: boolean | undefined;
  readonly strict?: boolean | undefined;
}

export type LayerClass = new (
  path: Path,
  options: Matching,
  handle: () => void,
) => { match(path: string): unknown };

interface Alternative {
  readonly text: string;
  readonly layer: InstanceType<LayerClass>;
}

const alternativesOf = new WeakMap<unknown[], Alternative[]>();

/** Of a list of paths, returns the first that matches, by the router's own matching. */
export function choose(paths: unknown[], actual: string, Layer: LayerClass, how: Matching): string {
  const alternatives = ensure(alternativesOf, paths, () =>
    paths
      .flat(Number.POSITIVE_INFINITY)
      .map((path) => ({ text: String(path), layer: new Layer(path, { ...how }, () => {}) })),
  );
  return alternatives.find(({ layer }) => layer.match(actual))?.text ?? paths.join();
}

/** For a mount whose path was not kept: the part of the URL that it took, with names for values. */
export function guess(taken: string, params: Record<string, unknown> = {}): string {
  let text = decodeURIComponent(taken);
  for (const [name, given] of Object.entries(params)) {
    const value = Array.isArray(given) ? given.join('/') : given;
    if (typeof value !== 'string' || value === '') continue;
    const label = Array.isArray(given) ? `*${name}` : /^\d/.test(name) ? '*' : `:${name}`;
    // Prefer a whole segment, so that an id of 1 is not found in `/v1`.
    const segment = `${text}/`.lastIndexOf(`/${value}/`);
    const at = segment >= 0 ? segment + 1 : text.lastIndexOf(value.replace(/\/$/, ''));
    if (at >= 0) text = text.slice(0, at) + label + text.slice(at + value.length);
  }
  return text;
}

export function join(base: string, pattern: string): string {
  if (base === '') return pattern;
  if (pattern === '/' || pattern === '') return base;
  return /^\{?\//.test(pattern) ? base + pattern : `${base}/${pattern}`;
}

/** `*`, `/*`, `/*rest`, `/{*rest}` and the like. */
export function isCatchAll(pattern: string): boolean {
  return /^[/{]*\*\w*\}?$/.test(pattern);
}
