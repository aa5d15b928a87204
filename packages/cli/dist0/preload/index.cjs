Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_api_globals = require("./api-globals-CPxHr8Dk.cjs");
const require_report = require("./report-vEMbaQHn.cjs");
const require_variables = require("./variables-BqoB6qvP.cjs");
let node_worker_threads = require("node:worker_threads");
node_worker_threads = require_api_globals.__toESM(node_worker_threads, 1);
let node_module = require("node:module");
let node_path = require("node:path");
let node_url = require("node:url");
//#region src/process/app.ts
const OUR_VARIABLES = /^(REQUEST_END_|OTEL_|NODE_OPTIONS$)/;
function findApp() {
	const script = process.argv[1];
	const { pm2_env: packed, pm_exec_path: managed } = process.env;
	if (script && /^ProcessContainer(Fork)?\.js$/.test((0, node_path.basename)(script))) {
		if (packed) return unpackClusterApp(packed);
		if (managed) return {
			script: managed,
			folder: process.cwd()
		};
	}
	return {
		script,
		folder: process.cwd()
	};
}
function unpackClusterApp(packed) {
	const variables = JSON.parse(packed);
	for (const name of Object.keys(variables).filter((each) => OUR_VARIABLES.test(each))) {
		process.env[name] = String(variables[name]);
		delete variables[name];
	}
	process.env.pm2_env = JSON.stringify(variables);
	const { pm_exec_path: script, pm_cwd: folder = process.cwd(), pm_err_log_path: log } = variables;
	if (typeof log === "string" && log !== "NULL") require_report.reportToFile(log);
	return {
		script,
		folder
	};
}
//#endregion
//#region src/process/children.ts
const PACKAGE = "@request-end/auto";
const PATH_VARIABLES = ["REQUEST_END_FILE", "REQUEST_END_CONFIG"];
const FLAG = /^(--import|--require|-r)(?:=(.*))?$/s;
const FLAG_IN_OPTIONS = /(?<=^|\s)(--import|--require|-r)(=|\s+)("(?:\\.|[^"\\])*"|\S+)/g;
function prepareForChildren(entry, folder) {
	for (const name of PATH_VARIABLES) {
		const path = process.env[name]?.trim();
		if (path) process.env[name] = (0, node_path.resolve)(folder, path);
	}
	const pin = (flag, value) => {
		if (!namesEntry(value, entry)) return void 0;
		return flag === "--import" ? (0, node_url.pathToFileURL)(entry).href : entry;
	};
	const options = process.env.NODE_OPTIONS;
	const pinned = options?.replace(FLAG_IN_OPTIONS, (all, flag, gap, value) => {
		const path = pin(flag, value.replace(/^"(.*)"$/, "$1"));
		return path ? flag + gap + quote(path) : all;
	});
	if (pinned !== options) process.env.NODE_OPTIONS = pinned;
	const { execArgv } = process;
	const before = execArgv.join();
	execArgv.forEach((word, index) => {
		const [, flag, joined] = FLAG.exec(word) ?? [];
		const path = flag && pin(flag, joined ?? execArgv[index + 1] ?? "");
		if (path && joined) execArgv[index] = `${flag}=${path}`;
		else if (path) execArgv[index + 1] = path;
	});
	if (pinned !== options || execArgv.join() !== before) pinForWorkers();
}
function namesEntry(value, entry) {
	if (value === PACKAGE) return true;
	if (!value.startsWith(".")) return false;
	try {
		return (0, node_module.createRequire)((0, node_path.join)(process.cwd(), "app.js")).resolve(value) === entry;
	} catch {
		return false;
	}
}
function quote(path) {
	return /[\s"]/.test(path) ? `"${path.replace(/["\\]/g, "\\$&")}"` : path;
}
function pinForWorkers() {
	const firstFolder = process.cwd();
	node_worker_threads.default.Worker = new Proxy(node_worker_threads.default.Worker, { construct(Worker, args, subclass) {
		const [file, options] = args;
		if (options?.execArgv || process.cwd() === firstFolder) return Reflect.construct(Worker, args, subclass);
		const start = (execArgv) => Reflect.construct(Worker, [file, {
			...options,
			execArgv
		}], subclass);
		try {
			return start(process.execArgv);
		} catch (error) {
			const { code, message } = error;
			if (code !== "ERR_WORKER_INVALID_EXEC_ARGV") throw error;
			const refused = message.slice(message.indexOf(": ") + 2).split(", ");
			return start(process.execArgv.filter((word) => !refused.includes(word)));
		}
	} });
	(0, node_module.syncBuiltinESMExports)();
}
//#endregion
//#region src/index.ts
const STARTED = Symbol.for("request-end.auto.started");
const shared = globalThis;
try {
	const app = findApp();
	prepareForChildren(__filename, app.folder);
	if (node_worker_threads.isMainThread && !shared[STARTED]) {
		shared[STARTED] = true;
		Object.assign(module.exports, { requestEnd: require_variables.requestEnd });
		if (!require_variables.read("OTEL_SDK_DISABLED", require_variables.aBoolean)) require_report.load("./start.cjs").start(app)?.catch(fail);
	}
} catch (error) {
	fail(error);
}
function fail(error) {
	if (error instanceof require_variables.BadVariable) {
		require_report.report(error.message);
		process.exit(1);
	}
	require_report.report(`could not start, so the app runs without request.end lines. ${String(error)}`);
}
//#endregion
exports.requestEnd = require_variables.requestEnd;
