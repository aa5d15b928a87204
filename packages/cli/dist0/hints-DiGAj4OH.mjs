import { n as showProgress, r as showsProgress } from "./progress-CSuDgpJv.mjs";
import { n as Failure } from "./failure-DO-vebmA.mjs";
import { createRequire } from "node:module";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
//#region src/duckdb/connection.ts
/** More threads than this add memory faster than speed. */
const THREADS = Math.min(availableParallelism(), 8);
/** Loaded when first needed, so `check` does without. `import` takes twice as long over it. */
function duckdb() {
	return createRequire(import.meta.url)("@duckdb/node-api");
}
/** An in-memory database that fetches nothing, and spills only into `folder`. */
function createDatabase(folder) {
	return duckdb().DuckDBInstance.create(":memory:", {
		autoinstall_known_extensions: "false",
		autoload_known_extensions: "false",
		temp_directory: folder,
		threads: String(THREADS)
	});
}
/** A connection runs one query at a time, and has variables of its own. */
async function connect(database) {
	const connection = await database.connect();
	await connection.run(`
    SET TimeZone = 'UTC';
    SET enable_progress_bar = ${showsProgress};
    SET enable_progress_bar_print = false`);
	return connection;
}
async function withProgress(connection, work) {
	const show = () => showProgress(`Adding up: ${Math.max(0, Math.floor(connection.progress.percentage))}%`);
	const timer = showsProgress ? setInterval(show, 100) : void 0;
	return work.finally(() => clearInterval(timer));
}
//#endregion
//#region src/duckdb/quote.ts
function literal(text) {
	return `'${text.replaceAll("'", "''")}'`;
}
function identifier(name) {
	return `"${name.replaceAll("\"", "\"\"")}"`;
}
/** NUL would end the statement, and a name cannot be empty. */
function canBeQuoted(name) {
	return name !== "" && !name.includes("\0");
}
//#endregion
//#region src/query/hints.ts
const STARTS_LIKE_SQL = /^[\s(]*(select|from|with|describe|summarize|show|pivot|unpivot|values|table)\s/i;
/** A string, a quoted name, a comment, or names joined by dots. */
const TOKEN = /'(?:[^']|'')*'|"[^"]*"|--.*|[\p{L}_][\p{L}\d_]*(?:\.[\p{L}\d_]+)+/gu;
/** Throws if a file stands where the SQL should. */
function requireSqlFirst(sql, files) {
	if (STARTS_LIKE_SQL.test(sql)) return;
	const late = files.find((file) => STARTS_LIKE_SQL.test(file) && !existsSync(file));
	if (late === void 0 && !existsSync(sql)) return;
	throw new Failure("usage", `The SQL comes first, then the files: request-end query ${[
		late ?? "SELECT * FROM requests",
		sql,
		...files.filter((file) => file !== late)
	].map(forShell).join(" ")}`);
}
/** For a query that failed: says how to write a column whose name has dots, if it has one bare. */
function bareKeyHint(sql, columns, error) {
	const bare = [...sql.matchAll(TOKEN)].map(([token]) => token).filter((t) => !/^['"-]/.test(t));
	const known = bare.map((name) => name.toLowerCase().replace(/^(requests|attributes|resource)\./, "")).map((name) => columns.find((column) => column.includes(".") && column.toLowerCase() === name)).find((column) => column !== void 0);
	const table = /Referenced table "([^"]+)"/.exec(error)?.[1];
	const key = known ?? bare.find((name) => name.startsWith(`${table}.`));
	if (key === void 0) return void 0;
	const hint = `A key with dots needs double quotes, inside single quotes for the shell: ${identifier(key)}.`;
	return known ? hint : `${hint} This log has no such key; DESCRIBE requests lists them.`;
}
/** `WHERE 'user.id' = 'u1'` is valid SQL, and finds nothing. */
function singleQuoteHint(sql, columns) {
	const key = [...sql.matchAll(TOKEN)].filter(({ 0: token, index }) => token[0] === "'" && !/\[\s*$/.test(sql.slice(0, index))).map(([token]) => token.slice(1, -1)).find((text) => text.includes(".") && columns.includes(text));
	return key && `'${key}' is a string. For the column, write ${identifier(key)}.`;
}
function forShell(word) {
	return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
//#endregion
export { identifier as a, connect as c, canBeQuoted as i, createDatabase as l, requireSqlFirst as n, literal as o, singleQuoteHint as r, THREADS as s, bareKeyHint as t, withProgress as u };
