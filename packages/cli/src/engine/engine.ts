// What a report needs of DuckDB or ClickHouse.
import type { TimeWindow } from '../base/time.js';

export interface Filter extends TimeWindow {
  service?: string | undefined;
  route?: string | undefined;
}

export interface Selection extends Filter {
  /** Lets `route` match the path of a record that has no route, with or without its ids. */
  byPath?: boolean;
  /** Tells a proxy's record from that of the request which it passed on. It costs a sort of the log. */
  hasDoubles?: boolean;
  /** Selects `request.stuck` lines in place of requests. Their `duration` is the time elapsed. */
  stuck?: boolean;
}

/** The few things that DuckDB and ClickHouse spell differently. Each gives a piece of SQL. */
export interface Dialect {
  /** Records, as `time_ms`, `trace_id`, `span_id`, `service`, `severity`, `attributes` and `resource`. */
  logs(selection: Selection): string;
  /** An attribute of those records. Undefined if it is known that none of them has it. */
  attribute(key: string): string | undefined;
  /** A placeholder. The value travels beside the SQL, never in it. */
  bind(value: string | number): string;
  /** NULL if the value is not a number. */
  toNumber(value: string): string;
  /** The texts in a JSON array, or none. An index counts from 1, and past the end gives NULL or ''. */
  toList(json: string): string;
  /** A number that stands for the text. */
  hash(text: string): string;
  /** Where `text` is among `texts`, which are bound: from 1, and 0 or NULL if it is not. */
  indexIn(texts: string[], text: string): string;
  /** `pattern` is a regular expression of ours, with no quote or backslash. */
  replaceAll(text: string, pattern: string, replacement: string): string;
  /** `pattern` is SQL too: a bound value, or one of ours in quotes. */
  matches(text: string, pattern: string): string;
  /** An aggregate, which returns one of the values. */
  quantile(value: string, share: number): string;
  /** A value that sorts as `seconds` does, and then as `time`, in ms. */
  rank(seconds: string, time: string): string;
  /** In a SELECT list, makes a row of each of the `texts` that is not NULL, and of each flag. */
  eachOf(texts: string[], flags: string): string;
  /** The `columns` of a relation of records, with a `field` and a `value` for each attribute and resource field. */
  fieldsOf(relation: string, columns: string): string;
}

export type Row = Record<string, unknown>;

/** Some columns of some of the records, for queries that follow a scan. */
export interface Extract {
  /** A record must meet one of these. Default: every record. */
  whereAny?: string[];
  columns: string[];
}

/**
 * One pass over the records. Its expressions use the columns of `recordsSql`. An extract may also
 * use `has_flags` and `flags`: the keys of the subtypes with many calls and of the types with errors.
 */
export interface Plan {
  selection: Selection;
  groupBy(sql: Dialect): string[];
  extracts: Extract[];
}

/** It can be read until its engine scans again. */
export interface Scan {
  /** One row a group: see `toTotals`. */
  figures: Row[];
  /** False if there were too many types to total them all. */
  hasEveryType: boolean;
  /** Queries some of the plan's extracts. Each relation also has the group's columns. Several may run at once. */
  rows(
    extract: Extract,
    build: (relation: string, sql: Dialect, relationOf: (other: Extract) => string) => string,
  ): Promise<Row[]>;
}

export interface Engine {
  /** For messages: the files, or the table. */
  readonly name: string;
  readonly isLocal: boolean;
  /** These two are known once a query has run. */
  readonly skippedLines: number;
  readonly undatedRecords: number;
  rows(build: (sql: Dialect) => string): Promise<Row[]>;
  scan(plan: Plan): Promise<Scan>;
  close(): Promise<void> | void;
}

export interface Scope {
  engine: Engine;
  filter: Filter;
  /** Reads `request.stuck` lines too, and takes a log that has nothing else. */
  withStuck?: boolean;
}
