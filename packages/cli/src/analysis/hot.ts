// The functions behind a route's `code`.

import { ranked, round, sum } from '../base/numbers.js';
import { indexBy } from '../engine/rows.js';
import type { Evidence } from './evidence.js';
import type { HotFunction } from './model.js';

const MAX_FUNCTIONS = 10;

export type Place = Pick<HotFunction, 'function' | 'site' | 'via'>;

export function placeOf({ summary, site, via }: Evidence): Place {
  return { function: summary, site, via };
}

/** The evidence for each function, largest first. Work that is under no function goes by its package. */
export function byFunction(evidence: Evidence[]): [Evidence, ...Evidence[]][] {
  const hot = ranked(
    evidence.filter(({ kind }) => kind === 'hot'),
    ({ seconds }) => round(seconds),
    ({ subject }) => subject ?? '',
  );
  const groups = indexBy(hot, ({ summary, site, via }) =>
    summary ? `${summary} ${site}` : `${via}`,
  );
  const size = (group: Evidence[]): number => round(sum(group, ({ seconds }) => seconds));
  return ([...groups.values()] as [Evidence, ...Evidence[]][]).sort((a, b) => size(b) - size(a));
}

export function hotFunctions(evidence: Evidence[]): HotFunction[] {
  return byFunction(evidence)
    .slice(0, MAX_FUNCTIONS)
    .map((group) => ({
      ...placeOf(group[0]),
      seconds: round(sum(group, ({ seconds }) => seconds)),
      requests: round(sum(group, ({ requests }) => requests)),
    }));
}
