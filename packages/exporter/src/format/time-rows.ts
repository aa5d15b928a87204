import { printable } from '../../../common/printable.js';
import { isDetailed, namesAfter } from '../../../common/types.js';
import type { Attributes } from '../base/sdk-types.js';
import type { Paint } from './colors.js';

const BAR_WIDTH = 20;
const MAX_SUBTYPES = 4;

/** The types of call that a request.end record has totals for, such as `db` and `db_detailed`. */
export function callTypes(attributes: Attributes): string[] {
  return Object.keys(attributes).flatMap((key) => /^([^.]+)\.total\.calls$/.exec(key)?.[1] ?? []);
}

/** Where the request's time went: a row for its own code and for each type, longest first. */
export function timeRows(attributes: Attributes, requestSeconds: number, paint: Paint): string[] {
  const parts = callTypes(attributes).map((type) => ({
    name: printable(type),
    seconds: numberAt(attributes, `${type}.total.duration`),
    calls: describeCalls(attributes, type, paint),
  }));
  if ('code.duration' in attributes) {
    parts.push({ name: 'code', seconds: numberAt(attributes, 'code.duration'), calls: '' });
  }
  parts.sort(
    (a, b) => Number(isDetailed(a.name)) - Number(isDetailed(b.name)) || b.seconds - a.seconds,
  );

  const nameWidth = Math.max(...parts.map(({ name }) => name.length));
  return parts.map(({ name, seconds, calls }) => {
    // Plain sums overlap the other rows, so a bar for them would count time twice.
    const share = isDetailed(name)
      ? paint('dim', 'sum, not a share'.padEnd(BAR_WIDTH + ' 100%'.length))
      : bar(requestSeconds > 0 ? seconds / requestSeconds : 0, name === 'code', paint);
    const duration = formatDuration(seconds).padStart('999.9 ms'.length);
    return `${name.padEnd(nameWidth)}  ${share}  ${duration}  ${calls}`.trimEnd();
  });
}

export function formatDuration(seconds: number): string {
  const millis = seconds * 1000;
  if (millis >= 999.95) return `${seconds.toFixed(2)} s`;
  return `${millis.toFixed(millis < 1 ? 2 : 1)} ms`;
}

function bar(share: number, isCode: boolean, paint: Paint): string {
  const width = Math.min(Math.max(Math.round(share * BAR_WIDTH), 0), BAR_WIDTH);
  const filled = paint(isCode ? 'magenta' : 'cyan', '█'.repeat(width));
  const percent = `${Math.round(share * 100)}%`.padStart('100%'.length);
  return `${filled}${paint('dim', '·'.repeat(BAR_WIDTH - width))} ${percent}`;
}

function describeCalls(attributes: Attributes, type: string, paint: Paint): string {
  const calls = numberAt(attributes, `${type}.total.calls`);
  const errors = numberAt(attributes, `${type}.total.errors`);
  const prefix = `${type}.calls.`;
  const secondsOf = (subtype: string): number =>
    numberAt(attributes, `${type}.duration.${subtype}`);
  const subtypes = namesAfter(Object.keys(attributes), prefix)
    .sort((a, b) => secondsOf(b) - secondsOf(a))
    .map((subtype) => `${printable(subtype)} ×${numberAt(attributes, prefix + subtype)}`);
  if (subtypes.length > MAX_SUBTYPES) {
    subtypes.splice(MAX_SUBTYPES, Infinity, `${subtypes.length - MAX_SUBTYPES} more`);
  }

  let text = calls === 1 ? '1 call' : `${calls} calls`;
  if (errors > 0) text += `, ${paint('red', `${errors} failed`)}`;
  return subtypes.length > 0 ? `${text} ${paint('dim', `(${subtypes.join(', ')})`)}` : text;
}

function numberAt(attributes: Attributes, key: string): number {
  const value = attributes[key];
  return typeof value === 'number' && Number.isFinite(value) ? value : 0;
}
