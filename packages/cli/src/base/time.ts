import { Failure } from './failure.js';

/** Milliseconds since 1970. `since` is inside the window and `until` is not. */
export interface TimeWindow {
  since?: number | undefined;
  until?: number | undefined;
}

const DAY = 86_400_000;
const UNITS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: DAY, w: 7 * DAY };
const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/i;

// One reading, so that `--before 2h..1h --after 1h..` leaves no gap.
export const now: number = Date.now();

/** ISO 8601 and its close kin; UTC if no zone is given. `Date.parse` alone would guess at the rest. */
function parseDateTime(text: string): number | undefined {
  const match = DATE_TIME.exec(text);
  if (!match) return undefined;
  const [, date = '', minutes = '00:00', seconds = ':00', fraction = '', zone = 'Z'] = match;
  // Date.parse takes 30 February for 2 March.
  if (date.slice(8) > '28' && new Date(date).getUTCDate() !== Number(date.slice(8))) return;
  const offset = /\d/.test(zone)
    ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`
    : 'Z';
  const time = Date.parse(`${date}T${minutes}${seconds}.${`${fraction}000`.slice(0, 3)}${offset}`);
  return Number.isNaN(time) ? undefined : time;
}

/** A record's time: a date, or a count of seconds, milli-, micro- or nanoseconds since 1970. */
export function parseTimestamp(value: unknown): number | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const epoch = /^(\d{10})(\d{3}|\d{6}|\d{9})?(?:\.(\d+))?$/.exec(String(value));
  if (!epoch) return parseDateTime(String(value));
  return Number(`${epoch[1]}${epoch[2] ?? epoch[3] ?? ''}000`.slice(0, 13));
}

export function toIso(time: number | null | undefined): string | null {
  return typeof time === 'number' ? new Date(time).toISOString() : null;
}

export function parseTimeOption(text: string): number {
  const today = now - (now % DAY);
  if (text === 'now') return now;
  if (text === 'today') return today;
  if (text === 'yesterday') return today - DAY;

  const [, amount, unit = ''] = /^(\d{1,4}(?:\.\d+)?)([smhdw])$/.exec(text) ?? [];
  const length = UNITS[unit];
  const time = length ? now - Math.round(Number(amount) * length) : parseDateTime(text);
  if (time !== undefined) return time;
  const [, hour, rest] = /^(\d\d?)(:\d\d(?::\d\d)?)$/.exec(text) ?? [];
  if (hour) {
    const dated = `${toIso(today)?.slice(0, 10)}T${hour.padStart(2, '0')}${rest}`;
    throw new Failure(
      'usage',
      `"${text}" needs a date. For today in UTC, write ${dated}; for another zone, add it, as in ${dated}+01:00.`,
    );
  }
  const examples = '2026-03-02, 2026-03-02T09:15+01:00, 30m, 2h, 7d, today or yesterday';
  throw new Failure('usage', `"${text}" is not a time. Write it like ${examples}.`);
}

export function parseWindowOption(text: string): TimeWindow {
  const ends = text.split('..');
  if (ends.length !== 2) {
    const examples = 'yesterday..today or 2h..';
    throw new Failure('usage', `"${text}" is not a window. Write FROM..TO, like ${examples}`);
  }
  const [since, until] = ends.map((end) => (end ? parseTimeOption(end) : undefined));
  return { since, until };
}

/** The time that all the windows share. It is a usage error if there is none. */
export function intersect(...windows: TimeWindow[]): TimeWindow {
  const since = Math.max(...windows.map((window) => window.since ?? -Infinity));
  const until = Math.min(...windows.map((window) => window.until ?? Infinity));
  if (since >= until) {
    const [start, end] = [since, until].map(toIso);
    throw new Failure('usage', `The time window is empty: it starts ${start} and ends ${end}.`);
  }
  return {
    since: Number.isFinite(since) ? since : undefined,
    until: Number.isFinite(until) ? until : undefined,
  };
}
