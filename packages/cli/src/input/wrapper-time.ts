// The time of a record that has none of its own, from whatever is around it.
import { parseTimestamp } from '../base/time.js';

/** Best first: the usual names, then any other, then those for when a store got the line. */
const TIME_KEYS = [
  /^[@_]*(timestamp|time|ts|t|date|datetime)$/i,
  /^(?!.*(ingest|observ|receiv|index|start|monotonic)).*(time|date)/i,
  /^(?!.*monotonic).*(time|date)/i,
];

const DATE_TIME = /\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z| ?[+-]\d\d:?\d\d)?/;

export function timeInFields(object: Record<string, unknown>): number | undefined {
  const keys = Object.keys(object);
  for (const pattern of TIME_KEYS) {
    const time = timeInRow(keys.filter((key) => pattern.test(key)).map((key) => object[key]));
    if (time !== undefined) return time;
  }
  return undefined;
}

/** The first of the cells that is a time. */
export function timeInRow(cells: unknown[]): number | undefined {
  for (const cell of cells) {
    const time = parseTimestamp(typeof cell === 'string' ? cell.replace(/ GMT$/, 'Z') : cell);
    if (time !== undefined) return time;
  }
  return undefined;
}

export function timeInText(text: string): number | undefined {
  return parseTimestamp(DATE_TIME.exec(text)?.[0]);
}
