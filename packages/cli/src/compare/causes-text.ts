import { functionName, subtypeName } from '../analysis/parts.js';
import { formatCount, formatSeconds, plural } from '../base/format.js';
import { fitTable } from '../terminal/table.js';
import { wrap } from '../terminal/width.js';
import type { Cause, Shift } from './causes.js';

/** A type is named if it accounts for this much of the change. */
const MIN_CAUSE_SHARE = 0.1;
/** A subtype is named in its type's place if their changes differ by no more than this share. */
const MAX_SUBTYPE_GAP = 0.2;

/** The causes that matter to a `change` of so many seconds a request. */
export function causesText(causes: Cause[], change: number): string[] {
  const matters = (shift: Shift): boolean => Math.abs(shift.change / change) >= MIN_CAUSE_SHARE;
  const shown = causes.filter(matters);
  const rows = shown.flatMap((cause) => {
    const subtypes = cause.subtypes.filter(matters);
    const [only, second] = cause.type === 'code' ? [] : subtypes;
    return only && !second && Math.abs(only.change / cause.change - 1) <= MAX_SUBTYPE_GAP
      ? [shiftRow(`  ${cause.type}.${only.subtype}`, only)]
      : [
          shiftRow(`  ${cause.type}`, cause),
          ...subtypes.map((part) => shiftRow(`    ${subtypeName(cause.type, part.subtype)}`, part)),
        ];
  });
  const functions = shown
    .flatMap((cause) => cause.functions.filter(matters))
    .flatMap((one) => wrap(`In ${functionName(one)}: ${timesOf(one)}.`, '  '));
  return [...fitTable(rows, { aligns: ['left', 'right'] }), ...functions];
}

function timesOf({ before, after }: Shift): string {
  return `${formatSeconds(before.seconds)} → ${formatSeconds(after.seconds)}`;
}

function shiftRow(name: string, { before, after, change }: Shift): string[] {
  return [
    name,
    `${change > 0 ? '+' : ''}${formatSeconds(change)}`,
    timesOf({ before, after, change }),
    before.calls + after.calls > 0
      ? `${formatCount(before.calls)} → ${plural(after.calls, 'call')}`
      : '',
  ];
}
