const require_report = require("./report-vEMbaQHn.cjs");
//#region ../../node_modules/.pnpm/@opentelemetry+api-logs@0.223.2/node_modules/@opentelemetry/api-logs/build/esm/types/LogRecord.js
require_report.init_esm();
var SeverityNumber;
(function(SeverityNumber) {
	SeverityNumber[SeverityNumber["UNSPECIFIED"] = 0] = "UNSPECIFIED";
	SeverityNumber[SeverityNumber["TRACE"] = 1] = "TRACE";
	SeverityNumber[SeverityNumber["TRACE2"] = 2] = "TRACE2";
	SeverityNumber[SeverityNumber["TRACE3"] = 3] = "TRACE3";
	SeverityNumber[SeverityNumber["TRACE4"] = 4] = "TRACE4";
	SeverityNumber[SeverityNumber["DEBUG"] = 5] = "DEBUG";
	SeverityNumber[SeverityNumber["DEBUG2"] = 6] = "DEBUG2";
	SeverityNumber[SeverityNumber["DEBUG3"] = 7] = "DEBUG3";
	SeverityNumber[SeverityNumber["DEBUG4"] = 8] = "DEBUG4";
	SeverityNumber[SeverityNumber["INFO"] = 9] = "INFO";
	SeverityNumber[SeverityNumber["INFO2"] = 10] = "INFO2";
	SeverityNumber[SeverityNumber["INFO3"] = 11] = "INFO3";
	SeverityNumber[SeverityNumber["INFO4"] = 12] = "INFO4";
	SeverityNumber[SeverityNumber["WARN"] = 13] = "WARN";
	SeverityNumber[SeverityNumber["WARN2"] = 14] = "WARN2";
	SeverityNumber[SeverityNumber["WARN3"] = 15] = "WARN3";
	SeverityNumber[SeverityNumber["WARN4"] = 16] = "WARN4";
	SeverityNumber[SeverityNumber["ERROR"] = 17] = "ERROR";
	SeverityNumber[SeverityNumber["ERROR2"] = 18] = "ERROR2";
	SeverityNumber[SeverityNumber["ERROR3"] = 19] = "ERROR3";
	SeverityNumber[SeverityNumber["ERROR4"] = 20] = "ERROR4";
	SeverityNumber[SeverityNumber["FATAL"] = 21] = "FATAL";
	SeverityNumber[SeverityNumber["FATAL2"] = 22] = "FATAL2";
	SeverityNumber[SeverityNumber["FATAL3"] = 23] = "FATAL3";
	SeverityNumber[SeverityNumber["FATAL4"] = 24] = "FATAL4";
})(SeverityNumber || (SeverityNumber = {}));
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+api-logs@0.223.2/node_modules/@opentelemetry/api-logs/build/esm/NoopLogger.js
var NoopLogger = class {
	emit(_logRecord) {}
	enabled() {
		return false;
	}
};
const NOOP_LOGGER = new NoopLogger();
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+api-logs@0.223.2/node_modules/@opentelemetry/api-logs/build/esm/internal/global-utils.js
const GLOBAL_LOGS_API_KEY = Symbol.for("io.opentelemetry.js.api.logs");
const _global = globalThis;
function makeGetter(requiredVersion, instance, fallback) {
	return (version) => version === requiredVersion ? instance : fallback;
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+api-logs@0.223.2/node_modules/@opentelemetry/api-logs/build/esm/NoopLoggerProvider.js
var NoopLoggerProvider = class {
	getLogger(_name, _version, _options) {
		return new NoopLogger();
	}
};
const NOOP_LOGGER_PROVIDER = new NoopLoggerProvider();
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+api-logs@0.223.2/node_modules/@opentelemetry/api-logs/build/esm/ProxyLogger.js
var ProxyLogger = class {
	constructor(provider, name, version, options) {
		this._provider = provider;
		this.name = name;
		this.version = version;
		this.options = options;
	}
	emit(logRecord) {
		this._getLogger().emit(logRecord);
	}
	enabled(options) {
		return this._getLogger().enabled(options);
	}
	_getLogger() {
		if (this._delegate) return this._delegate;
		const logger = this._provider._getDelegateLogger(this.name, this.version, this.options);
		if (!logger) return NOOP_LOGGER;
		this._delegate = logger;
		return this._delegate;
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+api-logs@0.223.2/node_modules/@opentelemetry/api-logs/build/esm/ProxyLoggerProvider.js
var ProxyLoggerProvider = class {
	getLogger(name, version, options) {
		var _a;
		return (_a = this._getDelegateLogger(name, version, options)) !== null && _a !== void 0 ? _a : new ProxyLogger(this, name, version, options);
	}
	_getDelegate() {
		var _a;
		return (_a = this._delegate) !== null && _a !== void 0 ? _a : NOOP_LOGGER_PROVIDER;
	}
	_setDelegate(delegate) {
		this._delegate = delegate;
	}
	_getDelegateLogger(name, version, options) {
		var _a;
		return (_a = this._delegate) === null || _a === void 0 ? void 0 : _a.getLogger(name, version, options);
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+api-logs@0.223.2/node_modules/@opentelemetry/api-logs/build/esm/index.js
const logs = class LogsAPI {
	constructor() {
		this._proxyLoggerProvider = new ProxyLoggerProvider();
	}
	static getInstance() {
		if (!this._instance) this._instance = new LogsAPI();
		return this._instance;
	}
	setGlobalLoggerProvider(provider) {
		if (_global[GLOBAL_LOGS_API_KEY]) return this.getLoggerProvider();
		_global[GLOBAL_LOGS_API_KEY] = makeGetter(1, provider, NOOP_LOGGER_PROVIDER);
		this._proxyLoggerProvider._setDelegate(provider);
		return provider;
	}
	getLoggerProvider() {
		var _a, _b;
		return (_b = (_a = _global[GLOBAL_LOGS_API_KEY]) === null || _a === void 0 ? void 0 : _a.call(_global, 1)) !== null && _b !== void 0 ? _b : this._proxyLoggerProvider;
	}
	getLogger(name, version, options) {
		return this.getLoggerProvider().getLogger(name, version, options);
	}
	disable() {
		delete _global[GLOBAL_LOGS_API_KEY];
		this._proxyLoggerProvider = new ProxyLoggerProvider();
	}
}.getInstance();
//#endregion
//#region ../processor/dist/index.mjs
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
const SHORT_ESCAPES = {
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t"
};
function printable(text) {
	return text.replace(UNPRINTABLE, (char) => SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function warning(message) {
	return `request-end: ${printable(message)}`;
}
var Warnings = class {
	#kinds = /* @__PURE__ */ new Set();
	constructor(write) {
		this.write = write;
	}
	report(kind, message, cause) {
		if (this.#kinds.has(kind)) return false;
		this.#kinds.add(kind);
		this.write(warning(message), cause);
		return true;
	}
};
function must(be, test) {
	return (value, name) => {
		if (!test(value)) throw badOption(name, be, value);
	};
}
function badOption(name, be, value) {
	return new TypeError(warning(`${name || "the options"} must be ${be}, not ${show(value)}`));
}
function checkOptionNames(options, known, name = "") {
	if (typeof options !== "object" || options === null) throw badOption(name, `an object such as { ${known[0]} }`, options);
	const key = Object.keys(options).find((each) => !known.includes(each));
	if (key === void 0) return;
	throw new TypeError(warning(`${pathOf(name, key)} is not an option; the choices are ${known.join(", ")}`));
}
const aBoolean$1 = must("true or false", (value) => typeof value === "boolean");
function atLeast(min) {
	return must(`a whole number, ${min} or more`, (value) => typeof value === "number" && value >= min && Math.floor(value) === value);
}
function isPattern(value) {
	return value instanceof RegExp || typeof value === "string" && value !== "";
}
const aFunction = must("a function", (value) => typeof value === "function");
const anObject = must("a plain object", (value) => Object.prototype.toString.call(value) === "[object Object]");
function anObjectOf(checks) {
	return (value, name) => {
		anObject(value, name);
		checkOptionNames(value, Object.keys(checks), name);
		for (const [key, item] of Object.entries(value)) if (item !== void 0) checks[key]?.(item, pathOf(name, key));
	};
}
function hasMethod(value, method) {
	return typeof value?.[method] === "function";
}
function pathOf(name, key) {
	return name ? `${name}.${key}` : key;
}
function show(value) {
	if (typeof value === "string") return JSON.stringify(value);
	if (typeof value === "function") return "a function";
	if (Array.isArray(value)) return `[${value.slice(0, 5).map(show).join(", ")}]`;
	return typeof value === "object" && value !== null ? "this object" : String(value);
}
var Faults = class extends Warnings {
	constructor() {
		super((line, cause) => {
			try {
				console.error(line, ...cause === void 0 ? [] : [cause]);
			} catch {}
		});
	}
	guard(option, callback) {
		if (!callback) return void 0;
		const fail = (error) => {
			this.report(option, `the ${option} callback threw; carrying on without its answer.`, error);
		};
		return (input) => {
			try {
				const answer = callback(input);
				if (!(answer instanceof Promise)) return answer;
				answer.catch(fail);
				return;
			} catch (error) {
				return fail(error);
			}
		};
	}
};
const sharedFaults = new Faults();
const SCOPE = "request-end";
const EVENT_NAME = "request.end";
const HTTP_DURATION = "http.server.request.duration";
const REQUEST_DURATION = "request.duration";
const CODE_DURATION = "code.duration";
const REQUEST_ID = "request.id";
const REQUEST_NAME = "request.name";
const OPERATION = "request.operation";
const OUTCOME = "request.outcome";
const UNFINISHED_CALLS = "request.unfinished_calls";
const DROPPED_ATTRIBUTES = "request.dropped_attributes";
const SAMPLE_REASON = "request.sample_reason";
const SAMPLE_WEIGHT = "request.sample_weight";
const REPEATED = "request.repeated";
const SLOWEST = "request.slowest";
const LOOP = "request.loop";
const CALL_TYPE = "request_end.type";
const CALL_SUBTYPE = "request_end.subtype";
const DETAILED = "_detailed";
const OTHER = "other";
const BUILT_IN_TYPES = [
	"connect",
	"cache",
	"db",
	"gen_ai",
	"messaging",
	"rpc",
	"http",
	"external"
];
const EXCEPTION_KEYS = [
	require_report.ATTR_EXCEPTION_TYPE,
	require_report.ATTR_EXCEPTION_MESSAGE,
	require_report.ATTR_EXCEPTION_STACKTRACE
];
const SETTABLE_KEYS = [
	require_report.ATTR_HTTP_ROUTE,
	REQUEST_ID,
	REQUEST_NAME
];
const TOTAL_KEY = /^([^.]+)\.total\.(calls|duration|errors)$/;
const SUBTYPE_KEY = /^([^.]+)\.(calls|duration)\.([^.]+)$/;
const BUILT_IN_AGGREGATE = new RegExp(`^(${BUILT_IN_TYPES.join("|")})(${DETAILED})?\\.(calls|duration)(\\.|$)`);
const CAUSE_KEY = /^request\.(repeated|slowest|loop)(\.|$)/;
const ESSENTIAL = new Set([
	HTTP_DURATION,
	REQUEST_DURATION,
	CODE_DURATION,
	OUTCOME,
	SAMPLE_REASON,
	SAMPLE_WEIGHT,
	require_report.ATTR_HTTP_REQUEST_METHOD,
	require_report.ATTR_HTTP_RESPONSE_STATUS_CODE,
	...SETTABLE_KEYS
]);
const ALSO_OWN = new Set([
	require_report.ATTR_URL_PATH,
	UNFINISHED_CALLS,
	DROPPED_ATTRIBUTES,
	...EXCEPTION_KEYS
]);
function isEssential(key) {
	return ESSENTIAL.has(key) || TOTAL_KEY.test(key);
}
function isCause(key) {
	return CAUSE_KEY.test(key);
}
function isOwn(key) {
	return isEssential(key) || ALSO_OWN.has(key) || BUILT_IN_AGGREGATE.test(key) || isCause(key);
}
function textOf$1(value) {
	if (typeof value === "string") return value || void 0;
	return typeof value === "number" ? String(value) : void 0;
}
function cut(text, length) {
	if (text.length <= length) return text;
	const splitsPair = (text.codePointAt(length - 1) ?? 0) > 65535;
	return text.slice(0, splitsPair ? length - 1 : length);
}
const GEN_AI_INPUT_TOKENS = "gen_ai.usage.input_tokens";
const GEN_AI_OPERATION = "gen_ai.operation.name";
const GEN_AI_OUTPUT_TOKENS = "gen_ai.usage.output_tokens";
const GEN_AI_COMPLETION_TOKENS = "gen_ai.usage.completion_tokens";
const GEN_AI_PROMPT_TOKENS = "gen_ai.usage.prompt_tokens";
const GRAPHQL_OPERATION_TYPE = "graphql.operation.type";
const HTTP_HOST = "http.host";
const HTTP_METHOD = "http.method";
const HTTP_STATUS_CODE = "http.status_code";
const HTTP_TARGET = "http.target";
const HTTP_URL = "http.url";
const RPC_METHOD = "rpc.method";
const RPC_SERVICE = "rpc.service";
const URL_TEMPLATE = "url.template";
const MAX_ENTRIES$1 = 2e3;
const MAX_NAME_LENGTH = 200;
function remember(compute) {
	const known = /* @__PURE__ */ new Map();
	return (name) => {
		let answer = known.get(name);
		if (answer !== void 0) return answer;
		answer = compute(name);
		if (known.size >= MAX_ENTRIES$1) known.clear();
		if (name.length <= MAX_NAME_LENGTH) known.set(name, answer);
		return answer;
	};
}
const MAX_LENGTH$2 = 64;
const clean = remember((name) => cut(name.replace(/[^\p{L}\p{N}_-]+/gu, "_"), MAX_LENGTH$2) || "other");
function label(type, subtype = OTHER) {
	return {
		type: clean(type),
		subtype: clean(subtype),
		named: false,
		tokens: void 0
	};
}
function isReservedType(type) {
	const base = type.endsWith("_detailed") ? type.slice(0, -9) : type;
	return base === "code" || base === "request" || base === "";
}
const URL_PARTS = /^(?:([a-z][a-z\d+.-]*):\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?/i;
const HOST_AND_PORT = /^(\[[^\]]*\]|[^:]*):(\d+)$/;
function splitUrl(url) {
	if (url.startsWith("/") && !url.includes("?") && !url.includes("#")) return { path: url };
	const [, scheme, authority, path, query] = URL_PARTS.exec(url) ?? [];
	return {
		scheme,
		authority,
		path: path || scheme && "/",
		query: query || void 0
	};
}
function splitAuthority(authority) {
	const address = authority.slice(authority.lastIndexOf("@") + 1);
	const [, host = address, port] = HOST_AND_PORT.exec(address) ?? [];
	return {
		host: host.replace(/^\[|\]$/g, ""),
		port: port ? Number(port) : void 0
	};
}
function hostOf(attributes) {
	const address = textOf$1(attributes["server.address"] ?? attributes["net.peer.name"]);
	if (address && !address.includes(":")) return address.toLowerCase();
	const authority = address ?? urlOf(attributes).authority;
	return authority && splitAuthority(authority).host.toLowerCase();
}
function peerNameOf(attributes, services) {
	const host = services.size > 0 && hostOf(attributes);
	return host && (services.get(`${host}:${portOf(attributes)}`) ?? services.get(host)) || textOf$1(attributes["service.peer.name"] ?? attributes["peer.service"]);
}
function toServices(option) {
	return new Map(Object.entries(option).map(([address, name]) => {
		const { host, port } = splitAuthority(address.toLowerCase());
		return [port === void 0 ? host : `${host}:${port}`, name];
	}));
}
function portOf(attributes) {
	const given = textOf$1(attributes["server.port"] ?? attributes["net.peer.port"]);
	if (given) return given;
	const { scheme, authority = "" } = urlOf(attributes);
	return splitAuthority(authority).port ?? (scheme === "https" ? 443 : 80);
}
function urlOf(attributes) {
	const url = splitUrl(textOf$1(attributes["url.full"] ?? attributes["http.url"]) ?? "");
	return url.authority ? url : { authority: textOf$1(attributes[HTTP_HOST]) };
}
const VERBS = `select insert update delete begin commit rollback with
   abort alter analyze attach call checkpoint close cluster comment copy create deallocate declare
   desc describe detach discard do drop end exec execute explain fetch grant listen load lock merge
   move notify optimize pragma prepare refresh reindex release rename replace reset revoke save
   savepoint set show start table truncate unlisten unlock upsert use vacuum values`.split(/\s+/);
const SPACE = 32;
const LOWER_CASE_BIT = 32;
const VERBS_BY_INITIAL = Array.from({ length: 128 }, (_, code) => VERBS.filter((verb) => verb.charCodeAt(0) === (code | LOWER_CASE_BIT)));
function sqlVerb(statement) {
	return verbAt(statement, 0) ?? verbAt(statement, skipPreamble(statement));
}
function verbAt(sql, at) {
	return VERBS_BY_INITIAL[sql.charCodeAt(at)]?.find((verb) => isWordAt(sql, at, verb));
}
function isWordAt(sql, at, word) {
	for (let i = 1; i < word.length; i++) if ((sql.charCodeAt(at + i) | LOWER_CASE_BIT) !== word.charCodeAt(i)) return false;
	const end = at + word.length;
	return sql.charCodeAt(end) === SPACE || !/\w/.test(sql.charAt(end));
}
function skipPreamble(sql) {
	let at = 0;
	while (at < sql.length) {
		const char = sql.charAt(at);
		if (char <= " " || char === "(" || char === "[" || char === ";" || char === "﻿") at++;
		else if (char === "#" || char === "-" && sql[at + 1] === "-") at = after(sql, "\n", at);
		else if (char === "/" && sql[at + 1] === "*") at = after(sql, "*/", at + 2);
		else break;
	}
	return at;
}
function after(sql, closer, from) {
	const at = sql.indexOf(closer, from);
	return at < 0 ? sql.length : at + closer.length;
}
const TYPE_OF_SYSTEM = new Map([
	["redis", "cache"],
	["valkey", "cache"],
	["memcached", "cache"]
]);
const CONNECT_SPAN = /^(?:[\w.:-]*[.:-])?(?:connect|getConnection)$/;
const COMMAND = /^[a-z][\w.]*(?= |$)/i;
const BATCH_PREFIX = /^(?:multi|pipeline)(?: |$)/i;
function database({ name, attributes }) {
	const system = textOf$1(attributes["db.system.name"] ?? attributes["db.system"]);
	const statement = textOf$1(attributes["db.query.text"] ?? attributes["db.statement"]);
	if (!system && !statement) return void 0;
	if ((!statement || statement === "connect") && CONNECT_SPAN.test(name)) return label("connect", system);
	const type = system && TYPE_OF_SYSTEM.get(system) || "db";
	const verb = type === "db" && statement && sqlVerb(statement);
	if (verb) return {
		type,
		subtype: verb,
		named: false,
		tokens: void 0
	};
	const operation = textOf$1(attributes["db.operation.name"] ?? attributes["db.operation"]);
	return label(type, (type === "db" ? operation ?? "query" : command(operation, statement))?.toLowerCase());
}
function command(operation = "", statement = "") {
	const own = operation.replace(BATCH_PREFIX, "");
	return (COMMAND.exec(own) ?? COMMAND.exec(statement) ?? COMMAND.exec(operation))?.[0];
}
function labelByRules(span, services) {
	return database(span) ?? genAi(span) ?? messaging(span) ?? rpc(span, services) ?? http$1(span, services) ?? label("external", span.name);
}
function genAi({ attributes }) {
	const operation = textOf$1(attributes[GEN_AI_OPERATION]);
	const provider = attributes["gen_ai.provider.name"] ?? attributes["gen_ai.system"];
	return operation || provider ? label("gen_ai", operation) : void 0;
}
function messaging({ attributes, kind }) {
	if ((attributes["messaging.system"] ?? attributes["messaging.destination"]) === void 0) return void 0;
	const operation = textOf$1(attributes["messaging.operation.name"] ?? attributes["messaging.operation.type"] ?? attributes["messaging.operation"]);
	const implied = kind === require_report.SpanKind.PRODUCER ? "send" : textOf$1(attributes[RPC_METHOD]);
	return label("messaging", operation ?? implied);
}
function rpc({ attributes }, services) {
	const method = textOf$1(attributes[RPC_METHOD]);
	const system = attributes["rpc.system.name"] ?? attributes["rpc.system"];
	if (!method && !system) return void 0;
	const bareMethod = method?.slice(method.lastIndexOf("/") + 1);
	const peer = peerNameOf(attributes, services);
	if (peer) return label(peer, bareMethod);
	const service = textOf$1(attributes[RPC_SERVICE]);
	return label("rpc", service && bareMethod ? `${service}_${bareMethod}` : method ?? service);
}
function http$1({ attributes }, services) {
	const method = textOf$1(attributes["http.request.method"] ?? attributes["http.method"]);
	if (!method && !(attributes["url.full"] ?? attributes["http.url"])) return void 0;
	const peer = peerNameOf(attributes, services);
	if (peer) return label(peer, textOf$1(attributes["url.template"]) ?? method);
	return label("http", hostOf(attributes));
}
const NOT_CALLS = ["@opentelemetry/instrumentation-dns", "@opentelemetry/instrumentation-dataloader"];
function isOutgoing({ kind }) {
	return kind === require_report.SpanKind.CLIENT || kind === require_report.SpanKind.PRODUCER;
}
function createClassifier(options, faults) {
	const services = toServices(options.services ?? {});
	const classify = faults.guard("classify", options.classify);
	function labelOf(span) {
		const answer = classify?.(span);
		if (answer === null) return void 0;
		if (answer) {
			const type = textOf$1(answer.type);
			if (type) return named(type, answer.subtype);
			faults.report("classify answer", "classify must return { type, subtype }, null or undefined.");
		}
		const type = textOf$1(span.attributes[CALL_TYPE]);
		if (type) return named(type, span.attributes[CALL_SUBTYPE]);
		const scope = span.instrumentationScope.name;
		if (!isOutgoing(span) || NOT_CALLS.some((name) => name === scope)) return void 0;
		return labelByRules(span, services);
	}
	return (span) => {
		const found = labelOf(span);
		if (!found) return void 0;
		if (found.named || found.type === "gen_ai") found.tokens = tokensOf(span.attributes);
		if (isReservedType(found.type)) {
			faults.report("reserved type", `"${found.type}" is not available as a type; using "other".`);
			found.type = found.type.endsWith("_detailed") ? OTHER + DETAILED : OTHER;
		}
		return found;
	};
}
function named(type, subtype) {
	return {
		...label(type, textOf$1(subtype)),
		named: true
	};
}
function tokensOf(attributes) {
	const count = (name, oldName) => {
		const value = attributes[name] ?? attributes[oldName];
		return typeof value === "number" && Number.isFinite(value) ? value : void 0;
	};
	return {
		input: count(GEN_AI_INPUT_TOKENS, GEN_AI_PROMPT_TOKENS),
		output: count(GEN_AI_OUTPUT_TOKENS, GEN_AI_COMPLETION_TOKENS)
	};
}
function openAt(time, ancestors) {
	let link = ancestors;
	while (link && link.call.end > time) link = link.next;
	if (!link) return ancestors;
	const open = [];
	for (link = ancestors; link; link = link.next) if (link.call.end > time) open.push(link.call);
	return open.reduceRight((next, call) => ({
		call,
		next
	}), void 0);
}
function noteInside(call, kind) {
	for (let link = call.ancestors; link; link = link.next) {
		if (!link.call.kind || !isInside(call, link.call)) continue;
		link.call.typesInside ??= /* @__PURE__ */ new Set();
		link.call.typesInside.add(kind.type);
	}
}
function roleOf(call, kind) {
	if (isWrapper(call, kind)) return "wrapper";
	let role = kind.type.endsWith("_detailed") ? "detail" : "charged";
	for (let link = call.ancestors; link; link = link.next) {
		const outer = link.call.kind;
		if (!outer || outer.type.endsWith("_detailed") || !isInside(call, link.call)) continue;
		if (outer.named && !kind.named && outer.type === kind.type) return "absorbed";
		if (!isWrapper(link.call, outer)) role = "detail";
	}
	return role;
}
function isWrapper({ typesInside }, { named, type }) {
	return typesInside !== void 0 && !named && (type === "external" || typesInside.has(type));
}
function isInside(call, ancestor) {
	return ancestor.start <= call.start && (call.start < ancestor.end || call.end <= ancestor.end);
}
function shareTime(intervals, from, to) {
	if (isSequence(intervals)) {
		for (const interval of intervals) interval.share += lengthWithin(interval, from, to);
		return;
	}
	const within = intervals.filter((interval) => lengthWithin(interval, from, to) > 0);
	const byStart = within.slice().sort((a, b) => a.start - b.start);
	const byEnd = within.sort((a, b) => Math.min(a.end, to) - Math.min(b.end, to));
	let earned = 0;
	let running = 0;
	let now = from;
	const advance = (time) => {
		if (time <= now) return;
		if (running > 0) earned += (time - now) / running;
		now = time;
	};
	let started = 0;
	for (const ending of byEnd) {
		const end = Math.min(ending.end, to);
		for (let next = byStart[started]; next && next.start < end; next = byStart[++started]) {
			advance(next.start);
			next.share -= earned;
			running++;
		}
		advance(end);
		ending.share += earned;
		running--;
	}
}
function lengthWithin({ start, end }, from, to) {
	return Math.max(0, Math.min(end, to) - Math.max(start, from));
}
function isSequence(intervals) {
	let previousEnd = Number.NEGATIVE_INFINITY;
	for (const { start, end } of intervals) {
		if (start < previousEnd) return false;
		previousEnd = end;
	}
	return true;
}
const MAX_UNSETTLED = 2e4;
var Ledger = class {
	#finished = [];
	#capacity = MAX_UNSETTLED;
	#settledUntil = 0;
	constructor(counters) {
		this.counters = counters;
	}
	add(call) {
		this.#finished.push(call);
	}
	isFull(openCount) {
		this.#capacity = Math.max(this.#capacity, 2 * openCount);
		return this.#finished.length >= this.#capacity;
	}
	settleOlderHalf(open) {
		const ends = new Float64Array(this.#finished.map((call) => call.end)).sort();
		const until = Math.max(ends[ends.length >> 1] ?? 0, this.#settledUntil);
		const calls = this.#finished.concat(open);
		this.#settle(calls, until, until);
		for (const call of calls) if (call.end <= until) call.ancestors = openAt(until, call.ancestors);
		this.#finished = this.#finished.filter((call) => call.end > until);
	}
	close(open, duration) {
		const inTime = (open.length > 0 ? this.#finished.concat(open) : this.#finished).filter((call) => !call.backdated || call.start <= duration);
		this.#settle(inTime, duration, Number.POSITIVE_INFINITY);
	}
	#settle(calls, until, overBy) {
		for (const call of calls) if (call.kind) noteInside(call, call.kind);
		for (const call of calls) call.role = call.kind && roleOf(call, call.kind);
		shareTime(calls.filter((call) => call.role === "charged"), this.#settledUntil, until);
		for (const call of calls) {
			const { kind, role } = call;
			if (!kind || !role || call.end > overBy) continue;
			for (const counter of this.counters) counter.add(call, kind, role, until);
		}
		this.#settledUntil = until;
	}
};
const NOISE_MS = 4e-4;
var Totals = class {
	#types = [];
	#unfinished = 0;
	#inputTokens;
	#outputTokens;
	constructor(registry) {
		this.registry = registry;
	}
	add(call, kind, role, requestEnd) {
		if (role === "wrapper") return;
		if (kind.tokens) this.#addTokens(kind.tokens);
		if (role === "absorbed") return;
		if (call.end === Number.POSITIVE_INFINITY) this.#unfinished++;
		const isCharged = role === "charged";
		const namedDetail = !isCharged && kind.type.endsWith("_detailed");
		const type = this.#type(namedDetail ? kind.type.slice(0, -9) : kind.type);
		const keys = this.registry.subtype(type.keys, kind.subtype);
		const sum = sumIn(isCharged ? type.charged : type.detailed, keys);
		const length = lengthWithin(call, 0, requestEnd);
		sum.calls++;
		if (call.failed) sum.errors++;
		sum.ms += isCharged ? call.share : length;
		sum.fullMs += length;
		if (isCharged ? length - call.share > NOISE_MS : !namedDetail) type.differs = true;
	}
	breakdown(durationMs) {
		const out = {
			duration: 0,
			code: 0,
			mostOfSubtype: 0,
			keys: [],
			values: []
		};
		const charged = new Rounder(durationMs);
		for (const type of this.#types) {
			if (type.charged.length > 0) write(out, type, "charged", charged);
			if (type.differs) addChargedToDetailed(type);
			if (type.detailed.length > 0) write(out, type, "detailed", new Rounder(Infinity));
		}
		if (this.#inputTokens !== void 0) put$1(out, GEN_AI_INPUT_TOKENS, this.#inputTokens);
		if (this.#outputTokens !== void 0) put$1(out, GEN_AI_OUTPUT_TOKENS, this.#outputTokens);
		if (this.#unfinished > 0) put$1(out, UNFINISHED_CALLS, this.#unfinished);
		const micros = Math.round(durationMs * 1e3);
		out.duration = micros / 1e6;
		out.code = (micros - charged.micros) / 1e6;
		return out;
	}
	#addTokens({ input, output }) {
		if (input !== void 0) this.#inputTokens = (this.#inputTokens ?? 0) + input;
		if (output !== void 0) this.#outputTokens = (this.#outputTokens ?? 0) + output;
	}
	#type(name) {
		const keys = this.registry.type(name);
		const known = this.#types.find((type) => type.keys === keys);
		if (known) return known;
		const type = {
			keys,
			charged: [],
			detailed: [],
			differs: false
		};
		this.#types.push(type);
		return type;
	}
};
function sumIn(sums, keys) {
	const known = sums.find((sum) => sum.keys === keys);
	if (known) return known;
	const sum = {
		keys,
		calls: 0,
		errors: 0,
		ms: 0,
		fullMs: 0
	};
	sums.push(sum);
	return sum;
}
function addChargedToDetailed({ charged, detailed }) {
	for (const { keys, calls, errors, fullMs } of charged) {
		const sum = sumIn(detailed, keys);
		sum.calls += calls;
		sum.errors += errors;
		sum.ms += fullMs;
	}
}
var Rounder = class {
	micros = 0;
	#ms = 0;
	constructor(maxMs) {
		this.maxMs = maxMs;
	}
	next(ms) {
		const before = this.micros;
		this.#ms += ms;
		this.micros = Math.round(Math.min(this.#ms, this.maxMs) * 1e3);
		return this.micros - before;
	}
};
function write(out, type, view, rounder) {
	const sums = type[view];
	const totalKeys = type.keys[view];
	const errors = sums.reduce((total, sum) => total + sum.errors, 0);
	put$1(out, totalKeys.calls, sums.reduce((total, sum) => total + sum.calls, 0));
	const totalAt = out.values.length;
	put$1(out, totalKeys.duration, 0);
	if (errors > 0) put$1(out, totalKeys.errors, errors);
	const before = rounder.micros;
	for (const sum of sums) {
		const keys = sum.keys[view];
		out.mostOfSubtype = Math.max(out.mostOfSubtype, sum.calls);
		put$1(out, keys.calls, sum.calls);
		put$1(out, keys.duration, rounder.next(sum.ms) / 1e6);
	}
	out.values[totalAt] = (rounder.micros - before) / 1e6;
}
function put$1(out, key, value) {
	out.keys.push(key);
	out.values.push(value);
}
let parties = 0;
var Party = class {
	id = ++parties;
	held = 0;
	waited = 0;
	longest = void 0;
	calls = 0;
	ended = false;
	task = -1;
	nextStall = 0;
	#suffered;
	#gotAnswer = false;
	constructor(request, awaitsBody) {
		this.request = request;
		this.awaitsBody = awaitsBody;
	}
	get hasSuffered() {
		return this.#suffered !== void 0;
	}
	hear(stall) {
		if (stall.owner === this || !stall.owner && this.calls === 0) return;
		this.#suffered ??= [];
		this.#suffered.push(stall);
		this.#gotAnswer = false;
	}
	step(isAnswer, firstFresh) {
		if (!this.#suffered) return;
		const fresh = this.#suffered.filter((stall) => stall.number >= firstFresh);
		const movesOn = this.calls === 0 || this.#gotAnswer && !isAnswer;
		this.#gotAnswer ||= isAnswer;
		this.#suffered = movesOn || fresh.length === 0 ? void 0 : fresh;
		if (!movesOn) return;
		for (const stall of fresh) {
			this.waited += stall.ms;
			if (stall.ms > (this.longest?.ms ?? 0)) this.longest = stall;
		}
	}
	forgetStalls() {
		this.longest = void 0;
		this.#suffered = void 0;
	}
};
const MAX_STRETCHES = 1e4;
var Sleep = class {
	#stretches = [];
	#explained = 0;
	constructor(atStart) {
		this.atStart = atStart;
	}
	during(from, to) {
		if (to <= from) return;
		if (this.#stretches.push([from, to]) >= MAX_STRETCHES) this.#addUp();
	}
	atSomeTime(ms) {
		this.#explained += ms;
	}
	unexplained(atEnd) {
		this.#addUp();
		return atEnd - this.atStart - this.#explained;
	}
	#addUp() {
		if (this.#stretches.length === 0) return;
		let reached = this.atStart;
		for (const [from, to] of this.#stretches.sort((a, b) => a[0] - b[0])) {
			this.#explained += Math.max(0, to - Math.max(from, reached));
			reached = Math.max(reached, to);
		}
		this.#stretches = [];
	}
};
const DEPTH = 60;
function takeStack(running, waitedAt) {
	const limit = Object.getOwnPropertyDescriptor(Error, "stackTraceLimit");
	if (!limit?.writable) return {
		error: /* @__PURE__ */ new Error(),
		running,
		waitedAt
	};
	Error.stackTraceLimit = DEPTH;
	try {
		return {
			error: /* @__PURE__ */ new Error(),
			running,
			waitedAt
		};
	} finally {
		Error.stackTraceLimit = limit.value;
	}
}
function framesOf({ error }) {
	let stack;
	try {
		stack = error.stack;
	} catch {}
	if (Array.isArray(stack)) return stack.map((site) => `at ${site}`);
	return typeof stack === "string" ? stack.split("\n") : [];
}
const TRIES = 8;
const MAX_STACKS = 64;
const settled$1 = Promise.resolve();
var SiteSearch = class {
	#nearest = 0;
	#tries = TRIES;
	#stacksLeft = MAX_STACKS;
	#justConnected = false;
	#waitedAt;
	constructor(minRepeats) {
		this.minRepeats = minRepeats;
	}
	callStarts(running) {
		if (this.#justConnected) {
			const waitedAt = this.#waitedAt;
			this.#forgetConnection();
			return waitedAt && takeStack(waitedAt.running, waitedAt);
		}
		if (!(this.#nearest + running + 1 >= this.minRepeats) || this.#tries === 0 || this.#stacksLeft === 0) return void 0;
		this.#tries--;
		this.#stacksLeft--;
		return takeStack(running);
	}
	connected(waitedAt) {
		this.#justConnected = true;
		this.#waitedAt = waitedAt;
		if (waitedAt) settled$1.then(() => this.#waitedAt === waitedAt && this.#forgetConnection());
	}
	missing(seen) {
		this.#nearest = Math.max(this.#nearest, seen);
		if (seen % (this.minRepeats - 1) === 0) this.#tries = TRIES;
	}
	found(nearest) {
		this.#nearest = nearest;
		this.#tries = TRIES;
	}
	#forgetConnection() {
		this.#justConnected = false;
		this.#waitedAt = void 0;
	}
};
const POSITION = /:(\d+):(\d+)\)?$/;
function parseFrame(text) {
	const position = POSITION.exec(text);
	const start = text.indexOf("at ");
	if (!position || start < 0) return void 0;
	const rest = text.slice(start + 3, position.index).replace(/^async /, "");
	const open = text.endsWith(")") ? rest.indexOf(" (") : -1;
	return {
		name: open < 0 ? "" : rest.slice(0, open),
		file: toPath(open < 0 ? rest : rest.slice(open + 2)),
		line: Number(position[1]),
		column: Number(position[2])
	};
}
function toPath(location) {
	if (!location.startsWith("file://")) return location.replaceAll("\\", "/");
	const path = location.slice(7).replace(/[?#].*|^\/(?=[A-Za-z]:)/g, "");
	try {
		return decodeURIComponent(path);
	} catch {
		return path;
	}
}
function isAbsolute(file) {
	return /^(?:[A-Za-z]:)?\//.test(file);
}
function relativeToApp(file) {
	const process = globalThis.process;
	const working = foldersOf(workingDirectory(process));
	const main = foldersOf(process?.argv?.[1])?.slice(0, -1);
	const path = file.split("/");
	const holdsFile = (folder) => folder !== void 0 && folder.length > 1 && sharedLength(folder, path) === folder.length;
	const folder = [working, main].find(holdsFile) ?? working ?? main;
	if (!folder) return void 0;
	const shared = sharedLength(folder, path);
	return "../".repeat(folder.length - shared) + path.slice(shared).join("/");
}
function workingDirectory(process) {
	try {
		return process?.cwd?.();
	} catch {
		return;
	}
}
function foldersOf(location) {
	const path = location && toPath(location);
	return path && isAbsolute(path) ? path.replace(/\/$/, "").split("/") : void 0;
}
function sharedLength(a, b) {
	let length = 0;
	while (length < a.length && a[length] === b[length]) length++;
	return length;
}
const MAX_LENGTH$1 = 300;
const DISPATCHER = /\/node_modules\/(?:express|router|connect|koa|koa-compose|koa-router|@koa\/router|hono|fastify|h3|@hapi\/hapi|@trpc\/server|graphql|@graphql-tools\/executor|dataloader)\//;
const HAND_OVER = /(?:^|\.)_?(?:release\w*|pulseQueue|dispense)\b/;
const OWN_PACKAGE = /^(.*\/)(?:processor|auto|cli)\/dist\//;
const BUILD_OUTPUT = /\/\.(?:next|output|nuxt|svelte-kit)\/|\/runtime\/(?:client|library)\.m?js$/;
const MAX_LINE = 1e4;
const MAX_COLUMN = 1e3;
function siteOf(stack) {
	const frame = appFrame(stack) ?? (stack.waitedAt && appFrame(stack.waitedAt));
	const file = frame && relativeToApp(frame.file);
	return file && file.length < MAX_LENGTH$1 ? `${file}:${frame.line}` : void 0;
}
function appFrame(stack) {
	const lines = framesOf(stack);
	const own = lines.slice(0, 2).map(parseFrame).find(Boolean)?.file;
	if (own === void 0) return void 0;
	const checkout = OWN_PACKAGE.exec(own)?.[1];
	const isOurs = (file) => file === own || checkout !== void 0 && OWN_PACKAGE.exec(file)?.[1] === checkout;
	const start = lines.findIndex((line) => line.includes("startSpan "));
	if (start < 0) return void 0;
	let callee;
	for (const line of lines.slice(start + 1)) {
		const frame = parseFrame(line);
		if (!frame) continue;
		const { file, name } = frame;
		if (isAbsolute(file) && !file.includes("/node_modules/") && !isOurs(file)) return isBundled(frame, callee) ? void 0 : frame;
		if (DISPATCHER.test(file) || HAND_OVER.test(name)) return void 0;
		callee = frame;
	}
}
function isBundled({ file, line, column }, callee) {
	return callee?.file === "node:diagnostics_channel" || line > MAX_LINE || column > MAX_COLUMN || BUILD_OUTPUT.test(file);
}
const MAX_SHAPES = 1e3;
var Tallies = class {
	#all = [];
	see(shape, type) {
		const { hash } = shape;
		let tally = this.#all.find((known) => known.hash === hash);
		if (!tally) {
			if (this.#all.length >= MAX_SHAPES) this.#forgetRarerHalf();
			tally = {
				hash,
				shape,
				type,
				seen: 0,
				calls: 0,
				ms: 0,
				stack: void 0,
				isLocated: false
			};
			this.#all.push(tally);
		}
		tally.seen++;
		return tally;
	}
	worst() {
		let worst;
		for (const tally of this.#all) if ((tally.calls >= 5 && worst && worst.calls >= 5 && worst && tally.ms - worst.ms || tally.calls - (worst?.calls ?? 0)) > 0) worst = tally;
		return worst;
	}
	mostUnlocated() {
		let most = 0;
		for (const { seen, isLocated } of this.#all) if (!isLocated) most = Math.max(most, seen);
		return most;
	}
	dropStacks() {
		for (const tally of this.#all) tally.stack = void 0;
	}
	#forgetRarerHalf() {
		const rarer = new Set([...this.#all].sort((a, b) => a.seen - b.seen).slice(0, MAX_SHAPES / 2));
		for (const tally of rarer) tally.shape = tally.stack = void 0;
		this.#all = this.#all.filter((tally) => !rarer.has(tally));
	}
};
const SLOW_MS = 100;
const MAX_WAITING = 16;
var Repeats = class {
	#slowest;
	#tallies;
	#subtypes = [];
	#waited = 0;
	#mostWaiting = 0;
	#search = new SiteSearch(5);
	constructor(shaper) {
		this.shaper = shaper;
	}
	started(call, running) {
		const enough = Math.max(1, 4 - running);
		if (this.#mostWaiting >= enough) this.#shapeSubtypesOf(enough);
		call.stack = this.#search.callStarts(running);
	}
	ended(call, span, kind, ms) {
		if (ms >= SLOW_MS) call.shape = this.shaper.shapeOf(span, kind);
		if (kind.type === "connect") {
			this.#search.connected(call.stack);
			call.stack = void 0;
			return;
		}
		call.span = span;
		const waiting = this.#listFor(kind.subtype);
		if (!waiting) {
			this.#tally(call);
			return;
		}
		this.#mostWaiting = Math.max(this.#mostWaiting, waiting.push(call));
		if (++this.#waited === MAX_WAITING) this.#shapeSubtypesOf(1);
		else if (waiting.length === 5) this.#shapeSubtypesOf(5);
	}
	counted(call, kind, ms, share) {
		const { tally, shape } = call;
		if (tally) {
			tally.calls++;
			tally.ms += share;
		}
		if (shape && ms >= SLOW_MS && ms > (this.#slowest?.ms ?? 0)) this.#slowest = {
			shape,
			type: kind.type,
			ms
		};
	}
	close() {
		for (const { waiting = [] } of this.#subtypes) for (const call of waiting) call.span = call.stack = void 0;
		const worst = this.#tallies?.worst();
		let repeated;
		if (worst?.shape && worst.calls >= 5) {
			const { shape, type, ms, stack } = worst;
			repeated = {
				shape,
				type,
				ms,
				site: stack && siteOf(stack)
			};
		}
		this.#tallies?.dropStacks();
		return {
			slowest: this.#slowest,
			repeated,
			count: worst?.calls ?? 1
		};
	}
	#listFor(name) {
		if (this.#waited === MAX_WAITING) return void 0;
		for (const subtype of this.#subtypes) if (subtype.name === name) return subtype.waiting;
		const waiting = [];
		this.#subtypes.push({
			name,
			waiting
		});
		return waiting;
	}
	#shapeSubtypesOf(calls) {
		this.#mostWaiting = 0;
		for (const subtype of this.#subtypes) {
			const { waiting } = subtype;
			if (!waiting) continue;
			if (waiting.length < calls) this.#mostWaiting = Math.max(this.#mostWaiting, waiting.length);
			else {
				subtype.waiting = void 0;
				for (const call of waiting) this.#tally(call);
			}
		}
	}
	#tally(call) {
		const { span, kind, stack } = call;
		call.span = void 0;
		call.stack = void 0;
		const shape = call.shape ?? (span && kind && this.shaper.shapeOf(span, kind));
		if (!shape || !kind || shape.isRoutine) return;
		this.#tallies ??= new Tallies();
		const tally = this.#tallies.see(shape, kind.type);
		call.tally = tally;
		if (tally.isLocated) return;
		if (stack && tally.seen + stack.running >= 5) tally.stack = stack;
		tally.isLocated = stack !== void 0 && tally.seen >= 5;
		if (tally.isLocated) this.#search.found(this.#tallies.mostUnlocated());
		else this.#search.missing(tally.seen);
	}
};
const ERROR_PAGES = new Set([
	"/_not-found",
	"/_global-error",
	"/_error",
	"/404",
	"/500"
]);
const PATIENCE_MS = 1e3;
function nextRouteOf({ attributes }) {
	const route = textOf$1(attributes["next.route"]);
	return route && !ERROR_PAGES.has(route) ? route : void 0;
}
function isFirstPass({ attributes }) {
	return attributes["next.bubble"] === true;
}
var BetweenPasses = class {
	#waiting = /* @__PURE__ */ new Map();
	constructor(onNoSecondPass) {
		this.onNoSecondPass = onNoSecondPass;
	}
	add(firstPass, request) {
		const { spanId } = firstPass.spanContext();
		const timer = setTimeout(() => this.#giveUp(spanId), PATIENCE_MS);
		timer.unref?.();
		this.#waiting.set(spanId, {
			request,
			timer
		});
	}
	claim({ kind, attributes, parentSpanContext }) {
		if (this.#waiting.size === 0 || kind !== require_report.SpanKind.SERVER) return void 0;
		if (!attributes["next.span_type"]) return void 0;
		return parentSpanContext && this.#take(parentSpanContext.spanId);
	}
	giveUpAll() {
		for (const spanId of this.#waiting.keys()) this.#giveUp(spanId);
	}
	#giveUp(spanId) {
		const request = this.#take(spanId);
		if (request) this.onNoSecondPass(request);
	}
	#take(spanId) {
		const { request, timer } = this.#waiting.get(spanId) ?? {};
		clearTimeout(timer);
		this.#waiting.delete(spanId);
		return request;
	}
};
const MAX_OPERATIONS = 200;
const MAX_LENGTH = 128;
function operationOf(attributes) {
	const given = attributes["request.operation"] ?? attributes["messaging.socket.io.event_name"] ?? attributes["bullmq.job.name"];
	if (given !== void 0) return textOf$1(given);
	const type = textOf$1(attributes[GRAPHQL_OPERATION_TYPE]);
	const name = type && textOf$1(attributes["graphql.operation.name"]);
	return name ? `${type} ${name}` : type;
}
var Operations = class {
	#known = /* @__PURE__ */ new Set();
	bound(operation) {
		const name = cut(operation, MAX_LENGTH);
		if (this.#known.size < MAX_OPERATIONS) this.#known.add(name);
		return this.#known.has(name) ? name : OTHER;
	}
};
const REFUSAL = /GraphQL|^(Apollo|Authentication|Forbidden|UserInput)Error$/;
const RPC_METADATA = require_report.createContextKey("OpenTelemetry SDK Context Key RPC_METADATA");
var Hints = class {
	route = void 0;
	nextRoute = void 0;
	operation = void 0;
	exception = void 0;
	crash = void 0;
	#rpcMetadata;
	routeSoFar(root) {
		return textOf$1((this.#rpcMetadata ?? Reflect.get(root, RPC_METADATA))?.route);
	}
	readContext(context) {
		if (this.#rpcMetadata === void 0) this.#rpcMetadata = context.getValue(RPC_METADATA) ?? null;
	}
	read(span) {
		const exception = exceptionOf(span);
		this.exception = exception ?? this.exception;
		const { kind, attributes } = span;
		if (kind === require_report.SpanKind.CLIENT || kind === require_report.SpanKind.PRODUCER) return;
		this.route ??= routeOf(span);
		this.nextRoute = nextRouteOf(span) ?? this.nextRoute;
		this.operation ??= operationOf(attributes);
		if (exception && isCrashedResolver(span, exception)) this.crash ??= exception;
	}
};
function exceptionOf({ events }) {
	if (events.length === 0) return void 0;
	return events.findLast((event) => event.name === require_report.EVENT_EXCEPTION)?.attributes;
}
function methodOf({ attributes }) {
	return textOf$1(attributes["http.request.method"] ?? attributes["http.method"]);
}
function routeOf({ kind, attributes }) {
	return kind === require_report.SpanKind.SERVER ? textOf$1(attributes[require_report.ATTR_HTTP_ROUTE]) : void 0;
}
function isCrashedResolver({ attributes, status }, exception) {
	return attributes["graphql.field.name"] !== void 0 && status.code === require_report.SpanStatusCode.ERROR && !REFUSAL.test(String(exception["exception.type"]));
}
var Causes = class {
	#repeats;
	#party;
	#sleep;
	#likelyCalls = 0;
	#outgoingCalls = 0;
	#idle = 0;
	constructor(request, root, shaper, clock, watch) {
		this.clock = clock;
		this.watch = watch;
		const method = methodOf(root);
		this.#repeats = new Repeats(shaper);
		this.#party = new Party(request, method === "POST" || method === "PUT" || method === "PATCH");
		this.#note("begin", 0);
		this.#sleep = new Sleep(this.#idle);
	}
	spanStarted(span, call, outgoing) {
		if (outgoing) this.#outgoingCalls++;
		this.#note(outgoing ? "call" : "work", call.start);
		call.idleAtStart = this.#idle;
		call.isLikely = outgoing || span.attributes["request_end.type"] !== void 0;
		if (call.isLikely) this.#repeats.started(call, this.#likelyCalls++);
	}
	spanEnded(span, call, outgoing) {
		if (outgoing) this.#outgoingCalls--;
		if (call.isLikely) this.#likelyCalls--;
		this.#note(outgoing ? "answer" : "work", call.end);
		this.callOver(span, call, call.end);
	}
	callOver(span, call, end) {
		call.idleAtEnd = this.#idle;
		if (call.kind) this.#repeats.ended(call, span, call.kind, end - call.start);
	}
	add(call, kind, role, requestEnd) {
		if (role === "wrapper" || role === "absorbed") return;
		const ms = lengthWithin(call, 0, requestEnd);
		this.#repeats.counted(call, kind, ms, role === "charged" ? call.share : ms);
		if (role !== "charged") return;
		if (call.backdated) this.#sleep.atSomeTime(call.share);
		else this.#sleep.during(call.idleAtStart, call.idleAtEnd);
	}
	rootEnded() {
		this.#note("end");
	}
	resume() {
		this.#party.calls = this.#outgoingCalls;
		this.#note("begin");
	}
	close() {
		const { held, waited, longest } = this.#party;
		this.#party.forgetStalls();
		const loop = this.watch && {
			held,
			waited,
			blocker: longest?.owner?.request.label,
			idle: this.#sleep.unexplained(this.#idle)
		};
		return {
			calls: this.#repeats.close(),
			loop
		};
	}
	#note(event, at = NaN) {
		if (!this.watch || this.#party.ended && event !== "begin") return;
		this.watch.note(this.#party, event, this.clock.absolute(at));
		this.#idle = this.watch.idle;
	}
};
const EXACT_START = require_report.createContextKey("request-end exact start");
var Clock = class {
	#rootStart;
	#origin;
	constructor(root) {
		this.#rootStart = root.startTime;
		this.#origin = startedAt(root) - (isBackdated(root) ? ageOf(root) : 0);
	}
	absolute(ms) {
		return this.#origin + ms;
	}
	startOf(span, backdated, context) {
		if (!backdated) return startedAt(span) - this.#origin;
		const exact = context.getValue(EXACT_START);
		return typeof exact === "number" ? exact - this.#origin : between(this.#rootStart, span.startTime);
	}
};
function isBackdated(span) {
	return span._startTimeProvided ?? Math.abs(ageOf(span)) > 2;
}
function isLive(root) {
	return !isBackdated(root) || Math.abs(ageOf(root)) < 1e3;
}
function durationOf({ duration }) {
	return duration[0] * 1e3 + duration[1] / 1e6;
}
function startedAt(span) {
	return span._performanceStartTime ?? performance.now();
}
function ageOf({ startTime }) {
	return Date.now() - startTime[0] * 1e3 - startTime[1] / 1e6;
}
function between(from, to) {
	return (to[0] - from[0]) * 1e3 + (to[1] - from[1]) / 1e6;
}
const PAIRS = [{
	wrapper: "@opentelemetry/instrumentation-mongoose",
	driver: "@opentelemetry/instrumentation-mongodb"
}];
function isLooseWrapper(span) {
	return driverOf(span) !== void 0;
}
function driverOf({ instrumentationScope }) {
	return PAIRS.find(({ wrapper }) => wrapper === instrumentationScope.name)?.driver;
}
var LooseWrappers = class {
	#waiting = /* @__PURE__ */ new Set();
	add(wrapper) {
		this.#waiting.add(wrapper);
	}
	remove(wrapper) {
		this.#waiting.delete(wrapper);
	}
	claim(driver) {
		const [wrapper] = this.#waiting;
		const driverScope = wrapper?.span && driverOf(wrapper.span);
		if (!wrapper || driverScope !== driver.instrumentationScope.name) return void 0;
		this.#waiting.delete(wrapper);
		return wrapper;
	}
};
var Given = class {
	constructor(owner) {
		return owner;
	}
};
function createSlot() {
	return class Field extends Given {
		#value;
		static get(owner) {
			return #value in owner ? owner.#value : void 0;
		}
		static set(owner, value) {
			(#value in owner ? owner : new Field(owner)).#value = value;
		}
	};
}
const SHARED = Symbol.for("request-end.tracing.v1");
const globals = globalThis;
globals[SHARED] ??= { processors: 0 };
const shared = globals[SHARED];
const api = {
	context: require_report.context,
	trace: require_report.trace
};
function tracing() {
	return shared.tracing ?? api;
}
function countProcessor() {
	shared.processors++;
}
function membership(request, span, call, outgoing = false) {
	return {
		request,
		call,
		outgoing,
		span,
		index: 0,
		twin: void 0
	};
}
const STORE = Symbol.for("request-end.members.v1");
var Members = class {
	#store;
	constructor() {
		const shared = globalThis;
		shared[STORE] ??= createSlot();
		this.#store = shared[STORE];
	}
	attach(spanContext, member) {
		member.twin = this.#store.get(spanContext);
		this.#store.set(spanContext, member);
	}
	of(spanContext, owner) {
		let member = spanContext && this.#store.get(spanContext);
		while (member && owner && member.request.owner !== owner) member = member.twin;
		return member;
	}
	active(owner) {
		return this.of(require_report.trace.getSpanContext(tracing().context.active()), owner);
	}
};
function spanCall(start, backdated, ancestors) {
	return {
		start,
		end: Number.POSITIVE_INFINITY,
		backdated,
		ancestors,
		kind: void 0,
		failed: false,
		typesInside: void 0,
		role: void 0,
		share: 0,
		span: void 0,
		stack: void 0,
		tally: void 0,
		shape: void 0,
		isLikely: false,
		idleAtStart: 0,
		idleAtEnd: 0
	};
}
var Account = class {
	open = [];
	#rootStart = 0;
	#looseWrappers;
	#classifier;
	#clock;
	#causes;
	#totals;
	#ledger;
	constructor(request, root, { classify, keys, shaper, watch }) {
		this.#classifier = classify;
		this.#clock = new Clock(root);
		this.#causes = new Causes(request, root, shaper, this.#clock, isLive(root) ? watch : void 0);
		this.#totals = new Totals(keys);
		this.#ledger = new Ledger([this.#totals, this.#causes]);
	}
	pause() {
		this.#causes.rootEnded();
	}
	resume(root, context) {
		this.#causes.resume();
		this.#rootStart = this.#clock.startOf(root, isBackdated(root), context);
	}
	spanStarted(span, parent, context) {
		const backdated = isBackdated(span);
		const start = this.#clock.startOf(span, backdated, context);
		const outer = (this.#looseWrappers?.claim(span) ?? parent).call;
		const call = spanCall(start, backdated, outer && openAt(start, {
			call: outer,
			next: outer.ancestors
		}));
		const member = membership(parent.request, span, call, isOutgoing(span));
		member.index = this.open.push(member) - 1;
		if (member.outgoing && isLooseWrapper(span)) {
			this.#looseWrappers ??= new LooseWrappers();
			this.#looseWrappers.add(member);
		}
		this.#causes.spanStarted(span, call, member.outgoing);
		return member;
	}
	spanEnded(span, member, call) {
		this.#removeOpen(member);
		call.end = call.start + durationOf(span);
		this.#classify(span, call);
		this.#causes.spanEnded(span, call, member.outgoing);
		if (call.kind) {
			this.#ledger.add(call);
			if (this.#ledger.isFull(this.open.length)) this.#ledger.settleOlderHalf(this.#openCalls());
		} else if (!call.backdated) call.ancestors = openAt(call.end, call.ancestors);
	}
	close(root) {
		const duration = this.#rootStart + durationOf(root);
		this.#causes.rootEnded();
		const openCalls = this.#openCalls();
		for (const { span, call } of this.open) if (span && call) this.#causes.callOver(span, call, duration);
		this.#ledger.close(openCalls, duration);
		return {
			time: this.#totals.breakdown(duration),
			causes: this.#causes.close()
		};
	}
	#removeOpen(member) {
		const last = this.open.pop();
		if (last && last !== member) {
			last.index = member.index;
			this.open[last.index] = last;
		}
		this.#looseWrappers?.remove(member);
		member.span = void 0;
	}
	#classify(span, call) {
		call.kind = this.#classifier(span);
		call.failed = span.status.code === require_report.SpanStatusCode.ERROR;
	}
	#openCalls() {
		const calls = [];
		for (const { span, call } of this.open) {
			if (!span || !call) continue;
			this.#classify(span, call);
			if (call.kind) calls.push(call);
		}
		return calls;
	}
};
var Notes = class {
	fields = void 0;
	droppedFields = 0;
	exception = void 0;
	cutShort = void 0;
};
const ON_OPEN_SPANS = Symbol.for("request-end.on-open-spans");
const members = new Members();
var Request = class Request {
	notes;
	hints = new Hints();
	isPaused = false;
	#account;
	#result;
	static begin(root, owner) {
		members.attach(root.spanContext(), membership(new Request(root, owner), root));
	}
	constructor(root, owner) {
		this.root = root;
		this.owner = owner;
		this.notes = members.of(root.spanContext())?.request.notes ?? new Notes();
		this.#account = new Account(this, root, owner);
	}
	get ended() {
		return this.#account === void 0;
	}
	get id() {
		const { attributes } = this.root;
		const header = attributes["http.request.header.x-request-id"];
		const id = textOf$1(this.notes.fields?.get("request.id")) ?? textOf$1(attributes["request.id"]) ?? textOf$1(Array.isArray(header) ? header[0] : header);
		return id ? cut(id, 128) : this.root.spanContext().spanId;
	}
	get route() {
		return textOf$1(this.notes.fields?.get("http.route")) ?? this.hints.nextRoute ?? textOf$1(this.root.attributes["http.route"]) ?? this.hints.route ?? this.#openRoute();
	}
	get operation() {
		const name = textOf$1(this.notes.fields?.get("request.operation")) ?? operationOf(this.root.attributes) ?? this.hints.operation;
		return name && this.owner.operations.bound(name);
	}
	get label() {
		const method = methodOf(this.root);
		const name = this.route ?? this.hints.routeSoFar(this.root) ?? textOf$1(this.notes.fields?.get("request.name")) ?? (method || this.root.attributes["url.path"] ? void 0 : this.root.name);
		return name && [
			method,
			name,
			this.operation ?? this.#openOperation()
		].filter(Boolean).join(" ");
	}
	pause() {
		this.isPaused = true;
		this.#account?.pause();
	}
	resume(span, context) {
		const top = members.of(this.root.spanContext(), this.owner);
		if (top && !this.isPaused) {
			this.spanStarted(span, top, context);
			return;
		}
		this.isPaused = false;
		this.root = span;
		this.#account?.resume(span, context);
		members.attach(span.spanContext(), membership(this, span));
	}
	findOpen(spanId) {
		return this.#open.find((member) => member.span?.spanContext().spanId === spanId);
	}
	spanStarted(span, parent, context) {
		const account = this.#account;
		if (!account) return;
		this.hints.readContext(context);
		members.attach(span.spanContext(), account.spanStarted(span, parent, context));
		this.#tellOpenSpans(account.open.length);
	}
	spanEnded(span, member, call) {
		const account = this.#account;
		if (!account) return;
		this.hints.read(span);
		account.spanEnded(span, member, call);
		this.#tellOpenSpans(account.open.length);
	}
	close() {
		const account = this.#account;
		if (!account) return this.#result;
		this.#result = account.close(this.root);
		this.hints.route ??= this.#openRoute();
		for (const { span } of account.open) if (span) this.hints.read(span);
		this.#account = void 0;
		return this.#result;
	}
	finish() {
		const result = this.close();
		this.#result = void 0;
		return result;
	}
	get #open() {
		return this.#account?.open ?? [];
	}
	#tellOpenSpans(count) {
		this.root[ON_OPEN_SPANS]?.(count);
	}
	#openOperation() {
		for (const { span, outgoing } of this.#open) {
			const name = span && !outgoing && operationOf(span.attributes);
			if (name) return this.owner.operations.bound(name);
		}
	}
	#openRoute() {
		let route;
		for (const { span } of this.#open) route = (span && routeOf(span)) ?? route;
		return route;
	}
};
const check$1 = anObjectOf({
	requestIdHeader: must("a header name", (value) => /^[\w!#$%&'*+.^`|~-]+$/.test(typeof value === "string" ? value : "")),
	createRequestId: aFunction
});
function httpHooks(options = {}) {
	check$1(options, "");
	const header = (options.requestIdHeader ?? "x-request-id").toLowerCase();
	const createRequestId = new Faults().guard("createRequestId", options.createRequestId);
	return {
		startIncomingSpanHook(request) {
			const given = request.headers[header];
			const id = textOf$1(Array.isArray(given) ? given[0] : given) ?? textOf$1(createRequestId?.(request));
			return id ? { [REQUEST_ID]: cut(id, 128) } : {};
		},
		applyCustomAttributesOnSpan(span, { socket }, response) {
			const member = members.of(span.spanContext());
			if (!member || member.call) return;
			if (response.writableFinished && !socket?.errored) return;
			const closedHere = socket?.destroyed && socket.readableEnded === false && !socket.errored;
			const byClient = !response.errored && !closedHere;
			member.request.notes.cutShort = {
				byClient,
				statusSent: response.headersSent === true
			};
		}
	};
}
const MAX_DEPTH$2 = 6;
const MAX_STRING_LENGTH = 4096;
const MAX_KEY_LENGTH = 200;
const MAX_VALUES$1 = 2e3;
function flatten(key, value) {
	const fields = [];
	const add = (path, copy) => {
		if (copy instanceof Map) for (const [name, item] of copy) add(`${path}.${name}`, item);
		else if (copy !== void 0) fields.push([toKey(path), toJson(copy)]);
	};
	add(key, new Copier().copy(value));
	return fields.filter(([name]) => name !== "");
}
function toItem(value) {
	return toJson(new Copier().copy(value));
}
function toKey(path) {
	const key = cut(path, MAX_KEY_LENGTH).split(".").filter(Boolean).join(".");
	return key === "__proto__" ? "_proto_" : key;
}
function shorten(text, length = MAX_STRING_LENGTH) {
	return text.length > length ? `${cut(text, length - 1)}…` : text;
}
function toJson(copy) {
	if (Array.isArray(copy)) return copy.map(toJson);
	if (!(copy instanceof Map)) return copy;
	return Object.fromEntries([...copy].map(([name, item]) => [name, toJson(item)]));
}
var Copier = class {
	#path = [];
	#valuesLeft = MAX_VALUES$1;
	copy(value) {
		this.#valuesLeft--;
		if (typeof value === "string") return shorten(value);
		if (typeof value === "boolean") return value;
		if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
		if (typeof value === "bigint") return shorten(String(value));
		if (typeof value !== "object" || value === null) return void 0;
		if (this.#path.includes(value)) return "[Circular]";
		if (this.#path.length >= MAX_DEPTH$2) return "[Too deep]";
		this.#path.push(value);
		try {
			return this.#object(value);
		} catch {
			return "[Unreadable]";
		} finally {
			this.#path.pop();
		}
	}
	#object(value) {
		if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
		if (value instanceof RegExp) return shorten(String(value));
		if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return `[${value.byteLength} bytes]`;
		if (Array.isArray(value) || value instanceof Set) return this.#list(value);
		if (value instanceof Map) return this.#fields(value.keys(), (key) => value.get(key));
		const fields = value;
		if (value instanceof Error) return this.#fields([
			"name",
			"message",
			"code"
		], (key) => fields[key]);
		const json = typeof fields.toJSON === "function" ? fields.toJSON() : value;
		if (json !== value) return this.copy(json);
		return this.#fields(Object.keys(value), (key) => fields[key]);
	}
	#list(items) {
		const copies = [];
		let room = 100;
		for (const item of items) {
			if (room-- === 0 || this.#valuesLeft <= 0) break;
			const copy = this.copy(item);
			if (copy !== void 0) copies.push(copy);
		}
		return copies;
	}
	#fields(keys, read) {
		const copies = /* @__PURE__ */ new Map();
		for (const key of keys) {
			if (this.#valuesLeft <= 0) break;
			try {
				copies.set(String(key), this.copy(read(key)));
			} catch {
				copies.set(String(key), "[Unreadable]");
			}
		}
		return copies;
	}
};
function withRequest(method, action) {
	try {
		const request = members.active()?.request;
		return request && !request.ended ? action(request) : void 0;
	} catch (error) {
		sharedFaults.report(method, `requestEnd.${method}() was ignored.`, error);
		return;
	}
}
function splitStack(stack) {
	const at = stack.indexOf("\n    at ");
	return at < 0 ? [stack, ""] : [stack.slice(0, at), stack.slice(at)];
}
const MAX_CAUSES = 8;
const MAX_STACK_LENGTH = 16384;
function describeThrown(thrown) {
	const stack = read$1(thrown, "stack");
	const code = textOf$1(read$1(thrown, "code"));
	const message = messageOf(thrown);
	const causes = causesOf(thrown);
	return {
		[require_report.ATTR_EXCEPTION_TYPE]: typeOf(thrown),
		...message && { ["exception.message"]: message },
		...typeof stack === "string" && { ["exception.stacktrace"]: shortenStack(stack) },
		...code && { "exception.code": shorten(code) },
		...causes.length > 0 && { "exception.cause": causes }
	};
}
function shortenStack(stack) {
	if (stack.length <= MAX_STACK_LENGTH) return stack;
	const [message, frames] = splitStack(stack);
	return shorten(frames ? shorten(message) + frames : message, MAX_STACK_LENGTH);
}
function causesOf(thrown) {
	const chain = new Set([thrown]);
	for (const error of chain) {
		const errors = read$1(error, "errors");
		const gathered = Array.isArray(errors) && error instanceof AggregateError ? errors : [];
		for (const cause of [read$1(error, "cause"), ...gathered.slice(0, MAX_CAUSES)]) if (cause !== void 0 && cause !== null && chain.size <= MAX_CAUSES) chain.add(cause);
	}
	return [...chain].slice(1).map((cause) => {
		const code = textOf$1(read$1(cause, "code"));
		return `${typeOf(cause)}${code ? ` [${shorten(code)}]` : ""}: ${messageOf(cause) ?? ""}`;
	});
}
function typeOf(thrown) {
	if (!isObject(thrown)) return thrown === null ? "null" : typeof thrown;
	const name = textOf$1(read$1(thrown, "name"));
	const className = textOf$1(read$1(read$1(thrown, "constructor"), "name"));
	return shorten((name === void 0 || /^[Ee]rror$/.test(name) && className !== "Object") && className || name || "Object");
}
function messageOf(thrown) {
	const message = isObject(thrown) ? textOf$1(read$1(thrown, "message")) : String(thrown);
	return message && shorten(message);
}
function isObject(value) {
	return typeof value === "object" && value !== null || typeof value === "function";
}
function read$1(value, key) {
	try {
		return isObject(value) ? value[key] : void 0;
	} catch {
		return;
	}
}
const MAX_FIELDS = 1e3;
function set(keyOrFields, value) {
	withRequest("set", ({ notes }) => {
		const fields = typeof keyOrFields === "object" ? flatten("", keyOrFields) : flatten(checkKey(keyOrFields), value);
		for (const [key, leaf] of fields) put(notes, key, leaf);
	});
}
function count(key, by = 1) {
	combine("count", key, by, (a, b) => a + b);
}
function max(key, value) {
	combine("max", key, value, Math.max);
}
function min(key, value) {
	combine("min", key, value, Math.min);
}
function append(key, value) {
	withRequest("append", ({ notes }) => {
		const name = checkKey(key);
		const before = notes.fields?.get(name) ?? [];
		const list = Array.isArray(before) ? before : [before];
		if (list.length >= 100) {
			sharedFaults.report("long list", `"${name}" keeps its first 100 items only.`);
			return;
		}
		const item = toItem(value);
		if (item !== void 0) put(notes, name, [...list, item]);
	});
}
function error(thrown) {
	withRequest("error", ({ notes }) => {
		notes.exception = describeThrown(thrown);
	});
}
function combine(method, key, value, merge) {
	withRequest(method, ({ notes }) => {
		const name = checkKey(key);
		if (!Number.isFinite(value)) throw new TypeError(`the value for "${name}" must be a finite number`);
		const before = notes.fields?.get(name);
		put(notes, name, typeof before === "number" ? merge(before, value) : value);
	});
}
function checkKey(key) {
	const name = typeof key === "string" && toKey(key);
	if (!name) throw new TypeError("the key must be a string with a name in it");
	return name;
}
function put(notes, key, value) {
	if (isOwn(key) && !SETTABLE_KEYS.includes(key)) {
		sharedFaults.report("own field", `"${key}" is one of the record's own fields and cannot be set.`);
		return;
	}
	notes.fields ??= /* @__PURE__ */ new Map();
	if (notes.fields.size < MAX_FIELDS || notes.fields.has(key)) notes.fields.set(key, value);
	else notes.droppedFields++;
}
function ids() {
	return withRequest("ids", (request) => {
		const { traceId, spanId, traceFlags } = request.root.spanContext();
		const traceparent = `00-${traceId}-${spanId}-${traceFlags.toString(16).padStart(2, "0")}`;
		return {
			traceId,
			spanId,
			requestId: request.id,
			traceparent
		};
	});
}
function logger(base) {
	return withRequest("logger", (request) => {
		const noted = tracing().context.active().getValue(RPC_METADATA);
		const route = request.route ?? (noted?.span === request.root ? textOf$1(noted.route) : void 0);
		return base.child({
			...ids(),
			...route && { route }
		});
	}) ?? base;
}
function observe(fn, done) {
	const succeed = (value) => {
		done();
		return value;
	};
	const fail = (error) => {
		done({ error });
		throw error;
	};
	let result;
	try {
		result = fn();
	} catch (error) {
		return fail(error);
	}
	if (!isThenable(result)) return succeed(result);
	const settled = new Promise((resolve, reject) => result.then(resolve, reject)).then(succeed, fail);
	if (!hasExtras(result)) return settled;
	settled.catch(() => {});
	return result;
}
function isThenable(value) {
	try {
		return hasMethod(value, "then");
	} catch {
		return false;
	}
}
function hasExtras(value) {
	if (!(value instanceof Promise)) return false;
	return Object.getPrototypeOf(value) !== Promise.prototype || Object.keys(value).length > 0;
}
function measure$1(type, subtype, fn) {
	const span = withRequest("measure", () => startCall(type, subtype, tracing().context.active()));
	return span ? runIn(span, fn) : fn();
}
function start(type, subtype) {
	const span = withRequest("start", () => startCall(type, subtype, tracing().context.active()));
	return (error) => {
		if (span?.isRecording()) end(span, error instanceof Error ? { error } : void 0);
	};
}
function record(type, subtype, seconds) {
	withRequest("record", () => {
		if (!Number.isFinite(seconds) || seconds < 0) throw new TypeError("seconds must be a finite number, 0 or more");
		const ms = seconds * 1e3;
		const parent = tracing().context.active().setValue(EXACT_START, performance.now() - ms);
		const now = Date.now();
		const endTime = [Math.floor(now / 1e3), now % 1e3 * 1e6];
		const nanos = endTime[1] - Math.round(ms * 1e6);
		const borrow = Math.floor(nanos / 1e9);
		startCall(type, subtype, parent, [endTime[0] + borrow, nanos - borrow * 1e9]).end(endTime);
	});
}
function run(name, fn) {
	let span;
	try {
		const around = require_report.trace.getSpanContext(tracing().context.active());
		const links = around && require_report.isSpanContextValid(around) ? [{ context: around }] : [];
		const options = {
			kind: require_report.SpanKind.CONSUMER,
			links
		};
		span = tracing().trace.getTracer(SCOPE).startSpan(String(name), options, require_report.ROOT_CONTEXT);
	} catch (error) {
		sharedFaults.report("run", "requestEnd.run() could not start a span.", error);
		return fn();
	}
	return runIn(span, fn);
}
function startCall(type, subtype, parent, startTime) {
	if (typeof type !== "string" || !type) throw new TypeError("the type must be a non-empty string");
	const options = {
		attributes: {
			[CALL_TYPE]: type,
			[CALL_SUBTYPE]: subtype
		},
		startTime
	};
	const span = tracing().trace.getTracer(SCOPE).startSpan(`${type} ${subtype}`, options, parent);
	if (!span.isRecording()) sharedFaults.report("not recording", "a measured call was not counted. Register the tracer provider globally, and wrap its sampler in alwaysRecord().");
	return span;
}
function runIn(span, fn) {
	return tracing().context.with(require_report.trace.setSpan(tracing().context.active(), span), () => observe(fn, (failure) => end(span, failure)));
}
function end(span, failure) {
	try {
		if (failure) {
			span.addEvent("exception", describeThrown(failure.error));
			span.setStatus({ code: require_report.SpanStatusCode.ERROR });
		}
		span.end();
	} catch (error) {
		sharedFaults.report("end", "a span processor threw as a span ended.", error);
	}
}
const requestEnd = {
	set,
	count,
	append,
	max,
	min,
	error,
	measure: measure$1,
	start,
	record,
	run,
	ids,
	logger
};
const { performance: performance$1, setInterval, clearInterval } = globalThis;
const nextTick = globalThis.process?.nextTick;
const settled = Promise.resolve();
function canWatch() {
	return typeof nextTick === "function" && typeof timing()?.idleTime === "number";
}
function now() {
	return performance$1.now();
}
function idleTime() {
	return timing()?.idleTime ?? 0;
}
function resourceUsage() {
	return globalThis.process?.resourceUsage?.();
}
function afterTask(callback, needsToWait) {
	const askForTick = () => needsToWait() ? nextTick(callback) : callback();
	return () => void settled.then(askForTick);
}
function every(ms, callback) {
	const timer = setInterval(callback, ms);
	timer.unref?.();
	return () => clearInterval(timer);
}
function timing() {
	return performance$1?.nodeTiming;
}
const MAX_SLEEP_SINCE_MS = 10;
const MAX_BEATS_SINCE = 3;
const MAX_FRESH = 256;
var Stalls = class {
	idle = 0;
	beats = 0;
	#count = 0;
	#fresh = [];
	#owner;
	#ms = 0;
	constructor(isNobodys) {
		this.isNobodys = isNobodys;
	}
	busy(ms, owner) {
		if (owner !== this.#owner) {
			this.endStretch();
			this.#owner = owner;
		}
		this.#ms += ms;
		if (!owner) this.endStretch();
	}
	endStretch() {
		const ms = this.#ms;
		const running = this.#owner;
		this.#ms = 0;
		this.#owner = void 0;
		if (ms < 20) return;
		const owner = this.isNobodys(ms) ? void 0 : running;
		if (owner) owner.held += ms;
		this.#fresh.push({
			ms,
			owner,
			number: this.#count++,
			idle: this.idle,
			beats: this.beats
		});
		this.forgetStale();
	}
	introduce(party) {
		party.nextStall = this.#count;
	}
	tell(party) {
		if (this.#fresh.length > 0) this.forgetStale();
		if (party.nextStall === this.#count) return;
		for (const stall of this.#fresh) if (stall.number >= party.nextStall) party.hear(stall);
		party.nextStall = this.#count;
	}
	get firstFresh() {
		return this.#count - this.#fresh.length;
	}
	forgetStale() {
		for (let oldest = this.#fresh[0]; oldest; oldest = this.#fresh[0]) {
			if (this.idle - oldest.idle <= MAX_SLEEP_SINCE_MS && this.beats - oldest.beats <= MAX_BEATS_SINCE && this.#fresh.length <= MAX_FRESH) return;
			this.#fresh.shift();
		}
	}
};
const ALERT_MS = 5e3;
const REUSE_MS = 2;
const LITTLE_CPU_MICROS = 5e3;
var Starvation = class {
	#alertUntil = Number.NEGATIVE_INFINITY;
	#time = 0;
	#inTask = false;
	#reading;
	taskBegan(time, idle) {
		this.#time = time;
		this.#inTask = true;
		const last = this.#reading;
		if (time >= this.#alertUntil) this.#reading = void 0;
		else if (last?.idle !== idle || time - last.time > REUSE_MS) this.#reading = {
			time,
			idle,
			usage: resourceUsage()
		};
	}
	taskEnded() {
		this.#inTask = false;
	}
	explainsStall(ms) {
		this.#alertUntil = this.#time + ms + ALERT_MS;
		const before = this.#inTask && this.#reading?.usage;
		const after = before && resourceUsage();
		if (!before || !after) return false;
		return after.userCPUTime + after.systemCPUTime - before.userCPUTime - before.systemCPUTime < LITTLE_CPU_MICROS && after.involuntaryContextSwitches > before.involuntaryContextSwitches && after.voluntaryContextSwitches === before.voluntaryContextSwitches;
	}
};
const MAX_ACTORS = 1e3;
var Timeline = class {
	open = 0;
	inTask = false;
	isBeating = false;
	#stalls;
	#time = 0;
	#free = 0;
	#task = 0;
	#actors = [];
	#latest = 0;
	#beatsAtLatest = 0;
	constructor(stalls) {
		this.#stalls = stalls;
	}
	get time() {
		return this.#time;
	}
	get idle() {
		return this.#stalls.idle;
	}
	isRunning(party) {
		return this.inTask && party.id === this.#latest;
	}
	read(party, event, time, idle) {
		if (this.isRunning(party)) this.#stalls.busy(this.#advance(time, idle), party);
		else this.#turnTo(party, event, time, idle);
	}
	event(party, event) {
		if (event === "begin") {
			party.ended = false;
			this.open++;
			if (party.calls === 0) this.#free++;
			return;
		}
		party.awaitsBody = false;
		if (event === "answer" && --party.calls === 0) this.#free++;
		if (party.hasSuffered) party.step(event === "answer", this.#stalls.firstFresh);
		if (event === "call" && party.calls++ === 0) this.#free--;
		if (event === "end") this.#end(party);
	}
	taskEnded(time, idle) {
		const ms = this.#advance(time, idle);
		const first = this.#actors[0];
		const isAlone = this.#actors.length === 1 && first?.id === this.#latest;
		this.#stalls.busy(ms, isAlone ? first : this.#ownerInTask(ms, void 0));
		this.#stalls.endStretch();
		this.inTask = false;
		this.#task++;
		while (this.#actors.length > 0) this.#actors.pop();
	}
	beat(time, idle) {
		this.#stalls.busy(this.#advance(time, idle), void 0);
		this.#stalls.beats++;
		this.#stalls.forgetStale();
	}
	#turnTo(party, event, time, idle) {
		const stalls = this.#stalls;
		const slept = idle > stalls.idle;
		const ms = this.#advance(time, idle);
		if (this.inTask) stalls.busy(ms, this.#ownerInTask(ms, event === "begin" ? void 0 : party));
		else if (ms >= 20 && this.isBeating) stalls.busy(ms, this.#ranUpTo(party, event, slept) ? party : void 0);
		this.inTask = true;
		this.#latest = party.id;
		this.#beatsAtLatest = stalls.beats;
		if (party.task !== this.#task && this.#actors.length < MAX_ACTORS) this.#actors.push(party);
		party.task = this.#task;
		stalls.endStretch();
		if (event === "begin") stalls.introduce(party);
		else stalls.tell(party);
	}
	#advance(time, idle) {
		const awake = time - this.#time - (idle - this.#stalls.idle);
		this.#time = time;
		this.#stalls.idle = idle;
		return Math.max(0, awake);
	}
	#end(party) {
		this.#stalls.endStretch();
		party.ended = true;
		this.open--;
		if (party.calls === 0) this.#free--;
		if (this.#actors.at(-1) === party) this.#actors.pop();
		this.#latest = 0;
	}
	#ownerInTask(ms, next) {
		if (ms < 20) return void 0;
		const open = (next && next.task !== this.#task ? [...this.#actors, next] : this.#actors).filter((party) => !party.ended);
		const running = open.length === 1 ? open : open.filter((party) => party.calls === 0);
		return running.length === 1 ? running[0] : void 0;
	}
	#ranUpTo(party, event, slept) {
		if (event === "begin" || party.id !== this.#latest || party.calls > 0) return false;
		return party.awaitsBody && !slept && this.#beatsAtLatest === this.#stalls.beats || this.#free === 1;
	}
};
const BEAT_MS = 10;
const SAME_MOMENT_MS = .1;
const MAX_QUIET_BEATS = 1e3;
var LoopWatch = class {
	#starvation = new Starvation();
	#timeline = new Timeline(new Stalls((ms) => this.#starvation.explainsStall(ms)));
	#awaitTaskEnd = afterTask(() => this.#taskEnded(), () => this.#timeline.open > 0);
	#stopTimer;
	#quietBeats = 0;
	get idle() {
		return this.#timeline.idle;
	}
	note(party, event, claimed) {
		const timeline = this.#timeline;
		const since = claimed - timeline.time;
		if (!(since >= 0 && since < SAME_MOMENT_MS && timeline.isRunning(party))) this.#read(party, event);
		timeline.event(party, event);
	}
	stop() {
		this.#stopTimer?.();
		this.#stopTimer = void 0;
		this.#timeline.isBeating = false;
	}
	#read(party, event) {
		const timeline = this.#timeline;
		const time = now();
		const beginsTask = !timeline.inTask;
		timeline.read(party, event, time, this.#idleAt(time));
		if (!beginsTask) return;
		this.#starvation.taskBegan(time, timeline.idle);
		this.#awaitTaskEnd();
	}
	#idleAt(time) {
		const timeline = this.#timeline;
		return timeline.inTask && time - timeline.time < 1 ? timeline.idle : idleTime();
	}
	#taskEnded() {
		const timeline = this.#timeline;
		const time = now();
		timeline.taskEnded(time, this.#idleAt(time));
		this.#starvation.taskEnded();
		this.#quietBeats = 0;
		if (timeline.open === 0) this.stop();
		else if (!this.#stopTimer) {
			this.#stopTimer = every(BEAT_MS, () => this.#beat());
			timeline.isBeating = true;
		}
	}
	#beat() {
		this.#timeline.beat(now(), idleTime());
		if (++this.#quietBeats > MAX_QUIET_BEATS) this.stop();
	}
};
const serviceName = must("a type name other than \"code\" and \"request\"", (value) => typeof value === "string" && !isReservedType(value));
const CLASSIFY_CHECKS = {
	services(value, name) {
		anObject(value, name);
		for (const [host, type] of Object.entries(value)) {
			must("keyed by host or host:port", () => /^[^/\s]+$/.test(host))(host, name);
			serviceName(type, `${name}["${host}"]`);
		}
	},
	classify: aFunction
};
const patterns = must("a string or RegExp, or a list of them", (value) => [value].flat().every(isPattern));
const checkSampling = anObjectOf({
	rate: must("from 0 to 1", (value) => typeof value === "number" && value >= 0 && value <= 1),
	slowerThanSeconds: must("0 or more", (value) => typeof value === "number" && value >= 0),
	never: patterns,
	always: patterns,
	keep: aFunction
});
function createSampler(options, faults) {
	const { rate = 1, slowerThanSeconds = Number.POSITIVE_INFINITY } = options;
	const never = matcher(options.never);
	const always = matcher(options.always);
	const keep = faults.guard("sampling.keep", options.keep);
	return (summary, attributes) => {
		const { outcome, request, time } = summary;
		if (never(summary)) return void 0;
		if (outcome !== "success") return { reason: outcome };
		if (request.notes.exception) return { reason: "error" };
		if (time.duration > slowerThanSeconds) return { reason: "slow" };
		if (keep?.(attributes())) return { reason: "keep" };
		if (always(summary)) return { reason: "always" };
		return draw(request.root.spanContext().traceId) < rate ? {
			reason: "rate",
			weight: 1 / rate
		} : void 0;
	};
}
function matcher(option = []) {
	const patterns = [option].flat();
	const matches = (text) => text !== void 0 && patterns.some((one) => typeof one === "string" ? one === text : text.search(one) >= 0);
	return ({ route, http }) => matches(route) || matches(http.path);
}
function draw(traceId) {
	let hash = 2166136261;
	for (let i = 0; i < traceId.length; i++) hash = Math.imul(hash ^ traceId.charCodeAt(i), 16777619);
	hash = Math.imul(hash ^ hash >>> 16, 2246822507);
	hash = Math.imul(hash ^ hash >>> 13, 3266489909);
	return ((hash ^ hash >>> 16) >>> 0) / 2 ** 32;
}
const RECORD_CHECKS = {
	attributes(value, name) {
		anObject(value, name);
		const own = flatten("", value).find(([key]) => isOwn(key) && !isCause(key));
		if (own) throw new TypeError(warning(`${name} cannot set the record's own "${own[0]}"`));
	},
	sampling: checkSampling,
	redact: must("a list of names", (value) => Array.isArray(value) && value.every(isPattern)),
	transform: aFunction
};
const RECORD_LIMIT_CHECKS = { attributes: atLeast(20) };
const KEY_LIMIT_CHECKS = {
	subtypes: atLeast(1),
	keys: atLeast(100)
};
function withDefaults({ subtypes = 32, keys = 800 } = {}) {
	return {
		subtypes,
		keys
	};
}
const check = anObjectOf({
	loggerProvider: must("a LoggerProvider", (value) => hasMethod(value, "getLogger")),
	...CLASSIFY_CHECKS,
	...RECORD_CHECKS,
	limits: anObjectOf({
		...KEY_LIMIT_CHECKS,
		...RECORD_LIMIT_CHECKS
	}),
	statements: aBoolean$1,
	annotateSpan: aBoolean$1,
	onRequestStart: aFunction
});
function checkOptions(options) {
	check(options, "");
}
const MAX_SUMMARY_LENGTH = 200;
const MAX_STATEMENT_LENGTH = 1e3;
function toShape(outline, keepsStatement) {
	const { summary, statement = summary, identity = statement, isRoutine = false } = outline;
	return {
		hash: hashOf(identity),
		summary: shortened(summary, MAX_SUMMARY_LENGTH),
		statement: keepsStatement ? shortened(statement, MAX_STATEMENT_LENGTH) : void 0,
		isRoutine
	};
}
function fingerprintOf({ hash }) {
	return hash.toString(16).padStart(12, "0");
}
function shortened(text, length) {
	return text.length <= length ? text : [cut(text, length - 1), "…"].join("");
}
function hashOf(text) {
	let high = 2166136261;
	let low = 2654435769;
	for (let i = 0; i < text.length; i++) {
		const code = text.charCodeAt(i);
		high = Math.imul(high ^ code, 16777619);
		low = Math.imul(low ^ code, 1540483477);
		low ^= low >>> 15;
	}
	return mixed(high) * 2 ** 24 + mixed(low);
}
function mixed(hash) {
	return Math.imul(hash ^ hash >>> 16, 2246822507) >>> 8;
}
const MIN_IDLE_SECONDS = .005;
const MAX_BLOCKER_LENGTH = 300;
const REPEATED_CALLS = `${REPEATED}.calls`;
function addCauses({ causes: { calls, loop }, time }, to) {
	if (calls.repeated || time.mostOfSubtype >= 5) to[REPEATED_CALLS] = calls.count;
	if (calls.repeated) addCulprit(REPEATED, calls.repeated, time, to);
	if (loop) addLoop(loop, time, to);
	if (calls.slowest) addCulprit(SLOWEST, calls.slowest, time, to);
}
function addCulprit(prefix, culprit, time, to) {
	const { shape, type, ms, site } = culprit;
	to[`${prefix}.summary`] = shape.summary;
	to[`${prefix}.duration`] = seconds(ms, time.duration);
	to[`${prefix}.type`] = type;
	to[`${prefix}.fingerprint`] = fingerprintOf(shape);
	if (site) to[`${prefix}.site`] = site;
	if (shape.statement) to[`${prefix}.statement`] = shape.statement;
}
function addLoop(loop, time, to) {
	const { held, waited, blocker, idle } = loop;
	if (held > 0) to[`${LOOP}.held`] = seconds(held, time.duration);
	if (waited > 0) to[`${LOOP}.waited`] = seconds(waited, time.duration);
	if (blocker) to[`${LOOP}.blocker`] = cut(blocker, MAX_BLOCKER_LENGTH);
	const slept = seconds(idle, time.code);
	if (slept >= MIN_IDLE_SECONDS) to[`${LOOP}.idle`] = slept;
}
function seconds(ms, atMost) {
	return Math.min(Math.round(ms * 1e3) / 1e6, atMost);
}
const EVERY = 31;
let calls = 0;
function compact(attributes) {
	calls = (calls + 1) % EVERY;
	return calls === 1 ? { ...attributes } : attributes;
}
const RENAMED = new Map([
	[HTTP_URL, require_report.ATTR_URL_FULL],
	["http.client_ip", require_report.ATTR_CLIENT_ADDRESS],
	["http.flavor", require_report.ATTR_NETWORK_PROTOCOL_VERSION],
	["http.request_content_length", "http.request.body.size"],
	["http.request_content_length_uncompressed", "http.request.body.size"],
	["http.response_content_length", "http.response.body.size"],
	["http.response_content_length_uncompressed", "http.response.body.size"],
	["http.scheme", require_report.ATTR_URL_SCHEME],
	["http.server_name", require_report.ATTR_SERVER_ADDRESS],
	["http.user_agent", require_report.ATTR_USER_AGENT_ORIGINAL],
	["messaging.conversation_id", "messaging.message.conversation_id"],
	["messaging.destination", "messaging.destination.name"],
	["messaging.message_id", "messaging.message.id"],
	["messaging.operation", "messaging.operation.type"],
	["net.host.ip", require_report.ATTR_NETWORK_LOCAL_ADDRESS],
	["net.host.name", require_report.ATTR_SERVER_ADDRESS],
	["net.host.port", require_report.ATTR_SERVER_PORT],
	["net.peer.ip", require_report.ATTR_NETWORK_PEER_ADDRESS],
	["net.peer.name", require_report.ATTR_NETWORK_PEER_ADDRESS],
	["net.peer.port", require_report.ATTR_NETWORK_PEER_PORT],
	["net.protocol.name", require_report.ATTR_NETWORK_PROTOCOL_NAME],
	["net.protocol.version", require_report.ATTR_NETWORK_PROTOCOL_VERSION],
	["net.sock.host.addr", require_report.ATTR_NETWORK_LOCAL_ADDRESS],
	["net.sock.host.port", require_report.ATTR_NETWORK_LOCAL_PORT],
	["net.sock.peer.addr", require_report.ATTR_NETWORK_PEER_ADDRESS],
	["net.sock.peer.port", require_report.ATTR_NETWORK_PEER_PORT],
	["net.transport", require_report.ATTR_NETWORK_TRANSPORT]
]);
const NOT_COPIED = new Set([
	HTTP_HOST,
	HTTP_METHOD,
	HTTP_STATUS_CODE,
	HTTP_TARGET,
	require_report.ATTR_URL_QUERY,
	"http.status_text"
]);
const stableName = remember((key) => isOwn(key) || NOT_COPIED.has(key) ? null : RENAMED.get(key) ?? key);
function copyRootAttributes(root, to) {
	const attributes = compact(root.attributes);
	for (const key of Object.keys(attributes)) {
		const name = stableName(key);
		const value = attributes[key];
		if (name === null || value === void 0 || value === null || Object.hasOwn(to, name)) continue;
		if (name === key) to[name] = value;
		else if (attributes[name] === void 0) to[name] = value === "ip_tcp" ? "tcp" : value;
	}
	const authority = textOf$1(attributes[HTTP_HOST]);
	if (authority) {
		const { host, port } = splitAuthority(authority);
		to[require_report.ATTR_SERVER_ADDRESS] ??= host;
		if (port) to[require_report.ATTR_SERVER_PORT] ??= port;
	}
}
const INFO = {
	number: SeverityNumber.INFO3,
	text: "INFO3"
};
const WARN = {
	number: SeverityNumber.WARN,
	text: "WARN"
};
const ERROR = {
	number: SeverityNumber.ERROR,
	text: "ERROR"
};
function durationKey(isHttp) {
	return isHttp ? HTTP_DURATION : REQUEST_DURATION;
}
function buildRecord(summary, constants) {
	const { request, time, http, route, status, outcome } = summary;
	const { fields, droppedFields } = request.notes;
	const { operation } = request;
	const name = textOf$1(fields?.get("request.name")) ?? (http.isHttp ? "" : request.root.name);
	const attributes = {};
	attributes[durationKey(http.isHttp)] = time.duration;
	attributes[CODE_DURATION] = time.code;
	attributes[REQUEST_ID] = request.id;
	attributes[OUTCOME] = outcome;
	if (name) attributes[REQUEST_NAME] = name;
	if (http.method) attributes[require_report.ATTR_HTTP_REQUEST_METHOD] = http.method;
	if (route) attributes[require_report.ATTR_HTTP_ROUTE] = route;
	if (operation) attributes[OPERATION] = operation;
	if (status) attributes[require_report.ATTR_HTTP_RESPONSE_STATUS_CODE] = status;
	if (http.path) attributes[require_report.ATTR_URL_PATH] = http.path;
	addException(summary, attributes);
	addCauses(summary, attributes);
	time.keys.forEach((key, index) => {
		attributes[key] = time.values[index];
	});
	if (droppedFields > 0) attributes[DROPPED_ATTRIBUTES] = droppedFields;
	if (http.query) attributes[require_report.ATTR_URL_QUERY] = http.query;
	copyRootAttributes(request.root, attributes);
	for (const [key, value] of constants) if (!Object.hasOwn(attributes, key)) attributes[key] = value;
	for (const [key, value] of fields ?? []) if (!(SETTABLE_KEYS.includes(key) || operation && key === "request.operation") && !time.keys.includes(key)) attributes[key] = value;
	const severity = outcome === "error" ? ERROR : outcome === "aborted" || (status ?? 0) >= 400 ? WARN : INFO;
	let body = EVENT_NAME;
	for (const word of [
		http.method,
		http.isHttp ? route : name,
		status
	]) if (word) body += ` ${word}`;
	return {
		body,
		severityNumber: severity.number,
		severityText: severity.text,
		attributes: compact(attributes)
	};
}
function addException({ request, outcome }, attributes) {
	if (request.notes.exception) {
		Object.assign(attributes, request.notes.exception);
		return;
	}
	const { crash, exception } = request.hints;
	const event = exceptionOf(request.root) ?? crash ?? (outcome === "error" && exception);
	if (!event) return;
	for (const key of EXCEPTION_KEYS) if (event[key] !== void 0) attributes[key] = event[key];
}
const EMPTY = new class OneValue {
	constructor(key, value) {
		this.key = key;
		this.value = value;
	}
	getValue(key) {
		return key === this.key ? this.value : void 0;
	}
	setValue(key, value) {
		if (!this.key) return new OneValue(key, value);
		return require_report.ROOT_CONTEXT.setValue(this.key, this.value).setValue(key, value);
	}
	deleteValue(key) {
		return key === this.key ? require_report.ROOT_CONTEXT : this;
	}
}();
function contextOf(span) {
	return require_report.trace.setSpan(EMPTY, span);
}
const API_GLOBALS = Symbol.for("opentelemetry.js.api.1");
const NO_PROVIDER = `no logger provider is registered, so request.end records are being lost. \
Give the SDK a log processor, as in \
logRecordProcessors: [new SimpleLogRecordProcessor({ exporter: new JsonLinesLogExporter() })], \
or pass your own provider: new RequestEndSpanProcessor({ loggerProvider }).`;
var Emitter = class {
	#current;
	constructor(given, faults) {
		this.given = given;
		this.faults = faults;
	}
	emit(record, root) {
		const provider = this.given ?? globalProvider();
		if (!provider) {
			this.faults.report("no provider", NO_PROVIDER);
			return;
		}
		if (this.#current?.provider !== provider) this.#current = {
			provider,
			logger: provider.getLogger(SCOPE)
		};
		const logRecord = {
			eventName: EVENT_NAME,
			timestamp: root.endTime,
			context: contextOf(root),
			body: record.body,
			severityNumber: record.severityNumber,
			severityText: record.severityText,
			attributes: record.attributes
		};
		this.#current.logger.emit(logRecord);
	}
	async flush() {
		if (!this.#current) return;
		try {
			await this.#current.provider.forceFlush?.();
		} catch (error) {
			this.faults.report("flush", "the logger provider failed to flush.", error);
		}
		if (nextTurn) await new Promise((resolve) => nextTurn(resolve));
	}
};
const nextTurn = globalThis.setImmediate;
function globalProvider() {
	const provider = globalThis[API_GLOBALS]?.logs ?? logs.getLoggerProvider();
	return "_setDelegate" in provider || "setDelegate" in provider ? void 0 : provider;
}
function httpFactsOf(root) {
	const { attributes, kind } = root;
	const method = methodOf(root);
	const code = attributes["http.response.status_code"] ?? attributes["http.status_code"];
	const status = Number(code) || void 0;
	const target = urlParts(attributes["url.path"] ?? attributes["http.target"]);
	const full = urlParts(attributes["url.full"] ?? attributes["http.url"]);
	const query = textOf$1(attributes["url.query"]) ?? target?.query ?? full?.query;
	const path = target?.path ?? full?.path;
	const looksHttp = status ?? path ?? attributes["http.route"];
	return {
		isHttp: method !== void 0 || kind === require_report.SpanKind.SERVER && looksHttp !== void 0,
		method,
		status,
		path,
		query: query?.startsWith("?") ? textOf$1(query.slice(1)) : query
	};
}
function isHttp(root) {
	return methodOf(root) !== void 0 || httpFactsOf(root).isHttp;
}
function urlParts(value) {
	return typeof value === "string" ? splitUrl(value) : void 0;
}
const USUAL_KEYS = [
	...BUILT_IN_TYPES.map((type) => `${type}.total.calls`),
	...[
		"type",
		"message",
		"stacktrace",
		"code",
		"cause"
	].map((name) => `exception.${name}`),
	...[
		"id",
		"name",
		"outcome",
		"duration",
		"operation"
	].map((name) => `request.${name}`),
	...[
		"repeated.calls",
		"slowest.duration",
		"loop.held"
	].map((name) => `request.${name}`),
	"client.address",
	"code.duration",
	"error.type",
	"http.request.method",
	"http.response.status_code",
	"http.route",
	"url.path",
	"url.query"
];
const MAX_KEYS = 2e3;
function createClashWarner(faults) {
	const keys = /* @__PURE__ */ new Map();
	const keyByPrefix = /* @__PURE__ */ new Map();
	let hasWarned = false;
	function add(key, isApps) {
		let other = keyByPrefix.get(key);
		const hasRoom = keys.size < MAX_KEYS;
		if (hasRoom) keys.set(key, isApps);
		for (let dot = key.indexOf("."); dot >= 0; dot = key.indexOf(".", dot + 1)) {
			const prefix = key.slice(0, dot);
			if (keys.has(prefix)) other ??= prefix;
			if (hasRoom && !keyByPrefix.has(prefix)) keyByPrefix.set(prefix, key);
		}
		return other !== void 0 && (isApps || keys.get(other)) ? other : void 0;
	}
	for (const key of USUAL_KEYS) add(key, false);
	return (attributes, isAppField) => {
		if (hasWarned) return;
		const clashes = [];
		for (const key in attributes) {
			const other = keys.has(key) ? void 0 : add(key, isAppField(key));
			if (other) clashes.push(`${JSON.stringify(key)} with ${JSON.stringify(other)}`);
		}
		if (clashes.length === 0) return;
		hasWarned = true;
		faults.report("clash", `field names clash: ${clashes.join(", ")}. The fields are kept, but Elasticsearch and OpenSearch reject a key that is both a value and a prefix. Give yours a prefix, such as "app.".`);
	};
}
function fit(attributes, limit) {
	if (Object.keys(attributes).length <= limit) return attributes;
	const fields = new Map(Object.entries(attributes));
	foldSubtypes(fields, limit);
	dropFromEnd(fields, limit, (key) => !isSubtypeKey(fields, key));
	dropFromEnd(fields, limit, () => true);
	foldTypes(fields, limit);
	return Object.fromEntries(fields);
}
function foldSubtypes(fields, limit) {
	const subtypes = smallestFirst(fields, SUBTYPE_KEY).filter(([key, , , subtype]) => subtype !== "other" && isSubtypeKey(fields, key));
	const waiting = /* @__PURE__ */ new Map();
	for (const [, type = "", , subtype = ""] of subtypes) {
		if (fields.size <= limit) return;
		const first = waiting.get(type);
		if (first === void 0 && !fields.has(`${type}.calls.other`)) {
			waiting.set(type, subtype);
			continue;
		}
		for (const measure of ["calls", "duration"]) for (const name of [first, subtype]) if (name) move(fields, `${type}.${measure}.${name}`, `${type}.${measure}.${OTHER}`);
	}
}
function dropFromEnd(fields, limit, mayDrop) {
	for (const key of [...fields.keys()].reverse()) {
		if (fields.size <= limit) return;
		if (isEssential(key) || EXCEPTION_KEYS.includes(key) || key === "request.dropped_attributes" || !mayDrop(key)) continue;
		fields.delete(key);
		fields.set(DROPPED_ATTRIBUTES, numberAt(fields, DROPPED_ATTRIBUTES) + 1);
	}
}
function foldTypes(fields, limit) {
	for (const [, type = ""] of smallestFirst(fields, TOTAL_KEY)) {
		if (fields.size <= limit) return;
		const other = type.endsWith("_detailed") ? OTHER + DETAILED : OTHER;
		if (type === other) continue;
		for (const measure of [
			"calls",
			"duration",
			"errors"
		]) move(fields, `${type}.total.${measure}`, `${other}.total.${measure}`);
	}
}
function smallestFirst(fields, pattern) {
	return [...fields.keys()].map((key) => pattern.exec(key)).filter((match) => match?.[2] === "duration").sort(([a], [b]) => numberAt(fields, a) - numberAt(fields, b));
}
function isSubtypeKey(fields, key) {
	const [, type, , subtype] = SUBTYPE_KEY.exec(key) ?? [];
	return fields.has(`${type}.total.calls`) && fields.has(`${type}.calls.${subtype}`);
}
function move(fields, from, to) {
	if (!fields.has(from)) return;
	fields.set(to, Math.round((numberAt(fields, to) + numberAt(fields, from)) * 1e6) / 1e6);
	fields.delete(from);
}
function numberAt(fields, key) {
	return Number(fields.get(key)) || 0;
}
const REDACTED = "REDACTED";
function replaceFindings(text, findings) {
	if (findings.length === 0) return text;
	findings.sort((a, b) => a.start - b.start || b.end - a.end);
	let result = "";
	let copied = -1;
	for (const { start, end, replacement } of findings) {
		if (start > copied) result += text.slice(Math.max(copied, 0), start) + replacement;
		copied = Math.max(copied, end);
	}
	return result + text.slice(copied);
}
const USER = /^[^/?#\s:"[]*/;
const WEB_SCHEME = /(?:http|ws)s?$/i;
const PORT = /^:\d{1,5}(?:$|[\s"',;)>]|&[\w-]+=|(?:\/[^?@]*)?\?[\w-]+=)/;
const PORT_AND_PATH = /^:\d{1,5}\//;
const HARD_END = /[\r\n]|"(?:,\s?"|[}\]]+(?:$|[,\s]))/;
const CERTAIN_HOST = /@(?:localhost|\[[\da-f:]+\]|[\w-]+(?=:\d)|[\w.-]+\.(?:[a-z]{2,}|\d+))(?::\d+)?(?:$|[/?#,\s])/i;
const MAX_SPACED_LENGTH = 64;
function findCredentials(text) {
	const findings = [];
	for (let at = text.indexOf("://"); at >= 0;) {
		const start = at + 3;
		const isWeb = WEB_SCHEME.test(text.slice(Math.max(at - 5, 0), at));
		at = text.indexOf("://", start);
		const length = credentialsLength(text.slice(start, at < 0 ? void 0 : at), isWeb);
		if (length < 0) continue;
		findings.push({
			start,
			end: start + length,
			replacement: `${REDACTED}:${REDACTED}`
		});
	}
	return findings;
}
function credentialsLength(url, isWeb) {
	const user = USER.exec(url)?.[0] ?? "";
	if (user.includes("&") && user.includes("=")) return -1;
	const rest = url.slice(user.length).split(HARD_END, 1)[0] ?? "";
	if (!rest.startsWith(":")) return user.lastIndexOf("@");
	if (PORT.test(rest) || isWeb && PORT_AND_PATH.test(rest)) return user.lastIndexOf("@");
	const end = passwordEnd(rest);
	return end < 0 ? user.lastIndexOf("@") : user.length + end;
}
function passwordEnd(text) {
	const first = text.indexOf("@");
	const space = text.search(/\s/);
	if (first < 0) return space < 0 && /^:[^/]*…$/.test(text) ? text.length - 1 : -1;
	if (space >= 0 && first > space + MAX_SPACED_LENGTH) return -1;
	const word = text.slice(first).split(/\s/, 1)[0] ?? "";
	const certain = word.search(CERTAIN_HOST);
	return first + (certain < 0 ? word.lastIndexOf("@") : certain);
}
const KEY_KINDS = "access|account|api|app|auth|client|consumer|encryption|licen[cs]e|master|private|secret|session|signing|subscription";
const SECRET_ANYWHERE = /password|passwd|passphrase/;
const SECRET_ENDING = new RegExp(`(?:token|secret|authorization|cookie|credential|jwt|pwd|(?:${KEY_KINDS})\\.?key)(?:\\.?(?:n?eqi?|ne|equals|exact|is|not|n?in|i?like|i?contains|(?:starts|ends)with|regex|value|raw|\\d{1,9})){0,3}$`);
const SECRET_GROUP = /(?:^|\.)(?:secrets?|cookies?|credentials?|authorization)(?:\.|$)/;
const SECRET_PARAMETER = new RegExp(`(?:^|\\.)(?:key|code|sig|auth|pass|otp|hmac|codeverifier|confirmation|verification|activation|invitation)$|${[
	"signature",
	"assertion",
	"samlresponse",
	"accesskeyid",
	"token(?:hash|hint)",
	"sess(?:ion)?id",
	`(?:access|activation|auth|authorization|confirm|confirmation|device|invitation|invite|login|mfa|oauth|oob|otp|pass|recovery|reset|security|verification|verify)(?:code|key)`
].join("$|")}$`);
function secretNames(extra) {
	const added = extra.map((one) => typeof one === "string" ? `.${normalise(one)}.` : one);
	function isField(name) {
		const plain = normalise(name);
		if (SECRET_ANYWHERE.test(plain) || SECRET_ENDING.test(plain) || SECRET_GROUP.test(plain)) return true;
		return added.some((one) => typeof one === "string" ? `.${plain}.`.includes(one) : name.search(one) >= 0);
	}
	const isWholeName = (name) => isField(name) || SECRET_PARAMETER.test(normalise(name));
	function isParameter(encoded) {
		const name = decode(decode(encoded));
		return [...new Set(name.split(/[[\].]|__/)).add(name)].some(isWholeName);
	}
	return {
		isField: remember(isField),
		isParameter: remember(isParameter)
	};
}
function normalise(name) {
	return name.toLowerCase().replace(/\[\d{0,9}\]/g, "").replaceAll("[", ".").replace(/[^\p{L}\p{N}.]+/gu, "");
}
function decode(text) {
	return text.replace(/(?:%[\da-f]{2}){1,64}/gi, (escapes) => {
		try {
			return decodeURIComponent(escapes);
		} catch {
			return unescape(escapes);
		}
	});
}
const GAP = "[\\s+]{0,16}";
const QUOTE = `\\\\{0,7}["']`;
const OPERATORS = [
	":",
	"[!=~]?=|~",
	"\\|\\|\\$?\\w{1,12}\\|\\|",
	"[\\s+](?:eq|ne|in|like)[\\s+]",
	`,${GAP}"(?:[!=]?=|eq|in|like)",`,
	`,${GAP}(?:"op\\w{0,8}":${GAP}"[^"]{1,16}",${GAP})?"value":`
];
const JSON_PAIR = new RegExp(`["']([^"'\\\\\\s:,]{1,200})(${QUOTE})${GAP}(:)${GAP}`, "g");
const FILTER_PAIR = new RegExp(`(?<![\\w$%./-])([\\w$%.-]+)(${QUOTE})?${GAP}(${OPERATORS.join("|")})${GAP}`, "gi");
const OPENING_QUOTE = new RegExp(QUOTE, "y");
const BARE_VALUE = /[^,&#;)}\]\s]*/y;
const GIVES_NOTHING_AWAY = /^(?:true|false|null|)$/;
function findJsonPairs(text, names) {
	return findPairs(text, JSON_PAIR, names.isField);
}
function findFilterPairs(text, names) {
	return findPairs(text, FILTER_PAIR, (name, isBare) => isBare ? names.isField(name) : names.isParameter(name));
}
function findPairs(text, pair, isSecret) {
	const findings = [];
	pair.lastIndex = 0;
	for (let match = pair.exec(text); match; match = pair.exec(text)) {
		const [, name = "", nameQuote = "", operator] = match;
		const start = pair.lastIndex;
		const valueQuote = matchAt(OPENING_QUOTE, text, start);
		if (!isSecret(name, operator === ":" && !nameQuote && !valueQuote)) continue;
		const end = valueEnd(text, start);
		pair.lastIndex = end;
		if (GIVES_NOTHING_AWAY.test(text.slice(start, end))) continue;
		const quote = valueQuote || nameQuote;
		findings.push({
			start,
			end,
			replacement: quote + REDACTED + quote
		});
	}
	return findings;
}
function valueEnd(text, start) {
	if (!/^[\\"'{[(]/.test(text.charAt(start))) return start + matchAt(BARE_VALUE, text, start).length;
	let depth = 0;
	let at = start;
	do {
		const quote = matchAt(OPENING_QUOTE, text, at);
		if ("{[(".includes(text.charAt(at))) depth++;
		else if ("}])".includes(text.charAt(at))) depth--;
		at = quote ? stringEnd(text, at + quote.length, quote) : at + 1;
	} while (depth > 0 && at < text.length);
	return at;
}
function stringEnd(text, from, quote) {
	const mark = quote.slice(-1);
	let backslashes = 0;
	for (let at = from; at < text.length; at++) {
		if (text[at] === mark && backslashes % (2 * quote.length) === quote.length - 1) {
			if (quote !== "'" || text[at + 1] !== mark) return at + 1;
			at++;
		}
		backslashes = text[at] === "\\" ? backslashes + 1 : 0;
	}
	return text.length;
}
function matchAt(sticky, text, index) {
	sticky.lastIndex = index;
	return sticky.exec(text)?.[0] ?? "";
}
const PARAMETER = /(?:[:*]"?|[{[<$](?:\.\.\.)?)([\p{L}_][\p{L}\p{N}_-]*)/gu;
const NOT_LITERAL = /[:*{[<$(]/;
const VARIABLE_LENGTH = /[*?+]|\{\W|\.\.\./;
const EVERYDAY_NAME = /^(?:code|key)$/i;
const GRANTS_ACCESS = /activat|auth|confirm|download|invit|join|log-?in|magic|otp|password|recover|redeem|reset|share|sign-?in|unsubscribe|verif|webhook/i;
const MIN_VALUE_LENGTH = 6;
const MAX_VALUES = 8;
function pathSecretFinder(names) {
	const secretSegmentsOf = remember((route) => {
		const grantsAccess = GRANTS_ACCESS.test(route);
		const isSecret = (name = "") => EVERYDAY_NAME.test(name) && !grantsAccess ? names.isField(name) : names.isParameter(name);
		const segments = route.replaceAll("{/", "/{").split("/").map((text) => ({
			literal: NOT_LITERAL.test(text) ? void 0 : text.toLowerCase(),
			isSecret: [...text.matchAll(PARAMETER)].some(([, name]) => isSecret(name))
		}));
		return segments.some((segment) => segment.isSecret) ? segments : null;
	});
	return (route, path) => {
		const segments = secretSegmentsOf(route);
		if (!segments) return void 0;
		const parts = path.split("/");
		const lowerParts = parts.map((part) => part.toLowerCase());
		const isSecretAt = !VARIABLE_LENGTH.test(route) && linesUp(segments, lowerParts) ? segments.map((segment) => segment.isSecret) : possibleSecrets(segments, lowerParts);
		const values = parts.filter((part, i) => isSecretAt[i] && part.length >= MIN_VALUE_LENGTH).slice(0, MAX_VALUES).flatMap((part) => [
			part,
			decode(part),
			part.replaceAll("%", "%25")
		]).filter((value) => value.length >= MIN_VALUE_LENGTH);
		return {
			path,
			safePath: parts.map((part, i) => part && isSecretAt[i] ? REDACTED : part).join("/"),
			values: [...new Set(values)]
		};
	};
}
function withoutPathSecrets(text, { path, safePath, values }) {
	return values.reduce((safe, value) => safe.replaceAll(value, REDACTED), text.split(path).join(safePath));
}
function linesUp(segments, parts) {
	return parts.every((part, i) => {
		const segment = segments[i];
		return segment ? (segment.literal ?? part) === part : part === "";
	});
}
function possibleSecrets(segments, parts) {
	const literals = new Set(segments.map((segment) => segment.literal));
	const firstSecret = segments.findIndex((segment) => segment.isSecret);
	const word = segments.slice(0, firstSecret).findLast((segment) => segment.literal)?.literal;
	const wordAt = word ? parts.indexOf(word) : -1;
	return parts.map((part, i) => i > wordAt && !literals.has(part));
}
const MAX_ENCODINGS = 5;
const ASCII_ESCAPE = /%[0-7][\da-f]/gi;
const JSON_START = /^(?:\{|\[[[{])"/;
const MAY_HOLD_MORE = /[:"'|~]|%(?:2[23567]|3[abdf]|7[ce])|(?:[\s+]|%20)(?:eq|ne|in|like)[\s+%]/i;
function findInQuery(query, names, encodings = 0) {
	const findings = findParameters(query, /(?:^|(?<=[?&#;=]))([^?&#;=]*)=/g, /[&#]/g, names);
	if (!MAY_HOLD_MORE.test(query)) return findings;
	const more = [
		findings,
		findCredentials(query),
		findFilterPairs(query, names)
	];
	for (const { 0: parameter, index } of query.matchAll(/[^&#]+/g)) if (parameter.includes("%")) more.push(moved(findEncoded(parameter, names, encodings), index));
	return more.flat();
}
function findInUrls(text, names) {
	const findings = [findParameters(text, /[?&#;]([^?&#;=]*)=/g, /[&#\s]/g, names)];
	for (const { 0: query, index } of text.matchAll(/(?<=[?#])\S+/g)) if (query.includes("=")) findings.push(moved(findInQuery(query, names), index));
	return findings.flat();
}
function findParameters(text, parameter, valueEnd, names) {
	const findings = [];
	for (let match = parameter.exec(text); match; match = parameter.exec(text)) {
		const name = match[1] ?? "";
		if (!names.isParameter(name) || JSON_START.test(name)) continue;
		const start = parameter.lastIndex;
		valueEnd.lastIndex = start;
		const end = valueEnd.exec(text)?.index ?? text.length;
		findings.push({
			start,
			end,
			replacement: REDACTED
		});
		parameter.lastIndex = end;
	}
	return findings;
}
function findEncoded(text, names, encodings) {
	const decoded = text.replace(ASCII_ESCAPE, (code) => unescape(code));
	if (decoded.length === text.length) return [];
	if (encodings === MAX_ENCODINGS) return [{
		start: text.indexOf("=") + 1,
		end: text.length,
		replacement: REDACTED
	}];
	const findings = findInQuery(decoded, names, encodings + 1);
	if (findings.length === 0) return findings;
	const places = [];
	let at = 0;
	for (const { index } of text.matchAll(ASCII_ESCAPE)) {
		while (at <= index) places.push(at++);
		at = index + 3;
	}
	while (at < text.length) places.push(at++);
	return findings.map(({ start, end, replacement }) => ({
		start: places[start] ?? text.length,
		end: places[end] ?? text.length,
		replacement: encodeURIComponent(replacement)
	}));
}
function moved(findings, by) {
	return findings.map((one) => ({
		...one,
		start: one.start + by,
		end: one.end + by
	}));
}
const CONTENT = new RegExp(`^(?:${[
	"(?:http|rpc)\\.(?:request|response)\\.body(?!\\.size$)",
	"messaging\\.message\\.(?:body|payload)(?!\\.size$)",
	"db\\.(?:statement|query\\.text|query\\.parameter)",
	"graphql\\.(?:document|source|variables)",
	"gen_ai\\.(?:prompt|completion|system_instructions|(?:input|output)\\.messages)"
].join("|")})(?:\\.|$)`);
const SHAPE = /^request\.(?:repeated|slowest)\.statement$/;
const MAY_HOLD_SECRET = /[=@"'…]/;
const MAX_DEPTH$1 = 32;
function createRedactor(extra) {
	const names = secretNames(extra);
	const findPathSecrets = pathSecretFinder(names);
	const verdictOf = remember((key) => {
		if (CONTENT.test(key)) return "content";
		if (names.isField(key)) return isMeasurement(key) ? "secret unless a number" : "secret";
		if (SHAPE.test(key)) return "shape";
		return /(?:query|query_?string|search)$/i.test(key) ? "query" : "plain";
	});
	function redactText(text, isQuery) {
		if (isQuery) return replaceFindings(text, findInQuery(text, names));
		if (!MAY_HOLD_SECRET.test(text)) return text;
		return replaceFindings(text, [
			findCredentials(text),
			findInUrls(text, names),
			findJsonPairs(text, names)
		].flat());
	}
	function redactValue(value, verdict, place) {
		if (typeof value === "boolean" || value === null || value === void 0) return value;
		if (verdict === "secret") return REDACTED;
		if (typeof value === "number") return value;
		if (verdict === "secret unless a number") return REDACTED;
		if (typeof value === "string") {
			const text = place.inPath ? withoutPathSecrets(value, place.inPath) : value;
			return verdict === "shape" ? text : redactText(text, verdict === "query");
		}
		if (typeof value !== "object" || ArrayBuffer.isView(value)) return value;
		if (place.parents.includes(value)) return "[Circular]";
		if (place.parents.length >= MAX_DEPTH$1) return "[Too deep]";
		const inside = {
			...place,
			parents: [...place.parents, value]
		};
		if (!Array.isArray(value)) return redactObject(value, inside);
		const items = value.map((item) => redactValue(item, verdict, inside));
		return place.parents.length === 0 ? items.map(objectAsJson) : items;
	}
	function redactObject(object, place) {
		const entries = Object.entries(object).flatMap(([name, value]) => {
			const key = `${place.key}.${name}`;
			const byName = verdictOf(name);
			const verdict = byName === "plain" ? verdictOf(key) : byName;
			return verdict === "content" ? [] : [[name, redactValue(value, verdict, {
				...place,
				key
			})]];
		});
		return Object.fromEntries(entries);
	}
	return (record, { route, http: { path } }) => {
		const inPath = route && path ? findPathSecrets(route, path) : void 0;
		const attributes = record.attributes;
		const values = Object.values(attributes);
		Object.keys(attributes).forEach((key, index) => {
			const verdict = verdictOf(key);
			const value = values[index];
			if (verdict === "plain" && !inPath && isHarmless(value)) return;
			if (verdict === "content") {
				delete attributes[key];
				return;
			}
			const safe = redactValue(value, verdict, {
				key,
				parents: NO_PARENTS,
				inPath: key === "http.route" || key === "request.outcome" ? void 0 : inPath
			});
			if (safe !== value) attributes[key] = safe;
		});
		if (inPath) record.body = withoutPathSecrets(record.body, {
			...inPath,
			values: []
		});
		record.body = redactText(record.body, false);
	};
}
const NO_PARENTS = [];
function isHarmless(value) {
	return typeof value === "number" || typeof value === "string" && !MAY_HOLD_SECRET.test(value);
}
function objectAsJson(item) {
	return typeof item === "object" && item !== null ? JSON.stringify(item) : item;
}
function isMeasurement(key) {
	return key === "http.server.request.duration" || key === "request.duration" || key === "code.duration" || TOTAL_KEY.test(key) || SUBTYPE_KEY.test(key);
}
const MARK = "…";
const MARK_BYTES = 3;
const QUOTES = 2;
const MIN_ITEM_BYTES = 48;
function sizeOf(value) {
	if (typeof value === "string") {
		let bytes = QUOTES;
		for (let i = 0; i < value.length; i++) bytes += bytesOf(value.charCodeAt(i));
		return bytes;
	}
	if (ArrayBuffer.isView(value)) return 2 * value.byteLength + 2 * QUOTES;
	if (typeof value !== "object" || value === null) return String(value).length + QUOTES;
	return (Array.isArray(value) ? value : Object.entries(value).flat()).reduce((sum, part) => sum + sizeOf(part) + 1, 2);
}
function cutValue(value, bytes) {
	if (sizeOf(value) <= bytes) return value;
	if (typeof value === "string") return cutMiddle(value, bytes);
	if (Array.isArray(value)) return cutList(value, bytes);
	const copy = toItem(value);
	return cutValue(typeof copy === "string" ? copy : JSON.stringify(copy), bytes);
}
function cutEnd(text, bytes) {
	return sizeOf(text) <= bytes ? text : head(text, bytes - QUOTES - MARK_BYTES) + MARK;
}
function cutMiddle(text, bytes) {
	const room = bytes - QUOTES - MARK_BYTES;
	return head(text, room * .75) + MARK + tail(text, room * .25);
}
function cutList(items, bytes) {
	let room = bytes - sizeOf([MARK]);
	const share = Math.max(room / items.length - 1, MIN_ITEM_BYTES);
	const kept = [];
	for (const item of items) {
		const short = cutValue(item, share);
		room -= sizeOf(short) + 1;
		if (room < 0) return typeof item === "string" ? [...kept, MARK] : kept;
		kept.push(short);
	}
	return kept;
}
function head(text, bytes) {
	let end = 0;
	for (let room = bytes; end < text.length; end++) {
		room -= bytesOf(text.charCodeAt(end));
		if (room < 0) break;
	}
	return text.slice(0, isSecondOfPair(text, end) ? end - 1 : end);
}
function tail(text, bytes) {
	let start = text.length;
	for (let room = bytes; start > 0; start--) {
		room -= bytesOf(text.charCodeAt(start - 1));
		if (room < 0) break;
	}
	return text.slice(isSecondOfPair(text, start) ? start + 1 : start);
}
function isSecondOfPair(text, index) {
	return (text.codePointAt(index - 1) ?? 0) > 65535;
}
function bytesOf(code) {
	if (code === 34 || code === 92 || code === 10) return 2;
	if (code >= 32 && code < 127) return 1;
	const char = String.fromCharCode(code);
	if (printable(char) !== char) return 6;
	return code < 2048 ? 2 : 3;
}
const MAX_BYTES = 12 * 1024;
const MAX_BODY_BYTES = 1024;
const MAX_KEY_BYTES = 1024;
const MIN_SHARE = 64;
const MAIN_WEIGHT = 8;
const MAIN_TEXT = /^(?:exception|url|request)\./;
const MAX_NUMBER_BYTES = 26;
function shrink(record, isAppField) {
	if (record.body.length * 6 > MAX_BODY_BYTES) record.body = cutEnd(record.body, MAX_BODY_BYTES);
	if (isSurelySmall(record.attributes)) return;
	const all = Object.entries(record.attributes);
	let entries = measure(all.filter(([key]) => !isAppField(key)));
	if (totalAt(entries, Number.POSITIVE_INFINITY) <= MAX_BYTES) return;
	entries = withoutLongKeys(entries);
	for (let limit = entries.length; limit > 1 && totalAt(entries, MIN_SHARE) > MAX_BYTES;) {
		limit = Math.floor(limit * .9);
		const attributes = Object.fromEntries(entries.map(({ key, value }) => [key, value]));
		entries = measure(Object.entries(fit(attributes, limit)));
	}
	const share = largestShare(entries);
	record.attributes = Object.fromEntries([...entries.map((entry) => [entry.key, cutEntry(entry, share * entry.weight)]), ...all.filter(([key]) => isAppField(key))]);
}
function isSurelySmall(attributes) {
	let bytes = 0;
	for (const key of Object.keys(attributes)) bytes += (key.length + 1) * 6;
	for (const value of Object.values(attributes)) if (typeof value === "string") bytes += value.length * 6;
	else bytes += typeof value === "number" ? MAX_NUMBER_BYTES : sizeOf(value);
	return bytes <= MAX_BYTES;
}
function measure(pairs) {
	return pairs.map(([key, value]) => ({
		key,
		value,
		keyBytes: sizeOf(key) + 2,
		valueBytes: sizeOf(value),
		weight: isEssential(key) || MAIN_TEXT.test(key) ? MAIN_WEIGHT : 1
	}));
}
function withoutLongKeys(entries) {
	const kept = entries.filter(({ keyBytes }) => keyBytes <= MAX_KEY_BYTES);
	if (kept.length === entries.length) return entries;
	const before = kept.find(({ key }) => key === DROPPED_ATTRIBUTES);
	const dropped = Number(before?.value ?? 0) + entries.length - kept.length;
	return [...kept.filter((entry) => entry !== before), ...measure([[DROPPED_ATTRIBUTES, dropped]])];
}
function totalAt(entries, share) {
	return entries.reduce((sum, { keyBytes, valueBytes, weight }) => sum + keyBytes + Math.min(valueBytes, share * weight), 0);
}
function largestShare(entries) {
	let share = MIN_SHARE;
	for (let step = 8192; step >= 1; step /= 2) if (totalAt(entries, share + step) <= MAX_BYTES) share += step;
	return share;
}
function cutEntry({ key, value, valueBytes }, bytes) {
	if (valueBytes <= bytes) return value;
	if (key !== "exception.stacktrace" || typeof value !== "string") return cutValue(value, bytes);
	const [message, frames] = splitStack(value);
	const topFrames = cutEnd(frames, bytes - Math.min(sizeOf(message), bytes / 4));
	return `${cutValue(message, bytes - sizeOf(topFrames))}${topFrames}`;
}
function transformRecord(record, transform, faults) {
	try {
		const draft = {
			...record,
			attributes: structuredClone(record.attributes)
		};
		const answer = transform(draft);
		if (answer === null) return null;
		if (answer instanceof Promise) answer.catch(() => {});
		const { attributes, body = record.body, ...severity } = answer ?? draft;
		if (typeof attributes !== "object" || typeof body !== "string") throw new TypeError("transform must return the record, or null, and cannot be async");
		return {
			...record,
			...severity,
			body,
			attributes: flattened(attributes)
		};
	} catch (error) {
		faults.report("transform", "transform failed; such records keep only their core fields.", error);
		const essentials = Object.entries(record.attributes).filter(([key]) => isEssential(key));
		return {
			...record,
			attributes: Object.fromEntries(essentials)
		};
	}
}
function flattened(attributes) {
	const flat = {};
	for (const [key, value] of Object.entries(attributes)) if (typeof value === "string") flat[key] = value;
	else for (const [name, leaf] of flatten(key, value)) flat[name] = leaf;
	return flat;
}
function createPipeline(options, faults) {
	const { transform } = options;
	const constants = new Map(flatten("", options.attributes));
	const sample = options.sampling && createSampler(options.sampling, faults);
	const redact = createRedactor(options.redact ?? []);
	const warnOfClashes = createClashWarner(faults);
	const limit = options.limits?.attributes ?? 128;
	function sampled(summary) {
		if (!sample) return buildRecord(summary, constants);
		let record;
		const kept = sample(summary, () => {
			record = buildRecord(summary, constants);
			return { ...record.attributes };
		});
		if (!kept) return null;
		record ??= buildRecord(summary, constants);
		record.attributes[SAMPLE_REASON] = kept.reason;
		if (kept.weight) record.attributes[SAMPLE_WEIGHT] = kept.weight;
		return record;
	}
	return (summary) => {
		const built = sampled(summary);
		const record = built && transform ? transformRecord(built, transform, faults) : built;
		if (!built || !record) return null;
		const { fields } = summary.request.notes;
		const isAppField = (key) => !isOwn(key) && (fields?.has(key) || constants.has(key) || !Object.hasOwn(built.attributes, key));
		redact(record, summary);
		record.attributes = fit(record.attributes, limit);
		shrink(record, isAppField);
		if (fields || transform || constants.size > 0) warnOfClashes(record.attributes, isAppField);
		return record;
	};
}
function summarise(request, { time, causes }) {
	const http = httpFactsOf(request.root);
	const { cutShort } = request.notes;
	const status = cutShort && !cutShort.statusSent ? void 0 : http.status;
	const failed = cutShort || request.hints.crash || (status ?? 0) >= 500 || request.root.status.code === require_report.SpanStatusCode.ERROR;
	const outcome = cutShort?.byClient ? "aborted" : failed ? "error" : "success";
	return {
		request,
		time,
		causes,
		http,
		route: request.route,
		status,
		outcome
	};
}
function isIncoming(span) {
	return span.kind === require_report.SpanKind.SERVER || span.kind === require_report.SpanKind.CONSUMER || isKafkaBatch(span);
}
function isKafkaBatch({ instrumentationScope, attributes }) {
	return instrumentationScope.name === "@opentelemetry/instrumentation-kafkajs" && attributes["messaging.operation.type"] === "receive";
}
function findParent(span, owner) {
	const parent = members.of(span.parentSpanContext, owner) ?? activeInTrace(span, owner);
	if (!parent || parent.request.ended) return void 0;
	return parent.outgoing && isIncoming(span) ? void 0 : parent;
}
function activeInTrace(span, owner) {
	const active = members.active(owner);
	if (active?.request.root.spanContext().traceId !== span.spanContext().traceId) return void 0;
	const parentId = span.parentSpanContext?.spanId;
	return isIncoming(span) && active.request.findOpen(parentId) || active;
}
const PART = /[^/:|,;={}]+/g;
const ID = /[\d@%]|^[a-f-]{16,}$|[a-z]{24}|^(?=.{16})(?:[^A-Z]*[A-Z]){5}/;
const VERSION = /^v\d{1,2}$/;
const NAMED_ID = /^(?![a-f]{8}-)((?:[a-z]{1,20}[-_.]){1,4}?)(?:\d+|[\da-f]{8}[\da-f-]*)$/;
function withoutIds(text) {
	return text.replace(PART, (part) => {
		if (!ID.test(part) || VERSION.test(part)) return part;
		return `${NAMED_ID.exec(part)?.[1] ?? ""}?`;
	});
}
const ROUTINE = new Set([
	"multi",
	"exec",
	"discard",
	"watch",
	"unwatch"
]);
const KEYLESS = new Set("auth hello acl config client migrate echo ping eval eval_ro script function".split(" "));
const SCRIPTED = new Set([
	"evalsha",
	"evalsha_ro",
	"fcall",
	"fcall_ro"
]);
const MAX_READ_LENGTH = 500;
function cacheOutline(command, statement) {
	const summary = command.toUpperCase();
	if (ROUTINE.has(command)) return {
		summary,
		isRoutine: true
	};
	const words = statement.slice(0, MAX_READ_LENGTH).split(" ", 4);
	const key = KEYLESS.has(command) ? void 0 : words[SCRIPTED.has(command) ? 3 : 1];
	if (!key || key.startsWith("[")) return { summary };
	return {
		summary,
		statement: [summary, withoutIds(key)].join(" ")
	};
}
const MAX_DEPTH = 6;
const LOGICAL = new Set([
	"$and",
	"$or",
	"$nor"
]);
function mongodbOutline(operation, collection, statement) {
	const command = parse$1(statement);
	const summary = [operation, collection].filter(Boolean).join(" ");
	if (/^(?:commit|abort)Transaction$/i.test(operation)) return {
		summary,
		isRoutine: true
	};
	const keys = /* @__PURE__ */ new Set();
	if (command && !/^(?:insert|save|create)/i.test(operation)) addKeys(filterOf(command, operation), keys, 0);
	if (keys.size === 0) return { summary };
	return {
		summary,
		statement: [
			summary,
			" {",
			[...keys].sort().join(", "),
			"}"
		].join("")
	};
}
function parse$1(statement) {
	try {
		const value = JSON.parse(statement);
		return isDocument(value) ? value : void 0;
	} catch {
		return;
	}
}
function filterOf(command, operation) {
	const { filter, query, condition, updates, deletes, pipeline } = command;
	const writes = updates ?? deletes;
	if (Array.isArray(writes)) return writes[0]?.q;
	if (Array.isArray(pipeline)) return pipeline.map((stage) => stage?.$match);
	return filter ?? query ?? condition ?? (operation in command ? void 0 : command);
}
function addKeys(filter, keys, depth) {
	if (depth > MAX_DEPTH) return;
	if (Array.isArray(filter)) for (const one of filter) addKeys(one, keys, depth + 1);
	else if (isDocument(filter)) for (const [key, value] of Object.entries(filter)) if (LOGICAL.has(key)) addKeys(value, keys, depth + 1);
	else keys.add(key.split(".").map(withoutIds).join("."));
}
function isDocument(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
const MAX_ENTRIES = 1e3;
const MAX_CHARACTERS = 5e5;
const MAX_TEXT_LENGTH = 2e4;
var Recent = class {
	#values = /* @__PURE__ */ new Map();
	#characters = 0;
	get(text) {
		return text.length > MAX_TEXT_LENGTH ? void 0 : this.#values.get(text);
	}
	keep(text, value) {
		if (text.length > MAX_TEXT_LENGTH) return value;
		this.#characters += text.length;
		if (this.#values.size >= MAX_ENTRIES || this.#characters > MAX_CHARACTERS) {
			this.#values.clear();
			this.#characters = text.length;
		}
		this.#values.set(text, value);
		return value;
	}
};
const POSTGRESQL = {
	backslash: "plain",
	doubleQuoted: "name",
	hash: "operator",
	bracketNames: false,
	dollarStrings: true,
	nestedComments: true,
	spacedDashes: false
};
const MYSQL = {
	backslash: "escapes",
	doubleQuoted: "string",
	hash: "comment",
	bracketNames: false,
	dollarStrings: false,
	nestedComments: false,
	spacedDashes: true
};
const SQLITE = {
	...POSTGRESQL,
	doubleQuoted: "name or string",
	bracketNames: true,
	dollarStrings: false,
	nestedComments: false
};
const SQL_SERVER = {
	...SQLITE,
	hash: "name",
	nestedComments: true
};
const UNKNOWN = {
	...POSTGRESQL,
	backslash: "unknown",
	doubleQuoted: "unknown",
	hash: "comment"
};
const DIALECTS = [
	[/postgres|^pg|cockroach/i, POSTGRESQL],
	[/mysql|mariadb|tidb/i, MYSQL],
	[/sqlite|libsql/i, SQLITE],
	[/mssql|sql_?server/i, SQL_SERVER]
];
function dialectOf(system) {
	return DIALECTS.find(([pattern]) => pattern.test(system))?.[1] ?? UNKNOWN;
}
function afterQuoted(sql, from, closer, backslash) {
	for (let at = sql.indexOf(closer, from + 1); at >= 0; at = sql.indexOf(closer, at + 1)) if (backslash !== "plain" && isEscaped(sql, at)) {
		if (backslash === "unknown") return -1;
	} else if (sql[at + 1] === closer) at++;
	else return at + 1;
	return -1;
}
function isEscaped(sql, at) {
	let first = at;
	while (sql[first - 1] === "\\") first--;
	return (at - first) % 2 === 1;
}
function afterTagged(sql, from, tag) {
	const at = sql.indexOf(tag, from + tag.length);
	return at < 0 ? -1 : at + tag.length;
}
function afterLine(sql, from) {
	const at = sql.indexOf("\n", from);
	return at < 0 ? sql.length : at + 1;
}
function afterBlockComment(sql, from, nests) {
	let depth = 1;
	for (let at = from + 2; at < sql.length; at++) if (sql[at] === "*" && sql[at + 1] === "/") {
		if (--depth === 0) return at + 2;
		at++;
	} else if (nests && sql[at] === "/" && sql[at + 1] === "*") {
		depth++;
		at++;
	}
	return sql.length;
}
const WORD = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y;
const NUMBER = /0x\w*|\.?\d(?:e[+-]\d|[\w.])*/iy;
const PLACEHOLDER = /\?\d*|[$:@][\w\u0080-\uffff]+(?:\.\d+)?|\$-?\.?\d[\d.]*/y;
const DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y;
const OPERATOR = /::|<=>|[<>!:]=|<>|->>?|#>>?|@>|<@(?!\w)|\|\||&&|=>|@@\w*/y;
const STRING_PREFIX = /(?:[benx]|u&|_[a-z\d]+)(?=')|_[a-z\d]+(?=")/iy;
const CONSTANT = /^(?:true|false|null)$/i;
const BEFORE_OPERAND = /^(?:[^\w?)\]"`\u0080-\uffff]+|select|where|having|on|and|or|not|between|case|when|then|else|like|limit|offset|by|top|default|return|returning|interval|distinct|div|mod|is|from|for)$/i;
const BEFORE_TABLE = /^(?:from|join|into|update|table)$/i;
const BEFORE_VALUE = /^(?:[=<>!]+|\|\||like|glob|match|regexp|between|when|then|else|is)$/i;
const BEFORE_LIST = /^(?:in|values)$/i;
function scan(sql, dialect) {
	return new Scanner(sql, dialect).scan();
}
var Scanner = class {
	#tokens = [];
	#at = 0;
	#certain;
	#lists = [];
	#closedList = false;
	constructor(sql, dialect) {
		this.sql = sql;
		this.dialect = dialect;
	}
	scan() {
		while (this.#at < this.sql.length) {
			this.#at = this.#next(this.#at);
			if (this.#at === -1) return [...this.#tokens.slice(0, this.#certain), "…"];
		}
		return this.#tokens;
	}
	#next(at) {
		const { sql, dialect } = this;
		const char = sql.charAt(at);
		if (char <= " " || char === "﻿") return at + 1;
		switch (char) {
			case "'": return this.#string(at, dialect.backslash);
			case "\"": return this.#isName(at) ? this.#name(at, "\"") : this.#string(at, dialect.backslash);
			case "`": return this.#name(at, "`");
			case "[": return dialect.bracketNames ? this.#name(at, "]") : this.#add(at, char);
			case "(":
			case ")": return this.#parenthesis(at, char);
			case ",": return this.#add(at, char);
			case "\\": return -1;
			default: return this.#comment(at, char) ?? this.#word(at) ?? this.#value(at) ?? this.#symbol(at);
		}
	}
	#comment(at, char) {
		const { sql, dialect } = this;
		if (char === "#") return dialect.hash === "comment" ? afterLine(sql, at) : void 0;
		if (char === "/" && sql[at + 1] === "*") return afterBlockComment(sql, at, dialect.nestedComments);
		if (char !== "-" || sql[at + 1] !== "-") return void 0;
		return dialect.spacedDashes && this.#tokens.length > 0 && sql.charAt(at + 2) > " " ? void 0 : afterLine(sql, at);
	}
	#word(at) {
		const word = this.#match(WORD, at);
		if (!word) return void 0;
		const after = this.sql[at + word.length];
		if (after === "'" || after === "\"" || after === "&") {
			if (after === "'" && /^n?q$/i.test(word)) return -1;
			const prefix = this.#match(STRING_PREFIX, at);
			const backslash = /^e$/i.test(word) ? "escapes" : this.dialect.backslash;
			if (prefix) return this.#string(at + prefix.length, backslash);
		}
		if (!CONSTANT.test(word) || this.#isTest()) return this.#add(at, word);
		this.#tokens.push("?");
		return at + word.length;
	}
	#value(at) {
		const tag = this.dialect.dollarStrings && this.#match(DOLLAR_TAG, at);
		if (tag) return this.#literal(afterTagged(this.sql, at, tag));
		const text = this.#match(NUMBER, at) ?? this.#match(PLACEHOLDER, at);
		if (!text) return void 0;
		while (this.#endsInSign()) this.#tokens.pop();
		this.#tokens.push("?");
		return at + text.length;
	}
	#symbol(at) {
		const char = this.sql.charAt(at);
		const name = char === "#" && this.dialect.hash === "name" && this.#match(WORD, at + 1);
		return this.#add(at, name ? char + name : this.#match(OPERATOR, at) ?? char);
	}
	#string(at, backslash) {
		const end = afterQuoted(this.sql, at, this.sql.charAt(at), backslash);
		const isMisread = end !== -1 && /[\w\u0080-\uffff]/.test(this.sql.charAt(end));
		return this.#literal(isMisread ? -1 : end);
	}
	#literal(end) {
		this.#certain ??= this.#tokens.length;
		this.#tokens.push("?");
		return end;
	}
	#name(at, closer) {
		const end = afterQuoted(this.sql, at, closer, "plain");
		return end === -1 ? -1 : this.#add(at, this.sql.slice(at, end));
	}
	#parenthesis(at, char) {
		if (char === ")") this.#closedList = this.#lists.pop() ?? false;
		else {
			const isNextRow = this.#closedList && this.#last(1) === "," && this.#last(2) === ")";
			this.#lists.push(isNextRow || this.#inList() || BEFORE_LIST.test(this.#last(1)));
		}
		return this.#add(at, char);
	}
	#isName(at) {
		const { doubleQuoted } = this.dialect;
		if (doubleQuoted === "name" || doubleQuoted === "string") return doubleQuoted === "name";
		const before = this.#last(1);
		if (before === "." || this.sql[afterQuoted(this.sql, at, "\"", "plain")] === ".") return true;
		if (doubleQuoted === "unknown") return this.#lists.length === 0 && BEFORE_TABLE.test(before);
		const isItem = this.#inList() && (before === "(" || before === ",");
		const isUpperBound = /^and$/i.test(before) && /^between$/i.test(this.#last(3));
		return !isItem && !isUpperBound && !BEFORE_VALUE.test(before);
	}
	#isTest() {
		return /^is$/i.test(this.#last(/^not$/i.test(this.#last(1)) ? 2 : 1));
	}
	#endsInSign() {
		const last = this.#last(1);
		return (last === "-" || last === "+") && BEFORE_OPERAND.test(this.#last(2));
	}
	#inList() {
		return this.#lists.at(-1) ?? false;
	}
	#last(place) {
		return this.#tokens.at(-place) ?? "";
	}
	#match(pattern, at) {
		pattern.lastIndex = at;
		return pattern.test(this.sql) ? this.sql.slice(at, pattern.lastIndex) : void 0;
	}
	#add(at, token) {
		this.#tokens.push(token);
		return at + token.length;
	}
};
function collapse(tokens) {
	const out = [];
	const lists = [];
	for (let at = 0; at < tokens.length; at++) {
		const token = tokens[at] ?? "";
		const list = lists.at(-1);
		if (token === "(" || token === "[") {
			const isRow = /^values?$/i.test(out.at(-1) ?? "");
			lists.push({
				previousItem: void 0,
				item: out.push(token),
				itemHasValue: false,
				isRow
			});
		} else if (list && token === ",") {
			endItem(list, out);
			list.item = out.push(token);
			list.itemHasValue = false;
		} else if (list && (token === ")" || token === "]")) {
			endItem(list, out);
			out.push(token);
			lists.pop();
			const outer = lists.at(-1);
			if (outer && list.itemHasValue) outer.itemHasValue = true;
			if (list.isRow) at = endOfRows(tokens, at);
		} else {
			const isValue = token === "?" || list?.isRow && /^default$/i.test(token);
			if (list && isValue) list.itemHasValue = true;
			out.push(isValue ? "?" : token);
		}
	}
	return out;
}
function endItem(list, out) {
	const { previousItem, item } = list;
	const length = out.length - item;
	let repeats = list.itemHasValue && previousItem === item - 1 - length;
	for (let i = item; repeats && i < out.length; i++) repeats = out[i] === out[i - 1 - length];
	if (repeats) out.length = item - 1;
	else list.previousItem = item;
}
function endOfRows(tokens, firstEnd) {
	let at = firstEnd;
	while (tokens[at + 1] === "," && tokens[at + 2] === "(") {
		at += 2;
		for (let depth = 1; depth > 0 && at < tokens.length - 1;) {
			const token = tokens[++at];
			if (token === "(") depth++;
			else if (token === ")") depth--;
		}
	}
	return at;
}
const MAX_TABLES = 5;
const MAIN_VERBS = new Set([
	"select",
	"insert",
	"update",
	"delete",
	"merge"
]);
const MODIFIERS = new Set("only lateral if not exists table or ignore replace rollback abort fail low_priority".split(" "));
const NOT_TABLES = new Set([
	"select",
	"values",
	"set",
	"outfile",
	"dumpfile"
]);
const NAME = /^(?:[A-Za-z_#\u0080-\u2025\u2027-\uffff]|["`[].)/s;
function subjectOf(tokens, firstVerb) {
	const words = tokens.map((token) => token.toLowerCase());
	const tables = /* @__PURE__ */ new Set();
	const subqueries = /* @__PURE__ */ new Set();
	const isStatement = [true];
	let verb = firstVerb;
	words.forEach((word, at) => {
		if (word === "(") isStatement.push(false);
		else if (word === ")" && isStatement.length > 1) isStatement.pop();
		else if (MAIN_VERBS.has(word)) {
			isStatement[isStatement.length - 1] = true;
			if (verb === "with" && isStatement.length === 1) verb = word;
		} else if (word === "as" && (words[at + 1] === "(" || words[at + 1] === "materialized")) subqueries.add(unquoted(tokens[at - 1] ?? ""));
		if (tables.size < MAX_TABLES && isStatement.at(-1) && comesBeforeTable(words, at)) {
			const table = tableAt(tokens, words, at + 1);
			if (table && !subqueries.has(table)) tables.add(table);
		}
	});
	return {
		verb,
		tables: [...tables]
	};
}
function comesBeforeTable(words, at) {
	const before = words[at - 1];
	switch (words[at]) {
		case "from": return before !== "distinct";
		case "join":
		case "into":
		case "table": return before !== ".";
		case "update": return before === void 0 || before === "(" || before === ")" || before === ";";
		case "truncate":
		case "call":
		case "exec":
		case "execute": return before === void 0;
		default: return false;
	}
}
function tableAt(tokens, words, from) {
	let at = from;
	while (at < from + 4 && MODIFIERS.has(words[at] ?? "")) at++;
	if (NOT_TABLES.has(words[at] ?? "")) return "";
	const parts = [];
	for (; parts.length < 4 && NAME.test(tokens[at] ?? ""); at += 2) {
		parts.push(unquoted(tokens[at] ?? ""));
		if (tokens[at + 1] !== ".") break;
	}
	return parts.join(".");
}
function unquoted(name) {
	return /^["`[]/.test(name) ? name.slice(1, -1) : name;
}
const TRANSACTION_CONTROL$1 = /^(?:begin|start transaction|commit|end|rollback|abort|savepoint|save|release|xa|set (?:session |local |characteristics as )*(?:transaction|autocommit))\b[^(]*$/i;
const QUOTED = /^["`[]/;
function sqlOutline(sql, dialect, otherwise) {
	const tokens = collapse(scan(sql, dialect));
	while (tokens.at(-1) === ";") tokens.pop();
	const identity = tokens.map((token) => QUOTED.test(token) ? token : token.toLowerCase()).join(" ");
	const firstVerb = sqlVerb(tokens.find((token) => token !== "(" && token !== ";") ?? "");
	if (!firstVerb) return {
		summary: otherwise,
		identity,
		isRoutine: TRANSACTION_CONTROL$1.test(identity)
	};
	const { verb, tables } = subjectOf(tokens, firstVerb);
	return {
		summary: [verb.toUpperCase(), ...tables].join(" "),
		statement: written(tokens),
		identity,
		isRoutine: tables.length === 0 && TRANSACTION_CONTROL$1.test(identity)
	};
}
const NO_SPACE_AFTER = new Set([
	"",
	"(",
	"[",
	".",
	"::"
]);
const NO_SPACE_BEFORE = new Set([
	")",
	"[",
	"]",
	".",
	"::",
	",",
	";"
]);
function written(tokens) {
	return tokens.map((token, at) => NO_SPACE_AFTER.has(tokens[at - 1] ?? "") || NO_SPACE_BEFORE.has(token) ? token : ` ${token}`).join("");
}
const NOT_BY_URL = new Set([
	"gen_ai",
	"messaging",
	"rpc"
]);
const TRANSACTION_CONTROL = /^(?:begin|start|commit|rollback|savepoint|release)$/;
const MAX_PATH_LENGTH = 500;
var Shaper = class {
	#bySql = new Recent();
	#byStatement = new Recent();
	constructor(keepsStatements) {
		this.keepsStatements = keepsStatements;
	}
	shapeOf(span, kind) {
		const { attributes } = span;
		if (kind.type === "connect") return this.#shape({
			summary: nameOf(kind),
			isRoutine: true
		});
		const system = textOf$1(attributes["db.system.name"] ?? attributes["db.system"]) ?? "";
		const text = textOf$1(attributes["db.query.text"] ?? attributes["db.statement"]) ?? "";
		if (system.startsWith("mongo")) return this.#shape(mongodb(attributes, kind, text));
		const usual = kind.named ? database(span) : kind;
		if (usual?.type === "cache") return this.#shape(cacheOutline(usual.subtype, text));
		if (text) return this.#sql(text, system, kind);
		const isRoutine = usual?.type === "db" && TRANSACTION_CONTROL.test(usual.subtype);
		return this.#shape(http(attributes, kind) ?? {
			summary: nameOf(kind),
			isRoutine
		});
	}
	#sql(text, system, kind) {
		const known = this.#bySql.get(text);
		if (known?.system === system) return known.shape;
		const outline = sqlOutline(text, dialectOf(system), nameOf(kind));
		return this.#bySql.keep(text, {
			system,
			shape: toShape(outline, this.keepsStatements)
		}).shape;
	}
	#shape(outline) {
		const text = outline.identity ?? outline.statement ?? outline.summary;
		return this.#byStatement.get(text) ?? this.#byStatement.keep(text, toShape(outline, this.keepsStatements));
	}
};
function nameOf({ type, subtype }) {
	return `${type} ${subtype}`;
}
function mongodb(attributes, kind, text) {
	const operation = attributes["db.operation.name"] ?? attributes["db.operation"];
	const collection = attributes["db.collection.name"] ?? attributes["db.mongodb.collection"];
	return mongodbOutline(textOf$1(operation) ?? kind.subtype, textOf$1(collection) ?? "", text);
}
function http(attributes, kind) {
	const method = textOf$1(attributes["http.request.method"] ?? attributes["http.method"]);
	if (!method || NOT_BY_URL.has(kind.type) || attributes["rpc.method"]) return void 0;
	const host = hostOf(attributes) ?? "";
	const template = textOf$1(attributes[URL_TEMPLATE]);
	const url = attributes["url.full"] ?? attributes["http.url"] ?? attributes["url.path"] ?? attributes["http.target"];
	const path = template ?? withoutIds(splitUrl(textOf$1(url) ?? "").path?.slice(0, MAX_PATH_LENGTH) ?? "");
	return {
		summary: `${method} ${template ?? host}`,
		statement: [
			method,
			" ",
			host,
			path
		].join("")
	};
}
const KEYS_A_SUBTYPE = 4;
const KEYS_A_TYPE = 6 + KEYS_A_SUBTYPE;
const TOKEN_KEYS = 2;
const RESERVED_SUBTYPES = 8;
var KeyRegistry = class {
	#types = /* @__PURE__ */ new Map();
	#otherType = typeKeys(OTHER);
	#maxSubtypes;
	#reservedSubtypes;
	#keysLeft;
	constructor(limits) {
		for (const name of BUILT_IN_TYPES) this.#types.set(name, typeKeys(name));
		this.#types.set(OTHER, this.#otherType);
		const free = limits.keys - 1 - TOKEN_KEYS - this.#types.size * KEYS_A_TYPE;
		const oneEach = BUILT_IN_TYPES.length * KEYS_A_SUBTYPE;
		this.#maxSubtypes = limits.subtypes - 1;
		this.#reservedSubtypes = Math.min(RESERVED_SUBTYPES, Math.floor(free / 2 / oneEach));
		this.#keysLeft = free - this.#reservedSubtypes * oneEach;
	}
	type(name) {
		const known = this.#types.get(name);
		if (known) return known;
		if (!this.#take(KEYS_A_TYPE)) return this.#otherType;
		const keys = typeKeys(name);
		this.#types.set(name, keys);
		return keys;
	}
	subtype(type, name) {
		const known = type.subtypes.get(name);
		if (known) return known;
		const count = type.subtypes.size;
		if (name === "other" || count >= this.#maxSubtypes) return type.other;
		if (!(count < this.#reservedSubtypes && BUILT_IN_TYPES.includes(type.name)) && !this.#take(KEYS_A_SUBTYPE)) return type.other;
		const keys = subtypeKeys(type.name, name);
		type.subtypes.set(name, keys);
		return keys;
	}
	#take(count) {
		if (this.#keysLeft < count) return false;
		this.#keysLeft -= count;
		return true;
	}
};
function typeKeys(name) {
	const totals = (type) => ({
		calls: `${type}.total.calls`,
		duration: `${type}.total.duration`,
		errors: `${type}.total.errors`
	});
	return {
		name,
		charged: totals(name),
		detailed: totals(name + DETAILED),
		subtypes: /* @__PURE__ */ new Map(),
		other: subtypeKeys(name, OTHER)
	};
}
function subtypeKeys(name, subtype) {
	const keys = (type) => ({
		calls: `${type}.calls.${subtype}`,
		duration: `${type}.duration.${subtype}`
	});
	return {
		charged: keys(name),
		detailed: keys(name + DETAILED)
	};
}
var RequestEndSpanProcessor = class {
	#faults = new Faults();
	#betweenPasses = new BetweenPasses((request) => this.#finishPaused(request));
	#owner;
	#pipeline;
	#emitter;
	#annotates;
	#onRequestStart;
	constructor(options = {}) {
		checkOptions(options);
		countProcessor();
		this.#owner = {
			classify: createClassifier(options, this.#faults),
			keys: new KeyRegistry(withDefaults(options.limits)),
			operations: new Operations(),
			shaper: new Shaper(options.statements ?? false),
			watch: canWatch() ? new LoopWatch() : void 0
		};
		this.#pipeline = createPipeline(options, this.#faults);
		this.#emitter = new Emitter(options.loggerProvider, this.#faults);
		this.#annotates = options.annotateSpan ?? true;
		this.#onRequestStart = this.#faults.guard("onRequestStart", options.onRequestStart);
	}
	onStart(span, parentContext) {
		try {
			const waiting = this.#betweenPasses.claim(span);
			const parent = findParent(span, this.#owner);
			if (waiting && !waiting.ended) waiting.resume(span, parentContext);
			else if (parent) parent.request.spanStarted(span, parent, parentContext);
			else if (isIncoming(span)) this.#begin(span, parentContext);
		} catch (error) {
			this.#faults.report("onStart", "could not follow a span.", error);
		}
	}
	onEnding(span) {
		try {
			if (!this.#annotates || !isIncoming(span) || isFirstPass(span)) return;
			const request = members.of(span.spanContext(), this.#owner)?.request;
			const result = request?.root === span && request.close();
			if (result) annotate(span, result.time);
		} catch (error) {
			this.#faults.report("onEnding", "could not annotate a root span.", error);
		}
	}
	onEnd(span) {
		try {
			const member = members.of(span.spanContext(), this.#owner);
			if (!member) return;
			const { request, call } = member;
			const pauses = span.kind === require_report.SpanKind.SERVER && isFirstPass(span);
			if (pauses) this.#betweenPasses.add(span, request);
			if (call) request.spanEnded(span, member, call);
			else if (pauses) request.pause();
			else this.#finish(request);
		} catch (error) {
			this.#faults.report("onEnd", "could not account for a span; a record may be lost.", error);
		}
	}
	forceFlush() {
		this.#betweenPasses.giveUpAll();
		return this.#emitter.flush();
	}
	shutdown() {
		this.#owner.watch?.stop();
		return this.forceFlush();
	}
	#begin(span, parentContext) {
		Request.begin(span, this.#owner);
		if (!this.#onRequestStart) return;
		tracing().context.with(require_report.trace.setSpan(parentContext, span), this.#onRequestStart, void 0, span);
	}
	#finishPaused(request) {
		try {
			if (request.isPaused) this.#finish(request);
		} catch (error) {
			this.#faults.report("onEnd", "could not account for a span; a record may be lost.", error);
		}
	}
	#finish(request) {
		const result = request.finish();
		const record = result && this.#pipeline(summarise(request, result));
		if (record) this.#emitter.emit(record, request.root);
	}
};
function annotate(span, { duration, code, keys, values }) {
	span.setAttribute(durationKey(isHttp(span)), duration);
	span.setAttribute(CODE_DURATION, code);
	keys.forEach((key, index) => {
		span.setAttribute(key, values[index] ?? 0);
	});
}
//#endregion
//#region src/settings/variables.ts
var BadVariable = class extends Error {};
function textOf(name) {
	return process.env[name]?.trim() || void 0;
}
function read(name, kind) {
	const text = textOf(name);
	return text === void 0 ? void 0 : parse(name, kind, text);
}
function readList(name, { takes, parse: item }) {
	const kind = {
		takes: `a comma-separated list of ${takes}`,
		parse: item
	};
	return (textOf(name) ?? "").split(",").map((text) => text.trim()).filter(Boolean).flatMap((text) => {
		const value = parse(name, kind, text);
		return value === void 0 ? [] : [value];
	});
}
const reported = /* @__PURE__ */ new Set();
function parse(name, kind, text) {
	const value = kind.parse(text);
	if (value !== void 0) return value;
	const shown = JSON.stringify(text.replace(/[^/]*@/, "REDACTED@"));
	const mistake = `${name} takes ${kind.takes}, but got ${shown}`;
	if (name.startsWith("REQUEST_END_")) throw new BadVariable(`${mistake}.`);
	if (!reported.has(mistake)) require_report.report(`${mistake}, which is ignored.`);
	reported.add(mistake);
}
function oneOf(words) {
	return {
		takes: `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`,
		parse: (text) => words.find((word) => word === text.toLowerCase())
	};
}
const aBoolean = {
	takes: "true or false",
	parse(text) {
		if (/^(true|1|yes|on)$/i.test(text)) return true;
		return /^(false|0|no|off)$/i.test(text) ? false : void 0;
	}
};
const aShare = aNumber("a number from 0 to 1, such as 0.1", 1);
const aCount = {
	takes: "a whole number, 0 or more",
	parse: (text) => /^\d+$/.test(text) ? Number(text) : void 0
};
function secondsUpTo(max) {
	return aNumber(`seconds from 0 to ${max}, such as 1.5`, max);
}
function aNumber(takes, max) {
	return {
		takes,
		parse: (text) => [Number(text)].find((value) => value >= 0 && value <= max)
	};
}
//#endregion
Object.defineProperty(exports, "BadVariable", {
	enumerable: true,
	get: function() {
		return BadVariable;
	}
});
Object.defineProperty(exports, "RequestEndSpanProcessor", {
	enumerable: true,
	get: function() {
		return RequestEndSpanProcessor;
	}
});
Object.defineProperty(exports, "aBoolean", {
	enumerable: true,
	get: function() {
		return aBoolean;
	}
});
Object.defineProperty(exports, "aCount", {
	enumerable: true,
	get: function() {
		return aCount;
	}
});
Object.defineProperty(exports, "aShare", {
	enumerable: true,
	get: function() {
		return aShare;
	}
});
Object.defineProperty(exports, "httpHooks", {
	enumerable: true,
	get: function() {
		return httpHooks;
	}
});
Object.defineProperty(exports, "oneOf", {
	enumerable: true,
	get: function() {
		return oneOf;
	}
});
Object.defineProperty(exports, "read", {
	enumerable: true,
	get: function() {
		return read;
	}
});
Object.defineProperty(exports, "readList", {
	enumerable: true,
	get: function() {
		return readList;
	}
});
Object.defineProperty(exports, "requestEnd", {
	enumerable: true,
	get: function() {
		return requestEnd;
	}
});
Object.defineProperty(exports, "secondsUpTo", {
	enumerable: true,
	get: function() {
		return secondsUpTo;
	}
});
Object.defineProperty(exports, "textOf", {
	enumerable: true,
	get: function() {
		return textOf;
	}
});
