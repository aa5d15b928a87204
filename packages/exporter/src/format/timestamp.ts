import { dateNow } from '../../../common/real.js';
import type { LogRecord } from '../base/sdk-types.js';
import { type Piece, putPiece, toPiece } from './json-writer.js';

const LATEST_DATE_MILLIS = 8.64e15;

/** The record's time since the epoch. A time that no date can hold gives the present. */
export function epochMillis({ hrTime }: LogRecord): number {
  const millis = hrTime[0] * 1000 + Math.floor(hrTime[1] / 1e6);
  return Math.abs(millis) <= LATEST_DATE_MILLIS ? millis : dateNow();
}

// `toISOString` is slow, and its result changes only in the last digits within a second.
let cachedSecond = Number.NaN;
let upToSecond = toPiece('');
const endings: Piece[] = new Array(1000);

/** For example `"2026-03-02T09:15:04.120+00:00"`. */
export function putTimestamp(record: LogRecord): void {
  const millis = epochMillis(record);
  const second = Math.floor(millis / 1000);
  if (second !== cachedSecond) {
    cachedSecond = second;
    upToSecond = toPiece(`"${new Date(second * 1000).toISOString().slice(0, -'000Z'.length)}`);
  }
  const rest = Math.floor(millis - second * 1000);
  endings[rest] ??= toPiece(`${String(rest).padStart(3, '0')}+00:00"`);
  putPiece(upToSecond);
  putPiece(endings[rest]);
}
