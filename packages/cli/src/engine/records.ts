// What a record means, in SQL that both engines run.
import { CODE_DURATION, HTTP_DURATION, JOB_DURATION, MAX_AMOUNT, WEIGHT } from '../spec.js';
import type { Dialect, Selection } from './engine.js';

type Fields = Record<string, string[]>;

/** Column names, and the attributes that fill them, the current spelling first. */
export const TEXT_FIELDS: Fields = {
  http_method: ['http.request.method', 'http.method'],
  http_route: ['http.route'],
  job_name: ['request.name'],
  path: ['url.path'],
  outcome: ['request.outcome'],
};

export const NUMBER_FIELDS: Fields = {
  duration: [HTTP_DURATION, JOB_DURATION],
  code_duration: [CODE_DURATION],
  given_weight: [WEIGHT],
  status: ['http.response.status_code', 'http.status_code'],
};

/** NULL in place of a negative, an infinity or NaN, any of which would spoil a whole sum. */
function amountSql(number: string): string {
  return `CASE WHEN ${number} BETWEEN 0 AND ${MAX_AMOUNT} THEN ${number} END`;
}

/** One row for each selected record. Its `label` is what `--route` matches and reports group by. */
export function recordsSql(sql: Dialect, selection: Selection): string {
  const { since, until, service, route, byPath } = selection;
  const conditions = [
    since !== undefined && `time_ms >= ${sql.bind(since)}`,
    until !== undefined && `time_ms < ${sql.bind(until)}`,
    service !== undefined && `service = ${sql.bind(service)}`,
    route !== undefined && `label = ${sql.bind(route)}`,
  ].filter(Boolean);

  return `
    SELECT * FROM (
      SELECT *,
        coalesce(http_route, job_name${byPath ? ', path' : ''}) AS label,
        CASE WHEN given_weight > 0 THEN given_weight ELSE 1 END AS weight,
        CASE WHEN outcome IN ('success', 'aborted') THEN false
             ELSE coalesce(outcome = 'error' OR status >= 500 OR severity >= 17, false)
        END AS failed
      FROM (
        SELECT *,
          ${columns(TEXT_FIELDS, (value) => `nullif(${value}, '')`)},
          ${columns(NUMBER_FIELDS, (value) => amountSql(sql.toNumber(value)))}
        FROM (${sql.logs(selection)})
      )
    )
    WHERE ${sql.isRecordAnd(conditions.join(' AND ') || 'true')}`;
}

function columns(fields: Fields, convert: (value: string) => string): string {
  return Object.entries(fields)
    .map(
      ([name, keys]) =>
        `coalesce(${keys.map((key) => convert(`attributes['${key}']`))}) AS ${name}`,
    )
    .join(', ');
}
