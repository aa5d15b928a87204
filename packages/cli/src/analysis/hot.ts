// The functions behind a route's `code`.

import { longestFirst, round, secondsOf, sum } from '../base/numbers.js';
import { indexBy } from '../engine/rows.js';
import type { Evidence } from './evidence.js';
import type { HotFunction, Place } from './model.js';

const MAX_FUNCTIONS = 10;

export function placeOf({ summary, site, via }: Evidence): Place {
  return { function: summary, site, via };
}

/** The evidence for each function, largest first. Work that is under no function goes by its package. */
export function byFunction(evidence: Evidence[]): [Evidence, ...Evidence[]][] {
  const hot = longestFirst(evidence, ({ subject }) => subject).filter(({ kind }) => kind === 'hot');
  const groups = indexBy(hot, ({ summary, site, via }) =>
    summary ? `${summary} ${site}` : `${via}`,
  );
  const size = (group: Evidence[]): number => round(secondsOf(group));
  return ([...groups.values()] as [Evidence, ...Evidence[]][]).sort((a, b) => size(b) - size(a));
}

export function hotFunctions(evidence: Evidence[]): HotFunction[] {
  return byFunction(evidence)
    .slice(0, MAX_FUNCTIONS)
    .map((group) => ({
      ...placeOf(group[0]),
      seconds: round(secondsOf(group)),
      requests: round(sum(group, ({ requests }) => requests)),
    }));
}
