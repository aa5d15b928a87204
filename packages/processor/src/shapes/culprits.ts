// The calls that a record names.
import { MIN_REPEATS } from '../../../common/repeats.js';
import type { Shape } from './shape.js';
import type { Tally } from './tallies.js';

const MAX_REPEATS = 8;

/** One call, or all the calls of one shape. */
export interface Culprit {
  readonly shape: Shape;
  readonly type: string;
  readonly ms: number;
  /** Its site, and then the callers. */
  readonly lines?: readonly string[];
}

export interface Repeat extends Culprit {
  readonly calls: number;
  /** The parts of `ms` that went in waits for a connection, and for the event loop. */
  readonly connectMs: number;
  readonly waitedMs: number;
}

/** A shape that repeats on each of several servers is one repeat. */
export function costliestRepeats(tallies: readonly Tally[], route: string | undefined): Repeat[] {
  const byFingerprint = new Map<string, Repeat & { readonly tally: Tally }>();
  for (const tally of tallies) {
    const { shape, type, ownConnectMs } = tally;
    if (!shape || tally.alike < MIN_REPEATS) continue;
    const ms = tally.ms + ownConnectMs;
    const before = byFingerprint.get(shape.fingerprint);
    byFingerprint.set(shape.fingerprint, {
      shape,
      type,
      tally: before?.tally.isLocated ? before.tally : tally,
      calls: (before?.calls ?? 0) + tally.calls,
      ms: (before?.ms ?? 0) + ms,
      connectMs: (before?.connectMs ?? 0) + ownConnectMs,
      waitedMs: (before?.waitedMs ?? 0) + Math.min(tally.waitedMs, ms),
    });
  }
  return [...byFingerprint.values()]
    .sort((a, b) => b.ms - a.ms || b.calls - a.calls)
    .slice(0, MAX_REPEATS)
    .map(({ tally, ...repeat }) => ({ ...repeat, lines: tally.known?.lines(route, tally.stack) }));
}
