// Secrets in a query string: parameters, and the URLs and filters that a parameter carries.
import { findCredentials } from './credentials.js';
import { type Finding, REDACTED } from './finding.js';
import type { SecretNames } from './names.js';
import { findFilterPairs } from './pairs.js';

/** A sign-in redirect inside a redirect inside a redirect is encoded three times. */
const MAX_ENCODINGS = 5;
const ASCII_ESCAPE = /%[0-7][\da-f]/gi;
/** What comes before an `=` inside JSON is no parameter's name. */
const JSON_START = /^(?:\{|\[[[{])"/;

/** `query` has no leading `?`. */
export function findInQuery(query: string, names: SecretNames, encodings = 0): Finding[] {
  const findings = findParameters(query, /(?:^|(?<=[?&#;=]))([^?&#;=]*)=/g, /[&#]/g, names);
  const more = [findings, findCredentials(query), findFilterPairs(query, names)];
  for (const { 0: parameter, index } of query.matchAll(/[^&#]+/g)) {
    if (parameter.includes('%')) more.push(moved(findEncoded(parameter, names, encodings), index));
  }
  return more.flat();
}

/** In other text, a URL ends at a space. */
export function findInUrls(text: string, names: SecretNames): Finding[] {
  const findings = [findParameters(text, /[?&#;]([^?&#;=]*)=/g, /[&#\s]/g, names)];
  for (const { 0: query, index } of text.matchAll(/(?<=[?#])\S+/g)) {
    if (query.includes('=')) findings.push(moved(findInQuery(query, names), index));
  }
  return findings.flat();
}

function findParameters(
  text: string,
  parameter: RegExp,
  valueEnd: RegExp,
  names: SecretNames,
): Finding[] {
  const findings: Finding[] = [];
  for (let match = parameter.exec(text); match; match = parameter.exec(text)) {
    const name = match[1] ?? '';
    if (!names.isParameter(name) || JSON_START.test(name)) continue;
    const start = parameter.lastIndex;
    valueEnd.lastIndex = start;
    const end = valueEnd.exec(text)?.index ?? text.length;
    findings.push({ start, end, replacement: REDACTED });
    parameter.lastIndex = end;
  }
  return findings;
}

/** Looks in the decoded text, and gives places in the encoded one, so the rest stays as sent. */
function findEncoded(text: string, names: SecretNames, encodings: number): Finding[] {
  const decoded = text.replace(ASCII_ESCAPE, (code) => unescape(code));
  if (decoded.length === text.length) return [];
  if (encodings === MAX_ENCODINGS) {
    return [{ start: text.indexOf('=') + 1, end: text.length, replacement: REDACTED }];
  }
  const findings = findInQuery(decoded, names, encodings + 1);
  if (findings.length === 0) return findings;

  const places: number[] = [];
  let at = 0;
  for (const { index } of text.matchAll(ASCII_ESCAPE)) {
    while (at <= index) places.push(at++);
    at = index + 3;
  }
  while (at < text.length) places.push(at++);
  return findings.map(({ start, end, replacement }) => ({
    start: places[start] ?? text.length,
    end: places[end] ?? text.length,
    replacement: encodeURIComponent(replacement),
  }));
}

function moved(findings: Finding[], by: number): Finding[] {
  return findings.map((one) => ({ ...one, start: one.start + by, end: one.end + by }));
}
