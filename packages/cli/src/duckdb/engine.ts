import { join, resolve } from 'node:path';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { Dialect, Engine, GroupBy, Row, Selection } from '../engine/engine.js';
import { recordsSql } from '../engine/records.js';
import {
  FIGURES_SQL,
  groupColumns,
  percentilesSql,
  SLOWEST_KEPT,
  type Totals,
  toTotals,
} from '../engine/totals.js';
import { messageOf } from '../failure.js';
import { type Input, nameOf } from '../input/files.js';
import { writeTidyCopy } from '../input/tidy.js';
import { scratchFolder } from '../scratch.js';
import { connect, withProgress } from './connection.js';
import { attributesType, duckDialect, type Source } from './dialect.js';
import { findDurationKeys } from './keys.js';
import { type Measures, measuresFor } from './measures.js';

/** DuckDB's default. Its buffers are twice this, for each thread. */
const LINE_BYTES = 16 * 2 ** 20;

/**
 * DuckDB reads plain files where they lie. If it cannot, or meets a line that might hide a record,
 * the records are first copied into plain form, which takes several times as long.
 */
export class DuckEngine implements Engine {
  readonly name: string;
  readonly isLocal = true;
  skippedLines = 0;
  undatedRecords = 0;
  readonly #inputs: Input[];
  readonly #folder = scratchFolder();
  #connection: Promise<DuckDBConnection> | undefined;
  #source: Source | undefined;
  #measures: Measures | undefined;

  constructor(inputs: Input[]) {
    this.#inputs = inputs;
    this.name = nameOf(inputs);
    const filled = inputs.filter(({ bytes }) => bytes !== 0);
    if (filled.length > 0 && filled.every(canBeReadInPlace)) {
      const paths = filled.map(({ path }) => resolve(path));
      this.#source = { paths, isTidy: false, maxLineBytes: LINE_BYTES };
    }
  }

  rows(build: (sql: Dialect) => string, attributes: string = attributesType()): Promise<Row[]> {
    return this.#withSource((source) => this.#run(source, attributes, build));
  }

  totals(selection: Selection, groupBy: GroupBy): Promise<Totals[]> {
    return this.#withSource(async (source) => {
      const [measures, connection] = await Promise.all([
        this.#measures ??
          findDurationKeys(source.paths).then((keys) => measuresFor(keys, source.isTidy)),
        this.connection(),
      ]);
      this.#measures = measures;

      let names = '';
      await this.#run(source, attributesType(measures.columns), (sql) => {
        const group = groupColumns(groupBy(sql));
        names = group.names;
        // The durations are kept in a list, so that the percentiles need no second reading.
        return `
          CREATE OR REPLACE TABLE totals AS
          SELECT ${group.select}, ${FIGURES_SQL}, ${measures.aggregates},
            max_by({duration: duration, time: time_ms, trace: trace_id}, duration, ${SLOWEST_KEPT}) AS slowest,
            list({duration: duration, weight: weight}) AS durations
          FROM (SELECT ${measures.select} * FROM (${recordsSql(sql, selection)}))
          GROUP BY ${group.names} HAVING ${measures.having}`;
      });
      const durations = `SELECT ${names}, unnest(durations, recursive := true) FROM totals`;
      const figures = await connection.runAndReadAll('SELECT * EXCLUDE (durations) FROM totals');
      const percentiles = await connection.runAndReadAll(percentilesSql(names, durations));
      return toTotals(figures.getRowObjectsJS(), percentiles.getRowObjectsJS());
    });
  }

  connection(): Promise<DuckDBConnection> {
    this.#connection ??= connect(this.#folder);
    return this.#connection;
  }

  async close(): Promise<void> {
    (await this.#connection)?.closeSync();
  }

  async #withSource<Result>(work: (source: Source) => Promise<Result>): Promise<Result> {
    if (this.#source) {
      try {
        return await work(this.#source);
      } catch (error) {
        if (this.#source.isTidy || !/^(Invalid Input|IO) Error/.test(messageOf(error))) throw error;
      }
    }
    const copy = await writeTidyCopy(this.#inputs, join(this.#folder, 'records.jsonl'));
    this.skippedLines = copy.skippedLines;
    this.undatedRecords = copy.undatedRecords;
    this.#measures = undefined;
    const maxLineBytes = Math.max(LINE_BYTES, 3 * copy.longestLine);
    this.#source = { paths: [copy.path], isTidy: true, maxLineBytes };
    return work(this.#source);
  }

  async #run(source: Source, attributes: string, build: (sql: Dialect) => string): Promise<Row[]> {
    const connection = await this.connection();
    const variables: (string | number)[] = [];
    const sql = build(duckDialect(source, attributes, variables));
    for (const [index, value] of variables.entries()) {
      const type = typeof value === 'number' ? 'DOUBLE' : 'VARCHAR';
      await connection.run(`SET VARIABLE v${index} = $1::${type}`, [String(value)]);
    }

    await connection.run('CREATE OR REPLACE SEQUENCE skipped');
    const result = await withProgress(connection, connection.runAndReadAll(sql));
    const counter = await connection.runAndReadAll("SELECT nextval('skipped') - 1");
    // A query that narrows the records further may not see every line.
    this.skippedLines = Math.max(this.skippedLines, Number(counter.value(0, 0)));
    return result.getRowObjectsJS();
  }
}

/** A pipe can be read only once, and DuckDB would take brackets in a name for a glob. */
function canBeReadInPlace({ path, bytes }: Input): boolean {
  return bytes !== undefined && !/[*?[]/.test(resolve(path));
}
