import { headline } from '../analysis/headline.js';
import type { Repeat } from '../analysis/model.js';
import { heldBy } from '../analysis/notes.js';
import { exceptionsText, more } from '../analysis/text.js';
import { formatCount, formatSeconds, formatShare, plural, routeLabel } from '../base/format.js';
import { sum } from '../base/numbers.js';
import { fitTable, heading } from '../terminal/table.js';
import { WIDTH, widthOf, wrap } from '../terminal/width.js';
import { causesText } from './causes-text.js';
import { type Comparison, type RouteChange, type RouteSide, trafficOf } from './comparison.js';
import { MIN_RECORDS } from './verdicts.js';

/** Waiting for the event loop is mentioned if it accounts for this much of a route's change. */
const MIN_WAITED_SHARE = 0.1;

export function comparisonText(comparison: Comparison, top: number): string[] {
  const label = routeLabel(comparison);
  const routes = comparison.routes.slice(0, top);
  const byRate = routes.some(({ before, after }) => (before ?? after)?.perMinute !== null);
  // As when a load test ran for longer. The two lines at the top already show it.
  const traffic = (['busier', 'quieter'] as const).find((word) => {
    const count = comparison.routes.filter(({ changes }) => changes.includes(word)).length;
    return count > Math.max(2, comparison.routes.length / 2);
  });

  const table = fitTable(
    [
      ['Route', 'calls', 'mean', 'p95', byRate ? 'per minute' : 'requests', 'errors', 'change'],
      ...routes.map((route) => [
        label(route),
        fromTo(route, (side) => formatCount(side.calls)),
        fromTo(route, (side) => formatSeconds(side.mean)),
        fromTo(route, (side) => formatSeconds(side.p95)),
        fromTo(route, (side) => formatCount(trafficOf(side))),
        fromTo(route, (side) => formatCount(side.errors)),
        wordsOf(route)
          .filter((word) => word !== traffic)
          .join(', '),
      ]),
    ],
    { optional: [3, 5, 4], hasHeader: true },
  );
  return [
    ...wrap(`Before: ${headline(comparison.before)}`),
    ...wrap(`After:  ${headline(comparison.after)}`),
    '',
    ...table,
    ...more(comparison.routes, top, 'route'),
    ...remarks(comparison, traffic).flatMap((remark) => ['', ...wrap(remark)]),
    ...routes.flatMap((route) => details(route, label(route))),
    ...exceptionsText('New exceptions', comparison.newExceptions, label, top),
  ];
}

/** `12 ms → 27 ms` says its unit once. */
function fromTo({ before, after }: RouteChange, format: (side: RouteSide) => string): string {
  const text = [before, after].map((side) => (side ? format(side) : 'none')).join(' → ');
  return text.replace(/( \w+)( → \S+\1)$/, '$2');
}

function wordsOf({ changes, callChanges, nPlusOne, withOthers }: RouteChange): string[] {
  const net = sum(callChanges, ({ before, after }) => after - before);
  // A query may have given way to a cache.
  const isSwap =
    Math.abs(net) < sum(callChanges, ({ before, after }) => Math.abs(after - before)) / 2;
  const calls = callChanges.length > 0 && `${isSwap ? 'other' : net > 0 ? 'more' : 'fewer'} calls`;
  const first = nPlusOne === 'gone' ? 'N+1 gone' : nPlusOne === 'new' ? 'new N+1' : calls;
  const own = changes.filter((change) => !(withOthers && /slower|faster/.test(change)));
  return first ? [first, ...own] : own;
}

function remarks({ routes, together }: Comparison, traffic: string | undefined): string[] {
  const few = routes.filter(
    ({ before, after }) =>
      before && after && Math.min(before.requests, after.requests) < MIN_RECORDS,
  );
  const isQuiet = !together && routes.every((route) => wordsOf(route).length === 0);
  return [
    together &&
      `Most routes moved together: ${together.routes} of ${together.of} are about ` +
        `${formatShare(Math.abs(together.ratio - 1), 1)} ${together.change}, with the same calls. ` +
        'That points to the machine, the load or something that they share. Only a route that moved apart from them is marked above.',
    traffic && `Most routes are ${traffic}, so that is not marked above.`,
    isQuiet && 'No route changed by more than chance would explain.',
    few.length > 0 &&
      `Too few requests to judge the time of ${plural(few.length, 'route')}: it takes ${MIN_RECORDS} on each side.`,
  ].flatMap((remark) => remark || []);
}

function details(route: RouteChange, name: string): string[] {
  const { before, after, changes, callChanges, nPlusOne } = route;
  const rates = fromTo(route, ({ errors, requests }) => formatShare(errors, requests));
  const time = wordsOf(route).find((word) => word === 'slower' || word === 'faster');
  const change = before && after ? after.mean - before.mean : 0;
  const facts = [
    changes.includes('failing') && `${rates} of requests fail`,
    ...callChanges.map(
      (one) => `${formatCount(one.before)} → ${plural(one.after, `${one.type} call`)}`,
    ),
    time && `${formatSeconds(Math.abs(change))} ${time} a request`,
  ]
    .filter(Boolean)
    .join(', ');
  const repeats =
    nPlusOne && (nPlusOne !== 'remains' || facts.length > 0) ? repeatLines(route) : [];
  if (facts.length + repeats.length === 0) return [];
  return [
    '',
    ...(facts && widthOf(`${name}: ${facts}`) <= WIDTH
      ? [heading(name, `: ${facts}`)]
      : [heading(name), ...wrap(facts, '  ')]),
    ...repeats,
    ...(time ? [...causesText(route.causes, change), ...waitNote(route, change)] : []),
  ];
}

function repeatLines({ before, after }: RouteChange): string[] {
  const [was = [], is = []] = [before?.repeats, after?.repeats];
  const isIn = (repeats: Repeat[], { fingerprint }: Repeat): boolean =>
    repeats.some((other) => other.fingerprint === fingerprint);
  const line = (word: string, { summary, site, calls }: Repeat): string[] =>
    wrap(
      `${word}: ${Math.round(calls)} × ${summary ?? 'one call'}${site ? ` at ${site}` : ''}`,
      '  ',
    );
  return [
    ...was.flatMap((repeat) => (isIn(is, repeat) ? [] : line('N+1 gone', repeat))),
    ...is.flatMap((repeat) => line(isIn(was, repeat) ? 'N+1 remains' : 'New N+1', repeat)),
  ];
}

function waitNote({ before, after }: RouteChange, change: number): string[] {
  if (!before || !after) return [];
  const waited = after.loop.waited / after.requests - before.loop.waited / before.requests;
  const part = Math.min(Math.abs(waited), Math.abs(change));
  const note =
    `Up to ${formatSeconds(part)} of this is ${waited > 0 ? 'more' : 'less'} waiting ` +
    `for the event loop, ${heldBy((waited > 0 ? after : before).loop.blockers)}.`;
  return waited / change >= MIN_WAITED_SHARE ? wrap(note, '  ') : [];
}
