import { eastAsianWidth } from 'get-east-asian-width';
import { sum } from '../numbers.js';
import { printable } from './printable.js';

export type Align = 'left' | 'right';

/** Pads cells into columns, one line a row. Columns are left-aligned unless `aligns` says otherwise. */
export function layOut(rows: string[][], aligns: Align[] = []): string[] {
  const measured = rows.map((row) =>
    row.map(printable).map((text) => ({ text, width: widthOf(text) })),
  );
  const widths: number[] = [];
  for (const row of measured) {
    for (const [column, { width }] of row.entries())
      widths[column] = Math.max(widths[column] ?? 0, width);
  }
  return measured.map((row) =>
    row
      .map(({ text, width }, column) => {
        const padding = ' '.repeat((widths[column] ?? 0) - width);
        return aligns[column] === 'right' ? padding + text : text + padding;
      })
      .join('  ')
      .trimEnd(),
  );
}

function widthOf(text: string): number {
  const spacing = [...text.replace(/[\p{Mn}\p{Cf}]/gu, '')];
  return sum(spacing, (character) => eastAsianWidth(character.codePointAt(0) ?? 0));
}

/** A bar of `share` times `width` columns, to the eighth of a column. */
export function bar(share: number, width: number): string {
  const eighths = Math.round(Math.min(share || 0, 1) * width * 8);
  return '█'.repeat(Math.floor(eighths / 8)) + ' ▏▎▍▌▋▊▉'.charAt(eighths % 8).trim();
}

/** Keeps one odd name from pushing a whole table off the screen. */
export function shorten(text: string, length = 60): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}
