import {
  type DuckDBConnection,
  DuckDBMapValue,
  type DuckDBResult,
  DuckDBTypeId,
  type DuckDBValueConverter,
  JSDuckDBValueConverter,
  type Json,
  JsonDuckDBValueConverter,
  StatementType,
} from '@duckdb/node-api';
import { Failure, messageOf } from '../base/failure.js';
import { withProgress } from '../duckdb/connection.js';
import { warn } from '../terminal/output.js';
import { bareKeyHint, singleQuoteHint } from './hints.js';

export interface Result {
  columns: string[];
  batches: AsyncIterable<Json[][]>;
}

/** `fields` are the view's columns that are named after a key. */
export async function runQuery(
  connection: DuckDBConnection,
  sql: string,
  fields: string[],
): Promise<Result> {
  const slip = singleQuoteHint(sql, fields);
  if (slip) warn(slip);
  const result = await withProgress(connection, start(connection, sql)).catch((error) => {
    const message = firstParagraph(error);
    const hint = bareKeyHint(sql, fields, message);
    throw new Failure('usage', hint ? `${message.replace(/\.?$/, '.')} ${hint}` : message);
  });
  async function* batches(): AsyncGenerator<Json[][]> {
    for await (const chunk of result) yield chunk.convertRows(toJson);
  }
  return { columns: result.deduplicatedColumnNames(), batches: batches() };
}

function firstParagraph(error: unknown): string {
  // After a blank line, DuckDB's message goes on to quote the query.
  const [message = ''] = messageOf(error)
    .replace('Failed to extract statements: ', '')
    .split('\n\n');
  return message.replaceAll('\n', ' ');
}

async function start(connection: DuckDBConnection, sql: string): Promise<DuckDBResult> {
  if (!sql.replace(/--[^\n]*|\/\*.*?\*\/|[\s;]/gs, '')) throw new Error('The query is empty.');
  const statements = await connection.extractStatements(sql);
  for (let index = 0; ; index++) {
    const statement = await statements.prepare(index);
    const isLast = index === statements.count - 1;
    // PIVOT is a CREATE and then a SELECT. What is created lives in memory.
    if (
      statement.statementType !== StatementType.SELECT &&
      (isLast || statement.statementType !== StatementType.CREATE)
    ) {
      throw new Error(
        'Only SELECT is allowed, so that no file is changed. To save a result, use --csv or --json.',
      );
    }
    // Not streamed: a stream that fails half way just ends, and the rows so far would pass for all.
    const result = await statement.run();
    if (isLast) return result;
  }
}

const TIMESTAMPS = [
  DuckDBTypeId.TIMESTAMP,
  DuckDBTypeId.TIMESTAMP_TZ,
  DuckDBTypeId.TIMESTAMP_MS,
  DuckDBTypeId.TIMESTAMP_S,
  DuckDBTypeId.TIMESTAMP_NS,
];

/** DuckDB's own JSON has counts and decimals as strings, and maps as lists. */
const toJson: DuckDBValueConverter<Json> = (value, type, convert) => {
  if (value === null) return null;
  if (typeof value === 'bigint' && Number.isSafeInteger(Number(value))) return Number(value);
  if (type.typeId === DuckDBTypeId.DECIMAL) return Number(String(value));
  if (type.typeId === DuckDBTypeId.INTERVAL) return String(value);
  if (TIMESTAMPS.includes(type.typeId) && !String(value).endsWith('infinity')) {
    return (JSDuckDBValueConverter(value, type, JSDuckDBValueConverter) as Date).toISOString();
  }
  if (value instanceof DuckDBMapValue && type.typeId === DuckDBTypeId.MAP) {
    return Object.fromEntries(
      value.entries.map((entry) => [
        String(entry.key),
        convert(entry.value, type.valueType, convert),
      ]),
    );
  }
  return JsonDuckDBValueConverter(value, type, convert);
};
