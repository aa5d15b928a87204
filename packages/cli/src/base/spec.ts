// What the Request End Log Spec says about names and values.
import { namesAfter } from '../../../common/types.js';

export type Attributes = Record<string, unknown>;

export const EVENT = 'request.end';
/** Written for a request that is still running. It counts as no request. */
export const STUCK_EVENT = 'request.stuck';
export const ELAPSED = 'request.elapsed';
export const EVENTS: unknown[] = [EVENT, STUCK_EVENT];
export const HTTP_DURATION = 'http.server.request.duration';
export const JOB_DURATION = 'request.duration';
export const CODE_DURATION = 'code.duration';
export const WEIGHT = 'request.sample_weight';

/** From this many calls of one subtype, a request may have an N+1. */
export const MANY_CALLS = 10;

/** Keeps every sum finite. */
export const MAX_AMOUNT = 1e100;

const TOTAL_DURATION = '.total.duration';

export function typesIn(keys: Iterable<string>): string[] {
  return [...keys]
    .filter((key) => key.endsWith(TOTAL_DURATION))
    .map((key) => key.slice(0, -TOTAL_DURATION.length))
    .filter((type) => type !== 'code');
}

export function subtypesIn(keys: Iterable<string>, type: string): string[] {
  return namesAfter(keys, `${type}.duration.`);
}

/**
 * Types whose totals have the older spelling, `db.calls` and `db.duration`. Both must be there:
 * `video.duration` alone is a user's field.
 */
export function oldStyleTypes(keys: string[]): string[] {
  return keys
    .filter((key) => key.endsWith('.calls'))
    .map((key) => key.slice(0, -'.calls'.length))
    .filter((type) => !type.includes('.') && keys.includes(`${type}.duration`));
}

/** Gives the totals their current names. Where a record has both spellings, the current one wins. */
export function withCurrentTotals(attributes: Attributes): Attributes {
  let renamed = attributes;
  for (const type of oldStyleTypes(Object.keys(attributes))) {
    const { [`${type}.calls`]: calls, [`${type}.duration`]: duration, ...rest } = renamed;
    renamed = { [`${type}.total.calls`]: calls, [`${type}.total.duration`]: duration, ...rest };
  }
  return renamed;
}

/** A count or a duration: finite, not negative, and perhaps written as a string. */
export function toAmount(value: unknown): number | undefined {
  const isNumeral = typeof value === 'string' && /^\d+(\.\d*)?(e[-+]?\d+)?$/i.test(value);
  const number = isNumeral ? Number(value) : value;
  return typeof number === 'number' && number >= 0 && number <= MAX_AMOUNT ? number : undefined;
}

export function durationOf(attributes: Attributes): number | undefined {
  return toAmount(attributes[HTTP_DURATION]) ?? toAmount(attributes[JOB_DURATION]);
}
