// What the terminal and the HTML page both say of an explanation.
import { formatCount, formatSeconds } from '../base/format.js';
import type { Contrast, Growth } from './model.js';

/** The share of the difference from which waiting for the event loop is mentioned. */
const MIN_WAITED_SHARE = 0.1;
/** A type is mentioned if it has this many more failed calls a request. */
const MIN_MORE_ERRORS = 0.05;

export const NO_FIELDS = 'No field stands out beyond chance.';

export function loopWaitNote({ loopWaited, mean, otherMean }: Contrast): string | null {
  return loopWaited > 0 && loopWaited >= MIN_WAITED_SHARE * (mean - (otherMean ?? 0))
    ? `Up to ${formatSeconds(loopWaited)} of this is waiting for the event loop.`
    : null;
}

export function failsMore({ errors }: Growth): boolean {
  return errors.after - errors.before >= MIN_MORE_ERRORS;
}

export function failureNotes({ causes }: Contrast): string[] {
  return causes
    .filter(failsMore)
    .map(
      ({ type, errors }) =>
        `Failed ${type} calls: ${formatCount(errors.after)} a request, against ${formatCount(errors.before)}.`,
    );
}
