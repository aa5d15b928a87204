// The bytes that a value takes in a line of JSON, escapes included, and how to cut it to fewer.

import { isObject } from '../../../common/objects.js';
import { printable } from '../../../common/printable.js';
import { splitsPair } from '../../../common/text.js';
import { toItem } from '../base/values.js';

/** `\u0000` */
export const MAX_BYTES_PER_CHAR = 6;
const MARK = '…';
const MARK_BYTES = 3;
const QUOTES = 2;
const MIN_ITEM_BYTES = 48;

export function sizeOf(value: unknown): number {
  if (typeof value === 'string') {
    let bytes = QUOTES;
    for (let i = 0; i < value.length; i++) bytes += bytesOf(value.charCodeAt(i));
    return bytes;
  }
  // Bytes are written in base64.
  if (ArrayBuffer.isView(value)) return 2 * value.byteLength + 2 * QUOTES;
  if (!isObject(value)) return String(value).length + QUOTES;
  const parts: unknown[] = Array.isArray(value) ? value : Object.entries(value).flat();
  return parts.reduce((sum: number, part) => sum + sizeOf(part) + 1, 2);
}

export function cutValue(value: unknown, bytes: number): unknown {
  if (sizeOf(value) <= bytes) return value;
  if (typeof value === 'string') return cutMiddle(value, bytes);
  if (Array.isArray(value)) return cutList(value, bytes);
  const copy = toItem(value);
  return cutValue(typeof copy === 'string' ? copy : JSON.stringify(copy), bytes);
}

export function cutEnd(text: string, bytes: number): string {
  return sizeOf(text) <= bytes ? text : head(text, bytes - QUOTES - MARK_BYTES) + MARK;
}

/** Both ends stay, because a message that quotes a long input often ends with the reason. */
function cutMiddle(text: string, bytes: number): string {
  const room = bytes - QUOTES - MARK_BYTES;
  return head(text, room * 0.75) + MARK + tail(text, room * 0.25);
}

function cutList(items: unknown[], bytes: number): unknown[] {
  let room = bytes - sizeOf([MARK]);
  const share = Math.max(room / items.length - 1, MIN_ITEM_BYTES);
  const kept: unknown[] = [];
  for (const item of items) {
    const short = cutValue(item, share);
    room -= sizeOf(short) + 1;
    if (room < 0) return typeof item === 'string' ? [...kept, MARK] : kept;
    kept.push(short);
  }
  return kept;
}

function head(text: string, bytes: number): string {
  let end = 0;
  for (let room = bytes; end < text.length; end++) {
    room -= bytesOf(text.charCodeAt(end));
    if (room < 0) break;
  }
  return text.slice(0, splitsPair(text, end) ? end - 1 : end);
}

function tail(text: string, bytes: number): string {
  let start = text.length;
  for (let room = bytes; start > 0; start--) {
    room -= bytesOf(text.charCodeAt(start - 1));
    if (room < 0) break;
  }
  return text.slice(splitsPair(text, start) ? start + 1 : start);
}

/** Never too few. Our exporter escapes controls, and what ends a line or reorders text. */
function bytesOf(code: number): number {
  if (code === 0x22 || code === 0x5c || code === 0x0a) return 2;
  if (code >= 0x20 && code < 0x7f) return 1;
  const char = String.fromCharCode(code);
  if (printable(char) !== char) return MAX_BYTES_PER_CHAR;
  return code < 0x800 ? 2 : 3;
}
