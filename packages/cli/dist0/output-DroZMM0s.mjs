import { a as printableLines, i as printable, t as clearProgress } from "./progress-CSuDgpJv.mjs";
import { once } from "node:events";
//#region ../common/warning.ts
/** How every package words a line for stderr. A message may quote text from outside. */
function warning(message) {
	return `request-end: ${printable(message)}`;
}
//#endregion
//#region src/terminal/output.ts
async function write(text) {
	clearProgress();
	if (!process.stdout.write(text)) await once(process.stdout, "drain");
}
function writeLines(lines) {
	return write(`${lines.join("\n")}\n`);
}
function writeJson(value) {
	return write(`${printableLines(JSON.stringify(value, null, 2))}\n`);
}
function warn(message) {
	clearProgress();
	process.stderr.write(`${warning(message)}\n`);
}
const { NO_COLOR, TERM } = process.env;
const inColour = Boolean(process.stdout.isTTY) && !NO_COLOR && TERM !== "dumb";
function bold(text) {
	return inColour ? `\x1b[1m${text}\x1b[22m` : text;
}
//#endregion
export { writeLines as a, writeJson as i, warn as n, write as r, bold as t };
