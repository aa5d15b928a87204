// Routes that all move alike have one cause, such as a busier machine, and need one sentence.

import { round, sum } from '../base/numbers.js';
import { isBeyondChance, MIN_TIME_SHARE, type Pair, paceOf } from './verdicts.js';

const MIN_ROUTES = 3;
/** The evidence of all the routes together must reach this, and no one route counts for more. */
const DEVIATIONS = 3;
/** A route is within the common change unless it is this many times slower or faster still. */
const MAX_FACTOR = 1.25;

export interface Together {
  change: 'slower' | 'faster';
  /** After to before, in the middle one of the routes that moved. */
  ratio: number;
  routes: number;
  /** The routes that make the same calls as before, and have enough requests to tell. */
  of: number;
}

export function togetherOf(pairs: Pair[]): Together | null {
  const paces = pairs.flatMap((pair) => paceOf(pair) ?? []);
  const evidence = sum(paces, ({ deviations }) =>
    Math.max(-DEVIATIONS, Math.min(deviations, DEVIATIONS)),
  );
  const ratios = paces
    .map(({ ratio }) => ratio)
    .filter((ratio) => round(Math.sign(evidence) * (ratio - 1)) >= MIN_TIME_SHARE)
    .sort((a, b) => a - b);
  const isMost = ratios.length >= MIN_ROUTES && ratios.length > paces.length / 2;
  if (!isMost || Math.abs(evidence) < DEVIATIONS * Math.sqrt(paces.length)) return null;
  const ratio = Number(ratios[ratios.length >> 1]?.toFixed(3));
  return {
    change: evidence > 0 ? 'slower' : 'faster',
    ratio,
    routes: ratios.length,
    of: paces.length,
  };
}

/** Whether the common change is enough to explain this route's. */
export function movedWith({ ratio }: Together, pair: Pair, routes: number): boolean {
  const pace = paceOf(pair, ratio);
  if (!pace || Math.abs(Math.log(pace.ratio)) < Math.log(MAX_FACTOR)) return true;
  return !isBeyondChance(pace.deviations, routes);
}
