// Decides whose code a stack was in.
import type { Origin } from '../../../common/origin.js';

export interface Frame {
  readonly name: string;
  readonly origin: Origin;
}

export interface Place {
  /** `app`, `node`, `gc`, `other` or a package. */
  readonly where: string;
  /** The innermost function of the app's own. In a bundle with no source map, it has no site. */
  readonly name?: string;
  readonly site?: string;
  /** The package or built-in that was running for that function. */
  readonly via?: string;
}

/** V8's name for a sample that it took while collecting garbage. */
const GC = '(garbage collector)';

/** A minifier's names say nothing. */
const MIN_BUNDLED_NAME_LENGTH = 4;

/** Takes the frames innermost first, and only as many as it needs. Our own work has no place. */
export function placeOf(frames: Iterable<Frame>): Place | undefined {
  let where: string | undefined;
  let inPackage: string | undefined;
  let builtIn: string | undefined;
  for (const { name, origin } of frames) {
    if (name === GC) return { where: 'gc' };
    if (origin.kind === 'ours' && !where) return undefined;
    if (origin.kind === 'package') {
      inPackage ??= origin.name;
      where ??= origin.name;
    } else if (origin.kind === 'node') {
      // The outermost is the one that the app called. V8 names a regular expression by its text.
      builtIn = /^[\w$.]+(?: [\w$.]+)?/.exec(name)?.[0] ?? builtIn;
    } else if (origin.kind === 'app') {
      return {
        where: where ?? (builtIn ? 'node' : 'app'),
        name: origin.name || name || '(anonymous)',
        site: `${origin.file}:${origin.line}`,
        via: inPackage ?? builtIn,
      };
    } else if (origin.kind === 'unknown') {
      where ??= builtIn ? 'node' : 'other';
      if (name.length >= MIN_BUNDLED_NAME_LENGTH) return { where, name, via: inPackage ?? builtIn };
    }
  }
  return { where: where ?? 'node', via: inPackage };
}
