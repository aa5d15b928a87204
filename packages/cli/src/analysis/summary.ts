// Totals and evidence by route: what `report`, `compare`, `explain` and `show` all start from.

import { isDeepStrictEqual } from 'node:util';
import { routeId } from '../base/format.js';
import { ranked, round, secondsOf, sum } from '../base/numbers.js';
import { toIso } from '../base/time.js';
import type { Scope } from '../engine/engine.js';
import { indexBy } from '../engine/rows.js';
import { type Totalled, type Totals, total } from '../engine/totals.js';
import { nameBlockers } from './blockers.js';
import { type Evidence, gatherEvidence } from './evidence.js';
import { toFigures } from './figures.js';
import {
  choosePaths,
  type Grouping,
  groupId,
  isUnranked,
  mayHaveDoubles,
  routeSql,
  selectionOf,
  toRouteName,
  UNROUTED,
} from './grouping.js';
import { hotFunctions } from './hot.js';
import type { EventLoop, Exception, Route, Summary } from './model.js';
import { requireRecords } from './no-records.js';
import { gatherShapes, REPEATS, type Shape } from './shapes.js';
import { NOTABLE } from './signals.js';
import { gatherStuck, type Stuck } from './stuck.js';

/** A summary, and what it was made from. */
export interface Survey extends Scope, Totalled {
  summary: Summary;
  grouping: Grouping;
  evidence: Evidence[];
  shapes: Shape[];
  /** Empty unless the scope asks for them. */
  stuck: Stuck[];
}

type Reading = Omit<Survey, 'summary'>;

/** One survey for each scope, all grouped alike so that they can be compared. */
export async function survey<Scopes extends Scope[]>(
  ...scopes: Scopes
): Promise<{ [Index in keyof Scopes]: Survey }> {
  let grouping: Grouping = { paths: [], byPath: false, hasDoubles: false };
  let readings: Reading[] = [];
  // A reading may show that the rows should be others, and the log is then read again.
  for (let last: Grouping | undefined; !isDeepStrictEqual(last, grouping); ) {
    [last, readings] = [grouping, []];
    // Scopes may share an engine, which holds one scan at a time.
    for (const scope of scopes) {
      const reading = await read(scope, last);
      if (last.paths.length === 0) grouping = await regroup(reading, grouping);
      readings.push(reading);
    }
    if (grouping.hasDoubles !== last.hasDoubles) grouping = { ...grouping, paths: [] };
  }

  const hasRoutes = readings.some(({ totals }) => totals.some(({ hasRoute }) => hasRoute));
  const groupedBy = !hasRoutes && (grouping.byPath || grouping.paths.length > 0) ? 'path' : 'route';
  for (const one of readings) await requireRecords(one, one.totals.length + one.stuck.length > 0);
  const surveys = readings.map((one) => ({ ...one, summary: toSummary(one, groupedBy) }));
  return surveys as { [Index in keyof Scopes]: Survey };
}

async function read(scope: Scope, grouping: Grouping): Promise<Reading> {
  const totalled = await total(scope.engine, {
    selection: selectionOf(scope.filter, grouping),
    groupBy: (sql) => routeSql(sql, scope.filter, grouping),
    extracts: grouping.paths.length > 0 ? [NOTABLE, REPEATS] : [NOTABLE, REPEATS, UNROUTED],
  });
  const [evidence, shapes] = await Promise.all([gatherEvidence(totalled), gatherShapes(totalled)]);
  const stuck = scope.withStuck ? await gatherStuck(scope, grouping) : [];
  return { ...scope, grouping, ...totalled, evidence, shapes, stuck };
}

async function regroup(reading: Reading, known: Grouping): Promise<Grouping> {
  const byPath =
    known.byPath || (reading.filter.route !== undefined && reading.totals.length === 0);
  return {
    byPath,
    hasDoubles: known.hasDoubles || (await mayHaveDoubles(reading)),
    paths: [...new Set([...known.paths, ...(byPath ? [] : await choosePaths(reading))])],
  };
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
  const routes = totals.map((one) => toRoute(one, byRoute.get(groupId(one)) ?? []));
  // The other paths together would always come first, and say nothing.
  const isRest = ({ route }: Route): boolean => groupedBy === 'path' && route === null;
  const largest = ranked(
    nameBlockers(routes),
    (one) => (isRest(one) ? -1 : one.totalSeconds),
    routeId,
  );
  return {
    requests: round(sum(totals, ({ requests }) => requests)),
    records: sum(totals, ({ records }) => records),
    errors: round(sum(totals, ({ errors }) => errors)),
    skippedLines: engine.skippedLines,
    from: toIso(times[0]),
    to: toIso(times.at(-1)),
    groupedBy,
    totalSeconds: round(secondsOf(totals)),
    routes: largest.toSorted((a, b) => Number(a.unranked) - Number(b.unranked)),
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
  const name = toRouteName(totals.group);
  const code = { loop: toLoop(evidence), hot: hotFunctions(evidence) };
  return { ...name, ...toFigures(totals), unranked: isUnranked(name), ...code, slowest };
}

function toLoop(evidence: Evidence[]): EventLoop {
  const of = (wanted: string): Evidence[] => evidence.filter(({ kind }) => kind === wanted);
  const seconds = (kind: string): number => round(secondsOf(of(kind)));
  const blockers = of('waited').map((one) => ({ blocker: one.subject, seconds: one.seconds }));
  return { held: seconds('held'), waited: seconds('waited'), idle: seconds('idle'), blockers };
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
