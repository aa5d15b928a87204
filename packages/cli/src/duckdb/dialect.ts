import type { Dialect } from '../engine/engine.js';
import type { Reading } from './logs.js';

/** Bound values go into `variables`, to be set before the query: a view cannot have parameters. */
export function duckDialect(reading: Reading, variables: (string | number)[]): Dialect {
  const bind = (value: string | number): string => `getvariable('v${variables.push(value) - 1}')`;
  return {
    ...reading,
    bind,
    toNumber: (value) => `try_cast(${value} AS DOUBLE)`,
    toList: (json) => `try_cast(try_cast(${json} AS JSON) AS VARCHAR[])`,
    hash: (text) => `hash(${text})`,
    indexIn: (texts, text) =>
      `list_position(from_json(${bind(JSON.stringify(texts))}, '["VARCHAR"]'), ${text})`,
    replaceAll: (text, pattern, replacement) =>
      `regexp_replace(${text}, '${pattern}', '${replacement}', 'g')`,
    matches: (text, pattern) => `regexp_matches(${text}, ${pattern})`,
    quantile: (value, share) => `quantile_disc(${value}, ${share})`,
    rank: (seconds, time) =>
      `(least(${seconds}, 1e9) * 1e9)::BIGINT::HUGEINT * ${2 ** 52} + ${time}`,
    eachOf: (texts, flags) =>
      `unnest(string_split(nullif(concat_ws(chr(0), ${[...texts, flags]}), ''), chr(0)))`,
    fieldsOf: (relation, columns) => `
      SELECT ${columns}, unnest(list_concat(map_keys(attributes), map_keys(resource))) AS field,
        unnest(list_concat(map_values(attributes), map_values(resource))) AS value
      FROM (${relation})`,
  };
}
