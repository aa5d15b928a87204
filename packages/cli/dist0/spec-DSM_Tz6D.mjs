//#region src/spec.ts
const EVENT = "request.end";
const HTTP_DURATION = "http.server.request.duration";
const JOB_DURATION = "request.duration";
const CODE_DURATION = "code.duration";
const WEIGHT = "request.sample_weight";
/** Keeps every sum finite. */
const MAX_AMOUNT = 1e100;
const TOTAL_DURATION = ".total.duration";
function typesIn(keys) {
	return [...keys].filter((key) => key.endsWith(TOTAL_DURATION)).map((key) => key.slice(0, -15)).filter((type) => type !== "code");
}
function subtypesIn(keys, type) {
	const prefix = `${type}.duration.`;
	return [...keys].filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
}
/** A `_detailed` type repeats time that is counted elsewhere. */
function isDetailed(type) {
	return type.endsWith("_detailed");
}
/**
* Types whose totals have the older spelling, `db.calls` and `db.duration`. Both must be there:
* `video.duration` alone is a user's field.
*/
function oldStyleTypes(keys) {
	return keys.filter((key) => key.endsWith(".calls")).map((key) => key.slice(0, -6)).filter((type) => !type.includes(".") && keys.includes(`${type}.duration`));
}
/** Gives the totals their current names. Where a record has both spellings, the current one wins. */
function withCurrentTotals(attributes) {
	let renamed = attributes;
	for (const type of oldStyleTypes(Object.keys(attributes))) {
		const { [`${type}.calls`]: calls, [`${type}.duration`]: duration, ...rest } = renamed;
		renamed = {
			[`${type}.total.calls`]: calls,
			[`${type}.total.duration`]: duration,
			...rest
		};
	}
	return renamed;
}
/** A count or a duration: finite, not negative, and perhaps written as a string. */
function toAmount(value) {
	const number = typeof value === "string" && /^\d+(\.\d*)?(e[-+]?\d+)?$/i.test(value) ? Number(value) : value;
	return typeof number === "number" && number >= 0 && number <= 1e100 ? number : void 0;
}
function durationOf(attributes) {
	return toAmount(attributes["http.server.request.duration"]) ?? toAmount(attributes["request.duration"]);
}
//#endregion
export { MAX_AMOUNT as a, isDetailed as c, toAmount as d, typesIn as f, JOB_DURATION as i, oldStyleTypes as l, EVENT as n, WEIGHT as o, withCurrentTotals as p, HTTP_DURATION as r, durationOf as s, CODE_DURATION as t, subtypesIn as u };
