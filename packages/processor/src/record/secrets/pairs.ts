// A name and its value in JSON, in a printed object, and in the filter languages that travel in a
// query string. Nothing is parsed, as the text may be cut short, malformed or inside other text.
import { type Finding, REDACTED } from './finding.js';
import type { SecretNames } from './names.js';

/** In a query string, `+` is a space. */
const GAP = '[\\s+]{0,16}';
/** JSON inside a JSON string has its quotes escaped. */
const QUOTE = `\\\\{0,7}["'\`]`;

const OPERATORS = [
  ':', // JSON, GraphQL, Lucene
  '[!=~]?=|~', // RSQL, SQL
  '\\|\\|\\$?\\w{1,12}\\|\\|', // token||$eq||x
  '[\\s+](?:eq|ne|in|like)[\\s+]', // OData, SCIM
  `,${GAP}"(?:[!=]?=|eq|in|like)",`, // ["token","=","x"]
  `,${GAP}(?:"op\\w{0,8}":${GAP}"[^"]{1,16}",${GAP})?"value":`, // {"field":"token","value":"x"}
];
const JSON_PAIR = new RegExp(`["']([^"'\\\\\\s:,]{1,200})(${QUOTE})${GAP}(:)${GAP}`, 'g');
/** `password: 'x'`, `pin: 1234`, `password = 'x'`, `password=x`, but not the prose `token: expired`. */
const PRINTED_PAIR = new RegExp(
  `(?<![\\w$%/-])([\\w$-]{1,200})()(?:["'\`]? ?(?::|=>?) ?(?=${QUOTE})|: (?=[{[\\d])|=(?![=>]))`,
  'g',
);
/** `--password x`, as in the message of a command that failed. */
const FLAG_PAIR = /\s--([\w-]{1,200})() (?!-)/g;
const BEARER = /(?<=\bBearer )[\w.~+/=-]*\d[\w.~+/=-]*/g;
const FILTER_PAIR = new RegExp(
  `(?<![\\w$%./-])([\\w$%.-]+)(${QUOTE})?${GAP}(${OPERATORS.join('|')})${GAP}`,
  'gi',
);

const OPENING_QUOTE = new RegExp(QUOTE, 'y');
const BARE_VALUE = /[^,&#;)}\]\s]*/y;
const GIVES_NOTHING_AWAY = /^(?:true|false|null|)$/;

/** Outside a URL, `code` and `key` are everyday facts. */
export function findTextPairs(text: string, names: SecretNames): Finding[] {
  const bearers = [...text.matchAll(BEARER)].map(({ 0: token, index }) => ({
    start: index,
    end: index + token.length,
    replacement: REDACTED,
  }));
  const pairs = [JSON_PAIR, PRINTED_PAIR, FLAG_PAIR];
  return [...bearers, ...pairs.flatMap((pair) => findPairs(text, pair, names.isField))];
}

export function findFilterPairs(text: string, names: SecretNames): Finding[] {
  // `sort=code:asc` is no filter.
  return findPairs(text, FILTER_PAIR, (name, isBare) =>
    isBare ? names.isField(name) : names.isParameter(name),
  );
}

function findPairs(
  text: string,
  pair: RegExp,
  isSecret: (name: string, isBare: boolean) => boolean,
): Finding[] {
  const findings: Finding[] = [];
  pair.lastIndex = 0;
  for (let match = pair.exec(text); match; match = pair.exec(text)) {
    const [, name = '', nameQuote = '', operator] = match;
    const start = pair.lastIndex;
    const valueQuote = matchAt(OPENING_QUOTE, text, start);
    if (!isSecret(name, operator === ':' && !nameQuote && !valueQuote)) continue;
    const end = valueEnd(text, start);
    pair.lastIndex = end;
    if (GIVES_NOTHING_AWAY.test(text.slice(start, end))) continue;
    const quote = valueQuote || nameQuote;
    findings.push({ start, end, replacement: quote + REDACTED + quote });
  }
  return findings;
}

/** A value that is never closed runs to the end of the text. */
function valueEnd(text: string, start: number): number {
  if (!/^[\\"'`{[(]/.test(text.charAt(start))) {
    return start + matchAt(BARE_VALUE, text, start).length;
  }
  let depth = 0;
  let at = start;
  do {
    const quote = matchAt(OPENING_QUOTE, text, at);
    if ('{[('.includes(text.charAt(at))) depth++;
    else if ('}])'.includes(text.charAt(at))) depth--;
    at = quote ? stringEnd(text, at + quote.length, quote) : at + 1;
  } while (depth > 0 && at < text.length);
  return at;
}

function stringEnd(text: string, from: number, quote: string): number {
  const mark = quote.slice(-1);
  let backslashes = 0;
  for (let at = from; at < text.length; at++) {
    // Each level of nesting doubles the backslashes: `"` closes after 0, 2, 4, and `\"` after 1, 5, 9.
    if (text[at] === mark && backslashes % (2 * quote.length) === quote.length - 1) {
      // SQL and OData write a quote inside a string twice.
      if (quote !== "'" || text[at + 1] !== mark) return at + 1;
      at++;
    }
    backslashes = text[at] === '\\' ? backslashes + 1 : 0;
  }
  return text.length;
}

function matchAt(sticky: RegExp, text: string, index: number): string {
  sticky.lastIndex = index;
  return sticky.exec(text)?.[0] ?? '';
}
