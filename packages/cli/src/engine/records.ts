// What a record means, in SQL that both engines run.
import { CODE_DURATION, HTTP_DURATION, JOB_DURATION, MAX_AMOUNT, WEIGHT } from '../base/spec.js';
import type { Dialect, Selection } from './engine.js';
import { withoutIdsSql } from './paths.js';

type Fields = Record<string, string[]>;

/** Column names, and the attributes that fill them, the current spelling first. */
export const TEXT_FIELDS: Fields = {
  http_method: ['http.request.method', 'http.method'],
  http_route: ['http.route'],
  job_name: ['request.name'],
  operation: ['request.operation'],
  path: ['url.path'],
  outcome: ['request.outcome'],
  request_id: ['request.id'],
  exception_type: ['exception.type'],
  exception_message: ['exception.message'],
  repeated_type: ['request.repeated.type'],
  repeated_summary: ['request.repeated.summary'],
  repeated_fingerprint: ['request.repeated.fingerprint'],
  repeated_statement: ['request.repeated.statement'],
  repeated_site: ['request.repeated.site'],
  slowest_type: ['request.slowest.type'],
  slowest_summary: ['request.slowest.summary'],
  slowest_fingerprint: ['request.slowest.fingerprint'],
  slowest_statement: ['request.slowest.statement'],
  loop_blocker: ['request.loop.blocker'],
};

export const NUMBER_FIELDS: Fields = {
  duration: [HTTP_DURATION, JOB_DURATION],
  code_duration: [CODE_DURATION],
  given_weight: [WEIGHT],
  status: ['http.response.status_code', 'http.status_code'],
  connect_duration: ['connect.total.duration'],
  repeated_calls: ['request.repeated.calls'],
  repeated_duration: ['request.repeated.duration'],
  slowest_duration: ['request.slowest.duration'],
  loop_held: ['request.loop.held'],
  loop_waited: ['request.loop.waited'],
  loop_idle: ['request.loop.idle'],
};

/** NULL in place of a negative, an infinity or NaN, any of which would spoil a whole sum. */
function amountSql(number: string): string {
  return `CASE WHEN ${number} BETWEEN 0 AND ${MAX_AMOUNT} THEN ${number} END`;
}

/**
 * One row for each selected record. Its `label` is its route, or its name if it is a job. Only a
 * record with neither has a `path_pattern`.
 */
export function recordsSql(sql: Dialect, selection: Selection): string {
  const { since, until, service, route, byPath } = selection;
  const isNamed = (name: string): string =>
    byPath ? `(coalesce(label, path) = ${name} OR path_pattern = ${name})` : `label = ${name}`;
  const conditions = [
    'duration IS NOT NULL',
    since !== undefined && `time_ms >= ${sql.bind(since)}`,
    until !== undefined && `time_ms < ${sql.bind(until)}`,
    service !== undefined && `service = ${sql.bind(service)}`,
    route !== undefined && isNamed(sql.bind(route)),
  ].filter(Boolean);

  return `
    SELECT * FROM (
      SELECT *,
        coalesce(http_route, job_name) AS label,
        CASE WHEN coalesce(http_route, job_name) IS NULL THEN ${withoutIdsSql(sql, 'path')} END AS path_pattern,
        nullif(resource['host.name'], '') AS host,
        CASE WHEN given_weight > 0 THEN given_weight ELSE 1 END AS weight,
        CASE WHEN outcome IN ('success', 'aborted') THEN false
             ELSE coalesce(outcome = 'error' OR status >= 500 OR severity >= 17, false)
        END AS failed
      FROM (
        SELECT *,
          ${columns(sql, TEXT_FIELDS, 'VARCHAR', (value) => `nullif(${value}, '')`)},
          ${columns(sql, NUMBER_FIELDS, 'DOUBLE', (value) => amountSql(sql.toNumber(value)))}
        FROM (${sql.logs(selection)})
      )
    )
    WHERE ${conditions.join(' AND ')}`;
}

function columns(
  sql: Dialect,
  fields: Fields,
  type: string,
  convert: (value: string) => string,
): string {
  return Object.entries(fields)
    .map(([name, keys]) => {
      const values = keys.flatMap((key) => sql.attribute(key) ?? []).map(convert);
      return `${values.length > 0 ? `coalesce(${values})` : `NULL::${type}`} AS ${name}`;
    })
    .join(', ');
}
