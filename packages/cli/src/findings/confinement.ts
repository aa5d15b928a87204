// Whether a finding belongs to a stretch of time, or to one host, rather than to its whole route.

import type { Evidence } from '../analysis/evidence.js';
import { groupId, routeIndexSql } from '../analysis/grouping.js';
import type { Confinement } from '../analysis/model.js';
import { NOTABLE, signalsSql } from '../analysis/signals.js';
import type { Survey } from '../analysis/summary.js';
import { formatPeriod, routeId } from '../base/format.js';
import { surprise } from '../base/statistics.js';
import { toIso } from '../base/time.js';
import type { Dialect } from '../engine/engine.js';
import { groupOf, toText } from '../engine/rows.js';
import { REQUESTS, type Totals } from '../engine/totals.js';
import { MIN_EVENTS } from './rule.js';

/** A place confines a finding if it has this share of the evidence, and at most that of the route's requests. */
const MIN_EVIDENCE_SHARE = 0.9;
const MAX_TRAFFIC_SHARE = 0.6;
/** How often chance alone may do as much. */
const CHANCE = 0.01;
/** A stretch that is most of the route's time is not worth a query. */
const MAX_TIME_SHARE = 0.8;
/** Each is a column of one query. */
const PLACES_A_QUERY = 50;

interface Place {
  evidence: Evidence;
  route: Totals;
  /** The share of the evidence that is there. */
  share: number;
  where: Partial<Confinement>;
  condition(sql: Dialect): string;
}

export interface Confined extends Confinement {
  /** False if some of the evidence is elsewhere. */
  isWhole: boolean;
}

/** The survey's scan must be its engine's latest. */
export async function confine(survey: Survey, all: Evidence[]): Promise<Map<Evidence, Confined>> {
  const routes = new Map(survey.totals.map((one) => [groupId(one), one]));
  const cases = all.flatMap((evidence) => {
    const route = routes.get(routeId(evidence.name));
    return route && evidence.records >= MIN_EVENTS ? [{ evidence, route }] : [];
  });
  const places = [...cases.flatMap(stretchOf), ...(await hostsOf(survey, cases))];

  const confined = new Map<Evidence, Confined>();
  for (let start = 0; start < places.length; start += PLACES_A_QUERY) {
    const batch = places.slice(start, start + PLACES_A_QUERY);
    const requests = await requestsIn(survey, batch);
    for (const [index, { evidence, route, share, where }] of batch.entries()) {
      const traffic = (requests[index] ?? 0) / route.requests;
      // The place was chosen to fit the evidence, which costs one event and many tries.
      const isChance =
        surprise(evidence.records - 1, share, traffic) < Math.log(evidence.records / CHANCE);
      if (traffic > MAX_TRAFFIC_SHARE || isChance) continue;
      const known = confined.get(evidence) ?? { from: null, to: null, host: null, isWhole: true };
      confined.set(evidence, { ...known, ...where, isWhole: known.isWhole && share === 1 });
    }
  }
  return confined;
}

export function describeConfinement({ from, to, host, isWhole }: Confined): string {
  const places = [
    host && `on host ${host}`,
    from && `in one stretch of time, ${formatPeriod({ from, to })}`,
  ];
  return `${isWhole ? 'Only' : 'Almost only'} ${places.filter(Boolean).join(', ')}.`;
}

type Subject = Pick<Place, 'evidence' | 'route'>;

function stretchOf({ evidence, route }: Subject): Place[] {
  const { firstTime, lastTime, mostFrom, mostTo } = evidence;
  if (firstTime === null || lastTime === null || mostFrom === null || mostTo === null) return [];
  // A few strays far outside must not hide an incident.
  const hasStrays = lastTime - firstTime > 1.5 * (mostTo - mostFrom);
  const [from, to] = hasStrays ? [mostFrom, mostTo] : [firstTime, lastTime];
  if (to - from >= MAX_TIME_SHARE * ((route.lastTime ?? 0) - (route.firstTime ?? 0))) return [];
  return [
    {
      evidence,
      route,
      share: hasStrays ? MIN_EVIDENCE_SHARE : 1,
      where: { from: toIso(from), to: toIso(to) },
      condition: () => `time_ms BETWEEN ${from} AND ${to}`,
    },
  ];
}

async function hostsOf({ scan, group }: Survey, all: Subject[]): Promise<Place[]> {
  const cases = all.filter(({ route }) => route.hasSeveralHosts);
  if (cases.length === 0) return [];
  const rows = await scan.rows(
    NOTABLE,
    (notable, sql) => `
      SELECT ${group}, kind, subject, argMax(host, events) AS top_host, max(events) AS top_events
      FROM (
        SELECT ${group}, kind, subject, host, count(*) AS events
        FROM (${signalsSql(sql, notable)}) WHERE host IS NOT NULL
        GROUP BY ${group}, kind, subject, host
      )
      GROUP BY ${group}, kind, subject`,
  );
  const tops = new Map(
    rows.map((row) => [
      `${groupId({ group: groupOf(row) })}${row.kind} ${toText(row.subject)}`,
      row,
    ]),
  );
  return cases.flatMap(({ evidence, route }): Place[] => {
    const top = tops.get(`${routeId(evidence.name)}${evidence.kind} ${evidence.subject}`);
    const share = Math.min(1, Number(top?.top_events ?? 0) / evidence.records);
    const host = String(top?.top_host);
    return share < MIN_EVIDENCE_SHARE
      ? []
      : [
          {
            evidence,
            route,
            share,
            where: { host },
            condition: (sql) => `host = ${sql.bind(host)}`,
          },
        ];
  });
}

/** How many of its route's requests each place has. */
async function requestsIn({ scan, group }: Survey, places: Place[]): Promise<number[]> {
  const ids = places.map(({ evidence }) => routeId(evidence.name));
  const names = places.map(({ evidence }) => evidence.name);
  const [row = {}] = await scan.rows(REQUESTS, (requests, sql) => {
    const sums = places.map(({ evidence, condition }, index) => {
      const isThere = `route_index = ${ids.indexOf(routeId(evidence.name)) + 1} AND ${condition(sql)}`;
      return `sum(CASE WHEN ${isThere} THEN weight ELSE 0 END) AS place_${index}`;
    });
    const routeIndex = routeIndexSql(sql, group.split(', '), names);
    return `SELECT ${sums} FROM (SELECT *, ${routeIndex} AS route_index FROM (${requests}))`;
  });
  return places.map((_, index) => Number(row[`place_${index}`]));
}
