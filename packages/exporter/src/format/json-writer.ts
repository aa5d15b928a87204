// Puts a line of JSON together as bytes. `JSON.stringify` scans every key anew and has no short cut
// for decimals, and its text must then be searched for what a terminal would obey: with it, a
// request in bench/cpu.mjs took 7% more CPU on Node 20, and 4% more on Node 24.
// Only plain ASCII goes into the bytes. Anything else is left to `toJson`.
import { toJson } from './json.js';

const CAPACITY = 16 * 1024;
/** A character at a time, a longer text is slower than with `toJson`. */
const MAX_TEXT_LENGTH = 256;
const MAX_PIECE_LENGTH = 4096;
const WORD_BYTES = 8;
const MAX_INTEGER = 2 ** 31 - 1;
const MILLION = 1e6;

const SPACE = 0x20;
const QUOTE = 0x22;
const DOT = 0x2e;
const ZERO = 0x30;
const BACKSLASH = 0x5c;
const TILDE = 0x7e;

// There is room for a piece and a value beyond the capacity, so only a piece has to check.
const bytes = Buffer.alloc(CAPACITY + MAX_PIECE_LENGTH + 2 * MAX_TEXT_LENGTH);
const view = new DataView(bytes.buffer);
/** What has been written so far is `earlier`, and then the bytes up to `end`. */
let earlier = '';
let end = 0;

/** JSON text that is written again and again. */
export interface Piece {
  readonly json: string;
  /** Its bytes, eight to a number. Only for ASCII, which never makes a NaN, whose bits may change. */
  readonly words: readonly number[] | undefined;
}

export function toPiece(json: string): Piece {
  if (json.length > MAX_PIECE_LENGTH || /[^\n -~]/.test(json)) return { json, words: undefined };
  const length = Math.ceil(json.length / WORD_BYTES);
  const padded = Buffer.from(json.padEnd(length * WORD_BYTES));
  return { json, words: Array.from({ length }, (_, i) => padded.readDoubleLE(i * WORD_BYTES)) };
}

const LIST_START = toPiece('[');
const LIST_END = toPiece(']');
const COMMA = toPiece(',');
const TRUE = toPiece('true');
const FALSE = toPiece('false');

/** Drops whatever a line that threw has left. */
export function start(): void {
  earlier = '';
  end = 0;
}

/** Returns what has been written, and starts again. */
export function take(): string {
  const text = earlier + bytes.toString('latin1', 0, end);
  start();
  return text;
}

/** One value may follow it. */
export function putPiece({ json, words }: Piece): void {
  if (!words || end > CAPACITY) {
    earlier = take() + json;
    return;
  }
  const at = end;
  for (let i = 0; i < words.length; i++) {
    view.setFloat64(at + i * WORD_BYTES, words[i] as number, true);
  }
  end = at + json.length;
}

export function putValue(value: unknown): void {
  if (typeof value === 'string' && putText(value)) return;
  if (typeof value === 'number' && putNumber(value)) return;
  if (typeof value === 'boolean') putPiece(value ? TRUE : FALSE);
  else if (Number.isFinite(value)) end += bytes.write(String(value), end);
  else if (isFlatList(value)) putList(value);
  // `take` comes first, as the value's `toJSON` may log a line of its own.
  else earlier = take() + toJson(value);
}

function isFlatList(value: unknown): value is unknown[] {
  return (
    Array.isArray(value) && value.length > 0 && value.every((item) => typeof item !== 'object')
  );
}

function putList(items: readonly unknown[]): void {
  for (let i = 0; i < items.length; i++) {
    putPiece(i === 0 ? LIST_START : COMMA);
    putValue(items[i]);
  }
  putPiece(LIST_END);
}

function putText(text: string): boolean {
  if (text.length > MAX_TEXT_LENGTH) return false;
  let at = end;
  bytes[at++] = QUOTE;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < SPACE || code > TILDE || code === QUOTE || code === BACKSLASH) return false;
    bytes[at++] = code;
  }
  bytes[at++] = QUOTE;
  end = at;
  return true;
}

/** Takes counts, and durations to the microsecond. */
function putNumber(number: number): boolean {
  if (!(number >= 0 && number <= MAX_INTEGER)) return false;
  const whole = number | 0;
  const millionths = Math.round((number - whole) * MILLION) | 0;
  if ((whole * MILLION + millionths) / MILLION !== number) return false;
  const dotAt = putDigits(end, whole);
  let at = dotAt;
  if (millionths > 0) {
    // The million keeps the zeros in front, and its 1 makes way for the dot.
    at = putDigits(dotAt, MILLION + millionths);
    bytes[dotAt] = DOT;
    while (bytes[at - 1] === ZERO) at--;
  }
  end = at;
  return true;
}

/** Returns where they end. */
function putDigits(from: number, integer: number): number {
  let to = from + 1;
  for (let power = 10; power <= integer; power *= 10) to++;
  for (let at = to - 1, rest = integer; at >= from; at--, rest = (rest / 10) | 0) {
    bytes[at] = ZERO + (rest % 10);
  }
  return to;
}
