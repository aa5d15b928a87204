import { n as showProgress } from "./progress-CSuDgpJv.mjs";
import { n as Failure, r as messageOf } from "./failure-DO-vebmA.mjs";
import { n as EVENT } from "./spec-DSM_Tz6D.mjs";
import { i as recordsSql } from "./records-nYOof5mH.mjs";
import { o as groupColumns, t as FIGURES_SQL } from "./totals-DhADHvJD.mjs";
import { ClickHouseLogLevel, createClient } from "@clickhouse/client";
//#region src/clickhouse/dialect.ts
function clickHouseDialect(table, parameters) {
	const bind = (value) => {
		const name = `p${Object.keys(parameters).length}`;
		parameters[name] = value;
		return `{${name}:${typeof value === "number" ? "Int64" : "String"}}`;
	};
	const instant = (time) => `fromUnixTimestamp64Milli(${bind(time)})`;
	const optional = (column, otherwise) => table.columns.has(column) ? column : otherwise;
	const hasEventName = table.columns.has("EventName");
	const indexedTime = table.columns.has("TimestampTime") ? "TimestampTime" : "Timestamp";
	return {
		bind,
		toNumber: (value) => `toFloat64OrNull(${value})`,
		attribute: (key) => `attributes['${key}']`,
		indexIn: (texts, text) => `indexOf(JSONExtract(${bind(JSON.stringify(texts))}, 'Array(String)'), ${text})`,
		replaceAll: (text, pattern, replacement) => `replaceRegexpAll(${text}, '${pattern}', '${replacement}')`,
		matches: (text, pattern) => `match(${text}, '${pattern}')`,
		quantile: (value, share) => `quantileExact(${share})(${value})`,
		rank: (seconds, time) => `[${seconds}, ${time} * 1e0]`,
		eachOf: (texts, flags) => `arrayJoin(arrayConcat(arrayFilter(item -> item IS NOT NULL, [${texts}]), ${flags}))`,
		fieldsOf: (relation, columns) => `
      SELECT ${columns}, field, value FROM (${relation})
      ARRAY JOIN arrayConcat(${["attributes", "resource"].map(keysOf)}) AS field,
        arrayConcat(mapValues(attributes), mapValues(resource)) AS value`,
		logs: ({ since, until }) => `
      SELECT toUnixTimestamp64Milli(Timestamp) AS time_ms, TraceId AS trace_id,
        nullif(toString(ServiceName), '') AS service, SeverityNumber AS severity,
        ${optional("SpanId", "''")} AS span_id, LogAttributes AS attributes,
        ${optional("ResourceAttributes", "CAST(map(), 'Map(String, String)')")} AS resource
      FROM ${table.sql}
      WHERE (startsWith(Body, '${EVENT}') ${hasEventName ? `OR EventName = '${EVENT}'` : ""})
        ${since === void 0 ? "" : `AND ${indexedTime} > ${instant(since - 1e3)}`}
        ${until === void 0 ? "" : `AND ${indexedTime} < ${instant(until)}`}`
	};
}
function keysOf(map) {
	return `CAST(mapKeys(${map}), 'Array(String)')`;
}
/** The type of a key in the older spelling (`db.calls` with `db.duration`), else ''. */
const OLD_TYPE = `extract(k, '^([^.]+)[.](?:calls|duration)$')`;
const CURRENT_KEY = `replaceOne(k, '.', '.total.')`;
const IS_OLD_TOTAL = `${OLD_TYPE} != '' AND NOT mapContains(attributes, ${CURRENT_KEY})
  AND mapContains(attributes, ${OLD_TYPE} || '.calls') AND mapContains(attributes, ${OLD_TYPE} || '.duration')`;
/** Adds a record's counts and durations to `relation`, as the arrays `m_keys` and `m_values`, and its flags. */
function withMeasures(relation) {
	return `
    SELECT *,
      arrayMap(k -> if(${IS_OLD_TOTAL}, ${CURRENT_KEY}, k), ${keysOf("measures")}) AS m_keys,
      arrayMap(v -> assumeNotNull(toFloat64OrNull(v)), mapValues(measures)) AS m_values,
      arrayFilter((k, v) -> (v >= 10 AND position(k, '.calls.') > 0)
        OR (v > 0 AND endsWith(k, '.total.errors')), m_keys, m_values) AS flags,
      notEmpty(flags) AS has_flags
    FROM (
      SELECT *,
        mapFilter((k, v) -> match(k, '[.](calls|duration|total[.]errors)')
          AND coalesce(isFinite(toFloat64OrNull(v)), 0), attributes) AS measures
      FROM (${relation})
    )`;
}
const MEASURES_SQL = `
  sumMap(m_keys, arrayMap(v -> v * assumeNotNull(weight), m_values)) AS sums,
  maxMap(m_keys, m_values) AS maxima,
  sumMap(m_keys, arrayMap(v -> (v >= 10) * assumeNotNull(weight), m_values)) AS many`;
