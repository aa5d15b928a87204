import type { LogRecord } from '../sdk-types.js';

const LATEST_DATE_MILLIS = 8.64e15;

/** The record's time since the epoch. A time that no date can hold gives the present. */
export function epochMillis({ hrTime }: LogRecord): number {
  const millis = hrTime[0] * 1000 + Math.floor(hrTime[1] / 1e6);
  return Math.abs(millis) <= LATEST_DATE_MILLIS ? millis : Date.now();
}

// `toISOString` is slow, and its result changes only in the last digits within a second.
let cachedSecond = Number.NaN;
let cachedPrefix = '';

/** For example `2026-03-02T09:15:04.120+00:00`. */
export function timestampOf(record: LogRecord): string {
  const millis = epochMillis(record);
  const second = Math.floor(millis / 1000);
  if (second !== cachedSecond) {
    cachedSecond = second;
    cachedPrefix = new Date(second * 1000).toISOString().slice(0, -'000Z'.length);
  }
  return `${cachedPrefix}${String(Math.floor(millis - second * 1000)).padStart(3, '0')}+00:00`;
}
