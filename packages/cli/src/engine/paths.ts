// Stands in for the route of an app that has none: `/users/42` becomes `/users/:id`.
import type { Dialect } from './engine.js';

/** Segments that are ids. Words with a digit or two, such as `v1`, `oauth2` and `i18n`, are not. */
const IDS = [
  // A number, alone or ahead of an extension or a slug; or a word and a number, as in `order-7`.
  '[0-9]+(?:[-.,_][^/]*)?',
  '[A-Za-z]+[-_][0-9]+',
  // A UUID or a hash.
  '[0-9a-fA-F-]{8,}',
  // A token: four digits in a row, three runs of digits, or a long word with a digit.
  '[^/]*(?:[0-9]{4}|[0-9][^/0-9]+[0-9]+[^/0-9]+[0-9]|[0-9][A-Za-z0-9]{9}|[A-Za-z0-9]{15}[0-9])[^/]*',
  // A prefix, and a token with a capital and a digit: `cus_NffrFeUfNV2Hib`.
  '[a-z]+_[A-Za-z0-9]*(?:[A-Z][a-z]*[0-9]|[0-9][a-z]*[A-Z])[A-Za-z0-9]*',
  // An email address.
  '[^/]+(?:@|%40)[^/]+[.][A-Za-z]+',
];

export function withoutIdsSql(sql: Dialect, path: string): string {
  // The engines' patterns cannot look ahead, so each segment first gets two slashes of its own.
  const apart = `replace(${path}, '/', '//') || '/'`;
  const replaced = sql.replaceAll(apart, `/(?:${IDS.join('|')})/`, '/:id/');
  return `replace(left(${replaced}, -1), '//', '/')`;
}

/** Stands for the words that vary under one parent: `/authors/ann` becomes `/authors/:name`. */
export const WORD = ':name';

/** Whether a path, with its ids replaced, is one of those that `pattern` stands for. */
export function fitsSql(sql: Dialect, path: string, pattern: string): string {
  const segments = pattern
    .split('/')
    .map((segment) =>
      segment === WORD ? '[^/]+' : segment.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'),
    );
  return sql.matches(path, sql.bind(`^${segments.join('/')}$`));
}
