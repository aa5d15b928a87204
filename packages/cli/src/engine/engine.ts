import type { TimeWindow } from '../time.js';
import type { Totals } from './totals.js';

export interface Filter extends TimeWindow {
  service?: string | undefined;
  route?: string | undefined;
}

export interface Selection extends Filter {
  /** Lets the path stand in for a missing route. */
  byPath?: boolean;
}

/** The few things that DuckDB and ClickHouse spell differently. Each gives a piece of SQL. */
export interface Dialect {
  /** Log rows with `time_ms`, `trace_id`, `service`, `severity` and `attributes`. */
  logs(window: TimeWindow): string;
  /** True for the log rows that are records and meet `condition`. It may use their `duration`. */
  isRecordAnd(condition: string): string;
  /** NULL if the value is not a number. */
  toNumber(value: string): string;
  /** A placeholder. The value travels beside the SQL, never in it. */
  bind(value: string | number): string;
}

/** SQL expressions over the columns of `recordsSql`. */
export type GroupBy = (sql: Dialect) => string[];

export type Row = Record<string, unknown>;

export interface Engine {
  /** For messages: the files, or the table. */
  readonly name: string;
  readonly isLocal: boolean;
  /** These two are known once a query has run. */
  readonly skippedLines: number;
  readonly undatedRecords: number;
  rows(build: (sql: Dialect) => string): Promise<Row[]>;
  totals(selection: Selection, groupBy: GroupBy): Promise<Totals[]>;
  close(): Promise<void> | void;
}
