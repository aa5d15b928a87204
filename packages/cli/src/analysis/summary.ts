// Totals and evidence by route: what `report`, `compare`, `explain` and `show` all start from.

import { routeId } from '../base/format.js';
import { ranked, round, sum } from '../base/numbers.js';
import { toIso } from '../base/time.js';
import type { Scope } from '../engine/engine.js';
import { indexBy } from '../engine/rows.js';
import { scanFor, type Totalled, type Totals, totalsOf } from '../engine/totals.js';
import { type Evidence, gatherEvidence, NOTABLE } from './evidence.js';
import { toFigures } from './figures.js';
import {
  choosePaths,
  type Grouping,
  routeSql,
  selectionOf,
  toRouteName,
  UNROUTED,
} from './grouping.js';
import type { EventLoop, Exception, Route, Summary } from './model.js';
import { requireRecords } from './no-records.js';

/** A summary, and what it was made from. */
export interface Survey extends Scope, Totalled {
  summary: Summary;
  grouping: Grouping;
  evidence: Evidence[];
}

type Reading = Omit<Survey, 'summary'>;

/** One survey for each scope, all grouped alike so that they can be compared. */
export async function survey<Scopes extends Scope[]>(
  ...scopes: Scopes
): Promise<{ [Index in keyof Scopes]: Survey }> {
  // Scopes may share an engine, which holds one scan at a time.
  const paths = new Set<string>();
  let readings: Reading[] = [];
  for (const scope of scopes) {
    const reading = await read(scope, { paths: [], byPath: false });
    for (const path of await choosePaths(reading)) paths.add(path);
    readings.push(reading);
  }

  const byPath = readings.some(
    ({ filter, totals }) => filter.route !== undefined && totals.length === 0,
  );
  if (byPath || paths.size > 0) {
    readings = [];
    for (const scope of scopes) readings.push(await read(scope, { paths: [...paths], byPath }));
  }

  const hasRoutes = readings.some(({ totals }) => totals.some(({ hasRoute }) => hasRoute));
  const groupedBy = !hasRoutes && (byPath || paths.size > 0) ? 'path' : 'route';
  for (const reading of readings) await requireRecords(reading, reading.totals.length > 0);
  const surveys = readings.map((one) => ({ ...one, summary: toSummary(one, groupedBy) }));
  return surveys as { [Index in keyof Scopes]: Survey };
}

async function read({ engine, filter }: Scope, grouping: Grouping): Promise<Reading> {
  const scanned = await scanFor(engine, {
    selection: selectionOf(filter, grouping),
    groupBy: (sql) => routeSql(sql, filter, grouping),
    extracts: grouping.paths.length > 0 ? [NOTABLE] : [NOTABLE, UNROUTED],
  });
  // DuckDB gives each of these one thread, so they run side by side.
  const [totals, evidence] = await Promise.all([totalsOf(scanned), gatherEvidence(scanned)]);
  return { engine, filter, grouping, ...scanned, totals, evidence };
}

function toSummary(
  { engine, totals, evidence }: Reading,
  groupedBy: Summary['groupedBy'],
): Summary {
  const times = totals
    .flatMap(({ firstTime, lastTime }) => [firstTime, lastTime])
    .filter((time) => time !== null)
    .sort((a, b) => a - b);
  const byRoute = indexBy(evidence, ({ name }) => routeId(name));
  const routes = totals.map((one) =>
    toRoute(one, byRoute.get(routeId(toRouteName(one.group))) ?? []),
  );
  // The other paths together would always come first, and say nothing.
  const size = (route: Route): number =>
    groupedBy === 'path' && route.route === null ? -1 : route.totalSeconds;
  return {
    requests: round(sum(totals, ({ requests }) => requests)),
    records: sum(totals, ({ records }) => records),
    errors: round(sum(totals, ({ errors }) => errors)),
    skippedLines: engine.skippedLines,
    from: toIso(times[0]),
    to: toIso(times.at(-1)),
    groupedBy,
    totalSeconds: round(sum(totals, ({ seconds }) => seconds)),
    routes: ranked(routes, size, routeId),
    exceptions: ranked(
      evidence.filter(({ kind }) => kind === 'exception').map(toException),
      ({ count }) => count,
      (exception) => routeId(exception) + exception.type,
    ),
  };
}

function toRoute(totals: Totals, evidence: Evidence[]): Route {
  const slowest = totals.slowest.map(({ duration, time, traceId }) => ({
    duration: round(duration),
    timestamp: toIso(time),
    traceId,
  }));
  return {
    ...toRouteName(totals.group),
    ...toFigures(totals),
    unranked: false,
    loop: toLoop(evidence),
    hot: [],
    slowest,
  };
}

function toLoop(evidence: Evidence[]): EventLoop {
  const of = (wanted: string): Evidence[] => evidence.filter(({ kind }) => kind === wanted);
  const seconds = (kind: string): number => round(sum(of(kind), (one) => one.seconds));
  const blockers = of('waited').map((one) => ({
    blocker: one.subject,
    seconds: round(one.seconds),
  }));
  return {
    held: seconds('held'),
    waited: seconds('waited'),
    idle: seconds('idle'),
    blockers: ranked(
      blockers,
      (one) => one.seconds,
      ({ blocker }) => blocker ?? '',
    ),
  };
}

function toException(evidence: Evidence): Exception {
  return {
    type: evidence.subject ?? '',
    ...evidence.name,
    count: round(evidence.requests),
    firstSeen: toIso(evidence.firstTime),
    lastSeen: toIso(evidence.lastTime),
    message: evidence.summary,
    requestId: evidence.requestId,
    traceId: evidence.traceId,
  };
}
