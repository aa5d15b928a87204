// Whether a difference between two sets of requests is large enough to matter, and beyond chance.

import type { Repeat, Route } from '../analysis/model.js';
import { round, sum } from '../base/numbers.js';
import { effectiveSize } from '../base/statistics.js';
import type { Totals } from '../engine/totals.js';

/** Smaller changes do not matter, however sure they are. */
export const MIN_TIME_SHARE = 0.1;
const MIN_TIME_SECONDS = 0.001;
const MIN_CALLS_SHARE = 0.05;
const MIN_CALLS = 0.25;
const MIN_TRAFFIC_SHARE = 0.2;

/** Fewer records say nothing of their scatter. */
export const MIN_RECORDS = 3;
/** Durations that happen to be alike are still taken to scatter by this share. */
const MIN_SCATTER = 0.05;
/** A bound on how often a comparison with nothing to find gives a verdict. The true rate is lower. */
const CHANCE = 0.1;

/** One route's requests on one side. */
export interface Observed extends Route {
  totals: Totals;
  repeats: Repeat[];
  /** Whether any request of that side has a profile. */
  isProfiled: boolean;
}

export type Pair = [before: Observed, after: Observed];

interface Sample {
  size: number;
  mean: number;
  variance: number;
}

/** Each of the `routes` that are compared has its chance to stand out. */
export function isBeyondChance(deviations: number, routes: number): boolean {
  return deviations ** 2 / 2 >= Math.log(routes / CHANCE);
}

/** Student's t, as standard deviations of a normal distribution by Wallace's approximation. */
function deviationsOf(before: Sample, after: Sample): number {
  const freedom = Math.max(1, before.size + after.size - 2);
  const pooled = sum([before, after], (one) => (one.size - 1) * one.variance) / freedom;
  // A few requests may be alike by luck, so neither side is trusted to scatter less than both do.
  const error = sum([before, after], (one) => Math.max(one.variance, pooled) / one.size);
  const difference = after.mean - before.mean;
  const squared = (freedom - 0.5) * Math.log1p(difference ** 2 / error / freedom);
  return Math.sign(difference) * Math.sqrt(squared) || 0;
}

/** Durations scatter by factors, so this is a sample of their logarithms. */
function durationsOf({ totals }: Observed): Sample & { meanSeconds: number } {
  // One request far above the rest, such as a first one, must neither make a verdict nor hide one.
  const slowest = totals.slowest[0]?.duration ?? 0;
  const strays = Number(
    totals.records > MIN_RECORDS && totals.requests > 2 && slowest > 5 * totals.p50,
  );
  const stray = strays && Math.log(slowest);
  const requests = totals.requests - strays;
  const size = effectiveSize(totals) - strays;
  const mean = (totals.logSeconds - stray) / requests;
  const spread = (totals.squaredLogSeconds - stray ** 2) / requests - mean ** 2;
  const variance = Math.max((spread * size) / (size - 1) || 0, MIN_SCATTER ** 2);
  return { size, mean, variance, meanSeconds: (totals.seconds - strays * slowest) / requests };
}

export interface Pace {
  /** After to before, for a typical request. */
  ratio: number;
  deviations: number;
  /** Whether the mean moved the same way, and enough to matter. */
  matters: boolean;
}

/** How a route's time moved, beyond a `factor` that is expected. Undefined with too few records. */
export function paceOf(pair: Pair, factor = 1): Pace | undefined {
  if (pair.some(({ totals }) => round(effectiveSize(totals)) < MIN_RECORDS)) return undefined;
  const [before, after] = [durationsOf(pair[0]), durationsOf(pair[1])];
  const deviations = deviationsOf({ ...before, mean: before.mean + Math.log(factor) }, after);
  const moved = (was: number, is: number): boolean =>
    round(Math.sign(deviations) * (is - factor * was)) >=
    round(Math.max(MIN_TIME_SHARE * factor * was, MIN_TIME_SECONDS));
  return {
    ratio: Math.exp(after.mean - before.mean) / factor,
    deviations,
    matters:
      moved(before.meanSeconds, after.meanSeconds) && moved(meanOf(pair[0]), meanOf(pair[1])),
  };
}

export function timeChangeOf(pair: Pair, routes: number): 'slower' | 'faster' | undefined {
  const pace = paceOf(pair);
  if (!pace?.matters || !isBeyondChance(pace.deviations, routes)) return undefined;
  return pace.deviations > 0 ? 'slower' : 'faster';
}

export function meanOf({ totalSeconds, requests }: Route): number {
  return round(totalSeconds / requests);
}

/** The calls of one type, in an average request. */
export interface CallChange {
  type: string;
  before: number;
  after: number;
}

/** A pool is asked once for each query, so its calls are not counted again. */
export function callTypesOf({ types }: Route): Route['types'] {
  return types.filter(({ type }) => type !== 'connect');
}

export function callChangesOf([before, after]: Pair, routes: number): CallChange[] {
  const names = new Set([before, after].flatMap(callTypesOf).map(({ type }) => type));
  return [...names].flatMap((type) => {
    const [was, is] = [callsOf(before, type), callsOf(after, type)];
    const matters = Math.abs(is.mean - was.mean) >= Math.max(MIN_CALLS_SHARE * was.mean, MIN_CALLS);
    // With few records, the variance is assumed and not measured, so Student has nothing to allow for.
    const deviations =
      Math.min(was.size, is.size) < MIN_RECORDS
        ? (is.mean - was.mean) /
          Math.sqrt(sum([was, is], (one) => Math.max(one.mean, one.variance, 1) / one.size))
        : deviationsOf(was, is);
    return matters && isBeyondChance(deviations, routes)
      ? [{ type, before: round(was.mean), after: round(is.mean) }]
      : [];
  });
}

function callsOf({ types, requests, totals }: Observed, name: string): Sample {
  const { calls = 0, subtypes = [] } = types.find(({ type }) => type === name) ?? {};
  const mean = calls / requests;
  const most = sum(subtypes, ({ maxCalls }) => maxCalls);
  // Counts from 0 to `most` cannot scatter more than this. Without a `most`, they are taken for Poisson's.
  const variance = most >= round(mean) ? Math.max(0, most - mean) * mean : mean;
  return { size: effectiveSize(totals), mean, variance };
}

/** `grew` is whether the route takes more calls or time. If not, an older release missed the repeat. */
export function nPlusOneOf(
  [before, after]: Pair,
  grew: boolean,
): 'gone' | 'new' | 'remains' | null {
  // An N+1 that only some requests have can be missing from a few by luck.
  const isAbsent = (from: Observed, { repeats, requests }: Observed): boolean => {
    const share = Math.max(0, ...repeats.map((repeat) => repeat.requests / requests));
    return from.repeats.length === 0 && (1 - share) ** from.totals.records <= CHANCE;
  };
  if (isAbsent(after, before)) return 'gone';
  if (isAbsent(before, after) && grew) return 'new';
  return before.repeats.length > 0 && after.repeats.length > 0 ? 'remains' : null;
}

/** `ratio` is the traffic after to that before. */
export function isTrafficChange(pair: Pair, ratio: number, routes: number): boolean {
  const error = Math.sqrt(sum(pair, ({ totals }) => 1 / effectiveSize(totals)));
  return (
    round(Math.abs(ratio - 1)) >= MIN_TRAFFIC_SHARE &&
    isBeyondChance(Math.log(ratio) / error, routes)
  );
}
