// The usual slips in a call of `query`, and what to write instead.
import { existsSync } from 'node:fs';
import { Failure } from '../base/failure.js';
import { identifier } from '../duckdb/quote.js';

const STARTS_LIKE_SQL =
  /^[\s(]*(select|from|with|describe|summarize|show|pivot|unpivot|values|table)\s/i;
/** A string, a quoted name, a comment, or names joined by dots. */
const TOKEN = /'(?:[^']|'')*'|"[^"]*"|--.*|[\p{L}_][\p{L}\d_]*(?:\.[\p{L}\d_]+)+/gu;

/** Throws if a file stands where the SQL should. */
export function requireSqlFirst(sql: string, files: string[]): void {
  if (STARTS_LIKE_SQL.test(sql)) return;
  const late = files.find((file) => STARTS_LIKE_SQL.test(file) && !existsSync(file));
  if (late === undefined && !existsSync(sql)) return;
  const words = [late ?? 'SELECT * FROM requests', sql, ...files.filter((file) => file !== late)];
  const call = words.map(forShell).join(' ');
  throw new Failure('usage', `The SQL comes first, then the files: request-end query ${call}`);
}

/** For a query that failed: says how to write a column whose name has dots, if it has one bare. */
export function bareKeyHint(sql: string, columns: string[], error: string): string | undefined {
  const bare = [...sql.matchAll(TOKEN)].map(([token]) => token).filter((t) => !/^['"-]/.test(t));
  const known = bare
    .map((name) => name.toLowerCase().replace(/^(requests|attributes|resource)\./, ''))
    .map((name) => columns.find((column) => column.includes('.') && column.toLowerCase() === name))
    .find((column) => column !== undefined);
  const table = /Referenced table "([^"]+)"/.exec(error)?.[1];
  const key = known ?? bare.find((name) => name.startsWith(`${table}.`));
  if (key === undefined) return undefined;
  const hint = `A key with dots needs double quotes, inside single quotes for the shell: ${identifier(key)}.`;
  return known ? hint : `${hint} This log has no such key; DESCRIBE requests lists them.`;
}

/** `WHERE 'user.id' = 'u1'` is valid SQL, and finds nothing. */
export function singleQuoteHint(sql: string, columns: string[]): string | undefined {
  const key = [...sql.matchAll(TOKEN)]
    .filter(({ 0: token, index }) => token[0] === "'" && !/\[\s*$/.test(sql.slice(0, index)))
    .map(([token]) => token.slice(1, -1))
    .find((text) => text.includes('.') && columns.includes(text));
  return key && `'${key}' is a string. For the column, write ${identifier(key)}.`;
}

function forShell(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
