// The pieces of text that several commands print alike.
import { shorten } from '../../../common/text.js';
import { formatPeriod, plural, type RouteLabel } from '../base/format.js';
import { bold } from '../terminal/output.js';
import { heading } from '../terminal/table.js';
import { wrap } from '../terminal/width.js';
import type { Exception } from './model.js';

const MAX_MESSAGE_LENGTH = 200;

/** Says how many of the items `--top` hides, if any. */
export function more(items: unknown[], top: number, noun: string): string[] {
  const hidden = items.length - top;
  return hidden > 0
    ? [`and ${plural(hidden, `more ${noun}`)}; --top ${items.length} shows all`]
    : [];
}

export function exceptionsText(
  title: string,
  exceptions: Exception[],
  label: RouteLabel,
  top: number,
): string[] {
  if (exceptions.length === 0) return [];
  const lines = exceptions.slice(0, top).flatMap((exception) => {
    const { type, count, firstSeen, lastSeen, message, requestId } = exception;
    const seen = formatPeriod({ from: firstSeen, to: lastSeen });
    return [
      heading(`  ${type} in ${label(exception)}`, `: ${plural(count, 'time')}`),
      ...wrap(shorten(message ?? '', MAX_MESSAGE_LENGTH), '    '),
      ...wrap(requestId ? `${seen}, request ${requestId}` : seen, '    '),
    ];
  });
  return ['', bold(title), ...lines, ...more(exceptions, top, 'exception')];
}
