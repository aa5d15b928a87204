// What is different about the slowest requests, or about the failed ones.

import { addUp, toBreakdown } from '../analysis/figures.js';
import type { Survey } from '../analysis/summary.js';
import { round, sum } from '../base/numbers.js';
import { causesOf, type Requests } from '../compare/causes.js';
import { countValues } from './counts.js';
import { findFields } from './fields.js';
import type { Contrast, Explanation, Growth } from './model.js';
import { failsMore } from './notes.js';
import { type Part, type RouteSplit, split } from './split.js';

/** A type or subtype is listed if it is this share of all that grew, and of a usual request. */
const MIN_GROWTH_SHARE = 0.05;

export async function explain(survey: Survey, by: Explanation['selected']): Promise<Explanation> {
  const parts = await split(survey, by);
  const { overall, byRoute } = findFields(parts.routes, await countValues(survey, parts, by));
  return {
    selected: by,
    groupedBy: survey.summary.groupedBy,
    ...contrast(parts.routes),
    fields: overall,
    routes: parts.routes.map((route, index) => ({
      ...route.name,
      ...contrast([route]),
      fields: byRoute[index] ?? [],
    })),
  };
}

function contrast(routes: RouteSplit[]): Omit<Contrast, 'fields'> {
  const requests = sum(routes, ({ selected }) => selected.requests);
  const paired = routes.flatMap(({ selected, rest }) => (rest ? [{ selected, rest }] : []));
  // The rest of each route count as much as its selected requests do, so both sides have the same mix.
  const after = pool(paired.map(({ selected }) => [selected, 1]));
  const before = pool(
    paired.map(({ selected, rest }) => [rest, selected.requests / rest.requests]),
  );
  const hasOthers = paired.length > 0;
  return {
    requests: round(requests),
    otherRequests: round(sum(paired, ({ rest }) => rest.requests)),
    mean: round(sum(routes, ({ selected }) => selected.seconds) / requests || 0),
    otherMean: hasOthers ? round(before.totalSeconds / before.requests) : null,
    loopWaited: hasOthers ? round(Math.max(0, after.waited - before.waited) / after.requests) : 0,
    causes: hasOthers ? growth(before, after) : [],
  };
}

function pool(parts: [Part, number][]): Requests & { waited: number } {
  return {
    ...toBreakdown(addUp(parts)),
    requests: sum(parts, ([{ requests }, factor]) => requests * factor),
    hot: parts.flatMap(([{ hot }, factor]) =>
      hot.map((one) => ({ ...one, seconds: one.seconds * factor })),
    ),
    waited: sum(parts, ([{ loopWaited }, factor]) => loopWaited * factor),
  };
}

function growth(before: Requests, after: Requests): Growth[] {
  const causes = causesOf(before, after, 1);
  const allGrowth = sum(causes, ({ change }) => Math.max(0, change));
  const enough = MIN_GROWTH_SHARE * Math.max(allGrowth, before.totalSeconds / before.requests);
  const grew = ({ change }: { change: number }): boolean => change > 0 && change >= enough;
  const errorsOf = ({ types, requests }: Requests, name: string): number =>
    round((types.find(({ type }) => type === name)?.errors ?? 0) / requests);
  return causes
    .map((cause) => ({
      ...cause,
      subtypes: cause.subtypes.filter(grew),
      functions: cause.functions.filter(grew),
      errors: { before: errorsOf(before, cause.type), after: errorsOf(after, cause.type) },
    }))
    .filter((cause) => grew(cause) || failsMore(cause));
}
