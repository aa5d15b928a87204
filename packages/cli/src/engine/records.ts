// What a record means, in SQL that both engines run.
import { CATCH_ALL } from '../../../common/catch-all.js';
import { ASSET, ASSETS_ROW, PROXIED_ROW } from '../base/routes.js';
import {
  CODE_DURATION,
  ELAPSED,
  HTTP_DURATION,
  JOB_DURATION,
  MAX_AMOUNT,
  WEIGHT,
} from '../base/spec.js';
import type { Dialect, Selection } from './engine.js';
import { fitsSql, WORD, withoutIdsSql } from './paths.js';

type Fields = Record<string, string[]>;

/** Column names, and the attributes that fill them, the current spelling first. */
export const TEXT_FIELDS: Fields = {
  http_method: ['http.request.method', 'http.method'],
  http_route: ['http.route'],
  job_name: ['request.name'],
  operation: ['request.operation'],
  path: ['url.path'],
  server_address: ['server.address'],
  outcome: ['request.outcome'],
  request_id: ['request.id'],
  exception_type: ['exception.type'],
  exception_message: ['exception.message'],
  repeated_type: ['request.repeated.type'],
  repeated_summary: ['request.repeated.summary'],
  repeated_fingerprint: ['request.repeated.fingerprint'],
  repeated_statement: ['request.repeated.statement'],
  repeated_site: ['request.repeated.site'],
  repeated_callers: ['request.repeated.callers'],
  other_fingerprints: ['request.repeated.others.fingerprint'],
  other_summaries: ['request.repeated.others.summary'],
  other_sites: ['request.repeated.others.site'],
  other_calls: ['request.repeated.others.calls'],
  other_durations: ['request.repeated.others.duration'],
  slowest_type: ['request.slowest.type'],
  slowest_summary: ['request.slowest.summary'],
  slowest_fingerprint: ['request.slowest.fingerprint'],
  slowest_statement: ['request.slowest.statement'],
  loop_blocker: ['request.loop.blocker'],
  hot_function: ['request.hot.function'],
  hot_site: ['request.hot.site'],
  hot_via: ['request.hot.via'],
  streamed: ['request.streamed'],
};

export const NUMBER_FIELDS: Fields = {
  duration: [HTTP_DURATION, JOB_DURATION],
  code_duration: [CODE_DURATION],
  given_weight: [WEIGHT],
  status: ['http.response.status_code', 'http.status_code'],
  connect_duration: ['connect.total.duration'],
  connect_calls: ['connect.total.calls'],
  http_calls: ['http.total.calls'],
  repeated_calls: ['request.repeated.calls'],
  repeated_duration: ['request.repeated.duration'],
  repeated_connect: ['request.repeated.connect'],
  repeated_waited: ['request.repeated.waited'],
  slowest_duration: ['request.slowest.duration'],
  loop_held: ['request.loop.held'],
  loop_waited: ['request.loop.waited'],
  loop_idle: ['request.loop.idle'],
  hot_duration: ['request.hot.duration'],
  next_duration: ['cpu_detailed.duration.next'],
};

/** NULL in place of a negative, an infinity or NaN, any of which would spoil a whole sum. */
function amountSql(number: string): string {
  return `CASE WHEN ${number} BETWEEN 0 AND ${MAX_AMOUNT} THEN ${number} END`;
}

const SAME_REQUEST = 'OVER (PARTITION BY trace_id, http_method, path)';
/** A proxy has no route, and passes the request on in one call. Its record is the longer of the two. */
const IS_DOUBLE = `http_calls = 1 AND trace_id != ''
  AND (duration > min(duration) ${SAME_REQUEST} OR count(own_route) ${SAME_REQUEST} > 0)`;
/** `/packages/chart.js` may be a page of the app. Its queries give it away. */
const HAS_NO_QUERIES = "coalesce(repeated_type, nullif(slowest_type, 'http')) IS NULL";

/**
 * One row for each selected record. Its `label` is its route, unless that is a catch-all, or its
 * name if it is a job. Only a record with no label has a `path_pattern`.
 */
export function recordsSql(sql: Dialect, selection: Selection): string {
  const { since, until, service, route, hasDoubles, stuck } = selection;
  const conditions = [
    'duration IS NOT NULL',
    since !== undefined && `time_ms >= ${sql.bind(since)}`,
    until !== undefined && `time_ms < ${sql.bind(until)}`,
    service !== undefined && `service = ${sql.bind(service)}`,
    route !== undefined && isNamedSql(sql, route, selection),
  ].filter(Boolean);
  const numbers = stuck ? { ...NUMBER_FIELDS, duration: [ELAPSED] } : NUMBER_FIELDS;

  return `
    SELECT * FROM (
      SELECT *,
        coalesce(own_route, job_name) AS label,
        CASE WHEN coalesce(own_route, job_name) IS NOT NULL THEN NULL
             WHEN ${sql.matches('path', `'${ASSET}'`)} AND ${HAS_NO_QUERIES} THEN '${ASSETS_ROW}'
             ${hasDoubles ? `WHEN ${IS_DOUBLE} THEN '${PROXIED_ROW}'` : ''}
             ELSE ${withoutIdsSql(sql, 'path')}
        END AS path_pattern,
        nullif(resource['host.name'], '') AS host,
        CASE WHEN trace_id != '' THEN ${sql.hash('trace_id')} END AS trace_hash,
        CASE WHEN given_weight > 0 THEN given_weight ELSE 1 END AS weight,
        CASE WHEN outcome IN ('success', 'aborted') THEN false
             ELSE coalesce(outcome = 'error' OR status >= 500 OR severity >= 17, false)
        END AS failed
      FROM (
        SELECT *,
          ${columns(sql, TEXT_FIELDS, 'VARCHAR', (value) => `nullif(${value}, '')`)},
          ${columns(sql, numbers, 'DOUBLE', (value) => amountSql(sql.toNumber(value)))},
          CASE WHEN path IS NULL OR NOT ${sql.matches('http_route', `'${CATCH_ALL}'`)} THEN http_route END AS own_route
        FROM (${sql.logs(selection)})
      )
    )
    WHERE ${conditions.join(' AND ')}`;
}

function isNamedSql(sql: Dialect, route: string, { byPath }: Selection): string {
  const name = sql.bind(route);
  if (!byPath) return `coalesce(http_route, job_name) = ${name}`;
  const fits = route.includes(WORD)
    ? fitsSql(sql, 'path_pattern', route)
    : `path_pattern = ${name}`;
  return `(coalesce(label, path) = ${name} OR ${fits})`;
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
