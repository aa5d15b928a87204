const require_api_globals = require("./api-globals-CPxHr8Dk.cjs");
const require_report = require("./report-vEMbaQHn.cjs");
const require_variables = require("./variables-BqoB6qvP.cjs");
const require_footer = require("./footer-CVG97e52.cjs");
let node_worker_threads = require("node:worker_threads");
let node_module = require("node:module");
node_module = require_api_globals.__toESM(node_module, 1);
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_url = require("node:url");
let node_diagnostics_channel = require("node:diagnostics_channel");
let node_util = require("node:util");
let node_async_hooks = require("node:async_hooks");
let node_events = require("node:events");
let node_net = require("node:net");
let node_stream = require("node:stream");
let node_timers = require("node:timers");
//#region src/instrument/replace-method.ts
const NOT_COPIED = new Set([
	"prototype",
	"arguments",
	"caller",
	"__wrapped",
	"__original",
	"__unwrap"
]);
function replaceMethod(owner, method, replace) {
	const original = owner?.[method];
	if (typeof original !== "function") throw new TypeError(`${String(method)} is not a function`);
	const replacement = replace(original);
	for (const key of Reflect.ownKeys(original)) {
		const property = Object.getOwnPropertyDescriptor(original, key);
		if (property && !NOT_COPIED.has(key)) Reflect.defineProperty(replacement, key, property);
	}
	const own = Object.getOwnPropertyDescriptor(owner, method);
	const { set, enumerable = false, configurable = true } = own ?? {};
	const put = (value) => set ? set.call(owner, value) : Object.defineProperty(owner, method, {
		value,
		enumerable,
		configurable,
		writable: true
	});
	put(replacement);
	return () => own ? put(original) : Reflect.deleteProperty(owner, method);
}
//#endregion
//#region src/instrument/create-kit.ts
function createRig(name, host, isOn) {
	const subscriptions = [];
	let isListening = true;
	let undos;
	let hasReported = false;
	const guard = (action) => (...args) => {
		try {
			return action(...args);
		} catch (error) {
			if (!hasReported) require_report.report(`the ${name} instrumentation failed, so some records may be incomplete. The app is not affected. ${describe$2(error)}`);
			hasReported = true;
			return;
		}
	};
	return {
		kit: {
			tracer: host.tracer,
			context: host.context,
			inject: host.inject,
			extract: host.extract,
			ignoresPath: host.ignoresPath,
			flush: host.flush,
			isOn,
			guard,
			subscribe(channel, listener) {
				const guarded = guard(listener);
				subscriptions.push([channel, guarded]);
				if (isListening) (0, node_diagnostics_channel.subscribe)(channel, guarded);
			},
			wrap(owner, method, replace) {
				const undo = replaceMethod(owner, method, replace);
				undos?.push(undo);
			}
		},
		host,
		attempt(failure, patch) {
			const outer = undos;
			const own = [];
			undos = own;
			try {
				return patch();
			} catch (error) {
				for (const undo of own.reverse()) undo();
				require_report.report(`${failure} ${describe$2(error)}`);
				return;
			} finally {
				undos = outer;
			}
		},
		setListening(value) {
			if (value === isListening) return;
			isListening = value;
			for (const each of subscriptions) (value ? node_diagnostics_channel.subscribe : node_diagnostics_channel.unsubscribe)(...each);
		}
	};
}
function describe$2(error) {
	return `(${error instanceof Error ? `${error.name}: ${error.message}` : typeof error})`;
}
//#endregion
//#region src/instrument/modules/commonjs.ts
function watchRequires(onRequired) {
	function offer(module, filename) {
		const replacement = onRequired(filename, module.exports);
		if (replacement !== void 0 && replacement !== module.exports) module.exports = replacement;
	}
	const prototype = node_module.default.prototype;
	const original = prototype._compile;
	prototype._compile = function(source, filename, ...rest) {
		const result = original.call(this, source, filename, ...rest);
		offer(this, filename);
		return result;
	};
	for (const [filename, module] of Object.entries(require_report.load.cache)) if (module?.loaded) offer(module, filename);
}
function watchBuiltIns(names, onLoaded) {
	const owners = [[node_module.default.prototype, "require"], [process, "getBuiltinModule"]];
	for (const [owner, method] of owners) {
		const original = owner[method];
		if (typeof original !== "function") continue;
		owner[method] = function(...args) {
			const exports = original.apply(this, args);
			if (exports && names.includes(args[0])) onLoaded(args[0]);
			return exports;
		};
	}
}
//#endregion
//#region src/instrument/modules/imports.ts
const SOUND_SYNC_HOOKS = "^22.22.3 || ^24.11.1 || >=25.1";
const { registerHooks } = node_module.default;
const hasSyncHooks = registerHooks !== void 0 && require_footer.satisfies(process.versions.node, SOUND_SYNC_HOOKS);
function watchImports(wanted, listener) {
	const watchlist = {
		...wanted,
		id: `requestEnd${Math.random().toString(36).slice(2)}`
	};
	Object.defineProperty(globalThis, Symbol.for(watchlist.id), { value: listener.onImported });
	if (hasSyncHooks) hookInThisThread(watchlist, listener);
	else if (isWorthAThread(watchlist)) hookInAnotherThread(watchlist, listener);
}
function hookInThisThread(watchlist, { onBuiltIn }) {
	const addFooter = require_footer.createFooters(watchlist);
	registerHooks?.({ load(url, context, nextLoad) {
		const loaded = nextLoad(url, context);
		if (watchlist.builtIns.includes(url)) onBuiltIn(url);
		return addFooter(url, loaded);
	} });
}
function hookInAnotherThread(watchlist, { onBuiltIn }) {
	if (!node_worker_threads.isMainThread && !node_worker_threads.parentPort) return;
	const { port1, port2: port } = new node_worker_threads.MessageChannel();
	port1.on("message", onBuiltIn).unref();
	const data = {
		watchlist,
		port
	};
	node_module.default.register("./import-thread.cjs", require("url").pathToFileURL(__filename).href, {
		data,
		transferList: [port]
	});
}
function isWorthAThread({ files, builtIns, importedOnly }) {
	if (builtIns.length > 0) return true;
	const names = [...new Set([...files.map(({ name }) => name), ...importedOnly])];
	const starts = [process.cwd(), (0, node_path.resolve)(process.argv[1] ?? ".")];
	return [...new Set(starts.flatMap(foldersUpFrom))].map((folder) => (0, node_path.join)(folder, "node_modules")).filter((modules) => (0, node_fs.existsSync)(modules)).flatMap((modules) => [modules, (0, node_path.join)(modules, ".pnpm", "node_modules")]).some((modules) => names.some((name) => (0, node_fs.existsSync)((0, node_path.join)(modules, name))));
}
function foldersUpFrom(folder) {
	const parent = (0, node_path.dirname)(folder);
	return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}
//#endregion
//#region src/instrument/uncovered.ts
const CLIENTS = `@cloudamqp/amqp-client @confluentinc/kafka-javascript @duckdb/node-api @electric-sql/pglite @nats-io/transport-node
  node-libcurl @platformatic/kafka @sap/hana-client @tursodatabase/database @valkey/valkey-glide @vscode/sqlite3
  aerospike better-sqlite3-multiple-ciphers classic-level couchbase duckdb grpc hdb ibm_db iovalkey kafka-node
  ldapjs ldapts leveldown lmdb memjs mqtt msnodesqlv8 nats neo4j-driver node-firebird node-rdkafka
  nsqjs odbc pulsar-client rabbitmq-client rethinkdb rethinkdb-ts rethinkdbdash rhea sql.js stompit
  zeromq`;
