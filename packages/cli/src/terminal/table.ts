import { printable } from '../../../common/printable.js';
import { sum } from '../base/numbers.js';
import { bold } from './output.js';
import { cutApart, cutMiddle, WIDTH, widthOf } from './width.js';

export type Align = 'left' | 'right';

/** Pads cells into columns, one line a row. Columns are left-aligned unless `aligns` says otherwise. */
export function layOut(rows: string[][], aligns: Align[] = []): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = widthsOf(cells);
  const pad = (text: string, column: number): string => {
    const padding = ' '.repeat((widths[column] ?? 0) - widthOf(text));
    return aligns[column] === 'right' ? padding + text : text + padding;
  };
  return cells.map((row) => row.map(pad).join('  ').trimEnd());
}

function widthsOf(rows: string[][]): number[] {
  const widths: number[] = [];
  for (const [column, text] of rows.flatMap((row) => [...row.entries()]))
    widths[column] = Math.max(widths[column] ?? 0, widthOf(text));
  return widths;
}

export interface Fit {
  aligns?: Align[];
  /** The column of names, which are cut to fit. The first by default. */
  names?: number;
  /** Columns that are given up, in this order, before names are cut much. */
  optional?: number[];
  hasHeader?: boolean;
}

const GAP = 2;
const MIN_NAME_WIDTH = 32;
const MAX_NAME_WIDTH = 100;

/** A table that is no wider than the terminal. */
export function fitTable(
  rows: string[][],
  { aligns = [], names = 0, optional = [], hasHeader = false }: Fit = {},
): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = widthsOf(cells);
  const widest = (column: number): number => widths[column] ?? 0;
  let columns = [...widths.keys()];
  const room = (): number =>
    WIDTH - sum(columns, (column) => (column === names ? 0 : widest(column) + GAP));
  for (const spare of optional) {
    if (room() < Math.min(widest(names), MIN_NAME_WIDTH))
      columns = columns.filter((column) => column !== spare);
  }

  const cut = cutApart(
    cells.map((row) => row[names] ?? ''),
    Math.min(Math.max(room(), 10), MAX_NAME_WIDTH),
  );
  const lines = layOut(
    cells.map((row, index) => columns.map((at) => (at === names ? cut[index] : row[at]) ?? '')),
    columns.map((column) => aligns[column] ?? 'left'),
  );
  return lines.map((line, index) =>
    hasHeader && index === 0 ? bold(cutMiddle(line, WIDTH)) : cutMiddle(line, WIDTH),
  );
}

/** One line: a name in bold, cut so that the `rest` fits after it. */
export function heading(name: string, rest = ''): string {
  const tail = cutMiddle(printable(rest), WIDTH - 10);
  return bold(cutMiddle(printable(name), WIDTH - widthOf(tail))) + tail;
}

const BAR_WIDTH = WIDTH < 100 ? 12 : 20;

/** A bar for a share of the whole, to the eighth of a column. */
export function bar(share: number): string {
  const eighths = Math.round(Math.max(0, Math.min(share || 0, 1)) * BAR_WIDTH * 8);
  return '█'.repeat(Math.floor(eighths / 8)) + ' ▏▎▍▌▋▊▉'.charAt(eighths % 8).trim();
}
