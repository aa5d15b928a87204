import type { HotFunction } from '../analysis/model.js';
import type { Extract } from '../engine/engine.js';
import { groupOf, indexBy, toText } from '../engine/rows.js';
import type { Totalled, Totals } from '../engine/totals.js';

export const HOT: Extract = {
  whereAny: ['hot_duration > 0'],
  columns: ['hot_function', 'hot_site', 'hot_via', 'hot_duration', 'weight'],
};

/** The functions behind each group's `code`, largest first. The scan must have kept HOT. */
export async function functionsOf({
  scan,
  group,
}: Totalled): Promise<(of: Totals) => HotFunction[]> {
  const place = 'hot_function, hot_site, hot_via';
  const rows = await scan.rows(
    HOT,
    (hot) => `
      SELECT ${group}, ${place}, round(sum(weight * hot_duration), 9) AS seconds, sum(weight) AS requests
      FROM (${hot}) GROUP BY ${group}, ${place} ORDER BY seconds DESC, ${place}`,
  );
  const byGroup = indexBy(rows, (row) => groupOf(row).join());
  return (of) =>
    (byGroup.get(of.group.join()) ?? []).map((row) => ({
      function: toText(row.hot_function),
      site: toText(row.hot_site),
      via: toText(row.hot_via),
      seconds: Number(row.seconds),
      requests: Number(row.requests),
    }));
}