const QUEUES = "@temporalio/worker agenda bee-queue bull graphile-worker kue pg-boss sqs-consumer";
const each = (names, client) => names.split(/\s+/).map((name) => [name, client]);
const UNCOVERED = new Map([
	...each(CLIENTS, { loss: "calls" }),
	...each(QUEUES, { loss: "jobs" }),
	["@prisma/client", {
		loss: "calls",
		versions: "<7",
		unless: " unless it has a driver adapter"
	}]
]);
const LOSSES = {
	calls: `the time of its calls will count as code.duration. Wrap its calls in requestEnd.measure(), as request-end's docs/legacy.md shows`,
	routes: "records may lack its routes and errors. Set them with requestEnd.set('http.route', …) and requestEnd.error()",
	jobs: "its jobs will get no line. Run each job inside requestEnd.run()"
};
var Notices = class {
	#warnings = new require_report.Warnings(require_report.writeLine);
	uncovered;
	#isDebugging;
	constructor({ isDebugging, namesUncovered }) {
		this.uncovered = namesUncovered ? [...UNCOVERED.keys()] : [];
		this.#isDebugging = isDebugging;
	}
	started(libraries) {
		if (!this.#isDebugging) return;
		const names = (some) => some.map(({ name }) => name).join(", ") || "none";
		require_report.report(`instrumented from the start: ${names(libraries.filter(({ start }) => start))}.`);
		require_report.report(`instrumented if the app loads them: ${names(libraries.filter(({ packages }) => packages))}.`);
	}
	covered({ name, version }, supports) {
		if (!this.#isDebugging) return;
		const means = supports.flatMap(({ builtIn, official, patches }) => [
			...builtIn ? [`its own ${builtIn}`] : [],
			...official ? [`@opentelemetry/instrumentation-${official.name}`] : [],
			...patches?.length ? ["a patch"] : []
		]);
		this.#once(`${name} ${version} is instrumented by ${[...new Set(means)].join(" and ")}.`);
	}
	outOfRange({ name, version }, supports, loss) {
		const ranges = [...new Set(supports.map(({ versions }) => versions))].join(", ");
		this.#once(`${name} ${version} is not instrumented, so ${LOSSES[loss]}, or use a version that is (${ranges}).`);
	}
	unlisted({ name, version }) {
		const client = this.uncovered.includes(name) && UNCOVERED.get(name);
		if (!client || !require_footer.satisfies(version, client.versions ?? "*")) return;
		this.#once(`${name} ${version} is not instrumented${client.unless ?? ""}, so ${LOSSES[client.loss]}.`);
	}
	#once(message) {
		this.#warnings.report(message, message);
	}
};
//#endregion
//#region src/instrument/shield.ts
require_report.init_esm();
function shield(original, wrap, { guard }) {
	let current;
	const report = guard((fault) => {
		throw fault;
	});
	const tracked = new Proxy(original, { apply(target, self, args) {
		const attempt = current ?? {};
		try {
			attempt.outcome = { result: Reflect.apply(target, self, args) };
			return attempt.outcome.result;
		} catch (error) {
			attempt.outcome = { error };
			throw error;
		}
	} });
	return new Proxy(wrap(tracked), { apply(wrapper, self, args) {
		const outer = current;
		const attempt = {};
		current = attempt;
		try {
			return Reflect.apply(wrapper, self, args);
		} catch (thrown) {
			const { outcome } = attempt;
			if (!outcome || !("error" in outcome) || outcome.error !== thrown) report(thrown);
			if (!outcome) return Reflect.apply(original, self, args);
			if ("error" in outcome) throw outcome.error;
			return outcome.result;
		} finally {
			current = outer;
		}
	} });
}
//#endregion
//#region src/instrument/official.ts
const running = /* @__PURE__ */ new WeakMap();
function officialPatches(official, rig, { name, version }) {
	const fits = (ranges) => ranges.some((range) => require_footer.satisfies(version, range));
	const patches = [];
	for (const definition of instanceOf(official, rig).getModuleDefinitions()) {
		if (definition.name !== name.replace(/^node:/, "")) continue;
		if (definition.patch && fits(definition.supportedVersions)) patches.push({ apply: (exports) => definition.patch?.(exports, version) });
		for (const file of definition.files.filter((each) => fits(each.supportedVersions))) patches.push({
			file: file.name.replaceAll(node_path.sep, "/").slice(name.length + 1),
			apply: (exports) => file.patch(exports, version)
		});
	}
	return patches;
}
function instanceOf(official, rig) {
	const instances = running.get(rig) ?? /* @__PURE__ */ new Map();
	const instance = instances.get(official.className) ?? create(official, rig);
	running.set(rig, instances.set(official.className, instance));
	return instance;
}
function create({ name, className }, rig) {
	const exports = require_report.load(`@opentelemetry/instrumentation-${name}`);
	class Unhooked extends exports[className] {
		enable() {}
		isEnabled() {
			return true;
		}
	}
	const instance = new Unhooked({});
	instance.setTracerProvider(rig.host.provider);
	instance.setMeterProvider(require_report.metrics.getMeterProvider());
	return Object.assign(instance, {
		_wrap: wrapUnmarked(rig.kit),
		_unwrap() {}
	});
}
function wrapUnmarked(kit) {
	const wrapped = /* @__PURE__ */ new WeakSet();
	return (owner, method, wrapper) => {
		const current = owner?.[method];
		if (typeof current !== "function" || wrapped.has(current)) return current;
		const replacement = shield(current, (tracked) => wrapper(tracked, method), kit);
		wrapped.add(replacement);
		kit.wrap(owner, method, () => replacement);
		return replacement;
	};
}
//#endregion
//#region src/instrument/patcher.ts
var Patcher = class {
	#plans = /* @__PURE__ */ new Map();
	#imported = /* @__PURE__ */ new Set();
	constructor(listings, notices) {
		this.listings = listings;
		this.notices = notices;
	}
	onRequired = (filename, exports) => {
		const { owner, path = "" } = require_footer.locate(filename) ?? {};
		const plan = owner ? this.#planFor(owner) : [];
		if (!owner || plan.length === 0) return void 0;
		if (node_util.types.isModuleNamespaceObject(exports)) {
			if (!hasSyncHooks) this.#catchUp(owner, plan);
			return;
		}
		let patched = exports;
		for (const { file, run } of plan) if (require_footer.isFile(path, file)) patched = run(patched) ?? patched;
		return patched;
	};
	onImported = (filename, exports, bindings = {}) => {
		const { owner, path = "" } = require_footer.locate(filename) ?? {};
		const plan = owner ? this.#planFor(owner) : [];
		if (!exports || this.#imported.has(filename)) return;
		this.#imported.add(filename);
		const scope = Object.create(exports, Object.getOwnPropertyDescriptors(bindings));
		for (const { file, esm, run } of plan) if (esm && require_footer.isFile(path, file)) run(scope);
	};
	onBuiltIn = (name) => {
		if (this.#imported.has(name)) return;
		this.#imported.add(name);
		const module = {
			name,
			version: process.versions.node,
			folder: "",
			hasExports: false
		};
		for (const { run } of this.#plan(module)) run(require_report.load(name));
		(0, node_module.syncBuiltinESMExports)();
	};
	#catchUp({ folder }, plan) {
		for (const { file, esm } of plan) {
			if (!esm || typeof file !== "string") continue;
			try {
				const exports = require_report.load((0, node_path.join)(folder, file));
				if (node_util.types.isModuleNamespaceObject(exports)) this.onImported((0, node_path.join)(folder, file), exports);
			} catch {}
		}
	}
	#planFor(owner) {
		let plan = this.#plans.get(owner);
		if (!plan) {
			this.#plans.set(owner, []);
			plan = this.#plan(owner);
			this.#plans.set(owner, plan);
		}
		return plan;
	}
	#plan(owner) {
		const listed = this.listings.filter(({ support }) => support.name === owner.name);
		const fitting = listed.filter(({ support }) => require_footer.satisfies(owner.version, support.versions));
		const supportsOf = (some) => some.map(({ support }) => support);
		if (fitting.length > 0) this.notices.covered(owner, supportsOf(fitting));
		else if (!listed[0]) this.notices.unlisted(owner);
		else if (listed[0].library.loss) this.notices.outOfRange(owner, supportsOf(listed), listed[0].library.loss);
		return fitting.flatMap((listing) => planOne(listing, owner));
	}
};
function planOne({ support, library, rig }, owner) {
	const { official, patches = [] } = support;
	const loss = library.loss ? `, so ${LOSSES[library.loss]}` : "";
	const failure = `${owner.name} ${owner.version} could not be instrumented${loss}.`;
	const borrowed = official && rig.attempt(failure, () => officialPatches(official, rig, owner));
	const isGone = ({ file }) => typeof file === "string" && !(0, node_fs.existsSync)((0, node_path.join)(owner.folder, file));
	if (patches.length > 0 && patches.every(isGone) && !support.builtIn) require_report.report(`${failure} (It has no file ${patches[0]?.file}.)`);
	return [...borrowed ?? [], ...patches].map((patch) => ({
		file: patch.file ?? require_footer.entryOf(owner),
		esm: patch.esm,
		run: (exports) => rig.attempt(failure, () => patch.apply(exports, rig.kit, owner.version))
	}));
}
//#endregion
//#region src/instrument/instrument.ts
function instrument(libraries, hostOf, notices) {
	notices.started(libraries);
	const isOn = (name) => libraries.some((library) => library.name === name);
	const rigs = /* @__PURE__ */ new Map();
	const listings = [];
	for (const library of libraries) {
		const rig = createRig(library.name, hostOf(library), isOn);
		rigs.set(library, rig);
		rig.attempt(`the ${library.name} instrumentation could not start.`, () => library.start?.(rig.kit));
		for (const support of library.packages ?? []) listings.push({
			support,
			library,
			rig
		});
	}
	watchModules(listings.map(({ support }) => support), notices.uncovered, new Patcher(listings, notices));
	return rigs;
}
function watchModules(supports, uncovered, patcher) {
	const names = [...new Set(supports.map(({ name }) => name))];
	const packages = names.filter((name) => !name.startsWith("node:"));
	const ofNode = names.filter((name) => name.startsWith("node:") && (0, node_module.isBuiltin)(name));
	const builtIns = ofNode.filter((name) => !(0, node_module.isBuiltin)(name.slice(5)));
	const files = supports.flatMap(({ name, versions, patches = [] }) => patches.flatMap(({ file, esm }) => esm && packages.includes(name) ? [{
		name,
		versions,
		file,
		bindings: esm.bindings ?? []
	}] : []));
	watchRequires(patcher.onRequired);
	if (builtIns.length > 0) watchBuiltIns(builtIns, patcher.onBuiltIn);
	watchImports({
		packages: [...packages, ...uncovered],
		importedOnly: uncovered,
		files,
		builtIns
	}, patcher);
	for (const name of ofNode) if (!builtIns.includes(name)) patcher.onBuiltIn(name);
}
//#endregion
//#region src/libraries/data/call.ts
require_report.init_esm();
var Call$1 = class {
	#span;
	constructor(kit, describe, caller = kit.context.active()) {
		this.kit = kit;
		this.caller = caller;
		if (require_report.trace.getSpan(caller)) this.#span = kit.guard(startSpan)(kit, describe, caller);
	}
	get inside() {
		return this.#span ? require_report.trace.setSpan(this.caller, this.#span) : this.caller;
	}
	end(error, endTime) {
		const span = this.#span;
		this.#span = void 0;
		if (span) this.kit.guard(endSpan)(span, error, endTime);
	}
	endingIn(callback, failureIn) {
		const call = this;
		return function(...args) {
			call.end(args[0] || failureIn && call.kit.guard(failureIn)(args[1]));
			return call.kit.context.with(call.caller, callback, this, ...args);
		};
	}
	endingWith(promise, failureIn) {
		if (!this.#span) return promise;
		return promise.then((result) => {
			this.end(failureIn && this.kit.guard(failureIn)(result));
			return result;
		}, (error) => {
			this.end(error ?? "rejected");
			throw error;
		});
	}
	attempt(action) {
		try {
			return action();
		} catch (error) {
			this.end(error ?? "thrown");
			throw error;
		}
	}
};
function startSpan(kit, describe, parent) {
	const description = describe();
	if (!description) return void 0;
	const { name, attributes, startTime } = description;
	return kit.tracer.startSpan(name, {
		kind: require_report.SpanKind.CLIENT,
		attributes,
		startTime
	}, parent);
}
function endSpan(span, error, endTime) {
	if (error) {
		const { code, name, message } = error;
		const type = [code, name].find((each) => /^(string|number)$/.test(typeof each));
		span.setAttribute("error.type", String(type ?? "_OTHER"));
		span.setStatus({
			code: require_report.SpanStatusCode.ERROR,
			message: typeof message === "string" ? message : void 0
		});
	}
	span.end(endTime);
}
//#endregion
//#region src/libraries/data/methods.ts
require_report.init_esm();
function traceMethod(kit, owner, method, tracing) {
	kit.wrap(owner, method, (original) => traced$1(kit, original, tracing));
}
function traced$1(kit, original, tracing) {
	const { describe, nested, promiseOnly, failureIn } = tracing;
	return function(...args) {
		const call = new Call$1(kit, () => describe(this, args));
		const at = promiseOnly ? -1 : callbackIndex(args);
		if (at >= 0) args[at] = call.endingIn(args[at], failureIn);
		let result;
		try {
			if (!nested) result = original.apply(this, args);
			else {
				const context = nested === "inside" ? call.inside : require_report.ROOT_CONTEXT;
				result = kit.context.with(context, original, this, ...args);
			}
		} catch (error) {
			call.end(error);
			throw error;
		}
		if (at >= 0) return result;
		if (isPromise(result)) return call.endingWith(result, failureIn);
		call.end();
		return result;
	};
}
function traceWait(kit, owner, method, describe) {
	traceMethod(kit, owner, method, {
		describe,
		nested: "unseen"
	});
}
function detach(kit, owner, ...methods) {
	for (const method of methods) kit.wrap(owner, method, (fn) => bound(kit, fn, require_report.ROOT_CONTEXT));
}
function bindCallbacks(kit, owner, ...methods) {
	for (const method of methods) kit.wrap(owner, method, (fn) => bindingCallbacks(kit, fn));
}
function bindingCallbacks(kit, original) {
	return function(...args) {
		for (let i = 0; i < args.length; i++) if (typeof args[i] === "function") args[i] = bound(kit, args[i]);
		return original.apply(this, args);
	};
}
function bound(kit, fn, to = kit.context.active()) {
	return function(...args) {
		return kit.context.with(to, fn, this, ...args);
	};
}
function callbackIndex(args) {
	let at = args.length - 1;
	while (at >= 0 && typeof args[at] !== "function") at--;
	return at;
}
function isPromise(value) {
	return typeof value?.then === "function";
}
function present(owner, ...methods) {
	return methods.filter((name) => typeof owner[name] === "function");
}
function shadow(owner, method, replacement) {
	const property = {
		value: replacement,
		enumerable: Object.prototype.propertyIsEnumerable.call(owner, method),
		configurable: true,
		writable: true
	};
	Reflect.defineProperty(owner, method, property);
}
function onFirstOfClass(patch) {
	const patched = /* @__PURE__ */ new WeakSet();
	return (instance) => {
		const prototype = Object.getPrototypeOf(instance);
		if (patched.has(prototype)) return;
		patched.add(prototype);
		patch(prototype);
	};
}
//#endregion
//#region src/libraries/data/describe.ts
const FIRST_WORD = /^\s*([a-z]{2,12})\b/i;
const MAX_KEY_LENGTH = 250;
function statement(server, text) {
	if (typeof text !== "string") return operation(server, "query");
	const attributes = attributesOf$2(server);
	attributes["db.query.text"] = text;
	return {
		name: FIRST_WORD.exec(text)?.[1]?.toUpperCase() ?? server.system,
		attributes
	};
}
function operation(server, name, more) {
	return {
		name,
		attributes: {
			...attributesOf$2(server),
			"db.operation.name": name,
			...more
		}
	};
}
function command(server, name, key) {
	const attributes = attributesOf$2(server);
	const keyText = Buffer.isBuffer(key) ? key.toString("utf8", 0, MAX_KEY_LENGTH) : key;
	attributes["db.operation.name"] = name;
	attributes["db.query.text"] = typeof keyText === "string" || typeof keyText === "number" ? `${name} ${String(keyText).slice(0, MAX_KEY_LENGTH)}` : name;
	return {
		name,
		attributes
	};
}
function connecting(server) {
	return {
		name: `${server.system}.connect`,
		attributes: attributesOf$2(server)
	};
}
function poolWait(server) {
	return {
		name: `${server.system}.pool.connect`,
		attributes: attributesOf$2(server)
	};
}
function anyPoolWait() {
	return {
		name: "pool.connect",
		attributes: {
			"request_end.type": "connect",
			"request_end.subtype": "pool"
		}
	};
}
function attributesOf$2({ system, database, host, port }) {
	const attributes = { "db.system.name": system };
	if (database) attributes["db.namespace"] = database;
	if (host) attributes["server.address"] = host;
	if (port) attributes["server.port"] = Number(port);
	return attributes;
}
const SYSTEM_OF_DIALECT = new Map([
	["mssql", "microsoft.sql_server"],
	["oracle", "oracle.db"],
	["postgres", "postgresql"],
	["sqlite3", "sqlite"]
]);
function systemOfDialect(dialect) {
	return SYSTEM_OF_DIALECT.get(dialect) ?? dialect;
}
//#endregion
//#region src/libraries/data/sqlite-shared.ts
const SQLITE = { system: "sqlite" };
let isInCall$1 = false;
function alone(original, self, args) {
	isInCall$1 = true;
	try {
		return original.apply(self, args);
	} finally {
		isInCall$1 = false;
	}
}
function traceRunning(kit, owner, method, textOf) {
	kit.wrap(owner, method, (original) => function(...args) {
		if (isInCall$1) return original.apply(this, args);
		const call = new Call$1(kit, () => statement(SQLITE, textOf(this, args)));
		const result = call.attempt(() => alone(original, this, args));
		if (result instanceof Promise) return call.endingWith(result);
		call.end();
		return result;
	});
}
function traceStatement(kit, prototype, textOf) {
	for (const method of [
		"run",
		"get",
		"all"
	]) traceRunning(kit, prototype, method, textOf);
	const follow = kit.guard(followRows);
	for (const method of present(prototype, "iterate")) kit.wrap(prototype, method, (original) => function(...args) {
		const rows = original.apply(this, args);
		if (isInCall$1) return rows;
		const text = () => textOf(this, args);
		if (isPromise(rows)) return new Call$1(kit, () => statement(SQLITE, text())).endingWith(rows);
		follow(kit, rows, text);
		return rows;
	});
}
function followRows(kit, rows, text) {
	const caller = kit.context.active();
	const startTime = performance.now();
	let spent = 0;
	let isOver = false;
	function finish(error) {
		if (isOver) return;
		isOver = true;
		new Call$1(kit, () => ({
			...statement(SQLITE, text()),
			startTime
		}), caller).end(error, startTime + spent);
	}
	for (const method of present(rows, "next", "return")) {
		const original = Reflect.get(rows, method);
		shadow(rows, method, function(...args) {
			const from = performance.now();
			try {
				const step = original.apply(this, args);
				spent += performance.now() - from;
				if (step.done) finish();
				return step;
			} catch (error) {
				finish(error);
				throw error;
			}
		});
	}
}
function traceDatabase(kit, prototype, onPrepared) {
	traceRunning(kit, prototype, "exec", (_, [sql]) => sql);
	const note = kit.guard(onPrepared);
	kit.wrap(prototype, "prepare", (original) => function(...args) {
		const succeed = (prepared) => {
			note(prepared, args[0]);
			return prepared;
		};
		const fail = (error) => {
			new Call$1(kit, () => statement(SQLITE, args[0])).end(error);
			throw error;
		};
		try {
			const prepared = original.apply(this, args);
			return prepared instanceof Promise ? prepared.then(succeed, fail) : succeed(prepared);
		} catch (error) {
			return fail(error);
		}
	});
}
//#endregion
//#region src/libraries/data/better-sqlite3.ts
function patchDatabase({ prototype }, kit) {
	let hasPrepared = false;
	const { prepare } = prototype;
	const patchClassOf = onFirstOfClass((statements) => traceStatement(kit, statements, ({ source }) => source));
	const note = (prepared) => {
		hasPrepared = true;
		patchClassOf(prepared);
	};
	traceDatabase(kit, prototype, note);
	for (const method of ["transaction", "pragma"]) kit.wrap(prototype, method, (original) => function(...args) {
		try {
			if (!hasPrepared) note(prepare.call(this, "SELECT 1"));
		} catch {}
		return original.apply(this, args);
	});
}
const betterSqlite3 = {
	name: "better-sqlite3",
	packages: [{
		name: "better-sqlite3",
		versions: ">=7 <14",
		patches: [{
			file: /^lib\/(index|\w+-(x64|arm64))\.js$/,
			apply: patchDatabase
		}]
	}]
};
//#endregion
//#region src/libraries/data/bluebird.ts
function bindHandlers(kit, { prototype }) {
	const bind = (handler) => typeof handler === "function" && handler.name !== "reflectHandler" ? bound(kit, handler) : handler;
	kit.wrap(prototype, "_then", (original) => function(onSuccess, onFailure, ...rest) {
		return original.call(this, bind(onSuccess), bind(onFailure), ...rest);
	});
}
function patchFactory(build, kit) {
	return function getNewLibraryCopy() {
		const copy = build();
		kit.guard(bindHandlers)(kit, copy);
		return copy;
	};
}
const bluebird = {
	name: "bluebird",
	loss: void 0,
	packages: [{
		name: "bluebird",
		versions: ">=3 <4",
		patches: [{
			file: "js/release/promise.js",
			apply: patchFactory
		}]
	}]
};
//#endregion
//#region src/libraries/data/cassandra-driver.ts
const serverOf$7 = ({ keyspace }) => ({
	system: "cassandra",
	database: keyspace
});
function patchClient$6({ prototype }, kit) {
	traceMethod(kit, prototype, "_execute", {
		describe: (client, [query]) => statement(serverOf$7(client), query),
		nested: "unseen",
		promiseOnly: true
	});
	traceMethod(kit, prototype, "batch", {
		describe: (client) => operation(serverOf$7(client), "batch"),
		nested: "unseen"
	});
	traceWait(kit, prototype, "connect", (client) => client.connected ? void 0 : connecting(serverOf$7(client)));
	bindCallbacks(kit, prototype, "eachRow");
}
const cassandraDriver = {
	name: "cassandra-driver",
	packages: [{
		name: "cassandra-driver",
		versions: ">=4.4 <5",
		patches: [{
			file: "lib/client.js",
			apply: patchClient$6
		}]
	}]
};
//#endregion
//#region src/libraries/data/generic-pool.ts
function patch$6({ Pool }, kit) {
	traceWait(kit, Pool.prototype, "acquire", anyPoolWait);
	detach(kit, Pool.prototype, "release", "destroy");
}
const genericPool = {
	name: "generic-pool",
	packages: [{
		name: "generic-pool",
		versions: ">=2.4 <4",
		patches: [{ apply: patch$6 }]
	}]
};
//#endregion
//#region src/libraries/data/channels.ts
const EVENTS = [
	"start",
	"end",
	"asyncStart",
	"asyncEnd",
	"error"
];
const ownListeners = /* @__PURE__ */ new Map();
let isPatchedCopyRunning = false;
function traceChannel(kit, name, { describe, hasCallbacks }) {
	const calls = /* @__PURE__ */ new WeakMap();
	const end = (message) => calls.get(message)?.end(message.error);
	listen$1(kit, name, "start", (message) => {
		if (!isPatchedCopyRunning) calls.set(message, new Call$1(kit, () => describe(message)));
	});
	listen$1(kit, name, "error", end);
	listen$1(kit, name, "asyncStart", end);
	if (!hasCallbacks) return;
	const callerOf = (message) => calls.get(message)?.caller ?? kit.context.active();
	(0, node_diagnostics_channel.channel)(`tracing:${name}:asyncStart`).bindStore(storeOf(kit), callerOf);
	countOwn(name);
}
function listen$1(kit, name, event, listener) {
	kit.subscribe(`tracing:${name}:${event}`, listener);
	countOwn(name);
}
function countOwn(name) {
	ownListeners.set(name, (ownListeners.get(name) ?? 0) + 1);
}
function bypassChannels(kit, [owner, method], names, unobserved) {
	const othersListen = watchForOthers(names);
	kit.wrap(owner, method, (original) => function(...args) {
		if (!othersListen()) return unobserved(...args);
		const outer = isPatchedCopyRunning;
		isPatchedCopyRunning = true;
		try {
			return original.apply(this, args);
		} finally {
			isPatchedCopyRunning = outer;
		}
	});
}
function watchForOthers(names) {
	const watched = names.map((name) => ({
		name,
		channels: EVENTS.map((event) => (0, node_diagnostics_channel.channel)(`tracing:${name}:${event}`))
	}));
	return () => watched.some(({ name, channels }) => {
		let count = 0;
		for (const { hasSubscribers, _subscribers, _stores } of channels) if (hasSubscribers) count += (_subscribers?.length ?? Infinity) + (_stores?.size ?? 0);
		return count !== (ownListeners.get(name) ?? 0);
	});
}
function storeOf(kit) {
	let storage;
	return {
		run: (context, action) => kit.context.with(context, action),
		withScope(context) {
			storage ??= storageBehind(kit);
			return storage.withScope(context);
		}
	};
}
function storageBehind(kit) {
	const { prototype } = node_async_hooks.AsyncLocalStorage;
	const { getStore } = prototype;
	let found;
	prototype.getStore = function() {
		found = this;
		return getStore.call(this);
	};
	try {
		kit.context.active();
	} finally {
		prototype.getStore = getStore;
	}
	return found ?? new node_async_hooks.AsyncLocalStorage();
}
//#endregion
//#region src/libraries/data/redis-shared.ts
const WITHOUT_KEY = new Set([
	"AUTH",
	"HELLO",
	"ECHO",
	"PING"
]);
const SCRIPTS = new Set([
	"EVAL",
	"EVAL_RO",
	"EVALSHA",
	"EVALSHA_RO"
]);
const REDIS = { system: "redis" };
function redisCommand(server, name, args, from = 0) {
	const upper = String(name).toUpperCase();
	if (WITHOUT_KEY.has(upper)) return command(server, upper, void 0);
	if (!SCRIPTS.has(upper)) return command(server, upper, args[from]);
	return command(server, upper, Number(args[from + 1]) > 0 ? args[from + 2] : void 0);
}
function serverOfMessage({ serverAddress, serverPort }) {
	return {
		system: "redis",
		host: serverAddress,
		port: serverPort
	};
}
//#endregion
//#region src/libraries/data/ioredis.ts
const COMMAND$1 = "ioredis:command";
const CONNECT$2 = "ioredis:connect";
const prototypeIn = (file) => (file.default ?? file).prototype;
const serverOf$6 = ({ options }) => ({
	system: "redis",
	host: options.host,
	port: options.port
});
const callers = /* @__PURE__ */ new WeakMap();
const followed = /* @__PURE__ */ new WeakSet();
function follow$3(kit, client, command) {
	if (followed.has(command)) return;
	followed.add(command);
	const describe = () => redisCommand(serverOf$6(client), command.name, command.args);
	const call = new Call$1(kit, describe, callers.get(command));
	const { resolve, reject } = command;
	const succeed = (reply) => {
		call.end();
		return resolve.call(command, reply);
	};
	const fail = (error) => {
		call.end(error);
		return reject.call(command, error);
	};
	command.resolve = succeed;
	command.reject = fail;
}
function beforeSending(kit, prototype, action) {
	const guarded = kit.guard(action);
	kit.wrap(prototype, "sendCommand", (original) => function(...args) {
		guarded(this, args[0]);
		return original.apply(this, args);
	});
}
function patchClient$5(file, kit) {
	const prototype = prototypeIn(file);
	beforeSending(kit, prototype, (client, command) => follow$3(kit, client, command));
	traceMethod(kit, prototype, "connect", {
		describe: (client) => connecting(serverOf$6(client)),
		nested: "inside"
	});
}
function patchPipeline(file, kit) {
	beforeSending(kit, prototypeIn(file), (_, command) => callers.set(command, kit.context.active()));
}
function patchTracing$2(tracing, kit) {
	for (const method of present(tracing, "traceCommand", "traceConnect")) bypassChannels(kit, [tracing, method], [COMMAND$1, CONNECT$2], (run) => run());
}
const ioredis = {
	name: "ioredis",
	start(kit) {
		traceChannel(kit, COMMAND$1, { describe: (message) => redisCommand(serverOfMessage(message), message.command, message.args) });
		traceChannel(kit, CONNECT$2, { describe: (message) => connecting(serverOfMessage(message)) });
	},
	packages: [{
		name: "ioredis",
		versions: ">=4 <7",
		patches: [
			{
				file: /^built\/(Redis|redis|redis\/index|cluster\/index)\.js$/,
				apply: patchClient$5
			},
			{
				file: /^built\/[Pp]ipeline\.js$/,
				apply: patchPipeline
			},
			{
				file: "built/tracing.js",
				apply: patchTracing$2
			}
		]
	}]
};
//#endregion
//#region src/libraries/data/knex.ts
require_report.init_esm();
const LIBRARY_OF_DRIVER = new Map([
	["cockroachdb", "pg"],
	["mssql", "tedious"],
	["pg-redshift", "pg"],
	["pgnative", "pg"]
]);
const serverOf$5 = ({ dialect }) => ({ system: systemOfDialect(dialect) });
function patchClient$4({ prototype }, kit) {
	traceWait(kit, prototype, "acquireConnection", (client) => poolWait(serverOf$5(client)));
	kit.wrap(prototype, "query", (original) => {
		const withSpan = traced$1(kit, original, {
			describe: (client, [, query]) => statement(serverOf$5(client), query.sql ?? query),
			nested: "inside",
			promiseOnly: true
		});
		return function(...args) {
			return (kit.isOn(LIBRARY_OF_DRIVER.get(this.driverName) ?? this.driverName) ? original : withSpan).apply(this, args);
		};
	});
}
function patchTarn({ Pool }, kit) {
	kit.wrap(Pool.prototype, "acquire", (original) => function() {
		const wait = new Call$1(kit, anyPoolWait);
		const pending = wait.attempt(() => kit.context.with(require_report.ROOT_CONTEXT, original, this));
		if (isPromise(pending?.promise)) pending.promise = wait.endingWith(pending.promise);
		else wait.end();
		return pending;
	});
	detach(kit, Pool.prototype, "release");
}
const knex = {
	name: "knex",
	packages: [{
		name: "knex",
		versions: ">=0.20 <4",
		patches: [{
			file: "lib/client.js",
			apply: patchClient$4
		}]
	}, {
		name: "tarn",
		versions: ">=2 <4",
		patches: [{ apply: patchTarn }]
	}]
};
//#endregion
//#region src/libraries/data/libsql.ts
function patchLocal({ prototype }, kit) {
	const texts = /* @__PURE__ */ new WeakMap();
	const patchClassOf = onFirstOfClass((statements) => traceStatement(kit, statements, (prepared) => texts.get(prepared)));
	traceDatabase(kit, prototype, (prepared, sql) => {
		texts.set(prepared, sql);
		patchClassOf(prepared);
	});
}
function describeOne(given) {
	return statement(SQLITE, Array.isArray(given) ? given[0] : given?.sql ?? given);
}
const describeMany = (_, [all]) => Array.isArray(all) && all.length === 1 ? describeOne(all[0]) : operation(SQLITE, "batch");
const REMOTE_CALLS = {
	execute: (_, [one]) => describeOne(one),
	executeMultiple: (_, [sql]) => describeOne(sql),
	batch: describeMany,
	migrate: describeMany,
	commit: () => operation(SQLITE, "commit"),
	rollback: () => operation(SQLITE, "rollback")
};
function remote(file, className, methods) {
	return {
		file: new RegExp(`^lib-(esm|cjs)/${file}\\.js$`),
		esm: {},
		apply(exports, kit) {
			const { prototype } = exports[className];
			for (const method of present(prototype, ...methods)) {
				const describe = REMOTE_CALLS[method];
				traceMethod(kit, prototype, method, {
					describe,
					nested: "inside"
				});
			}
		}
	};
}
const OF_CLIENT = [
	"execute",
	"executeMultiple",
	"batch",
	"migrate"
];
const libsql = {
	name: "libsql",
	packages: [{
		name: "libsql",
		versions: ">=0.3 <0.6",
		patches: [{
			file: /^(index|promise)\.js$/,
			apply: patchLocal
		}]
	}, {
		name: "@libsql/client",
		versions: ">=0.5 <1",
		patches: [
			remote("http", "HttpClient", OF_CLIENT),
			remote("ws", "WsClient", OF_CLIENT),
			remote("hrana", "HranaTransaction", [
				"executeMultiple",
				"batch",
				"commit",
				"rollback"
			])
		]
	}]
};
//#endregion
//#region src/libraries/data/lru-memoizer.ts
function patch$5(memoizer, kit) {
	const holder = { memoizer };
	kit.wrap(holder, "memoizer", (original) => (...options) => {
		const memoized = original(...options);
		function withCallbackBound(...args) {
			const callback = args.at(-1);
			if (typeof callback === "function") args[args.length - 1] = bound(kit, callback);
			return memoized.apply(this, args);
		}
		return Object.assign(withCallbackBound, memoized);
	});
	return holder.memoizer;
}
const lruMemoizer = {
	name: "lru-memoizer",
	loss: void 0,
	packages: [{
		name: "lru-memoizer",
		versions: ">=1.3 <4",
		patches: [{ apply: patch$5 }]
	}]
};
//#endregion
//#region src/libraries/data/mariadb.ts
const MARIADB = { system: "mariadb" };
const FACTORIES = [
	"createConnection",
	"createPool",
	"createPoolCluster"
];
const describeSql$2 = (_, [sql]) => statement(MARIADB, sql?.sql ?? sql);
const CALLS = {
	query: describeSql$2,
	execute: describeSql$2,
	batch: describeSql$2,
	prepare: () => operation(MARIADB, "prepare"),
	beginTransaction: () => operation(MARIADB, "begin"),
	commit: () => operation(MARIADB, "commit"),
	rollback: () => operation(MARIADB, "rollback")
};
function noteResults(kit, owner, method, note) {
	const guarded = kit.guard(note);
	const pass = (result) => {
		if (typeof result === "object" && result !== null) guarded(result);
		return result;
	};
	kit.wrap(owner, method, (original) => function(...args) {
		const at = callbackIndex(args);
		if (at < 0) {
			const result = original.apply(this, args);
			return result instanceof Promise ? result.then(pass) : pass(result);
		}
		const callback = args[at];
		function noteAndCallBack(...outcome) {
			pass(outcome[1]);
			return callback.apply(this, outcome);
		}
		args[at] = noteAndCallBack;
		return original.apply(this, args);
	});
}
function patchFactories(owners, kit, hasPromises) {
	const noteStatement = (prepared) => traceMethod(kit, prepared, "execute", {
		describe: ({ query }) => statement(MARIADB, query),
		nested: "unseen"
	});
	const note = onFirstOfClass((prototype) => {
		for (const method of present(prototype, ...Object.keys(CALLS))) {
			const describe = CALLS[method];
			traceMethod(kit, prototype, method, {
				describe,
				nested: "unseen"
			});
		}
		for (const method of present(prototype, "prepare")) noteResults(kit, prototype, method, noteStatement);
		for (const method of present(prototype, "getConnection")) {
			traceWait(kit, prototype, method, () => poolWait(MARIADB));
			noteResults(kit, prototype, method, note);
		}
		bindCallbacks(kit, prototype, ...present(prototype, "connect", "changeUser", "ping", "reset"));
	});
	for (const owner of owners) {
		if (hasPromises) traceWait(kit, owner, "createConnection", () => connecting(MARIADB));
		for (const factory of FACTORIES) noteResults(kit, owner, factory, note);
	}
}
function entry(name) {
	return {
		file: new RegExp(`^(${name}\\.js|dist/${name}\\.cjs)$`),
		esm: { bindings: FACTORIES },
		apply(exports, kit) {
			const { get, set } = Object.getOwnPropertyDescriptor(exports, "createPool") ?? {};
			const named = get && !set ? writableCopy(exports) : exports;
			patchFactories(named.default ? [named, named.default] : [named], kit, name === "promise");
			return named;
		}
	};
}
function writableCopy(exports) {
	return Object.defineProperty({ ...exports }, "__esModule", { value: exports.__esModule });
}
const mariadb = {
	name: "mariadb",
	packages: [{
		name: "mariadb",
		versions: ">=3 <4",
		patches: [entry("promise"), entry("callback")]
	}]
};
//#endregion
//#region src/libraries/data/memcached.ts
function patchClient$3({ prototype }, kit) {
	const follow = kit.guard((query) => {
		const key = Array.isArray(query.key) ? query.key[0] : query.key;
		const call = new Call$1(kit, () => command({ system: "memcached" }, query.type, key));
		if (typeof query.callback === "function") query.callback = call.endingIn(query.callback);
		else call.end();
	});
	kit.wrap(prototype, "command", (original) => function(compile, ...rest) {
		const compileAndFollow = (isCopy) => {
			const query = compile(isCopy);
			if (!isCopy) follow(query);
			return query;
		};
		return original.call(this, compileAndFollow, ...rest);
	});
}
const memcached = {
	name: "memcached",
	packages: [{
		name: "memcached",
		versions: ">=2.2 <3",
		patches: [{
			file: "lib/memcached.js",
			apply: patchClient$3
		}]
	}]
};
//#endregion
//#region src/libraries/data/mongodb-command.ts
const HANDSHAKE = /^(hello|ismaster|saslStart|saslContinue|authenticate|getnonce)$/i;
const SELECTING = [
	"filter",
	"query",
	"pipeline",
	"sort"
];
const WRITES = ["updates", "deletes"];
const MAX_KEYS = 100;
function describeCommand(server, command) {
	const [name] = Object.keys(command);
	if (!name || HANDSHAKE.test(name)) return void 0;
	const target = name === "getMore" ? command.collection : command[name];
	const collection = typeof target === "string" ? target : void 0;
	const outline = { [name]: "?" };
	const budget = { keys: MAX_KEYS };
	for (const field of SELECTING) if (command[field]) outline[field] = withoutValues(command[field], budget);
	for (const field of WRITES) {
		const [first] = Array.isArray(command[field]) ? command[field] : [];
		if (first) outline[field] = [{ q: withoutValues(first.q, budget) }];
	}
	const { attributes } = operation(server, name, {
		"db.collection.name": collection,
		"db.query.text": JSON.stringify(outline)
	});
	return {
		name: collection ? `${name} ${collection}` : name,
		attributes
	};
}
function withoutValues(value, budget) {
	if (Array.isArray(value)) {
		const documents = value.slice(0, MAX_KEYS).filter((item) => isDocument(item));
		return documents.length > 0 ? documents.map((item) => withoutValues(item, budget)) : ["?"];
	}
	if (!isDocument(value)) return "?";
	const outline = Object.create(null);
	for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
		if (budget.keys-- <= 0) break;
		outline[key] = withoutValues(item, budget);
	}
	return outline;
}
function isDocument(value) {
	if (typeof value !== "object" || value === null) return false;
	const prototype = Object.getPrototypeOf(value);
	return prototype === Object.prototype || prototype === null || value instanceof Map;
}
function writeErrorIn(given) {
	const reply = given;
	if (typeof reply?.has === "function") return reply.has("writeErrors") && { name: "WriteError" };
	return (reply?.writeErrors ?? reply?.result?.writeErrors)?.[0];
}
//#endregion
//#region src/libraries/data/mongodb.ts
const MONGODB = { system: "mongodb" };
function serverAt(address, database) {
	const [, host, port] = /^(.+):(\d+)$/.exec(String(address)) ?? [];
	return {
		...MONGODB,
		database,
		host,
		port: Number(port)
	};
}
const describe$1 = ({ address }, [namespace, command]) => describeCommand(serverAt(address, namespace.db), command);
function commands(promiseOnly) {
	return {
		file: "lib/cmap/connection.js",
		apply: ({ Connection }, kit) => traceMethod(kit, Connection.prototype, "command", {
			describe: describe$1,
			promiseOnly,
			failureIn: writeErrorIn
		})
	};
}
const COMMANDS_3 = {
	file: "lib/core/wireprotocol/command.js",
	apply: (original, kit) => traced$1(kit, original, {
		describe: (_, [, namespace, command]) => describeCommand({
			...MONGODB,
			database: `${namespace}`.split(".")[0]
		}, command),
		failureIn: writeErrorIn
	})
};
function patchPool$4({ ConnectionPool }, kit) {
	traceWait(kit, ConnectionPool.prototype, "checkOut", ({ address }) => poolWait(serverAt(address)));
	detach(kit, ConnectionPool.prototype, "checkIn");
}
function patchTopology({ Topology }, kit) {
	traceWait(kit, Topology.prototype, "selectServer", ({ description }) => description.hasKnownServers && description.type !== "ReplicaSetNoPrimary" ? void 0 : connecting(MONGODB));
}
function patchClient$2(file, kit) {
	traceWait(kit, (file.MongoClient ?? file).prototype, "connect", () => connecting(MONGODB));
}
const WAITS = [
	{
		file: "lib/cmap/connection_pool.js",
		apply: patchPool$4
	},
	{
		file: /^lib\/(core\/)?sdam\/topology\.js$/,
		apply: patchTopology
	},
	{
		file: "lib/mongo_client.js",
		apply: patchClient$2
	}
];
const MONGODB_PACKAGES = [
	{
		name: "mongodb",
		versions: ">=3.3 <4",
		patches: [COMMANDS_3, ...WAITS]
	},
	{
		name: "mongodb",
		versions: ">=4 <6.4",
		patches: [commands(false), ...WAITS]
	},
	{
		name: "mongodb",
		versions: ">=6.4 <8",
		patches: [commands(true), ...WAITS]
	}
];
const mongodb = {
	name: "mongodb",
	packages: MONGODB_PACKAGES
};
//#endregion
//#region src/libraries/data/mongoose.ts
function patchCollection({ prototype }, kit) {
	const waits = /* @__PURE__ */ new WeakMap();
	function around(method, before) {
		kit.wrap(prototype, method, (original) => function(...args) {
			const after = kit.guard(before)(this);
			const result = original.apply(this, args);
			if (after) kit.guard(after)();
			return result;
		});
	}
	around("addQueue", (collection) => () => {
		const entry = collection.queue.at(-1);
		if (entry) waits.set(entry, new Call$1(kit, () => connecting({ system: "mongodb" })));
	});
	around("doQueue", (collection) => {
		for (const entry of collection.queue) {
			const wait = waits.get(entry);
			if (!wait) continue;
			wait.end();
			const [method] = entry;
			entry[0] = bound(kit, typeof method === "function" ? method : Reflect.get(collection, method), wait.caller);
		}
	});
	for (const method of present(prototype, "removeQueue")) around(method, (collection) => {
		const entries = [...collection.queue];
		return () => {
			const removed = entries.find((entry, i) => entry !== collection.queue[i]);
			if (removed) waits.get(removed)?.end({ name: "timeout" });
		};
	});
}
function unlessMongodbIsOn(support) {
	const patches = support.patches?.map((patch) => ({
		...patch,
		apply: (exports, kit, version) => kit.isOn("mongodb") ? void 0 : patch.apply(exports, kit, version)
	}));
	return {
		...support,
		patches
	};
}
const mongoose = {
	name: "mongoose",
	packages: [{
		name: "mongoose",
		versions: ">=5.7 <10",
		patches: [{
			file: "lib/collection.js",
			apply: patchCollection
		}]
	}, ...MONGODB_PACKAGES.map(unlessMongodbIsOn)]
};
//#endregion
//#region src/libraries/data/mysql-shared.ts
require_report.init_esm();
function serverOf$4({ database, host, port, socketPath }) {
	return {
		system: "mysql",
		database,
		host: socketPath ?? host,
		port: socketPath ? 0 : port
	};
}
function traceStatements(kit, owner, method, key) {
	kit.wrap(owner, method, (original) => function(...args) {
		const given = args[0];
		const call = new Call$1(kit, () => statement(serverOf$4(this.config), given?.sql ?? given));
		const isCommand = method === "query" && typeof given?.emit === "function";
		const at = callbackIndex(args);
		if (isCommand) followCommand(kit, call, given, key);
		else if (at >= 0) args[at] = call.endingIn(args[at]);
		const command = call.attempt(() => original.apply(this, args));
		if (!isCommand && at < 0) followCommand(kit, call, command, key);
		return command;
	});
}
function followCommand(kit, call, command, key) {
	const callback = command?.[key];
	if (typeof callback === "function") command[key] = call.endingIn(callback);
	else if (typeof command?.emit !== "function") call.end();
	else {
		const emit = bound(kit, command.emit, call.caller);
		shadow(command, "emit", function(event, ...args) {
			if (event === "error") call.end(args[0]);
			if (event === "end") call.end();
			return emit.call(this, event, ...args);
		});
	}
}
function tracePool(kit, prototype) {
	const waiting = /* @__PURE__ */ new WeakSet();
	kit.wrap(prototype, "getConnection", (original) => function(...args) {
		const [callback] = args;
		if (typeof callback === "function" && !waiting.has(callback)) {
			args[0] = new Call$1(kit, () => poolWait(serverOf$4(this.config.connectionConfig))).endingIn(callback);
			waiting.add(args[0]);
		}
		return kit.context.with(require_report.ROOT_CONTEXT, original, this, ...args);
	});
}
//#endregion
//#region src/libraries/data/mysql.ts
function patchConnection$2({ prototype }, kit) {
	traceStatements(kit, prototype, "query", "_callback");
	traceMethod(kit, prototype, "connect", { describe: ({ config }, args) => callbackIndex(args) < 0 ? void 0 : connecting(serverOf$4(config)) });
	bindCallbacks(kit, prototype, "changeUser", "ping", "statistics", "end");
}
const mysql = {
	name: "mysql",
	packages: [{
		name: "mysql",
		versions: ">=2 <3",
		patches: [{
			file: "lib/Connection.js",
			apply: patchConnection$2
		}, {
			file: "lib/Pool.js",
			apply: (Pool, kit) => tracePool(kit, Pool.prototype)
		}]
	}]
};
//#endregion
//#region src/libraries/data/mysql2-channels.ts
const QUERY = "mysql2:query";
const EXECUTE = "mysql2:execute";
const CONNECT$1 = "mysql2:connect";
const POOL = "mysql2:pool:connect";
const CHANNELS = [
	QUERY,
	EXECUTE,
	CONNECT$1,
	POOL
];
const serverOf$3 = ({ database, serverAddress, serverPort }) => ({
	system: "mysql",
	database,
	host: serverAddress,
	port: serverPort
});
function subscribe$2(kit) {
	traceChannel(kit, QUERY, {
		describe: (message) => statement(serverOf$3(message), message.values === void 0 ? message.query : withoutLiterals(message.query)),
		hasCallbacks: true
	});
	traceChannel(kit, EXECUTE, {
		describe: (message) => statement(serverOf$3(message), message.query),
		hasCallbacks: true
	});
	traceChannel(kit, POOL, {
		describe: (message) => poolWait(serverOf$3(message)),
		hasCallbacks: true
	});
	let isInPool = false;
	listen$1(kit, POOL, "start", () => {
		isInPool = true;
	});
	listen$1(kit, POOL, "end", () => {
		isInPool = false;
	});
	traceChannel(kit, CONNECT$1, { describe: (message) => isInPool ? void 0 : connecting(serverOf$3(message)) });
}
const TOKEN = new RegExp(`(${/`[^`]*`/.source})|(${/\/\*[\s\S]*?(?:\*\/|$)|(?:--\s|#).*/.source})|${/(?:\b[xX])?(?:'[^']*(?:'|$))+|"[^"]*(?:"|$)/.source}|${/-?\b\d[\w.+-]*|\b(?:true|false)\b/.source}`, "g");
function withoutLiterals(sql) {
	const doubt = sql.search(/\\['"]/);
	return (doubt < 0 ? sql : sql.slice(0, doubt)).replace(TOKEN, (_token, name, comment) => name ?? (comment ? " " : "?"));
}
//#endregion
//#region src/libraries/data/mysql2.ts
function patchConnection$1({ prototype }, kit) {
	if (!Object.hasOwn(prototype, "addCommand")) return;
	traceStatements(kit, prototype, "query", "onResult");
	traceStatements(kit, prototype, "execute", "onResult");
	traceMethod(kit, prototype, "prepare", { describe: ({ config }) => operation(serverOf$4(config), "prepare") });
	const follow = kit.guard(followOther);
	kit.wrap(prototype, "addCommand", (original) => function(command) {
		follow(kit, this, command);
		return original.call(this, command);
	});
}
function followOther(kit, connection, command) {
	const kind = command.constructor.name;
	const prepared = command.sql === void 0 ? command.statement : void 0;
	if (kind === "ClientHandshake") {
		const call = new Call$1(kit, () => connecting(serverOf$4(connection.config)));
		const fail = (error) => call.end(error);
		connection.once(node_events.errorMonitor, fail);
		command.once("end", () => {
			connection.off(node_events.errorMonitor, fail);
			call.end();
		});
	} else if (kind === "Execute" && prepared) followCommand(kit, new Call$1(kit, () => statement(serverOf$4(connection.config), prepared.query)), command, "onResult");
	else if (kind !== "Query" && kind !== "Execute" && typeof command.onResult === "function") command.onResult = bound(kit, command.onResult);
}
function patchPool$3({ prototype }, kit) {
	if (Object.hasOwn(prototype, "releaseConnection")) tracePool(kit, prototype);
}
function patchTracing$1(tracing, kit) {
	const bypass = (method, unobserved) => bypassChannels(kit, [tracing, method], CHANNELS, unobserved);
	bypass("shouldTrace", () => false);
	bypass("tracePromise", (_channel, run) => run());
	bypass("traceCallback", (_channel, run, _position, _message, self, ...args) => run.apply(self, args));
}
const mysql2 = {
	name: "mysql2",
	start: subscribe$2,
	packages: [{
		name: "mysql2",
		versions: ">=1.4.2 <4",
		patches: [
			{
				file: /^lib\/(base\/)?connection\.js$/,
				apply: patchConnection$1
			},
			{
				file: /^lib\/(base\/)?pool\.js$/,
				apply: patchPool$3
			},
			{
				file: "lib/tracing.js",
				apply: patchTracing$1
			}
		]
	}]
};
//#endregion
//#region src/libraries/data/node-sqlite.ts
function patch$4({ DatabaseSync, StatementSync }, kit) {
	const texts = /* @__PURE__ */ new WeakMap();
	traceDatabase(kit, DatabaseSync.prototype, (prepared, sql) => texts.set(prepared, sql));
	traceStatement(kit, StatementSync.prototype, (prepared) => texts.get(prepared));
	const noteStore = kit.guard(onFirstOfClass((stores) => traceStatement(kit, stores, (_, [parts]) => Array.isArray(parts) ? parts.join("?") : parts)));
	for (const method of present(DatabaseSync.prototype, "createTagStore")) kit.wrap(DatabaseSync.prototype, method, (original) => function(...args) {
		const store = original.apply(this, args);
		noteStore(store);
		return store;
	});
}
const nodeSqlite = {
	name: "node-sqlite",
	packages: [{
		name: "node:sqlite",
		versions: ">=22.5",
		patches: [{ apply: patch$4 }]
	}]
};
//#endregion
//#region src/libraries/data/oracledb.ts
const ORACLE = { system: "oracle.db" };
const describeSql$1 = (_, [sql]) => statement(ORACLE, sql?.statement ?? sql);
function patch$3(oracledb, kit) {
	const { Connection, Pool, ResultSet } = oracledb;
	const trace = (owner, method, describe) => traceMethod(kit, owner, method, { describe });
	trace(Connection.prototype, "execute", describeSql$1);
	trace(Connection.prototype, "executeMany", describeSql$1);
	trace(Connection.prototype, "commit", () => operation(ORACLE, "commit"));
	trace(Connection.prototype, "rollback", () => operation(ORACLE, "rollback"));
	trace(ResultSet.prototype, "getRows", () => operation(ORACLE, "fetch"));
	traceWait(kit, oracledb, "getConnection", () => connecting(ORACLE));
	traceWait(kit, Pool.prototype, "getConnection", () => poolWait(ORACLE));
	traceWait(kit, oracledb, "createPool", () => connecting(ORACLE));
}
const oracledb = {
	name: "oracledb",
	packages: [{
		name: "oracledb",
		versions: ">=6 <27",
		patches: [{
			file: "lib/oracledb.js",
			apply: patch$3
		}]
	}]
};
//#endregion
//#region src/libraries/data/pg.ts
const serverOf$2 = ({ database, host, port }) => ({
	system: "postgresql",
	database,
	host,
	port
});
function describeQuery(client, [config]) {
	const { text, cursor } = config ?? {};
	return statement(serverOf$2(client), typeof config === "string" ? config : text ?? cursor?.text);
}
function patchClient$1({ prototype }, kit) {
	traceMethod(kit, prototype, "connect", {
		describe: (client) => connecting(serverOf$2(client)),
		nested: "inside"
	});
	kit.wrap(prototype, "query", (original) => {
		const plain = traced$1(kit, original, { describe: describeQuery });
		return function(...args) {
			const config = args[0];
			const isSubmittable = typeof config?.submit === "function";
			const hasOwnCallback = typeof config?.callback === "function" && callbackIndex(args) < 0;
			if (!config || !(isSubmittable || hasOwnCallback)) return plain.apply(this, args);
			const call = new Call$1(kit, () => describeQuery(this, args));
			if (isSubmittable) followSubmittable(kit, call, config);
			else {
				const callback = call.endingIn(config.callback);
				args[0] = Object.assign(Object.create(Object.getPrototypeOf(config)), config, { callback });
			}
			return call.attempt(() => original.apply(this, args));
		};
	});
}
const MESSAGES = [
	"handleDataRow",
	"handlePortalSuspended",
	"handleCommandComplete"
];
function followSubmittable(kit, call, submittable) {
	const handlers = submittable;
	if (typeof handlers.handleReadyForQuery !== "function") call.end();
	for (const name of present(handlers, ...MESSAGES, "handleError", "handleReadyForQuery")) {
		const handle = bound(kit, handlers[name], call.caller);
		shadow(handlers, name, function(...args) {
			if (name === "handleError") call.end(args[0]);
			if (name === "handleReadyForQuery") call.end();
			return handle.apply(this, args);
		});
	}
}
function patchPool$2({ prototype }, kit) {
	traceMethod(kit, prototype, "connect", { describe: (pool) => poolWait(serverOf$2(pool.options)) });
	detach(kit, prototype, "newClient");
	bindCallbacks(kit, prototype, "query");
}
const pg = {
	name: "pg",
	packages: [{
		name: "pg",
		versions: ">=8 <9",
		patches: [{
			file: /^lib\/(native\/)?client\.js$/,
			apply: patchClient$1
		}]
	}, {
		name: "pg-pool",
		versions: ">=3 <4",
		patches: [{
			file: "index.js",
			apply: patchPool$2
		}]
	}]
};
//#endregion
//#region src/libraries/data/postgres.ts
require_report.init_esm();
const POSTGRESQL = { system: "postgresql" };
var QueuedQuery = class {
	#caller;
	#call;
	#isOver = false;
	constructor(kit, describe) {
		this.kit = kit;
		this.describe = describe;
		this.#caller = kit.context.active();
	}
	startOnceSet(holder, key) {
		if (this.#isOver) return;
		if (Reflect.get(holder, key) != null) {
			this.#send();
			return;
		}
		onceSet(holder, key, () => this.#send());
		process.nextTick(() => {
			this.#call ??= new Call$1(this.kit, () => poolWait(POSTGRESQL), this.#caller);
		});
	}
	#send() {
		if (this.#isOver) return;
		this.#call?.end();
		this.#call = new Call$1(this.kit, this.describe, this.#caller);
	}
	end(error) {
		if (!this.#call) this.#send();
		this.#isOver = true;
		this.#call?.end(error);
	}
};
function onceSet(holder, key, action) {
	const before = Reflect.get(holder, key);
	const plain = {
		enumerable: true,
		configurable: true
	};
	Object.defineProperty(holder, key, {
		...plain,
		get: () => before,
		set(value) {
			Object.defineProperty(holder, key, {
				...plain,
				value,
				writable: true
			});
			action();
		}
	});
}
function describeMessage$1({ query, database, host, port }) {
	return statement({
		...POSTGRESQL,
		database,
		host: host ?? void 0,
		port: port ?? void 0
	}, query);
}
function subscribe$1(kit) {
	const transactions = /* @__PURE__ */ new WeakMap();
	const queries = /* @__PURE__ */ new WeakMap();
	const end = (message) => (queries.get(message) ?? transactions.get(message))?.end(message.error);
	listen$1(kit, "postgres:query", "start", (message) => {
		queries.set(message, new QueuedQuery(kit, () => describeMessage$1(message)));
	});
	listen$1(kit, "postgres:query", "end", (message) => queries.get(message)?.startOnceSet(message, "port"));
	listen$1(kit, "postgres:query", "asyncStart", end);
	listen$1(kit, "postgres:transaction", "start", (message) => {
		const wait = new Call$1(kit, () => poolWait(POSTGRESQL));
		transactions.set(message, wait);
		onceSet(message, "port", () => wait.end());
	});
	listen$1(kit, "postgres:transaction", "asyncStart", end);
}
function patchReserve(file, kit) {
	if (!Object.hasOwn(file, "Pool")) return;
	const describe = (_, [kind]) => kind === "reserve" ? poolWait(POSTGRESQL) : void 0;
	const patch = kit.guard((pool) => traceWait(kit, pool, "lease", describe));
	kit.wrap(file, "Pool", (original) => (...args) => {
		const pool = original(...args);
		patch(pool);
		return pool;
	});
}
function bindRowCallbacks({ Query }, kit) {
	bindCallbacks(kit, Query.prototype, "forEach", "cursor");
}
function patchQuery3({ Query }, kit) {
	const follow = kit.guard((query) => {
		const text = () => query.string ?? query.strings.join("?");
		const queued = new QueuedQuery(kit, () => statement(POSTGRESQL, text()));
		before(query, "resolve", () => queued.end());
		before(query, "reject", (error) => queued.end(error));
		return kit.guard(() => queued.startOnceSet(query, "string"));
	});
	kit.wrap(Query.prototype, "handle", (original) => function() {
		if (this.executed) return original.call(this);
		const start = follow(this);
		const result = kit.context.with(require_report.ROOT_CONTEXT, original, this);
		if (start) queueMicrotask(start);
		return result;
	});
}
function before(query, key, action) {
	let current = Reflect.get(query, key);
	const both = (argument) => {
		action(argument);
		return current(argument);
	};
	Object.defineProperty(query, key, {
		get: () => both,
		set(value) {
			current = value;
		}
	});
}
const QUERY_3 = /^(cjs\/)?src\/query\.js$/;
const postgres = {
	name: "postgres",
	start: subscribe$1,
	packages: [{
		name: "postgres",
		versions: ">=4 <5",
		builtIn: "channels",
		patches: [{
			file: "src/query.js",
			esm: {},
			apply: bindRowCallbacks
		}, {
			file: "src/pool.js",
			esm: { bindings: ["Pool"] },
			apply: patchReserve
		}]
	}, {
		name: "postgres",
		versions: ">=3 <4",
		patches: [{
			file: QUERY_3,
			esm: {},
			apply: patchQuery3
		}, {
			file: QUERY_3,
			esm: {},
			apply: bindRowCallbacks
		}]
	}]
};
//#endregion
//#region src/libraries/data/redis.ts
require_report.init_esm();
const COMMAND = "node-redis:command";
const BATCH = "node-redis:batch";
const CONNECT = "node-redis:connect";
const describeWords = (words) => redisCommand(REDIS, words[0], words, 1);
function patchQueue({ default: { prototype } }, kit) {
	traceMethod(kit, prototype, "addCommand", {
		describe: (_, [words]) => describeWords(words),
		promiseOnly: true
	});
	for (const method of present(prototype, "addBatch")) kit.wrap(prototype, method, (original) => function(...args) {
		const replies = original.apply(this, args);
		if (!Array.isArray(replies)) return replies;
		return replies.map((reply, i) => new Call$1(kit, () => describeWords(args[0][i]?.args ?? [])).endingWith(reply));
	});
}
function patchClient({ default: { prototype } }, kit) {
	traceMethod(kit, prototype, "connect", {
		describe: () => connecting(REDIS),
		nested: "inside"
	});
}
function patchPool$1({ RedisClientPool }, kit) {
	const waiting = /* @__PURE__ */ new WeakSet();
	kit.wrap(RedisClientPool.prototype, "execute", (original) => function(task) {
		if (typeof task !== "function" || waiting.has(task)) return original.call(this, task);
		const wait = new Call$1(kit, () => poolWait(REDIS));
		const run = (client) => {
			wait.end();
			return kit.context.with(wait.caller, task, void 0, client);
		};
		waiting.add(run);
		return wait.endingWith(kit.context.with(require_report.ROOT_CONTEXT, original, this, run));
	});
}
function patchTracing(tracing, kit) {
	bypassChannels(kit, [tracing, "trace"], [
		COMMAND,
		BATCH,
		CONNECT
	], (_name, run) => run());
}
function patchClient3({ RedisClient }, kit) {
	const followed = /* @__PURE__ */ new WeakSet();
	const follow = kit.guard((sent) => {
		if (followed.has(sent)) return;
		followed.add(sent);
		const call = new Call$1(kit, () => redisCommand(REDIS, sent.command, sent.args));
		if (typeof sent.callback === "function") sent.callback = call.endingIn(sent.callback);
		else call.end();
	});
	kit.wrap(RedisClient.prototype, "internal_send_command", (original) => function(sent) {
		follow(sent);
		return original.call(this, sent);
	});
}
const client = (name) => ({
	name,
	versions: ">=1 <7",
	patches: [
		{
			file: "dist/lib/client/commands-queue.js",
			apply: patchQueue
		},
		{
			file: "dist/lib/client/index.js",
			apply: patchClient
		},
		{
			file: "dist/lib/client/pool.js",
			apply: patchPool$1
		},
		{
			file: "dist/lib/client/tracing.js",
			apply: patchTracing
		}
	]
});
const redis = {
	name: "redis",
	start(kit) {
		traceChannel(kit, COMMAND, { describe: (message) => redisCommand(serverOfMessage(message), message.command, message.args, 1) });
		traceChannel(kit, BATCH, { describe: (message) => message.batchMode === "MULTI" ? operation(serverOfMessage(message), "MULTI") : void 0 });
		traceChannel(kit, CONNECT, { describe: (message) => connecting(serverOfMessage(message)) });
	},
	packages: [
		{
			name: "redis",
			versions: ">=2.6 <4",
			patches: [{
				file: "index.js",
				apply: patchClient3
			}]
		},
		{
			name: "redis",
			versions: ">=4 <7"
		},
		client("@redis/client"),
		client("@node-redis/client")
	]
};
//#endregion
//#region src/libraries/data/sequelize.ts
function patchManager({ prototype }, kit) {
	traceWait(kit, prototype, "getConnection", ({ dialectName }) => poolWait({ system: systemOfDialect(dialectName) }));
}
function patchPool({ Pool }, kit) {
	traceWait(kit, Pool.prototype, "acquire", anyPoolWait);
	detach(kit, Pool.prototype, "release", "destroy");
}
const sequelize = {
	name: "sequelize",
	packages: [{
		name: "sequelize",
		versions: ">=4 <7",
		patches: [{
			file: "lib/dialects/abstract/connection-manager.js",
			apply: patchManager
		}]
	}, {
		name: "sequelize-pool",
		versions: ">=2 <9",
		patches: [{ apply: patchPool }]
	}]
};
//#endregion
//#region src/libraries/data/sqlite3.ts
const QUERIES = [
	"run",
	"get",
	"all",
	"each",
	"map"
];
let isInCall = false;
function traceQuery(kit, prototype, method, textOf) {
	kit.wrap(prototype, method, (original) => function(...args) {
		if (isInCall) return original.apply(this, args);
		const call = new Call$1(kit, () => statement(SQLITE, textOf(this, args)));
		const at = callbackIndex(args);
		const rowsAt = method === "each" ? args.findIndex((arg) => typeof arg === "function") : -1;
		if (rowsAt >= 0) args[rowsAt] = bound(kit, args[rowsAt]);
		if (at === rowsAt) call.end();
		else args[at] = call.endingIn(args[at]);
		isInCall = true;
		try {
			return call.attempt(() => original.apply(this, args));
		} finally {
			isInCall = false;
		}
	});
}
function patch$2({ Database, Statement }, kit) {
	for (const method of [...QUERIES, "exec"]) traceQuery(kit, Database.prototype, method, (_, [sql]) => sql);
	for (const method of QUERIES) traceQuery(kit, Statement.prototype, method, ({ sql }) => sql);
	bindCallbacks(kit, Database.prototype, "prepare", "wait", "close");
	bindCallbacks(kit, Statement.prototype, "bind", "reset", "finalize");
}
const sqlite3 = {
	name: "sqlite3",
	packages: [{
		name: "sqlite3",
		versions: ">=5 <7",
		patches: [{
			file: "lib/sqlite3.js",
			apply: patch$2
		}]
	}]
};
//#endregion
//#region src/libraries/data/tedious.ts
require_report.init_esm();
const serverOf$1 = ({ config: { server, options } }) => ({
	system: "microsoft.sql_server",
	database: options.database,
	host: server,
	port: options.port
});
const describeSql = (server, request) => statement(server, request.sqlTextOrProcedure);
const REQUESTS = {
	execSql: describeSql,
	execSqlBatch: describeSql,
	execute: describeSql,
	prepare: (server) => operation(server, "prepare"),
	unprepare: (server) => operation(server, "unprepare"),
	callProcedure: (server, { sqlTextOrProcedure: name }) => operation(server, "execute", {
		"db.stored_procedure.name": name,
		"db.query.text": `EXECUTE ${name}`
	}),
	execBulkLoad: (server, { table }) => operation(server, "insert", { "db.collection.name": table })
};
function follow$2(kit, call, request) {
	const { callback, emit } = request;
	const finish = call.endingIn(callback);
	shadow(request, "emit", bound(kit, emit, call.caller));
	function restoreAndFinish(...args) {
		request.emit = emit;
		request.callback = callback;
		return finish.apply(this, args);
	}
	request.callback = restoreAndFinish;
}
function patchConnection({ Connection }, kit) {
	const { prototype } = Connection;
	for (const [method, describe] of Object.entries(REQUESTS)) kit.wrap(prototype, method, (original) => function(...args) {
		const call = new Call$1(kit, () => describe(serverOf$1(this), args[0]));
		kit.guard(follow$2)(kit, call, args[0]);
		return call.attempt(() => kit.context.with(require_report.ROOT_CONTEXT, original, this, ...args));
	});
	for (const step of [
		"begin",
		"commit",
		"rollback",
		"save"
	]) traceMethod(kit, prototype, `${step}Transaction`, {
		describe: (connection) => operation(serverOf$1(connection), step),
		nested: "unseen"
	});
	bindCallbacks(kit, prototype, "reset");
	kit.wrap(prototype, "connect", (original) => function(...args) {
		const call = new Call$1(kit, () => connecting(serverOf$1(this)));
		this.prependOnceListener("connect", (error) => call.end(error));
		return call.attempt(() => original.apply(this, args));
	});
}
//#endregion
//#region src/libraries/data/index.ts
const DATA = [
	betterSqlite3,
	bluebird,
	cassandraDriver,
	genericPool,
	ioredis,
	knex,
	libsql,
	lruMemoizer,
	mariadb,
	memcached,
	mongodb,
	mongoose,
	mysql,
	mysql2,
	nodeSqlite,
	oracledb,
	pg,
	postgres,
	redis,
	sequelize,
	sqlite3,
	{
		name: "tedious",
		packages: [{
			name: "tedious",
			versions: ">=9 <21",
			patches: [{ apply: patchConnection }]
		}]
	}
];
//#endregion
//#region ../common/slot.ts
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
//#endregion
//#region src/libraries/http/attributes.ts
const METHODS$1 = new Set("GET HEAD POST PUT DELETE CONNECT OPTIONS TRACE PATCH QUERY".split(" "));
const SIGNATURES = /(^|[?&])(sig|Signature|AWSAccessKeyId|X-Goog-Signature|X-Amz-(?:Signature|Credential|Security-Token))=[^&]*/g;
const HOST_AND_PORT$1 = /^(\[[^\]]*\]|[^:]*):(\d{1,5})$/;
function methodAttributes(method) {
	return METHODS$1.has(method) ? { "http.request.method": method } : {
		"http.request.method": "_OTHER",
		"http.request.method_original": method
	};
}
function spanNameOf(method) {
	return method && METHODS$1.has(method) ? method : "HTTP";
}
function redactSignatures(query) {
	return query.replace(SIGNATURES, "$1$2=REDACTED");
}
function splitAuthority(authority, scheme) {
	const parts = HOST_AND_PORT$1.exec(authority);
	if (parts) return {
		host: parts[1],
		port: Number(parts[2])
	};
	return {
		host: authority,
		port: defaultPortOf(scheme)
	};
}
function defaultPortOf(scheme) {
	if (scheme === "https") return 443;
	return scheme === "http" ? 80 : void 0;
}
function withoutBrackets(host) {
	return host.startsWith("[") && host.endsWith("]") ? host.slice(1, -1) : host;
}
//#endregion
//#region src/libraries/http/observe.ts
require_report.init_esm();
const SUPPRESS_TRACING = require_report.createContextKey("OpenTelemetry SDK Context Key SUPPRESS_TRACING");
function observe(kit, emitter, context, observer) {
	const original = emitter.emit;
	override(emitter, "emit", function emit(...args) {
		observer?.(args[0], args[1]);
		return this.listenerCount(args[0]) === 0 || kit.context.active() === context ? original.apply(this, args) : kit.context.with(context, original, this, ...args);
	});
}
function override(owner, method, value) {
	Reflect.defineProperty(owner, method, {
		value,
		writable: true,
		configurable: true
	});
}
function onLastChunk(stream, onEnd) {
	const original = stream.push;
	override(stream, "push", function push(...args) {
		if (args[0] === null) onEnd();
		return original.apply(this, args);
	});
}
//#endregion
//#region src/instrument/request.ts
require_report.init_esm();
const RPC_METADATA = require_report.createContextKey("OpenTelemetry SDK Context Key RPC_METADATA");
function metadataOf(context) {
	return context.getValue(RPC_METADATA);
}
function setRoute(kit, route, context = kit.context.active()) {
	const metadata = metadataOf(context);
	if (metadata) metadata.route = route;
}
function setOperation(kit, name, context = kit.context.active()) {
	const root = metadataOf(context)?.span;
	const span = root?.isRecording() ? root : require_report.trace.getSpan(context);
	if (span?.isRecording()) span.setAttribute("request.operation", name);
}
function recordFailure(kit, error, context = kit.context.active()) {
	if (!require_report.trace.getSpanContext(context)) return;
	const span = kit.tracer.startSpan("request handler", {}, context);
	addException(span, error);
	span.end();
}
function addException(span, error) {
	const { name, message, stack } = Object(error);
	const className = error instanceof Error ? error.constructor?.name : void 0;
	const attributes = Object.entries({
		"exception.type": name === "Error" || name === "error" ? className || name : name,
		"exception.message": typeof error === "object" ? message : String(error),
		"exception.stacktrace": stack
	}).filter(([, text]) => typeof text === "string");
	span.addEvent("exception", Object.fromEntries(attributes));
	span.setStatus({ code: require_report.SpanStatusCode.ERROR });
}
//#endregion
//#region src/libraries/http/client/call.ts
require_report.init_esm();
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e]+$/;
var Call = class Call {
	context;
	#span;
	static start(kit, destination, parent, startTime) {
		return parent.getValue(SUPPRESS_TRACING) ? void 0 : new Call(kit, destination, parent, startTime);
	}
	constructor(kit, destination, parent, startTime) {
		this.kit = kit;
		const { method, scheme, host, port = defaultPortOf(scheme) } = destination;
		const attributes = methodAttributes(method);
		attributes["server.address"] = withoutBrackets(host);
		attributes["server.port"] = port;
		attributes["url.full"] = urlOf(destination);
		const options = {
			kind: require_report.SpanKind.CLIENT,
			attributes,
			startTime
		};
		this.#span = kit.tracer.startSpan(spanNameOf(method), options, parent);
		this.context = require_report.trace.setSpan(parent, this.#span);
	}
	missingHeaders(names) {
		const present = new Set(names.map((name) => String(name).toLowerCase()));
		if (present.has("traceparent")) present.add("tracestate");
		const headers = {};
		this.kit.inject(this.context, headers);
		return Object.entries(headers).filter(([name, value]) => !present.has(name.toLowerCase()) && HEADER_NAME.test(name) && HEADER_VALUE.test(value));
	}
	connected(peer, httpVersion) {
		this.#span?.setAttributes({
			"network.peer.address": peer?.remoteAddress,
			"network.peer.port": peer?.remotePort,
			"network.protocol.version": httpVersion
		});
	}
	answered(status) {
		this.#span?.setAttribute("http.response.status_code", status);
		if (status < 400) return;
		this.#span?.setAttribute("error.type", String(status)).setStatus({ code: require_report.SpanStatusCode.ERROR });
	}
	end(error) {
		const span = this.#span;
		if (!span) return;
		this.#span = void 0;
		const { name, code, cause } = Object(error);
		const isCancelled = name === "AbortError" && Object(cause).name !== "TimeoutError";
		if (error && !isCancelled) {
			span.setAttribute("error.type", typeof code === "string" ? code : name ?? "_OTHER");
			addException(span, error);
		}
		span.end();
	}
};
function urlOf({ scheme, host, port, path }) {
	const target = path.includes("?") ? redactSignatures(path) : path;
	if (/^https?:\/\//i.test(target)) return target.replace(/\/\/[^/?]*@/, "//REDACTED:REDACTED@");
	return `${scheme}://${host.includes(":") ? `[${withoutBrackets(host)}]` : host}${port === void 0 || port === defaultPortOf(scheme) ? "" : `:${port}`}${target.startsWith("/") ? target : ""}`;
}
function namesOf(headers) {
	if (!Array.isArray(headers)) return Object.keys(headers ?? {});
	if (Array.isArray(headers[0])) return headers.map((pair) => pair?.[0]);
	return headers.filter((_, index) => index % 2 === 0);
}
//#endregion
//#region src/libraries/http/client/destination.ts
function destinationOf(args, scheme) {
	const [first, second] = args;
	if (typeof first === "string" && !URL.canParse(first)) return void 0;
	const url = typeof first === "string" ? new URL(first) : isUrl(first) ? first : void 0;
	const given = url ? second : first;
	const options = {
		...url && {
			protocol: url.protocol,
			hostname: url.hostname,
			port: url.port,
			path: url.pathname + url.search
		},
		...typeof given === "object" && given
	};
	return {
		method: String(options.method || "GET").toUpperCase(),
		scheme: options.protocol ? String(options.protocol).replace(":", "") : scheme,
		host: String(options.hostname || options.host || "localhost"),
		port: Number(options.port || options.defaultPort) || void 0,
		path: String(options.path || "/")
	};
}
function isUrl(value) {
	const { href, protocol, auth, path } = Object(value);
	return Boolean(href && protocol) && auth === void 0 && path === void 0;
}
//#endregion
//#region src/libraries/http/client/http1.ts
const begunOf = createSlot();
let constructing;
const HTTP_CLIENT = { apply(http, kit) {
	wrapFunctions(http, kit, "http");
	wrapHeaders(http.ClientRequest.prototype, kit);
} };
const HTTPS_CLIENT = { apply: (https, kit) => wrapFunctions(https, kit, "https") };
function wrapFunctions(module, kit, scheme) {
	const begin = kit.guard((args) => {
		const destination = destinationOf(args, scheme);
		const parent = kit.context.active();
		return destination && {
			parent,
			call: Call.start(kit, destination, parent)
		};
	});
	const adopt = kit.guard(follow$1);
	const abandon = kit.guard((call) => call?.end(/* @__PURE__ */ new TypeError("Invalid request")));
	const trace = (original) => function traced(...args) {
		const begun = begin(args);
		if (!begun) return original.apply(this, args);
		const outer = constructing;
		constructing = begun;
		let request;
		try {
			request = kit.context.with(begun.call?.context ?? begun.parent, original, this, ...args);
			return request;
		} finally {
			constructing = outer;
			if (request) adopt(kit, request, begun);
			else abandon(begun.call);
		}
	};
	kit.wrap(module, "request", trace);
	kit.wrap(module, "get", trace);
}
function wrapHeaders(prototype, kit) {
	const linesFor = kit.guard((request, headers) => {
		const { call } = begunOf.get(request) ?? constructing ?? beginLate(kit, request);
		return (call?.missingHeaders(namesOf(headers)) ?? []).map(([name, value]) => `${name}: ${value}\r\n`).join("");
	});
	kit.wrap(prototype, "_storeHeader", (original) => {
		return function storeHeader(firstLine, ...rest) {
			return original.call(this, firstLine + (linesFor(this, rest[0]) ?? ""), ...rest);
		};
	});
}
function beginLate(kit, request) {
	const { method, host, path } = request;
	const scheme = request.protocol.replace(":", "");
	const { port } = splitAuthority(String(request.getHeader("host") ?? host), scheme);
	const parent = kit.context.active();
	const begun = {
		parent,
		call: Call.start(kit, {
			method,
			scheme,
			host,
			port,
			path
		}, parent)
	};
	follow$1(kit, request, begun);
	return begun;
}
function follow$1(kit, request, begun) {
	const { parent, call } = begun;
	begunOf.set(request, begun);
	let response;
	const end = kit.guard(() => call?.end(response?.errored));
	const onEvent = (event, value) => {
		if (event === "error") call?.end(value);
		else if (event === "close") end();
		else if (event === "response" || event === "upgrade" || event === "connect") {
			response = value;
			call?.connected(response.socket, response.httpVersion);
			call?.answered(response.statusCode ?? 0);
			if (event !== "response") end();
			onLastChunk(response, end);
			observe(kit, response, parent, (name) => name === "close" && end());
		}
	};
	observe(kit, request, parent, kit.guard(onEvent));
}
//#endregion
//#region src/libraries/http/client/undici-sockets.ts
const OF_UNDICI = Symbol("undici");
function markUndiciSockets(kit) {
	kit.subscribe("undici:client:connected", ({ socket }) => {
		Reflect.defineProperty(socket, OF_UNDICI, { value: true });
	});
}
function isUndiciSocket(socket) {
	return socket?.[OF_UNDICI] === true;
}
//#endregion
//#region src/libraries/http/client/http2.ts
const HTTP2_CLIENT = { apply(http2, kit) {
	const watch = kit.guard(watchSession$1);
	const { connect: original } = http2;
	function connect(...args) {
		const session = original.apply(this, args);
		watch(kit, session, args[0]);
		return session;
	}
	const promised = Reflect.get(original, node_util.promisify.custom);
	Reflect.defineProperty(connect, node_util.promisify.custom, { value: async (...args) => {
		const session = await promised(...args);
		watch(kit, session, args[0]);
		return session;
	} });
	kit.wrap(http2, "connect", () => connect);
} };
function watchSession$1(kit, session, authority) {
	const origin = originOf(authority);
	const prepare = kit.guard((given) => begin$2(kit, session, origin, given));
	const adopt = kit.guard(follow);
	const abandon = kit.guard((call) => call?.end(/* @__PURE__ */ new TypeError("Invalid request")));
	override(session, "request", function request(...args) {
		const original = Object.getPrototypeOf(session).request;
		const begun = prepare(args[0]);
		if (!begun) return original.apply(this, args);
		let stream;
		try {
			stream = original.call(this, begun.headers, ...args.slice(1));
			return stream;
		} finally {
			if (stream) adopt(kit, stream, begun);
			else abandon(begun.call);
		}
	});
}
function originOf(authority) {
	const url = typeof authority === "string" ? new URL(authority) : authority;
	return {
		scheme: url.protocol?.replace(":", "") ?? "https",
		host: url.hostname || url.host || "localhost",
		port: Number(url.port) || void 0
	};
}
function begin$2(kit, session, origin, given = {}) {
	if (typeof given !== "object" || given === null) return void 0;
	if (isUndiciSocket(session.socket)) return void 0;
	if (headerOf(given, "user-agent")?.includes("grpc-node-js/")) return void 0;
	const authority = headerOf(given, ":authority");
	const destination = {
		...origin,
		...authority && splitAuthority(authority, origin.scheme),
		method: headerOf(given, ":method") ?? "GET",
		path: headerOf(given, ":path") ?? "/"
	};
	const parent = kit.context.active();
	const call = Call.start(kit, destination, parent);
	return {
		parent,
		call,
		headers: withAdded(given, call?.missingHeaders(namesOf(given)) ?? [])
	};
}
function headerOf(headers, name) {
	const flat = Array.isArray(headers) ? headers : Object.entries(headers).flat();
	const index = flat.findIndex((item, at) => at % 2 === 0 && String(item).toLowerCase() === name);
	return index < 0 || flat[index + 1] === void 0 ? void 0 : String(flat[index + 1]);
}
function withAdded(headers, added) {
	if (added.length === 0) return headers;
	if (!Array.isArray(headers)) return {
		...headers,
		...Object.fromEntries(added)
	};
	return Object.assign([...headers, ...added.flat()], headers);
}
function follow(kit, stream, { parent, call }) {
	const onEvent = (event, value) => {
		if (event === "response") {
			call?.connected(stream.session?.socket, "2");
			call?.answered(Number(value[":status"]));
		} else if (event === "error") call?.end(value);
		else if (event === "end" || event === "close") call?.end(stream.errored);
	};
	observe(kit, stream, parent, kit.guard(onEvent));
	const end = kit.guard(() => call?.end(stream.errored));
	onLastChunk(stream, () => process.nextTick(end));
}
//#endregion
//#region src/libraries/http/client/undici-pool.ts
const callerOf = createSlot();
let leaving;
const UNDICI_POOL = [{
	file: /^lib\/(dispatcher\/)?pool-base\.js$/,
	apply: ({ PoolBase }, kit) => wrapPool(PoolBase.prototype, kit)
}, {
	file: /^lib\/(dispatcher\/)?client\.js$/,
	apply: (Client, kit) => wrapClient(Client.prototype, kit)
}];
function takeCaller() {
	const caller = leaving;
	leaving = void 0;
	return caller;
}
function wrapPool(prototype, kit) {
	const countOf = kit.guard((pool) => pool.stats.queued);
	const note = kit.guard((handler) => {
		if (callerOf.get(handler)) return;
		callerOf.set(handler, {
			context: kit.context.active(),
			queuedAt: performance.now()
		});
	});
	kit.wrap(prototype, dispatchKeyOf(prototype), (original) => {
		return function dispatch(options, handler) {
			const before = countOf(this) ?? 0;
			const result = original.call(this, options, handler);
			if ((countOf(this) ?? 0) > before) note(handler);
			return result;
		};
	});
}
function wrapClient(prototype, kit) {
	const take = kit.guard((handler) => {
		const caller = callerOf.get(handler);
		if (caller) callerOf.set(handler, void 0);
		return caller;
	});
	kit.wrap(prototype, dispatchKeyOf(prototype), (original) => {
		return function dispatch(options, handler) {
			leaving = take(handler);
			try {
				return original.call(this, options, handler);
			} finally {
				leaving = void 0;
			}
		};
	});
}
function dispatchKeyOf(prototype) {
	return Object.getOwnPropertySymbols(prototype).find(({ description }) => description === "dispatch") ?? "Symbol(dispatch)";
}
//#endregion
//#region src/libraries/http/client/undici.ts
const CREATE = "undici:request:create";
const callOf = createSlot();
const UNDICI = {
	name: "undici",
	loss: void 0,
	start: start$2,
	packages: [{
		name: "undici",
		versions: ">=5 <9",
		builtIn: "channels",
		patches: UNDICI_POOL
	}]
};
function start$2(kit) {
	const on = (name, listener) => kit.subscribe(name, (message) => {
		const call = callOf.get(message.request);
		if (call) listener(call, message);
	});
	kit.subscribe(CREATE, ({ request }) => begin$1(kit, request));
	on("undici:client:sendHeaders", (call, { socket }) => call.connected(socket, socket.alpnProtocol === "h2" ? "2" : "1.1"));
	on("undici:request:headers", (call, { response }) => call.answered(response.statusCode));
	on("undici:request:trailers", (call) => call.end());
	on("undici:request:error", (call, { error }) => call.end(error));
	const created = (0, node_diagnostics_channel.channel)(CREATE);
	const addLast = kit.guard(addHeaders);
	override(created, "publish", function publish(message) {
		Object.getPrototypeOf(created).publish.call(created, message);
		addLast(message);
	});
}
function begin$1(kit, request) {
	const { method, path, origin } = request;
	if (method === "CONNECT" || !URL.canParse(String(origin))) return;
	const { protocol, hostname: host, port } = new URL(origin);
	const destination = {
		method,
		scheme: protocol.slice(0, -1),
		host,
		port: Number(port) || void 0,
		path
	};
	const caller = takeCaller();
	const parent = caller?.context ?? kit.context.active();
	const call = Call.start(kit, destination, parent, caller?.queuedAt);
	callOf.set(request, call);
	if (call && request.upgrade) endOnUpgrade(kit, request, call);
}
function addHeaders({ request }) {
	const call = callOf.get(request);
	if (!call) return;
	const { headers } = request;
	const names = typeof headers === "string" ? headers.split("\r\n").map((line) => line.split(":", 1)[0]) : namesOf(headers);
	for (const [name, value] of call.missingHeaders(names)) request.addHeader(name, value);
}
function endOnUpgrade(kit, request, call) {
	const original = request.onUpgrade;
	if (!original) return;
	const end = kit.guard((status) => {
		call.answered(status);
		call.end();
	});
	override(request, "onUpgrade", function onUpgrade(...args) {
		end(args[0]);
		return original.apply(this, args);
	});
}
//#endregion
//#region src/libraries/http/server/arrival.ts
const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?]*/i;
function targetOf({ method, url }) {
	if (!url || method === "CONNECT" && url[0] !== "/") return {
		path: void 0,
		query: void 0
	};
	const target = url[0] === "/" ? url : url.replace(ORIGIN, "");
	const mark = target.indexOf("?");
	if (mark < 0) return {
		path: target || "/",
		query: void 0
	};
	return {
		path: target.slice(0, mark) || "/",
		query: target.slice(mark + 1)
	};
}
function attributesOf$1(arrival, { path, query }) {
	const { method, httpVersion, headers, socket } = arrival;
	const scheme = socket?.encrypted ? "https" : "http";
	const peer = socket?.remoteAddress;
	const proxies = parseForwarded(first(headers.forwarded));
	const server = serverOf(headers, proxies, scheme);
	const client = claimedClientOf(headers, proxies) ?? peer;
	const userAgent = first(headers["user-agent"]);
	const attributes = method ? methodAttributes(method) : {};
	attributes["url.scheme"] = scheme;
	if (server) attributes["server.address"] = server.host;
	if (peer) {
		attributes["network.peer.address"] = peer;
		attributes["network.peer.port"] = socket.remotePort;
	}
	if (httpVersion) attributes["network.protocol.version"] = httpVersion;
	if (userAgent) attributes["user_agent.original"] = userAgent;
	if (path) attributes["url.path"] = path;
	if (query) attributes["url.query"] = redactSignatures(query);
	if (client) attributes["client.address"] = client;
	if (server?.port !== void 0) attributes["server.port"] = server.port;
	return attributes;
}
const NO_HOPS = [];
const HOP_FIELD = /(?:^|;)\s*(for|host|proto)=(?:"([^"]*)"|([^;\s]*))/gi;
function parseForwarded(header) {
	if (!header) return NO_HOPS;
	return header.split(",").map((element) => Object.fromEntries(Array.from(element.matchAll(HOP_FIELD), ([, name = "", quoted, bare]) => [name.toLowerCase(), quoted ?? bare])));
}
function serverOf(headers, hops, scheme) {
	for (const { host, proto } of hops) if (host) return splitAuthority(host, proto);
	const forwarded = firstItem(headers["x-forwarded-host"]);
	if (forwarded) return splitAuthority(forwarded, firstItem(headers["x-forwarded-proto"]));
	const host = first(headers.host) ?? first(headers[":authority"]);
	return host ? splitAuthority(host, scheme) : void 0;
}
function claimedClientOf(headers, hops) {
	const address = hops.find((hop) => hop.for)?.for ?? firstItem(headers["x-forwarded-for"]);
	return address ? withoutBrackets(splitAuthority(address).host) : void 0;
}
function first(header) {
	return Array.isArray(header) ? header[0] : header;
}
function firstItem(header) {
	return first(header)?.split(",", 1)[0]?.trim();
}
//#endregion
//#region src/libraries/http/server/request-context.ts
var RequestContext = class RequestContext {
	constructor(base, entries = []) {
		this.base = base;
		this.entries = entries;
	}
	getValue(key) {
		const at = this.#find(key);
		return at < this.entries.length ? this.entries[at + 1] : this.base.getValue(key);
	}
	setValue(key, value) {
		const at = this.#find(key);
		const entries = this.entries.slice();
		entries[at] = key;
		entries[at + 1] = value;
		return new RequestContext(this.base, entries);
	}
	deleteValue(key) {
		return this.setValue(key, void 0);
	}
	#find(key) {
		let at = 0;
		while (at < this.entries.length && this.entries[at] !== key) at += 2;
		return at;
	}
};
//#endregion
//#region src/libraries/http/server/served.ts
require_report.init_esm();
const hooks$1 = require_variables.httpHooks();
const IGNORED = require_report.ROOT_CONTEXT.setValue(SUPPRESS_TRACING, true);
const servedOf = createSlot();
var Served = class {
	context = IGNORED;
	#metadata;
	#name;
	constructor(kit, arrival, readStatus) {
		this.readStatus = readStatus;
		this.#name = spanNameOf(arrival.method);
		const target = targetOf(arrival);
		if (target.path && kit.ignoresPath(target.path)) return;
		const attributes = attributesOf$1(arrival, target);
		Object.assign(attributes, hooks$1.startIncomingSpanHook({ headers: arrival.headers }));
		const parent = new RequestContext(kit.extract(arrival.headers));
		const span = kit.tracer.startSpan(this.#name, {
			kind: require_report.SpanKind.SERVER,
			attributes
		}, parent);
		this.#metadata = {
			type: "http",
			span,
			route: void 0
		};
		span[RPC_METADATA] = this.#metadata;
		this.context = require_report.trace.setSpan(parent, span).setValue(RPC_METADATA, this.#metadata);
	}
	get span() {
		return this.#metadata?.span;
	}
	end(status, quitter) {
		if (!this.#metadata) return;
		const { span, route } = this.#metadata;
		this.#metadata = void 0;
		if (status) setVital(span, "http.response.status_code", status);
		if (status && status >= 500) span.setStatus({ code: require_report.SpanStatusCode.ERROR });
		if (route) {
			setVital(span, "http.route", route);
			span.updateName(`${this.#name} ${route}`);
		}
		if (quitter) {
			const response = {
				headersSent: status !== void 0,
				errored: quitter === "server"
			};
			hooks$1.applyCustomAttributesOnSpan(span, {}, response);
		}
		span.end();
	}
	fail(error) {
		const { span } = this;
		if (!span) return;
		span.setAttribute("error.type", error instanceof Error ? error.name : "_OTHER");
		addException(span, error);
		this.end(this.readStatus?.());
	}
};
function setVital(span, key, value) {
	span.setAttribute(key, value);
	const { attributes } = span;
	if (attributes && span.isRecording()) attributes[key] ??= value;
}
//#endregion
//#region src/libraries/http/express/patterns.ts
const alternativesOf = /* @__PURE__ */ new WeakMap();
function choose(paths, actual, Layer, how) {
	let alternatives = alternativesOf.get(paths);
	if (!alternatives) {
		alternatives = paths.flat(Number.POSITIVE_INFINITY).map((path) => ({
			text: String(path),
			layer: new Layer(path, { ...how }, () => {})
		}));
		alternativesOf.set(paths, alternatives);
	}
	return alternatives.find(({ layer }) => layer.match(actual))?.text ?? paths.join();
}
function guess(taken, params = {}) {
	let text = decodeURIComponent(taken);
	for (const [name, given] of Object.entries(params)) {
		const value = Array.isArray(given) ? given.join("/") : given;
		if (typeof value !== "string" || value === "") continue;
		const label = Array.isArray(given) ? `*${name}` : /^\d/.test(name) ? "*" : `:${name}`;
		const segment = `${text}/`.lastIndexOf(`/${value}/`);
		const at = segment >= 0 ? segment + 1 : text.lastIndexOf(value.replace(/\/$/, ""));
		if (at >= 0) text = text.slice(0, at) + label + text.slice(at + value.length);
	}
	return text;
}
function join$1(base, pattern) {
	if (base === "") return pattern;
	if (pattern === "/" || pattern === "") return base;
	return /^\{?\//.test(pattern) ? base + pattern : `${base}/${pattern}`;
}
function isCatchAll(pattern) {
	return /^[/{]*\*\w*\}?$/.test(pattern);
}
//#endregion
//#region src/libraries/http/express/routing.ts
require_report.init_esm();
const TOP = {
	router: void 0,
	baseUrl: "",
	base: ""
};
const routings = createSlot();
const mountPaths$1 = /* @__PURE__ */ new WeakMap();
var Routing = class Routing {
	#frame = TOP;
	#mount = "";
	#matched;
	#route;
	#isCatchAll = false;
	#published;
	#error;
	#context;
	static of(kit, request) {
		let routing = routings.get(request);
		if (!routing) {
			routing = new Routing(kit, request, servedOf.get(request)?.context ?? kit.context.active());
			routings.set(request, routing);
		}
		return routing;
	}
	constructor(kit, request, home) {
		this.kit = kit;
		this.request = request;
		this.home = home;
		this.#context = home;
	}
	enterRouter(router) {
		const outer = this.#frame;
		this.#frame = {
			router,
			baseUrl: this.request.baseUrl ?? "",
			base: this.#mount
		};
		return outer;
	}
	leaveRouter(outer, error) {
		this.#frame = outer;
		this.#mount = outer.base;
		if (error) this.fail(error);
		else if (outer === TOP) this.#publish(this.#isCatchAll ? void 0 : this.#route);
	}
	enterLayer(layer, isForError) {
		if ("method" in layer) {
			if (this.request.route) this.enterRoute(this.request.route, layer);
		} else if (layer.route) this.#mount = this.#frame.base;
		else {
			this.#mount = join$1(this.#frame.base, this.#mountPatternOf(layer));
			if (isForError) return;
			const isBetter = this.#route === void 0 || this.#isCatchAll;
			this.#publish(isBetter && this.#mount || this.#route);
		}
	}
	enterRoute(route, sample) {
		if (route === this.#matched) return;
		this.#matched = route;
		const { path } = route;
		const [actual = ""] = Array.isArray(path) ? this.request.url.split("?", 1) : [];
		const pattern = this.#textOf(path, actual, sample, true);
		this.#route = join$1(this.#frame.base, pattern);
		this.#isCatchAll = isCatchAll(pattern);
		this.#publish(this.#route);
	}
	fail(error) {
		if (error === this.#error || error === "route" || error === "router") return;
		this.#error = error;
		recordFailure(this.kit, error, this.home);
	}
	lostContext() {
		const active = this.kit.context.active();
		if (active === this.#context) return void 0;
		if (!isWithin(active, this.home)) return this.#context;
		this.#context = active;
	}
	#mountPatternOf(layer) {
		const path = mountPaths$1.get(layer) ?? layer.rawPath;
		if (path === "/") return "";
		const { baseUrl = "", params } = this.request;
		const taken = baseUrl.slice(this.#frame.baseUrl.length);
		if (path === void 0) return taken && guess(taken, params);
		const text = this.#textOf(path, taken || "/", layer, false);
		return taken === "" ? "" : text.replace(/\/$/, "");
	}
	#textOf(path, actual, sample, end) {
		if (!Array.isArray(path)) return String(path);
		const { caseSensitive: sensitive, strict } = this.#frame.router ?? {};
		const how = {
			end,
			sensitive,
			strict: end && strict
		};
		return choose(path, actual, sample.constructor, how);
	}
	#publish(route) {
		if (route === this.#published) return;
		this.#published = route;
		setRoute(this.kit, route, this.home);
	}
};
function isWithin(context, home) {
	const metadata = metadataOf(home);
	if (metadata) return metadataOf(context) === metadata;
	if (home.getValue(SUPPRESS_TRACING)) return Boolean(context.getValue(SUPPRESS_TRACING));
	const traceId = require_report.trace.getSpanContext(home)?.traceId;
	return traceId === void 0 || require_report.trace.getSpanContext(context)?.traceId === traceId;
}
//#endregion
//#region src/libraries/http/express/patch.ts
const patched$1 = /* @__PURE__ */ new WeakSet();
function patchRouter$2(kit, router) {
	let routers = router;
	while (!Object.hasOwn(routers, "handle")) routers = Object.getPrototypeOf(routers);
	if (patched$1.has(routers)) return;
	patched$1.add(routers);
	const layers = Object.getPrototypeOf(router.stack[0]);
	const isOld = "handle_request" in layers;
	kit.wrap(layers, isOld ? "handle_request" : "handleRequest", (next) => onLayer(kit, next, false));
	kit.wrap(layers, isOld ? "handle_error" : "handleError", (next) => onLayer(kit, next, true));
	kit.wrap(routers, "handle", (next) => onRouter(kit, next));
	kit.wrap(routers, "use", (next) => onUse(kit, next));
	kit.wrap(routers, "param", (next) => onParam(kit, next));
}
function onLayer(kit, original, isForError) {
	const enter = kit.guard((layer, args) => {
		const routing = Routing.of(kit, args[isForError ? 1 : 0]);
		if (isForError) routing.fail(args[0]);
		routing.enterLayer(layer, isForError);
		return routing.lostContext();
	});
	return function handleLayer(...args) {
		const lost = enter(this, args);
		return lost ? kit.context.with(lost, original, this, ...args) : original.apply(this, args);
	};
}
function onRouter(kit, original) {
	const leave = kit.guard((routing, outer, error) => routing.leaveRouter(outer, error));
	const enter = kit.guard((router, request, done) => {
		const routing = Routing.of(kit, request);
		const outer = routing.enterRouter(router);
		return function leaveRouter(...args) {
			leave(routing, outer, args[0]);
			return done.apply(this, args);
		};
	});
	return function handle(...args) {
		if (typeof args[2] === "function") args[2] = enter(this, args[0], args[2]) ?? args[2];
		return original.apply(this, args);
	};
}
function onUse(kit, original) {
	const note = kit.guard(({ stack }, from, first) => {
		const isPath = typeof [first].flat(Number.POSITIVE_INFINITY)[0] !== "function";
		for (const layer of stack.slice(from)) mountPaths$1.set(layer, isPath ? first : "/");
	});
	return function use(...args) {
		const from = this?.stack?.length;
		const result = original.apply(this, args);
		note(this, from, args[0]);
		return result;
	};
}
function onParam(kit, original) {
	const enter = kit.guard(({ stack }, request) => {
		const routing = Routing.of(kit, request);
		const { route } = request;
		const layer = route && stack.find((each) => each.route === route);
		if (layer) routing.enterRoute(route, layer);
		return routing.lostContext();
	});
	return function param(...args) {
		const callback = args[1];
		if (typeof callback === "function") args[1] = new Proxy(callback, { apply: (target, self, values) => {
			const lost = enter(this, values[0]);
			return lost ? kit.context.with(lost, target, self, ...values) : target.apply(self, values);
		} });
		return original.apply(this, args);
	};
}
//#endregion
//#region src/libraries/http/express/bundled.ts
function searchForExpress(kit) {
	const stops = [];
	const stop = () => {
		for (const each of stops.splice(0)) each();
	};
	const adopt = (app) => {
		const router = routerOf(app);
		if (!router?.stack[0]) return false;
		stop();
		patchRouter$2(kit, router);
		return true;
	};
	stops.push(listen(kit, "http.server.request.start", ({ server }) => {
		server.listeners("request").some(adopt);
	}), listen(kit, "tracing:express.router.request:start", ({ req, res, layer }) => {
		if (!adopt(req.app)) return;
		Routing.of(kit, req).enterLayer(layer, false);
		const onError = ({ req: failed, error }) => Routing.of(kit, failed).fail(error);
		res.once("close", listen(kit, "tracing:express.router.request:error", onError));
	}), listen(kit, "http.server.response.finish", ({ request }) => {
		const layer = adopt(request.app) && routerOf(request.app)?.stack[0];
		if (!layer || !request.route || request.baseUrl) return;
		Routing.of(kit, request).enterRoute(request.route, layer);
	}));
	return stop;
}
function routerOf(value) {
	const app = value ?? {};
	if (!app.handle || !app.defaultConfiguration) return void 0;
	return app.lazyrouter ? app._router : app.router;
}
function listen(kit, channel, listener) {
	let isListening = true;
	const guarded = kit.guard((message) => isListening && listener(message));
	(0, node_diagnostics_channel.subscribe)(channel, guarded);
	return () => {
		isListening = false;
		process.nextTick(node_diagnostics_channel.unsubscribe, channel, guarded);
	};
}
//#endregion
//#region src/libraries/http/express/express.ts
let stopSearching;
const EXPRESS = {
	name: "express",
	start(kit) {
		stopSearching = searchForExpress(kit);
	},
	packages: [{
		name: "express",
		versions: ">=4 <6",
		patches: [{ apply: (express, kit) => patch$1(express.Router, kit) }]
	}]
};
const ROUTER = {
	name: "router",
	optIn: true,
	packages: [{
		name: "router",
		versions: ">=1 <3",
		patches: [{ apply: patch$1 }]
	}]
};
function patch$1(createRouter, kit) {
	patchRouter$2(kit, createRouter().use(() => {}));
	stopSearching?.();
}
//#endregion
//#region src/libraries/http/server/status-line.ts
const STATUS_LINE = /^HTTP\/\d\.\d (\d{3})/;
const ENOUGH = 12;
function watchStatusLine(socket, onStatus) {
	let start = "";
	const restores = ["write", "end"].map((method) => {
		const original = socket[method];
		const own = Object.getOwnPropertyDescriptor(socket, method);
		function watched(...args) {
			if (start.length < ENOUGH && socket.writable) read(args[0]);
			return original.apply(this, args);
		}
		override(socket, method, watched);
		return () => {
			if (socket[method] !== watched) return;
			if (own) Reflect.defineProperty(socket, method, own);
			else Reflect.deleteProperty(socket, method);
		};
	});
	function read(chunk) {
		if (typeof chunk === "string") start += chunk.slice(0, ENOUGH);
		else if (chunk instanceof Uint8Array) start += String.fromCharCode(...chunk.subarray(0, ENOUGH));
		if (start.length < ENOUGH) return;
		const status = Number(STATUS_LINE.exec(start)?.[1]) || void 0;
		if (status && status < 200 && status !== 101) {
			start = "";
			return;
		}
		for (const restore of restores) restore();
		onStatus(status);
	}
}
function closerOf(socket) {
	return socket.readableEnded || socket.errored ? "client" : "server";
}
//#endregion
//#region src/libraries/http/upgrade.ts
const holders = createSlot();
function holdUpgrade(request) {
	return holders.get(request)?.();
}
function beginUpgrade(kit, request, socket) {
	const served = new Served(kit, request);
	servedOf.set(request, served);
	observe(kit, request, served.context);
	let answer;
	let isHeld = false;
	const onClose = kit.guard(() => served.end(answer?.status, answer ? void 0 : closerOf(socket)));
	const endIfDone = kit.guard(() => {
		if (!answer || isHeld) return;
		socket.off("close", onClose);
		served.end(answer.status);
	});
	socket.once("close", onClose);
	watchStatusLine(socket, (status) => {
		answer = { status };
		process.nextTick(endIfDone);
	});
	holders.set(request, () => {
		const { span, context } = served;
		if (!span) return void 0;
		isHeld = true;
		const release = () => {
			isHeld = false;
			endIfDone();
		};
		return {
			span,
			context,
			release
		};
	});
	return served;
}
//#endregion
//#region src/libraries/http/server/connection.ts
const connections = createSlot();
var Connection = class Connection {
	isRefused = false;
	#open = [];
	#latest;
	#watchesClose = false;
	static of(kit, socket) {
		let connection = connections.get(socket);
		if (!connection) {
			connection = new Connection(kit, socket);
			connections.set(socket, connection);
		}
		return connection;
	}
	constructor(kit, socket) {
		this.kit = kit;
		this.socket = socket;
	}
	get isReceivingBody() {
		return this.#latest?.complete === false;
	}
	begin(request, response) {
		const { kit } = this;
		const served = new Served(kit, request, () => statusSentBy(response));
		const exchange = {
			served,
			response
		};
		servedOf.set(request, served);
		if (this.#open.push(exchange) > 1) this.#watchClose();
		this.#latest = request;
		const onEvent = (event, error) => {
			if (event === "close") this.#end(exchange);
			else if (event === "error") served.fail(error);
		};
		observe(kit, request, served.context);
		observe(kit, response, served.context, kit.guard(onEvent));
		return served;
	}
	refuse() {
		this.isRefused = true;
		const [first] = this.#open;
		if (!first?.response.writableEnded || this.socket.writableLength > 0) return;
		first.served.end(statusSentBy(first.response));
	}
	answerFirst(status) {
		const first = this.#open[0];
		if (!first || statusSentBy(first.response)) return false;
		first.served.end(status);
		return true;
	}
	#end(exchange) {
		const index = this.#open.indexOf(exchange);
		if (index < 0) return;
		this.#open.splice(index, 1);
		if (this.#latest?.complete) this.#latest = void 0;
		exchange.served.end(statusSentBy(exchange.response), this.#quitterOf(exchange.response));
	}
	#quitterOf(response) {
		const { socket, isRefused } = this;
		if (response.writableFinished && !socket.errored) return void 0;
		return response.errored && response.socket || isRefused ? "server" : closerOf(socket);
	}
	#watchClose() {
		if (this.#watchesClose) return;
		this.#watchesClose = true;
		const endAll = () => {
			for (const exchange of [...this.#open]) this.#end(exchange);
		};
		this.socket.once("close", this.kit.guard(endAll));
	}
};
function statusSentBy(response) {
	if (!response.socket && !response.writableFinished || !(response._headerSent ?? response.headersSent)) return void 0;
	return Number(response._header?.slice(9, 12)) || response.statusCode;
}
//#endregion
//#region src/libraries/http/server/dispatch.ts
function dispatch(kit, served, emit, emitter, args) {
	let threw = true;
	try {
		const result = kit.context.with(served.context, emit, emitter, ...args);
		threw = false;
		return result;
	} finally {
		if (threw) failIfUncaught(kit, served);
	}
}
function failIfUncaught(kit, served) {
	const fail = kit.guard((error) => served.fail(error));
	process.once("uncaughtExceptionMonitor", fail);
	process.nextTick(() => process.off("uncaughtExceptionMonitor", fail));
}
//#endregion
//#region src/libraries/http/server/http2.ts
require_report.init_esm();
const GRPC = /^application\/grpc(?!-web)/;
function watchSession(kit, server, session) {
	const begin = kit.guard((stream, headers) => isForGrpcJs(server, headers) ? void 0 : beginStream(kit, session, stream, headers));
	const original = session.emit;
	override(session, "emit", function emit(...args) {
		const served = args[0] === "stream" && begin(args[1], args[2]);
		return served ? dispatch(kit, served, original, this, args) : original.apply(this, args);
	});
}
function isForGrpcJs(server, headers) {
	return GRPC.test(String(headers["content-type"])) && server.listenerCount("request") === 0;
}
function beginStream(kit, { socket }, stream, headers) {
	const method = headers[":method"];
	const url = headers[":path"];
	const readStatus = () => Number(stream.sentHeaders?.[":status"]) || void 0;
	const served = new Served(kit, {
		method,
		url,
		httpVersion: "2",
		headers,
		socket
	}, readStatus);
	servedOf.set(stream, served);
	let quitter;
	const onEvent = (event) => {
		if (event === "aborted") quitter = require_report.trace.getSpan(kit.context.active()) === served.span || stream.destroyed && !stream.errored ? "server" : "client";
		else if (event === "close") {
			const status = readStatus();
			served.end(status, quitter ?? (stream.rstCode || !status ? "client" : void 0));
		}
	};
	observe(kit, stream, served.context, kit.guard(onEvent));
	return served;
}
//#endregion
//#region src/libraries/http/server/refusal.ts
const REQUEST_LINE = /^([A-Z-]+) (\S+)(?: HTTP\/(\d\.\d))?/;
const HEADER = /^([\w-]+):[ \t]*(.*)$/;
const MAX_LINE_LENGTH = 2048;
function beginRefusal(kit, error, socket) {
	const code = String(error.code);
	if (!code.startsWith("HPE_") && code !== "ERR_HTTP_REQUEST_TIMEOUT") return;
	if (socket.bytesRead === 0) return;
	const connection = Connection.of(kit, socket);
	const { isRefused, isReceivingBody } = connection;
	const clientLeft = code === "HPE_INVALID_EOF_STATE";
	if (isRefused || clientLeft && isReceivingBody) return;
	connection.refuse();
	const served = isReceivingBody ? void 0 : new Served(kit, {
		...salvage(error),
		socket
	});
	served?.span?.setAttribute("error.type", code);
	const onStatus = (status) => {
		if (!connection.answerFirst(status)) served?.end(status);
	};
	watchStatusLine(socket, kit.guard(onStatus));
	if (!served) return;
	const onClose = () => served.end(void 0, clientLeft ? "client" : "server");
	socket.once("close", kit.guard(onClose));
}
function salvage({ rawPacket, bytesParsed = 0 }) {
	const text = rawPacket?.toString("latin1") ?? "";
	const before = bytesParsed > 4 ? text.lastIndexOf("\r\n\r\n", bytesParsed - 5) : -1;
	const [head = ""] = text.slice(before < 0 ? 0 : before + 4).split("\r\n\r\n", 1);
	const [first = "", ...lines] = head.split("\r\n").map((line) => line.slice(0, MAX_LINE_LENGTH));
	const [, method, url, httpVersion] = REQUEST_LINE.exec(first) ?? [];
	const headers = Object.create(null);
	if (!httpVersion && !url?.startsWith("/")) return { headers };
	for (const line of lines) {
		const [, name, value] = HEADER.exec(line) ?? [];
		if (name) headers[name.toLowerCase()] ??= value;
	}
	return {
		method,
		url,
		httpVersion,
		headers
	};
}
//#endregion
//#region src/libraries/http/server/server.ts
function instrumentServers(kit) {
	kit.subscribe("http.server.request.start", ({ request, response, socket }) => {
		Connection.of(kit, socket).begin(request, response);
	});
	const prepare = kit.guard(onEvent$1);
	const { prototype } = node_net.Server;
	const isInherited = !Object.hasOwn(prototype, "emit");
	kit.wrap(prototype, "emit", (original) => {
		return function emit(...args) {
			const next = isInherited ? Object.getPrototypeOf(prototype).emit : original;
			const served = prepare(kit, this, args);
			return served ? dispatch(kit, served, next, this, args) : next.apply(this, args);
		};
	});
}
function onEvent$1(kit, server, args) {
	const [event, first, second] = args;
	if (!isObject(first)) return void 0;
	switch (event) {
		case "request":
		case "checkContinue":
		case "checkExpectation":
		case "dropRequest":
		case "upgrade":
		case "connect": return servedOf.get(first) ?? begin(kit, event, first, second);
		case "clientError":
			if (isEmitter(second)) beginRefusal(kit, first, second);
			return;
		case "session":
			if ("altsvc" in first) watchSession(kit, server, first);
			return;
		default: return;
	}
}
function begin(kit, event, message, reply) {
	const request = message;
	if (!isEmitter(request) || !isEmitter(reply) || !request.httpVersion) return void 0;
	const served = isObject(request.stream) && servedOf.get(request.stream);
	if (served) {
		servedOf.set(request, served);
		observe(kit, request, served.context);
		observe(kit, reply, served.context);
		return served;
	}
	if (event === "upgrade" || event === "connect") return beginUpgrade(kit, request, reply);
	if (event !== "request" || !isObject(request.socket)) return void 0;
	return Connection.of(kit, request.socket).begin(request, reply);
}
function isObject(value) {
	return typeof value === "object" && value !== null;
}
function isEmitter(value) {
	return isObject(value) && "listenerCount" in value;
}
const HTTP = [
	{
		name: "http",
		loss: "calls",
		start(kit) {
			instrumentServers(kit);
			markUndiciSockets(kit);
		},
		packages: [
			{
				name: "node:http",
				versions: "*",
				patches: [HTTP_CLIENT]
			},
			{
				name: "node:https",
				versions: "*",
				patches: [HTTPS_CLIENT]
			},
			{
				name: "node:http2",
				versions: "*",
				patches: [HTTP2_CLIENT]
			}
		]
	},
	UNDICI,
	EXPRESS,
	ROUTER
];
//#endregion
//#region src/libraries/jobs/work.ts
require_report.init_esm();
var Work = class {
	span;
	context;
	#hasEnded = false;
	constructor(kit, name, options, parent = kit.context.active()) {
		this.kit = kit;
		this.span = kit.context.with(parent, () => kit.tracer.startSpan(name, options, parent));
		this.context = require_report.trace.setSpan(parent, this.span);
	}
	set(attributes) {
		if (!this.#hasEnded) this.kit.guard(() => this.span.setAttributes(attributes))();
	}
	end(at) {
		if (this.#hasEnded) return;
		this.#hasEnded = true;
		this.kit.guard(() => this.span.end(at))();
	}
	noteFailure(error) {
		if (this.#hasEnded) return;
		this.kit.guard(() => {
			const { name } = Object(error);
			this.span.setAttribute("error.type", typeof name === "string" ? name : "_OTHER");
			addException(this.span, error);
		})();
	}
	fail(error) {
		this.noteFailure(error);
		this.end();
	}
	call(original, self, args) {
		try {
			return this.kit.context.with(this.context, original, self, ...args);
		} catch (error) {
			this.fail(error);
			throw error;
		}
	}
	run(original, self, args, ending = {}) {
		const { onResult = () => this.end(), onError = (error) => this.fail(error) } = ending;
		const succeed = (result) => {
			this.kit.guard(onResult)(result);
			return result;
		};
		const rethrow = (error) => {
			this.kit.guard(onError)(error);
			throw error;
		};
		return this.kit.context.with(this.context, () => {
			let result;
			try {
				result = original.apply(self, args);
			} catch (error) {
				rethrow(error);
			}
			return isThenable(result) ? Promise.resolve(result).then(succeed, rethrow) : succeed(result);
		});
	}
};
function isThenable(value) {
	return typeof value?.then === "function";
}
function missingHeaders(work, has) {
	const headers = {};
	work.kit.inject(work.context, headers);
	if (has("traceparent")) delete headers.tracestate;
	return Object.fromEntries(Object.entries(headers).filter(([name]) => !has(name)));
}
function contextOfMessage(kit, headers) {
	const texts = Object.entries(headers ?? {}).filter(([, value]) => typeof value === "string" || Buffer.isBuffer(value)).map(([name, value]) => [name.toLowerCase(), String(value)]);
	return kit.extract(Object.fromEntries(texts));
}
//#endregion
//#region src/libraries/jobs/ai/stream.ts
function followStream(work, stream, watch) {
	const onEvent = work.kit.guard(watch.onEvent);
	let reads = 0;
	const endIfAborted = () => {
		if (reads === 0 && watch.signal?.aborted) work.end();
	};
	watch.signal?.addEventListener("abort", endIfAborted, { once: true });
	function onStep(step) {
		reads--;
		if (step.done) work.end();
		else onEvent(step.value);
		endIfAborted();
		return step;
	}
	function onError(error) {
		reads--;
		endWithError(work, error);
		throw error;
	}
	const follow = work.kit.guard((iterator) => {
		for (const name of [
			"next",
			"return",
			"throw"
		]) {
			const original = iterator[name];
			if (!original) continue;
			override(iterator, name, (...args) => {
				const step = original.apply(iterator, args);
				reads++;
				return Promise.resolve(step).then(onStep, onError);
			});
		}
	});
	work.kit.wrap(stream, watch.method, (original) => function(...args) {
		const iterator = original.apply(this, args);
		follow(iterator);
		return iterator;
	});
}
function endWithError(work, error) {
	if (work.kit.guard(() => {
		const { name, constructor: type } = Object(error);
		return name === "AbortError" || type?.name === "APIUserAbortError";
	})()) work.end();
	else work.fail(error);
}
//#endregion
//#region src/libraries/jobs/ai/usage.ts
const INPUT = [
	"input_tokens",
	"prompt_tokens",
	"inputTokens",
	"inputTokenCount",
	"inputTextTokenCount",
	"prompt_token_count"
];
const OUTPUT = [
	"output_tokens",
	"completion_tokens",
	"outputTokens",
	"outputTokenCount",
	"generation_token_count"
];
const CACHED_INPUT = [
	"cache_read_input_tokens",
	"cache_creation_input_tokens",
	"cacheReadInputTokens",
	"cacheWriteInputTokens"
];
function noteUsage(work, reply) {
	if (typeof reply !== "object" || reply === null) return;
	const { usage, response, message, metadata, "amazon-bedrock-invocationMetrics": metrics } = reply;
	const counts = metrics ?? usage ?? (response ?? message ?? metadata)?.usage ?? reply;
	const [input] = numbersIn(counts, INPUT);
	const [output] = numbersIn(counts, OUTPUT);
	if (input !== void 0) {
		const total = numbersIn(counts, CACHED_INPUT).reduce((sum, cached) => sum + cached, input);
		work.set({ "gen_ai.usage.input_tokens": total });
	}
	if (output !== void 0) work.set({ "gen_ai.usage.output_tokens": output });
}
function numbersIn(usage, names) {
	return names.map((name) => usage[name]).filter((value) => typeof value === "number");
}
//#endregion
//#region src/libraries/jobs/ai/model-call.ts
const UNREAD_MILLIS = 6e4;
var ModelCall = class {
	#arrivedAt;
	#isParsed = false;
	#unreadTimer;
	constructor(work, client) {
		this.work = work;
		this.client = client;
	}
	arrived({ response, options }) {
		if (this.#arrivedAt !== void 0) return;
		this.#arrivedAt = performance.now();
		const model = options.body?.model;
		if (typeof model === "string") this.work.set({ "gen_ai.request.model": model });
		onceRead(response.body, () => {
			if (this.#isParsed) return;
			(0, node_timers.clearTimeout)(this.#unreadTimer);
			this.work.end(options.stream ? void 0 : this.#arrivedAt);
		});
		(0, node_timers.setImmediate)(() => {
			if (this.#isParsed || !this.work.span.isRecording()) return;
			if (options.stream && Object(response.body).locked) return;
			const end = () => this.work.end(this.#arrivedAt);
			this.#unreadTimer = (0, node_timers.setTimeout)(end, UNREAD_MILLIS).unref();
		});
	}
	parse(original, self, args) {
		const { work } = this;
		this.#isParsed = true;
		(0, node_timers.clearTimeout)(this.#unreadTimer);
		return work.run(original, self, args, {
			onError: (error) => endWithError(work, error),
			onResult: (reply) => {
				const { options, controller } = args.at(-1);
				if (options.stream && Symbol.asyncIterator in Object(reply)) {
					const method = "iterator" in Object(reply) ? "iterator" : Symbol.asyncIterator;
					const onEvent = (event) => this.#read(event);
					followStream(work, Object(reply), {
						method,
						signal: controller?.signal,
						onEvent
					});
				} else {
					this.#read(reply);
					work.end(this.#unreadTimer && this.#arrivedAt);
				}
			}
		});
	}
	#read(reply) {
		noteUsage(this.work, reply);
		const { type, response } = Object(reply);
		if (type === "response.failed") this.work.noteFailure(response?.error);
	}
};
function onceRead(body, listener) {
	try {
		(0, node_stream.finished)(body, listener);
	} catch {}
}
//#endregion
//#region src/libraries/jobs/ai/client.ts
require_report.init_esm();
const CALL = require_report.createContextKey("request-end model call");
const CLIENTS_PARSER = "parseResponseWithTimeout";
function clientPatches(stem, className, provider) {
	const apply = (exports, kit) => traceClient$1(exports[className].prototype, kit, provider);
	return [{
		file: `${stem}.js`,
		apply
	}, {
		file: `${stem}.mjs`,
		esm: {},
		apply
	}];
}
function traceClient$1(prototype, kit, provider) {
	const callOfArrival = /* @__PURE__ */ new WeakMap();
	const watchingParser = (original) => function(...args) {
		const call = callOfArrival.get(args.at(-1));
		return call ? call.parse(original, this, args) : original.apply(this, args);
	};
	const parsesInClient = CLIENTS_PARSER in prototype;
	if (parsesInClient) kit.wrap(prototype, CLIENTS_PARSER, watchingParser);
	const start = kit.guard((client, path) => {
		const operation = provider.operations.get(String(path).split("?", 1)[0] ?? "");
		if (!operation) return void 0;
		const attributes = {
			"gen_ai.operation.name": operation,
			"gen_ai.provider.name": provider.name,
			"server.address": URL.canParse(client.baseURL) ? new URL(client.baseURL).hostname : void 0
		};
		return new ModelCall(new Work(kit, operation, {
			kind: require_report.SpanKind.CLIENT,
			attributes
		}), client);
	});
	kit.wrap(prototype, "post", (original) => function(...args) {
		const call = start(this, args[0]);
		if (!call) return original.apply(this, args);
		const promise = kit.context.with(call.work.context.setValue(CALL, call), original, this, ...args);
		if (!parsesInClient) kit.guard(kit.wrap)(promise, "parseResponse", watchingParser);
		return promise;
	});
	kit.wrap(prototype, "makeRequest", (original) => function(...args) {
		const call = kit.context.active().getValue(CALL);
		if (call?.client !== this) return original.apply(this, args);
		const onArrival = kit.guard((arrival) => {
			callOfArrival.set(arrival, call);
			call.arrived(arrival);
		});
		return original.apply(this, args).then((arrival) => {
			onArrival(arrival);
			return arrival;
		}, (error) => {
			endWithError(call.work, error);
			throw error;
		});
	});
}
//#endregion
//#region src/libraries/jobs/ai/anthropic.ts
const ANTHROPIC = {
	name: "anthropic",
	operations: new Map([["/v1/messages", "chat"], ["/v1/complete", "text_completion"]])
};
const name = "@anthropic-ai/sdk";
const anthropic = {
	name: "anthropic",
	loss: void 0,
	packages: [
		{
			name,
			versions: ">=0.14 <0.50",
			patches: clientPatches("core", "APIClient", ANTHROPIC)
		},
		{
			name,
			versions: ">=0.50 <0.134",
			patches: clientPatches("client", "BaseAnthropic", ANTHROPIC)
		},
		{
			name,
			versions: ">=0.134",
			builtIn: "spans"
		}
	]
};
//#endregion
//#region src/libraries/jobs/ai/openai.ts
const OPENAI = {
	name: "openai",
	operations: new Map([
		["/chat/completions", "chat"],
		["/responses", "chat"],
		["/completions", "text_completion"],
		["/embeddings", "embeddings"],
		["/moderations", "moderation"],
		["/images/generations", "image"],
		["/images/edits", "image"],
		["/images/variations", "image"],
		["/audio/speech", "speech"],
		["/audio/transcriptions", "transcription"],
		["/audio/translations", "translation"]
	])
};
const openai = {
	name: "openai",
	loss: void 0,
	packages: [{
		name: "openai",
		versions: ">=4 <5",
		patches: clientPatches("core", "APIClient", OPENAI)
	}, {
		name: "openai",
		versions: ">=5 <8",
		patches: clientPatches("client", "OpenAI", OPENAI)
	}]
};
//#endregion
//#region src/libraries/jobs/amqplib/attributes.ts
function describeMessage(channel, { exchange, routingKey }, properties) {
	const socket = channel.connection?.stream;
	return {
		"messaging.system": "rabbitmq",
		"messaging.destination.name": exchange,
		"messaging.rabbitmq.routing_key": routingKey,
		"messaging.message.id": properties?.messageId,
		"messaging.message.conversation_id": properties?.correlationId,
		"server.address": socket?._host ?? socket?.remoteAddress,
		"server.port": socket?.remotePort
	};
}
//#endregion
//#region src/libraries/jobs/amqplib/delivery.ts
require_report.init_esm();
const ON_OPEN_SPANS = Symbol.for("request-end.on-open-spans");
const IDLE_MILLIS = 6e4;
var Delivery = class {
	#isSettled;
	#isHandling = true;
	#waitsForCalls = false;
	#openSpans = 0;
	#timer;
	constructor(work, forget) {
		this.work = work;
		this.forget = forget;
		this.#isSettled = !forget;
		const value = (count) => {
			this.#openSpans = count;
			this.#timer?.refresh();
			if (count === 0 && this.#waitsForCalls) (0, node_timers.setImmediate)(() => this.#endIfDone());
		};
		Object.defineProperty(work.span, ON_OPEN_SPANS, {
			value,
			configurable: true
		});
	}
	handle(handler, self, message) {
		const followed = node_util.types.isAsyncFunction(handler) ? void 0 : this.work.kit.guard(watchPromises)();
		let result;
		try {
			result = this.work.call(handler, self, [message]);
		} catch (error) {
			this.#end();
			throw error;
		} finally {
			followed?.stop();
		}
		if (!node_util.types.isPromise(result)) {
			this.#isHandling = false;
			this.#waitsForCalls = this.#isSettled;
			(0, node_timers.setImmediate)(() => this.#endIfDone());
			return result;
		}
		result.then(() => {
			this.#isHandling = false;
			this.#endIfDone();
		}, (error) => {
			this.work.noteFailure(error);
			this.#end();
			if (!followed?.promises.has(result)) throw error;
		});
		return result;
	}
	settle(failure) {
		this.#isSettled = true;
		if (failure) this.work.span.setStatus({
			code: require_report.SpanStatusCode.ERROR,
			message: failure
		});
		this.#endIfDone();
	}
	#endIfDone() {
		if (this.#isHandling) return;
		const isBusy = this.#waitsForCalls && this.#openSpans > 0;
		if (this.#isSettled && !isBusy) this.#end();
		else this.#timer ??= (0, node_timers.setTimeout)(() => this.#endIfIdle(), IDLE_MILLIS).unref();
	}
	#endIfIdle() {
		if (this.#openSpans > 0 && !this.#isSettled) this.#timer?.refresh();
		else this.#end();
	}
	#end() {
		(0, node_timers.clearTimeout)(this.#timer);
		this.forget?.();
		this.work.end();
	}
};
function watchPromises() {
	const promises = /* @__PURE__ */ new Set();
	const { promiseHooks } = require_report.load("node:v8");
	const stop = promiseHooks.onInit((_, parent) => void promises.add(parent));
	return {
		promises,
		stop: () => stop()
	};
}
//#endregion
//#region src/libraries/jobs/amqplib/consume.ts
require_report.init_esm();
function traceConsuming(prototype, kit) {
	const unsettledOf = /* @__PURE__ */ new WeakMap();
	const settle = kit.guard((channel, tag, andEarlier, why) => {
		const unsettled = unsettledOf.get(channel);
		const tags = andEarlier ? [...unsettled?.keys() ?? []].filter((one) => one <= tag) : [tag];
		for (const one of tags) {
			unsettled?.get(one)?.settle(why);
			unsettled?.delete(one);
		}
	});
	function unsettledFor(channel) {
		let unsettled = unsettledOf.get(channel);
		if (!unsettled) {
			unsettled = /* @__PURE__ */ new Map();
			unsettledOf.set(channel, unsettled);
			channel.once("close", () => settle(channel, Infinity, true, "the channel closed"));
		}
		return unsettled;
	}
	const start = kit.guard((channel, queue, message, noAck) => {
		const { fields, properties } = message;
		const attributes = describeMessage(channel, fields, properties);
		attributes["messaging.operation.type"] = "process";
		const name = `${!queue || queue.startsWith("amq.gen-") ? "(anonymous)" : queue} process`;
		const parent = contextOfMessage(kit, properties?.headers);
		const work = new Work(kit, name, {
			kind: require_report.SpanKind.CONSUMER,
			attributes
		}, parent);
		if (noAck) return new Delivery(work);
		const unsettled = unsettledFor(channel);
		const delivery = new Delivery(work, () => unsettled.delete(fields.deliveryTag));
		unsettled.set(fields.deliveryTag, delivery);
		return delivery;
	});
	kit.wrap(prototype, "consume", (original) => function(...args) {
		const [queue, handler, options] = args;
		if (typeof handler !== "function") return original.apply(this, args);
		const channel = this;
		const noAck = Boolean(options?.noAck);
		args[1] = function(message) {
			const delivery = message && start(channel, queue, message, noAck);
			return delivery ? delivery.handle(handler, this, message) : handler.call(this, message);
		};
		return original.apply(this, args);
	});
	for (const method of [
		"ack",
		"nack",
		"reject",
		"ackAll",
		"nackAll"
	]) {
		const why = method.startsWith("ack") ? void 0 : `the app called ${method}`;
		kit.wrap(prototype, method, (original) => function(...args) {
			const result = original.apply(this, args);
			if (method.endsWith("All")) settle(this, Infinity, true, why);
			else settle(this, args[0].fields.deliveryTag, method !== "reject" && Boolean(args[1]), why);
			return result;
		});
	}
}
//#endregion
//#region src/libraries/jobs/amqplib/publish.ts
require_report.init_esm();
function tracePublishing({ Channel, ConfirmChannel }, kit) {
	const start = kit.guard((channel, args) => {
		const [exchange, routingKey, content, given] = args;
		const attributes = describeMessage(channel, {
			exchange,
			routingKey
		}, given);
		attributes["messaging.operation.type"] = "send";
		const work = new Work(kit, `publish ${exchange || "<default>"}`, {
			kind: require_report.SpanKind.PRODUCER,
			attributes
		});
		const headers = Object.create(given?.headers || null);
		Object.assign(headers, missingHeaders(work, (header) => headers[header] !== void 0));
		return [work, [
			exchange,
			routingKey,
			content,
			Object.create(Object(given), { headers: { value: headers } })
		]];
	});
	kit.wrap(Channel.prototype, "publish", (original) => function(...args) {
		const started = this instanceof ConfirmChannel ? void 0 : start(this, args);
		return started ? started[0].run(original, this, started[1]) : original.apply(this, args);
	});
	kit.wrap(ConfirmChannel.prototype, "publish", (original) => function(...args) {
		const caller = kit.context.active();
		const started = start(this, args);
		if (!started) return original.apply(this, args);
		const [work, traced] = started;
		const callback = args[4];
		function onConfirmed(...results) {
			if (results[0]) work.fail(results[0]);
			else work.end();
			if (callback) kit.context.with(caller, callback, this, ...results);
		}
		return work.call(original, this, [...traced, onConfirmed]);
	});
}
//#endregion
//#region src/libraries/jobs/amqplib/amqplib.ts
function apply$3(model, kit) {
	tracePublishing(model, kit);
	traceConsuming(model.Channel.prototype, kit);
}
const amqplib = {
	name: "amqplib",
	packages: [{
		name: "amqplib",
		versions: ">=0.5.5 <3",
		patches: [{
			file: "lib/channel_model.js",
			apply: apply$3
		}, {
			file: "lib/callback_model.js",
			apply: apply$3
		}]
	}]
};
//#endregion
//#region src/libraries/jobs/aws/bedrock.ts
const MAX_JSON_BYTES = 256 * 1024;
function endModelCall(work, output) {
	const stream = output.stream ?? output.body;
	if (stream && Symbol.asyncIterator in stream) {
		const onEvent = (event) => noteUsage(work, parse(Object(event).chunk?.bytes) ?? event);
		followStream(work, stream, {
			method: Symbol.asyncIterator,
			onEvent
		});
	} else {
		noteUsage(work, parse(output.body) ?? output);
		work.end();
	}
}
function parse(bytes) {
	if (!(bytes instanceof Uint8Array) || bytes.length > MAX_JSON_BYTES) return void 0;
	try {
		return JSON.parse(new TextDecoder().decode(bytes));
	} catch {
		return;
	}
}
//#endregion
//#region src/libraries/jobs/aws/services.ts
require_report.init_esm();
const SENDS = /^(?:SendMessage|Publish)(?:Batch)?$/;
const RUNS_MODEL = /^(?:Converse|InvokeModel)/;
function describeService(service, method, input) {
	const text = (name) => {
		const value = input[name];
		return typeof value === "string" ? value : void 0;
	};
	switch (service) {
		case "S3": return { attributes: { "aws.s3.bucket": text("Bucket") } };
		case "Lambda": return { attributes: { "faas.invoked_name": text("FunctionName") } };
		case "DynamoDB": return { attributes: {
			"db.system.name": "aws.dynamodb",
			"db.operation.name": method,
			"db.collection.name": text("TableName")
		} };
		case "SQS": return messaging("aws_sqs", method, text("QueueUrl")?.split("/").at(-1));
		case "SNS": return messaging("aws.sns", method, text("TopicArn")?.split(":").at(-1));
		case "BedrockRuntime":
			if (!RUNS_MODEL.test(method)) return {};
			return { attributes: {
				"gen_ai.provider.name": "aws.bedrock",
				"gen_ai.operation.name": method.startsWith("Converse") ? "chat" : "generate_content",
				"gen_ai.request.model": text("modelId")
			} };
		default: return {};
	}
}
function messaging(system, method, destination) {
	const sends = SENDS.test(method);
	const type = sends ? "send" : method === "ReceiveMessage" ? "receive" : void 0;
	return {
		kind: sends ? require_report.SpanKind.PRODUCER : require_report.SpanKind.CLIENT,
		attributes: {
			"messaging.system": system,
			"messaging.operation.type": type,
			"messaging.destination.name": destination
		}
	};
}
//#endregion
//#region src/libraries/jobs/aws/aws-sdk.ts
require_report.init_esm();
const patched = /* @__PURE__ */ new WeakMap();
function apply$2({ Client }, kit) {
	const classes = patched.get(kit) ?? /* @__PURE__ */ new WeakSet();
	if (classes.has(Client)) return;
	patched.set(kit, classes.add(Client));
	traceSending$1(Client.prototype, kit);
}
const awsSdk = {
	name: "aws-sdk",
	loss: void 0,
	packages: [
		{
			name: "@aws-sdk/smithy-client",
			versions: ">=3 <4",
			patches: [{ apply: apply$2 }]
		},
		{
			name: "@smithy/smithy-client",
			versions: ">=1 <5",
			patches: [{ apply: apply$2 }]
		},
		{
			name: "@smithy/core",
			versions: ">=3.24 <4",
			patches: [{
				file: "dist-cjs/submodules/client/index.js",
				apply: apply$2
			}]
		}
	]
};
function traceSending$1(prototype, kit) {
	const start = kit.guard((client, command) => {
		if (!command) return void 0;
		const service = (client.config?.serviceId ?? client.constructor.name.replace(/Client$/, "")).replaceAll(" ", "");
		const method = (command.clientCommand ?? command).constructor.name.replace(/Command$/, "");
		const { kind = require_report.SpanKind.CLIENT, attributes: own } = describeService(service, method, command.input ?? {});
		const attributes = {
			"rpc.system": "aws-api",
			"rpc.service": service,
			"rpc.method": method,
			...own
		};
		return {
			work: new Work(kit, `${service}.${method}`, {
				kind,
				attributes
			}),
			usesModel: "gen_ai.operation.name" in attributes
		};
	});
	kit.wrap(prototype, "send", (original) => function(...args) {
		const caller = kit.context.active();
		const call = start(this, args[0]);
		if (!call) return original.apply(this, args);
		const onResult = (output) => succeed(call, output);
		const onError = (error) => fail(call, error);
		const at = args.findIndex((one) => typeof one === "function");
		if (at < 0) return call.work.run(original, this, args, {
			onResult,
			onError
		});
		const callback = args[at];
		args[at] = function(...results) {
			if (results[0]) kit.guard(onError)(results[0]);
			else kit.guard(onResult)(results[1]);
			return kit.context.with(caller, callback, this, ...results);
		};
		return call.work.call(original, this, args);
	});
}
function succeed({ work, usesModel }, output) {
	noteResponse(work, output);
	if (usesModel) endModelCall(work, Object(output));
	else work.end();
}
function fail({ work }, error) {
	noteResponse(work, error);
	endWithError(work, error);
}
function noteResponse(work, output) {
	const { requestId, httpStatusCode } = Object(output).$metadata ?? {};
	work.set({
		"aws.request_id": requestId,
		"http.response.status_code": httpStatusCode
	});
}
//#endregion
//#region src/libraries/jobs/bullmq.ts
require_report.init_esm();
const POSTPONEMENT = /^(?:Delayed|Waiting|WaitingChildren|RateLimit)Error$/;
const RATE_LIMIT_MESSAGE = "bullmq:rateLimitExceeded";
const bullmq = {
	name: "bullmq",
	loss: "jobs",
	packages: [{
		name: "bullmq",
		versions: ">=2 <7",
		patches: [{ apply(exports, kit) {
			traceJobs(exports.Worker.prototype, kit);
			traceAdding(exports.Queue.prototype, kit);
			traceAdding(exports.FlowProducer.prototype, kit);
		} }]
	}]
};
function traceJobs(prototype, kit) {
	const start = kit.guard((worker, job) => {
		const own = worker.opts?.telemetry ? require_report.trace.getSpan(kit.context.active()) : void 0;
		if (own?.isRecording()) {
			own.setAttribute("request.operation", job.name);
			return;
		}
		const attributes = {
			"messaging.system": "bullmq",
			"messaging.operation.type": "process",
			"messaging.destination.name": worker.name,
			"messaging.message.id": job.id,
			"request.operation": job.name
		};
		const options = {
			kind: require_report.SpanKind.CONSUMER,
			attributes
		};
		return new Work(kit, `process ${worker.name}`, options, require_report.ROOT_CONTEXT);
	});
	kit.wrap(prototype, "callProcessJob", (original) => function(...args) {
		const work = start(this, args[0]);
		if (!work) return original.apply(this, args);
		const onError = (error) => isPostponement(error) ? work.end() : work.fail(error);
		return work.run(original, this, args, { onError });
	});
	kit.wrap(prototype, "run", (original) => function(...args) {
		return kit.context.with(require_report.ROOT_CONTEXT, original, this, ...args);
	});
}
function isPostponement(error) {
	const { name = "", message } = Object(error);
	return POSTPONEMENT.test(name) || message === RATE_LIMIT_MESSAGE;
}
function traceAdding(prototype, kit) {
	const start = kit.guard(({ name, opts }, first) => {
		if (opts?.telemetry) return void 0;
		const queue = name ?? first?.queueName;
		const attributes = {
			"messaging.system": "bullmq",
			"messaging.operation.type": "send",
			"messaging.destination.name": queue
		};
		return new Work(kit, queue ? `send ${queue}` : "send", {
			kind: require_report.SpanKind.PRODUCER,
			attributes
		});
	});
	for (const method of ["add", "addBulk"]) kit.wrap(prototype, method, (original) => function(...args) {
		const work = start(this, args[0]);
		return work ? work.run(original, this, args) : original.apply(this, args);
	});
}
//#endregion
//#region src/libraries/jobs/grpc/span.ts
require_report.init_esm();
function startRpc(kit, path, kind, parent, more) {
	const name = path.replace(/^\//, "");
	const [service, method] = name.split("/");
	const attributes = {
		"rpc.system": "grpc",
		"rpc.service": service,
		"rpc.method": method,
		...more
	};
	return new Work(kit, `grpc.${name}`, {
		kind,
		attributes
	}, parent);
}
function endRpc(work, code, error) {
	work.set({ "rpc.grpc.status_code": code });
	if (code !== 0 && code !== 1 && work.span.isRecording()) if (error) work.noteFailure(error);
	else work.span.setStatus({ code: require_report.SpanStatusCode.ERROR });
	work.end();
}
function codeOf(error) {
	const { code } = Object(error);
	return Number.isInteger(code) ? code : 2;
}
//#endregion
//#region src/libraries/jobs/grpc/client.ts
require_report.init_esm();
const METHODS = [
	[
		"makeUnaryRequest",
		4,
		"checkOptionalUnaryResponseArguments"
	],
	[
		"makeClientStreamRequest",
		3,
		"checkOptionalUnaryResponseArguments"
	],
	[
		"makeServerStreamRequest",
		4,
		"checkMetadataAndOptions"
	],
	[
		"makeBidiStreamRequest",
		3,
		"checkMetadataAndOptions"
	]
];
const HOST_AND_PORT = /(?:\[([^\]]+)\]|([^:/]+))(?::(\d+))?$/;
function traceClient(prototype, kit) {
	const start = kit.guard((client, path, given) => {
		const [, ipv6, host = ipv6, port] = HOST_AND_PORT.exec(client.getChannel().getTarget()) ?? [];
		const peer = {
			"server.address": host,
			"server.port": port ? Number(port) : void 0
		};
		const work = startRpc(kit, path, require_report.SpanKind.CLIENT, kit.context.active(), peer);
		const metadata = given.clone();
		const headers = missingHeaders(work, (name) => given.get(name).length > 0);
		for (const [name, value] of Object.entries(headers)) metadata.set(name, value);
		return {
			work,
			metadata
		};
	});
	for (const [method, required, checker] of METHODS) {
		if (!(checker in prototype)) throw new TypeError(`${checker} is not a function`);
		kit.wrap(prototype, method, (original) => function(...args) {
			const { metadata, options, callback } = this[checker](...args.slice(required));
			const caller = kit.context.active();
			const started = start(this, args[0], metadata);
			if (!started) return original.apply(this, args);
			const { work } = started;
			const traced = [
				...args.slice(0, required),
				started.metadata,
				options
			];
			if (callback) traced.push(function(...results) {
				kit.guard(endRpc)(work, results[0] ? codeOf(results[0]) : 0, results[0]);
				return kit.context.with(caller, callback, this, ...results);
			});
			const call = work.call(original, this, traced);
			const onEvent = kit.guard((event, value) => {
				if (event === "error") endRpc(work, codeOf(value), value);
				else if (event === "status") endRpc(work, codeOf(value));
			});
			kit.guard(observe)(kit, call, caller, onEvent);
			return call;
		});
	}
}
//#endregion
//#region src/libraries/jobs/grpc/server.ts
require_report.init_esm();
const hooks = require_variables.httpHooks();
function traceServer(prototype, kit) {
	kit.wrap(prototype, "register", (original) => function(...args) {
		const [path, handler] = args;
		if (typeof handler === "function" && !kit.ignoresPath(path)) args[1] = traced(kit, path, handler);
		return original.apply(this, args);
	});
}
function traced(kit, path, handler) {
	const start = kit.guard((call) => {
		const headers = call.metadata.getMap();
		const id = hooks.startIncomingSpanHook({ headers });
		const work = startRpc(kit, path, require_report.SpanKind.SERVER, contextOfMessage(kit, headers), id);
		observe(kit, call, work.context, kit.guard((event, value) => onEvent(work, event, value)));
		return work;
	});
	return function(...args) {
		const work = start(args[0]);
		if (!work) return handler.apply(this, args);
		const respond = args[1];
		if (typeof respond === "function") args[1] = function(...results) {
			try {
				return respond.apply(this, results);
			} finally {
				kit.guard(endRpc)(work, results[0] ? codeOf(results[0]) : 0, results[0]);
			}
		};
		try {
			return kit.context.with(work.context, handler, this, ...args);
		} catch (error) {
			kit.guard(endRpc)(work, 2, error);
			throw error;
		}
	};
}
function onEvent(work, event, value) {
	if (event === "finish") endRpc(work, 0);
	else if (event === "error") endRpc(work, codeOf(value), value);
	else if (event === "cancelled" && work.span.isRecording()) {
		hooks.applyCustomAttributesOnSpan(work.span, {}, { writableFinished: false });
		endRpc(work, 1);
	}
}
//#endregion
//#region src/libraries/jobs/grpc/grpc.ts
const grpc = {
	name: "grpc",
	packages: [{
		name: "@grpc/grpc-js",
		versions: ">=1 <2",
		patches: [{
			file: "build/src/client.js",
			apply: ({ Client }, kit) => traceClient(Client.prototype, kit)
		}, {
			file: "build/src/server.js",
			apply: ({ Server }, kit) => traceServer(Server.prototype, kit)
		}]
	}]
};
//#endregion
//#region src/libraries/jobs/kafkajs.ts
require_report.init_esm();
const MAX_LINKS = 128;
const kafkajs = {
	name: "kafkajs",
	packages: [{
		name: "kafkajs",
		versions: ">=1 <3",
		patches: [{ apply({ Kafka }, kit) {
			const tracers = {
				consumer: traceConsumer,
				producer: traceProducer
			};
			for (const [method, traceIt] of Object.entries(tracers)) kit.wrap(Kafka.prototype, method, (original) => function(...args) {
				const made = original.apply(this, args);
				kit.guard(traceIt)(made, kit);
				return made;
			});
		} }]
	}]
};
function traceConsumer(consumer, kit) {
	const starters = {
		eachMessage: startMessage,
		eachBatch: startBatch
	};
	kit.wrap(consumer, "run", (original) => function(config, ...rest) {
		if (typeof config !== "object" || config === null) return original.call(this, config, ...rest);
		const traced = Object.create(config);
		for (const [name, start] of Object.entries(starters)) {
			const handler = config[name];
			if (typeof handler !== "function") continue;
			const value = function(...args) {
				const work = kit.guard(start)(kit, args[0]);
				return work ? work.run(handler, this, args) : handler.apply(this, args);
			};
			Object.defineProperty(traced, name, {
				value,
				enumerable: true
			});
		}
		return original.call(this, traced, ...rest);
	});
}
function startMessage(kit, payload) {
	const { key, offset, headers } = payload.message;
	const attributes = {
		...processing(payload),
		"messaging.kafka.message.key": key ? String(key) : void 0,
		"messaging.kafka.offset": offset
	};
	const options = {
		kind: require_report.SpanKind.CONSUMER,
		attributes
	};
	return new Work(kit, `process ${payload.topic}`, options, contextOfMessage(kit, headers));
}
function startBatch(kit, { batch }) {
	const links = batch.messages.slice(0, MAX_LINKS).flatMap(({ headers }) => {
		const context = require_report.trace.getSpanContext(contextOfMessage(kit, headers));
		return context ? [{ context }] : [];
	});
	const attributes = {
		...processing(batch),
		"messaging.batch.message_count": batch.messages.length
	};
	const options = {
		kind: require_report.SpanKind.CONSUMER,
		attributes,
		links
	};
	return new Work(kit, `process ${batch.topic}`, options, require_report.ROOT_CONTEXT);
}
function processing({ topic, partition }) {
	return {
		...describe("process", topic),
		"messaging.destination.partition.id": String(partition)
	};
}
function describe(operation, topic) {
	return {
		"messaging.system": "kafka",
		"messaging.operation.name": operation,
		"messaging.operation.type": operation === "process" || operation === "send" ? operation : "settle",
		"messaging.destination.name": topic
	};
}
function traceProducer(producer, kit) {
	traceSending(producer, kit);
	if (!("transaction" in producer)) return;
	kit.wrap(producer, "transaction", (original) => function(...args) {
		return original.apply(this, args).then((transaction) => {
			kit.guard(traceTransaction)(transaction, kit);
			return transaction;
		});
	});
}
function traceTransaction(transaction, kit) {
	traceSending(transaction, kit);
	for (const method of ["commit", "abort"]) {
		const options = {
			kind: require_report.SpanKind.CLIENT,
			attributes: describe(method, void 0)
		};
		const start = kit.guard(() => new Work(kit, method, options));
		kit.wrap(transaction, method, (original) => function(...args) {
			const work = start();
			return work ? work.run(original, this, args) : original.apply(this, args);
		});
	}
}
function traceSending(sender, kit) {
	const start = kit.guard((sending) => {
		const { topic, topicMessages } = sending ?? {};
		const only = topic ?? (topicMessages?.length === 1 ? topicMessages[0]?.topic : void 0);
		const options = {
			kind: require_report.SpanKind.PRODUCER,
			attributes: describe("send", only)
		};
		return new Work(kit, only ? `send ${only}` : "send", options);
	});
	for (const method of ["send", "sendBatch"]) kit.wrap(sender, method, (original) => function(...args) {
		const work = start(args[0]);
		if (!work) return original.apply(this, args);
		const sending = kit.guard(withTraceHeaders)(args[0], work) ?? args[0];
		return work.run(original, this, [sending, ...args.slice(1)]);
	});
}
function withTraceHeaders(sending, work) {
	if (!isPlain(sending)) return sending;
	const { messages, topicMessages } = sending;
	if (Array.isArray(topicMessages)) return {
		...sending,
		topicMessages: topicMessages.map((one) => withTraceHeaders(one, work))
	};
	if (!Array.isArray(messages)) return sending;
	const all = missingHeaders(work, () => false);
	const withHeaders = (message) => {
		if (!isPlain(message)) return message;
		const { headers } = message;
		const added = headers ? missingHeaders(work, (name) => headers[name] !== void 0) : all;
		return {
			...message,
			headers: {
				...headers,
				...added
			}
		};
	};
	return {
		...sending,
		messages: messages.map(withHeaders)
	};
}
function isPlain(value) {
	return Boolean(value) && Object.getPrototypeOf(value) === Object.prototype;
}
//#endregion
//#region src/libraries/jobs/index.ts
const JOBS = [
	amqplib,
	anthropic,
	awsSdk,
	bullmq,
	grpc,
	kafkajs,
	openai
];
//#endregion
//#region src/instrument/modules/redirect.ts
function redirectFirstImport(url, standInSource) {
	const standIn = dataUrl(standInSource);
	if (!hasSyncHooks) {
		node_module.default.register(dataUrl(`let isDone = false;
        export async function resolve(specifier, context, next) {
          const found = await next(specifier, context);
          if (isDone || found.format !== 'module' || found.url !== ${JSON.stringify(url)}) return found;
          isDone = true;
          return { url: ${JSON.stringify(standIn)}, format: 'module' };
        }`));
		return;
	}
	let isDone = false;
	node_module.default.registerHooks({ resolve(specifier, context, next) {
		const found = next(specifier, context);
		if (isDone || found.format !== "module" || found.url !== url) return found;
		isDone = true;
		return [...context.conditions].includes("import") ? {
			url: standIn,
			format: "module"
		} : found;
	} });
}
function dataUrl(source) {
	return `data:text/javascript,${encodeURIComponent(source)}`;
}
//#endregion
//#region src/libraries/lambda/event.ts
function headersOf(event) {
	return Object.fromEntries(Object.entries(event.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]));
}
function isHttp({ httpMethod, requestContext }) {
	return typeof (httpMethod ?? requestContext?.http?.method) === "string";
}
function triggerOf(event, headers) {
	if (!isHttp(event)) return event.Records?.[0]?.eventSource === "aws:sqs" ? { "faas.trigger": "pubsub" } : {};
	const { http, identity } = event.requestContext ?? {};
	const path = event.rawPath ?? event.path;
	const query = event.rawQueryString ?? new URLSearchParams(event.queryStringParameters ?? {}).toString();
	const { host, "x-forwarded-proto": scheme } = headers;
	return {
		"faas.trigger": "http",
		"http.request.method": event.httpMethod ?? http?.method,
		"http.route": event.resource ?? event.routeKey?.split(" ")[1],
		"url.path": path,
		"url.query": query || void 0,
		"url.full": host && scheme && path && `${scheme}://${host}${path}${query && `?${query}`}`,
		"client.address": (http ?? identity)?.sourceIp,
		"user_agent.original": headers["user-agent"],
		"request.id": headers["x-request-id"]
	};
}
function statusOf(event, result) {
	return Number(result?.statusCode) || (event.httpMethod ? void 0 : 200);
}
//#endregion
//#region src/libraries/lambda/invocation.ts
require_report.init_esm();
const STREAMING = Symbol.for("aws.lambda.runtime.handler.streaming");
function traceInvocations(handler, kit) {
	const streams = STREAMING in handler;
	let isCold = process.env.AWS_LAMBDA_INITIALIZATION_TYPE !== "provisioned-concurrency";
	const start = kit.guard((event, lambda) => {
		const invocation = startInvocation(kit, event ?? {}, lambda ?? {}, {
			isCold,
			streams
		});
		isCold = false;
		return invocation;
	});
	return function(...args) {
		const [event, second, third] = args;
		const invocation = start(event, streams ? third : second);
		if (!invocation) return handler.apply(this, args);
		const { context, finish } = invocation;
		const hasCallback = !streams && typeof third === "function";
		if (hasCallback) {
			args[2] = finishFirst(third, finish, fromCallback);
			kit.guard(watchOldCallbacks)(second, finish, kit);
		}
		let returned;
		try {
			returned = kit.context.with(context, handler, this, ...args);
		} catch (error) {
			finish({ error });
			throw error;
		}
		if (typeof returned?.then === "function") return returned.then((result) => finish({ result }).then(() => result), (error) => finish({ error }).then(() => Promise.reject(error)));
		if (!hasCallback) finish({ result: returned });
		return returned;
	};
}
function startInvocation(kit, event, { functionName = "lambda", awsRequestId, invokedFunctionArn }, { isCold, streams }) {
	const headers = headersOf(event);
	const attributes = {
		...triggerOf(event, headers),
		"faas.invocation_id": awsRequestId,
		"faas.coldstart": isCold,
		"cloud.resource_id": invokedFunctionArn,
		"cloud.account.id": invokedFunctionArn?.split(":")[4]
	};
	const parent = kit.extract(headers);
	const span = kit.tracer.startSpan(functionName, {
		kind: require_report.SpanKind.SERVER,
		attributes
	}, parent);
	const metadata = {
		type: "http",
		span
	};
	const end = kit.guard((outcome) => {
		if ("error" in outcome) addException(span, outcome.error);
		else if (isHttp(event) && !streams) span.setAttributes({ "http.response.status_code": statusOf(event, outcome.result) });
		if (metadata.route && isHttp(event)) span.setAttribute("http.route", metadata.route);
		span.end();
	});
	let finished;
	const onIdle = () => void finish({ result: void 0 });
	function finish(outcome) {
		if (finished) return finished;
		process.off("beforeExit", onIdle);
		end(outcome);
		finished = kit.flush().catch(() => {});
		return finished;
	}
	process.prependOnceListener("beforeExit", onIdle);
	return {
		context: require_report.trace.setSpan(parent, span).setValue(RPC_METADATA, metadata),
		finish
	};
}
const fromCallback = (error, result) => error === void 0 || error === null ? { result } : { error };
function finishFirst(callback, finish, outcomeOf) {
	return function(...args) {
		finish(outcomeOf(...args)).then(() => callback.apply(this, args));
	};
}
function watchOldCallbacks(lambda, finish, kit) {
	const outcomes = {
		done: fromCallback,
		succeed: (result) => ({ result }),
		fail: (error) => ({ error })
	};
	for (const [name, outcomeOf] of Object.entries(outcomes)) if (name in lambda) kit.wrap(lambda, name, (original) => finishFirst(original, finish, outcomeOf));
}
//#endregion
//#region src/libraries/lambda/index.ts
const WRAP = "request-end.lambda";
const LAMBDA = {
	name: "aws-lambda",
	start(kit) {
		const { LAMBDA_TASK_ROOT: root, _HANDLER: handler } = process.env;
		if (!root || !handler) return;
		const [, ...path] = (0, node_path.basename)(handler).split(".");
		const stem = (0, node_path.resolve)(root, handler.slice(0, -path.join(".").length - 1));
		const found = [
			".js",
			".mjs",
			".cjs"
		].map((ending) => stem + ending).find(node_fs.existsSync);
		const [name] = path;
		if (!found || !name) return;
		const file = (0, node_fs.realpathSync)(found);
		const wrap = kit.guard((exports) => withTracedHandler(exports, path, kit));
		watchRequires((filename, exports) => filename === file ? wrap(exports) : void 0);
		if (file.endsWith(".cjs")) return;
		Object.defineProperty(globalThis, Symbol.for(WRAP), {
			value: wrap,
			configurable: true
		});
		const url = (0, node_url.pathToFileURL)(file).href;
		const [from, key] = [JSON.stringify(url), JSON.stringify(name)];
		redirectFirstImport(url, `import * as real from ${from};
       export * from ${from};
       const traced = (globalThis[Symbol.for('${WRAP}')](real) ?? real)[${key}];
       export { traced as ${key} };`);
	}
};
function withTracedHandler(owner, [name = "", ...rest], kit) {
	const value = owner?.[name];
	if (!value) return owner;
	const target = Object.getOwnPropertyDescriptor(owner, name)?.configurable === false ? editableCopy(owner) : owner;
	if (rest.length === 0) kit.wrap(target, name, (original) => traceInvocations(original, kit));
	else {
		const traced = withTracedHandler(value, rest, kit);
		if (traced !== value) Object.defineProperty(target, name, {
			value: traced,
			enumerable: true
		});
	}
	return target;
}
function editableCopy(owner) {
	const properties = Object.getOwnPropertyDescriptors(owner);
	for (const property of Object.values(properties)) property.configurable = true;
	return Object.create(Object.getPrototypeOf(owner), properties);
}
//#endregion
//#region src/libraries/opt-in.ts
function official(name, className, modules = [name]) {
	return {
		name,
		optIn: true,
		packages: modules.map((module) => ({
			name: module,
			versions: "*",
			official: {
				name,
				className
			}
		}))
	};
}
const OPT_IN = [
	official("bunyan", "BunyanInstrumentation"),
	official("dataloader", "DataloaderInstrumentation"),
	official("dns", "DnsInstrumentation", ["node:dns", "node:dns/promises"]),
	official("fs", "FsInstrumentation", ["node:fs", "node:fs/promises"]),
	official("net", "NetInstrumentation", ["node:net"]),
	official("pino", "PinoInstrumentation"),
	official("winston", "WinstonInstrumentation")
];
//#endregion
//#region src/libraries/web/replace-export.ts
function replaceExport(kit, exports, name, replace) {
	const all = Object.getOwnPropertyDescriptors(exports);
	let owner = exports;
	if (all[name]?.get && !all[name].set) {
		all[name] = {
			value: Reflect.get(exports, name),
			enumerable: true,
			configurable: true
		};
		owner = Object.defineProperties({}, all);
	}
	kit.wrap(owner, name, replace);
	return owner;
}
function replaceModule(kit, exports, replace) {
	const module = { exports };
	kit.wrap(module, "exports", replace);
	return module.exports;
}
//#endregion
//#region src/libraries/web/tracker.ts
require_report.init_esm();
var Tracked = class {
	#failure;
	constructor(kit, context, namesRoute) {
		this.kit = kit;
		this.context = context;
		this.namesRoute = namesRoute;
	}
	get route() {
		return metadataOf(this.context)?.route;
	}
	set route(route) {
		if (this.namesRoute) setRoute(this.kit, route, this.context);
	}
	fail(error) {
		if (this.#failure && this.#failure.error === error) return;
		this.#failure = { error };
		this.kit.guard(recordFailure)(this.kit, error, this.context);
	}
	run(layer, self, ...args) {
		const { context } = this.kit;
		return metadataOf(context.active()) === metadataOf(this.context) ? layer.apply(self, args) : context.with(this.context, layer, self, ...args);
	}
};
function createTracker(kit) {
	const tracked = createSlot();
	const isNamed = createSlot();
	return {
		find: (request) => Object(request) === request ? tracked.get(request) : void 0,
		begin: kit.guard((request) => {
			const known = tracked.get(request);
			if (known) return known;
			const context = kit.context.active();
			const root = metadataOf(context)?.span ?? require_report.trace.getSpan(context);
			if (!root) return void 0;
			const begun = new Tracked(kit, context, !isNamed.get(root));
			isNamed.set(root, true);
			tracked.set(request, begun);
			return begun;
		})
	};
}
function sharedTracker() {
	const trackers = /* @__PURE__ */ new WeakMap();
	return (kit) => {
		const tracker = trackers.get(kit) ?? createTracker(kit);
		trackers.set(kit, tracker);
		return tracker;
	};
}
//#endregion
//#region src/libraries/web/connect.ts
const connect = {
	name: "connect",
	packages: [{
		name: "connect",
		versions: "^3",
		patches: [{
			file: "index.js",
			apply: apply$1
		}]
	}]
};
const mountPaths = /* @__PURE__ */ new WeakMap();
function apply$1(exports, kit) {
	const requests = createTracker(kit);
	const watchApp = kit.guard((app) => {
		kit.wrap(app, "handle", (original) => {
			return function(...args) {
				const tracked = requests.begin(args[0]);
				if (!tracked) return original.apply(this, args);
				const base = mountPaths.get(tracked) ?? "";
				const stack = new Proxy(this.stack, { get(layers, key) {
					const layer = Reflect.get(layers, key);
					return typeof layer?.handle === "function" ? watch$4(layer, base, tracked) : layer;
				} });
				return original.apply(Object.create(this, { stack: { value: stack } }), args);
			};
		});
	});
	return replaceModule(kit, exports, (original) => {
		return function(...args) {
			const app = original.apply(this, args);
			watchApp(app);
			return app;
		};
	});
}
function watch$4(layer, base, tracked) {
	const { route, handle } = layer;
	const path = base + route;
	function call(next, ...args) {
		const outer = tracked.route;
		const namesRoute = path !== "" && handle.length < 4;
		if (namesRoute) tracked.route = path;
		mountPaths.set(tracked, path);
		try {
			return tracked.run(handle, void 0, ...args, (error) => {
				if (error) tracked.fail(error);
				else if (namesRoute) tracked.route = outer;
				return next(error);
			});
		} catch (error) {
			tracked.fail(error);
			throw error;
		}
	}
	if (handle.length > 4) return layer;
	if (handle.length < 4) return {
		route,
		handle: (req, res, next) => call(next, req, res)
	};
	return {
		route,
		handle: (error, req, res, next) => call(next, error, req, res)
	};
}
//#endregion
//#region src/libraries/web/fastify.ts
const fastify = {
	name: "fastify",
	start: start$1,
	packages: [{
		name: "fastify",
		versions: ">=3.21 <6",
		builtIn: "channels"
	}]
};
function start$1(kit) {
	const requests = createTracker(kit);
	const noteRoute = kit.guard((request) => {
		const tracked = requests.begin(request.raw);
		const options = request.routeOptions;
		if (tracked) tracked.route = options ? options.url : request.routerPath;
	});
	kit.subscribe("fastify.initialization", ({ fastify }) => {
		fastify.addHook("onRequest", (request, _reply, done) => {
			noteRoute(request);
			done();
		});
		fastify.addHook("preHandler", (request, _reply, done) => {
			const tracked = requests.find(request.raw);
			if (!tracked) return done();
			if (tracked.route?.endsWith("*") && request.is404) tracked.route = void 0;
			tracked.run(done, void 0);
		});
		fastify.addHook("onError", (request, _reply, error, done) => {
			requests.find(request.raw)?.fail(error);
			done();
		});
		if (fastify.version.startsWith("3.")) watchErrorHandlers(fastify, kit, requests);
	});
}
function watchErrorHandlers(fastify, kit, requests) {
	kit.wrap(fastify, "setErrorHandler", (original) => {
		return function(handler) {
			return original.call(this, function(...args) {
				requests.find(args[1].raw)?.fail(args[0]);
				return handler.apply(this, args);
			});
		};
	});
}
//#endregion
//#region src/libraries/web/batch-name.ts
function batchName(operations) {
	return [...new Set(operations)].sort().join(",");
}
//#endregion
//#region src/libraries/web/graphql-operation.ts
require_report.init_esm();
const batches = /* @__PURE__ */ new WeakMap();
function noteOperation(kit, execution) {
	const root = openRequest(kit);
	const name = root && execution && nameOf(execution);
	if (!name) return;
	const batch = batches.get(root) ?? {
		schema: execution.schema,
		names: /* @__PURE__ */ new Set()
	};
	if (batch.schema !== execution.schema || batch.names.has(name)) return;
	batches.set(root, batch);
	setOperation(kit, batchName(batch.names.add(name)));
}
function noteResult(kit, result) {
	const { initialResult = result } = Object(result);
	const failure = (initialResult?.errors)?.find(({ path, originalError }) => path && isUnexpected(originalError));
	if (!failure?.path || !openRequest(kit)) return;
	const attributes = {
		"graphql.field.name": failure.path.findLast((key) => typeof key === "string"),
		"graphql.field.path": failure.path.join(".")
	};
	const span = kit.tracer.startSpan("graphql.resolve", { attributes }, kit.context.active());
	addException(span, failure.originalError);
	span.end();
}
function openRequest(kit) {
	const context = kit.context.active();
	return [metadataOf(context)?.span, require_report.trace.getSpan(context)].find((span) => span?.isRecording());
}
function nameOf({ document, operationName }) {
	const operations = document?.definitions?.filter(({ operation }) => operation) ?? [];
	if (!operationName && operations.length > 1) return void 0;
	const chosen = operations.find(({ name }) => !operationName || name?.value === operationName);
	return chosen?.name ? `${chosen.operation} ${chosen.name.value}` : chosen?.operation;
}
function isUnexpected(error) {
	return error != null && !("extensions" in Object(error));
}
//#endregion
//#region src/libraries/web/graphql.ts
const graphql = {
	name: "graphql",
	start,
	packages: [
		{
			name: "graphql",
			versions: "^17",
			builtIn: "channels"
		},
		{
			name: "graphql",
			versions: ">=14 <17",
			patches: [{
				file: "execution/execute.js",
				apply: patchExecutors
			}, {
				file: /^(execution|subscription)\/subscribe\.js$/,
				apply: patchExecutors
			}]
		},
		{
			name: "@graphql-tools/executor",
			versions: "<5",
			patches: [{
				file: "cjs/execution/execute.js",
				apply: patchExecutors
			}, {
				file: "esm/execution/execute.js",
				esm: { bindings: ["execute", "subscribe"] },
				apply: patchExecutors
			}]
		},
		{
			name: "graphql-jit",
			versions: ">=0.7 <1",
			patches: [{
				file: "dist/execution.js",
				apply: patchCompiler
			}]
		}
	]
};
function start(kit) {
	for (const channel of ["tracing:graphql:execute", "tracing:graphql:subscribe"]) {
		kit.subscribe(`${channel}:start`, (execution) => noteOperation(kit, execution));
		for (const event of ["end", "asyncStart"]) kit.subscribe(`${channel}:${event}`, ({ result }) => noteResult(kit, result));
	}
}
function patchExecutors(exports, kit) {
	const names = ["execute", "subscribe"].filter((name) => name in exports);
	if (names.length === 0) throw new TypeError("execute is not a function");
	if (Object.hasOwn(exports, "executeSync")) names.push("executeSync");
	for (const name of names) kit.wrap(exports, name, (original) => watch$3(original, kit, executionOf));
}
function executionOf(args) {
	const [schema, document, , , , operationName] = args;
	return document ? {
		schema,
		document,
		operationName
	} : args[0];
}
function patchCompiler(exports, kit) {
	const watchQuery = kit.guard((compiled, execution) => {
		if (compiled.query) kit.wrap(compiled, "query", (query) => watch$3(query, kit, () => execution));
	});
	return replaceExport(kit, exports, "compileQuery", (original) => {
		return function(...args) {
			const [schema, document, operationName] = args;
			const compiled = original.apply(this, args);
			watchQuery(compiled, {
				schema,
				document,
				operationName
			});
			return compiled;
		};
	});
}
function watch$3(execute, kit, read) {
	const before = kit.guard((args) => noteOperation(kit, read(args)));
	const after = kit.guard((result) => noteResult(kit, result));
	return function(...args) {
		before(args);
		const result = execute.apply(this, args);
		if (typeof result?.then === "function") result.then(after, () => {});
		else after(result);
		return result;
	};
}
const hapi = {
	name: "hapi",
	packages: [{
		name: "@hapi/hapi",
		versions: ">=17 <22",
		patches: [{
			file: "lib/request.js",
			apply
		}]
	}]
};
function apply({ prototype }, kit) {
	const requests = createTracker(kit);
	const noteRoute = kit.guard((request) => {
		const tracked = requests.begin(request);
		if (tracked && request.route.method !== "_special") tracked.route = request.route.path;
	});
	kit.wrap(prototype, "_lookup", (original) => {
		return function(...args) {
			const result = original.apply(this, args);
			noteRoute(this);
			return result;
		};
	});
	kit.wrap(prototype, "_setResponse", (original) => {
		return function(...args) {
			const response = args[0];
			if (response?.isBoom && response.isServer) requests.begin(this)?.fail(response);
			return original.apply(this, args);
		};
	});
}
//#endregion
//#region src/libraries/web/hono.ts
const ROUTERS = {
	"linear-router": "LinearRouter",
	"pattern-router": "PatternRouter",
	"reg-exp-router": "RegExpRouter",
	"smart-router": "SmartRouter",
	"trie-router": "TrieRouter"
};
const trackerOf$2 = sharedTracker();
const visits = createSlot();
const matchKeys = [];
const watchedEntries = /* @__PURE__ */ new WeakSet();
const routerPatches = Object.entries(ROUTERS).flatMap(([folder, name]) => {
	const apply = (exports, kit) => patchRouter$1(exports[name].prototype, kit);
	return [{
		file: `dist/router/${folder}/router.js`,
		esm: {},
		apply
	}, {
		file: `dist/cjs/router/${folder}/router.js`,
		apply
	}];
});
const keyPatch = {
	file: "dist/request/constants.js",
	esm: {},
	apply: (exports) => void matchKeys.push(exports.GET_MATCH_RESULT)
};
const hono = {
	name: "hono",
	packages: [{
		name: "hono",
		versions: "^4",
		patches: routerPatches
	}, {
		name: "hono",
		versions: "^5",
		patches: [...routerPatches, keyPatch]
	}]
};
function patchRouter$1(prototype, kit) {
	kit.wrap(prototype, "add", (original) => {
		return function(method, path, entry) {
			const isNew = isEntry(entry) && !watchedEntries.has(entry);
			return original.call(this, method, path, isNew ? watch$2(entry, kit) : entry);
		};
	});
}
function isEntry(value) {
	return Array.isArray(value) && typeof value[0] === "function" && value[1]?.handler === value[0];
}
function watch$2([handler, route], kit) {
	const requests = trackerOf$2(kit);
	function begin(c) {
		const tracked = requests.begin(c.req.raw);
		if (tracked) visits.set(c, {
			tracked,
			routes: matchedRoutes(c)
		});
		return visits.get(c);
	}
	const enter = kit.guard((c) => {
		const visit = visits.get(c) ?? begin(c);
		if (!visit) return void 0;
		const { tracked, routes } = visit;
		const ahead = routes.slice(c.req.routeIndex + 1);
		if (!c.finalized) tracked.route = routeFor(route, ahead);
		return {
			tracked,
			isLast: ahead.length === 0
		};
	});
	function watched(c, next) {
		const entered = enter(c);
		if (!entered) return handler.call(this, c, next);
		const { tracked, isLast } = entered;
		const toNotFound = () => {
			if (!c.finalized) tracked.route = void 0;
			return next();
		};
		try {
			const result = tracked.run(handler, this, c, isLast ? toNotFound : next);
			if (result instanceof Promise) result.then(() => c.error && tracked.fail(c.error), (error) => tracked.fail(error));
			return result;
		} catch (error) {
			tracked.fail(error);
			throw error;
		}
	}
	const entry = [watched, route];
	watchedEntries.add(entry);
	return entry;
}
function matchedRoutes({ req }) {
	const key = matchKeys.find((each) => each in req);
	const result = key && req[key];
	return result ? result[0].map(([[, route]]) => route) : req.matchedRoutes ?? [];
}
function routeFor(current, ahead) {
	if (!isMiddleware(current)) return current.path;
	const target = ahead.find((route) => !isMiddleware(route))?.path;
	const isFallback = target?.endsWith("*") && target.length < current.path.length;
	if (target && !isFallback) return target;
	return current.path === "/*" ? void 0 : current.path;
}
function isMiddleware({ method, handler }) {
	let inner = handler;
	while (inner.__COMPOSED_HANDLER) inner = inner.__COMPOSED_HANDLER;
	return method === "ALL" && inner.length > 1;
}
//#endregion
//#region src/libraries/web/koa-routes.ts
function routesIn(chain, ctx) {
	if (!Array.isArray(ctx.matched)) return void 0;
	const routes = [];
	let end = chain.length;
	for (const { path, methods, stack } of ctx.matched.toReversed()) {
		if (end === 0 || !methods?.includes(ctx.method)) continue;
		const lastIndex = chain.lastIndexOf(stack.at(-1), end - 1);
		if (lastIndex < 0) continue;
		routes.unshift({
			path: join(mountPathOf(ctx), String(path)),
			lastIndex
		});
		end = Math.max(0, lastIndex + 1 - stack.length);
	}
	return routes;
}
function mountPathOf({ mountPath, originalUrl, path }) {
	if (!mountPath) return "";
	const [whole = ""] = originalUrl.split("?", 1);
	const removed = whole.endsWith(path) ? whole.slice(0, -path.length) : whole;
	return removed.endsWith(mountPath) ? removed : "";
}
function join(prefix, path) {
	return prefix && path === "/" ? prefix : prefix + path;
}
//#endregion
//#region src/libraries/web/koa.ts
const trackerOf$1 = sharedTracker();
const passedOn = /* @__PURE__ */ new WeakSet();
const koa = {
	name: "koa",
	packages: [{
		name: "koa",
		versions: ">=2 <4",
		patches: [{
			file: "lib/application.js",
			apply: patchApplication
		}, {
			file: "lib/context.js",
			apply: patchContext
		}]
	}, {
		name: "koa-compose",
		versions: ">=3 <5",
		patches: [{
			file: "index.js",
			apply: patchCompose
		}]
	}]
};
function patchApplication({ prototype }, kit) {
	const requests = trackerOf$1(kit);
	kit.wrap(prototype, "handleRequest", (original) => {
		return function(ctx, middleware) {
			const tracked = requests.begin(ctx.req);
			if (!tracked) return original.call(this, ctx, middleware);
			const dropUnusedRoute = kit.guard(() => {
				if (passedOn.has(tracked) && ctx.status === 404) tracked.route = void 0;
			});
			return original.call(this, ctx, (...args) => {
				const result = middleware(...args);
				if (result instanceof Promise) result.then(dropUnusedRoute, () => {});
				return result;
			});
		};
	});
}
function patchContext(prototype, kit) {
	const requests = trackerOf$1(kit);
	kit.wrap(prototype, "onerror", (original) => {
		return function(...args) {
			if (args[0] != null) requests.find(this.req)?.fail(args[0]);
			return original.apply(this, args);
		};
	});
}
function patchCompose(exports, kit) {
	const requests = trackerOf$1(kit);
	const findRoutes = kit.guard(routesIn);
	return replaceModule(kit, exports, (compose) => {
		return (chain) => {
			const plain = compose(chain);
			return function(ctx, last) {
				const tracked = requests.find(ctx?.req);
				if (!tracked) return plain.call(this, ctx, last);
				const routes = findRoutes(chain, ctx);
				return compose(chain.map((layer, index) => {
					return (given, next) => {
						const route = routes?.find(({ lastIndex }) => lastIndex >= index);
						if (!route) return call(tracked, layer, given, next);
						tracked.route = route.path;
						passedOn.delete(tracked);
						return call(tracked, layer, given, () => {
							if (index === route.lastIndex) passedOn.add(tracked);
							return next();
						});
					};
				})).call(this, ctx, last);
			};
		};
	});
}
function call(tracked, layer, ctx, next) {
	const fail = (error) => {
		tracked.fail(error);
		throw error;
	};
	try {
		const result = tracked.run(layer, void 0, ctx, next);
		return result instanceof Promise ? result.then(void 0, fail) : result;
	} catch (error) {
		return fail(error);
	}
}
//#endregion
//#region src/libraries/web/call-listener.ts
let promiseHooks;
function callListener(listener, self, args, onFinished) {
	const unclaimed = node_util.types.isAsyncFunction(listener) ? void 0 : /* @__PURE__ */ new Set();
	const stop = unclaimed && collectUnclaimedPromises(unclaimed);
	let result;
	try {
		result = listener.apply(self, args);
	} catch (error) {
		onFinished({ error });
		throw error;
	} finally {
		stop?.();
	}
	if (!node_util.types.isPromise(result)) {
		onFinished();
		return result;
	}
	const wouldBeUnhandled = unclaimed?.has(result) ?? true;
	const watched = result.then(() => onFinished(), (error) => {
		onFinished({ error });
		if (wouldBeUnhandled) throw error;
	});
	return wouldBeUnhandled ? watched : result;
}
function collectUnclaimedPromises(promises) {
	promiseHooks ??= require_report.load("node:v8").promiseHooks;
	return promiseHooks.onInit((promise, parent) => {
		promises.add(promise);
		promises.delete(parent);
	});
}
//#endregion
//#region src/libraries/web/socket-io-event.ts
require_report.init_esm();
const PATIENCE_MS = 6e4;
const EVENT = require_report.createContextKey("request-end socket.io event");
var IncomingEvent = class {
	context;
	#running = 0;
	#expected = 0;
	#isWaiting = true;
	#hasEnded = false;
	#lastActive = performance.now();
	#timer;
	static in(context) {
		const event = context.getValue(EVENT);
		return event && !event.#hasEnded ? event : void 0;
	}
	constructor(span, context, onEnd) {
		this.span = span;
		this.onEnd = onEnd;
		this.context = context.setValue(EVENT, this);
	}
	hold() {
		this.#running++;
		return () => {
			this.#running--;
			this.#progress();
		};
	}
	expect() {
		let hasCome = false;
		this.#expected++;
		this.#timer ??= setTimeout(() => this.stopWaiting(), PATIENCE_MS).unref();
		return () => {
			if (hasCome) return;
			hasCome = true;
			this.#expected--;
			this.#progress();
		};
	}
	stopWaiting() {
		this.#isWaiting = false;
		this.#endIfDone();
	}
	fail(error) {
		if (this.#hasEnded) return;
		addException(this.span, error);
		this.#end(performance.now());
	}
	#progress() {
		this.#lastActive = performance.now();
		this.#endIfDone();
	}
	#endIfDone() {
		if (this.#hasEnded || this.#running > 0 || this.#isWaiting && this.#expected > 0) return;
		this.#end(this.#lastActive);
	}
	#end(time) {
		this.#hasEnded = true;
		clearTimeout(this.#timer);
		this.onEnd(time);
	}
};
//#endregion
//#region src/libraries/web/socket-io-listeners.ts
const standIns = /* @__PURE__ */ new WeakMap();
function watchListeners(prototype, kit) {
	for (const method of [
		"on",
		"addListener",
		"prependListener"
	]) kit.wrap(prototype, method, (original) => {
		return function(name, listener) {
			const added = typeof listener === "function" ? watch$1(listener, kit) : listener;
			return original.call(this, name, added);
		};
	});
	for (const method of ["off", "removeListener"]) kit.wrap(prototype, method, (original) => {
		return function(name, listener) {
			return original.call(this, name, standIns.get(listener) ?? listener);
		};
	});
}
function watch$1(given, kit) {
	const known = standIns.get(given);
	if (known) return known;
	function watched(...args) {
		return callInEvent(given, this, args, kit);
	}
	watched.listener = given.listener ?? given;
	if (given.listener) standIns.set(given, watched);
	return watched;
}
function callInEvent(listener, self, args, kit) {
	const event = IncomingEvent.in(kit.context.active());
	if (!event) return listener.apply(self, args);
	const release = event.hold();
	return callListener(listener, self, args, kit.guard((failure) => {
		if (failure) event.fail(failure.error);
		release();
	}));
}
//#endregion
//#region src/libraries/web/nestjs.ts
const versions = ">=6 <13";
const nestjs = {
	name: "nestjs-core",
	packages: [
		{
			name: "@nestjs/core",
			versions,
			patches: [{
				file: "exceptions/exceptions-handler.js",
				esm: {},
				apply: patchExceptions
			}]
		},
		{
			name: "@nestjs/platform-express",
			versions,
			patches: [{
				file: "adapters/express-adapter.js",
				esm: {},
				apply: patchNotFound
			}]
		},
		{
			name: "@nestjs/websockets",
			versions,
			patches: [{
				file: "context/ws-proxy.js",
				esm: {},
				apply: patchGateways
			}]
		}
	]
};
function patchExceptions({ ExceptionsHandler }, kit) {
	const fail = kit.guard((error) => recordFailure(kit, error));
	kit.wrap(ExceptionsHandler.prototype, "next", (original) => {
		return function(...args) {
			fail(args[0]);
			return original.apply(this, args);
		};
	});
}
function patchNotFound({ ExpressAdapter }, kit) {
	kit.wrap(ExpressAdapter.prototype, "setNotFoundHandler", (original) => {
		return function(handler, ...rest) {
			const notFound = (request, response, next) => {
				setRoute(kit, void 0);
				return handler(request, response, next);
			};
			return original.call(this, notFound, ...rest);
		};
	});
}
function patchGateways({ WsProxy }, kit) {
	kit.wrap(WsProxy.prototype, "create", (original) => {
		return function(handler, ...rest) {
			const watched = (...args) => callInEvent(handler, void 0, args, kit);
			return original.call(this, watched, ...rest);
		};
	});
}
//#endregion
//#region src/libraries/web/restify.ts
const trackerOf = sharedTracker();
const restify = {
	name: "restify",
	packages: [{
		name: "restify",
		versions: ">=9 <13",
		patches: [{
			file: "lib/server.js",
			apply: patchServer$1
		}, {
			file: "lib/router.js",
			apply: patchRouter
		}]
	}]
};
function patchServer$1({ prototype }, kit) {
	const requests = trackerOf(kit);
	kit.wrap(prototype, "_onRequest", (original) => {
		return function(...args) {
			requests.begin(args[0]);
			return original.apply(this, args);
		};
	});
	kit.wrap(prototype, "_routeErrorResponse", (original) => {
		return function(...args) {
			const [request, , error] = args;
			requests.find(request)?.fail(error);
			return original.apply(this, args);
		};
	});
}
function patchRouter({ prototype }, kit) {
	const requests = trackerOf(kit);
	kit.wrap(prototype, "lookup", (original) => {
		return function(...args) {
			const handler = original.apply(this, args);
			const request = args[0];
			const tracked = requests.find(request);
			if (!handler || !tracked) return handler;
			tracked.route = request.route?.path?.toString();
			return (...given) => tracked.run(handler, void 0, ...given);
		};
	});
}
//#endregion
//#region src/libraries/web/socket-io-emit.ts
require_report.init_esm();
const NOT_SENT = new Set([
	"connect",
	"connection",
	"disconnect",
	"disconnecting",
	"error",
	"newListener",
	"removeListener"
]);
function watchEmits(prototype, kit) {
	const start = kit.guard((emitter, name) => {
		const context = kit.context.active();
		if (NOT_SENT.has(name) || !require_report.trace.getSpan(context)?.isRecording()) return void 0;
		const namespace = emitter.name ?? emitter.adapter?.nsp?.name;
		const attributes = {
			"messaging.system": "socket.io",
			"messaging.destination.name": namespace,
			"messaging.operation.type": "send",
			"messaging.socket.io.event_name": String(name)
		};
		const options = {
			kind: require_report.SpanKind.PRODUCER,
			attributes
		};
		return kit.tracer.startSpan(`send ${namespace}`, options, context);
	});
	kit.wrap(prototype, "emit", (original) => {
		return function(...args) {
			const span = start(this, args[0]);
			const onAck = args.at(-1);
			if (span && typeof onAck === "function") args[args.length - 1] = Object.assign(kit.context.bind(kit.context.active(), onAck), onAck);
			try {
				return original.apply(this, args);
			} catch (error) {
				if (span) kit.guard(addException)(span, error);
				throw error;
			} finally {
				span?.end();
			}
		};
	});
}
//#endregion
//#region src/libraries/web/socket-io.ts
require_report.init_esm();
const upgrades = /* @__PURE__ */ new WeakMap();
const openEvents = /* @__PURE__ */ new WeakMap();
function patch(file, name, apply) {
	return {
		file: new RegExp(`^(dist|lib)/${file}\\.js$`),
		apply: (exports, kit) => apply((exports[name] ?? exports).prototype, kit)
	};
}
const socketIo = {
	name: "socket.io",
	loss: "jobs",
	packages: [{
		name: "socket.io",
		versions: ">=2 <5",
		patches: [
			patch("index", "Server", patchServer),
			patch("namespace", "Namespace", patchNamespace),
			patch("socket", "Socket", patchSocket),
			patch("broadcast-operator", "BroadcastOperator", watchEmits)
		]
	}, {
		name: "socket.io",
		versions: ">=2 <4",
		patches: [patch("namespace", "Namespace", watchEmits)]
	}]
};
function patchServer(prototype, kit) {
	const onUpgrade = kit.guard((request) => {
		if (!/[?&]sid=/.test(request.url)) upgrades.set(request, holdUpgrade(request));
	});
	const watchEngine = kit.guard((engine, server) => {
		const route = `${server.path()}/`;
		for (const method of ["handleRequest", "handleUpgrade"].filter((each) => each in engine)) kit.wrap(engine, method, (original) => {
			return function(...args) {
				setRoute(kit, route);
				if (method === "handleUpgrade") onUpgrade(args[0]);
				return original.apply(this, args);
			};
		});
	});
	kit.wrap(prototype, "bind", (original) => {
		return function(...args) {
			watchEngine(args[0], this);
			return original.apply(this, args);
		};
	});
}
function patchNamespace(prototype, kit) {
	const begin = kit.guard((socket) => beginConnection(socket, kit));
	watchListeners(prototype, kit);
	kit.wrap(prototype, "run", (original) => {
		return function(socket, done) {
			const event = begin(socket);
			if (!event) return original.call(this, socket, done);
			return kit.context.with(event.context, original, this, socket, afterward(done, event, kit));
		};
	});
	if (!("_doConnect" in prototype)) return;
	kit.wrap(prototype, "_doConnect", (original) => {
		return function(...args) {
			return runIn(args[0].recovered && this.server._opts.connectionStateRecovery?.skipMiddlewares ? begin(args[0]) : void 0, kit, () => original.apply(this, args));
		};
	});
}
function patchSocket(prototype, kit) {
	const begin = kit.guard((socket, { data }) => {
		const name = data?.[0];
		return socket.listenerCount(name) > 0 || socket.listenersAny?.().length ? beginEvent(socket, String(name), kit) : void 0;
	});
	const current = () => IncomingEvent.in(kit.context.active());
	watchListeners(prototype, kit);
	watchEmits(prototype, kit);
	kit.wrap(prototype, "onevent", (original) => {
		return function(packet) {
			const event = begin(this, packet);
			if (event) return runIn(event, kit, () => original.call(this, packet));
			return kit.context.with(require_report.ROOT_CONTEXT, original, this, packet);
		};
	});
	kit.wrap(prototype, "ack", (original) => {
		return function(...args) {
			const ack = original.apply(this, args);
			const onSent = current()?.expect();
			if (!onSent) return ack;
			return function(...reply) {
				const result = ack.apply(this, reply);
				kit.guard(onSent)();
				return result;
			};
		};
	});
	kit.wrap(prototype, "run", (original) => {
		return function(packet, done) {
			const event = current();
			return original.call(this, packet, event ? afterward(done, event, kit) : done);
		};
	});
}
function runIn(event, kit, action) {
	if (!event) return action();
	const release = kit.guard(event.hold());
	try {
		return kit.context.with(event.context, action);
	} finally {
		release();
	}
}
function afterward(done, event, kit) {
	const onCalled = event.expect();
	const onDispatched = kit.guard((error, release) => {
		if (error) event.fail(error);
		onCalled();
		release();
	});
	return (...args) => {
		const release = event.hold();
		try {
			return kit.context.with(event.context, done, void 0, ...args);
		} finally {
			process.nextTick(onDispatched, args[0], release);
		}
	};
}
function beginConnection(socket, kit) {
	const upgrade = upgrades.get(socket.conn.request);
	upgrades.delete(socket.conn.request);
	if (!upgrade?.span.isRecording()) return beginEvent(socket, "connection", kit);
	upgrade.span.setAttributes(attributesOf(socket, "connection"));
	return track(socket, (forget) => {
		return new IncomingEvent(upgrade.span, upgrade.context, () => {
			forget();
			upgrade.release();
		});
	});
}
function beginEvent(socket, name, kit) {
	const options = {
		kind: require_report.SpanKind.CONSUMER,
		attributes: attributesOf(socket, name)
	};
	const span = kit.tracer.startSpan(`receive ${socket.nsp.name}`, options, require_report.ROOT_CONTEXT);
	return track(socket, (forget) => {
		return new IncomingEvent(span, require_report.trace.setSpan(require_report.ROOT_CONTEXT, span), (time) => {
			forget();
			span.end(time);
		});
	});
}
function track({ conn }, create) {
	const events = openEvents.get(conn) ?? /* @__PURE__ */ new Set();
	if (!openEvents.has(conn)) {
		openEvents.set(conn, events);
		conn.once("close", () => {
			for (const event of events) event.stopWaiting();
		});
	}
	const event = create(() => events.delete(event));
	events.add(event);
	return event;
}
function attributesOf({ nsp }, name) {
	return {
		"messaging.system": "socket.io",
		"messaging.destination.name": nsp.name,
		"messaging.operation.type": "receive",
		"messaging.socket.io.event_name": name,
		"request.operation": name
	};
}
//#endregion
//#region src/libraries/web/trpc.ts
require_report.init_esm();
const SERVER_ERRORS = [
	"INTERNAL_SERVER_ERROR",
	"NOT_IMPLEMENTED",
	"BAD_GATEWAY",
	"SERVICE_UNAVAILABLE",
	"GATEWAY_TIMEOUT"
];
const trpc = {
	name: "trpc",
	packages: [{
		name: "@trpc/server",
		versions: "^10",
		patches: [patchFor("resolveHTTPResponse")]
	}, {
		name: "@trpc/server",
		versions: "^11",
		patches: [patchFor("resolveResponse")]
	}]
};
function patchFor(name) {
	return {
		file: new RegExp(`^dist/(.*/)?${name}(-[\\w-]+)?\\.[cm]?js$`),
		esm: { bindings: [name] },
		apply(exports, kit) {
			const prepare = kit.guard((options) => watch(options, kit));
			return replaceExport(kit, exports, name, (original) => {
				return function(options, ...rest) {
					return original.call(this, prepare(options) ?? options, ...rest);
				};
			});
		}
	};
}
function watch(options, kit) {
	const context = kit.context.active();
	const paths = proceduresOf(options);
	if (paths.length > 0) setOperation(kit, batchName(paths), context);
	const fail = kit.guard((error) => noteFailure(error, kit, context));
	return {
		...options,
		onError(failure) {
			fail(failure.error);
			return options.onError?.(failure);
		}
	};
}
function proceduresOf({ path, router }) {
	const { procedures, lazy = {}, _config } = router._def;
	return decode(path).replaceAll(_config?.pathSeparator ?? ".", ".").split(",").filter((each) => Object.hasOwn(procedures, each) || Object.keys(lazy).some((prefix) => each.startsWith(`${prefix}.`)));
}
function decode(path) {
	try {
		return decodeURIComponent(path);
	} catch {
		return "";
	}
}
function noteFailure(error, kit, context) {
	if (!SERVER_ERRORS.includes(error.code)) return;
	recordFailure(kit, error.cause ?? error, context);
	const root = metadataOf(context)?.span ?? require_report.trace.getSpan(context);
	if (root?.isRecording()) root.setStatus({ code: require_report.SpanStatusCode.ERROR });
}
//#endregion
//#region src/libraries/web/index.ts
const WEB = [
	connect,
	fastify,
	graphql,
	hapi,
	hono,
	koa,
	nestjs,
	restify,
	socketIo,
	trpc
];
//#endregion
//#region src/libraries/catalogue.ts
const losing = (loss, libraries) => libraries.map((library) => ({
	loss,
	...library
}));
const LIBRARIES = [
	...losing("routes", [...HTTP, ...WEB]),
	...losing("calls", [...DATA, ...JOBS]),
	LAMBDA,
	...OPT_IN
];
const NAMES = LIBRARIES.map(({ name }) => name).sort();
function chooseLibraries({ only, except = [] }) {
	return LIBRARIES.filter(({ name, optIn }) => (only ? only.includes(name) : !optIn) && !except.includes(name));
}
//#endregion
Object.defineProperty(exports, "NAMES", {
	enumerable: true,
	get: function() {
		return NAMES;
	}
});
Object.defineProperty(exports, "Notices", {
	enumerable: true,
	get: function() {
		return Notices;
	}
});
Object.defineProperty(exports, "chooseLibraries", {
	enumerable: true,
	get: function() {
		return chooseLibraries;
	}
});
Object.defineProperty(exports, "instrument", {
	enumerable: true,
	get: function() {
		return instrument;
	}
});
