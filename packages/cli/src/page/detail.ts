// One route, down to its subtypes.

import type { Route, Subtype, Type } from '../analysis/model.js';
import { cpuNote, loopNote, overlapNote } from '../analysis/notes.js';
import { partsOf } from '../analysis/parts.js';
import { formatCount, formatSeconds, formatShare, formatTime } from '../base/format.js';
import { OTHERS_COLOUR } from './colours.js';
import { type Child, code, element, note, subtype, table } from './dom.js';

export function routeDetail(route: Route, name: string, colours: Map<string, string>): Child[] {
  const rows = (type: Type): Child[][] => {
    const colour = colours.get(type.type) ?? OTHERS_COLOUR;
    const row = (title: Child, { seconds, calls }: Type | Subtype): Child[] => [
      title,
      calls > 0 ? formatCount(calls / route.requests) : '',
      formatSeconds(seconds / route.requests),
      formatShare(seconds, route.totalSeconds),
      bar(seconds / route.totalSeconds, colour),
    ];
    return [
      row(element('b', {}, type.type), type),
      ...type.subtypes.map((part) => row(subtype(type.type, part.subtype), part)),
    ];
  };
  const functions = route.hot.map((hot) => [
    element('span', {}, `${hot.function ?? ''} `, code(hot.site), hot.via ? ` via ${hot.via}` : ''),
    formatSeconds(hot.seconds / route.requests),
    formatShare(hot.seconds, route.totalSeconds),
  ]);
  const slowest = route.slowest.map(({ duration, timestamp, traceId }) => [
    element('code', {}, traceId ?? 'no trace id'),
    timestamp ? formatTime(timestamp) : '',
    formatSeconds(duration),
  ]);
  return [
    element('h2', {}, name),
    table(['A request, on average', 'calls', 'time', 'share', ''], partsOf(route).flatMap(rows)),
    ...[
      cpuNote(route, route.requests),
      overlapNote(route, route.requests),
      loopNote(route),
    ].flatMap(note),
    ...(functions.length > 0 ? [table(['Functions behind code', 'time', 'share'], functions)] : []),
    table(['Slowest requests', 'ended (UTC)', 'took'], slowest),
  ];
}

function bar(share: number, colour: string): HTMLElement {
  const fill = element('div', {});
  fill.style.width = `${Math.min(100, 100 * share || 0)}%`;
  fill.style.background = colour;
  return element('div', { class: 'bar' }, fill);
}
