// What a record itself says of the cause.

import { toBreakdown } from '../analysis/figures.js';
import { cpuNote, heldBy, overlapNote } from '../analysis/notes.js';
import { functionName } from '../analysis/parts.js';
import { formatSeconds } from '../base/format.js';
import { toAmount } from '../base/spec.js';
import { parseJson } from '../input/json.js';
import { fitTable } from '../terminal/table.js';
import { cutMiddle, WIDTH, wrap } from '../terminal/width.js';
import { type Shown, sumsOf } from './request.js';

type Attributes = Record<string, string>;

function timeOf(value: unknown): string {
  return formatSeconds(toAmount(value) ?? 0);
}

function hotOf(attributes: Attributes): string {
  const [name = null, site = null, via = null] = ['function', 'site', 'via'].map(
    (key) => attributes[`request.hot.${key}`],
  );
  return functionName({ function: name, site, via });
}

export function stuckNote({ elapsed, hasEnded, attributes }: NonNullable<Shown['stuck']>): string {
  const [hot, call] = [hotOf(attributes), attributes['request.slowest.summary']];
  const waiting = call ? `was still waiting for ${call}` : 'had no call open';
  const doing =
    hot || attributes['request.loop.held']
      ? `still held the event loop${hot && `, in ${hot}`}`
      : waiting;
  return `Stuck: after ${formatSeconds(elapsed)} it ${doing}.${hasEnded ? '' : ' The log has no end for it.'}`;
}

export function notesOf(attributes: Attributes, duration: number): string[] {
  const text = (key: string): string | null => attributes[`request.${key}`] ?? null;
  const time = (key: string): string => timeOf(text(key));
  const blocker = heldBy([{ blocker: text('loop.blocker'), seconds: 0 }]);
  const hot = hotOf(attributes);
  const breakdown = toBreakdown(sumsOf({ duration, attributes }));
  return [
    text('streamed') === 'true' && 'Its response was a stream, which is meant to stay open.',
    cpuNote(breakdown, 1),
    overlapNote(breakdown, 1),
    text('slowest.summary') &&
      `Its slowest call was ${text('slowest.summary')}, at ${time('slowest.duration')}.`,
    text('loop.waited') &&
      `Up to ${time('loop.waited')} of its time was waiting for the event loop, ${blocker}.`,
    text('loop.held') && `It held the event loop for ${time('loop.held')}.`,
    hot && `It ran for ${time('hot.duration')} in ${hot}.`,
    text('loop.idle') &&
      `${time('loop.idle')} of its code time was a wait for something that has no span.`,
  ].flatMap((note) => note || []);
}

/** A row for each shape of call that the request repeated. */
export function repeatsText(attributes: Attributes): string[] {
  const list = (key: string): unknown[] => {
    const value = parseJson(attributes[`request.repeated.${key}`] ?? '');
    return Array.isArray(value) ? value : [];
  };
  if (!attributes['request.repeated.summary']) return [];
  const [summaries = [], sites = [], calls = [], durations = [], fingerprints = []] = [
    'summary',
    'site',
    'calls',
    'duration',
    'fingerprint',
  ].map((key) =>
    [attributes[`request.repeated.${key}`], ...list(`others.${key}`)].map((one) =>
      String(one ?? ''),
    ),
  );
  const rows = summaries.map((summary, index) => [
    `  ${summary}`,
    calls[index] ?? '',
    timeOf(durations[index]),
    cutMiddle(sites[index] ?? '', WIDTH - 50),
    fingerprints[index] ?? '',
  ]);
  const [header = '', first = '', ...others] = fitTable(
    [['Repeated', 'calls', 'took', 'at'], ...rows],
    {
      aligns: ['left', 'right', 'right'],
      hasHeader: true,
    },
  );
  const callers = list('callers').join(' ← ');
  return ['', header, first, ...wrap(callers && `called from ${callers}`, '    '), ...others];
}
