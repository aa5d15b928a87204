// Patterns that match a whole plain line, if it has only known keys.
import { EVENT, HTTP_DURATION, JOB_DURATION } from '../../base/spec.js';

/** The order of a line's outer keys, whether a space follows its commas and colons, and whether it has a prefix. */
export interface Layout {
  keys: string[];
  space: string;
  hasPrefix: boolean;
}

const CHARACTERS = String.raw`[^"\\\x00-\x1f]*`;
const ESCAPE = String.raw`\\(?:["\\/bfnrt]|u(?![dD][89a-fA-F])[\da-fA-F]{4})`;
const STRING = `"${CHARACTERS}(?:${ESCAPE}${CHARACTERS})*"`;
const SCALAR = String.raw`(?:${STRING}|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)`;
const VALUE = String.raw`(?:${SCALAR}|\[(?:${SCALAR}(?:, ?${SCALAR})*)?\])`;
const SECONDS = String.raw`(?:0|[1-9]\d{0,15})(?:\.\d+)?(?:e-\d+)?`;
const TIME = String.raw`[12]\d{3}-(?!02-3|(?:0[469]|11)-31)(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-][01]\d:?[0-5]\d)?`;
const PREFIX = String.raw`[^{\x00\r\n]*(?:\{(?!")[^{\x00\r\n]*)*`;

export const IS_TIME: RegExp = new RegExp(`^${TIME}$`);
export const DURATION_KEYS: string[] = [HTTP_DURATION, JOB_DURATION];

/** It captures `time`, `span`, and `seconds` or `quoted`. */
export function linePattern({ keys, space, hasPrefix }: Layout, attributeKeys: string[]): RegExp {
  const [comma, colon] = [`,${space}`, `:${space}`];
  const attribute = oneOf(attributeKeys) + colon + VALUE;
  const duration = `${oneOf(DURATION_KEYS)}${colon}(?:(?<seconds>${SECONDS})|"(?<quoted>${SECONDS})")`;
  const flatObject = `\\{(?:${STRING}${colon}${VALUE}(?:${comma}(?=")|(?=\\})))*\\}`;
  const values = new Map([
    ['type', keyPattern(EVENT)],
    ['timestamp', `"(?<time>${TIME})"`],
    ['spanId', `(?:"(?<span>${CHARACTERS})"|null)`],
    ['attributes', `\\{(?:${attribute}${comma})*${duration}(?:${comma}${attribute})*\\}`],
    ['resource', flatObject],
  ]);
  const pairs = keys.map(
    (key) => keyPattern(key) + colon + (values.get(key) ?? `(?:${SCALAR}|${flatObject})`),
  );
  return new RegExp(`${hasPrefix ? PREFIX : ''}\\{${pairs.join(comma)}\\}(?:\\n|\\r\\n?)`, 'y');
}

/** Matches the key as JSON spells it, byte by byte. */
export function keyPattern(key: string): string {
  const bytes = Buffer.from(JSON.stringify(key)).toString('latin1');
  return bytes.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function oneOf(keys: string[]): string {
  return keys.length > 0 ? `(?:${keys.map(keyPattern).join('|')})` : '(?!)';
}
