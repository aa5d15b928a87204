// A route's first request compiles, connects and fills caches. If later ones are quick, it is no evidence.

import { sum } from '../base/numbers.js';
import type { Dialect } from '../engine/engine.js';
import { numberAt } from '../engine/rows.js';
import type { Totalled, Totals } from '../engine/totals.js';
import { routeIndexSql, toRouteName } from './grouping.js';

/** How many times as long as the later requests a first one must take. */
const MIN_SLOWDOWN = 2;
/** Each travels with the query. */
const MAX_ROUTES = 200;

/** The requests that began by `until`, when the first one ended, and took longer than `over`. */
interface WarmUp {
  until: number;
  over: number;
  /** Of those that are among the route's slowest. */
  seconds: number;
}

export function warmUpOf({ slowest, firstTime, p50 }: Totals): WarmUp {
  const until = firstTime ?? 0;
  const first = slowest.filter(({ time, duration }) => time && time - 1000 * duration <= until);
  const [slowestLater, next] = slowest.filter((sample) => !first.includes(sample));
  // One later hiccup is allowed for.
  const over = MIN_SLOWDOWN * ((next ?? slowestLater)?.duration ?? p50);
  return { until, over, seconds: sum(first, ({ duration }) => (duration > over ? duration : 0)) };
}

/** For a record in one of the scan's extracts. */
export function isWarmUpSql(sql: Dialect, { totals, group }: Totalled): string {
  const all = totals
    .map((one) => ({ ...warmUpOf(one), name: toRouteName(one.group) }))
    .filter(({ seconds }) => seconds > 0)
    .sort((a, b) => b.seconds - a.seconds)
    .slice(0, MAX_ROUTES);
  if (all.length === 0) return 'false';
  const place = routeIndexSql(
    sql,
    group.split(', '),
    all.map(({ name }) => name),
  );
  const own = (key: 'until' | 'over'): string =>
    numberAt(
      all.map((one) => one[key]),
      place,
    );
  return `(time_ms - 1000 * duration <= ${own('until')} AND duration > ${own('over')})`;
}
