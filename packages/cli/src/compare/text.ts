import { headline } from '../analysis/headline.js';
import { heldBy } from '../analysis/loop-note.js';
import { exceptionsText, more } from '../analysis/text.js';
import { formatCount, formatSeconds, formatShare, routeLabel } from '../base/format.js';
import { fitTable, heading } from '../terminal/table.js';
import { wrap } from '../terminal/width.js';
import { causesText } from './causes-text.js';
import { type Comparison, type RouteChange, type RouteSide, trafficOf } from './comparison.js';

/** Waiting for the event loop is mentioned if it accounts for this much of a route's change. */
const MIN_WAITED_SHARE = 0.1;

export function comparisonText(comparison: Comparison, top: number): string[] {
  const label = routeLabel(comparison);
  const changed = comparison.routes.filter(({ changes }) => changes.length > 0);
  const routes = [
    ...changed,
    ...comparison.routes.filter(({ changes }) => changes.length === 0),
  ].slice(0, top);
  const byRate = routes.some(({ before, after }) => (before ?? after)?.perMinute !== null);

  const table = fitTable(
    [
      ['Route', byRate ? 'per minute' : 'requests', 'errors', 'mean', 'p95', 'change'],
      ...routes.map((route) => [
        label(route),
        fromTo(route, (side) => formatCount(trafficOf(side))),
        fromTo(route, (side) => formatCount(side.errors)),
        fromTo(route, (side) => formatSeconds(side.mean)),
        fromTo(route, (side) => formatSeconds(side.p95)),
        route.changes.join(', '),
      ]),
    ],
    { optional: [4, 2, 3], hasHeader: true },
  );
  return [
    ...wrap(`Before: ${headline(comparison.before)}`),
    ...wrap(`After:  ${headline(comparison.after)}`),
    '',
    ...table,
    ...more(comparison.routes, top, 'route'),
    ...routes.flatMap((route) => failures(route, label(route))),
    ...exceptionsText('New exceptions', comparison.newExceptions, label, top),
    ...routes.flatMap((route) => timeChange(route, label(route))),
    ...(changed.length === 0
      ? ['', ...wrap('No route fails more, or got notably slower, faster, busier or quieter.')]
      : []),
  ];
}

function fromTo({ before, after }: RouteChange, format: (side: RouteSide) => string): string {
  return [before, after].map((side) => (side ? format(side) : 'none')).join(' → ');
}

function failures(route: RouteChange, name: string): string[] {
  if (!route.changes.includes('failing')) return [];
  const rates = fromTo(route, ({ errors, requests }) => formatShare(errors, requests));
  return ['', heading(name, `: ${rates} of requests fail`)];
}

function timeChange({ before, after, changes, causes }: RouteChange, name: string): string[] {
  const verdict = changes.find((change) => change === 'slower' || change === 'faster');
  if (!before || !after || !verdict) return [];
  const change = after.mean - before.mean;
  const waited = after.loop.waited / after.requests - before.loop.waited / before.requests;
  const part = Math.min(Math.abs(waited), Math.abs(change));
  const note =
    `Up to ${formatSeconds(part)} of this is ${waited > 0 ? 'more' : 'less'} waiting ` +
    `for the event loop, ${heldBy((waited > 0 ? after : before).loop.blockers)}.`;
  return [
    '',
    heading(name, `: ${formatSeconds(Math.abs(change))} ${verdict} a request`),
    ...causesText(causes, change),
    ...(waited / change >= MIN_WAITED_SHARE ? wrap(note, '  ') : []),
  ];
}
