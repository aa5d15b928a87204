// Patterns that match a whole plain line, if it has only known keys.
import { EVENT, HTTP_DURATION, JOB_DURATION } from '../../base/spec.js';

/** The order of a line's outer keys, and whether a space follows its commas and colons. */
export interface Layout {
  keys: string[];
  space: string;
}

/** What some plain line has, so that DuckDB must allow for it in all of them. */
export interface Traits {
  hasPrefix: boolean;
  /** A time that is not in UTC. */
  hasOffsets: boolean;
}

export interface Known extends Traits {
  attributes: Iterable<string>;
  needsOneDigit(attribute: string): boolean;
  /** As JSON. Default: any. */
  resources: Iterable<string> | undefined;
  /** Captures `time`, `span`, and `seconds` or `quoted`. */
  captures: boolean;
}

const CHARACTERS = String.raw`[^"\\\x00-\x1f]*`;
const ESCAPE = String.raw`\\(?:["\\/bfnrt]|u(?![dD][89a-fA-F])[\da-fA-F]{4})`;
const STRING = `"${CHARACTERS}(?:${ESCAPE}${CHARACTERS})*"`;
const DECIMAL = String.raw`(?:0|[1-9]\d*)(?:\.\d+)?`;
const SCALAR = String.raw`(?:${STRING}|-?${DECIMAL}(?:[eE][-+]?\d+)?|true|false|null)`;
const SECONDS = String.raw`(?:0|[1-9]\d{0,15})(?:\.\d+)?(?:e-\d+)?`;
const LOCAL_TIME = String.raw`[12]\d{3}-(?!02-3|(?:0[469]|11)-31)(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?`;
const UTC_TIME = `${LOCAL_TIME}(?:Z|[+-]00:?00)?`;
const TIME = String.raw`${LOCAL_TIME}(?:Z|[+-][01]\d:?[0-5]\d)?`;
const PREFIX = String.raw`[^{\x00\r\n]*(?:\{(?!")[^{\x00\r\n]*)*`;
const ONE_DIGIT = String.raw`(?=: ?\d[,}])`;
const AT_ONE_DIGIT = new RegExp(ONE_DIGIT, 'y');
/** No byte is this character. */
const MARK = '\u0100';

export const IS_TIME: RegExp = new RegExp(`^${TIME}$`);
export const IS_UTC_TIME: RegExp = new RegExp(`^${UTC_TIME}$`);
export const DURATION_KEYS: string[] = [HTTP_DURATION, JOB_DURATION];

/** What a value may be. Most lines have only simple ones, and match a quarter sooner for that. */
export const VALUES: Record<'simple' | 'any', string> = {
  simple: `(?:"${CHARACTERS}"|${DECIMAL})`,
  any: String.raw`(?:${SCALAR}|\[(?:${SCALAR}(?:, ?${SCALAR})*)?\])`,
};

export function linePattern({ keys, space }: Layout, known: Known, value: string): RegExp {
  const [comma, colon] = [`,${space}`, `:${space}`];
  const capture = (name: string, pattern: string): string =>
    known.captures ? `(?<${name}>${pattern})` : pattern;

  const attribute = oneOf([...known.attributes], known.needsOneDigit) + colon + value;
  const duration = `${oneOf(DURATION_KEYS)}${colon}(?:${capture('seconds', SECONDS)}|"${capture('quoted', SECONDS)}")`;
  const flatObject = `\\{(?:${STRING}${colon}${value}(?:${comma}(?=")|(?=\\})))*\\}`;
  const values = new Map([
    ['type', keyPattern(EVENT)],
    ['timestamp', `"${capture('time', known.hasOffsets ? TIME : UTC_TIME)}"`],
    ['spanId', `(?:"${capture('span', CHARACTERS)}"|null)`],
    ['attributes', `\\{(?:${attribute}${comma})*${duration}(?:${comma}${attribute})*\\}`],
    ['resource', known.resources ? tree([...known.resources].map(asBytes)) : flatObject],
  ]);
  const outerValue = value === VALUES.any ? `(?:${SCALAR}|${flatObject})` : value;
  const pairs = keys.map((key) => keyPattern(key) + colon + (values.get(key) ?? outerValue));
  return new RegExp(
    `${known.hasPrefix ? PREFIX : ''}\\{${pairs.join(comma)}\\}(?:\\n|\\r\\n?)`,
    'y',
  );
}

/** Matches the key as JSON spells it, byte by byte. */
export function keyPattern(key: string): string {
  return escaped(spelling(key));
}

/** Whether the key's value is spelt as one digit. */
export function hasOneDigit(json: string, key: string): boolean {
  const spelt = JSON.stringify(key);
  AT_ONE_DIGIT.lastIndex = json.indexOf(spelt) + spelt.length;
  return AT_ONE_DIGIT.test(json);
}

function oneOf(keys: string[], needsOneDigit?: (key: string) => boolean): string {
  const texts = keys.map((key) => spelling(key) + (needsOneDigit?.(key) ? MARK : ''));
  return keys.length > 0 ? tree(texts).replaceAll(MARK, ONE_DIGIT) : '(?!)';
}

/** Texts that start alike share a branch, which takes 6% off a match. None may be another's start. */
function tree(texts: string[]): string {
  const [first = ''] = texts;
  if (texts.length === 1) return escaped(first);
  let shared = 0;
  while (texts.every((text) => text[shared] === first[shared])) shared++;
  const rests = texts.map((text) => text.slice(shared));
  const initials = new Set(rests.map((rest) => rest[0]));
  const branches = [...initials].map((initial) =>
    tree(rests.filter((rest) => rest[0] === initial)),
  );
  return `${escaped(first.slice(0, shared))}(?:${branches.join('|')})`;
}

function spelling(key: string): string {
  return asBytes(JSON.stringify(key));
}

function asBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
