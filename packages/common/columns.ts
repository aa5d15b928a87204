// An ORM names every column, and what tells its statements apart comes after them all.
import { shorten } from './text.js';

const TOKEN = /"[^"]*"|`[^`]*`|'[^']*'|[()]|\b(?:SELECT(?: DISTINCT)?|FROM|RETURNING)\b/gi;
const INSERTED = /^(\s*INSERT\b[^(]*\()[^()]{20,}/i;
/** A shorter list, such as `COUNT(*)`, says something and costs little. */
const MAX_LIST_LENGTH = 20;

/** What tells statements apart is their `WHERE`, so the columns go first, and then the joins. */
export function shortStatement(statement: string, length: number): string {
  if (statement.length <= length) return statement;
  const text = withoutColumns(statement);
  const where = text.search(/ where /i);
  const [head, tail] = where < 0 ? [text, ''] : [text.slice(0, where), text.slice(where)];
  const room = Math.max(length - tail.length, length >> 1);
  return shorten([shorten(head, room), tail].join(''), length);
}

/** `SELECT a, b, c FROM t WHERE …` becomes `SELECT … FROM t WHERE …`. */
function withoutColumns(statement: string): string {
  let [shortened, copied, depth] = ['', 0, 0];
  let list: { start: number; depth: number } | undefined;
  const endList = (end: number, gap: string): void => {
    if (list && end - list.start > MAX_LIST_LENGTH) {
      shortened += statement.slice(copied, list.start) + gap;
      copied = end;
    }
    list = undefined;
  };
  for (const { 0: token, index } of statement.matchAll(TOKEN)) {
    if (token === '(') depth++;
    // A list may hold a subquery, or a function with a FROM of its own.
    else if (list?.depth === depth && /^(FROM|\))/i.test(token)) endList(index, ' … ');
    else if (/^(SELECT|RETURNING)/i.test(token)) list ??= { start: index + token.length, depth };
    if (token === ')') depth--;
  }
  // With no FROM, a SELECT's list is all there is to see.
  if (list && !/^\s*SELECT/i.test(statement)) endList(statement.length, ' …');
  return (shortened + statement.slice(copied)).replace(INSERTED, '$1…');
}
