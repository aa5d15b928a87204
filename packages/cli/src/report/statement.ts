import { withoutColumns } from '../../../common/columns.js';
import { shorten } from '../base/format.js';

/** A statement in at most `length` characters. Its columns go first, then its joins, and its WHERE last. */
export function shortStatement(statement: string, length: number): string {
  if (statement.length <= length) return statement;
  const text = withoutColumns(statement);
  const where = text.search(/ WHERE /i);
  if (where < 0) return shorten(text, length);
  const head = shorten(text.slice(0, where), Math.max(length - (text.length - where), length >> 1));
  return shorten(head + text.slice(where), length);
}
