// The figures behind every report. Each engine adds what it does its own way: see `toTotals`.
import type { Row } from './engine.js';

/** From this many calls of one subtype, a request is taken to be calling in a loop. */
export const MANY_CALLS = 10;
export const SLOWEST_KEPT = 5;

/** Durations within 0.1% of each other share a bucket, so no engine sorts every record. */
const BUCKETS_PER_E = 1000;

export interface Sample {
  duration: number;
  time: number | null;
  traceId: string | null;
}

/** One group of requests. Each record counts by its sample weight, except in `records`. */
export interface Totals {
  /** The values of the expressions grouped by. */
  group: unknown[];
  records: number;
  requests: number;
  errors: number;
  seconds: number;
  /** Null unless every record has `code.duration`. */
  codeSeconds: number | null;
  p50: number;
  p95: number;
  p99: number;
  hasRoute: boolean;
  firstTime: number | null;
  lastTime: number | null;
  slowest: Sample[];
  /** By attribute key: its sum, its greatest value, and the requests in which it reached MANY_CALLS. */
  sums: Map<string, number>;
  maxima: Map<string, number>;
  many: Map<string, number>;
}

/** `select` names the expressions, and `names` lists those names. */
export function groupColumns(expressions: string[]): { select: string; names: string } {
  return {
    select: expressions.map((expression, index) => `${expression} AS group_${index}`).join(', '),
    names: expressions.map((_, index) => `group_${index}`).join(', '),
  };
}

/** Aggregates over `recordsSql`. */
export const FIGURES_SQL = `
  count(*) AS records,
  sum(weight) AS requests,
  sum(CASE WHEN failed THEN weight ELSE 0 END) AS errors,
  sum(weight * duration) AS seconds,
  CASE WHEN count(code_duration) = count(*) THEN sum(weight * code_duration) END AS code_seconds,
  count(http_route) AS routed,
  min(time_ms) AS first_time,
  max(time_ms) AS last_time`;

/** Weighted nearest-rank percentiles of a relation with `duration`, `weight` and the `group` columns. */
export function percentilesSql(group: string, relation: string): string {
  // The slack keeps a rounding error from passing over an exact hit.
  const percentile = (share: number): string =>
    `min(CASE WHEN share_so_far >= ${share} - 1e-12 THEN longest END)`;
  return `
    SELECT ${group}, ${percentile(0.5)} AS p50, ${percentile(0.95)} AS p95, ${percentile(0.99)} AS p99
    FROM (
      SELECT *,
        sum(requests) OVER (PARTITION BY ${group} ORDER BY longest)
          / sum(requests) OVER (PARTITION BY ${group}) AS share_so_far
      FROM (
        SELECT ${group}, max(duration) AS longest, sum(weight) AS requests
        FROM (${relation})
        GROUP BY ${group}, floor(ln(duration + 1e-9) * ${BUCKETS_PER_E})
      )
    )
    GROUP BY ${group}`;
}

/**
 * Beside FIGURES_SQL, a row of `figures` has `slowest`, a list of (duration, time, trace id), and
 * `sums`, `maxima` and `many`, each a list of keys and a list of their values.
 */
export function toTotals(figures: Row[], percentiles: Row[]): Totals[] {
  const byGroup = new Map(percentiles.map((row) => [JSON.stringify(groupOf(row)), row]));
  return figures.map((row) => {
    const { p50, p95, p99 } = byGroup.get(JSON.stringify(groupOf(row))) ?? {};
    const maxima = toMap(row.maxima);
    // ClickHouse leaves out a sum of zero, but a type that took no time was still called.
    const zeros = [...maxima.keys()].map((key) => [key, 0] as const);
    return {
      group: groupOf(row),
      records: Number(row.records),
      requests: Number(row.requests),
      errors: Number(row.errors),
      seconds: Number(row.seconds),
      codeSeconds: toNumber(row.code_seconds),
      p50: Number(p50),
      p95: Number(p95),
      p99: Number(p99),
      hasRoute: Number(row.routed) > 0,
      firstTime: toNumber(row.first_time),
      lastTime: toNumber(row.last_time),
      slowest: (row.slowest as object[]).map(toSample),
      sums: new Map([...zeros, ...toMap(row.sums)]),
      maxima,
      many: toMap(row.many),
    };
  });
}

function groupOf(row: Row): unknown[] {
  return Object.keys(row)
    .filter((column) => column.startsWith('group_'))
    .map((column) => row[column]);
}

/** Both engines hand over 64-bit integers as something other than a number. */
function toNumber(value: unknown): number | null {
  return value === null ? null : Number(value);
}

function toSample(tuple: object): Sample {
  const [duration, time, traceId] = Object.values(tuple);
  return { duration: Number(duration), time: toNumber(time), traceId: traceId || null };
}

function toMap(pair: unknown): Map<string, number> {
  const [keys, values] = Object.values(pair as object) as [string[], unknown[]];
  return new Map(
    keys.flatMap((key, index) => (values[index] === null ? [] : [[key, Number(values[index])]])),
  );
}
