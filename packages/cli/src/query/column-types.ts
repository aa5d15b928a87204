import type { DuckEngine } from '../duckdb/engine.js';
import { NUMBER_FIELDS } from '../engine/records.js';

/** An app's own lists stay JSON text. */
const LISTS = /^request\.repeated\.(callers$|others\.)/;

type Kind = 'boolean' | 'whole' | 'fraction' | 'numeral' | 'text';

/** The SQL type of each field, from all its values. Filters play no part, so they remove no column. */
export async function columnTypes(
  engine: DuckEngine,
  stuck: boolean,
): Promise<Record<'attributes' | 'resource', Map<string, string>>> {
  // Comparing first characters saves an eighth of a query over json_type(). `:` comes after `9`.
  const rows = await engine.rows(
    (sql) => `
      SELECT key, is_attribute, list(DISTINCT
        CASE WHEN json IN ('true', 'false') THEN 'boolean'
             WHEN json BETWEEN '"0' AND '":' AND regexp_full_match(json, '"[0-9]+([.][0-9]*)?([eE][-+]?[0-9]+)?"') THEN 'numeral'
             WHEN json NOT BETWEEN '-' AND ':' THEN 'text'
             WHEN contains(json, '.') OR contains(json, 'e') THEN 'fraction'
             WHEN strlen(json) < 16 THEN 'whole'
             ELSE 'numeral'
        END) AS kinds
      FROM (
        SELECT unnest(list_concat(map_keys(attributes), map_keys(resource))) AS key,
          unnest(list_concat(map_values(attributes), map_values(resource)))::VARCHAR AS json,
          unnest(range(cardinality(attributes)::BIGINT)) IS NOT NULL AS is_attribute
        FROM (${sql.logs({ stuck })})
      )
      WHERE json <> 'null'
      GROUP BY key, is_attribute ORDER BY key`,
    'JSON',
  );
  const typesOf = (isAttribute: boolean): Map<string, string> =>
    new Map(
      rows
        .filter((row) => row.is_attribute === isAttribute)
        .map(({ key, kinds }) => [String(key), typeFor(String(key), kinds as Kind[])]),
    );
  return { attributes: typesOf(true), resource: typesOf(false) };
}

function typeFor(key: string, kinds: Kind[]): string {
  const only = (...allowed: Kind[]): boolean => kinds.every((kind) => allowed.includes(kind));
  // A string stays one, even "007", unless the spec says that the key holds a number.
  const isAmount =
    /\.(calls|duration|total\.errors)(\.|$)/.test(key) ||
    Object.values(NUMBER_FIELDS).flat().includes(key);
  if (LISTS.test(key)) return isAmount ? 'DOUBLE[]' : 'VARCHAR[]';
  if (only('boolean')) return 'BOOLEAN';
  if (only('whole')) return 'BIGINT';
  if (only('whole', 'fraction') || (isAmount && only('whole', 'fraction', 'numeral')))
    return 'DOUBLE';
  return 'VARCHAR';
}
