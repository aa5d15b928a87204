import { i as printable } from "./progress-CSuDgpJv.mjs";
import { n as Failure, r as messageOf } from "./failure-DO-vebmA.mjs";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { tmpdir } from "node:os";
import { eastAsianWidth } from "get-east-asian-width";
//#region src/format.ts
function formatSeconds(seconds) {
	const size = Math.abs(seconds);
	const rounded = (value) => Number(value.toPrecision(3));
	if (size < .9995) return `${Number(rounded(seconds * 1e3).toFixed(3))} ms`;
	if (size < 120) return `${rounded(seconds)} s`;
	if (size < 7200) return `${rounded(seconds / 60)} min`;
	return `${formatCount(seconds / 3600)} h`;
}
/** Counts are weighted or averaged, so small ones keep their decimals. */
function formatCount(count) {
	const size = Math.abs(count);
	const rounded = size < 1 ? count.toPrecision(2) : count.toFixed(size < 100 ? 1 : 0);
	return String(Number(rounded)).replace(/(?<!\.\d*)\B(?=(\d{3})+$)/g, ",");
}
function plural(count, noun) {
	const shown = formatCount(count);
	return `${shown} ${noun}${shown === "1" ? "" : "s"}`;
}
function formatShare(part, whole) {
	const percent = whole > 0 ? 100 * part / whole : 0;
	return percent > 0 && percent < 1 ? "<1%" : `${Math.round(percent)}%`;
}
function formatTime(iso) {
	return iso.slice(0, 19).replace("T", " ");
}
function formatPeriod({ from, to }) {
	if (!from || !to) return "time unknown";
	const [start, end] = [formatTime(from), formatTime(to)];
	if (start === end) return `${start} UTC`;
	return `${start} to ${start.slice(0, 10) === end.slice(0, 10) ? end.slice(11) : end} UTC`;
}
/** Only the name, of anything that has one. */
function nameOf({ service, method, route, operation }) {
	return {
		service,
		method,
		route,
		operation
	};
}
function routeId({ service, method, route, operation }) {
	return JSON.stringify([
		service,
		route,
		method,
		operation
	]);
}
/** Names the routes of a report. The service is shown only if there are several. */
function routeLabel(report) {
	const showService = new Set(report.routes.map(({ service }) => service)).size > 1;
	const rest = report.groupedBy === "path" ? "(other paths)" : "(no route)";
	return ({ service, method, route, operation }) => [
		showService && service && `${service}:`,
		method,
		route ?? rest,
		operation
	].filter(Boolean).join(" ");
}
//#endregion
//#region src/numbers.ts
function sum(items, value) {
	return items.reduce((total, item) => total + value(item), 0);
}
/** Drops the noise of adding floats, which differs with the order that threads finish in. */
function round(value) {
	return Number(Number(value.toPrecision(12)).toFixed(9));
}
/** Largest first. Equals go by name, so that the order is the same on every run and engine. */
function ranked(items, size, name) {
	return items.toSorted((a, b) => size(b) - size(a) || (name(a) < name(b) ? -1 : 1));
}
//#endregion
//#region src/scratch.ts
const folders = [];
let watchesSignals = false;
process.once("exit", removeAll);
/** A private folder that is removed when the process ends, even by Ctrl-C. */
function scratchFolder() {
	const folder = folderUntilExit();
	dieOnSignals();
	return folder;
}
/** The same, for a caller that handles signals itself. */
function folderUntilExit() {
	try {
		const folder = mkdtempSync(join(tmpdir(), "request-end-"));
		folders.push(folder);
		return folder;
	} catch (error) {
		throw new Failure("unreadable", `Cannot make a temporary folder (${messageOf(error)}). Set TMPDIR to one that can be written to.`);
	}
}
function dieOnSignals() {
	if (watchesSignals) return;
	watchesSignals = true;
	for (const signal of [
		"SIGINT",
		"SIGTERM",
		"SIGHUP"
	]) process.once(signal, () => dieBy(signal));
}
/** Removes the folders and ends the process. process.exit() would wait for a running query. */
function dieBy(signal) {
	removeAll();
	process.removeAllListeners(signal);
	process.kill(process.pid, signal);
}
function removeAll() {
	for (const folder of folders) rmSync(folder, {
		recursive: true,
		force: true
	});
}
//#endregion
//#region src/terminal/width.ts
/** Output that goes to a pipe or a file is as wide as COLUMNS says, else 80. */
const WIDTH = Math.max(40, process.stdout.columns || Number(process.env.COLUMNS) || 80);
function widthOf(text) {
	return sum([...text.replace(/[\p{Mn}\p{Cf}]/gu, "")], (character) => eastAsianWidth(character.codePointAt(0) ?? 0));
}
/** As many of the first characters as fit. */
function fitting(characters, width) {
	let used = 0;
	const end = characters.findIndex((character) => {
		used += widthOf(character);
		return used > width;
	});
	return end < 0 ? characters : characters.slice(0, end);
}
/** Keeps both ends, since routes often differ only in their last part. */
function cutMiddle(text, width) {
	if (widthOf(text) <= width) return text;
	const head = fitting([...text], Math.floor((width - 1) * .4)).join("");
	return `${head}…${fitting([...text].reverse(), width - 1 - widthOf(head)).reverse().join("")}`;
}
/** Cuts each text in the middle. Where two would then look the same, it keeps what tells them apart. */
function cutApart(texts, width) {
	const cuts = texts.map((text) => cutMiddle(text, width));
	return texts.map((text, index) => {
		const twins = texts.filter((other, at) => cuts[at] === cuts[index] && other !== text);
		if (twins.length === 0) return cuts[index] ?? "";
		const characters = [...text];
		const differences = twins.map((twin) => {
			const others = [...twin];
			return characters.findIndex((character, at) => character !== others[at]);
		});
		const head = fitting(characters, Math.floor(width / 4)).join("");
		return `${head}…${cutMiddle(characters.slice(Math.max(0, Math.max(...differences) - 3)).join(""), width - widthOf(head) - 1)}`;
	});
}
/** Breaks a paragraph between words, and inside a word that is longer than a line. */
function wrap(text, indent = "") {
	const room = WIDTH - indent.length;
	const lines = [];
	for (const word of printable(text).split(/ (?!(?:ms|s|min|h|UTC)\b)/)) {
		const last = lines.at(-1);
		if (last !== void 0 && widthOf(`${last} ${word}`) <= room) {
			lines[lines.length - 1] = `${last} ${word}`;
			continue;
		}
		for (const rest = [...word]; rest.length > 0;) lines.push(rest.splice(0, fitting(rest, room).length).join(""));
	}
	return lines.map((line) => indent + line);
}
//#endregion
//#region src/run/processes.ts
const SHELL = /^(\S*\/)?(ba|da|a)?sh -c (?!.*\btrap )/s;
const PACKAGE_MANAGER = /^(\S*node .*\/)?(npm|npx|pnpm|yarn)(-cli)?(\.[cm]?js)? /;
function isPackageManager(script) {
	return /(^|[\\/])(npm|npx|pnpm|yarn|corepack)(-cli|-prefix)?(\.[cm]?js)?$/.test(script);
}
function isRunning(pid) {
	try {
		process.kill(pid, 0);
	} catch {
		return false;
	}
	return !/\) Z /.test(read(`${pid}/stat`));
}
/**
* The commands that `sh -c` runs for this process, if it is that shell or a package manager. npm
* passes a signal on to its shell, but Debian's shell does not pass it on to the script.
*/
function behindShells(pid) {
	const command = read(`${pid}/cmdline`).replaceAll("\0", " ");
	const isShell = SHELL.test(command);
	if (!isShell && !PACKAGE_MANAGER.test(command)) return [];
	const children = (read(`${pid}/task/${pid}/children`).match(/\d+/g) ?? []).map(Number);
	return [...isShell ? children : [], ...children.flatMap(behindShells)];
}
function read(path) {
	try {
		return readFileSync(`/proc/${path}`, "utf8");
	} catch {
		return "";
	}
}
//#endregion
export { routeId as C, plural as S, formatPeriod as _, cutApart as a, formatTime as b, wrap as c, folderUntilExit as d, scratchFolder as f, formatCount as g, sum as h, WIDTH as i, dieBy as l, round as m, isPackageManager as n, cutMiddle as o, ranked as p, isRunning as r, widthOf as s, behindShells as t, dieOnSignals as u, formatSeconds as v, routeLabel as w, nameOf as x, formatShare as y };
