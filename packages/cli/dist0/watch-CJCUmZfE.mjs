import { i as printable } from "./progress-CSuDgpJv.mjs";
import { n as Failure } from "./failure-DO-vebmA.mjs";
import { n as warn } from "./output-DroZMM0s.mjs";
import { c as isDetailed, d as toAmount, f as typesIn, s as durationOf } from "./spec-DSM_Tz6D.mjs";
import { a as wholeRecord, f as parseJson, r as isObject } from "./record-BBPFO4vV.mjs";
import { S as plural, d as folderUntilExit, o as cutMiddle, r as isRunning, s as widthOf, t as behindShells, u as dieOnSignals, v as formatSeconds } from "./processes-CKnXS01t.mjs";
import { closeSync, existsSync, openSync, readFileSync, readSync } from "node:fs";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
import spawn$1 from "cross-spawn";
import { fileURLToPath } from "node:url";
//#region src/run/app.ts
function startApp([command = "", ...args], env) {
	const app = spawn$1(command, args, {
		env,
		stdio: "inherit"
	});
	return {
		app,
		ended: new Promise((resolve) => {
			app.on("exit", (code, signal) => resolve({
				code,
				signal
			}));
			app.on("error", (error) => {
				if (error.syscall === "kill") return;
				const isMissing = error.code === "ENOENT";
				const fault = `Cannot run ${command}: ${isMissing ? "there is no such command" : error.message}.${hintFor(command)}`;
				resolve({
					code: isMissing ? 127 : 126,
					signal: null,
					fault
				});
			});
		})
	};
}
function hintFor(command) {
	if (/\.[cm]?[jt]s$/.test(command) && existsSync(command)) return ` For a script, write: request-end run -- node ${command}`;
	if (/^\w+=/.test(command)) return " Put variables before request-end.";
	if (command.includes(" ")) return " Leave out the quotes around the command.";
	if (existsSync(`node_modules/.bin/${command}`)) return ` For a package's command, write: request-end run -- npx ${command}`;
	return "";
}
//#endregion
//#region src/run/environment.ts
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
function environmentFor(recordsPath, rosterPath) {
	const preload = beside("preload/index.cjs");
	if (!existsSync(preload)) throw new Failure("unreadable", `This copy of request-end has no preload. In a clone, build it with npm run setup.`);
	const flags = [beside("sign-in.cjs"), preload].map((path) => `--require ${quote(path)}`);
	const { NODE_OPTIONS = "", REQUEST_END_STATEMENTS } = process.env;
	return {
		...process.env,
		NODE_OPTIONS: [...flags, NODE_OPTIONS].join(" ").trim(),
		REQUEST_END_FILE: recordsPath,
		REQUEST_END_FORMAT: "json",
		REQUEST_END_STATEMENTS: REQUEST_END_STATEMENTS?.trim() || "true",
		_REQUEST_END_ROSTER: rosterPath
	};
}
/** As NODE_OPTIONS wants it. Some tools split that variable at spaces, so only quote if need be. */
function quote(path) {
	return /[\s"]/.test(path) ? `"${path.replace(/["\\]/g, "\\$&")}"` : path;
}
//#endregion
//#region src/run/follow.ts
/** File watching misses changes on some systems, and a read that finds nothing costs little. */
const INTERVAL_MS = 50;
const CHUNK_BYTES = 2 ** 18;
/** Calls `onLines` with whole lines. Returns a function that reads what is left, and stops. */
function follow(path, onLines) {
	const file = openSync(path, "a+");
	const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
	let position = 0;
	let partial = Buffer.alloc(0);
	/** Returns whether there may be more. */
	function read() {
		const length = readSync(file, chunk, 0, chunk.length, position);
		if (length === 0) return false;
		position += length;
		const bytes = Buffer.concat([partial, chunk.subarray(0, length)]);
		const end = bytes.lastIndexOf("\n") + 1;
		partial = bytes.subarray(end);
		if (end > 0) onLines(bytes.subarray(0, end));
		return length === chunk.length;
	}
	const poll = () => {
		timer = setTimeout(poll, read() ? 0 : INTERVAL_MS);
	};
	let timer = setTimeout(poll, INTERVAL_MS);
	return () => {
		clearTimeout(timer);
		while (read());
		closeSync(file);
	};
}
//#endregion
//#region src/run/live-line.ts
/** As many calls of one shape as the `n-plus-one` finding needs. */
const LOOP_CALLS = 5;
const NAME_WIDTH = 28;
const MAX_NAME_WIDTH = 60;
const MAX_TYPES = 3;
const COLOURS = {
	red: 31,
	yellow: 33,
	dim: 2
};
function liveLine(attributes, { width, inColour }) {
	const textOf = (key) => printable(String(attributes[key] ?? ""));
	const paint = (text, colour) => inColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
	const outcome = textOf("request.outcome");
	const result = ((outcome === "aborted" ? "aborted" : textOf("http.response.status_code")) || (outcome === "error" ? "ERR" : "ok")).padEnd(3);
	const duration = formatSeconds(durationOf(attributes) ?? 0).padStart(8);
	const name = words(textOf("http.request.method"), textOf("http.route") || textOf("request.name") || textOf("url.path"), textOf("request.operation"));
	const notes = [...marks(attributes, textOf), ...breakdown(attributes)];
	let room = width - widthOf(`${result} ${duration}  `);
	for (const { brief } of notes) if (brief) room -= widthOf(brief) + 2;
	const shown = cutMiddle(name, Math.max(10, Math.min(room, MAX_NAME_WIDTH)));
	room -= widthOf(shown);
	const fitted = notes.flatMap(({ text, brief, colour }) => {
		const extra = widthOf(text) - (brief ? widthOf(brief) : -2);
		if (extra > room) return brief ? [paint(brief, colour)] : [];
		room -= extra;
		return [paint(text, colour)];
	});
	const padding = " ".repeat(Math.max(0, Math.min(room, NAME_WIDTH - widthOf(shown))));
	return [
		`${outcome === "error" ? paint(result, "red") : result} ${duration}`,
		shown + padding,
		...fitted
	].join("  ").trimEnd();
}
function marks(attributes, textOf) {
	const amount = (key) => toAmount(attributes[key]) ?? 0;
	const notes = [];
	const add = (colour, brief, ...rest) => {
		notes.push({
			colour,
			brief,
			text: cutMiddle(words(brief, ...rest), 100)
		});
	};
	const calls = amount("request.repeated.calls");
	if (calls >= LOOP_CALLS) {
		const site = textOf("request.repeated.site");
		add("yellow", `! loop ${calls}×`, textOf("request.repeated.summary"), site && `at ${site}`);
	}
	const held = amount("request.loop.held");
	if (held > 0) add("yellow", `! stall ${formatSeconds(held)}`);
	const waited = amount("request.loop.waited");
	if (waited > 0) {
		const blocker = textOf("request.loop.blocker");
		add("dim", `delayed ${formatSeconds(waited)}`, blocker && `by ${blocker}`);
	}
	const exception = textOf("exception.type");
	if (exception) add("red", cutMiddle(exception, 24));
	return notes;
}
/** The types that took the most time. */
function breakdown(attributes) {
	return typesIn(Object.keys(attributes)).filter((type) => !isDetailed(type)).map((type) => ({
		type,
		seconds: toAmount(attributes[`${type}.total.duration`]) ?? 0
	})).sort((a, b) => b.seconds - a.seconds).slice(0, MAX_TYPES).map(({ type, seconds }) => ({
		text: `${printable(type)} ${formatSeconds(seconds)}`,
		brief: "",
		colour: "dim"
	}));
}
function words(...texts) {
	return texts.filter(Boolean).join(" ");
}
//#endregion
//#region src/run/roster.ts
function readRoster(path) {
	return (existsSync(path) ? readFileSync(path, "utf8").split("\n") : []).flatMap((line) => parseJson(line) ?? []);
}
/** Returns the members that still run when the time is up, or when `stop` is aborted. */
async function waitFor(members, ms, stop) {
	const deadline = performance.now() + ms;
	let running = members;
	for (;;) {
		running = running.filter(({ pid }) => isRunning(pid));
		if (running.length === 0 || stop.aborted || performance.now() > deadline) return running;
		await setTimeout$1(25);
	}
}
//#endregion
//#region src/run/signals.ts
const IS_WINDOWS = process.platform === "win32";
const SIGNALS = IS_WINDOWS ? [
	"SIGINT",
	"SIGBREAK",
	"SIGHUP"
] : [
	"SIGINT",
	"SIGTERM",
	"SIGHUP",
	"SIGQUIT",
	"SIGUSR1",
	"SIGUSR2"
];
/** npm, npx and timeout also send us a signal that the whole group gets. */
const ECHO_MS = 300;
/** Calls `onSignal` for each signal, once the app has it. Returns a function that stops all this. */
function relaySignals(app, onSignal) {
	let witness = IS_WINDOWS ? void 0 : new Witness();
	let queue = Promise.resolve();
	let isStopped = false;
	const lastForGroup = /* @__PURE__ */ new Map();
	async function relay(signal, time) {
		if (isStopped) return;
		const fate = await witness?.fate();
		if (fate && fate !== "alive" && !isStopped) witness = new Witness();
		if (IS_WINDOWS || (fate ? fate === signal : signal === "SIGINT")) lastForGroup.set(signal, time);
		else if (time - (lastForGroup.get(signal) ?? -Infinity) < ECHO_MS) return;
		else send(app, signal);
		onSignal();
	}
	const listener = (signal) => {
		const time = performance.now();
		queue = queue.then(() => relay(signal, time));
	};
	for (const signal of SIGNALS) process.on(signal, listener);
	return () => {
		isStopped = true;
		witness?.dismiss();
		for (const signal of SIGNALS) process.off(signal, listener);
	};
}
function send(app, signal) {
	if (app.pid === void 0 || app.exitCode !== null || app.signalCode !== null) return;
	const hidden = behindShells(app.pid);
	app.kill(signal);
	for (const pid of hidden) try {
		process.kill(pid, signal);
	} catch {}
}
/**
* Node does not say who sent a signal, or to whom. So an idle `cat` stands in our process group:
* if a signal has killed it, the whole group got that signal.
*/
var Witness = class {
	#cat = spawn("cat", {
		stdio: [
			"pipe",
			"pipe",
			"ignore"
		],
		cwd: "/"
	});
	#end;
	constructor() {
		this.#cat.stdin.on("error", () => {});
		this.#end = new Promise((resolve) => {
			this.#cat.on("exit", (_, signal) => resolve(signal ?? void 0));
			this.#cat.on("error", () => resolve(void 0));
		});
	}
	/** Returns undefined if `cat` could not be run. */
	fate() {
		const echo = new Promise((resolve) => this.#cat.stdout.once("data", () => resolve("alive")));
		this.#cat.stdin.write("\n");
		return Promise.race([echo, this.#end]);
	}
	dismiss() {
		this.#cat.stdin.end();
	}
};
//#endregion
//#region src/run/watch.ts
/** npm ends at a signal, while the app behind it may still be finishing its requests. */
const WAIT_AFTER_SIGNAL_MS = 1e4;
const WAIT_AFTER_EXIT_MS = 1e3;
/** For output that is not a terminal, where a line that wraps does no harm. */
const FILE_WIDTH = 200;
async function watch(command, { quiet, keep }) {
	const folder = folderUntilExit();
	const [recordsPath, rosterPath] = [join(folder, "run.jsonl"), join(folder, "roster.jsonl")];
	const { app, ended } = startApp(command, environmentFor(recordsPath, rosterPath));
	let records = 0;
	const stopFollowing = follow(recordsPath, (lines) => {
		keep?.(lines);
		const found = recordsIn(lines.toString());
		records += found.length;
		if (!quiet) process.stderr.write(found.map((one) => `${liveLine(one, screen())}\n`).join(""));
	});
	let wasSignalled = false;
	let impatience;
	const stopRelaying = relaySignals(app, () => {
		if (wasSignalled) impatience?.abort();
		wasSignalled = true;
	});
	const ending = await ended;
	impatience = new AbortController();
	const members = readRoster(rosterPath);
	const running = await waitFor(members, wasSignalled || ending.signal ? WAIT_AFTER_SIGNAL_MS : WAIT_AFTER_EXIT_MS, impatience.signal);
	stopFollowing();
	dieOnSignals();
	stopRelaying();
	if (running.length > 0) {
		const pids = running.map(({ pid }) => pid).join(", ");
		warn(`The command left Node running (${plural(running.length, "pid")}: ${pids}). Later requests are not recorded.`);
	}
	return {
		ending,
		recordsPath,
		records,
		members
	};
}
/** The attributes of each record. The file also has any other logs that the preload writes. */
function recordsIn(text) {
	return text.split("\n").map((line) => line ? parseJson(line) : void 0).filter(isObject).map((line) => wholeRecord(line)?.attributes).filter((attributes) => attributes !== void 0);
}
function screen() {
	const { isTTY, columns } = process.stderr;
	const { NO_COLOR, TERM, COLUMNS } = process.env;
	return {
		width: columns || Number(COLUMNS) || FILE_WIDTH,
		inColour: Boolean(isTTY) && !NO_COLOR && TERM !== "dumb"
	};
}
//#endregion
export { watch };
