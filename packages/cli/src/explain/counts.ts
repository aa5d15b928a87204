// Counts, route by route, the requests that have each value of each field.

import { selectionOf } from '../analysis/grouping.js';
import type { Survey } from '../analysis/summary.js';
import type { Dialect } from '../engine/engine.js';
import { recordsSql } from '../engine/records.js';
import { indexBy, numberAt } from '../engine/rows.js';
import type { Explanation } from './model.js';
import type { Split } from './split.js';

/** A value is counted if this many selected records have it, and this share of some route's. */
export const MIN_RECORDS = 3;
export const MIN_SHARE = 0.05;
const MAX_VALUES = 2000;

/** Patterns for the keys that say nothing new, in lower case. */
const NO_NEWS = [
  // How it ended.
  '^request[.]outcome$',
  '^(exception|error|otel)[.]',
  '^error$',
  '^(http|rpc|grpc)[.].*status',
  '^status(_?code)?$',
  // How long it took, and the calls that `causes` covers.
  'duration|elapsed|latency|response_?time|[._]ms$',
  '[.]calls([.]|$)',
  '[.]total[.]errors$',
  '^request[.](slowest[.]|sample_|unfinished_calls|dropped_attributes)',
  '^request[.]loop[.](held|waited|idle)$',
  '^request[.]repeated[.](type|fingerprint|statement|callers|connect|waited|others[.].*)$',
  // Ids of one request, trace or connection. That of a tenant or a user can be the answer.
  '(^|[._-])(request|req|trace|span|parent|correlation|message|invocation)[._-]?id$',
  'traceparent|tracestate',
  '(peer|client)[.]port$',
];
/** An error page has a size and a type of its own. */
const NO_NEWS_OF_FAILURES = ['^http[.]response[._]'];

export interface Count {
  /** The route's index in the split. */
  route: number;
  selectedRecords: number;
  /** Weighted. */
  selected: number;
  rest: number;
}

export interface Candidate {
  key: string;
  value: string;
  /** How many values the selected requests have for this key. */
  variety: number;
  counts: Count[];
}

/**
 * Reads the records twice: for the values that are common among the selected, and then to count
 * those alone. To count every value would take memory for each id in the log.
 */
export async function countValues(
  { engine, filter, grouping }: Survey,
  { routes, columns }: Split,
  by: Explanation['selected'],
): Promise<Candidate[]> {
  if (!routes.some(({ rest }) => rest)) return [];
  const noNews = [...NO_NEWS, ...(by === 'failed' ? NO_NEWS_OF_FAILURES : [])].join('|');
  const sizes = routes.map(({ selected }) => selected.requests);

  const fields = (sql: Dialect, condition: string): string => {
    const [place, isSelected] = columns(sql);
    const records = `
      SELECT * FROM (
        SELECT *, ${place} AS place, ${isSelected} AS is_selected
        FROM (${recordsSql(sql, selectionOf(filter, grouping))})
      ) WHERE place > 0 AND ${condition}`;
    return sql.fieldsOf(records, 'place, is_selected, weight');
  };
  const common = (sql: Dialect): string => `
    SELECT field, value, variety FROM (
      SELECT field, value, sum(events) AS all_events, max(share) AS top_share,
        count(*) OVER (PARTITION BY field) AS variety
      FROM (
        SELECT field, value, count(*) AS events, sum(weight) / ${numberAt(sizes, 'place')} AS share
        FROM (${fields(sql, 'is_selected = 1')}) WHERE value != ''
        GROUP BY field, value, place
      )
      GROUP BY field, value
    )
    WHERE all_events >= ${MIN_RECORDS} AND top_share >= ${MIN_SHARE} AND NOT ${sql.matches('lower(field)', sql.bind(noNews))}
    ORDER BY all_events DESC, field, value LIMIT ${MAX_VALUES}`;

  const rows = await engine.rows(
    (sql) => `
      SELECT field, value, variety, place, sum(is_selected) AS selected_records,
        sum(weight * is_selected) AS selected, sum(weight * (1 - is_selected)) AS rest
      FROM (${fields(sql, 'true')}) AS every JOIN (${common(sql)}) AS common USING (field, value)
      GROUP BY field, value, variety, place`,
  );
  const byValue = indexBy(rows, ({ field, value }) => JSON.stringify([field, value]));
  return [...byValue.values()].map((own) => ({
    key: String(own[0]?.field),
    value: String(own[0]?.value),
    variety: Number(own[0]?.variety),
    counts: own.map((row) => ({
      route: Number(row.place) - 1,
      selectedRecords: Number(row.selected_records),
      selected: Number(row.selected),
      rest: Number(row.rest),
    })),
  }));
}