//#endregion
//#region src/clickhouse/engine.ts
const TIMEOUT_MS = 6e5;
var ClickHouseEngine = class {
	name;
	isLocal = false;
	skippedLines = 0;
	undatedRecords = 0;
	#client;
	#names;
	#table;
	constructor(address, table) {
		const url = URL.canParse(address) ? new URL(address) : void 0;
		if (!url || !/^https?:$/.test(url.protocol)) throw new Failure("usage", "--clickhouse takes the HTTP address, like http://localhost:8123.");
		if (url.password || url.searchParams.has("password")) throw new Failure("usage", `Put the password in CLICKHOUSE_PASSWORD, not in the URL, where other users and the shell history can see it.`);
		const username = decodeURIComponent(url.username) || process.env.CLICKHOUSE_USER || "default";
		url.username = "";
		const [first = "", ...rest] = table.split(".");
		this.#names = rest.length > 0 ? {
			database: first,
			table: rest.join(".")
		} : { table };
		this.name = `${table} at ${url.origin}`;
		try {
			this.#client = createClient({
				url,
				username,
				password: process.env.CLICKHOUSE_PASSWORD ?? "",
				application: "request-end",
				request_timeout: TIMEOUT_MS,
				log: { level: ClickHouseLogLevel.OFF }
			});
		} catch (error) {
			throw new Failure("usage", `--clickhouse: ${messageOf(error)}`);
		}
	}
	async rows(build) {
		this.#table ??= await this.#describe();
		const parameters = { ...this.#names };
		return this.#query(build(clickHouseDialect(this.#table, parameters)), parameters);
	}
	async scan({ selection, groupBy }) {
		const records = (sql) => withMeasures(recordsSql(sql, selection));
		return {
			figures: await this.rows((sql) => {
				const group = groupColumns(groupBy(sql));
				return `
        SELECT ${group.select}, ${FIGURES_SQL}, ${MEASURES_SQL},
          arrayMap(s -> (-s.1, s.2, s.3), groupArraySorted(5)((-assumeNotNull(duration), time_ms, trace_id))) AS slowest
        FROM (${records(sql)})
        GROUP BY ${group.names}`;
			}),
			hasEveryType: true,
			rows: ({ whereAny = ["true"], columns }, build) => this.rows((sql) => {
				return build(`SELECT ${groupColumns(groupBy(sql)).select}, ${columns} FROM (${records(sql)}) WHERE (${whereAny.join(") OR (")})`, sql);
			})
		};
	}
	close() {
		return this.#client.close();
	}
	async #describe() {
		const sql = `${"database" in this.#names ? "{database:Identifier}." : ""}{table:Identifier}`;
		const columns = await this.#query(`DESCRIBE TABLE ${sql}`, this.#names);
		const type = columns.find(({ name }) => name === "LogAttributes")?.type;
		if (!String(type).startsWith("Map(")) {
			const fault = type ? `its LogAttributes is ${type}, not a Map` : "it has no LogAttributes column";
			throw new Failure("unreadable", `Cannot read ${this.name}: ${fault}.`);
		}
		const usable = columns.filter((column) => column.name !== "ResourceAttributes" || String(column.type).startsWith("Map("));
		return {
			sql,
			columns: new Set(usable.map(({ name }) => String(name)))
		};
	}
	async #query(query, parameters) {
		const timer = setInterval(() => {
			showProgress(`Waiting for ClickHouse: ${Math.floor(performance.now() / 1e3)} s`);
		}, 250);
		try {
			return await (await this.#client.query({
				query,
				query_params: parameters,
				format: "JSONEachRow"
			})).json();
		} catch (error) {
			throw new Failure("unreadable", `Cannot read ${this.name}: ${messageOf(error).trim()}`);
		} finally {
			clearInterval(timer);
		}
	}
};
//#endregion
export { ClickHouseEngine };
