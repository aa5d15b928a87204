// The requests that have a `request.stuck` line, and never ended by themselves.

import type { Dialect, Scope } from '../engine/engine.js';
import { recordsSql } from '../engine/records.js';
import { groupColumns } from '../engine/rows.js';
import { type Evidence, evidenceSql, toEvidence, withCost } from './evidence.js';
import { type Grouping, routeSql, selectionOf } from './grouping.js';

/** Its summary is the function that holds the event loop, or else the call that is open. */
export interface Stuck extends Evidence {
  holdsLoop: boolean;
}

const ID = "coalesce(nullif(span_id, ''), request_id, trace_id, '')";
/** A request that was given up, or cut off with its process, gets a line but did not finish. */
const IS_CUT_OFF = `outcome = 'aborted' OR exception_type = 'ProcessEnded'`;
const HOLDS_LOOP = '(loop_held > 0 OR coalesce(hot_function, hot_site, hot_via) IS NOT NULL)';

export async function gatherStuck({ engine, filter }: Scope, grouping: Grouping): Promise<Stuck[]> {
  const selection = { ...selectionOf(filter, grouping), stuck: true };
  const lines = (sql: Dialect): string => recordsSql(sql, selection);
  // Most logs have none, and need not be read again for their ends.
  if ((await engine.rows((sql) => `SELECT 1 FROM (${lines(sql)}) LIMIT 1`)).length === 0) return [];

  const rows = await engine.rows((sql) => {
    const [service = '', , route, ...rest] = routeSql(sql, filter, grouping);
    // The guilty path may have no other request, and so no row.
    const path = `coalesce(nullif(${route}, coalesce(http_route, '')), label, path_pattern)`;
    const group = groupColumns([service, 'http_method', path, ...rest]);
    const either = (code: string, call: string): string =>
      `coalesce(CASE WHEN ${HOLDS_LOOP} THEN ${code} ELSE ${call} END, '')`;
    const signals = `
      SELECT *, ${group.select}, duration AS amount, CASE WHEN ${HOLDS_LOOP} THEN 1 ELSE 0 END AS holds_loop,
        ${either('hot_site', 'slowest_fingerprint')} AS subject,
        ${either('hot_function', 'slowest_summary')} AS call_summary,
        ${either("'code'", 'slowest_type')} AS call_type, slowest_statement AS call_statement,
        hot_site AS call_site, hot_via AS call_via
      FROM (${lines(sql)})
      WHERE ${ID} NOT IN (
        SELECT ${ID} FROM (${recordsSql(sql, { since: filter.since })})
        WHERE ${ID} != '' AND ${ID} IN (SELECT ${ID} FROM (${lines(sql)})) AND NOT coalesce(${IS_CUT_OFF}, false)
      )`;
    return `SELECT ${group.names}, holds_loop, subject, ${evidenceSql(sql)}
      FROM (${withCost(sql, signals)}) GROUP BY ${group.names}, holds_loop, subject`;
  });
  return rows.map((row) => ({ ...toEvidence(row), holdsLoop: Number(row.holds_loop) === 1 }));
}
