import { formatCount, formatSeconds, plural, routeLabel } from '../format.js';
import { headline } from '../report/headline.js';
import { bold } from '../terminal/output.js';
import { printable } from '../terminal/printable.js';
import { layOut, shorten } from '../terminal/table.js';
import {
  type Comparison,
  type RouteChange,
  type RouteSide,
  type Shift,
  trafficOf,
} from './comparison.js';

/** A type is named if it accounts for this much of a route's change. */
const MIN_CAUSE_SHARE = 0.1;
/** A subtype is named in its type's place if their changes differ by no more than this share. */
const MAX_SUBTYPE_GAP = 0.2;

export function comparisonText(comparison: Comparison, top: number): string[] {
  const label = routeLabel(comparison);
  const changed = comparison.routes.filter(({ changes }) => changes.length > 0);
  const routes = [
    ...changed,
    ...comparison.routes.filter(({ changes }) => changes.length === 0),
  ].slice(0, top);
  const hidden = comparison.routes.length - routes.length;
  const byRate = routes.some(({ before, after }) => (before ?? after)?.perMinute !== null);

  const [header = '', ...rows] = layOut([
    ['Route', byRate ? 'requests a minute' : 'requests', 'errors', 'mean', 'p95', 'change'],
    ...routes.map((route) => [
      shorten(label(route)),
      fromTo(route, (side) => formatCount(trafficOf(side))),
      fromTo(route, (side) => formatCount(side.errors)),
      fromTo(route, (side) => formatSeconds(side.mean)),
      fromTo(route, (side) => formatSeconds(side.p95)),
      route.changes.join(', '),
    ]),
  ]);
  return [
    `${bold('Before:')} ${headline(comparison.before)}`,
    `${bold('After: ')} ${headline(comparison.after)}`,
    '',
    bold(header),
    ...rows,
    ...(hidden > 0 ? [`and ${plural(hidden, 'more route')}; --top shows more`] : []),
    ...routes.flatMap((route) => explain(route, printable(shorten(label(route))))),
    ...(changed.length === 0
      ? ['', 'No route got notably slower, faster, busier or quieter.']
      : []),
  ];
}

function fromTo({ before, after }: RouteChange, format: (side: RouteSide) => string): string {
  return [before, after].map((side) => (side ? format(side) : 'none')).join(' → ');
}

function explain({ before, after, changes, causes }: RouteChange, name: string): string[] {
  const verdict = changes.find((change) => change === 'slower' || change === 'faster');
  if (!before || !after || !verdict) return [];
  const change = after.mean - before.mean;
  const rows = causes
    .filter((cause) => Math.abs(cause.change / change) >= MIN_CAUSE_SHARE)
    .flatMap((cause) => {
      const subtypes = cause.subtypes.filter(
        (part) => Math.abs(part.change / change) >= MIN_CAUSE_SHARE,
      );
      const [only] = subtypes;
      return only &&
        subtypes.length === 1 &&
        Math.abs(only.change / cause.change - 1) <= MAX_SUBTYPE_GAP
        ? [shiftRow(`  ${cause.type}.${only.subtype}`, only)]
        : [
            shiftRow(`  ${cause.type}`, cause),
            ...subtypes.map((part) => shiftRow(`    ${part.subtype}`, part)),
          ];
    });
  return [
    '',
    `${bold(name)}: ${formatSeconds(Math.abs(change))} ${verdict} a request`,
    ...layOut(rows, ['left', 'right']),
  ];
}

function shiftRow(name: string, { before, after, change }: Shift): string[] {
  return [
    shorten(name, 40),
    `${change > 0 ? '+' : ''}${formatSeconds(change)}`,
    `${formatSeconds(before.seconds)} → ${formatSeconds(after.seconds)}`,
    before.calls + after.calls > 0
      ? `${formatCount(before.calls)} → ${plural(after.calls, 'call')}`
      : '',
  ];
}
