//#region ../common/printable.ts
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
const SHORT_ESCAPES = {
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t"
};
/** Makes text safe for a terminal. The escapes are JSON's, so JSON text keeps its meaning. */
function printable(text) {
	return text.replace(UNPRINTABLE, (char) => SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
/** The same, for text whose line breaks are ours. */
function printableLines(text) {
	return text.split("\n").map(printable).join("\n");
}
//#endregion
//#region src/terminal/progress.ts
/** A run that is over at once shows nothing. */
const DELAY_MS = 300;
const INTERVAL_MS = 100;
const ERASE_LINE = "\r\x1B[K";
let nextAt = DELAY_MS;
let showing = false;
const showsProgress = Boolean(process.stderr.isTTY) && process.env.TERM !== "dumb";
function showProgress(text) {
	if (!showsProgress || performance.now() < nextAt) return;
	nextAt = performance.now() + INTERVAL_MS;
	showing = true;
	process.stderr.write(ERASE_LINE + printable(text).slice(1 - (process.stderr.columns || 80)));
}
function clearProgress() {
	if (showing) process.stderr.write(ERASE_LINE);
	showing = false;
}
//#endregion
export { printableLines as a, printable as i, showProgress as n, showsProgress as r, clearProgress as t };
