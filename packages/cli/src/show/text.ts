import { isDetailed } from '../../../common/types.js';
import { subtypeName } from '../analysis/parts.js';
import {
  formatCount,
  formatSeconds,
  formatTime,
  plural,
  type RouteLabel,
  routeLabel,
} from '../base/format.js';
import type { Cause, Shift } from '../compare/causes.js';
import { bold } from '../terminal/output.js';
import { bar, fitTable, heading } from '../terminal/table.js';
import { wrap } from '../terminal/width.js';
import { notesOf, repeatsText, stuckNote } from './notes.js';
import type { Request, Shown } from './request.js';

/** The attributes that the lines above the fields have already shown. */
const SHOWN =
  /^(exception\.(type|message|stacktrace)|(code|request|http\.server\.request)\.duration|request\.(hot\..*|repeated\.(callers|others\..*)))$/;
const MEASURE = /^([^.]+)\.(total\.(calls|duration)$|(calls|duration)\.)/;

export function requestText(shown: Shown): string[] {
  const { duration, timestamp, traceId, requestId, stuck } = shown;
  const label = routeLabel({ groupedBy: 'route', routes: [shown, ...shown.trace] });
  const ids = [requestId && `request ${requestId}`, traceId && `trace ${traceId}`];
  const isOpen = stuck?.hasEnded === false;
  const took = `${isOpen ? 'stuck after ' : ''}${formatSeconds(duration)}`;
  return [
    heading(label(shown), `: ${took}${shown.failed ? ', failed' : ''}`),
    ...(timestamp ? [`${isOpen ? 'seen' : 'ended'} ${formatTime(timestamp)} UTC`] : []),
    ...wrap(ids.filter(Boolean).join(', ')),
    ...(stuck ? ['', ...wrap(stuckNote(stuck))] : []),
    ...(isOpen ? [] : ['', ...breakdown(shown), ...wrap(usualNote(shown))]),
    ...(isOpen ? [] : notesOf(shown.attributes, duration)).flatMap((note) => wrap(note)),
    ...repeatsText(shown.attributes),
    ...exception(shown),
    ...trace(shown, label),
    ...fields(shown),
  ];
}

function usualNote({ usual }: Shown): string {
  return usual
    ? `Usual is the average of the route's ${plural(usual.requests, 'other request')}. ` +
        `Its p50 is ${formatSeconds(usual.p50)} and its p95 ${formatSeconds(usual.p95)}.`
    : 'The route has no other request to set it beside.';
}

function breakdown({ breakdown, duration, usual }: Shown): string[] {
  const cells = ({ seconds, calls }: Shift['after']): string[] => [
    formatSeconds(seconds),
    calls > 0 ? formatCount(calls) : '',
  ];
  const row = (name: string, { before, after }: Shift, picture = ''): string[] => [
    name,
    ...cells(after),
    ...(usual ? cells(before) : []),
    picture,
  ];
  const rows = (cause: Cause): string[][] => {
    const picture = bar(cause.after.seconds / duration);
    const [only] = cause.type === 'code' ? [] : cause.subtypes;
    return only && cause.subtypes.length === 1 && only.after.seconds === cause.after.seconds
      ? [row(`  ${cause.type}.${only.subtype}`, cause, picture)]
      : [
          row(`  ${cause.type}`, cause, picture),
          ...cause.subtypes
            .filter(({ after }) => after.calls + after.seconds > 0)
            .map((part) => row(`    ${subtypeName(cause.type, part.subtype)}`, part)),
        ];
  };
  return fitTable(
    [
      ['Where the time went', 'this', 'calls', ...(usual ? ['usual', 'calls'] : [])],
      ...breakdown.flatMap(rows),
      ['  in all', formatSeconds(duration), '', ...(usual ? [formatSeconds(usual.mean)] : [])],
    ],
    {
      aligns: ['left', 'right', 'right', ...(usual ? (['right', 'right'] as const) : [])],
      hasHeader: true,
    },
  );
}

function exception({ exception }: Shown): string[] {
  if (!exception) return [];
  const { type, message, stacktrace } = exception;
  const first = [type, message].filter(Boolean).join(': ');
  // A stack usually starts with the same words.
  const frames = (stacktrace ?? '').replace(first, '').split(/\r?\n/);
  return [
    '',
    bold('Exception'),
    ...wrap(first, '  '),
    ...frames.flatMap((line) => wrap(line.trim(), '    ')),
  ];
}

function trace(shown: Shown, label: RouteLabel): string[] {
  if (shown.trace.length === 0) return [];
  const start = ({ timestamp, duration }: Request): number =>
    Date.parse(timestamp ?? '') / 1000 - duration;
  const rows = shown.trace.map((other) => {
    const offset = Math.round(1000 * (start(other) - start(shown))) / 1000;
    const [[mostly] = []] = Object.entries(other.seconds).sort((a, b) => b[1] - a[1]);
    return [
      `  ${label(other)}`,
      Number.isNaN(offset) ? '' : `${offset < 0 ? '' : '+'}${formatSeconds(offset)}`,
      formatSeconds(other.duration),
      other.failed ? (other.exception?.type ?? 'failed') : mostly ? `mostly ${mostly}` : 'stuck',
      other.requestId ?? other.spanId ?? '',
    ];
  });
  return [
    '',
    ...fitTable([['In the same trace', 'began', 'took', '', 'request'], ...rows], {
      aligns: ['left', 'right', 'right'],
      optional: [1, 4],
      hasHeader: true,
    }),
  ];
}

function fields({ attributes, resource, seconds }: Shown): string[] {
  const isInBreakdown = (key: string): boolean => {
    const type = MEASURE.exec(key)?.[1];
    return type !== undefined && !isDetailed(type) && Object.hasOwn(seconds, type);
  };
  const own = Object.entries(attributes).filter(([key]) => !SHOWN.test(key) && !isInBreakdown(key));
  const lines = [...own, ...Object.entries(resource)].flatMap(([key, value]) =>
    wrap(`${key}=${value}`, '    ').map((line, index) => (index === 0 ? line.slice(2) : line)),
  );
  return ['', bold('Fields'), ...lines];
}
