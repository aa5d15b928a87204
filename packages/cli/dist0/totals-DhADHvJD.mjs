//#region src/engine/rows.ts
/** Both engines hand over 64-bit integers as something other than a number. */
function toNumber(value) {
	return value === null || value === void 0 ? null : Number(value);
}
/** ClickHouse has an empty string where DuckDB has NULL. */
function toText(value) {
	return value ? String(value) : null;
}
/** `select` names the expressions, and `names` lists those names. */
function groupColumns(expressions) {
	return {
		select: expressions.map((expression, index) => `${expression} AS group_${index}`).join(", "),
		names: expressions.map((_, index) => `group_${index}`).join(", ")
	};
}
function groupOf(row) {
	return Object.keys(row).filter((column) => column.startsWith("group_")).map((column) => row[column]);
}
/** Sorts the items by a key, keeping their order. */
function indexBy(items, keyOf) {
	const index = /* @__PURE__ */ new Map();
	for (const item of items) {
		const key = keyOf(item);
		if (!index.get(key)?.push(item)) index.set(key, [item]);
	}
	return index;
}
//#endregion
//#region src/engine/totals.ts
/** Durations within 0.1% of each other share a bucket, so no engine sorts every record. */
const BUCKETS_PER_E = 1e3;
/** Every scan keeps this. */
const REQUESTS = { columns: [
	"duration",
	"weight",
	"time_ms",
	"host"
] };
/** Aggregates over `recordsSql`. */
const FIGURES_SQL = `
  count(*) AS records,
  sum(weight) AS requests,
  sum(weight * weight) AS squared_weights,
  sum(CASE WHEN failed THEN weight ELSE 0 END) AS errors,
  sum(CASE WHEN failed THEN 1 ELSE 0 END) AS error_records,
  sum(weight * duration) AS seconds,
  CASE WHEN count(code_duration) = count(*) THEN sum(weight * code_duration) END AS code_seconds,
  sum(weight * loop_waited) AS waited_seconds,
  count(http_route) AS routed,
  min(host) != max(host) AS several_hosts,
  min(time_ms) AS first_time,
  max(time_ms) AS last_time`;
async function total(engine, plan) {
	const scanned = await scanFor(engine, plan);
	return {
		...scanned,
		totals: await totalsOf(scanned)
	};
}
async function scanFor(engine, plan) {
	let group = "";
	const groupBy = (sql) => {
		const expressions = plan.groupBy(sql);
		group = groupColumns(expressions).names;
		return expressions;
	};
	return {
		scan: await engine.scan({
			...plan,
			groupBy,
			extracts: [REQUESTS, ...plan.extracts]
		}),
		group
	};
}
async function totalsOf({ scan, group }) {
	const rows = await scan.rows(REQUESTS, (requests) => percentilesSql(group, requests));
	const percentiles = new Map(rows.map((row) => [JSON.stringify(groupOf(row)), row]));
	return scan.figures.map((row) => ({
		...toTotals({
			...row,
			...percentiles.get(JSON.stringify(groupOf(row)))
		}),
		hasEveryType: scan.hasEveryType
	}));
}
/** Weighted nearest-rank percentiles. The slack keeps a rounding error from passing over an exact hit. */
function percentilesSql(group, requests) {
	const percentile = (share) => `min(CASE WHEN share_so_far >= ${share} - 1e-12 THEN longest END)`;
	return `
    SELECT ${group}, ${percentile(.5)} AS p50, ${percentile(.95)} AS p95, ${percentile(.99)} AS p99,
      min(CASE WHEN share_so_far > 0.95 + 1e-12 AND share_so_far - share >= 0.5 - 1e-12 THEN shortest END) AS slow_from
    FROM (
      SELECT *,
        requests / sum(requests) OVER (PARTITION BY ${group}) AS share,
        sum(requests) OVER (PARTITION BY ${group} ORDER BY longest)
          / sum(requests) OVER (PARTITION BY ${group}) AS share_so_far
      FROM (
        SELECT ${group}, min(duration) AS shortest, max(duration) AS longest, sum(weight) AS requests
        FROM (${requests})
        GROUP BY ${group}, floor(ln(duration + 1e-9) * ${BUCKETS_PER_E})
      )
    )
    GROUP BY ${group}`;
}
/**
* Beside FIGURES_SQL, an engine's row has `slowest`, a list of (duration, time, trace id), and
* `sums`, `maxima` and `many`, each a list of keys and a list of their values.
*/
function toTotals(row) {
	const maxima = toMap(row.maxima);
	const zeros = [...maxima.keys()].map((key) => [key, 0]);
	return {
		group: groupOf(row),
		records: Number(row.records),
		requests: Number(row.requests),
		squaredWeights: Number(row.squared_weights),
		errors: Number(row.errors),
		errorRecords: Number(row.error_records),
		seconds: Number(row.seconds),
		codeSeconds: toNumber(row.code_seconds),
		loopWaited: Number(row.waited_seconds),
		p50: Number(row.p50),
		p95: Number(row.p95),
		p99: Number(row.p99),
		slowFrom: toNumber(row.slow_from),
		hasRoute: Number(row.routed) > 0,
		hasSeveralHosts: Boolean(row.several_hosts),
		firstTime: toNumber(row.first_time),
		lastTime: toNumber(row.last_time),
		slowest: row.slowest.map(toSample),
		sums: new Map([...zeros, ...toMap(row.sums)]),
		maxima,
		many: toMap(row.many)
	};
}
function toSample(tuple) {
	const [duration, time, traceId] = Object.values(tuple);
	return {
		duration: Number(duration),
		time: toNumber(time),
		traceId: toText(traceId)
	};
}
function toMap(pair) {
	const [keys, values] = Object.values(pair);
	return new Map(keys.flatMap((key, index) => values[index] === null ? [] : [[key, Number(values[index])]]));
}
//#endregion
export { totalsOf as a, indexBy as c, total as i, toNumber as l, REQUESTS as n, groupColumns as o, scanFor as r, groupOf as s, FIGURES_SQL as t, toText as u };
