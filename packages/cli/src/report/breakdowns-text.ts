// Where the time of a route's average request goes.

import type { Route, Subtype, Type } from '../analysis/model.js';
import { cpuNote, loopNote, overlapNote } from '../analysis/notes.js';
import { functionName, partsOf, subtypeName } from '../analysis/parts.js';
import {
  formatCount,
  formatSeconds,
  formatShare,
  plural,
  type RouteLabel,
} from '../base/format.js';
import { bar, fitTable, heading } from '../terminal/table.js';
import { wrap } from '../terminal/width.js';

const MAX_TYPES = 10;
const MAX_SUBTYPES = 5;
const MAX_FUNCTIONS = 2;
/** A package or a function with less of a route's time is not named. */
const MIN_CPU_SHARE = 0.05;

/** "All of it is code" needs no table. */
export function isWorthOpening({ unranked, types, detailed, loop }: Route): boolean {
  return !unranked && types.length + detailed.length + loop.waited > 0;
}

export function breakdownsText(routes: Route[], label: RouteLabel): string[] {
  const blocks = routes.map((route) =>
    firstOf(partsOf(route), MAX_TYPES, '  ', (type) => typeRows(route, type)),
  );
  // Laid out as one table, so that the bars of all routes line up.
  const lines = fitTable(blocks.flat(), { aligns: ['left', 'right', 'right'] });
  return routes.flatMap((route, index) => [
    '',
    heading(label(route), `: ${formatSeconds(route.totalSeconds / route.requests)} a request`),
    ...lines.splice(0, blocks[index]?.length),
    ...notesOf(route).flatMap((note) => wrap(note ?? '', '  ')),
  ]);
}

function notesOf(route: Route): (string | null)[] {
  const functions = route.hot
    .filter(({ seconds }) => seconds >= MIN_CPU_SHARE * route.totalSeconds)
    .slice(0, MAX_FUNCTIONS)
    .map(
      (hot) => `${formatSeconds(hot.seconds / route.requests)} is spent in ${functionName(hot)}.`,
    );
  return [
    ...functions,
    cpuNote(route, route.requests),
    overlapNote(route, route.requests),
    loopNote(route),
  ];
}

function firstOf<Item>(
  items: Item[],
  limit: number,
  indent: string,
  rows: (item: Item) => string[][],
): string[][] {
  const hidden = items.length - limit;
  return [
    ...items.slice(0, limit).flatMap(rows),
    ...(hidden > 0 ? [[`${indent}and ${formatCount(hidden)} more`]] : []),
  ];
}

function typeRows(route: Route, type: Type): string[][] {
  const row = (name: string, { seconds, calls }: Type | Subtype, picture = ''): string[] => [
    name,
    formatSeconds(seconds / route.requests),
    formatShare(seconds, route.totalSeconds),
    picture,
    calls > 0 ? plural(calls / route.requests, 'call') : '',
  ];
  const picture = bar(type.seconds / route.totalSeconds);
  const isCode = type.type === 'code';
  const subtypes = type.subtypes.filter(
    ({ seconds }) => !isCode || seconds >= MIN_CPU_SHARE * route.totalSeconds,
  );
  const [first, second] = subtypes;
  if (!isCode && !second && first?.seconds === type.seconds) {
    return [row(`  ${type.type}.${first.subtype}`, type, picture)];
  }
  return [
    row(`  ${type.type}`, type, picture),
    ...firstOf(subtypes, MAX_SUBTYPES, '    ', (part) => [
      row(`    ${subtypeName(type.type, part.subtype)}`, part),
    ]),
  ];
}
