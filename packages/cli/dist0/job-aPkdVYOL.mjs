import { i as JOB_DURATION, n as EVENT, r as HTTP_DURATION, s as durationOf } from "./spec-DSM_Tz6D.mjs";
import { l as parseTimestamp, p as withoutHalfCharacters, r as isObject, t as fingerprint } from "./record-BBPFO4vV.mjs";
import { n as TEXT_FIELDS, t as NUMBER_FIELDS } from "./records-nYOof5mH.mjs";
import { closeSync, openSync, readSync } from "node:fs";
import { isUtf8 } from "node:buffer";
//#region src/input/signs.ts
/** Text without this holds no record. */
const MENTIONS_RECORD = /request(?:\.end|[._]duration)/;
/** Text with this that gave no record is a damaged one. */
const OUR_TYPE = /"type[\\"]+\s*:\s*[\\"]+request\.end/;
/** A line that starts so and is not whole was cut before its type. */
const OUR_START = /^\{"(?:timestamp|resourceLogs)"/;
/** Text with this that gave no record is one in a form that we cannot read. */
const LOOKS_LIKE_RECORD = /(?:type|event_?name)[\\"'\s]*[:=][>\\"'\s]*request\.end\b|request[._]duration[\\"'\s]*[:=][>\\"'\s[]*\d/i;
//#endregion
//#region src/duckdb/keys.ts
const FIELD_KEYS = new Set(Object.values({
	...TEXT_FIELDS,
	...NUMBER_FIELDS
}).flat());
/** Adds the keys that a report may read. A log may have no end of others. */
function addReportKeys(keys, attributes) {
	for (const key in attributes) {
		if (keys.has(key)) continue;
		if (FIELD_KEYS.has(key) || /\.(duration|calls|errors)/.test(key)) keys.add(key);
	}
}
//#endregion
//#region src/duckdb/sieve/patterns.ts
const CHARACTERS = String.raw`[^"\\\x00-\x1f]*`;
const STRING = `"${CHARACTERS}(?:${String.raw`\\(?:["\\/bfnrt]|u(?![dD][89a-fA-F])[\da-fA-F]{4})`}${CHARACTERS})*"`;
const DECIMAL = String.raw`(?:0|[1-9]\d*)(?:\.\d+)?`;
const SCALAR = String.raw`(?:${STRING}|-?${DECIMAL}(?:[eE][-+]?\d+)?|true|false|null)`;
const SECONDS = String.raw`(?:0|[1-9]\d{0,15})(?:\.\d+)?(?:e-\d+)?`;
const LOCAL_TIME = String.raw`[12]\d{3}-(?!02-3|(?:0[469]|11)-31)(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?`;
const UTC_TIME = `${LOCAL_TIME}(?:Z|[+-]00:?00)?`;
const TIME = String.raw`${LOCAL_TIME}(?:Z|[+-][01]\d:?[0-5]\d)?`;
const PREFIX = String.raw`[^{\x00\r\n]*(?:\{(?!")[^{\x00\r\n]*)*`;
const IS_TIME = new RegExp(`^${TIME}$`);
const IS_UTC_TIME = new RegExp(`^${UTC_TIME}$`);
const DURATION_KEYS = [HTTP_DURATION, JOB_DURATION];
/** What a value may be. Most lines have only simple ones, and match a quarter sooner for that. */
const VALUES = {
	simple: `(?:"${CHARACTERS}"|${DECIMAL})`,
	any: String.raw`(?:${SCALAR}|\[(?:${SCALAR}(?:, ?${SCALAR})*)?\])`
};
function linePattern({ keys, space }, known, value) {
	const [comma, colon] = [`,${space}`, `:${space}`];
	const capture = (name, pattern) => known.captures ? `(?<${name}>${pattern})` : pattern;
	const attribute = oneOf([...known.attributes]) + colon + value;
	const duration = `${oneOf(DURATION_KEYS)}${colon}(?:${capture("seconds", SECONDS)}|"${capture("quoted", SECONDS)}")`;
	const flatObject = `\\{(?:${STRING}${colon}${value}(?:${comma}(?=")|(?=\\})))*\\}`;
	const values = new Map([
		["type", keyPattern(EVENT)],
		["timestamp", `"${capture("time", known.hasOffsets ? TIME : UTC_TIME)}"`],
		["spanId", `(?:"${capture("span", CHARACTERS)}"|null)`],
		["attributes", `\\{(?:${attribute}${comma})*${duration}(?:${comma}${attribute})*\\}`],
		["resource", flatObject]
	]);
	const outerValue = value === VALUES.any ? `(?:${SCALAR}|${flatObject})` : value;
	const pairs = keys.map((key) => keyPattern(key) + colon + (values.get(key) ?? outerValue));
	return new RegExp(`${known.hasPrefix ? PREFIX : ""}\\{${pairs.join(comma)}\\}(?:\\n|\\r\\n?)`, "y");
}
/** Matches the key as JSON spells it, byte by byte. */
function keyPattern(key) {
	return escaped(spelling(key));
}
function oneOf(keys) {
	return keys.length > 0 ? tree(keys.map(spelling)) : "(?!)";
}
/** Texts that start alike share a branch, which takes 6% off a match. None may be another's start. */
function tree(texts) {
	const [first = ""] = texts;
	if (texts.length === 1) return escaped(first);
	let shared = 0;
	while (texts.every((text) => text[shared] === first[shared])) shared++;
	const rests = texts.map((text) => text.slice(shared));
	const branches = [...new Set(rests.map((rest) => rest[0]))].map((initial) => tree(rests.filter((rest) => rest[0] === initial)));
	return `${escaped(first.slice(0, shared))}(?:${branches.join("|")})`;
}
function spelling(key) {
	return Buffer.from(JSON.stringify(key)).toString("latin1");
}
function escaped(text) {
	return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
//#endregion
//#region src/duckdb/sieve/plain.ts
/**
* DuckDB takes the lines that hold one of these and end in a brace. See `isCandidate`. It searches
* by the first letter, and a rare one takes 6% off the query.
*/
const TYPE_PAIRS = [`ype":"${EVENT}"`, `ype": "${EVENT}"`];
/** Whether DuckDB would take the line. One that is not plain must then be kept from it. */
function isCandidate(line) {
	return line.endsWith("}") && TYPE_PAIRS.some((pair) => line.includes(pair));
}
/** V8 does not optimise longer patterns. Lines with further keys or layouts are parsed instead. */
const MAX_KEY_CHARACTERS = 7e3;
const MAX_LAYOUTS = 8;
/** Compiling a pattern costs about as much as parsing this many lines. */
const PARSES_BEFORE_COMPILING = 200;
/**
* Tells plain lines from others, and collects their attribute keys. `parse` decides. From what it
* has seen it builds patterns, by which `match` passes over similar lines four times as fast.
*/
var PlainLines = class {
	reportKeys = /* @__PURE__ */ new Set();
	traits = {
		hasPrefix: false,
		hasOffsets: false
	};
	/** Collected only if this is set. */
	fingerprints;
	#keys = /* @__PURE__ */ new Set();
	#layouts = /* @__PURE__ */ new Map();
	#keyCharacters = 0;
	#patterns = [];
	#isStale = false;
	#parses = 0;
	/** Returns where the next line starts, or 0 if the line at `at` is not known to be plain. */
	match(text, at) {
		for (const known of this.#patterns) {
			const { pattern } = known;
			pattern.lastIndex = at;
			if (this.fingerprints ? this.#noteMatch(pattern, text) : pattern.test(text)) {
				known.hits++;
				return pattern.lastIndex;
			}
		}
		return 0;
	}
	putUsualFirst() {
		this.#patterns.sort((a, b) => b.hits - a.hits);
	}
	/** Returns whether a candidate, which must be valid UTF-8, is plain. */
	parse(line) {
		const start = line.indexOf("{\"");
		const json = Buffer.from(line.slice(start), "latin1").toString();
		const record = start >= 0 && !line.includes("\0") && parsePlain(json);
		if (!record) return false;
		const attributes = record.attributes;
		this.#note(record.spanId, record.timestamp, durationOf(attributes) ?? 0);
		if (start > 0) this.#learnTrait("hasPrefix");
		if (!IS_UTC_TIME.test(String(record.timestamp))) this.#learnTrait("hasOffsets");
		addReportKeys(this.reportKeys, attributes);
		this.#learnKeys(Object.keys(attributes));
		this.#learnLayout({
			keys: Object.keys(record),
			space: /^\{"[^"]*": /.test(json) ? " " : ""
		});
		if (this.#isStale && ++this.#parses >= PARSES_BEFORE_COMPILING) this.#compile();
		return true;
	}
	#noteMatch(pattern, text) {
		const found = pattern.exec(text)?.groups;
		if (found) this.#note(found.span, found.time, Number(found.seconds ?? found.quoted));
		return found !== void 0;
	}
	#note(spanId, time, duration) {
		this.fingerprints?.push(fingerprint(spanId, spanId ? 0 : parseTimestamp(time), duration));
	}
	#learnTrait(trait) {
		if (!this.traits[trait]) this.traits[trait] = this.#isStale = true;
	}
	#learnKeys(keys) {
		for (const key of keys) {
			if (!(this.#keyCharacters + key.length < MAX_KEY_CHARACTERS) || this.#keys.has(key) || DURATION_KEYS.includes(key)) continue;
			this.#keys.add(key);
			this.#keyCharacters += keyPattern(key).length;
			this.#isStale = true;
		}
	}
	#learnLayout(layout) {
		const name = JSON.stringify(layout);
		if (this.#layouts.has(name) || this.#layouts.size === MAX_LAYOUTS || layout.keys.length > 30) return;
		this.#layouts.set(name, layout);
		this.#isStale = true;
	}
	#compile() {
		const known = {
			...this.traits,
			attributes: this.#keys,
			captures: Boolean(this.fingerprints)
		};
		this.#patterns = [...this.#layouts.values()].flatMap((layout) => [VALUES.simple, VALUES.any].map((value) => ({
			pattern: linePattern(layout, known, value),
			hits: 0
		})));
		[this.#isStale, this.#parses] = [false, 0];
	}
};
function parsePlain(json) {
	let record;
	try {
		record = JSON.parse(json);
	} catch {
		return;
	}
	const { type, timestamp, attributes, resource = {} } = record;
	return type === "request.end" && typeof timestamp === "string" && IS_TIME.test(timestamp) && isObject(attributes) && durationOf(attributes) !== void 0 && isObject(resource) && !Object.values(resource).some(isObject) && withoutHalfCharacters(json) === json ? record : void 0;
}
//#endregion
//#region src/duckdb/sieve/chunks.ts
/** Small enough to stay in the processor's cache. */
const CHUNK_BYTES = 2 ** 16;
const MAX_LINE_BYTES = 2 ** 23;
/** Yields whole lines, many at a time, or undefined for a line that is too long. */
function* chunksOf({ path, start, end }) {
	const file = openSync(path, "r");
	const usual = Buffer.allocUnsafe(CHUNK_BYTES);
	try {
		let offset = Math.max(0, start - 1);
		let skipsLine = start > 0;
		for (let buffer = usual; offset < end;) {
			const bytes = buffer.subarray(0, readSync(file, buffer, 0, buffer.length, offset));
			if (bytes.length === 0) return;
			const isLast = bytes.length < buffer.length;
			const length = bytes.indexOf("\n", skipsLine ? 0 : Math.min(end - offset - 1, bytes.length)) + 1 || (isLast ? bytes.length : bytes.lastIndexOf("\n") + 1);
			if (length === 0) {
				if (buffer.length >= MAX_LINE_BYTES) return yield void 0;
				buffer = Buffer.allocUnsafe(2 * buffer.length);
				continue;
			}
			if (!skipsLine) yield {
				bytes: bytes.subarray(0, length),
				offset
			};
			[offset, skipsLine, buffer] = [
				offset + length,
				false,
				usual
			];
		}
	} finally {
		closeSync(file);
	}
}
//#endregion
//#region src/duckdb/sieve/part.ts
const MAX_EXCLUDED_BYTES = 2 ** 20;
const LINE = /[^\r\n]*/y;
const BLANK = /^(?:\xef\xbb\xbf)?\s*$/;
function mayHoldRecord({ namesEvent, namesDuration }) {
	return namesEvent && namesDuration;
}
/** Returns undefined if DuckDB had better not read the file at all. */
function sievePart(part, plain) {
	const sieve = new Sieve(plain);
	for (const chunk of chunksOf(part)) if (!chunk || !sieve.add(chunk)) return void 0;
	return sieve.result();
}
var Sieve = class {
	#counts = {
		records: 0,
		lines: 0,
		otherLines: 0,
		longestLine: 0,
		isUtf8: true
	};
	#gaps = [];
	#excluded = /* @__PURE__ */ new Set();
	#excludedBytes = 0;
	/** The gap that is under way. */
	#gap;
	/** Where the last plain line starts, and where the last chunk ends. */
	#previous;
	#position;
	constructor(plain) {
		this.plain = plain;
	}
	/** Returns false to give the file up. */
	add({ bytes, offset }) {
		const counts = this.#counts;
		const isValid = isUtf8(bytes);
		const text = bytes.toString("latin1");
		counts.isUtf8 &&= isValid;
		counts.longestLine = Math.max(counts.longestLine, bytes.length);
		if (this.#position === void 0) this.#gap = this.#gapAt(offset);
		this.#position = offset + text.length;
		return this.#addLines(text, offset, isValid ? void 0 : bytes);
	}
	result() {
		if (this.#position !== void 0) this.#gaps.push(this.#gap ?? this.#gapAt(this.#position));
		const fingerprints = Float64Array.from(this.plain.fingerprints?.splice(0) ?? []);
		return {
			...this.#counts,
			gaps: this.#gaps,
			excluded: [...this.#excluded],
			fingerprints
		};
	}
	/** `suspect` is the text's bytes, if some of them are not UTF-8. */
	#addLines(text, offset, suspect) {
		for (let at = 0, next = 0; at < text.length; at = next, this.#counts.lines++) {
			next = this.plain.match(text, at);
			if (next && suspect && !isUtf8(suspect.subarray(at, next))) {
				this.plain.fingerprints?.pop();
				next = 0;
			}
			if (next) {
				this.#addPlain(offset + at);
				continue;
			}
			const end = lineEnd(text, at);
			next = Math.min(text.length, end + (text.startsWith("\r\n", end) ? 2 : 1));
			const isValid = !suspect || isUtf8(suspect.subarray(at, end));
			if (!this.#addUnknown(text.slice(at, end), isValid, offset + at, offset + next)) return false;
		}
		return true;
	}
	#addUnknown(line, isValid, start, end) {
		const mentions = MENTIONS_RECORD.test(line);
		if (mentions && line.includes("\0")) return false;
		if (mentions && isValid && isCandidate(line)) {
			if (this.plain.parse(line)) {
				this.#addPlain(start);
				return true;
			}
			this.#excluded.add(Buffer.from(line, "latin1").toString());
			this.#excludedBytes += line.length;
		}
		this.#gap ??= this.#gapAt(start);
		this.#gap.end = end;
		addLine(this.#gap, line, mentions);
		return this.#excludedBytes <= MAX_EXCLUDED_BYTES;
	}
	#addPlain(start) {
		const gap = this.#gap;
		if (gap && (this.#gaps.length === 0 || mayHoldRecord(gap))) this.#gaps.push(gap);
		else if (gap) this.#counts.otherLines += gap.lines;
		this.#gap = void 0;
		this.#previous = start;
		this.#counts.records++;
	}
	#gapAt(start) {
		return {
			start,
			end: start,
			line: this.#counts.lines,
			previous: this.#previous,
			lines: 0,
			namesEvent: false,
			namesDuration: false
		};
	}
};
function lineEnd(text, at) {
	LINE.lastIndex = at;
	LINE.test(text);
	return LINE.lastIndex;
}
function addLine(gap, line, mentions) {
	if (BLANK.test(line)) return;
	gap.lines++;
	const isSuspect = mentions ? LOOKS_LIKE_RECORD.test(line) || /request[._]duration/.test(line) : !line.endsWith("}") && OUR_START.test(line);
	gap.namesEvent ||= isSuspect || mentions;
	gap.namesDuration ||= isSuspect || line.includes("duration");
}
//#endregion
//#region src/duckdb/sieve/job.ts
async function runJob({ parts, taken, wantsFingerprints }, onPart) {
	const plain = new PlainLines();
	const givenUp = /* @__PURE__ */ new Set();
	const sieved = /* @__PURE__ */ new Map();
	for (;;) {
		const index = Atomics.add(taken, 0, 1);
		const part = parts[index];
		if (!part) return {
			sieved,
			keys: [...plain.reportKeys],
			traits: plain.traits
		};
		plain.fingerprints = wantsFingerprints ? [] : void 0;
		const result = givenUp.has(part.path) ? void 0 : sievePart(part, plain);
		if (result) sieved.set(index, result);
		else givenUp.add(part.path);
		plain.putUsualFirst();
		await onPart();
	}
}
//#endregion
export { LOOKS_LIKE_RECORD as a, OUR_TYPE as c, addReportKeys as i, mayHoldRecord as n, MENTIONS_RECORD as o, TYPE_PAIRS as r, OUR_START as s, runJob as t };
