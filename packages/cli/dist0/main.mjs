import { a as printableLines, i as printable, n as showProgress } from "./progress-CSuDgpJv.mjs";
import { n as Failure, r as messageOf, t as EXIT } from "./failure-DO-vebmA.mjs";
import { a as writeLines, i as writeJson, n as warn, r as write, t as bold } from "./output-DroZMM0s.mjs";
import { c as isDetailed, d as toAmount, f as typesIn, l as oldStyleTypes, p as withCurrentTotals, r as HTTP_DURATION, s as durationOf, t as CODE_DURATION, u as subtypesIn } from "./spec-DSM_Tz6D.mjs";
import { a as wholeRecord, c as parseTimeOption, d as toIso, f as parseJson, i as rearrangedRecord, l as parseTimestamp, n as fingerprintOf, o as intersect, p as withoutHalfCharacters, r as isObject, s as now, u as parseWindowOption } from "./record-BBPFO4vV.mjs";
import { a as LOOKS_LIKE_RECORD, c as OUR_TYPE, i as addReportKeys, n as mayHoldRecord, o as MENTIONS_RECORD, r as TYPE_PAIRS, s as OUR_START, t as runJob } from "./job-aPkdVYOL.mjs";
import { C as routeId, S as plural, _ as formatPeriod, a as cutApart, b as formatTime, c as wrap, f as scratchFolder, g as formatCount, h as sum, i as WIDTH, l as dieBy, m as round, n as isPackageManager, o as cutMiddle, p as ranked, s as widthOf, v as formatSeconds, w as routeLabel, x as nameOf$2, y as formatShare } from "./processes-CKnXS01t.mjs";
import { i as recordsSql, n as TEXT_FIELDS, r as constantColumns, t as NUMBER_FIELDS } from "./records-nYOof5mH.mjs";
import { a as identifier, c as connect, i as canBeQuoted, l as createDatabase, n as requireSqlFirst, o as literal, s as THREADS, u as withProgress } from "./hints-DiGAj4OH.mjs";
import { a as totalsOf$1, c as indexBy, i as total, l as toNumber, n as REQUESTS, o as groupColumns, r as scanFor, s as groupOf, t as FIGURES_SQL, u as toText$2 } from "./totals-DhADHvJD.mjs";
import { createRequire } from "node:module";
import { appendFileSync, closeSync, createReadStream, existsSync, fstatSync, mkdirSync, openSync, readFileSync, readSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { pipeline } from "node:stream";
import zlib from "node:zlib";
import { StringDecoder } from "node:string_decoder";
import { dirname, join, resolve, sep } from "node:path";
import { distance } from "fastest-levenshtein";
import { setImmediate } from "node:timers/promises";
import { constants } from "node:os";
import { Worker } from "node:worker_threads";
import { createHash } from "node:crypto";
//#region src/input/bytes.ts
/** A file that was found and opened, but whose content cannot be read. */
var UnreadableFormat = class extends Failure {
	constructor(input, reason) {
		super("unreadable", `Cannot read ${input.name}: ${reason}`);
	}
};
/** Far enough to see the mark of a tar archive. */
const HEAD_BYTES = 263;
const CHUNK_BYTES$1 = 2 ** 18;
/** Patterns for a file's first bytes, in hex. The first that matches counts. */
const FORMATS = {
	gzip: /^1f8b/,
	zstd: /^28b52ffd/,
	xz: /^fd377a585a00/,
	bzip2: /^425a683[1-9]/,
	zip: /^504b0304/,
	tar: /^.{514}7573746172(00|20)/,
	Parquet: /^5041523115/,
	"UTF-32": /^(fffe0000|0000feff)/,
	"utf-16le": /^(fffe|((?!00)..00){2})/,
	"utf-16be": /^(feff|(00(?!00)..){2})/
};
function formatOf(head) {
	const hex = head.toString("hex", 0, HEAD_BYTES);
	return Object.keys(FORMATS).find((format) => FORMATS[format].test(hex));
}
/** Whether `readUtf8` would give the file's own bytes, and the file can be read more than once. */
function isUtf8File(input) {
	if (input.bytes === void 0) return false;
	try {
		const file = openSync(input.path, "r");
		const head = Buffer.alloc(HEAD_BYTES);
		const length = readSync(file, head);
		closeSync(file);
		return formatOf(head.subarray(0, length)) === void 0;
	} catch (error) {
		throw new Failure("unreadable", `Cannot read ${input.name}: ${messageOf(error)}`);
	}
}
async function* readUtf8(input) {
	try {
		yield* decode(readBytes(input), input);
	} catch (error) {
		if (error instanceof Failure) throw error;
		throw new Failure("unreadable", `Cannot read ${input.name}: ${messageOf(error)}`);
	}
}
function warnOfEncoding({ name }) {
	warn(`${name} has bytes that are not UTF-8, so some text may be wrong. Convert it first.`);
}
async function* decode(source, input) {
	const [head, bytes] = await peek(source);
	const format = formatOf(head);
	switch (format) {
		case void 0: return yield* bytes;
		case "gzip": return yield* decode(gunzip(bytes, input), input);
		case "zstd":
		case "xz":
		case "bzip2": return yield* decode(decompressWith(format, bytes, input), input);
		case "utf-16le":
		case "utf-16be": {
			const decoder = new TextDecoder(format);
			for await (const chunk of bytes) yield Buffer.from(decoder.decode(chunk, { stream: true }));
			return;
		}
		case "zip":
		case "tar": throw new UnreadableFormat(input, `it is a ${format} archive. Unpack it, and name the folder.`);
		default: throw new UnreadableFormat(input, `it is ${format}. Convert it to UTF-8 text first.`);
	}
}
async function* readBytes({ path, name, bytes }) {
	let done = 0;
	const stream = path === "-" ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES$1 });
	for await (const chunk of stream) {
		done += chunk.length;
		showProgress(`Reading ${name}: ${bytes ? `${Math.floor(100 * done / bytes)}%` : `${Math.round(done / 1e6)} MB`}`);
		yield chunk;
	}
}
/** Returns the first bytes, and the whole stream. */
async function peek(bytes) {
	const iterator = bytes[Symbol.asyncIterator]();
	let head = Buffer.alloc(0);
	while (head.length < HEAD_BYTES) {
		const { done, value } = await iterator.next();
		if (done) break;
		head = Buffer.concat([head, value]);
	}
	async function* whole() {
		yield head;
		yield* { [Symbol.asyncIterator]: () => iterator };
	}
	return [head, whole()];
}
async function* gunzip(bytes, input) {
	try {
		yield* pipeline(bytes, zlib.createGunzip({ chunkSize: CHUNK_BYTES$1 }), () => {});
	} catch (error) {
		if (error.code !== "Z_BUF_ERROR") throw error;
		warn(`${input.name} is a gzip file that was cut short. Whatever followed is missing.`);
	}
}
/** Node 20 has none of these formats. A machine that rotates its logs into one has the program. */
async function* decompressWith(program, bytes, input) {
	const child = spawn(program, ["-dc"], { stdio: [
		"pipe",
		"pipe",
		"ignore"
	] });
	const fault = once(child, "close").then(([code]) => code !== 0 && `"${program} -dc" found it damaged.`, () => `the program ${program} is not installed. Install it, or use gzip.`);
	pipeline(bytes, child.stdin, () => {});
	yield* child.stdout;
	if (await fault) throw new UnreadableFormat(input, `it is ${program}, and ${await fault}`);
}
const MAX_LENGTH = 64 * 2 ** 20;
/** Yields lines in batches. One past the limit is `null`, and is never held in memory. */
async function* splitLines(text) {
	let partial = "";
	let endedInReturn = false;
	for await (const chunk of text) {
		if (!chunk) continue;
		const fresh = endedInReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk;
		endedInReturn = chunk.endsWith("\r");
		const [first = "", ...others] = fresh.split(fresh.includes("\r") ? /\r\n?|\n/ : "\n");
		const lines = [partial !== null && partial.length + first.length <= MAX_LENGTH ? partial + first : null, ...others];
		partial = lines.pop() ?? null;
		yield lines;
	}
	if (partial !== "") yield [partial];
}
//#endregion
//#region src/input/csv.ts
const DELIMITERS = [
	",",
	";",
	"	",
	"|"
];
/** A title may stand above the header. */
const MAX_HEADER_LINE = 10;
/** Returns the row if the text is well-formed CSV. A line of JSON is not, because of its quotes. */
function parseRow(text) {
	return DELIMITERS.map((delimiter) => split$1(text, delimiter)).filter((row) => row !== void 0).sort((a, b) => b.cells.length - a.cells.length)[0];
}
/** Whether the quoted cell that was open before this line is still open after it. */
function staysInCell(line) {
	return !line.replaceAll("\"\"", "").includes("\"");
}
/** Names the cells of a row after the header, which is among the first lines of the file. */
var Header = class {
	#firstLines = [];
	/** By delimiter and number of cells. */
	#names = /* @__PURE__ */ new Map();
	get wasFound() {
		return [...this.#names.values()].some(Boolean);
	}
	note(line) {
		if (this.#firstLines.length < MAX_HEADER_LINE) this.#firstLines.push(line.replace(/^\ufeff/, ""));
	}
	/** Returns the bare cells if no header fits. */
	apply({ cells, delimiter }) {
		const shape = delimiter + cells.length;
		if (!this.#names.has(shape)) this.#names.set(shape, this.#find(delimiter, cells.length));
		const names = this.#names.get(shape);
		if (!names) return cells;
		const entries = names.map((name, index) => [name, cells[index]?.trim()]);
		return Object.fromEntries(entries.filter(([, cell]) => cell !== "" && cell !== "-"));
	}
	#find(delimiter, length) {
		const filled = (names) => names.filter(Boolean).length;
		return this.#firstLines.filter((line) => !line.includes("request.end") && !line.includes("{")).map((line) => split$1(line, delimiter)?.cells.map((name) => name.trim()) ?? []).filter((names) => names.length === length && new Set(names.filter(Boolean)).size === filled(names)).sort((a, b) => filled(b) - filled(a))[0];
	}
};
function split$1(text, delimiter) {
	const cells = [];
	for (let at = 0;; at++) {
		let start = at;
		while (text[start] === " ") start++;
		if (text[start] === "\"") {
			at = text.indexOf("\"", start + 1);
			while (at > 0 && text[at + 1] === "\"") at = text.indexOf("\"", at + 2);
			if (at < 0) return {
				delimiter,
				cells: [...cells, ""],
				isOpen: true
			};
			cells.push(text.slice(start + 1, at).replaceAll("\"\"", "\""));
			do
				at++;
			while (text[at] === " ");
		} else {
			const next = text.indexOf(delimiter, start);
			at = next < 0 ? text.length : next;
			const cell = text.slice(start, at);
			if (cell.includes("\"")) return void 0;
			cells.push(cell);
		}
		if (at === text.length) return {
			delimiter,
			cells,
			isOpen: false
		};
		if (text[at] !== delimiter) return void 0;
	}
}
//#endregion
//#region src/input/otlp.ts
function isBatch(value) {
	return Array.isArray(value.resourceLogs);
}
function logsInBatch(batch) {
	return objects(batch.resourceLogs).flatMap(({ resource, scopeLogs }) => {
		const shared = isObject(resource) ? toAttributes(resource.attributes) : {};
		return objects(scopeLogs).flatMap(({ logRecords }) => objects(logRecords)).map((log) => toLog(log, shared));
	});
}
function toLog(log, resource) {
	const { traceId, spanId, severityNumber } = log;
	const [body, attributes] = [toValue(log.body), toAttributes(log.attributes)];
	const time = parseTimestamp(log.timeUnixNano) ?? parseTimestamp(log.observedTimeUnixNano);
	return {
		time,
		record: log.eventName === "request.end" || typeof body === "string" && body.startsWith("request.end") && durationOf(attributes) !== void 0 ? {
			time,
			traceId,
			spanId,
			severityNumber,
			attributes,
			resource
		} : void 0,
		payload: {
			body,
			attributes
		}
	};
}
function objects(list) {
	return Array.isArray(list) ? list.filter(isObject) : [];
}
function toAttributes(pairs) {
	return Object.fromEntries(objects(pairs).map(({ key, value }) => [key, toValue(value)]));
}
function toValue(value) {
	if (!isObject(value)) return null;
	if (isObject(value.arrayValue)) return objects(value.arrayValue.values).map(toValue);
	if (isObject(value.kvlistValue)) return toAttributes(value.kvlistValue.values);
	if (value.intValue != null && Number.isSafeInteger(Number(value.intValue))) return Number(value.intValue);
	return Object.values(value)[0] ?? null;
}
//#endregion
//#region src/input/splitter.ts
const OPENER = /[{[]|(?<!\\)"/g;
const TOKEN = /\s*(?:[{}[\],:"]|-?\d[-+.\deE]*|true|false|null|$)/y;
var Splitter = class {
	/** The lines that have not been returned yet, and where each starts in `#text`. */
	#lines = [];
	#text = "";
	#values = [];
	#open = [];
	#isAfterValue = false;
	/** Whether a value goes on in the next line. */
	get isOpen() {
		return this.#open.length > 0;
	}
	/** Returns nothing while a value is open. */
	read(text, line) {
		const earlier = this.#text.length + text.length > MAX_LENGTH ? this.finish() : [];
		const offset = this.#text.length;
		this.#lines.push({
			start: offset,
			line
		});
		this.#text += `${text}\n`;
		for (let at = 0; at < text.length;) at = this.isOpen ? this.#readToken(text, at, offset) : this.#findOpener(text, at, offset);
		return this.isOpen ? earlier : earlier.concat(this.finish());
	}
	finish() {
		this.#abandon();
		const [text, lines] = [this.#text, this.#lines];
		const segments = [];
		let index = 0;
		const lineAt = (offset) => {
			while ((lines[index + 1]?.start ?? Infinity) <= offset) index++;
			return lines[index]?.line;
		};
		const add = (from, to, isValue) => {
			const part = text.slice(from, to);
			const [start, end] = [to - part.trimStart().length, from + part.trimEnd().length];
			if (start < end) segments.push({
				text: part.trim(),
				isValue,
				first: lineAt(start),
				last: lineAt(end - 1)
			});
		};
		let done = 0;
		for (const [start, end] of this.#values) {
			add(done, start, false);
			add(start, end, true);
			done = end;
		}
		add(done, text.length, false);
		[this.#text, this.#lines, this.#values] = [
			"",
			[],
			[]
		];
		return segments;
	}
	#findOpener(text, from, offset) {
		OPENER.lastIndex = from;
		const at = OPENER.exec(text)?.index;
		if (at === void 0) return text.length;
		if (text[at] !== "\"") return this.#readToken(text, at, offset);
		const end = endOfString(text, at);
		if (!holdsJson(text.slice(at, end))) return at + 1;
		this.#values.push([offset + at, offset + end]);
		return end;
	}
	#readToken(text, from, offset) {
		TOKEN.lastIndex = from;
		const token = TOKEN.exec(text)?.[0].trimStart();
		if (token === "") return text.length;
		const start = TOKEN.lastIndex - (token?.length ?? 0);
		const end = token === "\"" ? endOfString(text, start) : TOKEN.lastIndex;
		const startsValue = !",:}]".includes(token ?? ",");
		if (token === void 0 || end === start || startsValue && this.#isAfterValue) {
			this.#abandon();
			return text.startsWith("{\"", from - 2) && from >= 2 ? from - 2 : from;
		}
		this.#isAfterValue = !",:{[".includes(token);
		if (token === "{" || token === "[") this.#open.push({
			start: offset + start,
			values: []
		});
		else if (token === "}" || token === "]") {
			const closed = this.#open.pop();
			(this.#open.at(-1)?.values ?? this.#values).push([closed.start, offset + end]);
			this.#isAfterValue = this.isOpen;
		} else if (token === "\"" && text[end - 2] !== "{" && holdsJson(text.slice(start, end))) this.#open.at(-1)?.values.push([offset + start, offset + end]);
		return end;
	}
	/** Gives up on what is open, and keeps the values that are complete inside it. */
	#abandon() {
		for (const { values } of this.#open) for (const range of values) this.#values.push(range);
		this.#open = [];
		this.#isAfterValue = false;
	}
};
/** Returns the place after the closing quote, or `start` if there is none. */
function endOfString(text, start) {
	for (let at = text.indexOf("\"", start + 1); at > 0; at = text.indexOf("\"", at + 1)) {
		let backslashes = 0;
		while (text[at - 1 - backslashes] === "\\") backslashes++;
		if (backslashes % 2 === 0) return at + 1;
	}
	return start;
}
function holdsJson(quoted) {
	return quoted.includes("\\\"") && quoted.includes("{");
}
//#endregion
//#region src/input/wrapper-time.ts
/** Best first: the usual names, then any other, then those for when a store got the line. */
const TIME_KEYS = [
	/^[@_]*(timestamp|time|ts|t|date|datetime)$/i,
	/^(?!.*(ingest|observ|receiv|index|start|monotonic)).*(time|date)/i,
	/^(?!.*monotonic).*(time|date)/i
];
const DATE_TIME = /\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z| ?[+-]\d\d:?\d\d)?/;
function timeInFields(object) {
	const keys = Object.keys(object);
	for (const pattern of TIME_KEYS) {
		const time = timeInRow(keys.filter((key) => pattern.test(key)).map((key) => object[key]));
		if (time !== void 0) return time;
	}
}
/** The first of the cells that is a time. */
function timeInRow(cells) {
	for (const cell of cells) {
		const time = parseTimestamp(typeof cell === "string" ? cell.replace(/ GMT$/, "Z") : cell);
		if (time !== void 0) return time;
	}
}
function timeInText(text) {
	return parseTimestamp(DATE_TIME.exec(text)?.[0]);
}
//#endregion
//#region src/input/search.ts
/** Deeper than any wrapper, and far from the end of the stack. */
const MAX_DEPTH$1 = 200;
/** A record that has no time gets that of the nearest wrapper that has one. */
function search(value, depth = 0) {
	if (depth > MAX_DEPTH$1) return [];
	if (typeof value === "string") return value.includes("request.end") ? searchText(value, depth) : [];
	if (isObject(value)) return dated(searchObject(value, depth + 1), () => timeInFields(value));
	if (!Array.isArray(value)) return [];
	const fields = fieldsOfPairs(value);
	if (fields) return search(fields, depth + 1);
	return dated(value.flatMap((item) => search(item, depth + 1)), () => timeInRow(value));
}
/** What can be had from text that is not JSON. A stray comma in a wrapper must not cost its records. */
function salvage({ text, isValue }, depth = 0) {
	const finds = isValue ? search(text.slice(1, -1), depth) : [];
	return finds.length === 0 && OUR_TYPE.test(text) ? ["damaged"] : finds;
}
function dated(finds, timeOf) {
	const undated = finds.filter((find) => find !== "damaged" && find.time === void 0);
	const time = undated.length > 0 ? timeOf() : void 0;
	for (const record of undated) record.time = time;
	return finds;
}
function searchObject(object, depth) {
	const whole = wholeRecord(object);
	if (whole) return [whole];
	if (isBatch(object)) return logsInBatch(object).flatMap(({ record, payload, time }) => record ? [record] : dated(search(payload, depth), () => time));
	const byField = Object.values(object).map((value) => search(value, depth));
	const usable = byField.filter((finds) => finds.some(isUsable));
	if (usable.length > 0) return withoutCopies(usable);
	const record = rearrangedRecord(object);
	return record ? [record] : byField.find((finds) => finds.length > 0) ?? [];
}
function searchText(text, depth) {
	if (!text.includes("{")) return [];
	const whole = /^[{["]/.test(text) ? parseJson(text) : void 0;
	if (whole !== void 0) return search(whole, depth + 1);
	const splitter = new Splitter();
	return dated([...splitter.read(text), ...splitter.finish()].flatMap((segment) => {
		const value = segment.isValue ? parseJson(segment.text) : void 0;
		if (value !== void 0) return search(value, depth + 1);
		return salvage(segment, depth + 1);
	}), () => timeInText(text.slice(0, text.indexOf("{"))));
}
function isUsable(find) {
	return find !== "damaged" && durationOf(find.attributes) !== void 0;
}
/** One record in several fields of a wrapper counts once. */
function withoutCopies(byField) {
	if (byField.length === 1) return byField.flat();
	const seen = /* @__PURE__ */ new Set();
	return byField.flatMap((finds) => {
		const fresh = finds.filter((find) => find === "damaged" || !seen.has(fingerprintOf(find)));
		for (const find of fresh) if (find !== "damaged") seen.add(fingerprintOf(find));
		return fresh;
	});
}
/** Turns `[{ "field": "a", "value": 1 }]` into `{ "a": 1 }`, if no name comes twice. */
function fieldsOfPairs(list) {
	const pairs = /* @__PURE__ */ new Map();
	for (const item of list) {
		if (!isObject(item) || !("value" in item) || Object.keys(item).length !== 2) return void 0;
		const name = item.key ?? item.field ?? item.name;
		if (typeof name !== "string" || pairs.has(name)) return void 0;
		pairs.set(name, item.value);
	}
	return pairs.size > 0 ? Object.fromEntries(pairs) : void 0;
}
//#endregion
//#region src/input/reader.ts
/** Docker cuts a long line into pieces of 16 KiB, and only the last ends in a newline. */
const DOCKER_PIECE_BYTES = 16384;
/** On a Kubernetes node, P marks a piece and F the end of a line. */
const CRI_LINE = /^\d\S+ (stdout|stderr) ([PF])(?: |$)/;
/** A row that is still open after this many lines is taken to be text with a stray quote. */
const MAX_ROW_LINES = 5e3;
/** Reads one run of lines. It calls `emit` for each record, and for what should have been one. */
var Reader = class Reader {
	#emit;
	#splitter = new Splitter();
	#header = new Header();
	/** A container's stdout and stderr are each a log of their own. */
	#streams = /* @__PURE__ */ new Map();
	#row = [];
	/** What stood before the value that is open. It may stand before each of the value's lines. */
	#prefix = "";
	#rank = 0;
	#usedLines = 0;
	#lastUsed = 0;
	#lastFault = 0;
	#previous;
	constructor(emit) {
		this.#emit = emit;
	}
	/** The lines that are not blank and led to no entry. It is exact after `finish`. */
	get otherLines() {
		let count = this.#rank - this.#usedLines - Number(this.#header.wasFound);
		for (const { reader } of this.#streams.values()) count += reader.otherLines;
		return count;
	}
	read(text, number, timeOf) {
		if (!text.trim()) {
			if (this.#row.length > 0) this.#row.push({
				text,
				number,
				rank: this.#rank
			});
			return;
		}
		const line = {
			text: text.replace(/^\ufeff/, ""),
			number,
			rank: ++this.#rank,
			timeOf
		};
		this.#header.note(text);
		const [prefix, stream, mark] = CRI_LINE.exec(line.text) ?? [];
		if (prefix) {
			const piece = line.text.slice(prefix.length);
			this.#addPiece(line, stream, piece, mark === "F", () => timeInText(prefix));
		} else if (this.#splitter.isOpen || !this.#readCsv(line)) this.#readText(line);
	}
	finish() {
		this.#abandonRow();
		for (const segment of this.#splitter.finish()) this.#readSegment(segment);
		for (const { reader, pieces, line } of this.#streams.values()) {
			reader.read(pieces, line);
			reader.finish();
		}
	}
	/** Returns false if the line is not part of a CSV row that may hold a record. */
	#readCsv(line) {
		const isFirst = this.#row.length === 0;
		if (isFirst && (line.text[0] === "{" || !/"|request\.end/.test(line.text))) return false;
		const lines = this.#row;
		lines.push(line);
		if (!isFirst && lines.length < MAX_ROW_LINES && staysInCell(line.text)) return true;
		const text = lines.map(({ text }) => text).join("\n");
		const row = lines.length < MAX_ROW_LINES ? parseRow(text) : void 0;
		if (row?.isOpen) return true;
		if (!row || isFirst && row.cells.length === 1 && line.text[0] !== "\"") {
			lines.pop();
			this.#abandonRow();
			return !isFirst && !this.#splitter.isOpen && this.#readCsv(line);
		}
		this.#row = [];
		const segment = {
			text,
			isValue: true,
			first: lines[0],
			last: line
		};
		if (MENTIONS_RECORD.test(text)) this.#report(search(this.#header.apply(row)), segment);
		return true;
	}
	#abandonRow() {
		for (const line of this.#row.splice(0)) this.#readText(line);
	}
	#readText(line) {
		let { text } = line;
		if (this.#splitter.isOpen) {
			const start = text.slice(0, this.#prefix.length);
			if (withoutDigits(start) === this.#prefix) text = text.slice(start.length);
		} else {
			if (this.#readWholeLine(line)) return;
			const before = /^(.*?)[[{]\s*$/.exec(text.length < 500 ? text : "")?.[1] ?? "";
			this.#prefix = before.includes("\"") ? "" : withoutDigits(before);
		}
		for (const segment of this.#splitter.read(text, line)) this.#readSegment(segment);
	}
	#readWholeLine(line) {
		const { text } = line;
		const isObjectLine = text[0] === "{" && text.endsWith("}");
		if (!MENTIONS_RECORD.test(text) && !text.includes("\"log\"")) return isObjectLine || !/[[{]/.test(text);
		const value = isObjectLine ? parseJson(text) : void 0;
		if (value) this.#readValue(value, {
			text,
			isValue: true,
			first: line,
			last: line
		});
		return Boolean(value);
	}
	#readSegment(segment) {
		const { text, isValue } = segment;
		const matters = MENTIONS_RECORD.test(text) || text.includes("\"log\"");
		const value = isValue && matters ? parseJson(text) : void 0;
		if (value !== void 0) this.#readValue(value, segment);
		else if (!isValue && OUR_START.test(text)) this.#report(["damaged"], segment);
		else this.#report(salvage(segment), segment);
	}
	#readValue(value, segment) {
		const { first, last } = segment;
		const record = isObject(value) ? wholeRecord(value) : void 0;
		if (isObject(value) && !record && this.#readDocker(value, segment)) return;
		const finds = search(value);
		if (isObject(value) && !record && "level" in value && this.#repeatsPrevious(finds, first)) return;
		this.#previous = record && {
			record,
			rank: last.rank
		};
		this.#report(finds, segment);
		if (Array.isArray(value) && first === last && finds.length > 0 && value.every(isObject)) this.#usedLines -= value.filter((item) => search(item).length === 0).length;
	}
	/** An app that logs a record that it has just written has not served a second request. */
	#repeatsPrevious([find, ...others], line) {
		if (typeof find !== "object" || others.length > 0 || this.#previous?.rank !== line.rank - 1) return false;
		return fingerprintOf(find) === fingerprintOf(this.#previous.record);
	}
	/** Returns false unless `log` holds the line's text, as in Docker's files. */
	#readDocker(value, { text, first, last }) {
		const { log, stream } = value;
		if (typeof log !== "string" || first !== last || text.length < first.text.trim().length) return false;
		const isLast = log.endsWith("\n") || Buffer.byteLength(log) < DOCKER_PIECE_BYTES;
		if (!(!isLast || Boolean(this.#streams.get(stream)?.pieces)) && MENTIONS_RECORD.test(text) && !MENTIONS_RECORD.test(log)) return false;
		this.#addPiece(first, stream, log, isLast, () => timeInFields(value));
		return true;
	}
	#addPiece(line, name, piece, isLast, timeOf) {
		this.#use(line, line);
		const stream = this.#streams.get(name) ?? {
			reader: new Reader(this.#emit),
			pieces: "",
			line: 0
		};
		this.#streams.set(name, stream);
		const text = stream.pieces + piece;
		stream.line = line.number;
		stream.pieces = isLast || text.length > MAX_LENGTH ? "" : text;
		if (text.length > MAX_LENGTH) this.#emit({
			line: line.number,
			content: "too-long"
		});
		else if (isLast) for (const inner of text.split(/\r?\n/)) stream.reader.read(inner, line.number, timeOf);
	}
	#report(finds, { text, first, last }) {
		const looksLikeOne = finds.length === 0 && LOOKS_LIKE_RECORD.test(text);
		if (finds.length === 0 && !looksLikeOne) return;
		dated(finds, () => timeInText(first.text.split("{", 1)[0] ?? "") ?? first.timeOf?.());
		this.#use(first, last);
		const contents = looksLikeOne ? ["unrecognised"] : finds;
		if (contents.every((content) => typeof content === "string")) {
			const isRepeat = first.rank <= this.#lastFault;
			this.#lastFault = last.rank;
			if (isRepeat) return;
		}
		for (const content of contents) this.#emit({
			line: first.number,
			content
		});
	}
	#use(first, last) {
		this.#usedLines += Math.max(0, last.rank - Math.max(first.rank - 1, this.#lastUsed));
		this.#lastUsed = Math.max(this.#lastUsed, last.rank);
	}
};
/** Prefixes that differ only in their time are the same prefix. */
function withoutDigits(text) {
	return text.replace(/\d/g, "0");
}
//#endregion
//#region src/input/entries.ts
/** Calls `emit` for each record in the bytes, and for what should have been one. */
async function readEntries(bytes, emit, firstLine = 1) {
	const decoder = new StringDecoder("utf8");
	let isValid = true;
	async function* text() {
		for await (const chunk of bytes) {
			const decoded = decoder.write(chunk);
			if (decoded.includes("�", 1) && !chunk.includes("�")) isValid = false;
			yield decoded;
		}
	}
	const reader = new Reader(emit);
	let line = firstLine;
	for await (const lines of splitLines(text())) for (const one of lines) {
		if (one === null) emit({
			line,
			content: "too-long"
		});
		else reader.read(one, line);
		line++;
	}
	reader.finish();
	return {
		otherLines: reader.otherLines,
		isUtf8: isValid
	};
}
//#endregion
//#region src/input/skipped.ts
const FAULTS = {
	damaged: "not whole JSON; the record was cut, or other text was written into it",
	unrecognised: "it looks like a record, but is not JSON with \"type\":\"request.end\" and its keys as they were written. Export the raw lines",
	"too-long": `longer than the limit of 64 MiB`,
	"no-duration": "no http.server.request.duration or request.duration that is a number of seconds"
};
const MAX_NAMED_FILES = 10;
/** Counts the lines that gave no record, and remembers where to look for those that should have. */
var Skipped = class {
	lines = 0;
	#faults = /* @__PURE__ */ new Map();
	add(reason, file, line) {
		this.lines++;
		const fault = this.#faults.get(reason) ?? {
			count: 0,
			first: `${file}:${line}`
		};
		this.#faults.set(reason, {
			...fault,
			count: fault.count + 1
		});
	}
	warnings() {
		return [...this.#faults].map(([reason, { count, first }]) => `Skipped ${plural(count, "line")}, ${count > 1 ? "first " : ""}at ${first}: ${FAULTS[reason]}.`);
	}
};
/** Says which files gave no record. If none gave any, the command fails with its own message. */
function emptyFileWarnings(files) {
	const names = files.filter(({ records }) => records === 0).map(({ name }) => name);
	if (names.length === 0 || names.length === files.length) return [];
	const more = names.length - MAX_NAMED_FILES;
	const rest = more > 0 ? ` and ${formatCount(more)} more` : "";
	return [`No request.end records in ${names.slice(0, MAX_NAMED_FILES).join(", ")}${rest}.`];
}
/** A folder may hold an archive or the like, which must not keep its logs from being read. */
function skipIfFromFolder(input, error) {
	if (!(error instanceof UnreadableFormat && input.isFromFolder)) throw error;
	warn(error.message);
}
//#endregion
//#region src/check/problem.ts
function error(rule, message) {
	return {
		level: "error",
		rule,
		message
	};
}
function warning(rule, message) {
	return {
		level: "warning",
		rule,
		message
	};
}
//#endregion
//#region src/check/fields.ts
/** Elasticsearch's default for one index. */
const MAX_FIELDS$1 = 1e3;
/** Far past the limit, more keys would only cost memory. */
const MAX_REMEMBERED = 1e5;
/** The keys that one service has used. A log store makes one schema of them all, so lines can clash with each other. */
var Fields = class {
	#places = /* @__PURE__ */ new Map();
	/** For each prefix, a key that has it. */
	#prefixes = /* @__PURE__ */ new Map();
	add(key, place) {
		if (this.#places.has(key) || this.#places.size >= MAX_REMEMBERED) return [];
		this.#places.set(key, place);
		const prefixes = [...key.matchAll(/\./g)].map(({ index }) => key.slice(0, index));
		const other = this.#prefixes.get(key) ?? prefixes.find((prefix) => this.#places.has(prefix));
		for (const prefix of prefixes) if (!this.#prefixes.has(prefix)) this.#prefixes.set(prefix, key);
		return [...other === void 0 ? [] : [this.#clash(key, other, place)], ...this.#places.size === MAX_FIELDS$1 + 1 ? [tooMany(key)] : []];
	}
	#clash(key, other, place) {
		const { file, line } = this.#places.get(other) ?? place;
		return error("clashing-keys", `${key} clashes with ${other}${file === place.file && line === place.line ? "" : ` (${file}:${line})`}: Elasticsearch rejects a key that is both a value and a prefix`);
	}
};
function tooMany(key) {
	return error("too-many-fields", `${key} takes this service past ${formatCount(MAX_FIELDS$1)} distinct fields, Elasticsearch's limit. Keep ids and paths out of keys`);
}
//#endregion
//#region src/check/arithmetic.ts
function checkIdentity(attributes, duration) {
	const totals = typesIn(Object.keys(attributes)).filter((type) => !isDetailed(type)).map((type) => `${type}.total.duration`);
	const hasCode = attributes[CODE_DURATION] != null;
	const parts = (hasCode ? [CODE_DURATION, ...totals] : totals).map((key) => ({
		key,
		value: Number(attributes[key])
	}));
	if (parts.some(({ value }) => !Number.isFinite(value))) return [];
	const slack = roundingSlack(parts.map(({ value }) => value));
	const all = sum(parts, ({ value }) => value);
	const charged = all - (hasCode ? Number(attributes[CODE_DURATION]) : 0);
	if (charged <= duration + slack && (!hasCode || Math.abs(all - duration) <= slack)) return [];
	const fits = (total, whole) => hasCode ? Math.abs(total - whole) <= Math.max(slack, whole / 100) : total <= whole;
	const tooLarge = parts.filter(({ value }) => value > duration + slack);
	const rescaled = all - sum(tooLarge, ({ value }) => value * .999);
	if (tooLarge.length > 0 && fits(rescaled, duration) && (hasCode || charged > 50 * duration)) return [inMilliseconds(tooLarge.map(({ key, value }) => `${key} is ${value}`).join(" and "))];
	if (hasCode && all > 0 && fits(all, duration / 1e3)) return [inMilliseconds(`the request's duration is ${duration}, and its parts add up to ${round(all)}`)];
	if (charged > duration + slack) return [error("identity", `the types take ${round(charged)} s of a ${duration} s request. End the name of a type that runs in parallel with _detailed`)];
	const expected = `${duration} - ${round(charged)} = ${round(duration - charged)}`;
	return [error("identity", `${CODE_DURATION} is ${attributes[CODE_DURATION]}, but the duration less the types' totals is ${expected}`)];
}
function inMilliseconds(evidence) {
	return error("milliseconds", `${evidence}, which looks like milliseconds. Durations are seconds`);
}
/** Subtypes may add up to less than their total, as not every call need have one, but never to more. */
function checkSubtypes(attributes) {
	const keys = Object.keys(attributes);
	return typesIn(keys).flatMap((type) => ["calls", "duration"].flatMap((measure) => {
		const totalKey = `${type}.total.${measure}`;
		const total = toAmount(attributes[totalKey]);
		const values = subtypesIn(keys, type).map((name) => toAmount(attributes[`${type}.${measure}.${name}`]) ?? 0);
		const added = sum(values, (value) => value);
		if (total === void 0 || added <= total + roundingSlack([total, ...values])) return [];
		return [error("subtypes", `${type}.${measure}.* add up to ${round(added)}, but ${totalKey} is ${total}`)];
	}));
}
/** One unit of the last decimal for each term, taking it that they were rounded to between 3 and 6. */
function roundingSlack(values) {
	const decimals = [
		3,
		4,
		5
	].find((count) => values.every((value) => hasDecimals(value, count))) ?? 6;
	return (values.length + 1) * 10 ** -decimals;
}
function hasDecimals(value, atMost) {
	return Number(value.toFixed(atMost)) === value;
}
//#endregion
//#region src/check/long-requests.ts
const LONG_SECONDS = 10;
const MAX_SUSPECT_SHARE = .1;
const MAX_LONG_SHARE = .5;
/**
* A record that is in milliseconds throughout still adds up. It shows only in that few HTTP
* requests really take 10 s, so the verdict waits for the end of the log.
*/
var LongRequests = class {
	#requests = 0;
	#long = 0;
	#suspect = 0;
	#first = [];
	add(attributes, place) {
		const duration = toAmount(attributes[HTTP_DURATION]);
		if (duration === void 0) return;
		this.#requests++;
		if (duration < LONG_SECONDS) return;
		const isSuspect = hasDecimals(duration, 3) || !hasDecimals(duration, 6);
		this.#long++;
		if (isSuspect) this.#suspect++;
		if ((isSuspect ? this.#suspect : this.#long) <= 20) this.#first.push({
			...place,
			duration,
			isSuspect
		});
	}
	/** The first few problems, and how many there were. */
	verdict() {
		const isError = this.#suspect > MAX_SUSPECT_SHARE * this.#requests;
		const showAll = !isError && this.#long > MAX_LONG_SHARE * this.#requests;
		return {
			problems: this.#first.filter(({ isSuspect }) => showAll || isSuspect).map(({ file, line, duration }) => ({
				file,
				line,
				level: isError ? "error" : "warning",
				rule: "milliseconds",
				message: `${HTTP_DURATION} is ${duration}, which ${isError ? "looks like" : "may be"} milliseconds. Durations are seconds`
			})),
			count: showAll ? this.#long : this.#suspect
		};
	}
};
//#endregion
//#region src/check/record.ts
const RENAMED = {
	"http.method": "http.request.method",
	"http.status_code": "http.response.status_code"
};
function checkRecord(record) {
	const attributes = withCurrentTotals(record.attributes);
	const duration = durationOf(attributes);
	if (duration === void 0) return [error("no-duration", FAULTS["no-duration"])];
	return [
		...checkNumbers(attributes),
		...checkIdentity(attributes, duration),
		...checkSubtypes(attributes),
		...checkTotalsExist(attributes),
		...checkSpelling(record.attributes),
		...record.time === void 0 ? [warning("no-timestamp", "no timestamp like 2026-03-02T09:15:04.120+00:00")] : []
	];
}
function checkNumbers(attributes) {
	const keys = Object.keys(attributes);
	const prefixes = typesIn(keys).flatMap((type) => [
		"total.calls",
		"total.duration",
		"total.errors",
		"calls.",
		"duration."
	].map((rest) => `${type}.${rest}`));
	const isAmount = (key) => [
		"http.server.request.duration",
		"request.duration",
		"code.duration",
		"request.sample_weight"
	].includes(key) || prefixes.some((prefix) => key.startsWith(prefix));
	return keys.filter((key) => isAmount(key) && toAmount(attributes[key]) === void 0).map((key) => error("not-a-number", `${key} is ${JSON.stringify(attributes[key])}; it must be a number, zero or more`));
}
function checkTotalsExist(attributes) {
	const types = Object.keys(attributes).flatMap((key) => /^(.+?)\.(duration\.|total\.calls$)/.exec(key)?.[1] ?? []);
	return [...new Set(types)].filter((type) => !(`${type}.total.duration` in attributes)).map((type) => warning("subtypes", `no ${type}.total.duration, so reports will leave ${type} out`));
}
function checkSpelling(attributes) {
	const advice = [...oldStyleTypes(Object.keys(attributes)).flatMap((type) => ["calls", "duration"].map((measure) => [`${type}.${measure}`, `${type}.total.${measure}`])), ...Object.entries(RENAMED).filter(([old]) => old in attributes)].map(([old, current]) => `${old} is now ${current}`).join("; ");
	return advice ? [warning("old-spelling", advice)] : [];
}
//#endregion
//#region src/check/check.ts
async function check(inputs, filter) {
	const verdict = {
		records: 0,
		skippedLines: 0,
		errors: 0,
		warnings: 0,
		problems: []
	};
	const seen = /* @__PURE__ */ new Map();
	const fieldsByService = /* @__PURE__ */ new Map();
	const longRequests = new LongRequests();
	function note(problem) {
		const kind = `${problem.level} ${problem.rule}`;
		const count = (seen.get(kind) ?? 0) + 1;
		seen.set(kind, count);
		verdict[`${problem.level}s`]++;
		if (count <= 20) verdict.problems.push(problem);
	}
	function problemsOf(file, { content, line }) {
		if (content === "damaged") return [error("not-json", FAULTS.damaged)];
		if (content === "too-long") return [error("too-long", FAULTS["too-long"])];
		if (content === "unrecognised") {
			verdict.skippedLines++;
			return [warning("not-a-record", FAULTS.unrecognised)];
		}
		if (!matches(content, filter)) return [];
		verdict.records++;
		const service = content.resource["service.name"];
		const fields = fieldsByService.get(service) ?? new Fields();
		fieldsByService.set(service, fields);
		const place = {
			file,
			line
		};
		const problems = checkRecord(content);
		if (!problems.some(({ rule }) => rule === "milliseconds")) longRequests.add(content.attributes, place);
		return [...problems, ...Object.keys(content.attributes).flatMap((key) => fields.add(key, place))];
	}
	async function read(input) {
		const { name } = input;
		let records = 0;
		const { otherLines, isUtf8 } = await readEntries(readUtf8(input), (entry) => {
			if (typeof entry.content !== "string") records++;
			for (const problem of problemsOf(name, entry)) note({
				file: name,
				line: entry.line,
				...problem
			});
		});
		verdict.skippedLines += otherLines;
		if (!isUtf8) warnOfEncoding(input);
		return {
			name,
			records
		};
	}
	const files = [];
	for (const input of inputs) files.push(await read(input).catch((error) => skipIfFromFolder(input, error)));
	for (const message of emptyFileWarnings(files.filter((file) => file !== void 0))) warn(message);
	const { problems, count } = longRequests.verdict();
	problems.forEach(note);
	if (problems[0]) verdict[`${problems[0].level}s`] += count - problems.length;
	const order = inputs.map(({ name }) => name);
	verdict.problems.sort((a, b) => order.indexOf(a.file) - order.indexOf(b.file) || a.line - b.line);
	return verdict;
}
function matches({ time, attributes, resource }, { since, until, service, route }) {
	const label = attributes["http.route"] || attributes["request.name"] || attributes["url.path"];
	return !(time !== void 0 && (time < (since ?? -Infinity) || time >= (until ?? Infinity))) && (service === void 0 || resource["service.name"] === service) && (route === void 0 || label === route);
}
//#endregion
//#region src/input/files.ts
/** Expands folders, and globs for shells that do not. A file that is named twice is read once. */
async function findInputs(patterns) {
	if (patterns.length === 0 && process.stdin.isTTY) throw new Failure("usage", "Name a log file, or pipe lines in. See request-end --help.");
	if (patterns.length === 0) return [stdin()];
	const inputs = (await Promise.all(patterns.map(expand))).flat().flatMap((path) => path === "-" ? stdin() : inputsAt(path));
	return [...new Map(inputs.map((input) => [input.identity, input])).values()];
}
function nameOf$1(inputs) {
	return inputs.length > 3 ? `${inputs.length} files` : inputs.map(({ name }) => name).join(", ");
}
function identityOf(path) {
	const { dev, ino } = path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
	return ino ? `${dev}:${ino}` : path;
}
async function expand(pattern) {
	if (pattern === "-" || existsSync(pattern)) return [pattern];
	if (!/[*?[{]/.test(pattern)) throw new Failure("unreadable", `No such file: ${pattern}`);
	const { glob } = await import("tinyglobby");
	const paths = await glob(pattern.replaceAll(sep, "/"), {
		expandDirectories: false,
		absolute: pattern.startsWith("/")
	});
	if (paths.length === 0) throw new Failure("unreadable", `No file matches ${pattern}`);
	return paths.sort();
}
/** The shell may have opened a file as stdin, so it has an identity too. */
function stdin() {
	return {
		path: "-",
		name: "stdin",
		identity: identityOf("-")
	};
}
function inputsAt(path) {
	let inputs;
	try {
		inputs = statSync(path).isDirectory() ? inputsIn(path) : [describe(path)];
	} catch (error) {
		throw new Failure("unreadable", `Cannot read ${path}: ${messageOf(error)}`);
	}
	if (inputs.length === 0) throw new Failure("unreadable", `The folder ${path} has no files.`);
	return inputs;
}
/** Follows links to files, which is how Kubernetes lists its logs, but not links to folders. */
function inputsIn(folder) {
	return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith(".") && name !== "node_modules").sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true })).flatMap((entry) => {
		const path = join(folder, entry.name);
		if (entry.isDirectory()) return inputsIn(path);
		return statSync(path, { throwIfNoEntry: false })?.isFile() ? [{
			...describe(path),
			isFromFolder: true
		}] : [];
	});
}
function describe(path) {
	const stats = statSync(path);
	return {
		path,
		name: path,
		identity: identityOf(path),
		...stats.isFile() && { bytes: stats.size }
	};
}
//#endregion
//#region src/report/near-routes.ts
const MAX_SUGGESTIONS = 3;
/** The routes that someone who typed `wanted` may have meant, nearest first. */
function nearRoutes(wanted, routes) {
	const typed = simplify(wanted.replace(/^[A-Z]+ +/, ""));
	const gapTo = (route) => {
		const known = simplify(route);
		if (known === typed || fits(typed, known)) return 0;
		return typed.length > 2 && known.includes(typed) ? 1 : distance(typed, known);
	};
	const sorted = ranked(routes.map((route) => ({
		route,
		gap: gapTo(route)
	})).filter(({ route, gap }) => route !== wanted && gap <= Math.max(1, typed.length / 3)), ({ gap }) => -gap, ({ route }) => route);
	return sorted.filter(({ gap }) => gap === sorted[0]?.gap).slice(0, MAX_SUGGESTIONS).map(({ route }) => route);
}
/** Without case, the slashes at its ends, or the names of its parameters: `:id`, `{id}`, `[id]`. */
function simplify(route) {
	return route.toLowerCase().replace(/^\/|\/$/g, "").replace(/(?<=^|\/)[:{[<][^/]*/g, ":");
}
/** Whether a path is one that the route would serve. */
function fits(path, route) {
	const [given, parts] = [path.split("/"), route.split("/")];
	return given.length === parts.length && parts.every((part, at) => part === ":" || part === given[at]);
}
//#endregion
//#region src/report/no-records.ts
const MAX_KNOWN_ROUTES = 5e3;
/** Says what a filter could not place, and why nothing was `found`, if nothing was. */
async function requireRecords({ engine, filter }, found) {
	if (engine.undatedRecords > 0 && (filter.since ?? filter.until) !== void 0) warn(`Left out ${plural(engine.undatedRecords, "record")} with no timestamp that could be read.`);
	if (found) return;
	if (!describeFilter(filter)) throw noRecords(engine.name, engine.skippedLines, filter);
	const range = engine.isLocal ? await timeRange(engine) : "";
	if (range === null) throw noRecords(engine.name, engine.skippedLines, {});
	const hint = await routeHint(engine, filter) || range && ` It has ${range}.`;
	throw new Failure("noRecords", noRecords(engine.name, 0, filter).message + hint);
}
async function routeHint(engine, { route, ...others }) {
	if (route === void 0) return "";
	const near = nearRoutes(route, (await engine.rows((sql) => `
      SELECT coalesce(label, path_pattern) AS known FROM (${recordsSql(sql, others)})
      WHERE known IS NOT NULL GROUP BY known ORDER BY count(*) DESC, known LIMIT ${MAX_KNOWN_ROUTES}`)).map(({ known }) => String(known)));
	return near.length > 0 ? ` Did you mean ${near.join(" or ")}?` : "";
}
function noRecords(name, skippedLines, filter) {
	const conditions = describeFilter(filter);
	if (conditions) return new Failure("noRecords", `No records in ${name} match ${conditions}.${/^[A-Z]+ \//.test(filter.route ?? "") ? " Give the route without its method." : ""}`);
	return new Failure("noRecords", `No request.end records in ${name}.${skippedLines > 0 ? ` Skipped ${plural(skippedLines, "line")}. A record is a JSON object with "type":"request.end".` : ""}`);
}
function describeFilter({ since, until, service, route }) {
	return Object.entries({
		since: toIso(since),
		until: toIso(until),
		service,
		route
	}).filter(([, value]) => value != null).map(([name, value]) => `${name} ${value}`).join(", ");
}
async function timeRange(engine) {
	const [{ records, first, last } = {}] = await engine.rows((sql) => `SELECT count(*) AS records, min(time_ms) AS first, max(time_ms) AS last FROM (${recordsSql(sql, {})})`);
	const [from = null, to = null] = [first, last].map((time) => time ? toIso(Number(time)) : null);
	return records ? `${plural(Number(records), "record")}, ${formatPeriod({
		from,
		to
	})}` : null;
}
//#endregion
//#region src/duckdb/dialect.ts
/** Bound values go into `variables`, to be set before the query: a view cannot have parameters. */
function duckDialect(reading, variables) {
	const bind = (value) => `getvariable('v${variables.push(value) - 1}')`;
	return {
		...reading,
		bind,
		toNumber: (value) => `try_cast(${value} AS DOUBLE)`,
		indexIn: (texts, text) => `list_position(from_json(${bind(JSON.stringify(texts))}, '["VARCHAR"]'), ${text})`,
		replaceAll: (text, pattern, replacement) => `regexp_replace(${text}, '${pattern}', '${replacement}', 'g')`,
		matches: (text, pattern) => `regexp_matches(${text}, '${pattern}')`,
		quantile: (value, share) => `quantile_disc(${value}, ${share})`,
		rank: (seconds, time) => `(least(${seconds}, 1e9) * 1e9)::BIGINT::HUGEINT * ${2 ** 52} + ${time}`,
		eachOf: (texts, flags) => `unnest(string_split(nullif(concat_ws(chr(0), ${[...texts, flags]}), ''), chr(0)))`,
		fieldsOf: (relation, columns) => `
      SELECT ${columns}, unnest(list_concat(map_keys(attributes), map_keys(resource))) AS field,
        unnest(list_concat(map_values(attributes), map_values(resource))) AS value
      FROM (${relation})`
	};
}
//#endregion
//#region src/duckdb/logs.ts
function readLogs(source, fields) {
	const envelope = {
		timestamp: source.hasOffsets ? "TIMESTAMPTZ" : "TIMESTAMP",
		traceId: "VARCHAR",
		spanId: "VARCHAR",
		severityNumber: "DOUBLE"
	};
	if (!Array.isArray(fields)) {
		const map = `MAP(VARCHAR, ${fields})`;
		return {
			logs: () => logsSql(fromLines(source, {
				...envelope,
				attributes: map,
				resource: map
			}), ["attributes"]),
			attribute: (key) => `attributes[${literal(key)}]`
		};
	}
	const typed = (named, type) => Object.values(named).flatMap((keys) => keys.map((key) => [key, type]));
	const wanted = [
		...fields,
		...typed(TEXT_FIELDS, "VARCHAR"),
		...typed(NUMBER_FIELDS, "DOUBLE")
	];
	const types = new Map(wanted.filter(([key]) => source.keys.has(key)));
	const names = new Map([...types.keys()].map((key, index) => [key, `attribute_${index}`]));
	const distinct = new Set([...types.keys()].map((key) => key.toLowerCase())).size;
	const attributes = distinct > 0 && distinct === types.size ? `STRUCT(${[...types].map(([key, type]) => `${identifier(key)} ${type}`)})` : "MAP(VARCHAR, VARCHAR)";
	const resource = "STRUCT(\"service.name\" VARCHAR, \"host.name\" VARCHAR)";
	const columns = [...names].map(([key, name]) => `attributes[${literal(key)}] AS ${name}`);
	const read = source.isAllRecords ? fromJsonLines : fromLines;
	return {
		logs: () => logsSql(read(source, {
			...envelope,
			attributes,
			resource
		}), columns),
		attribute: (key) => names.get(key)
	};
}
function logsSql(records, columns) {
	return `
    SELECT epoch_ms(timestamp) AS time_ms, traceId AS trace_id, spanId AS span_id,
      severityNumber AS severity, nullif(resource['service.name'], '') AS service,
      ${["resource", ...columns]}
    FROM (${records})`;
}
function fromLines(source, structure) {
	return `
    SELECT unnest(record) FROM (
      SELECT from_json(coalesce(line, error('No line')), ${literal(JSON.stringify(structure))}) AS record
      FROM (${recordLines(source)})
    )`;
}
/** Where every line is a record, DuckDB's JSON reader takes a fifth off a report's query. */
function fromJsonLines({ inPlace }, structure) {
	const columns = Object.entries(structure).map(([name, type]) => `${name}: ${literal(type)}`);
	return `FROM read_ndjson([${inPlace.paths.map(literal)}], columns = {${columns}},
    compression = 'uncompressed', hive_partitioning = false)`;
}
function recordLines({ inPlace, hasPrefix, excluded, copy }) {
	const conditions = [
		`(${TYPE_PAIRS.map((pair) => `contains(line, ${literal(pair)})`).join(" OR ")})`,
		"ends_with(line, '}')",
		...excluded.paths.length > 0 ? [`line NOT IN (FROM ${linesOf(excluded)})`] : []
	];
	const plain = `SELECT ${hasPrefix ? `regexp_replace(line, '^.*?\\{"', '{"')` : "line"} AS line FROM ${linesOf(inPlace)} WHERE ${conditions.join(" AND ")}`;
	return [...inPlace.paths.length > 0 ? [plain] : [], ...copy.paths.length > 0 ? [`FROM ${linesOf(copy)}`] : []].join(" UNION ALL ") || "SELECT '{}' AS line WHERE false";
}
/**
* CSV with no delimiter and no quotes is a file's lines. DuckDB's JSON reader cannot take a prefix,
* and when told to ignore a cut line, it reads on into the next one and spoils it.
*/
function linesOf({ paths, longestLine }) {
	const maxLine = Math.max(2 ** 20, longestLine + 16);
	return `read_csv([${paths.map(literal)}],
    columns = {line: 'VARCHAR'}, delim = '', quote = '', escape = '', new_line = '\\n',
    header = false, auto_detect = false, strict_mode = false, ignore_errors = true,
    compression = 'none', hive_partitioning = false,
    max_line_size = ${maxLine}, buffer_size = ${4 * maxLine})`;
}
//#endregion
//#region src/duckdb/measures.ts
/** A type is three columns and a subtype is two. The spec asks for under 1,000 fields in all. */
const MAX_TYPES$1 = 300;
const MAX_SUBTYPES$1 = 1e3;
const TOTAL = /^(.+)\.total\.(calls|duration)$/s;
async function measuresFor(logKeys, engine) {
	const found = [...logKeys].filter(canBeQuoted);
	const oldTypes = found.filter((key) => /^[^.]+\.duration$/.test(key) && key !== "code.duration" && key !== "request.duration").map((key) => key.slice(0, -9));
	const allTypes = [...new Set([...typesIn(found), ...oldTypes])];
	const types = allTypes.length > MAX_TYPES$1 ? await costliest(allTypes, engine) : allTypes;
	const subtypes = keepFewestFirst(types.map((type) => subtypesIn(found, type).map((name) => ({
		type,
		name
	}))));
	const isSummed = (key) => logKeys.has(key) || oldTypes.includes(TOTAL.exec(key)?.[1] ?? "");
	const callKeys = subtypes.map(({ type, name }) => `${type}.calls.${name}`).filter(isSummed);
	const errorKeys = types.map((type) => `${type}.total.errors`).filter(isSummed);
	const keys = [
		...callKeys,
		...errorKeys,
		...subtypes.map(({ type, name }) => `${type}.duration.${name}`),
		...types.flatMap((type) => [`${type}.total.calls`, `${type}.total.duration`]).filter(isSummed)
	];
	const pair = (of, aggregate) => `{'keys': [${of.map(literal)}], 'values': [${of.map((_, index) => aggregate(`m${index}`))}]::DOUBLE[]}`;
	const weighted = (value) => logKeys.has("request.sample_weight") ? `weight * ${value}` : value;
	const requestsWhere = (test) => logKeys.has("request.sample_weight") ? `sum(weight * (${test})::DOUBLE)` : `count_if(${test})`;
	const callColumns = callKeys.map((_, index) => `m${index}`);
	const errorColumns = errorKeys.map((_, index) => `m${callKeys.length + index}`);
	const hasFlags = `coalesce(greatest(${[0, ...callColumns]}) >= 10
    OR greatest(${[0, ...errorColumns]}) > 0, false)`;
	const flags = [...callColumns.map((column) => `${column} >= 10`), ...errorColumns.map((column) => `${column} > 0`)].map((isRaised, index) => `CASE WHEN ${isRaised} THEN ${literal(keys[index] ?? "")} END`);
	const select = (columns, relation) => `SELECT ${["*", ...columns]} FROM (${relation})`;
	return {
		hasEveryType: types === allTypes,
		columns: [...keys.map((key) => [key, "DOUBLE"]), ...oldTypes.filter((type) => types.includes(type)).flatMap((type) => [[`${type}.calls`, "VARCHAR"], [`${type}.duration`, "VARCHAR"]])],
		addTo: (sql, records, onlyFinite) => [
			keys.map((key, index) => {
				const number = numberSql(key, oldTypes, (name) => sql.attribute(name) ?? "NULL");
				return `${onlyFinite ? `CASE WHEN isfinite(${number}) THEN ${number} END` : number} AS m${index}`;
			}),
			[`${hasFlags} AS has_flags`],
			[`CASE WHEN has_flags THEN concat_ws(chr(0), ${["NULL", ...flags]}) END AS flags`]
		].reduce((relation, columns) => select(columns, relation), records),
		aggregates: `
      ${pair(keys, (column) => `sum(${weighted(column)})`)} AS sums,
      ${pair(callKeys, (column) => `max(${column})`)} AS maxima,
      ${pair(callKeys, (column) => requestsWhere(`${column} >= 10`))} AS many`
	};
}
/** An attribute as a number. A total of one of `oldTypes` may have either spelling. */
function numberSql(key, oldTypes, value) {
	const [, type = "", part] = TOTAL.exec(key) ?? [];
	if (!oldTypes.includes(type)) return `try_cast(${value(key)} AS DOUBLE)`;
	const hasBoth = `${value(`${type}.calls`)} IS NOT NULL AND ${value(`${type}.duration`)} IS NOT NULL`;
	return `coalesce(try_cast(${value(key)} AS DOUBLE),
    CASE WHEN ${hasBoth} THEN try_cast(${value(`${type}.${part}`)} AS DOUBLE) END)`;
}
/** This takes a reading of its own, so that the types that are left out are those that matter least. */
async function costliest(types, engine) {
	const [count, limit] = [types.length, MAX_TYPES$1].map(formatCount);
	warn(`The log has ${count} types, and the limit is ${limit}. Those that took the least time are summed as "(other types)".`);
	const rows = await engine.rows((sql) => `
      SELECT regexp_replace(field, '([.]total)?[.]duration$', '') AS type,
        sum(weight * try_cast(value AS DOUBLE)) AS seconds
      FROM (${sql.fieldsOf(recordsSql(sql, {}), "weight")}) WHERE field LIKE '%.duration'
      GROUP BY 1`);
	const seconds = new Map(rows.map((row) => [row.type, Number(row.seconds) || 0]));
	return ranked(types, (type) => seconds.get(type) ?? 0, String).slice(0, MAX_TYPES$1);
}
/** A type with an id in its subtypes must not crowd out the others. */
function keepFewestFirst(byType) {
	const all = byType.toSorted((a, b) => a.length - b.length).flat();
	if (all.length > MAX_SUBTYPES$1) {
		const [count, limit] = [all.length, MAX_SUBTYPES$1].map(formatCount);
		warn(`The log has ${count} subtypes. Only ${limit} are shown; the rest count in their types' totals.`);
	}
	return all.slice(0, MAX_SUBTYPES$1);
}
//#endregion
//#region src/duckdb/scan.ts
/** One max_by() of a struct makes the query 7% slower. These two break ties alike, as neither skips a row. */
const SLOWEST = `list_transform(
  list_zip(max(duration, 5), ${["coalesce(time_ms, 0)", "coalesce(trace_id, '')"].map((value) => `max_by(${value}, duration, 5)`)}),
  lambda one: {duration: one[1], time: nullif(one[2], 0), trace: one[3]})`;
/** With the constants written in, DuckDB drops each test that no record of this log can meet. */
function filterSql(tests, constants) {
	const withConstants = (test) => `coalesce(${test.replace(/\w+/g, (word) => constants.get(word) ?? word)}, false)`;
	return tests ? `FILTER (${tests.map(withConstants).join(" OR ")})` : "";
}
async function scanLog(run, measures, plan) {
	const { selection, groupBy, extracts } = plan;
	const kept = extracts.map((_, index) => `extract_${index}`);
	let names = "";
	let constants = /* @__PURE__ */ new Map();
	async function addUp(onlyFinite) {
		await run((sql) => {
			const group = groupColumns(groupBy(sql));
			names = group.names;
			constants = constantColumns(sql);
			const lists = extracts.map(({ whereAny, columns }, index) => {
				return `list(struct_pack(${columns.filter((column) => !constants.has(column))})) ${filterSql(whereAny, constants)} AS ${kept[index]}`;
			});
			return `
        CREATE OR REPLACE TABLE totals AS
        SELECT ${group.select}, ${FIGURES_SQL}, ${measures.aggregates}, ${lists}, ${SLOWEST} AS slowest
        FROM (${measures.addTo(sql, recordsSql(sql, selection), onlyFinite)})
        GROUP BY ${group.names}`;
		}, measures.columns);
		return run(() => `SELECT * EXCLUDE (${kept}) FROM totals`, []);
	}
	const figures = await addUp(false);
	return {
		figures: figures.some(({ sums }) => sums.values.some((sum) => !Number.isFinite(sum ?? 0))) ? await addUp(true) : figures,
		hasEveryType: measures.hasEveryType,
		rows(extract, build) {
			const list = kept[extracts.indexOf(extract)];
			const restored = extract.columns.filter((column) => constants.has(column)).map((column) => `${constants.get(column)} AS ${column}`);
			return run((sql) => build(`SELECT ${[names, ...restored]}, unnest(${list}, max_depth := 2) FROM totals`, sql), []);
		}
	};
}
//#endregion
//#region src/input/overlap.ts
const MAX_WARNINGS = 10;
function overlapWarnings(files) {
	const repeated = repeatedIn(files.flatMap(({ fingerprints }) => fingerprints));
	if (repeated.size === 0) return [];
	const firstFile = /* @__PURE__ */ new Map();
	const shared = /* @__PURE__ */ new Map();
	for (const { name, fingerprints } of files) for (const value of fingerprints.flatMap((list) => Array.from(list))) {
		if (!repeated.has(value)) continue;
		const first = firstFile.get(value) ?? name;
		firstFile.set(value, first);
		const pair = `${first} and ${name}`;
		if (first !== name) shared.set(pair, (shared.get(pair) ?? 0) + 1);
	}
	const warnings = [...shared].map(([pair, count]) => `${pair} overlap: both hold the same ${plural(count, "record")}, counted twice. Leave one file out, or export periods that do not overlap.`);
	const more = warnings.splice(MAX_WARNINGS).length;
	return more > 0 ? [...warnings, `So do ${plural(more, "more pair")} of files.`] : warnings;
}
/** Sorting takes 8 bytes a record, where a set of them all would take ten times that. */
function repeatedIn(lists) {
	const all = new Float64Array(lists.reduce((total, { length }) => total + length, 0));
	let filled = 0;
	for (const list of lists) {
		all.set(list, filled);
		filled += list.length;
	}
	all.sort();
	return new Set(all.filter((value, index) => value === all[index - 1]));
}
//#endregion
//#region src/duckdb/copy.ts
const BATCH_CHARACTERS = 2 ** 20;
/** JSON.stringify() runs out of stack on a value that is nested some thousand levels deep. */
const MAX_DEPTH = 100;
var Copy = class {
	path;
	keys = /* @__PURE__ */ new Set();
	undatedRecords = 0;
	longestLine = 0;
	#batch = "";
	constructor(path) {
		this.path = path;
	}
	add({ time, ...rest }) {
		const line = withoutHalfCharacters(stringify({
			timestamp: toIso(time),
			...rest
		}));
		addReportKeys(this.keys, rest.attributes);
		if (time === void 0) this.undatedRecords++;
		this.longestLine = Math.max(this.longestLine, Buffer.byteLength(line));
		this.#batch += `${line}\n`;
		if (this.#batch.length > BATCH_CHARACTERS) this.flush();
	}
	flush() {
		if (this.#batch) writeScratch(this.path, this.#batch);
		this.#batch = "";
	}
};
function writeScratch(path, data) {
	try {
		appendFileSync(path, data);
	} catch (error) {
		throw new Failure("unreadable", `Cannot copy the log to ${path}: ${messageOf(error)}. Set TMPDIR to a folder with more room.`);
	}
}
function stringify(value) {
	try {
		return JSON.stringify(value);
	} catch {
		return JSON.stringify(withoutDepths(value, 0));
	}
}
function withoutDepths(value, depth) {
	if (typeof value !== "object" || value === null) return value;
	if (depth === MAX_DEPTH) return "…";
	if (Array.isArray(value)) return value.map((item) => withoutDepths(item, depth + 1));
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutDepths(item, depth + 1)]));
}
//#endregion
//#region src/duckdb/sieve/files.ts
/** Less than this is done before a worker would have started. */
const PART_BYTES = 2 ** 24;
async function sieveFiles(files) {
	const parts = files.flatMap(({ path, bytes }) => Array.from({ length: Math.ceil(bytes / PART_BYTES) }, (_, index) => {
		const start = index * PART_BYTES;
		return {
			path,
			start,
			end: Math.min(bytes, start + PART_BYTES)
		};
	}));
	const allBytes = files.reduce((sum, { bytes }) => sum + bytes, 0);
	const threads = Math.min(THREADS, Math.ceil(allBytes / PART_BYTES));
	const job = {
		parts,
		taken: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
		wantsFingerprints: files.length > 1
	};
	let done = 0;
	const onPart = () => showProgress(`Scanning: ${Math.floor(100 * ++done / parts.length)}%`);
	const inWorkers = Array.from({ length: threads - 1 }, () => inWorker(job, onPart));
	const here = runJob(job, () => setImmediate(onPart()));
	const results = await Promise.all([here, ...inWorkers]).catch((error) => {
		throw new Failure("unreadable", `Cannot read the log: ${messageOf(error)}`);
	});
	const byIndex = new Map(results.flatMap(({ sieved }) => [...sieved]));
	const byPath = new Map(files.map(({ path }) => [path, []]));
	for (const [index, { path }] of parts.entries()) byPath.get(path)?.push(byIndex.get(index));
	const whole = /* @__PURE__ */ new Map();
	for (const [path, sieved] of byPath) if (sieved.every((part) => part !== void 0)) whole.set(path, join$1(sieved));
	return {
		files: whole,
		keys: results.flatMap(({ keys }) => keys),
		hasPrefix: results.some(({ traits }) => traits.hasPrefix),
		hasOffsets: results.some(({ traits }) => traits.hasOffsets)
	};
}
function inWorker(job, onPart) {
	return new Promise((resolve, reject) => {
		new Worker(new URL("./sieve-worker.mjs", import.meta.url), { workerData: job }).on("message", (result) => result ? resolve(result) : onPart()).on("error", reject);
	});
}
/** Adds up a file's parts, and makes one of the gaps that meet where two parts do. */
function join$1(parts) {
	const gaps = [];
	let lines = 0;
	for (const part of parts) {
		for (const [index, gap] of part.gaps.entries()) {
			const last = index === 0 ? gaps.at(-1) : void 0;
			if (last) {
				last.end = gap.end;
				last.lines += gap.lines;
				last.namesEvent ||= gap.namesEvent;
				last.namesDuration ||= gap.namesDuration;
			} else gaps.push({
				...gap,
				line: lines + gap.line
			});
		}
		lines += part.lines;
	}
	return {
		gaps,
		lines,
		records: parts.reduce((sum, { records }) => sum + records, 0),
		otherLines: parts.reduce((sum, { otherLines }) => sum + otherLines, 0),
		excluded: parts.flatMap(({ excluded }) => excluded),
		longestLine: Math.max(0, ...parts.map(({ longestLine }) => longestLine)),
		isUtf8: parts.every(({ isUtf8 }) => isUtf8),
		fingerprints: parts.map(({ fingerprints }) => fingerprints)
	};
}
//#endregion
//#region src/duckdb/source.ts
const CHUNK_BYTES = 2 ** 18;
async function prepareSource(inputs, folder) {
	const files = [];
	for (const [index, input] of inputs.entries()) {
		const file = await toTextFile(input, join(folder, `${index}.log`)).catch((error) => skipIfFromFolder(input, error));
		if (file) files.push(file);
	}
	const { files: sieved, keys, hasPrefix, hasOffsets } = await sieveFiles(files);
	const copy = new Copy(join(folder, "records.jsonl"));
	const skipped = new Skipped();
	const tallies = [];
	for (const file of files) tallies.push(await readGaps(file, sieved.get(file.path), copy, skipped, files.length > 1));
	copy.flush();
	const undated = `${plural(copy.undatedRecords, "record")} had no time that could be read.`;
	const warnings = [
		...skipped.warnings(),
		...emptyFileWarnings(tallies),
		...overlapWarnings(tallies),
		...copy.undatedRecords > 0 ? [undated] : []
	];
	for (const warning of warnings) warn(warning);
	const inPlace = [...sieved].filter(([, { records }]) => records > 0);
	const longestLine = inPlace.reduce((most, [, file]) => Math.max(most, file.longestLine), 0);
	const excluded = inPlace.flatMap(([, file]) => file.excluded);
	const excludedPath = join(folder, "excluded.log");
	const listed = excluded.flatMap((line) => line[0] === "﻿" ? [line.slice(1), line] : line);
	if (listed.length > 0) writeScratch(excludedPath, `${listed.join("\n")}\n`);
	return {
		inPlace: {
			paths: inPlace.map(([path]) => path),
			longestLine
		},
		hasPrefix,
		hasOffsets,
		isAllRecords: inPlace.length > 0 && !hasPrefix && copy.longestLine === 0 && inPlace.every(([, file]) => file.records === file.lines),
		excluded: {
			paths: listed.length > 0 ? [excludedPath] : [],
			longestLine
		},
		copy: {
			paths: copy.longestLine > 0 ? [copy.path] : [],
			longestLine: copy.longestLine
		},
		keys: new Set([...keys, ...copy.keys].sort()),
		skippedLines: skipped.lines,
		undatedRecords: copy.undatedRecords
	};
}
async function toTextFile(input, scratchPath) {
	const path = resolve(input.path);
	if (!/[*?[]|^\/dev\/(?!shm\/)|^\/proc\//.test(path) && isUtf8File(input)) return {
		input,
		path,
		bytes: statSync(path).size
	};
	let bytes = 0;
	try {
		for await (const chunk of readUtf8(input)) {
			writeScratch(scratchPath, chunk);
			bytes += chunk.length;
		}
	} catch (error) {
		rmSync(scratchPath, { force: true });
		throw error;
	}
	return {
		input,
		path: scratchPath,
		bytes
	};
}
/** Copies the records that are not plain lines. If the file was not sieved, that is all of them. */
async function readGaps(file, sieved, copy, skipped, wantsFingerprints) {
	const { name } = file.input;
	const fingerprints = [];
	let records = sieved?.records ?? 0;
	let isUtf8 = sieved?.isUtf8 ?? true;
	async function read(start, end, firstLine, from) {
		const take = ({ content, line }) => {
			if (line < from) return;
			if (typeof content === "string") skipped.add(content, name, line);
			else if (durationOf(content.attributes) === void 0) skipped.add("no-duration", name, line);
			else {
				records++;
				copy.add(content);
				if (wantsFingerprints) fingerprints.push(fingerprintOf(content));
			}
		};
		const reading = await readEntries(readRange(file, start, end), take, firstLine);
		skipped.lines += reading.otherLines;
		isUtf8 &&= reading.isUtf8;
	}
	if (!sieved) await read(0, file.bytes, 1, 1);
	skipped.lines += sieved?.otherLines ?? 0;
	for (const gap of sieved?.gaps ?? []) {
		const { start, end, line, previous } = gap;
		if (!mayHoldRecord(gap)) skipped.lines += gap.lines;
		else await read(previous ?? start, end, previous === void 0 ? line + 1 : line, line + 1);
	}
	if (!isUtf8) warnOfEncoding(file.input);
	return {
		name,
		records,
		fingerprints: [...sieved?.fingerprints ?? [], fingerprints]
	};
}
/** A file may have a million gaps, so it is read without the thread pool's delay for each. */
async function* readRange({ input, path, bytes }, start, end) {
	const file = openSync(path, "r");
	try {
		for (let at = start; at < end; at += CHUNK_BYTES) {
			const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - at));
			yield buffer.subarray(0, readSync(file, buffer, 0, buffer.length, at));
			showProgress(`Unwrapping ${input.name}: ${Math.floor(100 * at / bytes)}%`);
			await setImmediate();
		}
	} finally {
		closeSync(file);
	}
}
//#endregion
//#region src/duckdb/engine.ts
/** Runs queries over log files. Each query that uses the records reads the files again. */
var DuckEngine = class {
	name;
	isLocal = true;
	skippedLines = 0;
	undatedRecords = 0;
	#inputs;
	#folder = scratchFolder();
	#database;
	#connection;
	#source;
	#measures;
	constructor(inputs) {
		this.#inputs = inputs;
		this.name = nameOf$1(inputs);
	}
	async rows(build, fields = "VARCHAR") {
		await this.#open();
		return this.#run(await this.connection(), build, fields);
	}
	async scan(plan) {
		const [{ keys }, database] = await this.#open();
		this.#measures ??= await measuresFor(keys, this);
		const runApart = async (build, fields) => {
			const connection = await connect(database);
			return this.#run(connection, build, fields).finally(() => connection.closeSync());
		};
		return scanLog(runApart, this.#measures, plan);
	}
	/** The one on which `rows` runs. */
	connection() {
		this.#connection ??= this.#open().then(([, database]) => connect(database));
		return this.#connection;
	}
	async close() {
		(await this.#connection)?.closeSync();
	}
	async #open() {
		this.#source ??= prepareSource(this.#inputs, this.#folder);
		this.#database ??= setImmediate().then(() => createDatabase(this.#folder));
		const opened = await Promise.all([this.#source, this.#database]);
		this.skippedLines = opened[0].skippedLines;
		this.undatedRecords = opened[0].undatedRecords;
		return opened;
	}
	async #run(connection, build, fields) {
		const [source] = await this.#open();
		const variables = [];
		const sql = build(duckDialect(readLogs(source, fields), variables));
		for (const [index, value] of variables.entries()) {
			const type = typeof value === "number" ? "DOUBLE" : "VARCHAR";
			await connection.run(`SET VARIABLE v${index} = $1::${type}`, [String(value)]);
		}
		try {
			return (await withProgress(connection, connection.runAndReadAll(sql))).getRowObjectsJS();
		} catch (error) {
			if (!/^(IO Error|Invalid Input Error: (Malformed JSON|JSON transform))/.test(messageOf(error))) throw error;
			if (source.isAllRecords) {
				source.isAllRecords = false;
				return this.#run(connection, build, fields);
			}
			throw new Failure("unreadable", `${`${this.name} changed while it was being read. Try again, or read a copy.`} ${messageOf(error).split("\n", 1)}`);
		}
	}
};
//#endregion
//#region src/commands/options.ts
const FILES_HELP = "log files, folders or globs, plain or compressed; - or nothing reads stdin";
function addFilterOptions(command) {
	return command.option("--since <time>", "only requests that ended then or later", parseTimeOption).option("--until <time>", "only requests that ended before then", parseTimeOption).option("--service <name>", "only this service").option("--route <route>", "only this route or job, without the method: /users/:id").addHelpText("after", "\nA time is a date (2026-03-02, 2026-03-02T09:15+01:00), an age (30m, 2h, 7d),\nnow, today or yesterday. Without a zone it is UTC.");
}
function addServerOptions(command) {
	return command.option("--clickhouse <url>", "read from ClickHouse, not files; set CLICKHOUSE_USER and CLICKHOUSE_PASSWORD").option("--table <name>", "the table, or database.table (default: otel_logs)");
}
function parseCount(text) {
	if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
	return Number(text);
}
function filterOf({ since, until, service, route }) {
	return {
		...intersect({
			since,
			until
		}),
		service,
		route
	};
}
async function openEngine(files, { clickhouse, table }) {
	if (clickhouse === void 0) {
		if (table !== void 0) throw new Failure("usage", "--table needs --clickhouse.");
		const inputs = await findInputs(files);
		return {
			engine: new DuckEngine(inputs),
			inputs
		};
	}
	if (files.length > 0) throw new Failure("usage", "Give either files or --clickhouse, not both.");
	const { ClickHouseEngine } = await import("./engine-D_n2fFwS.mjs");
	return {
		engine: new ClickHouseEngine(clickhouse, table ?? "otel_logs"),
		inputs: []
	};
}
//#endregion
//#region src/commands/check.ts
function addCheck(program) {
	addFilterOptions(program.command("check").description("hold lines from any language against the spec").argument("[files...]", FILES_HELP).option("--json", "print JSON").action(run$4));
}
async function run$4(files, options) {
	const filter = filterOf(options);
	const inputs = await findInputs(files);
	const verdict = await check(inputs, filter);
	if (verdict.records + verdict.problems.length === 0) throw noRecords(nameOf$1(inputs), verdict.skippedLines, filter);
	if (verdict.errors > 0) process.exitCode = EXIT.problems;
	else if (verdict.records === 0) process.exitCode = EXIT.noRecords;
	await (options.json ? writeJson(verdict) : writeLines(toText$1(verdict).map(printable)));
}
function toText$1({ records, skippedLines, errors, warnings, problems }) {
	const hidden = errors + warnings - problems.length;
	const skipped = skippedLines > 0 ? ` Skipped ${plural(skippedLines, "other line")}.` : "";
	return [
		...problems.map(({ file, line, level, message, rule }) => `${file}:${line}: ${level}: ${message} [${rule}]`),
		...hidden > 0 ? [`and ${plural(hidden, "more problem")} of the same kinds`] : [],
		`Checked ${plural(records, "record")}: ${plural(errors, "error")}, ${plural(warnings, "warning")}.${skipped}`
	];
}
//#endregion
//#region src/report/grouping.ts
/** A log can have any number of paths, even without their ids. Those beyond these rules are summed. */
const MAX_PATHS = 200;
const MIN_PATH_RECORDS = 5;
/** Where a service has no routes, this many paths have a row however rare they are. */
const TOP_PATHS = 15;
/** Where it has routes, a path needs this share of its time. Most are static files and probes. */
const MIN_PATH_SHARE = .01;
function selectionOf(filter, { byPath }) {
	return {
		...filter,
		byPath
	};
}
/** The service, method, route and operation of a record's row. */
function routeSql(sql, filter, { paths, byPath }) {
	let route = "label";
	if (byPath && filter.route !== void 0) route = sql.bind(filter.route);
	else if (paths.length > 0) route = `coalesce(label, CASE WHEN ${sql.indexIn(paths, "path_pattern")} > 0 THEN path_pattern END)`;
	return [
		"service",
		`CASE WHEN ${route} IS NOT NULL THEN http_method END`,
		route,
		"operation"
	];
}
function toRouteName(group) {
	const [service = null, method = null, route = null, operation = null] = group.map(toText$2);
	return {
		service,
		method,
		route,
		operation
	};
}
/** The place of a row among `names`, from 1. `columns` are those of `routeSql`. */
function routeIndexSql(sql, columns, names) {
	const keys = names.map(({ service, method, route, operation }) => [
		service,
		method,
		route,
		operation
	].join(""));
	const key = columns.map((column) => `coalesce(${column}, '')`).join(` || '\x1f' || `);
	return `coalesce(${sql.indexIn(keys, key)}, 0)`;
}
const UNROUTED = {
	whereAny: ["path_pattern IS NOT NULL"],
	columns: [
		"path_pattern",
		"status",
		"weight",
		"duration"
	]
};
/** The paths that deserve a row, from a scan that was grouped by route alone and kept UNROUTED. */
async function choosePaths({ totals, scan }) {
	if (totals.every(({ group }) => toRouteName(group).route !== null)) return [];
	const rows = await scan.rows(UNROUTED, (unrouted) => `
      SELECT * FROM (
        SELECT *, row_number() OVER (PARTITION BY group_0 ORDER BY seconds DESC, path_pattern) AS place
        FROM (
          SELECT group_0, path_pattern, round(sum(weight * duration), 6) AS seconds,
            sum(CASE WHEN status = 404 THEN 0 ELSE 1 END) AS served
          FROM (${unrouted}) GROUP BY group_0, path_pattern
        )
      )
      WHERE place <= ${TOP_PATHS} OR (place <= ${MAX_PATHS} AND served >= ${MIN_PATH_RECORDS})`);
	const services = indexBy(totals, ({ group }) => toRouteName(group).service ?? "");
	return ranked(rows.filter((row) => {
		const groups = services.get(toText$2(row.group_0) ?? "") ?? [];
		if (!groups.some(({ hasRoute }) => hasRoute)) return true;
		const share = Number(row.seconds) / sum(groups, ({ seconds }) => seconds);
		return Number(row.served) >= MIN_PATH_RECORDS && share >= MIN_PATH_SHARE;
	}), ({ seconds }) => Number(seconds), ({ path_pattern }) => String(path_pattern)).slice(0, MAX_PATHS).map(({ path_pattern }) => String(path_pattern));
}
//#endregion
//#region src/report/parts.ts
/** Where a route's time went, `code` included, largest first. */
function partsOf({ seconds, types }) {
	return ranked([{
		type: "code",
		seconds: seconds.code ?? 0,
		calls: 0,
		errors: 0,
		subtypes: []
	}, ...types], (part) => part.seconds, (part) => part.type);
}
//#endregion
//#region src/compare/causes.ts
/** The types that moved most in the `direction` come first: by default, that of the mean. */
function causesOf(before, after, direction = after.totalSeconds / after.requests < before.totalSeconds / before.requests ? -1 : 1) {
	/** Pairs parts by name. One that a side lacks took no time there. */
	function shifts(was, is, nameOf) {
		return ranked([...new Set([...was, ...is].map(nameOf))].map((name) => {
			const [old, current] = [was, is].map((parts) => parts.find((part) => nameOf(part) === name));
			const sides = {
				before: perRequest(old, before),
				after: perRequest(current, after)
			};
			return {
				name,
				old,
				current,
				shift: {
					...sides,
					change: round(sides.after.seconds - sides.before.seconds)
				}
			};
		}), ({ shift }) => direction * shift.change, ({ name }) => name);
	}
	return shifts(partsOf(before), partsOf(after), ({ type }) => type).map(({ name, old, current, shift }) => ({
		type: name,
		...shift,
		subtypes: shifts(old?.subtypes ?? [], current?.subtypes ?? [], ({ subtype }) => subtype).map((pair) => ({
			subtype: pair.name,
			...pair.shift
		}))
	}));
}
function perRequest(part, { requests }) {
	return {
		seconds: round((part?.seconds ?? 0) / requests),
		calls: round((part?.calls ?? 0) / requests)
	};
}
//#endregion
//#region src/compare/failing.ts
/** A rise in the share of requests that fail. The first counts however few requests there are. */
const PLAIN_RISE = .5;
const MIN_RISE = .01;
/** A smaller rise must have this many errors, and be this many standard errors. */
const MIN_ERRORS = 3;
const MIN_DEVIATIONS = 3;
/** Less will do for a rate that has at least tripled. */
const MIN_DEVIATIONS_IF_TRIPLED = 1.64;
/** Whether a route's error rate rose by more than chance would explain. */
function isFailing(before, after) {
	if (!after) return false;
	const [was, is] = [before ? before.errors / before.requests : 0, after.errors / after.requests];
	const rise = round(is - was);
	if (rise >= PLAIN_RISE) return true;
	if (!before || rise < MIN_RISE || after.errorRecords < MIN_ERRORS) return false;
	const pooled = (before.errors + after.errors) / (before.requests + after.requests);
	const errorWeight = (before.errors + after.errors) / (before.errorRecords + after.errorRecords);
	const variance = ({ requests, squaredWeights }) => pooled * (1 - pooled) * ((1 - pooled) * errorWeight + pooled * squaredWeights / requests) / requests;
	return rise / Math.sqrt(variance(before) + variance(after)) >= (is >= 3 * was ? MIN_DEVIATIONS_IF_TRIPLED : MIN_DEVIATIONS);
}
//#endregion
//#region src/compare/comparison.ts
/** Smaller changes are taken for noise. */
const MIN_TIME_SHARE = .1;
const MIN_TIME_SECONDS = .001;
const MIN_TRAFFIC_SHARE = .2;
/** The rate of a burst says more about its first and last request than about the traffic. */
const MIN_MINUTES_FOR_RATE = 1;
function toSide({ routes: _, groupedBy: __, exceptions: ___, ...rest }, { since, until }) {
	const [start, end] = since !== void 0 && until !== void 0 && until <= now ? [since, until] : [Date.parse(rest.from ?? ""), Date.parse(rest.to ?? "")];
	return {
		...rest,
		minutes: end > start ? round((end - start) / 6e4) : null
	};
}
function compare(earlier, later) {
	const before = toSide(earlier.summary, earlier.filter);
	const after = toSide(later.summary, later.filter);
	const byRate = [before, after].every(({ minutes }) => (minutes ?? 0) >= MIN_MINUTES_FOR_RATE);
	const [was, is] = [routesOf(earlier), routesOf(later)];
	const [wasTotals, isTotals] = [totalsOf(earlier), totalsOf(later)];
	const routes = [...new Map([...was, ...is])].map(([id, route]) => {
		const [old, current] = [was.get(id), is.get(id)];
		const sides = {
			before: old ? toRouteSide(old, byRate ? before.minutes : null) : null,
			after: current ? toRouteSide(current, byRate ? after.minutes : null) : null
		};
		const changes = changesOf(sides.before, sides.after);
		return {
			...nameOf$2(route),
			changes: isFailing(wasTotals.get(id), isTotals.get(id)) ? ["failing", ...changes.filter((change) => change !== "faster")] : changes,
			...sides,
			causes: old && current ? causesOf(old, current) : []
		};
	});
	const failing = routes.filter(({ changes }) => changes.includes("failing"));
	const others = routes.filter(({ changes }) => !changes.includes("failing"));
	const exceptionId = (exception) => routeId(exception) + exception.type;
	const known = new Set(earlier.summary.exceptions.map(exceptionId));
	return {
		before,
		after,
		groupedBy: earlier.summary.groupedBy,
		routes: [...ranked(failing, addedErrors, routeId), ...ranked(others, addedLoad, routeId)],
		newExceptions: later.summary.exceptions.filter((one) => !known.has(exceptionId(one)))
	};
}
function routesOf({ summary }) {
	return new Map(summary.routes.map((route) => [routeId(route), route]));
}
function totalsOf({ totals }) {
	return new Map(totals.map((one) => [routeId(toRouteName(one.group)), one]));
}
function toRouteSide(route, minutes) {
	const { requests, errors, p50, p95, p99, seconds, loop } = route;
	return {
		requests,
		perMinute: minutes ? round(requests / minutes) : null,
		errors,
		mean: round(route.totalSeconds / requests),
		p50,
		p95,
		p99,
		seconds,
		loop
	};
}
function trafficOf(side) {
	return side.perMinute ?? side.requests;
}
/** How much more time the route takes in all, whether by being slower or busier. */
function addedLoad({ before, after }) {
	const load = (side) => side ? side.mean * trafficOf(side) : 0;
	return round(load(after) - load(before));
}
function errorRate(side) {
	return side ? side.errors / side.requests : 0;
}
function addedErrors({ before, after }) {
	return round((errorRate(after) - errorRate(before)) * (after?.requests ?? 0));
}
function changesOf(before, after) {
	if (!before) return ["new"];
	if (!after) return ["gone"];
	const changes = [];
	const time = after.mean - before.mean;
	if (round(Math.abs(time)) >= round(Math.max(MIN_TIME_SHARE * before.mean, MIN_TIME_SECONDS))) changes.push(time > 0 ? "slower" : "faster");
	const traffic = trafficOf(after) / trafficOf(before) - 1;
	if (round(Math.abs(traffic)) >= MIN_TRAFFIC_SHARE) changes.push(traffic > 0 ? "busier" : "quieter");
	return changes;
}
//#endregion
//#region src/report/headline.ts
function headline(summary) {
	const { requests, records, errors, skippedLines } = summary;
	const sampled = requests === records ? "" : ` (estimated from ${formatCount(records)} sampled)`;
	const skipped = skippedLines > 0 ? `, ${plural(skippedLines, "line")} skipped` : "";
	return `${plural(requests, "request")}${sampled}, ${plural(errors, "error")}, ${formatPeriod(summary)}${skipped}`;
}
const BY_PATH_NOTE = "No record has http.route, so these are paths, with their ids replaced.";
//#endregion
//#region src/report/loop-note.ts
/** Less of a route's time than this would not mislead anyone. */
const MIN_WAITED_SHARE$2 = .05;
function loopNote({ loop, requests, totalSeconds }) {
	if (loop.waited === 0 || loop.waited < MIN_WAITED_SHARE$2 * totalSeconds) return null;
	return `These times include up to ${formatSeconds(loop.waited / requests)} (${formatShare(loop.waited, totalSeconds)}) of waiting for the event loop, ${heldBy(loop.blockers)}.`;
}
function heldBy(blockers) {
	const [first] = blockers;
	const known = blockers.find(({ blocker }) => blocker !== null);
	if (!known) return "held by work with no known owner";
	return `${blockers.length === 1 ? "" : known === first ? "mainly " : "partly "}held by ${known.blocker}`;
}
//#endregion
//#region src/terminal/table.ts
/** Pads cells into columns, one line a row. Columns are left-aligned unless `aligns` says otherwise. */
function layOut(rows, aligns = []) {
	const measured = rows.map((row) => row.map(printable).map((text) => ({
		text,
		width: widthOf(text)
	})));
	const widths = [];
	for (const row of measured) for (const [column, { width }] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, width);
	return measured.map((row) => row.map(({ text, width }, column) => {
		const padding = " ".repeat((widths[column] ?? 0) - width);
		return aligns[column] === "right" ? padding + text : text + padding;
	}).join("  ").trimEnd());
}
const GAP = 2;
const MIN_NAME_WIDTH = 24;
const MAX_NAME_WIDTH = 100;
/** A table that is no wider than the terminal. */
function fitTable(rows, { aligns = [], names = 0, optional = [], hasHeader = false } = {}) {
	const cells = rows.map((row) => row.map(printable));
	const widest = (column) => cells.reduce((most, row) => Math.max(most, widthOf(row[column] ?? "")), 0);
	const count = cells.reduce((most, row) => Math.max(most, row.length), 0);
	let columns = Array.from({ length: count }, (_, column) => column);
	const room = () => WIDTH - sum(columns, (column) => column === names ? 0 : widest(column) + GAP);
	for (const spare of optional) if (room() < Math.min(widest(names), MIN_NAME_WIDTH)) columns = columns.filter((column) => column !== spare);
	const cut = cutApart(cells.map((row) => row[names] ?? ""), Math.min(Math.max(room(), 10), MAX_NAME_WIDTH));
	return layOut(cells.map((row, index) => columns.map((at) => (at === names ? cut[index] : row[at]) ?? "")), columns.map((column) => aligns[column] ?? "left")).map((line, index) => hasHeader && index === 0 ? bold(cutMiddle(line, WIDTH)) : cutMiddle(line, WIDTH));
}
/** One line: a name in bold, cut so that the `rest` fits after it. */
function heading(name, rest = "") {
	return bold(cutMiddle(printable(name), Math.max(10, WIDTH - widthOf(rest)))) + rest;
}
const BAR_WIDTH = WIDTH < 100 ? 12 : 20;
/** A bar for a share of the whole, to the eighth of a column. */
function bar(share) {
	const eighths = Math.round(Math.max(0, Math.min(share || 0, 1)) * BAR_WIDTH * 8);
	return "█".repeat(Math.floor(eighths / 8)) + " ▏▎▍▌▋▊▉".charAt(eighths % 8).trim();
}
/** Keeps one odd name from pushing a whole table off the screen. */
function shorten(text, length = 60) {
	const characters = [...text];
	return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}
//#endregion
//#region src/report/text.ts
const MAX_TYPES = 10;
const MAX_SUBTYPES = 5;
const MAX_MESSAGE_LENGTH = 200;
const NUMBERS = [
	"left",
	"right",
	"right",
	"right",
	"right",
	"right",
	"right"
];
function reportText(report, top) {
	const label = routeLabel(report);
	const routes = report.routes.slice(0, top);
	return [
		...wrap(headline(report)).map(bold),
		...report.groupedBy === "path" ? wrap(BY_PATH_NOTE) : [],
		"",
		...overview(routes, report.totalSeconds, label),
		...more(report.routes, top, "route"),
		...breakdown$1(routes, label),
		"",
		bold("Findings"),
		...report.findings.length === 0 ? ["  None."] : [],
		...report.findings.slice(0, top).flatMap((finding) => findingLines(finding, label)),
		...more(report.findings, top, "finding"),
		...exceptionsText("Exceptions", report.exceptions, label, top),
		...slowest(report, label)
	];
}
/** Says how many of the items `--top` hides, if any. */
function more(items, top, noun) {
	const hidden = items.length - top;
	return hidden > 0 ? [`and ${plural(hidden, `more ${noun}`)}; --top shows more`] : [];
}
function overview(routes, totalSeconds, label) {
	return fitTable([[
		"Route",
		"requests",
		"errors",
		"p50",
		"p95",
		"p99",
		"total"
	], ...routes.map((route) => [
		label(route),
		...[route.requests, route.errors].map(formatCount),
		...[
			route.p50,
			route.p95,
			route.p99,
			route.totalSeconds
		].map(formatSeconds),
		bar(route.totalSeconds / totalSeconds)
	])], {
		aligns: NUMBERS,
		optional: [
			7,
			5,
			3
		],
		hasHeader: true
	});
}
function breakdown$1(routes, label) {
	const blocks = routes.map((route) => [...firstOf(partsOf(route), MAX_TYPES, "  ", (type) => typeRows(route, type, true)), ...firstOf(route.detailed, MAX_TYPES, "  ", (type) => typeRows(route, type, false))]);
	const lines = fitTable(blocks.flat(), { aligns: [
		"left",
		"right",
		"right"
	] });
	return routes.flatMap((route, index) => [
		"",
		heading(label(route), `: ${formatSeconds(route.totalSeconds / route.requests)} a request`),
		...lines.splice(0, blocks[index]?.length),
		...wrap(loopNote(route) ?? "", "  ")
	]);
}
function firstOf(items, limit, indent, rows) {
	const hidden = items.length - limit;
	return [...items.slice(0, limit).flatMap(rows), ...hidden > 0 ? [[`${indent}and ${formatCount(hidden)} more`]] : []];
}
function typeRows(route, type, isCharged) {
	const row = (name, { seconds, calls }, picture = "") => [
		name,
		formatSeconds(seconds / route.requests),
		isCharged ? formatShare(seconds, route.totalSeconds) : "",
		picture,
		calls > 0 ? plural(calls / route.requests, "call") : ""
	];
	const picture = isCharged ? bar(type.seconds / route.totalSeconds) : "(not in the total)";
	const [first] = type.subtypes;
	if (first?.seconds === type.seconds && type.subtypes.length === 1) return [row(`  ${type.type}.${first.subtype}`, type, picture)];
	return [row(`  ${type.type}`, type, picture), ...firstOf(type.subtypes, MAX_SUBTYPES, "    ", (part) => [row(`    ${part.subtype}`, part)])];
}
function findingLines(finding, label) {
	const { title, message, seconds, requestId, fingerprint } = finding;
	const ids = [requestId && `request ${requestId}`, fingerprint && `fingerprint ${fingerprint}`];
	return [
		heading(`  ${title} in ${label(finding)}`, `: ${formatSeconds(seconds)} at stake`),
		...wrap(message, "    "),
		...wrap(finding.statement !== finding.summary && finding.statement || "", "      "),
		...wrap(ids.filter(Boolean).join(", "), "    ")
	];
}
function exceptionsText(title, exceptions, label, top) {
	if (exceptions.length === 0) return [];
	const lines = exceptions.slice(0, top).flatMap((exception) => {
		const { type, count, firstSeen, lastSeen, message, requestId } = exception;
		const seen = formatPeriod({
			from: firstSeen,
			to: lastSeen
		});
		return [
			heading(`  ${type} in ${label(exception)}`, `: ${plural(count, "time")}`),
			...wrap(shorten(message ?? "", MAX_MESSAGE_LENGTH), "    "),
			...wrap(seen, "    "),
			...wrap(requestId ? `request ${requestId}` : "", "    ")
		];
	});
	return [
		"",
		bold(title),
		...lines,
		...more(exceptions, top, "exception")
	];
}
function slowest(report, label) {
	const lines = fitTable(report.slowest.map((request) => [
		`  ${formatSeconds(request.duration)}`,
		label(request),
		request.timestamp ? formatTime(request.timestamp) : "",
		request.traceId ? `trace ${shorten(request.traceId, 40)}` : ""
	]), {
		aligns: ["right"],
		names: 1,
		optional: [2]
	});
	return [
		"",
		bold("Slowest requests"),
		...lines
	];
}
//#endregion
//#region src/compare/causes-text.ts
/** A type is named if it accounts for this much of the change. */
const MIN_CAUSE_SHARE = .1;
/** A subtype is named in its type's place if their changes differ by no more than this share. */
const MAX_SUBTYPE_GAP = .2;
/** The causes that matter to a `change` of so many seconds a request. */
function causesText(causes, change) {
	const matters = (shift) => Math.abs(shift.change / change) >= MIN_CAUSE_SHARE;
	return fitTable(causes.filter(matters).flatMap((cause) => {
		const subtypes = cause.subtypes.filter(matters);
		const [only] = subtypes;
		return only && subtypes.length === 1 && Math.abs(only.change / cause.change - 1) <= MAX_SUBTYPE_GAP ? [shiftRow(`  ${cause.type}.${only.subtype}`, only)] : [shiftRow(`  ${cause.type}`, cause), ...subtypes.map((part) => shiftRow(`    ${part.subtype}`, part))];
	}), { aligns: ["left", "right"] });
}
function shiftRow(name, { before, after, change }) {
	return [
		name,
		`${change > 0 ? "+" : ""}${formatSeconds(change)}`,
		`${formatSeconds(before.seconds)} → ${formatSeconds(after.seconds)}`,
		before.calls + after.calls > 0 ? `${formatCount(before.calls)} → ${plural(after.calls, "call")}` : ""
	];
}
//#endregion
//#region src/compare/text.ts
/** Waiting for the event loop is mentioned if it accounts for this much of a route's change. */
const MIN_WAITED_SHARE$1 = .1;
function comparisonText(comparison, top) {
	const label = routeLabel(comparison);
	const changed = comparison.routes.filter(({ changes }) => changes.length > 0);
	const routes = [...changed, ...comparison.routes.filter(({ changes }) => changes.length === 0)].slice(0, top);
	const table = fitTable([[
		"Route",
		routes.some(({ before, after }) => (before ?? after)?.perMinute !== null) ? "per minute" : "requests",
		"errors",
		"mean",
		"p95",
		"change"
	], ...routes.map((route) => [
		label(route),
		fromTo(route, (side) => formatCount(trafficOf(side))),
		fromTo(route, (side) => formatCount(side.errors)),
		fromTo(route, (side) => formatSeconds(side.mean)),
		fromTo(route, (side) => formatSeconds(side.p95)),
		route.changes.join(", ")
	])], {
		optional: [
			4,
			2,
			3
		],
		hasHeader: true
	});
	return [
		...wrap(`Before: ${headline(comparison.before)}`),
		...wrap(`After:  ${headline(comparison.after)}`),
		"",
		...table,
		...more(comparison.routes, top, "route"),
		...routes.flatMap((route) => failures(route, label(route))),
		...exceptionsText("New exceptions", comparison.newExceptions, label, top),
		...routes.flatMap((route) => timeChange(route, label(route))),
		...changed.length === 0 ? ["", ...wrap("No route fails more, or got notably slower, faster, busier or quieter.")] : []
	];
}
function fromTo({ before, after }, format) {
	return [before, after].map((side) => side ? format(side) : "none").join(" → ");
}
function failures(route, name) {
	if (!route.changes.includes("failing")) return [];
	return ["", heading(name, `: ${fromTo(route, ({ errors, requests }) => formatShare(errors, requests))} of requests fail`)];
}
function timeChange({ before, after, changes, causes }, name) {
	const verdict = changes.find((change) => change === "slower" || change === "faster");
	if (!before || !after || !verdict) return [];
	const change = after.mean - before.mean;
	const waited = after.loop.waited / after.requests - before.loop.waited / before.requests;
	const note = `Up to ${formatSeconds(Math.min(Math.abs(waited), Math.abs(change)))} of this is ${waited > 0 ? "more" : "less"} waiting for the event loop, ${heldBy((waited > 0 ? after : before).loop.blockers)}.`;
	return [
		"",
		heading(name, `: ${formatSeconds(Math.abs(change))} ${verdict} a request`),
		...causesText(causes, change),
		...waited / change >= MIN_WAITED_SHARE$1 ? wrap(note, "  ") : []
	];
}
//#endregion
//#region src/report/evidence.ts
/** From this many calls of one shape, a request is calling in a loop. */
const MIN_REPEATS = 5;
const POOL_WAIT = {
	share: .1,
	seconds: .005
};
const IDLE = {
	share: .5,
	seconds: .02
};
/** A call that ended during someone else's stall only seems slow. */
const lessStalls = (seconds) => `(${seconds} - coalesce(loop_waited, 0))`;
const isMarked = (seconds, threshold) => `${seconds} >= ${threshold.seconds} AND ${seconds} >= ${threshold.share} * duration`;
const SIGNALS = {
	repeated: {
		when: `repeated_calls >= ${MIN_REPEATS}`,
		seconds: `greatest(${lessStalls("repeated_duration")}, 0) * (1 - 1 / repeated_calls)`,
		subject: "coalesce(repeated_fingerprint, repeated_summary)",
		type: "repeated_type",
		summary: "repeated_summary",
		statement: "repeated_statement",
		site: "repeated_site"
	},
	slowest: {
		when: `${lessStalls("slowest_duration")} > slowest_duration / 2`,
		seconds: "slowest_duration",
		subject: "coalesce(slowest_fingerprint, slowest_summary)",
		type: "slowest_type",
		summary: "slowest_summary",
		statement: "slowest_statement"
	},
	held: {
		when: "loop_held > 0",
		seconds: "loop_held"
	},
	waited: {
		when: "loop_waited > 0",
		seconds: "loop_waited",
		subject: "loop_blocker"
	},
	idle: {
		when: "loop_idle > 0",
		seconds: "loop_idle"
	},
	longIdle: {
		when: isMarked("loop_idle", IDLE),
		seconds: "loop_idle"
	},
	poolWait: {
		when: isMarked(lessStalls("connect_duration"), POOL_WAIT),
		seconds: "connect_duration"
	},
	exception: {
		when: "exception_type IS NOT NULL",
		seconds: "duration",
		subject: "exception_type",
		summary: "exception_message"
	}
};
const NAMED = Object.entries(SIGNALS);
/** A call that fails in a request that is then refused was most likely given bad input. */
const IS_BAD_INPUT = "coalesce(status BETWEEN 400 AND 499 AND status NOT IN (408, 424, 429), false)";
const IS_ERRORS = "signal LIKE '%.total.errors'";
const NOTABLE = {
	whereAny: ["has_flags", ...NAMED.map(([, { when }]) => when)],
	columns: [
		...[
			"duration",
			"weight",
			"time_ms",
			"host",
			"status",
			"request_id",
			"trace_id",
			"flags"
		],
		...[
			"connect_duration",
			"loop_held",
			"loop_waited",
			"loop_idle",
			"loop_blocker"
		],
		...[
			"repeated_calls",
			"repeated_duration",
			"repeated_type",
			"repeated_summary"
		],
		...[
			"repeated_fingerprint",
			"repeated_site",
			"exception_type",
			"exception_message"
		],
		...[
			"slowest_duration",
			"slowest_type",
			"slowest_summary",
			"slowest_fingerprint"
		],
		...["repeated_statement", "slowest_statement"]
	]
};
/** One row for each signal of each record, with its `kind`, `subject` and `amount` in seconds. */
function signalsSql(sql, notable) {
	const part = (name, ofFlag) => {
		return `CASE ${NAMED.map(([kind, signal]) => `WHEN signal = '${kind}' THEN ${signal[name] ?? "NULL"}`).join(" ")} ELSE ${ofFlag} END`;
	};
	const present = NAMED.map(([kind, { when }]) => `CASE WHEN ${when} THEN '${kind}' END`);
	return `
    SELECT *, CASE WHEN signal LIKE '%.%' THEN 'flag' ELSE signal END AS kind,
      coalesce(${part("subject", "signal")}, '') AS subject,
      coalesce(${part("seconds", "duration")}, 0) AS amount,
      ${part("type", "NULL")} AS call_type, ${part("summary", "NULL")} AS detail,
      ${part("statement", "NULL")} AS call_statement, ${part("site", "NULL")} AS call_site
    FROM (SELECT *, ${sql.eachOf(present, "flags")} AS signal FROM (${notable}))
    WHERE signal NOT LIKE '%.%' OR CASE WHEN ${IS_ERRORS} THEN NOT ${IS_BAD_INPUT} ELSE repeated_calls IS NULL END`;
}
/** The scan must have kept NOTABLE. */
async function gatherEvidence({ scan, group }) {
	const ofCostliest = (value) => `argMax(${value}, cost)`;
	return (await scan.rows(NOTABLE, (notable, sql) => `
      SELECT ${group}, kind, subject, count(*) AS records, sum(weight) AS requests,
        sum(weight * amount) AS seconds, max(amount) AS longest,
        sum(weight * repeated_calls) AS calls, max(repeated_calls) AS max_calls,
        min(time_ms) AS first_time, max(time_ms) AS last_time,
        ${sql.quantile("time_ms", .0499999)} AS most_from, ${sql.quantile("time_ms", .9500001)} AS most_to,
        ${ofCostliest("call_type")} AS its_type, ${ofCostliest("detail")} AS its_summary,
        ${ofCostliest("call_statement")} AS its_statement, ${ofCostliest("call_site")} AS its_site,
        ${ofCostliest("coalesce(request_id, '')")} AS its_request, ${ofCostliest("coalesce(trace_id, '')")} AS its_trace
      FROM (
        -- Of equals, the latest.
        SELECT *, ${sql.rank("amount", "coalesce(time_ms, 0)")} AS cost FROM (${signalsSql(sql, notable)})
      )
      GROUP BY ${group}, kind, subject`)).map(toEvidence);
}
function toEvidence(row) {
	return {
		name: toRouteName(groupOf(row)),
		kind: row.kind,
		subject: toText$2(row.subject),
		records: Number(row.records),
		requests: Number(row.requests),
		seconds: Number(row.seconds),
		longest: Number(row.longest),
		calls: Number(row.calls),
		maxCalls: Number(row.max_calls),
		firstTime: toNumber(row.first_time),
		lastTime: toNumber(row.last_time),
		mostFrom: toNumber(row.most_from),
		mostTo: toNumber(row.most_to),
		type: toText$2(row.its_type),
		summary: toText$2(row.its_summary),
		statement: toText$2(row.its_statement),
		site: toText$2(row.its_site),
		requestId: toText$2(row.its_request) ?? toText$2(row.its_trace),
		traceId: toText$2(row.its_trace)
	};
}
//#endregion
//#region src/report/figures.ts
function toTraffic(totals) {
	return {
		requests: round(totals.requests),
		errors: round(totals.errors),
		p50: round(totals.p50),
		p95: round(totals.p95),
		p99: round(totals.p99)
	};
}
/** The sums of several sets of requests, each multiplied by its factor. */
function addUp(parts) {
	const sums = /* @__PURE__ */ new Map();
	for (const [part, factor] of parts) for (const [key, value] of part.sums) sums.set(key, (sums.get(key) ?? 0) + factor * value);
	const hasCode = parts.every(([{ codeSeconds }]) => codeSeconds !== null);
	return {
		seconds: sum(parts, ([{ seconds }, factor]) => factor * seconds),
		codeSeconds: hasCode ? sum(parts, ([{ codeSeconds }, factor]) => factor * (codeSeconds ?? 0)) : null,
		sums,
		maxima: /* @__PURE__ */ new Map(),
		many: /* @__PURE__ */ new Map(),
		hasEveryType: parts.every(([{ hasEveryType }]) => hasEveryType)
	};
}
function toFigures(totals) {
	return {
		...toTraffic(totals),
		...toBreakdown(totals)
	};
}
function toBreakdown(totals) {
	const all = typesIn(totals.sums.keys()).map((type) => toType(totals, type));
	const charged = all.filter(({ type }) => !isDetailed(type));
	const unexplained = Math.max(0, totals.seconds - sum(charged, (type) => type.seconds));
	const code = totals.codeSeconds ?? unexplained;
	const leftOut = totals.hasEveryType ? 0 : round(unexplained - code);
	if (leftOut > 0) charged.push({
		type: "(other types)",
		seconds: leftOut,
		calls: 0,
		errors: 0,
		subtypes: []
	});
	const types = largestFirst(charged);
	return {
		totalSeconds: round(totals.seconds),
		seconds: Object.fromEntries([["code", round(code)], ...types.map((type) => [type.type, type.seconds])]),
		types,
		detailed: largestFirst(all.filter(({ type }) => isDetailed(type)))
	};
}
function largestFirst(types) {
	return ranked(types, ({ seconds }) => seconds, ({ type }) => type);
}
function toType({ sums, maxima, many }, type) {
	const total = (key) => round(sums.get(`${type}.${key}`) ?? 0);
	const subtypes = subtypesIn(sums.keys(), type).map((subtype) => ({
		subtype,
		seconds: total(`duration.${subtype}`),
		calls: total(`calls.${subtype}`),
		maxCalls: maxima.get(`${type}.calls.${subtype}`) ?? 0,
		requestsWithManyCalls: round(many.get(`${type}.calls.${subtype}`) ?? 0)
	}));
	return {
		type,
		seconds: total("total.duration"),
		calls: total("total.calls"),
		errors: total("total.errors"),
		subtypes: ranked(subtypes, ({ seconds }) => seconds, ({ subtype }) => subtype)
	};
}
//#endregion
//#region src/report/summary.ts
/** One survey for each scope, all grouped alike so that they can be compared. */
async function survey(...scopes) {
	const paths = /* @__PURE__ */ new Set();
	let readings = [];
	for (const scope of scopes) {
		const reading = await read$1(scope, {
			paths: [],
			byPath: false
		});
		for (const path of await choosePaths(reading)) paths.add(path);
		readings.push(reading);
	}
	const byPath = readings.some(({ filter, totals }) => filter.route !== void 0 && totals.length === 0);
	if (byPath || paths.size > 0) {
		readings = [];
		for (const scope of scopes) readings.push(await read$1(scope, {
			paths: [...paths],
			byPath
		}));
	}
	const groupedBy = !readings.some(({ totals }) => totals.some(({ hasRoute }) => hasRoute)) && (byPath || paths.size > 0) ? "path" : "route";
	for (const reading of readings) await requireRecords(reading, reading.totals.length > 0);
	return readings.map((one) => ({
		...one,
		summary: toSummary(one, groupedBy)
	}));
}
async function read$1({ engine, filter }, grouping) {
	const scanned = await scanFor(engine, {
		selection: selectionOf(filter, grouping),
		groupBy: (sql) => routeSql(sql, filter, grouping),
		extracts: grouping.paths.length > 0 ? [NOTABLE] : [NOTABLE, UNROUTED]
	});
	const [totals, evidence] = await Promise.all([totalsOf$1(scanned), gatherEvidence(scanned)]);
	return {
		engine,
		filter,
		grouping,
		...scanned,
		totals,
		evidence
	};
}
function toSummary({ engine, totals, evidence }, groupedBy) {
	const times = totals.flatMap(({ firstTime, lastTime }) => [firstTime, lastTime]).filter((time) => time !== null).sort((a, b) => a - b);
	const byRoute = indexBy(evidence, ({ name }) => routeId(name));
	const routes = totals.map((one) => toRoute(one, byRoute.get(routeId(toRouteName(one.group))) ?? []));
	const size = (route) => groupedBy === "path" && route.route === null ? -1 : route.totalSeconds;
	return {
		requests: round(sum(totals, ({ requests }) => requests)),
		records: sum(totals, ({ records }) => records),
		errors: round(sum(totals, ({ errors }) => errors)),
		skippedLines: engine.skippedLines,
		from: toIso(times[0]),
		to: toIso(times.at(-1)),
		groupedBy,
		totalSeconds: round(sum(totals, ({ seconds }) => seconds)),
		routes: ranked(routes, size, routeId),
		exceptions: ranked(evidence.filter(({ kind }) => kind === "exception").map(toException), ({ count }) => count, (exception) => routeId(exception) + exception.type)
	};
}
function toRoute(totals, evidence) {
	const slowest = totals.slowest.map(({ duration, time, traceId }) => ({
		duration: round(duration),
		timestamp: toIso(time),
		traceId
	}));
	return {
		...toRouteName(totals.group),
		...toFigures(totals),
		loop: toLoop(evidence),
		slowest
	};
}
function toLoop(evidence) {
	const of = (wanted) => evidence.filter(({ kind }) => kind === wanted);
	const seconds = (kind) => round(sum(of(kind), (one) => one.seconds));
	const blockers = of("waited").map((one) => ({
		blocker: one.subject,
		seconds: round(one.seconds)
	}));
	return {
		held: seconds("held"),
		waited: seconds("waited"),
		idle: seconds("idle"),
		blockers: ranked(blockers, (one) => one.seconds, ({ blocker }) => blocker ?? "")
	};
}
function toException(evidence) {
	return {
		type: evidence.subject ?? "",
		...evidence.name,
		count: round(evidence.requests),
		firstSeen: toIso(evidence.firstTime),
		lastSeen: toIso(evidence.lastTime),
		message: evidence.summary,
		requestId: evidence.requestId,
		traceId: evidence.traceId
	};
}
//#endregion
//#region src/commands/compare.ts
function addCompare(program) {
	addServerOptions(addFilterOptions(program.command("compare").description("which routes fail more, got slower or got busier, and why").argument("[files...]", "two files or quoted globs, before and after; or any number, to be cut by time").option("--before <from..to>", "the earlier window; either end may be left out", parseWindowOption).option("--after <from..to>", "the later window", parseWindowOption).addOption(new Option("--split <time>", "compare what came before this time with the rest").argParser(parseTimeOption).conflicts(["before", "after"])).option("--json", "print JSON, with every route").option("--top <count>", "routes to print", parseCount, 20).addHelpText("after", `
Examples:
  request-end compare monday.log tuesday.log
  request-end compare app.log --before yesterday..today --after today..
  request-end compare app.log --split 2026-03-02T14:00 --since 2026-03-02`).action(run$3)));
}
async function run$3(files, options) {
	const [before, after] = await openScopes(files, options);
	try {
		const comparison = compare(...await survey(before, after));
		await (options.json ? writeJson(comparison) : writeLines(comparisonText(comparison, options.top)));
	} finally {
		for (const engine of new Set([before.engine, after.engine])) await engine.close();
	}
}
async function openScopes(files, options) {
	const filter = filterOf(options);
	const { split } = options;
	const { before, after } = split === void 0 ? options : {
		before: { until: split },
		after: { since: split }
	};
	if (before && after) {
		const within = (window) => ({
			...filter,
			...intersect(filter, window)
		});
		const { engine } = await openEngine(files, options);
		return [{
			engine,
			filter: within(before)
		}, {
			engine,
			filter: within(after)
		}];
	}
	if (before || after || files.length !== 2) throw new Failure("usage", "Give two files, or --split, or both --before and --after. Put a glob in quotes.");
	if (files.every((file) => file === "-")) throw new Failure("usage", "Only one side can come from stdin.");
	const first = await openEngine(files.slice(0, 1), options);
	const second = await openEngine(files.slice(1), options);
	return [{
		engine: first.engine,
		filter
	}, {
		engine: second.engine,
		filter
	}];
}
//#endregion
//#region src/explain/split.ts
/** Their names travel with the query, and each record is looked up among them. */
const MAX_ROUTES$1 = 200;
async function split(survey, by) {
	const { engine, filter, grouping } = survey;
	const eligible = ranked(survey.totals.filter(({ errors, slowFrom }) => by === "failed" ? errors > 0 : slowFrom !== null), ({ errors, seconds }) => by === "failed" ? errors : seconds, ({ group }) => routeId(toRouteName(group)));
	if (eligible.length > MAX_ROUTES$1) {
		const [count, limit] = [eligible.length, MAX_ROUTES$1].map(formatCount);
		warn(`Of ${count} routes, the ${limit} largest are explained. Name another with --route.`);
	}
	const chosen = eligible.slice(0, MAX_ROUTES$1);
	const names = chosen.map(({ group }) => toRouteName(group));
	const columns = (sql) => {
		const place = routeIndexSql(sql, routeSql(sql, filter, grouping), names);
		return [place, `CASE WHEN ${by === "failed" ? "failed" : `duration >= ${numberAt(chosen.map(({ slowFrom }) => slowFrom ?? 0), place)}`} THEN 1 ELSE 0 END`];
	};
	if (chosen.length === 0) return {
		routes: [],
		columns
	};
	const { totals } = await total(engine, {
		selection: selectionOf(filter, grouping),
		groupBy: columns,
		extracts: []
	});
	const parts = new Map(totals.map((part) => [part.group.join(), part]));
	return {
		routes: names.map((name, index) => {
			const [rest, selected] = [0, 1].map((side) => parts.get(`${index + 1},${side}`));
			return {
				name,
				selected: selected ?? chosen[index],
				rest
			};
		}),
		columns
	};
}
/** The number at a place, from 1. The exponent makes both engines read each as a float. */
function numberAt(numbers, place) {
	return `[${numbers.map((number) => number.toExponential())}][${place}]`;
}
const MIN_SHARE = .05;
const MAX_VALUES = 2e3;
/** Patterns for the keys that say nothing new, in lower case. */
const NO_NEWS = [
	"^request[.]outcome$",
	"^(exception|error|otel)[.]",
	"^error$",
	"^(http|rpc|grpc)[.].*status",
	"^status(_?code)?$",
	"duration|elapsed|latency|response_?time|[._]ms$",
	"[.]calls([.]|$)",
	"[.]total[.]errors$",
	"^request[.](slowest[.]|sample_|unfinished_calls|dropped_attributes)",
	"^request[.]loop[.](held|waited|idle)$",
	"^request[.]repeated[.](type|fingerprint|statement)$",
	"(^|[._-])(request|req|trace|span|parent|correlation|message|invocation)[._-]?id$",
	"traceparent|tracestate",
	"(peer|client)[.]port$"
];
/** An error page has a size and a type of its own. */
const NO_NEWS_OF_FAILURES = ["^http[.]response[._]"];
/**
* Reads the records twice: for the values that are common among the selected, and then to count
* those alone. To count every value would take memory for each id in the log.
*/
async function countValues({ engine, filter, grouping }, { routes, columns }, by) {
	if (!routes.some(({ rest }) => rest)) return [];
	const noNews = [...NO_NEWS, ...by === "failed" ? NO_NEWS_OF_FAILURES : []].join("|");
	const sizes = routes.map(({ selected }) => selected.requests);
	const fields = (sql, condition) => {
		const [place, isSelected] = columns(sql);
		const records = `
      SELECT * FROM (
        SELECT *, ${place} AS place, ${isSelected} AS is_selected
        FROM (${recordsSql(sql, selectionOf(filter, grouping))})
      ) WHERE place > 0 AND ${condition}`;
		return sql.fieldsOf(records, "place, is_selected, weight");
	};
	const common = (sql) => `
    SELECT field, value, variety FROM (
      SELECT field, value, sum(events) AS all_events, max(share) AS top_share,
        count(*) OVER (PARTITION BY field) AS variety
      FROM (
        SELECT field, value, count(*) AS events, sum(weight) / ${numberAt(sizes, "place")} AS share
        FROM (${fields(sql, "is_selected = 1")}) WHERE value != ''
        GROUP BY field, value, place
      )
      GROUP BY field, value
    )
    WHERE all_events >= 3 AND top_share >= ${MIN_SHARE} AND NOT ${sql.matches("lower(field)", noNews)}
    ORDER BY all_events DESC, field, value LIMIT ${MAX_VALUES}`;
	return [...indexBy(await engine.rows((sql) => `
      SELECT field, value, variety, place, sum(is_selected) AS selected_records,
        sum(weight * is_selected) AS selected, sum(weight * (1 - is_selected)) AS rest
      FROM (${fields(sql, "true")}) AS every JOIN (${common(sql)}) AS common USING (field, value)
      GROUP BY field, value, variety, place`), ({ field, value }) => JSON.stringify([field, value])).values()].map((own) => ({
		key: String(own[0]?.field),
		value: String(own[0]?.value),
		variety: Number(own[0]?.variety),
		counts: own.map((row) => ({
			route: Number(row.place) - 1,
			selectedRecords: Number(row.selected_records),
			selected: Number(row.selected),
			rest: Number(row.rest)
		}))
	}));
}
//#endregion
//#region src/statistics.ts
/** The surprise at finding the share `seen` in `count` draws, each with the chance `expected`. */
function surprise(count, seen, expected) {
	const term = (share, chance) => share > 0 ? share * Math.log(share / Math.max(chance, 1e-12)) : 0;
	return count * (term(seen, expected) + term(1 - seen, 1 - expected));
}
/** The number of unweighted records that a weighted sample is worth, by Kish's formula. */
function effectiveSize(sample) {
	return sample.requests ** 2 / sample.squaredWeights;
}
//#endregion
//#region src/explain/fields.ts
/** A bound on how often a log with nothing to find gives a field. The true rate is lower. */
const CHANCE$1 = .002;
/** In a large log, even a slight lean is beyond chance. It is still no cause. */
const MIN_ODDS_RATIO = 1.5;
const MAX_FIELDS = 20;
/** These name a process. Beside a `host.name` that picks out the same requests, they add nothing. */
const PROCESS_ID = /^(process\.(parent_)?pid|(service\.instance|container|host)\.id|k8s\..*\.uid)$/;
/** The fields over all the routes, and those of each. */
function findFields(routes, candidates) {
	const keys = new Set(candidates.map(({ key }) => key)).size;
	const leansIn = (indexes, tries) => candidates.flatMap((candidate) => {
		const lean = leanOf(candidate, routes, indexes);
		const needed = Math.log(tries * keys * candidate.variety / CHANCE$1);
		return lean && lean.strength >= needed ? [lean] : [];
	});
	const byRoute = routes.map((_, index) => leansIn([index], routes.length));
	const overall = new Map(leansIn([...routes.keys()], 1).map((lean) => [nameOf(lean), lean]));
	for (const candidate of candidates) {
		const name = nameOf(candidate);
		if (overall.has(name)) continue;
		const indexes = [...routes.keys()].filter((index) => byRoute[index]?.some((one) => nameOf(one) === name));
		const lean = leanOf(candidate, routes, indexes);
		const names = routes.filter((_, index) => indexes.includes(index)).map((route) => route.name);
		if (lean) overall.set(name, {
			...lean,
			routes: names
		});
	}
	return {
		overall: strongest([...overall.values()]),
		byRoute: byRoute.map(strongest)
	};
}
function nameOf({ key, value }) {
	return JSON.stringify([key, value]);
}
/** Sets the selected against the rest within each of these routes, and adds up the evidence. */
function leanOf({ key, value, counts }, routes, indexes) {
	const own = new Map(counts.map((count) => [count.route, count]));
	const parts = indexes.flatMap((index) => {
		const { selected, rest } = routes[index] ?? {};
		if (!selected || !rest) return [];
		const count = own.get(index);
		const [size, otherSize] = [effectiveSize(selected), effectiveSize(rest)];
		const share = (count?.selected ?? 0) / selected.requests;
		const otherShare = (count?.rest ?? 0) / rest.requests;
		const pooled = (size * share + otherSize * otherShare) / (size + otherSize);
		const records = count?.selectedRecords ?? 0;
		return [{
			requests: selected.requests,
			records,
			size,
			otherSize,
			share,
			otherShare,
			pooled
		}];
	});
	if (sum(parts, ({ records }) => records) < 3) return null;
	const total = (name) => sum(parts, (part) => part[name]);
	const mean = (name, weight) => sum(parts, (part) => part[name] * part[weight]) / total(weight);
	const [share, otherShare] = [mean("share", "requests"), mean("otherShare", "requests")];
	if (!(round(share - otherShare) >= .05 && share * (1 - otherShare) >= MIN_ODDS_RATIO * otherShare * (1 - share)) || mean("share", "size") <= mean("pooled", "size")) return null;
	const strength = surprise(total("size"), mean("share", "size"), mean("pooled", "size")) + surprise(total("otherSize"), mean("otherShare", "otherSize"), mean("pooled", "otherSize"));
	return {
		key,
		value,
		share: round(share),
		otherShare: round(otherShare),
		routes: null,
		strength
	};
}
function strongest(leans) {
	const hasTwin = (lean) => leans.some(({ key, share, otherShare }) => !PROCESS_ID.test(key) && share === lean.share && otherShare === lean.otherShare);
	return ranked(leans.filter((lean) => !(PROCESS_ID.test(lean.key) && hasTwin(lean))), ({ strength }) => Number(strength.toPrecision(8)), nameOf).slice(0, MAX_FIELDS).map(({ strength: _, ...field }) => field);
}
//#endregion
//#region src/explain/notes.ts
/** The share of the difference from which waiting for the event loop is mentioned. */
const MIN_WAITED_SHARE = .1;
/** A type is mentioned if it has this many more failed calls a request. */
const MIN_MORE_ERRORS = .05;
const NO_FIELDS = "No field stands out beyond chance.";
function loopWaitNote({ loopWaited, mean, otherMean }) {
	return loopWaited > 0 && loopWaited >= MIN_WAITED_SHARE * (mean - (otherMean ?? 0)) ? `Up to ${formatSeconds(loopWaited)} of this is waiting for the event loop.` : null;
}
function failsMore({ errors }) {
	return errors.after - errors.before >= MIN_MORE_ERRORS;
}
function failureNotes({ causes }) {
	return causes.filter(failsMore).map(({ type, errors }) => `Failed ${type} calls: ${formatCount(errors.after)} a request, against ${formatCount(errors.before)}.`);
}
//#endregion
//#region src/explain/explain.ts
/** A type or subtype is listed if it is this share of all that grew, and of a usual request. */
const MIN_GROWTH_SHARE = .05;
async function explain(survey, by) {
	const parts = await split(survey, by);
	const { overall, byRoute } = findFields(parts.routes, await countValues(survey, parts, by));
	return {
		selected: by,
		groupedBy: survey.summary.groupedBy,
		...contrast(parts.routes),
		fields: overall,
		routes: parts.routes.map((route, index) => ({
			...route.name,
			...contrast([route]),
			fields: byRoute[index] ?? []
		}))
	};
}
function contrast(routes) {
	const requests = sum(routes, ({ selected }) => selected.requests);
	const paired = routes.flatMap(({ selected, rest }) => rest ? [{
		selected,
		rest
	}] : []);
	const after = pool(paired.map(({ selected }) => [selected, 1]));
	const before = pool(paired.map(({ selected, rest }) => [rest, selected.requests / rest.requests]));
	const hasOthers = paired.length > 0;
	return {
		requests: round(requests),
		otherRequests: round(sum(paired, ({ rest }) => rest.requests)),
		mean: round(sum(routes, ({ selected }) => selected.seconds) / requests || 0),
		otherMean: hasOthers ? round(before.totalSeconds / before.requests) : null,
		loopWaited: hasOthers ? round(Math.max(0, after.waited - before.waited) / after.requests) : 0,
		causes: hasOthers ? growth(before, after) : []
	};
}
function pool(parts) {
	return {
		...toBreakdown(addUp(parts)),
		requests: sum(parts, ([{ requests }, factor]) => requests * factor),
		waited: sum(parts, ([{ loopWaited }, factor]) => loopWaited * factor)
	};
}
function growth(before, after) {
	const causes = causesOf(before, after, 1);
	const allGrowth = sum(causes, ({ change }) => Math.max(0, change));
	const enough = MIN_GROWTH_SHARE * Math.max(allGrowth, before.totalSeconds / before.requests);
	const grew = ({ change }) => change > 0 && change >= enough;
	const errorsOf = ({ types, requests }, name) => round((types.find(({ type }) => type === name)?.errors ?? 0) / requests);
	return causes.map((cause) => ({
		...cause,
		subtypes: cause.subtypes.filter(grew),
		errors: {
			before: errorsOf(before, cause.type),
			after: errorsOf(after, cause.type)
		}
	})).filter((cause) => grew(cause) || failsMore(cause));
}
//#endregion
//#region src/explain/text.ts
function explanationText(explanation, top) {
	const { selected, requests, mean, otherMean, routes } = explanation;
	const isFailed = selected === "failed";
	if (routes.length === 0) return wrap(isFailed ? "No request failed." : "No route has requests that are slower than its others.");
	const label = routeLabel(explanation);
	const word = isFailed ? "failed" : "slowest";
	const who = `${isFailed ? "The failures" : "The slowest 5% of each route"}: ${plural(requests, "request")}`;
	const against = otherMean === null ? "Their routes have no other requests to set them against." : `The others on the same routes take ${formatSeconds(otherMean)}.`;
	return [
		...wrap(`${who}, ${formatSeconds(mean)} on average. ${against}`),
		...otherMean === null ? [] : [...grown(explanation), ...common(explanation.fields, word, label)],
		"",
		...fitTable([[
			"Route",
			word,
			"of",
			"mean",
			"others",
			"grew most"
		], ...routes.slice(0, top).map((route) => routeRow(route, label))], {
			aligns: [
				"left",
				"right",
				"right",
				"right",
				"right"
			],
			optional: [2],
			hasHeader: true
		}),
		...more(routes, top, "route")
	];
}
function grown(explanation) {
	const { causes } = explanation;
	const slower = causes.filter(({ change }) => change > 0);
	return [
		"",
		bold("What grew, in one request"),
		...causes.length === 0 ? ["  Nothing."] : [],
		...failureNotes(explanation).flatMap((line) => wrap(line, "  ")),
		...causesText(slower, sum(slower, ({ change }) => change)),
		...wrap(loopWaitNote(explanation) ?? "", "  ")
	];
}
function common(fields, word, label) {
	const title = "What they have in common";
	if (fields.length === 0) return [
		"",
		bold(title),
		`  ${NO_FIELDS}`
	];
	const [header = "", ...lines] = fitTable([[
		title,
		word,
		"others"
	], ...fields.map(({ key, value, share, otherShare }) => [
		`  ${key}=${value}`,
		formatShare(share, 1),
		formatShare(otherShare, 1)
	])], {
		aligns: [
			"left",
			"right",
			"right"
		],
		hasHeader: true
	});
	return [
		"",
		header,
		...fields.flatMap(({ routes }, index) => [lines[index] ?? "", ...wrap(routes ? `in ${routes.map(label).join(", ")}` : "", "    ")])
	];
}
function routeRow(route, label) {
	const [cause] = route.causes.filter(({ change }) => change > 0);
	return [
		label(route),
		formatCount(route.requests),
		formatCount(route.requests + route.otherRequests),
		formatSeconds(route.mean),
		route.otherMean === null ? "" : formatSeconds(route.otherMean),
		cause ? `${cause.type} +${formatSeconds(cause.change)}` : ""
	];
}
//#endregion
//#region src/commands/explain.ts
function addExplain(program) {
	addServerOptions(addFilterOptions(program.command("explain").description("what is different about the slowest requests, or the failed ones").argument("[files...]", FILES_HELP).option("--failed", "look at the failures, not the slowest 5% of each route").option("--json", "print JSON, with every route").option("--top <count>", "routes to print", parseCount, 20).action(run$2)));
}
async function run$2(files, options) {
	const filter = filterOf(options);
	const { engine } = await openEngine(files, options);
	try {
		const [surveyed] = await survey({
			engine,
			filter
		});
		const explanation = await explain(surveyed, options.failed ? "failed" : "slowest");
		await (options.json ? writeJson(explanation) : writeLines(explanationText(explanation, options.top)));
	} finally {
		await engine.close();
	}
}
//#endregion
//#region src/query/print.ts
/** A table is held in memory to be aligned. CSV and JSON have no limit. */
const MAX_TABLE_ROWS = 1e3;
const MAX_TABLE_CELL = 200;
async function printTable({ columns, batches }) {
	const rows = [];
	for await (const batch of batches) if (rows.push(...batch) > MAX_TABLE_ROWS) break;
	const aligns = columns.map((_, index) => rows.some((row) => typeof row[index] === "number") ? "right" : "left");
	const cell = (value) => typeof value === "number" && !Number.isInteger(value) ? String(Number(value.toPrecision(12))) : shorten(toText(value), MAX_TABLE_CELL);
	const [header = "", ...lines] = layOut([columns, ...rows.slice(0, MAX_TABLE_ROWS).map((row) => row.map(cell))], aligns);
	await writeLines([bold(header), ...lines]);
	if (rows.length > MAX_TABLE_ROWS) warn(`These are the first ${formatCount(MAX_TABLE_ROWS)} rows. --csv and --json print them all.`);
}
async function printJson({ columns, batches }) {
	let opening = "[\n";
	for await (const batch of batches) {
		const objects = batch.map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index]])));
		await write(opening + objects.map((object) => printable(JSON.stringify(object))).join(",\n"));
		opening = ",\n";
	}
	await write(opening === "[\n" ? "[]\n" : "\n]\n");
}
async function printCsv({ columns, batches }) {
	const line = (row) => row.map(csvField).join(",");
	await writeLines([line(columns)]);
	for await (const batch of batches) await writeLines(batch.map(line));
}
function csvField(value) {
	let text = toText(value);
	if (typeof value === "string" && /^(\s*[=+\-@]|[\t\r])/.test(text)) text = `'${text}`;
	if (process.stdout.isTTY) text = printable(text);
	return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll("\"", "\"\"")}"` : text;
}
function toText(value) {
	if (value === null) return "";
	return typeof value === "object" ? JSON.stringify(value) : String(value);
}
//#endregion
//#region src/query/column-types.ts
/** The SQL type of each field, from all its values. Filters play no part, so they remove no column. */
async function columnTypes(engine) {
	const rows = await engine.rows((sql) => `
      SELECT key, is_attribute, list(DISTINCT
        CASE WHEN json IN ('true', 'false') THEN 'boolean'
             WHEN json BETWEEN '"0' AND '":' AND regexp_full_match(json, '"[0-9]+([.][0-9]*)?([eE][-+]?[0-9]+)?"') THEN 'numeral'
             WHEN json NOT BETWEEN '-' AND ':' THEN 'text'
             WHEN contains(json, '.') OR contains(json, 'e') THEN 'fraction'
             WHEN strlen(json) < 16 THEN 'whole'
             ELSE 'numeral'
        END) AS kinds
      FROM (
        SELECT unnest(list_concat(map_keys(attributes), map_keys(resource))) AS key,
          unnest(list_concat(map_values(attributes), map_values(resource)))::VARCHAR AS json,
          unnest(range(cardinality(attributes)::BIGINT)) IS NOT NULL AS is_attribute
        FROM (${sql.logs({})})
      )
      WHERE json <> 'null'
      GROUP BY key, is_attribute ORDER BY key`, "JSON");
	const typesOf = (isAttribute) => new Map(rows.filter((row) => row.is_attribute === isAttribute).map(({ key, kinds }) => [String(key), typeFor(String(key), kinds)]));
	return {
		attributes: typesOf(true),
		resource: typesOf(false)
	};
}
function typeFor(key, kinds) {
	const only = (...allowed) => kinds.every((kind) => allowed.includes(kind));
	const isAmount = /\.(calls|duration|total\.errors)(\.|$)/.test(key) || Object.values(NUMBER_FIELDS).flat().includes(key);
	if (only("boolean")) return "BOOLEAN";
	if (only("whole")) return "BIGINT";
	if (only("whole", "fraction") || isAmount && only("whole", "fraction", "numeral")) return "DOUBLE";
	return "VARCHAR";
}
//#endregion
//#region src/query/view.ts
const MAX_COLUMNS = 2e3;
const SHORT_COLUMNS = {
	timestamp: "make_timestamp_ms(time_ms)",
	trace_id: "trace_id",
	span_id: "span_id",
	service: "service",
	method: "http_method",
	route: "coalesce(http_route, job_name)",
	path: "path",
	status: "try_cast(status AS INTEGER)",
	outcome: "outcome",
	failed: "failed",
	duration: "duration",
	weight: "weight",
	attributes: "attributes",
	resource: "resource"
};
/** Returns the names of the columns that hold a field. */
async function createRequestsView(engine, filter) {
	const selection = await select(engine, filter);
	const { attributes: types, resource } = await columnTypes(engine);
	const oldTypes = oldStyleTypes([...types.keys()]);
	for (const type of oldTypes) types.set(`${type}.total.calls`, "DOUBLE").set(`${type}.total.duration`, "DOUBLE");
	const attributeSql = (key) => types.get(key) === "DOUBLE" ? numberSql(key, oldTypes, (name) => `attributes[${literal(name)}]`) : `try_cast(attributes[${literal(key)}] AS ${types.get(key)})`;
	const fieldSql = (key) => types.has(key) ? attributeSql(key) : `try_cast(resource[${literal(key)}] AS ${resource.get(key)})`;
	const names = usableNames([...[...types.keys()].sort(), ...resource.keys()]);
	const columns = [...Object.entries(SHORT_COLUMNS).map(([name, value]) => `${value} AS ${name}`), ...names.map((key) => `${fieldSql(key)} AS ${identifier(key)}`)];
	await engine.rows((sql) => `CREATE VIEW requests AS SELECT ${columns} FROM (${recordsSql(sql, selection)})`);
	return names;
}
/** As in a report, `--route` names a path only if no record has that route. */
async function select(engine, filter) {
	const hasRecords = async (selection) => {
		const [row] = await engine.rows((sql) => `SELECT count(*) AS records FROM (${recordsSql(sql, selection)})`, []);
		return Number(row?.records) > 0;
	};
	const byRoute = await hasRecords(filter);
	const selection = {
		...filter,
		byPath: !byRoute
	};
	await requireRecords({
		engine,
		filter
	}, byRoute || await hasRecords(selection));
	return selection;
}
/** Column names ignore case, so of `userId` and `userid` only the first gets a column. */
function usableNames(keys) {
	const taken = new Set(Object.keys(SHORT_COLUMNS));
	const names = keys.filter((key) => canBeQuoted(key) && !taken.has(key.toLowerCase()) && taken.add(key.toLowerCase()));
	if (names.length > MAX_COLUMNS) warn(`Only ${formatCount(MAX_COLUMNS)} attributes have a column. Read the rest as attributes['key'] or resource['key'].`);
	return names.slice(0, MAX_COLUMNS);
}
//#endregion
//#region src/commands/query.ts
function addQuery(program) {
	addFilterOptions(program.command("query").description("run SQL over the records").argument("<sql>", "a DuckDB SELECT on the view \"requests\"").argument("[files...]", FILES_HELP).addOption(new Option("--json", "print an array of objects").conflicts("csv")).option("--csv", "print CSV").addHelpText("after", `
The view has timestamp, trace_id, span_id, service, method, route, path, status,
outcome, failed, duration, weight, and a column for each attribute and resource
field. A name with dots needs double quotes.

Examples:
  request-end query 'DESCRIBE requests' app.log
  request-end query 'SELECT route, max("db.total.calls") FROM requests GROUP BY 1' app.log`).action(query));
}
async function query(sql, files, options) {
	requireSqlFirst(sql, files);
	const filter = filterOf(options);
	const engine = new DuckEngine(await findInputs(files));
	try {
		const fields = await createRequestsView(engine, filter);
		const { runQuery } = await import("./run-yopRUM6w.mjs");
		await (options.json ? printJson : options.csv ? printCsv : printTable)(await runQuery(await engine.connection(), sql, fields));
		if (engine.skippedLines > 0) warn(`${plural(engine.skippedLines, "line")} skipped in all.`);
	} finally {
		await engine.close();
	}
}
//#endregion
//#region src/report/html.ts
/** `--html *.log` is an easy slip, and would write over the first log. */
function refuseToOverwrite(path, inputs) {
	if (!existsSync(path)) return;
	const refusal = (reason) => new Failure("usage", `--html will not write over ${path}, which ${reason}.`);
	if (inputs.some(({ identity }) => identity === identityOf(path))) throw refusal("is one of the inputs");
	if (statSync(path).size > 0 && !/\.html?$/i.test(path)) throw refusal("exists and is not named .html");
}
function writePage(path, data) {
	const html = toHtml(data);
	try {
		writeFileSync(path, html);
	} catch (error) {
		throw new Failure("unreadable", `Cannot write ${path}: ${messageOf(error)}`);
	}
}
function toHtml(data) {
	const asset = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
	const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
	const script = asset("page.iife.js");
	const style = asset("page.css");
	return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${`default-src 'none'; img-src data:; script-src ${hash(script)}; style-src ${hash(style)}`}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Where the time went</title>
<style>${style}</style>
<body>
<noscript>This report is drawn by JavaScript.</noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}<\/script>
<script>${script}<\/script>
</body>
</html>
`;
}
//#endregion
//#region src/report/model.ts
const FINDING_KINDS = [
	"n-plus-one",
	"slow-call",
	"blocks-event-loop",
	"unmeasured-wait",
	"connection-wait",
	"failing-dependency"
];
//#endregion
//#region src/report/timeline.ts
const MAX_SLOTS = 120;
const DAY = 86400;
const STEPS = [
	1,
	2,
	5,
	10,
	30,
	60,
	120,
	300,
	600,
	900,
	1800,
	3600,
	7200,
	21600,
	43200
];
async function queryTimeline({ engine, filter, grouping, summary }) {
	const { from, to } = summary;
	if (!from || !to) return {
		stepSeconds: 1,
		slots: []
	};
	const span = (Date.parse(to) - Date.parse(from)) / 1e3;
	const stepSeconds = STEPS.find((step) => span / step < MAX_SLOTS) ?? Math.ceil(span / MAX_SLOTS / DAY) * DAY;
	const step = stepSeconds * 1e3;
	const { totals } = await total(engine, {
		selection: selectionOf(filter, grouping),
		groupBy: (sql) => [`floor(time_ms / ${sql.bind(step)})`],
		extracts: []
	});
	const bySlot = new Map(totals.map((one) => [one.group[0], {
		...toTraffic(one),
		seconds: toBreakdown(one).seconds
	}]));
	const slots = [];
	for (let slot = Math.floor(Date.parse(from) / step); slot * step <= Date.parse(to); slot++) slots.push({
		start: new Date(slot * step).toISOString(),
		figures: bySlot.get(slot) ?? null
	});
	return {
		stepSeconds,
		slots
	};
}
//#endregion
//#region src/report/page-data.ts
const MAX_ROUTES = 200;
const MAX_FINDINGS = 50;
const MAX_EXCEPTIONS = 50;
async function toPageData(report, survey) {
	const findings = report.findings.slice(0, MAX_FINDINGS);
	const exceptions = report.exceptions.slice(0, MAX_EXCEPTIONS);
	const ids = new Set([...findings, ...exceptions].map(routeId));
	for (const route of report.routes) if (ids.size < MAX_ROUTES) ids.add(routeId(route));
	const routes = report.routes.filter((route) => ids.has(routeId(route)));
	const totals = survey.totals.filter(({ group }) => ids.has(routeId(toRouteName(group))));
	const contrasts = async (by) => (await explain({
		...survey,
		totals
	}, by)).routes;
	return {
		report: {
			...report,
			routes,
			findings,
			exceptions
		},
		hidden: {
			routes: report.routes.length - routes.length,
			findings: report.findings.length - findings.length,
			exceptions: report.exceptions.length - exceptions.length
		},
		timeline: await queryTimeline(survey),
		slowest: await contrasts("slowest"),
		failed: await contrasts("failed")
	};
}
//#endregion
//#region src/findings/confinement.ts
/** A place confines a finding if it has this share of the evidence, and at most that of the route's requests. */
const MIN_EVIDENCE_SHARE = .9;
const MAX_TRAFFIC_SHARE = .6;
/** How often chance alone may do as much. */
const CHANCE = .01;
/** A stretch that is most of the route's time is not worth a query. */
const MAX_TIME_SHARE = .8;
/** Each is a column of one query. */
const PLACES_A_QUERY = 50;
/** The survey's scan must be its engine's latest. */
async function confine(survey, all) {
	const routes = new Map(survey.totals.map((one) => [routeId(toRouteName(one.group)), one]));
	const cases = all.flatMap((evidence) => {
		const route = routes.get(routeId(evidence.name));
		return route && evidence.records >= 3 ? [{
			evidence,
			route
		}] : [];
	});
	const places = [...cases.flatMap(stretchOf), ...await hostsOf(survey, cases)];
	const confined = /* @__PURE__ */ new Map();
	for (let start = 0; start < places.length; start += PLACES_A_QUERY) {
		const batch = places.slice(start, start + PLACES_A_QUERY);
		const requests = await requestsIn(survey, batch);
		for (const [index, { evidence, route, share, where }] of batch.entries()) {
			const traffic = (requests[index] ?? 0) / route.requests;
			const isChance = surprise(evidence.records - 1, share, traffic) < Math.log(evidence.records / CHANCE);
			if (traffic > MAX_TRAFFIC_SHARE || isChance) continue;
			const known = confined.get(evidence) ?? {
				from: null,
				to: null,
				host: null,
				isWhole: true
			};
			confined.set(evidence, {
				...known,
				...where,
				isWhole: known.isWhole && share === 1
			});
		}
	}
	return confined;
}
function describeConfinement({ from, to, host, isWhole }) {
	const places = [host && `on host ${host}`, from && `in one stretch of time, ${formatPeriod({
		from,
		to
	})}`];
	return `${isWhole ? "Only" : "Almost only"} ${places.filter(Boolean).join(", ")}.`;
}
function stretchOf({ evidence, route }) {
	const { firstTime, lastTime, mostFrom, mostTo } = evidence;
	if (firstTime === null || lastTime === null || mostFrom === null || mostTo === null) return [];
	const hasStrays = lastTime - firstTime > 1.5 * (mostTo - mostFrom);
	const [from, to] = hasStrays ? [mostFrom, mostTo] : [firstTime, lastTime];
	if (to - from >= MAX_TIME_SHARE * ((route.lastTime ?? 0) - (route.firstTime ?? 0))) return [];
	return [{
		evidence,
		route,
		share: hasStrays ? MIN_EVIDENCE_SHARE : 1,
		where: {
			from: toIso(from),
			to: toIso(to)
		},
		condition: () => `time_ms BETWEEN ${from} AND ${to}`
	}];
}
async function hostsOf({ scan, group }, all) {
	const cases = all.filter(({ route }) => route.hasSeveralHosts);
	if (cases.length === 0) return [];
	const rows = await scan.rows(NOTABLE, (notable, sql) => `
      SELECT ${group}, kind, subject, argMax(host, events) AS top_host, max(events) AS top_events
      FROM (
        SELECT ${group}, kind, subject, host, count(*) AS events
        FROM (${signalsSql(sql, notable)}) WHERE host IS NOT NULL
        GROUP BY ${group}, kind, subject, host
      )
      GROUP BY ${group}, kind, subject`);
	const tops = new Map(rows.map((row) => [`${routeId(toRouteName(groupOf(row)))}${row.kind} ${toText$2(row.subject)}`, row]));
	return cases.flatMap(({ evidence, route }) => {
		const top = tops.get(`${routeId(evidence.name)}${evidence.kind} ${evidence.subject}`);
		const share = Number(top?.top_events ?? 0) / evidence.records;
		const host = String(top?.top_host);
		return share < MIN_EVIDENCE_SHARE ? [] : [{
			evidence,
			route,
			share,
			where: { host },
			condition: (sql) => `host = ${sql.bind(host)}`
		}];
	});
}
/** How many of its route's requests each place has. */
async function requestsIn({ scan, group }, places) {
	const ids = places.map(({ evidence }) => routeId(evidence.name));
	const names = places.map(({ evidence }) => evidence.name);
	const [row = {}] = await scan.rows(REQUESTS, (requests, sql) => {
		return `SELECT ${places.map(({ evidence, condition }, index) => {
			return `sum(CASE WHEN ${`route_index = ${ids.indexOf(routeId(evidence.name)) + 1} AND ${condition(sql)}`} THEN weight ELSE 0 END) AS place_${index}`;
		})} FROM (SELECT *, ${routeIndexSql(sql, group.split(", "), names)} AS route_index FROM (${requests}))`;
	});
	return places.map((_, index) => Number(row[`place_${index}`]));
}
//#endregion
//#region src/findings/phrases.ts
function requestsOf({ requests }, route) {
	if (route.requests > 1 && round(requests) === route.requests) return `all ${plural(requests, "request")}`;
	return `${formatCount(requests)} of ${plural(route.requests, "request")}`;
}
/** The call that a loop or a slow call is about. */
function callOf({ type, summary, subject }, route) {
	const words = (summary ?? "").toLowerCase().replaceAll(".", "_").split(" ");
	const found = (route.types.find((other) => other.type === type)?.subtypes ?? []).find(({ subtype }) => words.includes(subtype.toLowerCase()));
	return {
		type: type ?? "other",
		subtype: found?.subtype ?? null,
		summary,
		fingerprint: subject
	};
}
//#endregion
//#region src/findings/dependencies.ts
/** The share of a route's time. */
const MIN_SLOW_CALL_SHARE = .1;
/** The share of a type's calls. */
const MIN_FAILING_SHARE = .01;
/** A short outage is a small share of a long log. */
const MIN_OUTAGE_EVENTS = 10;
function slowCalls(of) {
	const { route } = of;
	const waitsForPool = connectionWaits(of).length > 0;
	return of.evidence("slowest").filter(({ records, seconds }) => records >= 3 && seconds >= MIN_SLOW_CALL_SHARE * route.totalSeconds).map((slow) => {
		const call = callOf(slow, route);
		return {
			kind: "slow-call",
			evidence: slow,
			...call,
			seconds: slow.seconds,
			title: "Slow call",
			message: `${call.summary ?? "One call"} takes ${formatSeconds(slow.seconds / slow.requests)} (at most ${formatSeconds(slow.longest)}) in ${requestsOf(slow, route)}, ${formatShare(slow.seconds, route.totalSeconds)} of the route's time.`
		};
	}).filter(({ type }) => !(waitsForPool && type === "connect"));
}
function connectionWaits({ route, evidence }) {
	const [waits] = evidence("poolWait");
	const connect = route.types.find(({ type }) => type === "connect");
	if (!waits || !connect || waits.records < 3) return [];
	const enough = Math.max(POOL_WAIT.share * route.totalSeconds, POOL_WAIT.seconds * route.requests);
	if (connect.seconds - waits.longest < enough * (1 - 1 / waits.records)) return [];
	return [{
		kind: "connection-wait",
		evidence: waits,
		type: connect.type,
		subtype: connect.subtypes[0]?.subtype ?? null,
		seconds: connect.seconds,
		title: "Waiting for connections",
		message: `${formatSeconds(connect.seconds / route.requests)} a request, ${formatShare(connect.seconds, route.totalSeconds)} of its time; ${requestsOf(waits, route)} waited. Use a pool or a larger one, or hold connections for less time.`
	}];
}
function failingDependencies({ route, evidence }) {
	const flags = new Map(evidence("flag").map((flag) => [flag.subject, flag]));
	const failing = [...route.types, ...route.detailed].flatMap(({ type, errors, calls }) => {
		const failures = flags.get(`${type}.total.errors`);
		const isSlight = errors < MIN_FAILING_SHARE * calls;
		if (!failures || failures.records < (isSlight ? MIN_OUTAGE_EVENTS : 3)) return [];
		return [{
			kind: "failing-dependency",
			evidence: failures,
			isSlight,
			type,
			seconds: failures.seconds,
			title: "Failing dependency",
			message: `${formatCount(errors)} of ${formatCount(calls)} ${type} calls failed (${formatShare(errors, calls)}).`
		}];
	});
	return failing.filter(({ type }) => !failing.some((other) => `${other.type}_detailed` === type));
}
//#endregion
//#region src/findings/event-loop.ts
/** The share of a route's time. */
const MIN_HELD_SHARE = .1;
const LONG_STALL_SECONDS = 1;
function stalls({ route, routes, evidence }) {
	const [held] = evidence("held");
	if (!held) return [];
	if (!(held.records >= 3 && held.seconds >= MIN_HELD_SHARE * route.totalSeconds) && held.longest < LONG_STALL_SECONDS) return [];
	const delayedSeconds = round(delayCausedBy(route, routes));
	const most = held.records > 1 ? ` (at most ${formatSeconds(held.longest)})` : "";
	const cost = delayedSeconds > 0 ? `That cost other routes up to ${formatSeconds(delayedSeconds)} in all.` : "No record of another route names it as its blocker.";
	return [{
		kind: "blocks-event-loop",
		evidence: held,
		type: "code",
		delayedSeconds,
		seconds: held.seconds + delayedSeconds,
		title: "Blocked event loop",
		message: `It holds the loop for ${formatSeconds(held.seconds / held.requests)}${most} in ${requestsOf(held, route)}. ${cost} Move the work to a worker thread, or split it up.`
	}];
}
/** Operations that a blocker's name cannot tell apart share its delay by how long each held the loop. */
function delayCausedBy(route, routes) {
	const neighbours = routes.filter(({ service }) => service === route.service);
	return sum(neighbours.filter((other) => other !== route).flatMap(({ loop }) => loop.blockers), ({ blocker, seconds }) => {
		if (!isNamed(route, blocker)) return 0;
		const suspects = neighbours.filter((other) => isNamed(other, blocker));
		return seconds * route.loop.held / sum(suspects, ({ loop }) => loop.held);
	});
}
function isNamed({ method, route, operation }, blocker) {
	return [[
		method,
		route,
		operation
	], [method, route]].some((parts) => parts.filter(Boolean).join(" ") === blocker);
}
function unmeasuredWaits({ route, evidence }) {
	const [waits] = evidence("longIdle");
	const { idle } = route.loop;
	const enough = Math.max(IDLE.share * route.totalSeconds, IDLE.seconds * route.requests);
	if (!waits || waits.records < 3 || idle < round(enough)) return [];
	return [{
		kind: "unmeasured-wait",
		evidence: waits,
		type: "code",
		seconds: idle,
		title: "Unmeasured wait",
		message: `${formatSeconds(idle / route.requests)} a request, ${formatShare(idle, route.totalSeconds)} of its time, counts as code but is a wait for something that has no span. Wrap it in requestEnd.measure to name it.`
	}];
}
//#endregion
//#region src/findings/repeats.ts
/** For a guess: the share of a route's requests that must make many calls. */
const MIN_LOOPING_SHARE = .05;
function namedLoops({ route, evidence }) {
	return evidence("repeated").map((loop) => {
		const call = callOf(loop, route);
		const mean = Math.round(loop.calls / loop.requests);
		const most = loop.maxCalls > mean ? ` (at most ${formatCount(loop.maxCalls)})` : "";
		return {
			kind: "n-plus-one",
			evidence: loop,
			...call,
			site: loop.site,
			calls: loop.maxCalls,
			seconds: loop.seconds,
			title: "N+1",
			message: `${call.summary ?? "One call"}${loop.site ? ` at ${loop.site}` : ""} runs ${formatCount(mean)} times a request${most}, in ${requestsOf(loop, route)}. That costs ${formatSeconds(loop.seconds / loop.requests)} a request. Batch the calls.`
		};
	});
}
/** Records without `request.repeated.calls` cannot tell a loop from many different calls. */
function guessedLoops(of) {
	const { route } = of;
	const named = new Set(namedLoops(of).map(({ type }) => type));
	const flags = new Map(of.evidence("flag").map((flag) => [flag.subject, flag]));
	const onlyDetailed = route.detailed.filter(({ type }) => !route.types.some((other) => `${other.type}_detailed` === type));
	return [...route.types, ...onlyDetailed].filter(({ type }) => !/^connect(_|$)/.test(type) && !named.has(type)).flatMap(({ type, subtypes }) => subtypes.flatMap(({ subtype, calls, maxCalls, seconds }) => {
		const evidence = flags.get(`${type}.calls.${subtype}`);
		if (!evidence || subtype === "other") return [];
		if (evidence.requests < MIN_LOOPING_SHARE * route.requests) return [];
		const message = `${formatCount(calls / route.requests)} ${type}.${subtype} calls a request (10 or more in ${formatShare(evidence.requests, route.requests)} of requests, at most ${formatCount(maxCalls)}), ${formatSeconds(seconds / route.requests)} in all. This is a guess: the records do not say whether the calls are alike. If so, batch them.`;
		return [{
			kind: "n-plus-one",
			evidence,
			type,
			subtype,
			guess: true,
			calls: maxCalls,
			seconds: seconds * Math.max(0, 1 - route.requests / calls),
			title: "Likely N+1",
			message
		}];
	}));
}
//#endregion
//#region src/findings/findings.ts
const RULES = [
	namedLoops,
	guessedLoops,
	slowCalls,
	stalls,
	unmeasuredWaits,
	connectionWaits,
	failingDependencies
];
/** The usual size of a pool, and so the most connections that a process opens as it starts. */
const POOL_SIZE = 10;
const START_UP_MS = 1e3;
/** `ignored` are the fingerprints of calls that are meant. */
async function findingsOf(survey, ignored) {
	const { routes } = survey.summary;
	const byRoute = indexBy(survey.evidence, ({ name }) => routeId(name));
	const drafts = routes.flatMap((route) => {
		const all = byRoute.get(routeId(route)) ?? [];
		const evidence = (wanted) => all.filter(({ kind }) => kind === wanted);
		return RULES.flatMap((rule) => rule({
			route,
			routes,
			evidence
		}));
	}).filter(({ fingerprint }) => !fingerprint || !ignored.includes(fingerprint));
	const confined = await confine(survey, drafts.map(({ evidence }) => evidence));
	return ranked(drafts.filter((draft) => !(confined.get(draft.evidence)?.from && isStartUp(draft, survey))).filter(({ isSlight, evidence }) => !isSlight || confined.has(evidence)).map((draft) => toFinding(draft, confined.get(draft.evidence))), ({ seconds }) => seconds, (finding) => routeId(finding) + finding.message);
}
/** The first requests of a log wait for the pool to fill, however large it is. */
function isStartUp({ kind, evidence }, { summary }) {
	const sinceStart = (evidence.lastTime ?? Infinity) - Date.parse(summary.from ?? "");
	return kind === "connection-wait" && evidence.records <= POOL_SIZE && sinceStart < START_UP_MS;
}
function toFinding({ evidence, ...draft }, confined) {
	return {
		kind: draft.kind,
		...evidence.name,
		type: draft.type,
		subtype: draft.subtype ?? null,
		title: draft.title,
		message: confined ? `${draft.message} ${describeConfinement(confined)}` : draft.message,
		seconds: round(draft.seconds),
		requests: round(evidence.requests),
		guess: draft.guess ?? false,
		summary: draft.summary ?? null,
		fingerprint: draft.fingerprint ?? null,
		statement: evidence.statement,
		site: draft.site ?? null,
		calls: draft.calls ?? null,
		delayedSeconds: draft.delayedSeconds ?? null,
		confinedTo: confined ? {
			from: confined.from,
			to: confined.to,
			host: confined.host
		} : null,
		requestId: evidence.requestId,
		traceId: evidence.traceId
	};
}
//#endregion
//#region src/report/report.ts
async function toReport(survey, ignored) {
	const { summary } = survey;
	const slowest = ranked(summary.routes.flatMap((route) => route.slowest.map((request) => ({
		...nameOf$2(route),
		...request
	}))), ({ duration }) => duration, ({ timestamp }) => timestamp ?? "");
	return {
		...summary,
		findings: await findingsOf(survey, ignored),
		slowest: slowest.slice(0, 5)
	};
}
//#endregion
//#region src/commands/report.ts
function addReport(program) {
	addServerOptions(addFilterOptions(addReportOptions(program.command("report").description("where the time went, route by route, and what to do about it").argument("[files...]", FILES_HELP).action(report))));
}
function addReportOptions(command) {
	return command.option("--json", "print JSON, with every route").option("--html <file>", "also write a page with charts, which needs no network").option("--top <count>", "routes, findings and exceptions to print", parseCount, 20).option("--fail-on <kind>", `exit with 1 if there is such a finding: ${FINDING_KINDS.join(", ")}; repeat it, or use commas`, parseKinds).option("--ignore <fingerprint>", "ignore a loop or a slow call that is intended; repeat it, or use commas", parseList);
}
function parseList(text, earlier = []) {
	return [...earlier, ...text.split(",").map((item) => item.trim())];
}
function parseKinds(text, earlier) {
	const kinds = parseList(text, earlier);
	if (kinds.every((kind) => FINDING_KINDS.some((known) => known === kind))) return kinds;
	throw new InvalidArgumentError(`The kinds are ${FINDING_KINDS.join(", ")}.`);
}
/** Prints the report. It sets `process.exitCode` only if `--fail-on` finds something. */
async function report(files, options) {
	const filter = filterOf(options);
	const { engine, inputs } = await openEngine(files, options);
	try {
		if (options.html !== void 0) refuseToOverwrite(options.html, inputs);
		const [surveyed] = await survey({
			engine,
			filter
		});
		const result = await toReport(surveyed, options.ignore ?? []);
		const unwanted = result.findings.filter(({ kind }) => options.failOn?.includes(kind));
		if (unwanted.length > 0) process.exitCode = EXIT.problems;
		if (options.html !== void 0) writePage(options.html, await toPageData(result, surveyed));
		await (options.json ? writeJson(result) : writeLines(reportText(result, options.top)));
		if (options.html !== void 0) warn(`Wrote ${options.html}`);
		if (unwanted.length > 0) warn(failureMessage(unwanted));
	} finally {
		await engine.close();
	}
}
function failureMessage(findings) {
	const kinds = [...new Set(findings.map(({ kind }) => kind))].join(", ");
	const fingerprint = findings.find((finding) => finding.fingerprint)?.fingerprint;
	const hint = fingerprint ? ` If a call is intended, add --ignore ${fingerprint}.` : "";
	return `Failed on ${plural(findings.length, "finding")}: ${kinds}.${hint}`;
}
//#endregion
//#region src/run/advice.ts
/** What to check when a run saw no request, from what is known of its processes. */
function adviceOnSilence(members, recordsPath) {
	if (/^true$/i.test(process.env.OTEL_SDK_DISABLED?.trim() ?? "")) return ["OTEL_SDK_DISABLED is true, which turns the preload off. Unset it."];
	if (members.some(({ file, format }) => file !== recordsPath || format !== "json")) return ["A script sets REQUEST_END_FILE or REQUEST_END_FORMAT, so the records went elsewhere. Run the command that the script runs."];
	if (members.every(({ script = "" }) => isPackageManager(script))) return ["The preload reached no Node app. Does the command start Node, on this machine and outside Docker?", "Does a script set NODE_OPTIONS? It must keep ours: NODE_OPTIONS=\"$NODE_OPTIONS --its-own-flag\"."];
	return [
		"Did the app get a request while it ran? Send it one, then press Ctrl-C.",
		"Do tests call handlers directly, or in worker threads? Only requests that a process serves are seen.",
		"Does a script or a process manager start the server without our NODE_OPTIONS?",
		...["REQUEST_END_SAMPLE_RATE", "REQUEST_END_IGNORE_PATHS"].filter((name) => process.env[name]).map((name) => `Does ${name} leave the requests out?`),
		"For a job or a script, wrap the work in requestEnd.run()."
	];
}
//#endregion
//#region src/run/kept-log.ts
/** Returns a function that appends to the file. If that fails, it says so, and the app runs on. */
function openKeptLog(path) {
	let file;
	try {
		mkdirSync(dirname(path), { recursive: true });
		file = openSync(path, "a");
	} catch (error) {
		throw new Failure("unreadable", `Cannot write ${path}: ${messageOf(error)}`);
	}
	let hasFailed = false;
	return (lines) => {
		try {
			appendFileSync(file, lines);
		} catch (error) {
			if (!hasFailed) warn(`Cannot write ${path}, so it lacks records: ${messageOf(error)}`);
			hasFailed = true;
		}
	};
}
//#endregion
//#region src/commands/run.ts
function addRun(program) {
	addReportOptions(program.enablePositionalOptions().command("run").description("run an app with nothing installed in it, show each request, then report").usage("[options] -- <command...>").argument("<command...>", "what starts the app, or its tests").passThroughOptions().option("--log <file>", "also append the records to this file").option("--quiet", "print no line for each request").addHelpText("after", `
Examples:
  request-end run -- npm start
  request-end run --log app.log --html report.html -- node server.js
  request-end run --fail-on n-plus-one -- npm test

It ends as the command did. If that succeeded, --fail-on decides.`).action(run$1));
}
async function run$1(command, options) {
	const { html, quiet, failOn } = options;
	const log = options.log ?? (process.env.REQUEST_END_FILE?.trim() || void 0);
	if (!command[0]) throw new Failure("usage", "Name a command: request-end run -- npm start");
	if (html !== void 0) refuseToOverwrite(html, []);
	if (html !== void 0 && log !== void 0 && resolve(html) === resolve(log)) throw new Failure("usage", "--html and --log name the same file.");
	const keep = log === void 0 ? void 0 : openKeptLog(log);
	const { watch } = await import("./watch-CJCUmZfE.mjs");
	const { ending, recordsPath, records, members } = await watch(command, {
		quiet,
		keep
	});
	process.once("exit", () => endAs(ending));
	if (ending.fault) warn(ending.fault);
	else if (records > 0) {
		if (!quiet) process.stderr.write("\n");
		await report([recordsPath], options);
	} else {
		warn("No request was seen. What to check:");
		for (const advice of adviceOnSilence(members, recordsPath)) process.stderr.write(`  ${advice}\n`);
		if (failOn) process.exitCode = EXIT.noRecords;
	}
}
/** A shell stops its script at Ctrl-C only if the command died of that signal. */
function endAs({ code, signal }) {
	if (signal) process.exitCode = 128 + constants.signals[signal];
	else if (code) process.exitCode = code;
	if (signal && /^SIG(INT|TERM|HUP|KILL)$/.test(signal)) dieBy(signal);
}
//#endregion
//#region src/show/find.ts
/** A batch job may put any number of requests in one trace. */
const MAX_RECORDS = 100;
const MAX_EXAMPLES = 5;
const IDS = [
	"trace_id",
	"request_id",
	"span_id"
];
/** The request, and the other records of its trace. Of a trace, the longest request is the one. */
async function findRequest({ engine, filter }, id) {
	const anyId = (test) => `coalesce(${IDS.map((column) => test(`lower(${column})`)).join(" OR ")}, false)`;
	const wanted = id.toLowerCase();
	const matches = await read(engine, {
		...filter,
		byPath: true
	}, (sql) => ({
		where: anyId((column) => `position(lower(${sql.bind(id)}) IN ${column}) = 1`),
		first: anyId((column) => `${column} = lower(${sql.bind(id)})`)
	}));
	const exact = matches.filter((one) => idsOf(one).some((own) => own.toLowerCase() === wanted));
	const candidates = exact.length > 0 ? exact : matches;
	const [request] = candidates;
	if (!request) {
		const conditions = describeFilter(filter);
		throw new Failure("noRecords", `No record in ${engine.name} has a trace id or request id that begins ${id}${conditions && `, and matches ${conditions}`}.`);
	}
	const begun = (one) => idsOf(one).find((own) => own.toLowerCase().startsWith(wanted)) ?? "";
	const ids = [...indexBy(candidates, begun).keys()];
	if (ids.length > 1 && candidates.some(({ traceId }) => !traceId || traceId !== request.traceId)) throw new Failure("usage", `Several ids begin ${id}, such as ${ids.sort().slice(0, MAX_EXAMPLES).join(", ")}. Give more of it.`);
	const { traceId } = request;
	const { since, until } = filter;
	const trace = traceId ? await read(engine, {
		since,
		until
	}, (sql) => ({ where: `trace_id = ${sql.bind(traceId)}` })) : [];
	if (trace.length === MAX_RECORDS) warn(`Only the trace's ${MAX_RECORDS} longest requests are shown.`);
	const others = new Map([...candidates, ...trace].map((one) => [JSON.stringify(one), one]));
	others.delete(JSON.stringify(request));
	return [request, ...others.values()];
}
function idsOf({ traceId, requestId, spanId }) {
	return [
		traceId,
		requestId,
		spanId
	].filter((id) => id !== null);
}
async function read(engine, selection, build) {
	return (await engine.rows((sql) => {
		const { where, first } = build(sql);
		return `
      SELECT service, http_method, label, path_pattern, operation, time_ms, trace_id, span_id,
        request_id, duration, weight, failed, attributes, resource
      FROM (${recordsSql(sql, selection)}) WHERE ${where}
      ORDER BY ${first ? `${first} DESC,` : ""} duration DESC, time_ms, span_id LIMIT ${MAX_RECORDS}`;
	})).map(toFound);
}
function toFound(row) {
	const route = row.label ?? row.path_pattern;
	return {
		name: toRouteName([
			row.service,
			route && row.http_method,
			route,
			row.operation
		]),
		hasRoute: row.label !== null,
		time: toNumber(row.time_ms),
		traceId: toText$2(row.trace_id),
		spanId: toText$2(row.span_id),
		requestId: toText$2(row.request_id),
		duration: Number(row.duration),
		weight: Number(row.weight),
		failed: Boolean(row.failed),
		attributes: toFields(row.attributes),
		resource: toFields(row.resource)
	};
}
/** DuckDB hands over a map as a list of entries, and ClickHouse as an object. */
function toFields(map) {
	const entries = Array.isArray(map) ? map.map(({ key, value }) => [key, value]) : Object.entries(map ?? {});
	return Object.fromEntries(entries.filter(([, value]) => value !== null));
}
//#endregion
//#region src/show/request.ts
async function showRequest(scope, id) {
	const [found, ...others] = await findRequest(scope, id);
	const own = sumsOf(found);
	const route = await routeOf(scope, found);
	const rest = route && route.records > 1 ? {
		...toBreakdown(addUp([[route, 1], [own, -found.weight]])),
		requests: round(route.requests - found.weight)
	} : void 0;
	const causes = causesOf(rest ?? {
		requests: 1,
		totalSeconds: 0,
		seconds: {},
		types: [],
		detailed: []
	}, {
		...toBreakdown(own),
		requests: 1
	});
	const start = ({ time, duration }) => (time ?? 0) - 1e3 * duration;
	return {
		...toRequest(found),
		usual: route && rest ? {
			requests: rest.requests,
			mean: round(rest.totalSeconds / rest.requests),
			p50: round(route.p50),
			p95: round(route.p95)
		} : null,
		breakdown: ranked(causes, ({ after }) => after.seconds, ({ type }) => type),
		trace: others.toSorted((a, b) => start(a) - start(b)).map(toRequest)
	};
}
async function routeOf({ engine, filter }, { name, hasRoute }) {
	const { since, until } = filter;
	const selection = {
		since,
		until,
		service: name.service ?? void 0,
		route: name.route ?? void 0,
		byPath: !hasRoute
	};
	const { totals } = await total(engine, {
		selection,
		groupBy: (sql) => routeSql(sql, selection, {
			paths: [],
			byPath: !hasRoute
		}),
		extracts: []
	});
	return totals.find(({ group }) => routeId(toRouteName(group)) === routeId(name));
}
function sumsOf({ duration, attributes }) {
	const amounts = Object.entries(withCurrentTotals(attributes)).flatMap(([key, value]) => {
		const amount = toAmount(value);
		return amount === void 0 ? [] : [[key, amount]];
	});
	const sums = new Map(amounts);
	return {
		seconds: duration,
		codeSeconds: sums.get("code.duration") ?? null,
		sums,
		maxima: /* @__PURE__ */ new Map(),
		many: /* @__PURE__ */ new Map(),
		hasEveryType: true
	};
}
function toRequest(found) {
	const { name, time, traceId, spanId, requestId, duration, failed, attributes, resource } = found;
	const [type = null, message = null, stacktrace = null] = [
		"type",
		"message",
		"stacktrace"
	].map((part) => attributes[`exception.${part}`]);
	return {
		...name,
		timestamp: toIso(time),
		traceId,
		spanId,
		requestId,
		duration,
		failed,
		seconds: toBreakdown(sumsOf(found)).seconds,
		exception: type ?? message ?? stacktrace ? {
			type,
			message,
			stacktrace
		} : null,
		attributes,
		resource
	};
}
//#endregion
//#region src/show/text.ts
/** The attributes that the lines above the fields have already shown. */
const SHOWN = /^(exception\.(type|message|stacktrace)|(code|request|http\.server\.request)\.duration)$/;
const MEASURE = /^([^.]+)\.(total\.(calls|duration)$|(calls|duration)\.)/;
function requestText(shown) {
	const { duration, timestamp, traceId, requestId, usual } = shown;
	const label = routeLabel({
		groupedBy: "route",
		routes: [shown, ...shown.trace]
	});
	const ids = [requestId && `request ${requestId}`, traceId && `trace ${traceId}`];
	return [
		heading(label(shown), `: ${formatSeconds(duration)}${shown.failed ? ", failed" : ""}`),
		...timestamp ? [`ended ${formatTime(timestamp)} UTC`] : [],
		...wrap(ids.filter(Boolean).join(", ")),
		"",
		...breakdown(shown),
		...wrap(usual ? `Usual is the average of the route's ${plural(usual.requests, "other request")}. Its p50 is ${formatSeconds(usual.p50)} and its p95 ${formatSeconds(usual.p95)}.` : "The route has no other request to set it beside."),
		...notes(shown).flatMap((note) => wrap(note)),
		...exception(shown),
		...trace(shown, label),
		...fields(shown)
	];
}
function breakdown({ breakdown, duration, usual }) {
	const cells = ({ seconds, calls }) => [formatSeconds(seconds), calls > 0 ? formatCount(calls) : ""];
	const row = (name, { before, after }, picture = "") => [
		name,
		...cells(after),
		...usual ? cells(before) : [],
		picture
	];
	const rows = (cause) => {
		const picture = bar(cause.after.seconds / duration);
		const [only] = cause.subtypes;
		return only && cause.subtypes.length === 1 && only.after.seconds === cause.after.seconds ? [row(`  ${cause.type}.${only.subtype}`, cause, picture)] : [row(`  ${cause.type}`, cause, picture), ...cause.subtypes.filter(({ after }) => after.calls + after.seconds > 0).map((part) => row(`    ${part.subtype}`, part))];
	};
	return fitTable([
		[
			"Where the time went",
			"this",
			"calls",
			...usual ? ["usual", "calls"] : []
		],
		...breakdown.flatMap(rows),
		[
			"  in all",
			formatSeconds(duration),
			"",
			...usual ? [formatSeconds(usual.mean)] : []
		]
	], {
		aligns: [
			"left",
			"right",
			"right",
			...usual ? ["right", "right"] : []
		],
		hasHeader: true
	});
}
/** What the record itself says of the cause. */
function notes({ attributes }) {
	const text = (key) => attributes[`request.${key}`];
	const amount = (key) => toAmount(text(key)) ?? 0;
	const time = (key) => formatSeconds(amount(key));
	const site = text("repeated.site") ? ` at ${text("repeated.site")}` : "";
	const blocker = heldBy([{
		blocker: text("loop.blocker") ?? null,
		seconds: 0
	}]);
	return [
		text("repeated.summary") && `${text("repeated.summary")}${site} ran ${plural(amount("repeated.calls"), "time")}, for ${time("repeated.duration")}.`,
		text("slowest.summary") && `Its slowest call was ${text("slowest.summary")}, at ${time("slowest.duration")}.`,
		text("loop.waited") && `Up to ${time("loop.waited")} of its time was waiting for the event loop, ${blocker}.`,
		text("loop.held") && `It held the event loop for ${time("loop.held")}.`,
		text("loop.idle") && `${time("loop.idle")} of its code time was a wait for something that has no span.`
	].flatMap((note) => note || []);
}
function exception({ exception }) {
	if (!exception) return [];
	const { type, message, stacktrace } = exception;
	const first = [type, message].filter(Boolean).join(": ");
	const frames = (stacktrace ?? "").replace(first, "").split(/\r?\n/);
	return [
		"",
		bold("Exception"),
		...wrap(first, "  "),
		...frames.flatMap((line) => wrap(line.trim(), "    "))
	];
}
function trace(shown, label) {
	if (shown.trace.length === 0) return [];
	const start = ({ timestamp, duration }) => Date.parse(timestamp ?? "") / 1e3 - duration;
	return ["", ...fitTable([[
		"In the same trace",
		"began",
		"took",
		"",
		"request"
	], ...shown.trace.map((other) => {
		const offset = Math.round(1e3 * (start(other) - start(shown))) / 1e3;
		const [[mostly] = []] = Object.entries(other.seconds).sort((a, b) => b[1] - a[1]);
		return [
			`  ${label(other)}`,
			Number.isNaN(offset) ? "" : `${offset < 0 ? "" : "+"}${formatSeconds(offset)}`,
			formatSeconds(other.duration),
			other.failed ? other.exception?.type ?? "failed" : `mostly ${mostly}`,
			other.requestId ?? other.spanId ?? ""
		];
	})], {
		aligns: [
			"left",
			"right",
			"right"
		],
		optional: [1, 4],
		hasHeader: true
	})];
}
function fields({ attributes, resource, seconds }) {
	const isInBreakdown = (key) => {
		const type = MEASURE.exec(key)?.[1];
		return type !== void 0 && !isDetailed(type) && Object.hasOwn(seconds, type);
	};
	const lines = [...Object.entries(attributes).filter(([key]) => !SHOWN.test(key) && !isInBreakdown(key)), ...Object.entries(resource)].flatMap(([key, value]) => wrap(`${key}=${value}`, "    ").map((line, index) => index === 0 ? line.slice(2) : line));
	return [
		"",
		bold("Fields"),
		...lines
	];
}
//#endregion
//#region src/commands/show.ts
function addShow(program) {
	addServerOptions(addFilterOptions(program.command("show").description("what happened in one request, and in the rest of its trace").argument("<id>", "a trace id or a request id, or the start of one").argument("[files...]", FILES_HELP).option("--json", "print JSON").action(run)));
}
async function run(id, files, options) {
	if (id === "") throw new Failure("usage", "The id is empty.");
	if (options.clickhouse === void 0 && existsSync(id) && !files.some((file) => file === "-" || existsSync(file))) throw new Failure("usage", `The id comes first: request-end show ${files[0] ?? "ID"} ${id}`);
	const filter = filterOf(options);
	const { engine } = await openEngine(files, options);
	try {
		const shown = await showRequest({
			engine,
			filter
		}, id);
		await (options.json ? writeJson(shown) : writeLines(requestText(shown)));
	} finally {
		await engine.close();
	}
}
//#endregion
//#region src/main.ts
const { version } = createRequire(import.meta.url)("../package.json");
const program = new Command("request-end").description("Reads request.end log lines and says where the time went.").version(version).exitOverride().showHelpAfterError("Add --help to see the options.").addHelpText("after", `
Examples:
  request-end run -- npm start
  request-end report app.log
  docker compose logs shop | request-end report --html report.html
  request-end explain app.log --failed
  request-end show 4bf92f35 app.log
  request-end compare monday.log tuesday.log
  request-end report --clickhouse http://localhost:8123 --since 1h

Exit codes:
  0 done, ${EXIT.problems} check found errors or --fail-on a finding, ${EXIT.usage} bad option or SQL,
  ${EXIT.noRecords} no records, ${EXIT.unreadable} a file or the server could not be used,
  ${EXIT.bug} a fault in request-end`);
