// Which values are over-represented among the selected requests, beyond what chance would explain.
import { ranked, round, sum } from '../base/numbers.js';
import { effectiveSize, surprise } from '../base/statistics.js';
import { type Candidate, MIN_RECORDS, MIN_SHARE } from './counts.js';
import type { Field } from './model.js';
import type { RouteSplit } from './split.js';

/** A bound on how often a log with nothing to find gives a field. The true rate is lower. */
const CHANCE = 0.002;
/** In a large log, even a slight lean is beyond chance. It is still no cause. */
const MIN_ODDS_RATIO = 1.5;
const MAX_FIELDS = 20;

/** These name a process. Beside a `host.name` that picks out the same requests, they add nothing. */
const PROCESS_ID = /^(process\.(parent_)?pid|(service\.instance|container|host)\.id|k8s\..*\.uid)$/;

interface Lean extends Field {
  strength: number;
}

/** The fields over all the routes, and those of each. */
export function findFields(
  routes: RouteSplit[],
  candidates: Candidate[],
): { overall: Field[]; byRoute: Field[][] } {
  const keys = new Set(candidates.map(({ key }) => key)).size;
  const leansIn = (indexes: number[], tries: number): Lean[] =>
    candidates.flatMap((candidate) => {
      const lean = leanOf(candidate, routes, indexes);
      // Every value of every key had its chance to stand out.
      const needed = Math.log((tries * keys * candidate.variety) / CHANCE);
      return lean && lean.strength >= needed ? [lean] : [];
    });

  const byRoute = routes.map((_, index) => leansIn([index], routes.length));
  const overall = new Map(leansIn([...routes.keys()], 1).map((lean) => [nameOf(lean), lean]));
  // A cause in one route may be lost among the others.
  for (const candidate of candidates) {
    const name = nameOf(candidate);
    if (overall.has(name)) continue;
    const indexes = [...routes.keys()].filter((index) =>
      byRoute[index]?.some((one) => nameOf(one) === name),
    );
    const lean = leanOf(candidate, routes, indexes);
    const names = routes.filter((_, index) => indexes.includes(index)).map((route) => route.name);
    if (lean) overall.set(name, { ...lean, routes: names });
  }
  return { overall: strongest([...overall.values()]), byRoute: byRoute.map(strongest) };
}

function nameOf({ key, value }: Pick<Field, 'key' | 'value'>): string {
  return JSON.stringify([key, value]);
}

/** Sets the selected against the rest within each of these routes, and adds up the evidence. */
function leanOf(
  { key, value, counts }: Candidate,
  routes: RouteSplit[],
  indexes: number[],
): Lean | null {
  const own = new Map(counts.map((count) => [count.route, count]));
  const parts = indexes.flatMap((index) => {
    const { selected, rest } = routes[index] ?? {};
    if (!selected || !rest) return [];
    const count = own.get(index);
    // Shares are weighted. Sizes are effective sample sizes, not weighted counts of requests.
    const [size, otherSize] = [effectiveSize(selected), effectiveSize(rest)];
    const share = (count?.selected ?? 0) / selected.requests;
    const otherShare = (count?.rest ?? 0) / rest.requests;
    const pooled = (size * share + otherSize * otherShare) / (size + otherSize);
    const records = count?.selectedRecords ?? 0;
    return [{ requests: selected.requests, records, size, otherSize, share, otherShare, pooled }];
  });
  if (sum(parts, ({ records }) => records) < MIN_RECORDS) return null;

  type Part = keyof (typeof parts)[number];
  const total = (name: Part): number => sum(parts, (part) => part[name]);
  const mean = (name: Part, weight: Part): number =>
    sum(parts, (part) => part[name] * part[weight]) / total(weight);

  const [share, otherShare] = [mean('share', 'requests'), mean('otherShare', 'requests')];
  const isMarked =
    round(share - otherShare) >= MIN_SHARE &&
    share * (1 - otherShare) >= MIN_ODDS_RATIO * otherShare * (1 - share);
  if (!isMarked || mean('share', 'size') <= mean('pooled', 'size')) return null;

  const strength =
    surprise(total('size'), mean('share', 'size'), mean('pooled', 'size')) +
    surprise(total('otherSize'), mean('otherShare', 'otherSize'), mean('pooled', 'otherSize'));
  return { key, value, share: round(share), otherShare: round(otherShare), routes: null, strength };
}

function strongest(leans: Lean[]): Field[] {
  const hasTwin = (lean: Lean): boolean =>
    leans.some(
      ({ key, share, otherShare }) =>
        !PROCESS_ID.test(key) && share === lean.share && otherShare === lean.otherShare,
    );
  const useful = leans.filter((lean) => !(PROCESS_ID.test(lean.key) && hasTwin(lean)));
  return ranked(useful, ({ strength }) => Number(strength.toPrecision(8)), nameOf)
    .slice(0, MAX_FIELDS)
    .map(({ strength: _, ...field }) => field);
}
