import type { Json } from '@duckdb/node-api';
import { printable } from '../../../common/printable.js';
import { shorten } from '../../../common/text.js';
import { formatCount } from '../base/format.js';
import { bold, warn, write, writeLines } from '../terminal/output.js';
import { layOut } from '../terminal/table.js';
import type { Result } from './run.js';

/** A table is held in memory to be aligned. CSV and JSON have no limit. */
const MAX_TABLE_ROWS = 1000;
const MAX_TABLE_CELL = 200;

export async function printTable({ columns, batches }: Result): Promise<void> {
  const rows: Json[][] = [];
  for await (const batch of batches) {
    if (rows.push(...batch) > MAX_TABLE_ROWS) break;
  }
  const aligns = columns.map((_, index) =>
    rows.some((row) => typeof row[index] === 'number') ? 'right' : 'left',
  );
  const cell = (value: Json): string =>
    typeof value === 'number' && !Number.isInteger(value)
      ? String(Number(value.toPrecision(12)))
      : shorten(toText(value), MAX_TABLE_CELL);

  const [header = '', ...lines] = layOut(
    [columns, ...rows.slice(0, MAX_TABLE_ROWS).map((row) => row.map(cell))],
    aligns,
  );
  await writeLines([bold(header), ...lines]);
  if (rows.length > MAX_TABLE_ROWS) {
    warn(
      `These are the first ${formatCount(MAX_TABLE_ROWS)} rows. --csv and --json print them all.`,
    );
  }
}

export async function printJson({ columns, batches }: Result): Promise<void> {
  let opening = '[\n';
  for await (const batch of batches) {
    const objects = batch.map((row) =>
      Object.fromEntries(columns.map((name, index) => [name, row[index]])),
    );
    await write(opening + objects.map((object) => printable(JSON.stringify(object))).join(',\n'));
    opening = ',\n';
  }
  await write(opening === '[\n' ? '[]\n' : '\n]\n');
}

export async function printCsv({ columns, batches }: Result): Promise<void> {
  const line = (row: Json[]): string => row.map(csvField).join(',');
  await writeLines([line(columns)]);
  for await (const batch of batches) await writeLines(batch.map(line));
}

function csvField(value: Json): string {
  let text = toText(value);
  // A spreadsheet would run it as a formula. A negative number is left alone.
  if (typeof value === 'string' && /^(\s*[=+\-@]|[\t\r])/.test(text)) text = `'${text}`;
  if (process.stdout.isTTY) text = printable(text);
  // Some spreadsheets split at a semicolon or a tab, which would start a new cell in mid-text.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function toText(value: Json): string {
  if (value === null) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
