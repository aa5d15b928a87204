// One function or package that takes much of a route's time, without a stall.

import type { Evidence } from '../analysis/evidence.js';
import { byFunction, placeOf } from '../analysis/hot.js';
import { formatSeconds, formatShare } from '../base/format.js';
import { secondsOf, sum } from '../base/numbers.js';
import { stalls } from './event-loop.js';
import { adviceFor, describePlace, requestsOf } from './phrases.js';
import { type Case, type Draft, MIN_EVENTS } from './rule.js';

/** The share of a route's time. */
const MIN_SHARE = 0.3;
/** Every request passes through its framework, which the app cannot call less. */
const FRAMEWORK =
  /^(?:next|nuxt|nitro\w*|h3|astro|svelte|vue|react(?:-dom|-router)?|express|@(?:astrojs|sveltejs|vue|react-router)\/.*)$/;

interface Suspect {
  /** Largest first. */
  parts: Evidence[];
  seconds: number;
}

export function slowCode(of: Case): Draft[] {
  if (stalls(of).length > 0) return [];
  const { route } = of;
  const functions = byFunction(of.evidence('hot')).filter(
    ([{ summary, via }]) => summary || (via && !FRAMEWORK.test(via)),
  );
  const suspects = [
    ...functions.map((parts) => ({ parts, seconds: secondsOf(parts) })),
    ...packagesOf(of, functions.flat()),
  ];
  const { parts, seconds } = suspects.find((suspect) => isSlow(of, suspect)) ?? {};
  if (!parts?.[0] || !seconds) return [];

  const evidence = { ...parts[0], requests: sum(parts, ({ requests }) => requests) };
  const place = placeOf(evidence);
  return [
    {
      kind: 'slow-code',
      evidence,
      type: 'code',
      ...place,
      seconds,
      title: 'Slow code',
      message:
        `It spends ${formatShare(seconds, of.seconds)} of its time in ${describePlace(place)}: ` +
        `${formatSeconds(seconds / evidence.requests)} in ${requestsOf(evidence, route)}. ${adviceFor(place)}`,
    },
  ];
}

/** Many functions may each spend a little in one package. */
function packagesOf({ route, seconds }: Case, hot: Evidence[]): Suspect[] {
  const warmUp = route.totalSeconds - seconds;
  const keyOf = (name: string | null): string => name?.replace(/[\W_]/g, '') ?? '';
  return (route.detailed.find(({ type }) => type === 'cpu_detailed')?.subtypes ?? []).map(
    (one) => ({
      parts: hot.filter(
        ({ via }) => keyOf(via) === keyOf(one.subtype) && !FRAMEWORK.test(via ?? ''),
      ),
      seconds: one.seconds - warmUp,
    }),
  );
}

function isSlow(of: Case, { parts, seconds }: Suspect): boolean {
  const least = MIN_SHARE * of.seconds;
  // An ORM's work on each call of an N+1 goes when they are batched.
  const via = parts[0]?.via;
  const isOfRepeat = via && !via.endsWith('Sync') && secondsOf(of.shapes) >= least;
  // A synchronous driver's time is that of its calls, and not `code`.
  const inCode = Math.min(seconds, of.route.seconds.code ?? 0);
  return !isOfRepeat && inCode >= least && sum(parts, ({ records }) => records) >= MIN_EVENTS;
}
