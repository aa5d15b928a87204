import { a as MAX_AMOUNT, i as JOB_DURATION, o as WEIGHT, r as HTTP_DURATION, t as CODE_DURATION } from "./spec-DSM_Tz6D.mjs";
//#region src/engine/paths.ts
/** Segments that are ids. Words with a digit or two, such as `v1`, `oauth2` and `i18n`, are not. */
const IDS = [
	"[0-9]+(?:[-.,_][^/]*)?",
	"[A-Za-z]+[-_][0-9]+",
	"[0-9a-fA-F-]{8,}",
	"[^/]*(?:[0-9]{4}|[0-9][^/0-9]+[0-9]+[^/0-9]+[0-9]|[0-9][A-Za-z0-9]{9}|[A-Za-z0-9]{15}[0-9])[^/]*",
	"[a-z]+_[A-Za-z0-9]*(?:[A-Z][a-z]*[0-9]|[0-9][a-z]*[A-Z])[A-Za-z0-9]*",
	"[^/]+(?:@|%40)[^/]+[.][A-Za-z]+"
];
function withoutIdsSql(sql, path) {
	const apart = `replace(${path}, '/', '//') || '/'`;
	return `replace(left(${sql.replaceAll(apart, `/(?:${IDS.join("|")})/`, "/:id/")}, -1), '//', '/')`;
}
//#endregion
//#region src/engine/records.ts
/** Column names, and the attributes that fill them, the current spelling first. */
const TEXT_FIELDS = {
	http_method: ["http.request.method", "http.method"],
	http_route: ["http.route"],
	job_name: ["request.name"],
	operation: ["request.operation"],
	path: ["url.path"],
	outcome: ["request.outcome"],
	request_id: ["request.id"],
	exception_type: ["exception.type"],
	exception_message: ["exception.message"],
	repeated_type: ["request.repeated.type"],
	repeated_summary: ["request.repeated.summary"],
	repeated_fingerprint: ["request.repeated.fingerprint"],
	repeated_statement: ["request.repeated.statement"],
	repeated_site: ["request.repeated.site"],
	slowest_type: ["request.slowest.type"],
	slowest_summary: ["request.slowest.summary"],
	slowest_fingerprint: ["request.slowest.fingerprint"],
	slowest_statement: ["request.slowest.statement"],
	loop_blocker: ["request.loop.blocker"]
};
const NUMBER_FIELDS = {
	duration: [HTTP_DURATION, JOB_DURATION],
	code_duration: [CODE_DURATION],
	given_weight: [WEIGHT],
	status: ["http.response.status_code", "http.status_code"],
	connect_duration: ["connect.total.duration"],
	repeated_calls: ["request.repeated.calls"],
	repeated_duration: ["request.repeated.duration"],
	slowest_duration: ["request.slowest.duration"],
	loop_held: ["request.loop.held"],
	loop_waited: ["request.loop.waited"],
	loop_idle: ["request.loop.idle"]
};
/** NULL in place of a negative, an infinity or NaN, any of which would spoil a whole sum. */
function amountSql(number) {
	return `CASE WHEN ${number} BETWEEN 0 AND ${MAX_AMOUNT} THEN ${number} END`;
}
/**
* One row for each selected record. Its `label` is its route, or its name if it is a job. Only a
* record with neither has a `path_pattern`.
*/
function recordsSql(sql, selection) {
	const { since, until, service, route, byPath } = selection;
	const isNamed = (name) => byPath ? `(coalesce(label, path) = ${name} OR path_pattern = ${name})` : `label = ${name}`;
	const conditions = [
		"duration IS NOT NULL",
		since !== void 0 && `time_ms >= ${sql.bind(since)}`,
		until !== void 0 && `time_ms < ${sql.bind(until)}`,
		service !== void 0 && `service = ${sql.bind(service)}`,
		route !== void 0 && isNamed(sql.bind(route))
	].filter(Boolean);
	return `
    SELECT * FROM (
      SELECT *,
        coalesce(http_route, job_name) AS label,
        CASE WHEN coalesce(http_route, job_name) IS NULL THEN ${withoutIdsSql(sql, "path")} END AS path_pattern,
        nullif(resource['host.name'], '') AS host,
        CASE WHEN given_weight > 0 THEN given_weight ELSE 1 END AS weight,
        CASE WHEN outcome IN ('success', 'aborted') THEN false
             ELSE coalesce(outcome = 'error' OR status >= 500 OR severity >= 17, false)
        END AS failed
      FROM (
        SELECT *,
          ${columns(sql, TEXT_FIELDS, "VARCHAR", (value) => `nullif(${value}, '')`)},
          ${columns(sql, NUMBER_FIELDS, "DOUBLE", (value) => amountSql(sql.toNumber(value)))}
        FROM (${sql.logs(selection)})
      )
    )
    WHERE ${conditions.join(" AND ")}`;
}
/** The columns of `recordsSql` that are the same in every row, as the log lacks their keys. */
function constantColumns(sql) {
	const lacking = (fields, type) => Object.entries(fields).filter(([, keys]) => keys.every((key) => sql.attribute(key) === void 0)).map(([name]) => [name, `NULL::${type}`]);
	const constants = new Map([...lacking(TEXT_FIELDS, "VARCHAR"), ...lacking(NUMBER_FIELDS, "DOUBLE")]);
	return constants.has("given_weight") ? constants.set("weight", "1::DOUBLE") : constants;
}
function columns(sql, fields, type, convert) {
	return Object.entries(fields).map(([name, keys]) => {
		const values = keys.flatMap((key) => sql.attribute(key) ?? []).map(convert);
		return `${values.length > 0 ? `coalesce(${values})` : `NULL::${type}`} AS ${name}`;
	}).join(", ");
}
//#endregion
export { recordsSql as i, TEXT_FIELDS as n, constantColumns as r, NUMBER_FIELDS as t };