for (const add of [
	addRun,
	addReport,
	addExplain,
	addShow,
	addCompare,
	addQuery,
	addCheck
]) add(program);
for (const command of program.commands) command.version(version);
process.stdout.on("error", (error) => {
	if (error.code === "EPIPE") process.exit();
	warn(`Cannot write the output: ${error.message}`);
	process.exit(EXIT.unreadable);
});
process.stderr.on("error", () => {});
/** `request-end app.log` is the usual first try. */
function requireCommand([first = "", ...rest]) {
	const names = ["help", ...program.commands.map((command) => command.name())];
	if (!(/^-$|^(?!-).*[./\\*]/.test(first) || existsSync(first)) || names.includes(first)) return;
	const command = rest.find((word) => names.includes(word)) ?? "report";
	throw new Failure("usage", `The command comes first: request-end ${[
		command,
		first,
		...rest.filter((word) => word !== command)
	].join(" ")}`);
}
try {
	requireCommand(process.argv.slice(2));
	await program.parseAsync();
} catch (error) {
	if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
	else if (error instanceof Failure) {
		warn(error.message);
		process.exitCode = error.exitCode;
	} else {
		console.error(printableLines(String(error instanceof Error ? error.stack : error)));
		process.exitCode = EXIT.bug;
	}
}
//#endregion
export {};
