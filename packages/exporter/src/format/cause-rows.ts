import { printable } from '../../../common/printable.js';
import type { Attributes } from '../base/sdk-types.js';
import type { Paint } from './colors.js';
import { formatDuration } from './time-rows.js';

/** The attributes that `causeRows` shows, or leaves out as no news to a reader. */
export const CAUSE_KEY: RegExp = /^(request\.(repeated|slowest|loop|hot)|cpu_detailed)\./;

const LABEL_WIDTH = 'repeated'.length;
const CPU = 'cpu_detailed.duration.';
const MAX_CPU_PARTS = 4;

/** What a request's record names as a cause: a row each, and a statement under its row. */
export function causeRows(attributes: Attributes, hasEnded: boolean, paint: Paint): string[] {
  const text = (key: string): string => textOf(attributes[`request.${key}`]);
  const time = (key: string): string => timeOf(attributes[`request.${key}`]);
  const list = (key: string): unknown[] => [attributes[`request.${key}`] ?? []].flat();
  const rows: string[] = [];
  const add = (label: string, ...parts: string[]): void => {
    rows.push(`${paint('yellow', label.padEnd(LABEL_WIDTH))}  ${parts.filter(Boolean).join(' ')}`);
  };
  const addCost = (label: string, what: string, read: (key: string) => unknown): void => {
    const [calls, took, site] = [
      textOf(read('calls')),
      timeOf(read('duration')),
      textOf(read('site')),
    ];
    add(label, what, calls && `×${calls}`, took && `in ${took}`, site && `at ${site}`);
  };
  const addCause = (label: string, cause: string, what = text(`${cause}.summary`)): void => {
    if (!what) return;
    addCost(label, what, (key) => attributes[`request.${cause}.${key}`]);
    const callers = list(`${cause}.callers`).map((caller) => `from ${textOf(caller)}`);
    for (const detail of [callers.join(', '), text(`${cause}.statement`)]) {
      if (detail && detail !== what) add('', paint('dim', detail));
    }
  };

  addCause('repeated', 'repeated');
  list('repeated.others.summary').forEach((summary, index) => {
    addCost('repeated', textOf(summary), (key) => list(`repeated.others.${key}`)[index]);
  });
  addCause(hasEnded ? 'slowest' : 'waiting', 'slowest');
  const [hot, via] = [text('hot.function'), text('hot.via')];
  addCause('hot', 'hot', hot && via ? `${hot} (${via})` : hot || via);

  const cpu = Object.entries(attributes)
    .filter(([key]) => key.startsWith(CPU))
    .sort(([, a], [, b]) => Number(b) - Number(a))
    .slice(0, MAX_CPU_PARTS)
    .map(([key, seconds]) => `${printable(key.slice(CPU.length))} ${timeOf(seconds)}`);
  if (cpu.length > 0) add('ran in', cpu.join(', '));

  const [held, waited, idle] = [time('loop.held'), time('loop.waited'), time('loop.idle')];
  if (held) add('blocked', `the event loop for ${held}`);
  if (waited) add('delayed', `up to ${waited} by ${text('loop.blocker') || 'unknown code'}`);
  if (idle) add('idle', `${idle} of code was a wait that has no span`);
  return rows;
}

function textOf(value: unknown): string {
  return printable(String(value ?? ''));
}

function timeOf(seconds: unknown): string {
  return typeof seconds === 'number' ? formatDuration(seconds) : '';
}
