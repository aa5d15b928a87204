// The signals of one kind, subject and route add up to evidence.

import type { RouteName } from '../base/format.js';
import type { Dialect, Row } from '../engine/engine.js';
import { groupOf, toNumber, toText } from '../engine/rows.js';
import type { Totalled } from '../engine/totals.js';
import { toRouteName } from './grouping.js';
import { NOTABLE, type SignalKind, signalsSql } from './signals.js';
import { isWarmUpSql } from './warm-up.js';

/** Requests and seconds are weighted. `records` is not: it is how many events were seen. */
export interface Evidence {
  name: RouteName;
  kind: SignalKind;
  subject: string | null;
  /** True if it is no fault of the app's: it is warming up, or a dev tool's own work. */
  isExcused: boolean;
  records: number;
  requests: number;
  seconds: number;
  /** The most seconds in one request. */
  longest: number;
  firstTime: number | null;
  lastTime: number | null;
  /** Nine in ten of the records are from this time to that. */
  mostFrom: number | null;
  mostTo: number | null;
  /** These are from the costliest record that has them. */
  type: string | null;
  summary: string | null;
  statement: string | null;
  site: string | null;
  via: string | null;
  requestId: string | null;
  traceId: string | null;
}

/** The scan must have kept NOTABLE. */
export async function gatherEvidence(totalled: Totalled): Promise<Evidence[]> {
  const { scan, group } = totalled;
  const rows = await scan.rows(
    NOTABLE,
    (notable, sql) => `
      SELECT ${group}, kind, subject, excused AS is_excused, ${evidenceSql(sql)}
      FROM (${withCost(sql, signalsSql(sql, notable, isWarmUpSql(sql, totalled)))})
      GROUP BY ${group}, kind, subject, excused`,
  );
  return rows.map(toEvidence);
}

/** Of equals, the latest counts as the costliest. */
export function withCost(sql: Dialect, signals: string): string {
  return `SELECT *, ${sql.rank('amount', 'coalesce(time_ms, 0)')} AS cost FROM (${signals})`;
}

/** Aggregates over signals that have a cost. The engines round a quantile's rank differently where it is whole. */
export function evidenceSql(sql: Dialect): string {
  const ofCostliest = (value: string): string => `argMax(${value}, cost)`;
  return `count(*) AS records, sum(weight) AS requests,
    sum(weight * amount) AS seconds, max(amount) AS longest,
    min(time_ms) AS first_time, max(time_ms) AS last_time,
    ${sql.quantile('time_ms', 0.0499999)} AS most_from, ${sql.quantile('time_ms', 0.9500001)} AS most_to,
    ${['type', 'summary', 'statement', 'site', 'via'].map((name) => `${ofCostliest(`call_${name}`)} AS its_${name}`)},
    ${ofCostliest("coalesce(request_id, '')")} AS its_request, ${ofCostliest("coalesce(trace_id, '')")} AS its_trace`;
}

export function toEvidence(row: Row): Evidence {
  return {
    name: toRouteName(groupOf(row)),
    kind: row.kind as SignalKind,
    subject: toText(row.subject),
    isExcused: Number(row.is_excused) === 1,
    records: Number(row.records),
    requests: Number(row.requests),
    seconds: Number(row.seconds),
    longest: Number(row.longest),
    firstTime: toNumber(row.first_time),
    lastTime: toNumber(row.last_time),
    mostFrom: toNumber(row.most_from),
    mostTo: toNumber(row.most_to),
    type: toText(row.its_type),
    summary: toText(row.its_summary),
    statement: toText(row.its_statement),
    site: toText(row.its_site),
    via: toText(row.its_via),
    requestId: toText(row.its_request) ?? toText(row.its_trace),
    traceId: toText(row.its_trace),
  };
}
