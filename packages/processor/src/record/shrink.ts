// Docker splits a line at 16 KiB, and the pieces are not JSON. Clients and errors choose much of a
// record's text, so that text is cut until the line fits. The app's own fields are left alone.

import { ATTR_EXCEPTION_STACKTRACE } from '@opentelemetry/semantic-conventions';
import { splitStack } from '../../../common/text.js';
import { DROPPED_ATTRIBUTES, isEssential, OTHER_REPEATS } from '../base/names.js';
import type { Attributes } from '../otel/sdk.js';
import type { RequestEndRecord } from './build.js';
import { fit } from './fit.js';
import { cutEnd, cutValue, MAX_BYTES_PER_CHAR, sizeOf } from './written-size.js';

/** The other 4 KiB are for the timestamp, the ids, the resource and the body. */
const MAX_BYTES = 12 * 1024;
const MAX_BODY_BYTES = 1024;
const MAX_KEY_BYTES = 1024;
/** Rather than cut values shorter than this, the record gives up attributes. */
const MIN_SHARE = 64;
/** The record's main texts get this many shares each. */
const MAIN_WEIGHT = 8;
const MAIN_TEXT = /^(?:exception|url|request)\./;
const MAX_NUMBER_BYTES = 26;

interface Entry {
  readonly key: string;
  readonly value: unknown;
  /** With its colon and comma. */
  readonly keyBytes: number;
  readonly valueBytes: number;
  readonly weight: number;
}

/** Changes the record in place. */
export function shrink(record: RequestEndRecord, isAppField: (key: string) => boolean): void {
  if (record.body.length * MAX_BYTES_PER_CHAR > MAX_BODY_BYTES) {
    record.body = cutEnd(record.body, MAX_BODY_BYTES);
  }
  if (isSurelySmall(record.attributes)) return;

  const all = Object.entries(record.attributes);
  let entries = measure(all.filter(([key]) => !isAppField(key)));
  if (totalAt(entries, Number.POSITIVE_INFINITY) <= MAX_BYTES) return;

  entries = withoutLongKeys(entries);
  for (let limit = entries.length; limit > 1 && totalAt(entries, MIN_SHARE) > MAX_BYTES; ) {
    limit = Math.floor(limit * 0.9);
    const attributes = Object.fromEntries(entries.map(({ key, value }) => [key, value]));
    entries = measure(Object.entries(fit(attributes, limit)));
  }
  const share = largestShare(entries);
  record.attributes = Object.fromEntries([
    ...entries.map((entry) => [entry.key, cutEntry(entry, share * entry.weight)]),
    ...all.filter(([key]) => isAppField(key)),
  ]);
}

/** By lengths alone, since to read each record's text took 20 µs, 3% of a live server's CPU. */
function isSurelySmall(attributes: Attributes): boolean {
  let bytes = 0;
  for (const key of Object.keys(attributes)) bytes += (key.length + 1) * MAX_BYTES_PER_CHAR;
  for (const value of Object.values(attributes)) {
    if (typeof value === 'string') bytes += value.length * MAX_BYTES_PER_CHAR;
    else bytes += typeof value === 'number' ? MAX_NUMBER_BYTES : sizeOf(value);
  }
  return bytes <= MAX_BYTES;
}

function measure(pairs: [string, unknown][]): Entry[] {
  return pairs.map(([key, value]) => ({
    key,
    value,
    keyBytes: sizeOf(key) + 2,
    valueBytes: sizeOf(value),
    weight: isEssential(key) || MAIN_TEXT.test(key) ? MAIN_WEIGHT : 1,
  }));
}

function withoutLongKeys(entries: Entry[]): Entry[] {
  const kept = entries.filter(({ keyBytes }) => keyBytes <= MAX_KEY_BYTES);
  if (kept.length === entries.length) return entries;
  const before = kept.find(({ key }) => key === DROPPED_ATTRIBUTES);
  const dropped = Number(before?.value ?? 0) + entries.length - kept.length;
  return [...kept.filter((entry) => entry !== before), ...measure([[DROPPED_ATTRIBUTES, dropped]])];
}

function totalAt(entries: Entry[], share: number): number {
  return entries.reduce(
    (sum, { keyBytes, valueBytes, weight }) =>
      sum + keyBytes + Math.min(valueBytes, share * weight),
    0,
  );
}

/** Short values stay whole, and the long ones divide what is left. */
function largestShare(entries: Entry[]): number {
  let share = MIN_SHARE;
  for (let step = 8192; step >= 1; step /= 2) {
    if (totalAt(entries, share + step) <= MAX_BYTES) share += step;
  }
  return share;
}

function cutEntry({ key, value, valueBytes }: Entry, bytes: number): unknown {
  if (valueBytes <= bytes) return value;
  // These lists must keep their length, so only their long texts are cut.
  if (key.startsWith(OTHER_REPEATS) && Array.isArray(value)) {
    return value.map((item) => cutValue(item, Math.max(MIN_SHARE, bytes / value.length - 2)));
  }
  if (key !== ATTR_EXCEPTION_STACKTRACE || typeof value !== 'string') return cutValue(value, bytes);
  // The message has an attribute of its own, so the top frames come first.
  const [message, frames] = splitStack(value);
  const topFrames = cutEnd(frames, bytes - Math.min(sizeOf(message), bytes / 4));
  return `${cutValue(message, bytes - sizeOf(topFrames))}${topFrames}`;
}
