import { dateNow } from '../../../common/real.js';
import type { LogRecord } from '../base/sdk-types.js';

const LATEST_DATE_MILLIS = 8.64e15;

/** The record's time. One that no date can hold gives the present. */
export function dateOf({ hrTime }: LogRecord): Date {
  const millis = hrTime[0] * 1000 + Math.floor(hrTime[1] / 1e6);
  return new Date(Math.abs(millis) <= LATEST_DATE_MILLIS ? millis : dateNow());
}
