import { withoutDetailed } from '../../../common/types.js';
import { longestFirst } from '../base/numbers.js';
import type { Breakdown, Place, Route, Type } from './model.js';

const CPU = 'cpu_detailed';
/** A request that ran for less than this has no profile. */
const MIN_PROFILED_SECONDS = 0.005;

/** Where a route's time went, largest first. The subtypes of `code` are where its CPU time went. */
export function partsOf({ seconds, types, detailed }: Breakdown): Type[] {
  const subtypes = detailed.find(({ type }) => type === CPU)?.subtypes ?? [];
  const code = { type: 'code', seconds: seconds.code ?? 0, calls: 0, errors: 0, subtypes };
  return longestFirst([code, ...types], ({ type }) => type);
}

/** The calls that overlapped, at their full length. */
export function overlappingOf({ detailed }: Breakdown): Type[] {
  return detailed
    .filter(({ type }) => type !== CPU)
    .map((one) => ({ ...one, type: withoutDetailed(one.type) }));
}

export function hasProfile(routes: Breakdown[]): boolean {
  return routes.some(({ detailed }) => detailed.some(({ type }) => type === CPU));
}

/** Whether a route's requests run for long enough to have a profile, if it is on. */
export function runsLong({ seconds, loop, requests }: Route): boolean {
  return ((seconds.code ?? 0) - loop.idle) / requests >= MIN_PROFILED_SECONDS;
}

/** A subtype's name under its type. */
export function subtypeName(type: string, subtype: string): string {
  return type === 'code' ? `CPU in ${subtype}` : subtype;
}

export function functionName(hot: Place): string {
  const own = [hot.function, hot.site].filter(Boolean).join(' at ');
  return [own, hot.via].filter(Boolean).join(' via ');
}
