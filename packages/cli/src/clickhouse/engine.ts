import { type ClickHouseClient, ClickHouseLogLevel, createClient } from '@clickhouse/client';
import { Failure, messageOf } from '../base/failure.js';
import type { Dialect, Engine, Extract, Plan, Row, Scan } from '../engine/engine.js';
import { recordsSql } from '../engine/records.js';
import { groupColumns } from '../engine/rows.js';
import { FIGURES_SQL, SLOWEST_KEPT } from '../engine/totals.js';
import { showProgress } from '../terminal/progress.js';
import {
  clickHouseDialect,
  MEASURES_SQL,
  type Parameters,
  type Table,
  withMeasures,
} from './dialect.js';

const TIMEOUT_MS = 600_000;

export class ClickHouseEngine implements Engine {
  readonly name: string;
  readonly isLocal = false;
  readonly skippedLines = 0;
  readonly undatedRecords = 0;
  readonly #client: ClickHouseClient;
  readonly #names: Parameters;
  #table: Table | undefined;

  constructor(address: string, table: string) {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (!url || !/^https?:$/.test(url.protocol)) {
      throw new Failure(
        'usage',
        '--clickhouse takes the HTTP address, like http://localhost:8123.',
      );
    }
    if (url.password || url.searchParams.has('password')) {
      const reason = 'where other users and the shell history can see it';
      throw new Failure(
        'usage',
        `Put the password in CLICKHOUSE_PASSWORD, not in the URL, ${reason}.`,
      );
    }
    const username = decodeURIComponent(url.username) || process.env.CLICKHOUSE_USER || 'default';
    url.username = '';

    const [first = '', ...rest] = table.split('.');
    this.#names = rest.length > 0 ? { database: first, table: rest.join('.') } : { table };
    this.name = `${table} at ${url.origin}`;
    try {
      this.#client = createClient({
        url,
        username,
        password: process.env.CLICKHOUSE_PASSWORD ?? '',
        application: 'request-end',
        request_timeout: TIMEOUT_MS,
        log: { level: ClickHouseLogLevel.OFF },
      });
    } catch (error) {
      throw new Failure('usage', `--clickhouse: ${messageOf(error)}`);
    }
  }

  async rows(build: (sql: Dialect) => string): Promise<Row[]> {
    this.#table ??= await this.#describe();
    const parameters = { ...this.#names };
    return this.#query(build(clickHouseDialect(this.#table, parameters)), parameters);
  }

  async scan({ selection, groupBy }: Plan): Promise<Scan> {
    const records = (sql: Dialect): string => withMeasures(recordsSql(sql, selection));
    const figures = await this.rows((sql) => {
      const group = groupColumns(groupBy(sql));
      const sample = '(-assumeNotNull(duration), time_ms, trace_id)';
      return `
        SELECT ${group.select}, ${FIGURES_SQL}, ${MEASURES_SQL},
          arrayMap(s -> (-s.1, s.2, s.3), groupArraySorted(${SLOWEST_KEPT})(${sample})) AS slowest
        FROM (${records(sql)})
        GROUP BY ${group.names}`;
    });
    return {
      figures,
      hasEveryType: true,
      // The server keeps nothing for us, so each extract is read from the table.
      rows: (extract, build) =>
        this.rows((sql) => {
          const group = groupColumns(groupBy(sql));
          const relationOf = ({ whereAny = ['true'], columns }: Extract): string =>
            `SELECT ${group.select}, ${columns} FROM (${records(sql)}) WHERE (${whereAny.join(') OR (')})`;
          return build(relationOf(extract), sql, relationOf);
        }),
    };
  }

  close(): Promise<void> {
    return this.#client.close();
  }

  async #describe(): Promise<Table> {
    const sql = `${'database' in this.#names ? '{database:Identifier}.' : ''}{table:Identifier}`;
    const columns = await this.#query(`DESCRIBE TABLE ${sql}`, this.#names);
    const type = columns.find(({ name }) => name === 'LogAttributes')?.type;
    if (!String(type).startsWith('Map(')) {
      const fault = type
        ? `its LogAttributes is ${type}, not a Map`
        : 'it has no LogAttributes column';
      throw new Failure('unreadable', `Cannot read ${this.name}: ${fault}.`);
    }
    const usable = columns.filter(
      (column) => column.name !== 'ResourceAttributes' || String(column.type).startsWith('Map('),
    );
    return { sql, columns: new Set(usable.map(({ name }) => String(name))) };
  }

  async #query(query: string, parameters: Parameters): Promise<Row[]> {
    const timer = setInterval(() => {
      showProgress(`Waiting for ClickHouse: ${Math.floor(performance.now() / 1000)} s`);
    }, 250);
    try {
      const result = await this.#client.query({
        query,
        query_params: parameters,
        format: 'JSONEachRow',
      });
      return await result.json<Row>();
    } catch (error) {
      throw new Failure('unreadable', `Cannot read ${this.name}: ${messageOf(error).trim()}`);
    } finally {
      clearInterval(timer);
    }
  }
}
