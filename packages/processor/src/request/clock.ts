// The SDK cuts a span's start to the millisecond, which makes quick calls in sequence seem to
// overlap. So live spans are placed by `performance.now()`, and the others by their given times.

import { type Context, createContextKey, type HrTime } from '@opentelemetry/api';
import { dateNow } from '../../../common/real.js';
import type { ReadableSpan } from '../otel/sdk.js';

/** Holds the `performance.now()` at which a back-dated span began, where we know it. */
export const EXACT_START: symbol = createContextKey('request-end exact start');

/** What the SDK's span notes as it starts. Not public, so each has a fallback. */
interface SdkClockFields {
  _performanceStartTime?: number;
  _startTimeProvided?: boolean;
}

/** One request's time line, in ms since its root began. */
export class Clock {
  readonly #rootStart: HrTime;
  readonly #origin: number;

  constructor(root: ReadableSpan) {
    this.#rootStart = root.startTime;
    this.#origin = startedAt(root) - (isBackdated(root) ? ageOf(root) : 0);
  }

  startOf(span: ReadableSpan, backdated: boolean, context: Context): number {
    if (!backdated) return startedAt(span) - this.#origin;
    const exact = context.getValue(EXACT_START);
    return typeof exact === 'number'
      ? exact - this.#origin
      : between(this.#rootStart, span.startTime);
  }
}

export function isBackdated(span: ReadableSpan): boolean {
  return (span as SdkClockFields)._startTimeProvided ?? Math.abs(ageOf(span)) > 2;
}

/** A root that is reported long afterwards tells nothing about the event loop as it is now. */
export function isLive(root: ReadableSpan): boolean {
  return !isBackdated(root) || Math.abs(ageOf(root)) < 1000;
}

/** The SDK takes a live span's length from `performance.now()`, so that much is exact. */
export function durationOf({ duration }: ReadableSpan): number {
  return duration[0] * 1e3 + duration[1] / 1e6;
}

/** The SDK's own reading pairs with its duration, even if a GC pause comes before `onStart`. */
function startedAt(span: ReadableSpan): number {
  return (span as SdkClockFields)._performanceStartTime ?? performance.now();
}

function ageOf({ startTime }: ReadableSpan): number {
  return Date.now() - startTime[0] * 1e3 - startTime[1] / 1e6;
}

function between(from: HrTime, to: HrTime): number {
  return (to[0] - from[0]) * 1e3 + (to[1] - from[1]) / 1e6;
}

export function hrNow(): HrTime {
  const ms = dateNow();
  return [Math.floor(ms / 1000), (ms % 1000) * 1e6];
}
