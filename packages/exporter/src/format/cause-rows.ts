import { printable } from '../../../common/printable.js';
import type { Attributes } from '../base/sdk-types.js';
import type { Paint } from './colors.js';
import { formatDuration } from './time-rows.js';

/** The attributes that `causeRows` shows, or leaves out as no news to a reader. */
export const CAUSE_KEY: RegExp = /^request\.(repeated|slowest|loop)\./;

const LABEL_WIDTH = 'repeated'.length;

/** What a request.end record names as a cause: a row each, and a statement under its row. */
export function causeRows(attributes: Attributes, paint: Paint): string[] {
  const text = (key: string): string => printable(String(attributes[`request.${key}`] ?? ''));
  const time = (key: string): string => {
    const seconds = attributes[`request.${key}`];
    return typeof seconds === 'number' ? formatDuration(seconds) : '';
  };
  const rows: string[] = [];
  const add = (label: string, ...parts: string[]): void => {
    rows.push(`${paint('yellow', label.padEnd(LABEL_WIDTH))}  ${parts.filter(Boolean).join(' ')}`);
  };

  for (const label of ['repeated', 'slowest']) {
    const summary = text(`${label}.summary`);
    if (!summary) continue;
    const [calls, took] = [text(`${label}.calls`), time(`${label}.duration`)];
    const [site, statement] = [text(`${label}.site`), text(`${label}.statement`)];
    add(label, summary, calls && `×${calls}`, took && `in ${took}`, site && `at ${site}`);
    if (statement && statement !== summary) {
      rows.push(`${' '.repeat(LABEL_WIDTH)}  ${paint('dim', statement)}`);
    }
  }

  const [held, waited, idle] = [time('loop.held'), time('loop.waited'), time('loop.idle')];
  if (held) add('blocked', `the event loop for ${held}`);
  if (waited) add('delayed', `up to ${waited} by ${text('loop.blocker') || 'unknown code'}`);
  if (idle) add('idle', `${idle} of code was a wait that has no span`);
  return rows;
}
