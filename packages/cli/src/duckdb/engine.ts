import type { DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import { Failure, messageOf } from '../base/failure.js';
import { scratchFolder } from '../base/scratch.js';
import type { Dialect, Engine, Plan, Row, Scan } from '../engine/engine.js';
import { type Input, nameOf } from '../input/files.js';
import { connect, createDatabase, withProgress } from './connection.js';
import { duckDialect } from './dialect.js';
import { type Fields, readLogs } from './logs.js';
import { type Measures, measuresFor } from './measures.js';
import { scanLog } from './scan.js';
import { prepareSource, type Source } from './source.js';

const MAX_SCANS = 3;

/** Runs queries over log files. Each query that uses the records reads the files again. */
export class DuckEngine implements Engine {
  readonly name: string;
  readonly isLocal = true;
  skippedLines = 0;
  undatedRecords = 0;
  readonly #folder = scratchFolder();
  #database: Promise<DuckDBInstance> | undefined;
  #connection: Promise<DuckDBConnection> | undefined;
  #source: Promise<Source> | undefined;
  #measures: Measures | undefined;

  constructor(private readonly inputs: Input[]) {
    this.name = nameOf(inputs);
  }

  async rows(build: (sql: Dialect) => string, fields: Fields = 'VARCHAR'): Promise<Row[]> {
    // First, so that a log that cannot be read leaves no failed connection for `close`.
    await this.#open();
    return this.#run(await this.connection(), build, fields);
  }

  async scan(plan: Plan): Promise<Scan> {
    const [source, database] = await this.#open();
    const runApart = async (build: (sql: Dialect) => string, fields: Fields): Promise<Row[]> => {
      const connection = await connect(database);
      return this.#run(connection, build, fields).finally(() => connection.closeSync());
    };
    // DuckDB reads only the keys that it is told of, and a live log may gain new ones meanwhile.
    for (let scans = 1; ; scans++) {
      this.#measures ??= await measuresFor(source.keys, this);
      const scan = await scanLog(runApart, this.#measures, plan);
      if (scans === MAX_SCANS || !(await source.catchUp())) return scan;
      this.#measures = undefined;
    }
  }

  /** The one on which `rows` runs. */
  connection(): Promise<DuckDBConnection> {
    this.#connection ??= this.#open().then(([, database]) => connect(database));
    return this.#connection;
  }

  async close(): Promise<void> {
    (await this.#connection)?.closeSync();
  }

  async #open(): Promise<[Source, DuckDBInstance]> {
    this.#source ??= prepareSource(this.inputs, this.#folder);
    this.#database ??= createDatabase(this.#folder);
    const opened = await Promise.all([this.#source, this.#database]);
    this.skippedLines = opened[0].skippedLines;
    this.undatedRecords = opened[0].undatedRecords;
    return opened;
  }

  async #run(
    connection: DuckDBConnection,
    build: (sql: Dialect) => string,
    fields: Fields,
  ): Promise<Row[]> {
    const [source] = await this.#open();
    const variables: (string | number)[] = [];
    const sql = build(duckDialect(readLogs(source, fields), variables));
    for (const [index, value] of variables.entries()) {
      const type = typeof value === 'number' ? 'DOUBLE' : 'VARCHAR';
      await connection.run(`SET VARIABLE v${index} = $1::${type}`, [String(value)]);
    }
    try {
      return (await withProgress(connection, connection.runAndReadAll(sql))).getRowObjectsJS();
    } catch (error) {
      // Every line was checked, so one that is not JSON has been written since.
      if (
        !/^(IO Error|Invalid Input Error: (Malformed JSON|JSON transform))/.test(messageOf(error))
      )
        throw error;
      if (source.isAllRecords) {
        source.isAllRecords = false;
        return this.#run(connection, build, fields);
      }
      const fault = `${this.name} changed while it was being read. Try again, or read a copy.`;
      throw new Failure('unreadable', `${fault} ${messageOf(error).split('\n', 1)}`);
    }
  }
}
