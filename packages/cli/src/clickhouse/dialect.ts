// The table that the OpenTelemetry Collector's ClickHouse exporter writes.

import { EVENT, MANY_CALLS, STUCK_EVENT } from '../base/spec.js';
import type { Dialect } from '../engine/engine.js';

export interface Table {
  /** With placeholders for the names, which are among the query's parameters. */
  sql: string;
  columns: Set<string>;
}

export type Parameters = Record<string, string | number>;

export function clickHouseDialect(table: Table, parameters: Parameters): Dialect {
  const bind = (value: string | number): string => {
    const name = `p${Object.keys(parameters).length}`;
    parameters[name] = value;
    return `{${name}:${typeof value === 'number' ? 'Int64' : 'String'}}`;
  };
  const instant = (time: number): string => `fromUnixTimestamp64Milli(${bind(time)})`;
  const optional = (column: string, otherwise: string): string =>
    table.columns.has(column) ? column : otherwise;
  const isEvent = (event: string): string =>
    `(startsWith(Body, '${event}') OR ${optional('EventName', "''")} = '${event}')`;
  // Older tables are partitioned and indexed by this column, which holds whole seconds.
  const indexedTime = table.columns.has('TimestampTime') ? 'TimestampTime' : 'Timestamp';

  return {
    bind,
    toNumber: (value) => `toFloat64OrNull(${value})`,
    attribute: (key) => `attributes['${key}']`,
    toList: (json) => `JSONExtract(coalesce(${json}, ''), 'Array(String)')`,
    hash: (text) => `cityHash64(${text})`,
    indexIn: (texts, text) =>
      `indexOf(JSONExtract(${bind(JSON.stringify(texts))}, 'Array(String)'), ${text})`,
    replaceAll: (text, pattern, replacement) =>
      `replaceRegexpAll(${text}, '${pattern}', '${replacement}')`,
    matches: (text, pattern) => `match(${text}, ${pattern})`,
    quantile: (value, share) => `quantileExact(${share})(${value})`,
    rank: (seconds, time) => `[${seconds}, ${time} * 1e0]`,
    eachOf: (texts, flags) =>
      `arrayJoin(arrayConcat(arrayFilter(item -> item IS NOT NULL, [${texts}]), ${flags}))`,
    fieldsOf: (relation, columns) => `
      SELECT ${columns}, field, value FROM (${relation})
      ARRAY JOIN arrayConcat(${['attributes', 'resource'].map(keysOf)}) AS field,
        arrayConcat(mapValues(attributes), mapValues(resource)) AS value`,
    logs: ({ since, until, stuck }) => `
      SELECT toUnixTimestamp64Milli(Timestamp) AS time_ms, TraceId AS trace_id,
        nullif(toString(ServiceName), '') AS service, SeverityNumber AS severity,
        ${optional('SpanId', "''")} AS span_id, LogAttributes AS attributes,
        ${optional('ResourceAttributes', "CAST(map(), 'Map(String, String)')")} AS resource
      FROM ${table.sql}
      WHERE ${isEvent(stuck ? STUCK_EVENT : EVENT)}
        ${since === undefined ? '' : `AND ${indexedTime} > ${instant(since - 1000)}`}
        ${until === undefined ? '' : `AND ${indexedTime} < ${instant(until)}`}`,
  };
}

function keysOf(map: string): string {
  return `CAST(mapKeys(${map}), 'Array(String)')`;
}

/** The type of a key in the older spelling (`db.calls` with `db.duration`), else ''. */
const OLD_TYPE = `extract(k, '^([^.]+)[.](?:calls|duration)$')`;
const CURRENT_KEY = `replaceOne(k, '.', '.total.')`;
const IS_OLD_TOTAL = `${OLD_TYPE} != '' AND NOT mapContains(attributes, ${CURRENT_KEY})
  AND mapContains(attributes, ${OLD_TYPE} || '.calls') AND mapContains(attributes, ${OLD_TYPE} || '.duration')`;

/** Adds a record's counts and durations to `relation`, as the arrays `m_keys` and `m_values`, and its flags. */
export function withMeasures(relation: string): string {
  return `
    SELECT *,
      arrayMap(k -> if(${IS_OLD_TOTAL}, ${CURRENT_KEY}, k), ${keysOf('measures')}) AS m_keys,
      arrayMap(v -> assumeNotNull(toFloat64OrNull(v)), mapValues(measures)) AS m_values,
      arrayFilter((k, v) -> (v >= ${MANY_CALLS} AND position(k, '.calls.') > 0)
        OR (v > 0 AND endsWith(k, '.total.errors')), m_keys, m_values) AS flags,
      notEmpty(flags) AS has_flags
    FROM (
      SELECT *,
        mapFilter((k, v) -> match(k, '[.](calls|duration|total[.]errors)')
          AND coalesce(isFinite(toFloat64OrNull(v)), 0), attributes) AS measures
      FROM (${relation})
    )`;
}

export const MEASURES_SQL: string = `
  sumMap(m_keys, arrayMap(v -> v * assumeNotNull(weight), m_values)) AS sums,
  maxMap(m_keys, m_values) AS maxima,
  sumMap(m_keys, arrayMap(v -> (v >= ${MANY_CALLS}) * assumeNotNull(weight), m_values)) AS many`;
