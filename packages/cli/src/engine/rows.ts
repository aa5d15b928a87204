// Reads the values of a result, which the engines hand over in different forms.
import { ensure } from '../../../common/ensure.js';
import type { Row } from './engine.js';

/** Both engines hand over 64-bit integers as something other than a number. */
export function toNumber(value: unknown): number | null {
  return value === null || value === undefined ? null : Number(value);
}

/** ClickHouse has an empty string where DuckDB has NULL. */
export function toText(value: unknown): string | null {
  return value ? String(value) : null;
}

/** `select` names the expressions, and `names` lists those names. */
export function groupColumns(expressions: string[]): { select: string; names: string } {
  return {
    select: expressions.map((expression, index) => `${expression} AS group_${index}`).join(', '),
    names: expressions.map((_, index) => `group_${index}`).join(', '),
  };
}

export function groupOf(row: Row): unknown[] {
  return Object.keys(row)
    .filter((column) => column.startsWith('group_'))
    .map((column) => row[column]);
}

/** Sorts the items by a key, keeping their order. */
export function indexBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) ensure(index, keyOf(item), () => []).push(item);
  return index;
}

/** The number at a place, from 1. The exponent makes both engines read each as a float. */
export function numberAt(numbers: number[], place: string): string {
  return `[${numbers.map((number) => number.toExponential())}][${place}]`;
}
