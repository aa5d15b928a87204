// The SQL that turns the lines of a source into one row for each record.
import type { Dialect } from '../engine/engine.js';
import { NUMBER_FIELDS, TEXT_FIELDS } from '../engine/records.js';
import { identifier, literal } from './quote.js';
import { TYPE_PAIRS } from './sieve/plain.js';
import type { LineFiles, Source } from './source.js';

export type Columns = [key: string, type: 'VARCHAR' | 'DOUBLE'][];

/** What to read of each record: all its fields as maps of one type, or a report's keys and these. */
export type Fields = 'VARCHAR' | 'JSON' | Columns;

export type Reading = Pick<Dialect, 'logs' | 'attribute'>;

const ENVELOPE = {
  timestamp: 'TIMESTAMPTZ',
  traceId: 'VARCHAR',
  spanId: 'VARCHAR',
  severityNumber: 'DOUBLE',
};

export function readLogs(source: Source, fields: Fields): Reading {
  if (!Array.isArray(fields)) {
    const map = `MAP(VARCHAR, ${fields})`;
    const structure = { ...ENVELOPE, attributes: map, resource: map };
    return {
      logs: ({ stuck }) =>
        logsSql(fromLines(stuck ? onlyStuck(source) : source, structure), ['attributes']),
      attribute: (key) => `attributes[${literal(key)}]`,
    };
  }

  const typed = (named: Record<string, string[]>, type: Columns[0][1]): Columns =>
    Object.values(named).flatMap((keys) => keys.map((key): Columns[0] => [key, type]));
  const wanted = [...fields, ...typed(TEXT_FIELDS, 'VARCHAR'), ...typed(NUMBER_FIELDS, 'DOUBLE')];
  const types = new Map(wanted.filter(([key]) => source.keys.has(key)));
  const names = new Map([...types.keys()].map((key, index) => [key, `attribute_${index}`]));
  // A struct cannot be empty, or tell `getUser` from `getuser`. A map can, but is slower.
  const distinct = new Set([...types.keys()].map((key) => key.toLowerCase())).size;
  const attributes =
    distinct > 0 && distinct === types.size
      ? `STRUCT(${[...types].map(([key, type]) => `${identifier(key)} ${type}`)})`
      : 'MAP(VARCHAR, VARCHAR)';
  // Each later step would copy the whole struct for each key that it uses.
  const columns = [...names].map(([key, name]) => `attributes[${literal(key)}] AS ${name}`);
  const resource = 'STRUCT("service.name" VARCHAR, "host.name" VARCHAR)';
  const read = source.isAllRecords ? fromJsonLines : fromLines;
  return {
    logs: () => logsSql(read(source, { ...ENVELOPE, attributes, resource }), columns),
    attribute: (key) => names.get(key),
  };
}

function onlyStuck(source: Source): Source {
  return { ...source, inPlace: { paths: [], longestLine: 0 }, copy: source.stuck };
}

function logsSql(records: string, columns: string[]): string {
  return `
    SELECT epoch_ms(timestamp) AS time_ms, traceId AS trace_id, spanId AS span_id,
      severityNumber AS severity, nullif(resource['service.name'], '') AS service,
      ${['resource', ...columns]}
    FROM (${records})`;
}

function fromLines(source: Source, structure: Record<string, string>): string {
  // error() is never reached. It marks the expression as volatile, so that DuckDB does not copy it
  // into filters, each of which would parse the line again: a report would take 2.5 times as long.
  return `
    SELECT unnest(record) FROM (
      SELECT from_json(coalesce(line, error('No line')), ${literal(JSON.stringify(structure))}) AS record
      FROM (${recordLines(source)})
    )`;
}

/** Where every line is a record, DuckDB's JSON reader takes about a tenth off a report's time. */
function fromJsonLines({ inPlace }: Source, structure: Record<string, string>): string {
  const columns = Object.entries(structure).map(([name, type]) => `${name}: ${literal(type)}`);
  return `FROM read_ndjson([${inPlace.paths.map(literal)}], columns = {${columns}},
    compression = 'uncompressed', hive_partitioning = false)`;
}

function recordLines({ inPlace, hasPrefix, excluded, copy }: Source): string {
  const conditions = [
    `(${TYPE_PAIRS.map((pair) => `contains(line, ${literal(pair)})`).join(' OR ')})`,
    "ends_with(line, '}')",
    ...(excluded.paths.length > 0 ? [`line NOT IN (FROM ${linesOf(excluded)})`] : []),
  ];
  const json = hasPrefix ? `regexp_replace(line, '^.*?\\{"', '{"')` : 'line';
  const plain = `SELECT ${json} AS line FROM ${linesOf(inPlace)} WHERE ${conditions.join(' AND ')}`;
  const selects = [
    ...(inPlace.paths.length > 0 ? [plain] : []),
    ...(copy.paths.length > 0 ? [`FROM ${linesOf(copy)}`] : []),
  ];
  return selects.join(' UNION ALL ') || "SELECT '{}' AS line WHERE false";
}

/**
 * CSV with no delimiter and no quotes is a file's lines. DuckDB's JSON reader cannot take a prefix,
 * and when told to ignore a cut line, it reads on into the next one and spoils it.
 */
function linesOf({ paths, longestLine }: LineFiles): string {
  const maxLine = Math.max(2 ** 20, longestLine + 16);
  return `read_csv([${paths.map(literal)}],
    columns = {line: 'VARCHAR'}, delim = '', quote = '', escape = '', new_line = '\\n',
    header = false, auto_detect = false, strict_mode = false, ignore_errors = true,
    compression = 'none', hive_partitioning = false,
    max_line_size = ${maxLine}, buffer_size = ${4 * maxLine})`;
}
