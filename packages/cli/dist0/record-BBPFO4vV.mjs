import { n as Failure } from "./failure-DO-vebmA.mjs";
import { s as durationOf } from "./spec-DSM_Tz6D.mjs";
//#region src/input/json.ts
/** Returns undefined if the text is not JSON. */
function parseJson(text) {
	try {
		return JSON.parse(/[:[,]\s*-?\d{16}/.test(text) ? quoteLongIntegers(text) : text);
	} catch {
		return;
	}
}
/** A 64-bit id from Java or PHP would lose its last digits as a JavaScript number. */
function quoteLongIntegers(json) {
	return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[-+.\deE]*/g, (token) => /^-?\d{16,}$/.test(token) ? `"${token}"` : token);
}
/** Node accepts a string that was cut in mid-emoji, but DuckDB refuses it. */
function withoutHalfCharacters(json) {
	if (!/\\ud/i.test(json)) return json;
	return json.replace(/\\(?:ud[89ab]..\\ud[c-f]..|(ud[89a-f]..)|.)/gi, (found, half) => half ? "�" : found);
}
//#endregion
//#region src/time.ts
const DAY = 864e5;
const UNITS = {
	s: 1e3,
	m: 6e4,
	h: 36e5,
	d: DAY,
	w: 7 * DAY
};
const DATE_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/i;
const now = Date.now();
/** ISO 8601 and its close kin; UTC if no zone is given. `Date.parse` alone would guess at the rest. */
function parseDateTime(text) {
	const match = DATE_TIME.exec(text);
	if (!match) return void 0;
	const [, date = "", minutes = "00:00", seconds = ":00", fraction = "", zone = "Z"] = match;
	if (date.slice(8) > "28" && new Date(date).getUTCDate() !== Number(date.slice(8))) return;
	const offset = /\d/.test(zone) ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}` : "Z";
	const time = Date.parse(`${date}T${minutes}${seconds}.${`${fraction}000`.slice(0, 3)}${offset}`);
	return Number.isNaN(time) ? void 0 : time;
}
/** A record's time: a date, or a count of seconds, milli-, micro- or nanoseconds since 1970. */
function parseTimestamp(value) {
	if (typeof value !== "string" && typeof value !== "number") return void 0;
	const epoch = /^(\d{10})(\d{3}|\d{6}|\d{9})?(?:\.(\d+))?$/.exec(String(value));
	if (!epoch) return parseDateTime(String(value));
	return Number(`${epoch[1]}${epoch[2] ?? epoch[3] ?? ""}000`.slice(0, 13));
}
function toIso(time) {
	return typeof time === "number" ? new Date(time).toISOString() : null;
}
function parseTimeOption(text) {
	const today = now - now % DAY;
	if (text === "now") return now;
	if (text === "today") return today;
	if (text === "yesterday") return today - DAY;
	const [, amount, unit = ""] = /^(\d{1,4}(?:\.\d+)?)([smhdw])$/.exec(text) ?? [];
	const length = UNITS[unit];
	const time = length ? now - Math.round(Number(amount) * length) : parseDateTime(text);
	if (time !== void 0) return time;
	const [, hour, rest] = /^(\d\d?)(:\d\d(?::\d\d)?)$/.exec(text) ?? [];
	if (hour) {
		const dated = `${toIso(today)?.slice(0, 10)}T${hour.padStart(2, "0")}${rest}`;
		throw new Failure("usage", `"${text}" needs a date. For today in UTC, write ${dated}; for another zone, add it, as in ${dated}+01:00.`);
	}
	throw new Failure("usage", `"${text}" is not a time. Write it like 2026-03-02, 2026-03-02T09:15+01:00, 30m, 2h, 7d, today or yesterday.`);
}
function parseWindowOption(text) {
	const ends = text.split("..");
	if (ends.length !== 2) throw new Failure("usage", `"${text}" is not a window. Write FROM..TO, like yesterday..today or 2h..`);
	const [since, until] = ends.map((end) => end ? parseTimeOption(end) : void 0);
	return {
		since,
		until
	};
}
/** The time that all the windows share. It is a usage error if there is none. */
function intersect(...windows) {
	const since = Math.max(...windows.map((window) => window.since ?? -Infinity));
	const until = Math.min(...windows.map((window) => window.until ?? Infinity));
	if (since >= until) {
		const [start, end] = [since, until].map(toIso);
		throw new Failure("usage", `The time window is empty: it starts ${start} and ends ${end}.`);
	}
	return {
		since: Number.isFinite(since) ? since : void 0,
		until: Number.isFinite(until) ? until : void 0
	};
}
//#endregion
//#region src/input/record.ts
function isObject(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
/** Returns the record if the object has the form that the spec gives. */
function wholeRecord(object) {
	const { type, timestamp, traceId, spanId, severityNumber, attributes, resource } = object;
	if (type !== "request.end" || !isObject(attributes) || !hasDurationKey(attributes)) return void 0;
	return {
		time: parseTimestamp(timestamp),
		traceId,
		spanId,
		severityNumber,
		attributes,
		resource: isObject(resource) ? resourceFields(resource) : {}
	};
}
/**
* Returns the record if the object names the event, whatever became of its keys: `attributes` may be
* renamed, spread, nested at each dot, joined to its keys with a dot, or a string of JSON. The
* attributes are the keys beside the duration, and the resource is the keys beside `service.name`.
*/
function rearrangedRecord(object) {
	const isTyped = Object.keys(object).some((key) => object[key] === "request.end" && TYPE_KEY.test(key));
	if (!isTyped && !hasOurMessage(object)) return void 0;
	const fields = flatten(object);
	const keys = Object.keys(fields);
	const prefix = prefixOf(keys, "http.server.request.duration") ?? prefixOf(keys, "request.duration");
	if (prefix === void 0 && !isTyped) return void 0;
	const outer = keys.filter((key) => !prefix || !key.startsWith(prefix));
	const resourcePrefix = prefixOf(outer, "service.name");
	const find = (name) => fields[outer.find((key) => name.test(key)) ?? ""];
	return {
		time: parseTimestamp(object.timestamp),
		traceId: object.traceId ?? find(/(^|\.)trace[._ ]?id$/i),
		spanId: object.spanId ?? find(/(^|\.)span[._ ]?id$/i),
		severityNumber: find(/(^|\.)severity_?number$/i),
		attributes: prefix ? under(prefix, fields) : Object.fromEntries(Object.entries(fields).filter(([key]) => !ENVELOPE.test(key))),
		resource: isObject(object.resource) ? resourceFields(object.resource) : resourcePrefix ? under(resourcePrefix, fields) : { "service.name": fields["service.name"] ?? find(/^service_?name$/i) }
	};
}
/** A number that is the same for one request in any wrapping, and differs between requests. */
function fingerprint(spanId, time, duration) {
	const id = spanId ? String(spanId) : String(time);
	let high = duration * 1e6 | 0;
	let low = high ^ 2166136261;
	for (let index = 0; index < id.length; index++) {
		high = Math.imul(high ^ high >>> 15 ^ id.charCodeAt(index), 1540483477);
		low = Math.imul(low ^ low >>> 13 ^ id.charCodeAt(index), 16777619);
	}
	return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
function fingerprintOf({ spanId, time, attributes }) {
	return fingerprint(spanId, time, durationOf(attributes) ?? 0);
}
const TYPE_KEY = /(^|[.@])(type|event[._]?name)$/i;
const MESSAGE_KEY = /(^|[.@_])(msg|message|body)$/i;
/** What a logger or our exporter writes around attributes that are spread over the line. */
const ENVELOPE = /^(@?timestamp|traceId|spanId|type|severity(Text|Number)?|resource(\..*)?|level|time|pid|hostname|msg|message|logging\.googleapis\.com\/.*|dd\.(trace|span)_id)$/;
/** Keys nested deeper than this keep their value as JSON. */
const MAX_KEY_PARTS = 16;
function hasDurationKey(object) {
	return "http.server.request.duration" in object || "request.duration" in object;
}
/** A store that took the record over OTLP may keep only its message, `request.end GET /a 200`. */
function hasOurMessage(object) {
	if ("body" in object && "severityText" in object && "timestamp" in object) return false;
	return Object.entries(object).some(([key, value]) => typeof value === "string" && value.startsWith("request.end") && MESSAGE_KEY.test(key));
}
function resourceFields(resource) {
	if ("service.name" in resource) return resource;
	const fields = flatten(resource);
	return under(prefixOf(Object.keys(fields), "service.name") ?? "", fields);
}
/** Joins nested keys with dots. Beside a duration whose key is whole, values stay as they are. */
function flatten(object, prefix = "", depth = 0) {
	const isWhole = hasDurationKey(object) || depth === MAX_KEY_PARTS;
	const entries = Object.entries(object).flatMap(([key, value]) => {
		const inner = depth === 0 && typeof value === "string" && value.startsWith("{") ? parseJson(value) : value;
		return isObject(inner) && !isWhole ? Object.entries(flatten(inner, `${prefix}${key}.`, depth + 1)) : [[prefix + key, value]];
	});
	return Object.fromEntries(entries);
}
/** The shortest text that stands before `name` in one of the keys. */
function prefixOf(keys, name) {
	return keys.filter((key) => key.endsWith(name)).map((key) => key.slice(0, -name.length)).filter((prefix) => /(^|[.@])$/.test(prefix)).sort((a, b) => a.length - b.length)[0];
}
function under(prefix, fields) {
	const entries = Object.entries(fields).filter(([key]) => key.startsWith(prefix));
	return Object.fromEntries(entries.map(([key, value]) => [key.slice(prefix.length), value]));
}
//#endregion
export { wholeRecord as a, parseTimeOption as c, toIso as d, parseJson as f, rearrangedRecord as i, parseTimestamp as l, fingerprintOf as n, intersect as o, withoutHalfCharacters as p, isObject as r, now as s, fingerprint as t, parseWindowOption as u };
