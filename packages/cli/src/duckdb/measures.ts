// Which attributes to sum, given the keys that a file holds, and the SQL that sums them.
import { MANY_CALLS } from '../engine/totals.js';
import { formatCount } from '../format.js';
import { CODE_DURATION, JOB_DURATION, subtypesIn, typesIn } from '../spec.js';
import { warn } from '../terminal/output.js';
import { type Columns, NEEDS_TIDYING } from './dialect.js';
import { canBeQuoted, literal } from './quote.js';

/** Each is two columns. The spec asks for under 1,000 fields in all. */
const MAX_SUBTYPES = 1000;

export interface Measures {
  columns: Columns;
  /** For each record: `m0`, `m1` and so on. */
  select: string;
  /** Over those: `sums`, `maxima` and `many`. */
  aggregates: string;
  having: string;
}

export function measuresFor(durationKeys: string[], isTidy: boolean): Measures {
  const found = durationKeys.filter(canBeQuoted);
  // Whether `db.duration` is a total in the older spelling is settled record by record.
  const oldTypes = found
    .filter((key) => /^[^.]+\.duration$/.test(key) && key !== CODE_DURATION && key !== JOB_DURATION)
    .map((key) => key.slice(0, -'.duration'.length));
  const types = [...new Set([...typesIn(found), ...oldTypes])];
  const subtypes = keepFewestFirst(
    types.map((type) => subtypesIn(found, type).map((name) => ({ type, name }))),
  );

  const callKeys = subtypes.map(({ type, name }) => `${type}.calls.${name}`);
  const keys = [
    ...callKeys,
    ...subtypes.map(({ type, name }) => `${type}.duration.${name}`),
    ...types.flatMap((type) =>
      ['calls', 'duration', 'errors'].map((part) => `${type}.total.${part}`),
    ),
  ];
  const pair = (of: string[], aggregate: (column: string) => string): string =>
    `{'keys': [${of.map(literal)}], 'values': [${of.map((_, index) => aggregate(`m${index}`))}]}`;

  // One NaN would spoil a sum. Testing every value is slow, so at first only the sums are tested.
  const value = (number: string): string =>
    isTidy ? `CASE WHEN isfinite(${number}) THEN ${number} END` : number;
  const allFinite = `isfinite(coalesce(list_sum(sums['values']::DOUBLE[]), 0))`;

  return {
    having: isTidy ? 'true' : `CASE WHEN ${allFinite} THEN true ELSE ${NEEDS_TIDYING} END`,
    columns: [
      ...keys.map((key): Columns[0] => [key, 'DOUBLE']),
      ...oldTypes.flatMap(
        (type): Columns => [
          [`${type}.calls`, 'VARCHAR'],
          [`${type}.duration`, 'VARCHAR'],
        ],
      ),
    ],
    select: keys.map((key, index) => `${value(numberSql(key, oldTypes))} AS m${index},`).join(' '),
    aggregates: `
      ${pair(keys, (column) => `sum(weight * ${column})`)} AS sums,
      ${pair(callKeys, (column) => `max(${column})`)} AS maxima,
      ${pair(callKeys, (column) => `sum(CASE WHEN ${column} >= ${MANY_CALLS} THEN weight END)`)} AS many`,
  };
}

/** An attribute as a number. A total of one of `oldTypes` may have either spelling. */
export function numberSql(key: string, oldTypes: string[]): string {
  const value = (name: string): string => `attributes[${literal(name)}]`;
  const [, type = '', part] = /^(.+)\.total\.(calls|duration)$/s.exec(key) ?? [];
  if (!oldTypes.includes(type)) return `try_cast(${value(key)} AS DOUBLE)`;
  const hasBoth = `${value(`${type}.calls`)} IS NOT NULL AND ${value(`${type}.duration`)} IS NOT NULL`;
  return `coalesce(try_cast(${value(key)} AS DOUBLE),
    CASE WHEN ${hasBoth} THEN try_cast(${value(`${type}.${part}`)} AS DOUBLE) END)`;
}

/** A type with an id in its subtypes must not crowd out the others. */
function keepFewestFirst<Subtype>(byType: Subtype[][]): Subtype[] {
  const all = byType.toSorted((a, b) => a.length - b.length).flat();
  if (all.length > MAX_SUBTYPES) {
    const [count, limit] = [all.length, MAX_SUBTYPES].map(formatCount);
    warn(
      `The log has ${count} subtypes. Only ${limit} are shown; the rest count in their types' totals.`,
    );
  }
  return all.slice(0, MAX_SUBTYPES);
}
