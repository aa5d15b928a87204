import type { Engine, Filter } from '../engine/engine.js';
import { recordsSql } from '../engine/records.js';
import type { Totals } from '../engine/totals.js';
import type { RouteName } from '../format.js';
import { ranked, round, sum } from '../numbers.js';
import { toIso } from '../time.js';
import { toFigures } from './figures.js';
import type { Route, Summary } from './model.js';
import { requireRecords } from './no-records.js';

/** Paths hold ids, so there is no end to them. */
const TOP_PATHS = 15;

export interface Scope {
  engine: Engine;
  filter: Filter;
}

/** One summary for each scope, all grouped alike so that they can be compared. */
export async function summarise<Scopes extends Scope[]>(
  ...scopes: Scopes
): Promise<{ [Index in keyof Scopes]: Summary }> {
  let totals = await inTurn(scopes, (scope) => totalsByRoute(scope));
  const hasRoutes = totals.flat().some(({ hasRoute }) => hasRoute);
  const paths = hasRoutes ? [] : [...new Set((await inTurn(scopes, topPaths)).flat())];
  if (paths.length > 0) totals = await inTurn(scopes, (scope) => totalsByRoute(scope, paths));

  const summaries = await inTurn(scopes, async (scope, index) => {
    const groups = totals[index] ?? [];
    await requireRecords(scope, groups.length > 0);
    return toSummary(groups, paths.length > 0 ? 'path' : 'route', scope.engine.skippedLines);
  });
  return summaries as { [Index in keyof Scopes]: Summary };
}

/** Two scopes may share an engine, which runs one query at a time. */
async function inTurn<Result>(
  scopes: Scope[],
  work: (scope: Scope, index: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const [index, scope] of scopes.entries()) results.push(await work(scope, index));
  return results;
}

function totalsByRoute({ engine, filter }: Scope, paths?: string[]): Promise<Totals[]> {
  return engine.totals({ ...filter, byPath: Boolean(paths) }, (sql) => {
    const isNamed = paths
      ? `job_name IS NOT NULL OR label IN (${paths.map(sql.bind)})`
      : 'label IS NOT NULL';
    return [
      'service',
      `CASE WHEN ${isNamed} THEN http_method END`,
      `CASE WHEN ${isNamed} THEN label END`,
    ];
  });
}

async function topPaths({ engine, filter }: Scope): Promise<string[]> {
  const rows = await engine.rows(
    (sql) => `
      SELECT label FROM (${recordsSql(sql, { ...filter, byPath: true })})
      WHERE job_name IS NULL AND label IS NOT NULL
      GROUP BY label ORDER BY round(sum(weight * duration), 6) DESC, label LIMIT ${TOP_PATHS}`,
  );
  return rows.map(({ label }) => String(label));
}

function toSummary(
  groups: Totals[],
  groupedBy: Summary['groupedBy'],
  skippedLines: number,
): Summary {
  const times = groups
    .flatMap(({ firstTime, lastTime }) => [firstTime, lastTime])
    .filter((time) => time !== null)
    .sort((a, b) => a - b);
  // The other paths together would always come first, and say nothing.
  const size = (route: Route): number =>
    groupedBy === 'path' && route.route === null ? -1 : route.totalSeconds;
  return {
    requests: round(sum(groups, ({ requests }) => requests)),
    records: sum(groups, ({ records }) => records),
    errors: round(sum(groups, ({ errors }) => errors)),
    skippedLines,
    from: toIso(times[0]),
    to: toIso(times.at(-1)),
    groupedBy,
    totalSeconds: round(sum(groups, ({ seconds }) => seconds)),
    routes: ranked(groups.map(toRoute), size, routeId),
  };
}

export function routeId({ service, method, route }: RouteName): string {
  return JSON.stringify([service, route, method]);
}

function toRoute(totals: Totals): Route {
  const [service = null, method = null, route = null] = totals.group as (string | null)[];
  const slowest = totals.slowest.map(({ duration, time, traceId }) => ({
    duration: round(duration),
    timestamp: toIso(time),
    traceId,
  }));
  return { service, method, route, ...toFigures(totals), slowest };
}
