// The figures behind every report: the one way in which groups of records are added up.
import type { Dialect, Engine, Extract, Plan, Row, Scan } from './engine.js';
import { groupColumns, groupOf, toNumber, toText } from './rows.js';

export const SLOWEST_KEPT = 5;

/** Durations within 0.1% of each other share a bucket, so no engine sorts every record. */
export const BUCKET_SQL = 'floor(ln(duration + 1e-9) * 1000)';

export interface Sample {
  duration: number;
  time: number | null;
  traceId: string | null;
}

/** One group of requests. Each record counts by its sample weight, except in `records` and `errorRecords`. */
export interface Totals {
  /** The values of the expressions grouped by. */
  group: unknown[];
  records: number;
  requests: number;
  /** The sum of the weights' squares, which tells how much a sample is worth. */
  squaredWeights: number;
  errors: number;
  errorRecords: number;
  seconds: number;
  /** The sums of the durations' logarithms and of their squares, which tell how the durations scatter. */
  logSeconds: number;
  squaredLogSeconds: number;
  /** Null unless every record has `code.duration`. */
  codeSeconds: number | null;
  /** Seconds of `request.loop.waited`. */
  loopWaited: number;
  p50: number;
  p95: number;
  p99: number;
  /** The bucket at which the slowest 5% begin. Null if no request stands out from most others. */
  slowBucket: number | null;
  hasRoute: boolean;
  hasSeveralHosts: boolean;
  hasEveryType: boolean;
  firstTime: number | null;
  lastTime: number | null;
  slowest: Sample[];
  /** By attribute key: its sum, its greatest value, and the requests in which it reached MANY_CALLS. */
  sums: Map<string, number>;
  maxima: Map<string, number>;
  many: Map<string, number>;
}

/** Every scan keeps this. */
export const REQUESTS: Extract = {
  columns: ['duration', 'weight', 'time_ms', 'host', 'trace_hash', 'failed'],
};

/** Aggregates over `recordsSql`. */
export const FIGURES_SQL = `
  count(*) AS records,
  sum(weight) AS requests,
  sum(weight * weight) AS squared_weights,
  sum(CASE WHEN failed THEN weight ELSE 0 END) AS errors,
  sum(CASE WHEN failed THEN 1 ELSE 0 END) AS error_records,
  sum(weight * duration) AS seconds,
  sum(weight * ln(duration + 1e-6)) AS log_seconds,
  sum(weight * ln(duration + 1e-6) * ln(duration + 1e-6)) AS squared_log_seconds,
  CASE WHEN count(code_duration) = count(*) THEN sum(weight * code_duration) END AS code_seconds,
  sum(weight * loop_waited) AS waited_seconds,
  count(own_route) AS routed,
  min(host) != max(host) AS several_hosts,
  min(time_ms) AS first_time,
  max(time_ms) AS last_time`;

export interface Totalled {
  scan: Scan;
  /** The names of the group's columns, for a query on the scan. */
  group: string;
  totals: Totals[];
}

export async function total(engine: Engine, plan: Plan): Promise<Totalled> {
  let group = '';
  const groupBy = (sql: Dialect): string[] => {
    const expressions = plan.groupBy(sql);
    group = groupColumns(expressions).names;
    return expressions;
  };
  const scan = await engine.scan({ ...plan, groupBy, extracts: [REQUESTS, ...plan.extracts] });
  const rows = await scan.rows(REQUESTS, (requests) => percentilesSql(group, requests));
  const percentiles = new Map(rows.map((row) => [JSON.stringify(groupOf(row)), row]));
  const totals = scan.figures.map((row) => ({
    ...toTotals({ ...row, ...percentiles.get(JSON.stringify(groupOf(row))) }),
    hasEveryType: scan.hasEveryType,
  }));
  return { scan, group, totals };
}

/** Weighted nearest-rank percentiles. The slack keeps a rounding error from passing over an exact hit. */
function percentilesSql(group: string, requests: string): string {
  const percentile = (share: number): string =>
    `min(CASE WHEN share_so_far >= ${share} - 1e-12 THEN longest END)`;
  return `
    SELECT ${group}, ${percentile(0.5)} AS p50, ${percentile(0.95)} AS p95, ${percentile(0.99)} AS p99,
      min(CASE WHEN share_so_far > 0.95 + 1e-12 AND share_so_far - share >= 0.5 - 1e-12 THEN bucket END) AS slow_bucket
    FROM (
      SELECT *,
        requests / sum(requests) OVER (PARTITION BY ${group}) AS share,
        sum(requests) OVER (PARTITION BY ${group} ORDER BY longest)
          / sum(requests) OVER (PARTITION BY ${group}) AS share_so_far
      FROM (
        SELECT ${group}, ${BUCKET_SQL} AS bucket, max(duration) AS longest, sum(weight) AS requests
        FROM (${requests})
        GROUP BY ${group}, bucket
      )
    )
    GROUP BY ${group}`;
}

/**
 * Beside FIGURES_SQL, an engine's row has `slowest`, a list of (duration, time, trace id), and
 * `sums`, `maxima` and `many`, each a list of keys and a list of their values.
 */
function toTotals(row: Row): Omit<Totals, 'hasEveryType'> {
  const maxima = toMap(row.maxima);
  // ClickHouse leaves out a sum of zero, but a type that took no time was still called.
  const zeros = [...maxima.keys()].map((key) => [key, 0] as const);
  return {
    group: groupOf(row),
    records: Number(row.records),
    requests: Number(row.requests),
    squaredWeights: Number(row.squared_weights),
    errors: Number(row.errors),
    errorRecords: Number(row.error_records),
    seconds: Number(row.seconds),
    logSeconds: Number(row.log_seconds),
    squaredLogSeconds: Number(row.squared_log_seconds),
    codeSeconds: toNumber(row.code_seconds),
    loopWaited: Number(row.waited_seconds),
    p50: Number(row.p50),
    p95: Number(row.p95),
    p99: Number(row.p99),
    slowBucket: toNumber(row.slow_bucket),
    hasRoute: Number(row.routed) > 0,
    hasSeveralHosts: Boolean(row.several_hosts),
    firstTime: toNumber(row.first_time),
    lastTime: toNumber(row.last_time),
    slowest: (row.slowest as object[]).map(toSample),
    sums: new Map([...zeros, ...toMap(row.sums)]),
    maxima,
    many: toMap(row.many),
  };
}

function toSample(tuple: object): Sample {
  const [duration, time, traceId] = Object.values(tuple);
  return { duration: Number(duration), time: toNumber(time), traceId: toText(traceId) };
}

function toMap(pair: unknown): Map<string, number> {
  const [keys, values] = Object.values(pair as object) as [string[], unknown[]];
  return new Map(
    keys.flatMap((key, index) => (values[index] === null ? [] : [[key, Number(values[index])]])),
  );
}
