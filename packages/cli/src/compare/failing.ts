import { round } from '../base/numbers.js';
import type { Totals } from '../engine/totals.js';

/** A rise in the share of requests that fail. The first counts however few requests there are. */
const PLAIN_RISE = 0.5;
const MIN_RISE = 0.01;
/** A smaller rise must have this many errors, and be this many standard errors. */
const MIN_ERRORS = 3;
const MIN_DEVIATIONS = 3;
/** Less will do for a rate that has at least tripled. */
const MIN_DEVIATIONS_IF_TRIPLED = 1.64;

/** Whether a route's error rate rose by more than chance would explain. */
export function isFailing(before: Totals | undefined, after: Totals | undefined): boolean {
  if (!after) return false;
  const [was, is] = [before ? before.errors / before.requests : 0, after.errors / after.requests];
  const rise = round(is - was);
  if (rise >= PLAIN_RISE) return true;
  if (!before || rise < MIN_RISE || after.errorRecords < MIN_ERRORS) return false;

  const pooled = (before.errors + after.errors) / (before.requests + after.requests);
  // A sampler keeps errors more often than the rest, so an error's weight is not the average one.
  const errorWeight = (before.errors + after.errors) / (before.errorRecords + after.errorRecords);
  const variance = ({ requests, squaredWeights }: Totals): number =>
    (pooled * (1 - pooled) * ((1 - pooled) * errorWeight + (pooled * squaredWeights) / requests)) /
    requests;
  const deviations = rise / Math.sqrt(variance(before) + variance(after));
  return deviations >= (is >= 3 * was ? MIN_DEVIATIONS_IF_TRIPLED : MIN_DEVIATIONS);
}
