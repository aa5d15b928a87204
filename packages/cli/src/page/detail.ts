// One route, down to its subtypes.

import { loopNote } from '../analysis/loop-note.js';
import type { Route, Subtype, Type } from '../analysis/model.js';
import { partsOf } from '../analysis/parts.js';
import { formatCount, formatSeconds, formatShare, formatTime } from '../base/format.js';
import { OTHERS_COLOUR } from './colours.js';
import { type Child, element, note, table } from './dom.js';

export function routeDetail(route: Route, name: string, colours: Map<string, string>): Child[] {
  const rows = (type: Type): Child[][] => {
    // Only the types that are charged have a colour.
    const colour = route.detailed.includes(type)
      ? undefined
      : (colours.get(type.type) ?? OTHERS_COLOUR);
    const row = (title: Child, { seconds, calls }: Type | Subtype): Child[] => [
      title,
      calls > 0 ? formatCount(calls / route.requests) : '',
      formatSeconds(seconds / route.requests),
      colour ? formatShare(seconds, route.totalSeconds) : '',
      colour ? bar(seconds / route.totalSeconds, colour) : 'not in the total',
    ];
    return [
      row(element('b', {}, type.type), type),
      ...type.subtypes.map((part) =>
        row(element('span', { class: 'subtype' }, part.subtype), part),
      ),
    ];
  };
  const slowest = route.slowest.map(({ duration, timestamp, traceId }) => [
    element('code', {}, traceId ?? 'no trace id'),
    timestamp ? formatTime(timestamp) : '',
    formatSeconds(duration),
  ]);
  return [
    element('h2', {}, name),
    table(
      ['A request, on average', 'calls', 'time', 'share', ''],
      [...partsOf(route), ...route.detailed].flatMap(rows),
    ),
    ...note(loopNote(route)),
    table(['Slowest requests', 'ended (UTC)', 'took'], slowest),
  ];
}

function bar(share: number, colour: string): HTMLElement {
  const fill = element('div', {});
  fill.style.width = `${Math.min(100, 100 * share || 0)}%`;
  fill.style.background = colour;
  return element('div', { class: 'bar' }, fill);
}
