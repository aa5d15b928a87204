// Which requests make one row of a report.

import type { RouteName } from '../base/format.js';
import { ranked, sum } from '../base/numbers.js';
import type { Dialect, Extract, Filter, Selection } from '../engine/engine.js';
import { indexBy, toText } from '../engine/rows.js';
import type { Totalled } from '../engine/totals.js';

/** A log can have any number of paths, even without their ids. Those beyond these rules are summed. */
const MAX_PATHS = 200;
const MIN_PATH_RECORDS = 5;
/** Where a service has no routes, this many paths have a row however rare they are. */
const TOP_PATHS = 15;
/** Where it has routes, a path needs this share of its time. Most are static files and probes. */
const MIN_PATH_SHARE = 0.01;

export interface Grouping {
  /** The paths, with their ids replaced, that stand in for a missing route. */
  paths: string[];
  /** Whether `--route` names a path. */
  byPath: boolean;
}

export function selectionOf(filter: Filter, { byPath }: Grouping): Selection {
  return { ...filter, byPath };
}

/** The service, method, route and operation of a record's row. */
export function routeSql(sql: Dialect, filter: Filter, { paths, byPath }: Grouping): string[] {
  let route = 'label';
  if (byPath && filter.route !== undefined) route = sql.bind(filter.route);
  else if (paths.length > 0) {
    route = `coalesce(label, CASE WHEN ${sql.indexIn(paths, 'path_pattern')} > 0 THEN path_pattern END)`;
  }
  return ['service', `CASE WHEN ${route} IS NOT NULL THEN http_method END`, route, 'operation'];
}

export function toRouteName(group: unknown[]): RouteName {
  const [service = null, method = null, route = null, operation = null] = group.map(toText);
  return { service, method, route, operation };
}

/** The place of a row among `names`, from 1. `columns` are those of `routeSql`. */
export function routeIndexSql(sql: Dialect, columns: string[], names: RouteName[]): string {
  const keys = names.map(({ service, method, route, operation }) =>
    [service, method, route, operation].join('\x1f'),
  );
  const key = columns.map((column) => `coalesce(${column}, '')`).join(` || '\x1f' || `);
  return `coalesce(${sql.indexIn(keys, key)}, 0)`;
}

export const UNROUTED: Extract = {
  whereAny: ['path_pattern IS NOT NULL'],
  columns: ['path_pattern', 'status', 'weight', 'duration'],
};

/** The paths that deserve a row, from a scan that was grouped by route alone and kept UNROUTED. */
export async function choosePaths({ totals, scan }: Totalled): Promise<string[]> {
  if (totals.every(({ group }) => toRouteName(group).route !== null)) return [];
  const rows = await scan.rows(
    UNROUTED,
    (unrouted) => `
      SELECT * FROM (
        SELECT *, row_number() OVER (PARTITION BY group_0 ORDER BY seconds DESC, path_pattern) AS place
        FROM (
          SELECT group_0, path_pattern, round(sum(weight * duration), 6) AS seconds,
            sum(CASE WHEN status = 404 THEN 0 ELSE 1 END) AS served
          FROM (${unrouted}) GROUP BY group_0, path_pattern
        )
      )
      WHERE place <= ${TOP_PATHS} OR (place <= ${MAX_PATHS} AND served >= ${MIN_PATH_RECORDS})`,
  );

  const services = indexBy(totals, ({ group }) => toRouteName(group).service ?? '');
  const chosen = rows.filter((row) => {
    const groups = services.get(toText(row.group_0) ?? '') ?? [];
    if (!groups.some(({ hasRoute }) => hasRoute)) return true;
    const share = Number(row.seconds) / sum(groups, ({ seconds }) => seconds);
    return Number(row.served) >= MIN_PATH_RECORDS && share >= MIN_PATH_SHARE;
  });
  return ranked(
    chosen,
    ({ seconds }) => Number(seconds),
    ({ path_pattern }) => String(path_pattern),
  )
    .slice(0, MAX_PATHS)
    .map(({ path_pattern }) => String(path_pattern));
}
