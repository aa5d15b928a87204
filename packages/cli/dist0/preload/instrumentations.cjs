Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
require("./api-globals-CPxHr8Dk.cjs");
const require_report = require("./report-vEMbaQHn.cjs");
const require_variables = require("./variables-BqoB6qvP.cjs");
const require_catalogue = require("./catalogue-BYt9kzpy.cjs");
let node_path = require("node:path");
//#region ../common/check.ts
require_report.init_esm();
function must(be, test) {
	return (value, name) => {
		if (!test(value)) throw badOption(name, be, value);
	};
}
function badOption(name, be, value) {
	return new TypeError(require_report.warning(`${name || "the options"} must be ${be}, not ${show(value)}`));
}
function checkOptionNames(options, known, name = "") {
	if (typeof options !== "object" || options === null) throw badOption(name, `an object such as { ${known[0]} }`, options);
	const key = Object.keys(options).find((each) => !known.includes(each));
	if (key === void 0) return;
	throw new TypeError(require_report.warning(`${pathOf(name, key)} is not an option; the choices are ${known.join(", ")}`));
}
must("true or false", (value) => typeof value === "boolean");
must("a function", (value) => typeof value === "function");
const anObject = must("a plain object", (value) => Object.prototype.toString.call(value) === "[object Object]");
function anObjectOf(checks) {
	return (value, name) => {
		anObject(value, name);
		checkOptionNames(value, Object.keys(checks), name);
		for (const [key, item] of Object.entries(value)) if (item !== void 0) checks[key]?.(item, pathOf(name, key));
	};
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
//#endregion
//#region src/instrument/global-host.ts
const SCOPE = "@request-end/auto";
const SILENT = new require_report.ProxyTracerProvider();
function globalHost(current) {
	const provider = { getTracer(...scope) {
		let last;
		const tracer = () => {
			const source = current() ?? SILENT;
			if (last?.source !== source) last = {
				source,
				tracer: source.getTracer(...scope)
			};
			return last.tracer;
		};
		return {
			startSpan: (...args) => tracer().startSpan(...args),
			startActiveSpan: (...args) => tracer().startActiveSpan(...args)
		};
	} };
	return {
		provider,
		tracer: provider.getTracer(SCOPE),
		context: require_report.context,
		inject: (active, headers) => current() && require_report.propagation.inject(active, headers),
		extract: (headers) => require_report.propagation.extract(require_report.ROOT_CONTEXT, headers),
		ignoresPath: () => false,
		async flush() {
			const given = current();
			await (given?.getDelegate?.() ?? given)?.forceFlush?.();
		}
	};
}
//#endregion
//#region src/instrumentations.ts
require_report.init_esm();
const names = must(`a list of names from ${require_catalogue.NAMES.join(", ")}`, (value) => Array.isArray(value) && value.every((name) => require_catalogue.NAMES.includes(name)));
const checkOptions = anObjectOf({
	only: names,
	except: names
});
function createInstrumentations(options = {}) {
	checkOptions(options, "");
	const libraries = require_catalogue.chooseLibraries(options.only || options.except ? options : notCoveredAlready());
	const states = new Map(libraries.map((library) => [library, {
		provider: require_report.trace.getTracerProvider(),
		enabled: true
	}]));
	const isDebugging = require_variables.aBoolean.parse(require_variables.textOf("REQUEST_END_DEBUG") ?? "") ?? false;
	const hostOf = (library) => {
		const state = states.get(library);
		return globalHost(() => state?.enabled ? state.provider : void 0);
	};
	const rigs = require_catalogue.instrument(libraries, hostOf, new require_catalogue.Notices({
		isDebugging,
		namesUncovered: false
	}));
	return [...states].map(([library, state]) => {
		const setEnabled = (enabled) => {
			state.enabled = enabled;
			rigs.get(library)?.setListening(enabled);
		};
		return {
			instrumentationName: `${SCOPE}/${library.name}`,
			instrumentationVersion: "0.1.0",
			enable: () => setEnabled(true),
			disable: () => setEnabled(false),
			setTracerProvider(provider) {
				state.provider = provider;
			},
			setMeterProvider() {},
			setConfig: ({ enabled = true }) => setEnabled(enabled),
			getConfig: () => ({ enabled: state.enabled })
		};
	});
}
function notCoveredAlready() {
	const except = require_catalogue.chooseLibraries({}).filter(isCoveredAlready).map(({ name }) => name);
	if (except.length > 0) require_report.report(`createInstrumentations() leaves out ${except.join(", ")}, as the app has loaded an official instrumentation of each. Pass \`only\` or \`except\` to choose for yourself.`);
	return { except };
}
function isCoveredAlready({ name, loss }) {
	if (loss === "routes") return false;
	const folder = (0, node_path.join)("@opentelemetry", `instrumentation-${name}`, node_path.sep);
	return Object.keys(require_report.load.cache).some((file) => file.includes(folder));
}
//#endregion
exports.createInstrumentations = createInstrumentations;
