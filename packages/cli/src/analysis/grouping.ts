// Which requests make one row of a report.

import type { RouteName } from '../base/format.js';
import { routeId } from '../base/format.js';
import { longestFirst, secondsOf } from '../base/numbers.js';
import { ASSETS_ROW, PROXIED_ROW } from '../base/routes.js';
import type { Dialect, Extract, Filter, Row, Selection } from '../engine/engine.js';
import { fitsSql, WORD } from '../engine/paths.js';
import { indexBy, toText } from '../engine/rows.js';
import { REQUESTS, type Totalled } from '../engine/totals.js';
import { joinWords, type PathFigures } from './words.js';

/** A log can have any number of paths, even without their ids. Those beyond these rules are summed. */
const MAX_PATHS = 200;
const MIN_PATH_RECORDS = 5;
/** Where a service has no routes, this many paths have a row however rare they are. */
const TOP_PATHS = 15;
/** Where it has routes, a path needs this share of its time. Most are static files and probes. */
const MIN_PATH_SHARE = 0.01;
/** The most paths of one service among which varying words are looked for. */
const MAX_SURVEYED_PATHS = 5000;

const IS_ASIDE = `path_pattern IN ('${ASSETS_ROW}', '${PROXIED_ROW}')`;

export interface Grouping {
  /** The paths, with their ids replaced, that stand in for a missing route. */
  paths: string[];
  /** Whether `--route` names a path. */
  byPath: boolean;
  /** Whether a proxy may have logged the requests that it passed on. */
  hasDoubles?: boolean;
}

export function selectionOf(filter: Filter, { byPath, hasDoubles = false }: Grouping): Selection {
  return { ...filter, byPath, hasDoubles };
}

/** The service, method, route and operation of a record's row, and whether it is streamed. */
export function routeSql(sql: Dialect, filter: Filter, { paths, byPath }: Grouping): string[] {
  const cases = [
    `WHEN ${IS_ASIDE} THEN path_pattern`,
    ...(paths.length > 0
      ? [`WHEN ${sql.indexIn(paths, 'path_pattern')} > 0 THEN path_pattern`]
      : []),
    ...paths
      .filter((path) => path.includes(WORD))
      .map((path) => `WHEN ${fitsSql(sql, 'path_pattern', path)} THEN ${sql.bind(path)}`),
  ];
  const route =
    byPath && filter.route !== undefined
      ? sql.bind(filter.route)
      : `coalesce(label, CASE ${cases.join(' ')} END, http_route)`;
  const method = `CASE WHEN ${route} IS NOT NULL THEN http_method END`;
  return ['service', method, route, 'operation', "CASE WHEN streamed = 'true' THEN streamed END"];
}

export function toRouteName(group: unknown[]): RouteName {
  const [service = null, method = null, route = null, operation = null, streamed] =
    group.map(toText);
  return { service, method, route, operation, ...(streamed && { streamed: true }) };
}

export function isUnranked({ route, streamed = false }: RouteName): boolean {
  return streamed || route === ASSETS_ROW || route === PROXIED_ROW;
}

/** The place of a row among `names`, from 1. `columns` are those of `routeSql`. */
export function routeIndexSql(sql: Dialect, columns: string[], names: RouteName[]): string {
  const keys = names.map(({ service, method, route, operation, streamed }) =>
    [service, method, route, operation, streamed].join('\x1f'),
  );
  const key = columns.map((column) => `coalesce(${column}, '')`).join(` || '\x1f' || `);
  return `coalesce(${sql.indexIn(keys, key)}, 0)`;
}

export const UNROUTED: Extract = {
  whereAny: [`NOT ${IS_ASIDE}`],
  columns: ['path_pattern', 'status', 'weight', 'duration', 'http_calls', 'trace_hash'],
};

function hasUnrouted({ totals }: Totalled): boolean {
  return totals.some(({ hasRoute }) => !hasRoute);
}

/** Whether a request with no route made one call, in a trace that has another request. */
export async function mayHaveDoubles(totalled: Totalled): Promise<boolean> {
  if (!hasUnrouted(totalled)) return false;
  const rows = await totalled.scan.rows(
    UNROUTED,
    (unrouted, _, relationOf) => `
      SELECT 1 FROM (${relationOf(REQUESTS)}) AS callee
      JOIN (SELECT * FROM (${unrouted}) WHERE http_calls = 1) AS proxy USING (trace_hash)
      WHERE callee.duration != proxy.duration LIMIT 1`,
  );
  return rows.length > 0;
}

/** The paths that deserve a row, from a scan that was grouped by route alone and kept UNROUTED. */
export async function choosePaths(totalled: Totalled): Promise<string[]> {
  if (!hasUnrouted(totalled)) return [];
  const rows = await totalled.scan.rows(
    UNROUTED,
    (unrouted, sql) => `
      SELECT * FROM (
        SELECT *, row_number() OVER (PARTITION BY group_0 ORDER BY seconds DESC, path_pattern) AS place
        FROM (
          SELECT group_0, path_pattern, round(sum(weight * duration), 6) AS seconds,
            sum(CASE WHEN status = 404 THEN 0 ELSE 1 END) AS served,
            ${sql.quantile('duration', 0.4999999)} AS usual
          FROM (${unrouted}) GROUP BY group_0, path_pattern
        )
      )
      WHERE place <= ${MAX_SURVEYED_PATHS}`,
  );

  const services = indexBy(totalled.totals, ({ group }) => toRouteName(group).service ?? '');
  const byService = indexBy(rows, (row) => toText(row.group_0) ?? '');
  const chosen = [...byService].flatMap(([service, own]) => {
    const paths = longestFirst(joinWords(own.map(toPathFigures)), ({ path }) => path);
    const groups = services.get(service) ?? [];
    if (!groups.some(({ hasRoute }) => hasRoute))
      return paths.filter(({ served }, place) => place < TOP_PATHS || served >= MIN_PATH_RECORDS);
    const least = MIN_PATH_SHARE * secondsOf(groups);
    return paths.filter(({ served, seconds }) => served >= MIN_PATH_RECORDS && seconds >= least);
  });
  return longestFirst(chosen, ({ path }) => path)
    .slice(0, MAX_PATHS)
    .map(({ path }) => path);
}

function toPathFigures({ path_pattern, seconds, served, usual }: Row): PathFigures {
  return {
    path: String(path_pattern),
    seconds: Number(seconds),
    served: Number(served),
    usual: Number(usual),
  };
}

/** The `routeId` of a group of `routeSql`. */
export function groupId({ group }: { group: unknown[] }): string {
  return routeId(toRouteName(group));
}
