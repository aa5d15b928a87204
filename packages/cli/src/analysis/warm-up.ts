// A route's first request compiles, connects and fills caches. If later ones are quick, it is no evidence.

import type { Dialect } from '../engine/engine.js';
import type { Sample, Totalled, Totals } from '../engine/totals.js';
import { keyOf, keySql, toRouteName } from './grouping.js';

/** How many times as long as the later requests a first one must take. */
const MIN_SLOWDOWN = 2;
/** Each travels with the query. */
const MAX_WARM_UPS = 200;

/** The slow requests that began before any of their route's had ended. */
export function warmUpOf({ slowest, firstTime, p50 }: Totals): Sample[] {
  const isFirst = ({ time, duration }: Sample): boolean =>
    time !== null && firstTime !== null && time - 1000 * duration <= firstTime;
  const [slowestLater, next] = slowest.filter((sample) => !isFirst(sample));
  // One later hiccup is allowed for.
  const usual = (next ?? slowestLater)?.duration ?? p50;
  return slowest.filter((sample) => isFirst(sample) && sample.duration > MIN_SLOWDOWN * usual);
}

/** For a record in one of the scan's extracts. */
export function isWarmUpSql(sql: Dialect, { totals, group }: Totalled): string {
  const all = totals
    .flatMap((one) => warmUpOf(one).map((sample) => ({ ...sample, name: toRouteName(one.group) })))
    .sort((a, b) => b.duration - a.duration)
    .slice(0, MAX_WARM_UPS);
  if (all.length === 0) return 'false';
  const keys = all.map(({ name, time }) => keyOf(name) + time);
  const key = `${keySql(group.split(', '))} || CAST(coalesce(time_ms, 0) AS VARCHAR)`;
  return `CASE WHEN time_ms IN (${all.map(({ time }) => time)}) THEN ${sql.indexIn(keys, key)} > 0 END`;
}
