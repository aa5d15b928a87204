// The calls that each route repeats, shape by shape, and what batching each would save.

import type { Dialect, Extract } from '../engine/engine.js';
import type { Totalled } from '../engine/totals.js';
import { type Evidence, evidenceSql, toEvidence, withCost } from './evidence.js';
import { HAS_REPEAT, UNCOUNTED_POOL_WAIT } from './signals.js';
import { isWarmUpSql } from './warm-up.js';

/** A record lists this many shapes beside its costliest. */
const OTHERS = [1, 2, 3, 4, 5, 6, 7];
/** The wait for the event loop is an upper bound, and no call is free. */
const MAX_WAITED_SHARE = 0.9;
const MIN_SAVED_SHARE = 0.05;
const MIN_CALL_SECONDS = 1e-6;

/** Its subject is its fingerprint. It is excused if only a warm-up repeats it. */
export interface Shape extends Evidence {
  callers: string[];
  /** In all, and the most in one request. */
  calls: number;
  maxCalls: number;
}

const LISTS = ['fingerprints', 'summaries', 'sites', 'calls', 'durations'];

export const REPEATS: Extract = {
  whereAny: [HAS_REPEAT],
  columns: [
    ...['duration', 'weight', 'time_ms', 'request_id', 'trace_id', 'loop_waited'],
    ...['connect_duration', 'connect_calls', 'repeated_connect', 'repeated_waited'],
    ...['repeated_calls', 'repeated_duration', 'repeated_type', 'repeated_summary'],
    ...['repeated_fingerprint', 'repeated_statement', 'repeated_site', 'repeated_callers'],
    ...['slowest_fingerprint', 'slowest_duration'],
    ...LISTS.map((name) => `other_${name}`),
  ],
};

/** The scan must have kept REPEATS. */
export async function gatherShapes(totalled: Totalled): Promise<Shape[]> {
  const { scan, group } = totalled;
  const rows = await scan.rows(
    REPEATS,
    (repeats, sql) => `
      SELECT ${group}, 'repeated' AS kind, subject, ${evidenceSql(sql)},
        min(CASE WHEN ${isWarmUpSql(sql, totalled)} THEN 1 ELSE 0 END) AS is_excused,
        sum(weight * calls) AS all_calls, max(calls) AS max_calls,
        ${OTHERS.slice(0, 2).map((at) => `argMax(nullif(callers[${at}], ''), cost) AS caller_${at}`)}
      FROM (${withCost(sql, shapesSql(sql, repeats))})
      GROUP BY ${group}, subject`,
  );
  return rows.map((row) => ({
    ...toEvidence(row),
    callers: [row.caller_1, row.caller_2].filter(Boolean).map(String),
    calls: Number(row.all_calls),
    maxCalls: Number(row.max_calls),
  }));
}

/** One row for each shape of each record. Its `place` is 0 for the costliest. */
function shapesSql(sql: Dialect, repeats: string): string {
  const text = (first: string, list?: string): string =>
    `CASE WHEN place = 0 THEN repeated_${first} ${list ? `ELSE nullif(${list}_list[place], '')` : ''} END`;
  const number = (first: string, list: string): string =>
    `CASE WHEN place = 0 THEN repeated_${first} ELSE ${amount(`${list}_list[place]`)} END`;
  const amount = (item: string): string =>
    `CASE WHEN ${sql.toNumber(item)} BETWEEN 0 AND 1e9 THEN ${sql.toNumber(item)} END`;
  const durations = OTHERS.map((at) => `coalesce(${amount(`durations_list[${at}]`)}, 0)`);
  // Earlier releases do not say where a request's wait fell, so it is taken to be spread evenly.
  const waited = 'coalesce(repeated_waited / all_shapes, loop_waited / nullif(duration, 0), 0)';
  // One call for all would take no less than the slowest, as when they already run side by side.
  const slowestShare = `coalesce(CASE WHEN slowest_fingerprint = ${text('fingerprint', 'fingerprints')}
    THEN (slowest_duration - coalesce(loop_waited, 0)) / nullif(spent, 0) END, 0)`;
  return `
    SELECT *, coalesce(${text('fingerprint', 'fingerprints')}, call_summary, '') AS subject,
      greatest((spent + uncounted) * (1 - least(${waited}, ${MAX_WAITED_SHARE})), calls * ${MIN_CALL_SECONDS})
        * least(1 - 1 / calls, greatest(1 - ${slowestShare}, ${MIN_SAVED_SHARE})) AS amount
    FROM (
      SELECT *, ${number('calls', 'calls')} AS calls, coalesce(${number('duration', 'durations')}, 0) AS spent,
        CASE WHEN place = 0 THEN ${UNCOUNTED_POOL_WAIT} ELSE 0 END AS uncounted,
        ${text('summary', 'summaries')} AS call_summary, ${text('site', 'sites')} AS call_site,
        ${text('type')} AS call_type, ${text('statement')} AS call_statement, '' AS call_via,
        ${sql.toList(text('callers'))} AS callers
      FROM (
        SELECT *, nullif(coalesce(repeated_duration, 0) + ${durations.join(' + ')}, 0) AS all_shapes
        FROM (SELECT *, ${LISTS.map((name) => `${sql.toList(`other_${name}`)} AS ${name}_list`)} FROM (${repeats}))
      ) AS records
      CROSS JOIN (${[0, ...OTHERS].map((at) => `SELECT ${at} AS place`).join(' UNION ALL ')}) AS places
      WHERE place <= coalesce(length(calls_list), 0)
    )
    WHERE calls > 1`;
}
