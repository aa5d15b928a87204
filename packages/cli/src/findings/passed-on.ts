// A call that is slow or fails because of another request in the same log. That one has the cause.

import { groupId } from '../analysis/grouping.js';
import { NOTABLE, signalsSql } from '../analysis/signals.js';
import type { Survey } from '../analysis/summary.js';
import { routeId } from '../base/format.js';
import { groupOf } from '../engine/rows.js';
import { REQUESTS } from '../engine/totals.js';
import type { Draft } from './rule.js';

/** The types of call that no request of ours can answer. */
const STORES = /^(?:db|cache|connect)(?:_detailed)?$/;
/** A callee takes nearly as long as the call. It may outlast it a little, as it ends after its answer. */
const FILLS_CALL = 'callee_duration BETWEEN 0.75 * amount AND 1.05 * amount + 0.005';
const CLOCK_SLACK_MS = 250;

/** The survey's scan must be its engine's latest. */
export async function passedOn({ scan, group }: Survey, drafts: Draft[]): Promise<Draft[]> {
  const calls = drafts.filter(
    ({ kind, type }) =>
      (kind === 'slow-call' || kind === 'failing-dependency') && !STORES.test(type),
  );
  if (calls.length === 0) return [];
  const rows = await scan.rows(
    NOTABLE,
    (notable, sql, relationOf) => `
      SELECT ${group}, subject, count(DISTINCT trace_id || CAST(time_ms AS VARCHAR)) AS records
      FROM (
        SELECT trace_hash, duration AS callee_duration, time_ms AS callee_end, failed
        FROM (${relationOf(REQUESTS)})
      ) AS callees
      JOIN (
        SELECT * FROM (${signalsSql(sql, notable)}) WHERE kind = 'slowest' OR subject LIKE '%.total.errors'
      ) AS callers ON trace_hash = ${sql.hash('trace_id')}
      WHERE callee_duration < duration
        AND callee_end BETWEEN time_ms - 1000 * duration AND time_ms + ${CLOCK_SLACK_MS}
        AND CASE WHEN kind = 'slowest' THEN ${FILLS_CALL} ELSE failed END
      GROUP BY ${group}, subject`,
  );
  const found = new Map(rows.map((row) => [groupId({ group: groupOf(row) }) + row.subject, row]));
  return calls.filter(
    ({ evidence: { name, subject, records } }) =>
      Number(found.get(routeId(name) + subject)?.records) > records / 2,
  );
}
