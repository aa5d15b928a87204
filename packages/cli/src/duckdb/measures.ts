// Which attributes to sum, given the keys that a log holds, and the SQL that sums them.

import { formatCount } from '../base/format.js';
import { ranked } from '../base/numbers.js';
import { CODE_DURATION, JOB_DURATION, MANY_CALLS, subtypesIn, typesIn } from '../base/spec.js';
import type { Dialect, Engine } from '../engine/engine.js';
import { recordsSql } from '../engine/records.js';
import { warn } from '../terminal/output.js';
import type { Columns } from './logs.js';
import { canBeQuoted, literal } from './quote.js';

/** A type is three columns and a subtype is two. The spec asks for under 1,000 fields in all. */
const MAX_TYPES = 300;
const MAX_SUBTYPES = 1000;

const TOTAL = /^(.+)\.total\.(calls|duration)$/s;

export interface Measures {
  columns: Columns;
  hasEveryType: boolean;
  /** Adds `m0`, `m1` and so on to a relation of records, and their flags. */
  addTo(sql: Dialect, records: string): string;
  /** Over those: `sums`, `maxima` and `many`. */
  aggregates: string;
}

export async function measuresFor(logKeys: Set<string>, engine: Engine): Promise<Measures> {
  const found = [...logKeys].filter(canBeQuoted);
  // Whether `db.duration` is a total in the older spelling is settled record by record.
  const oldTypes = found
    .filter((key) => /^[^.]+\.duration$/.test(key) && key !== CODE_DURATION && key !== JOB_DURATION)
    .map((key) => key.slice(0, -'.duration'.length));
  const allTypes = [...new Set([...typesIn(found), ...oldTypes])];
  const types = allTypes.length > MAX_TYPES ? await costliest(allTypes, engine) : allTypes;
  const subtypes = keepFewestFirst(
    types.map((type) => subtypesIn(found, type).map((name) => ({ type, name }))),
  );

  const isSummed = (key: string): boolean =>
    logKeys.has(key) || oldTypes.includes(TOTAL.exec(key)?.[1] ?? '');
  const callKeys = subtypes.map(({ type, name }) => `${type}.calls.${name}`).filter(isSummed);
  const errorKeys = types.map((type) => `${type}.total.errors`).filter(isSummed);
  const keys = [
    ...callKeys,
    ...errorKeys,
    ...subtypes.map(({ type, name }) => `${type}.duration.${name}`),
    ...types.flatMap((type) => [`${type}.total.calls`, `${type}.total.duration`]).filter(isSummed),
  ];
  const columnOf = (key: string): string => `m${keys.indexOf(key)}`;
  const pair = (of: string[], aggregate: (column: string) => string): string =>
    `{'keys': [${of.map(literal)}], 'values': [${of.map((key) => aggregate(columnOf(key)))}]::DOUBLE[]}`;
  const hasFlags = `greatest(${[0, ...callKeys.map(columnOf)]}) >= ${MANY_CALLS}
    OR greatest(${[0, ...errorKeys.map(columnOf)]}) > 0`;
  const flag = (key: string, test: string): string =>
    `CASE WHEN ${columnOf(key)} ${test} THEN ${literal(key)} END`;
  const flags = [
    ...callKeys.map((key) => flag(key, `>= ${MANY_CALLS}`)),
    ...errorKeys.map((key) => flag(key, '> 0')),
  ];

  return {
    hasEveryType: types === allTypes,
    columns: [
      ...keys.map((key): Columns[0] => [key, 'DOUBLE']),
      ...oldTypes
        .filter((type) => types.includes(type))
        .flatMap(
          (type): Columns => [
            [`${type}.calls`, 'VARCHAR'],
            [`${type}.duration`, 'VARCHAR'],
          ],
        ),
    ],
    addTo(sql, records) {
      const measures = keys.map((key) => {
        const number = numberSql(key, oldTypes, (name) => sql.attribute(name) ?? 'NULL');
        // One NaN would spoil a whole sum.
        return `CASE WHEN isfinite(${number}) THEN ${number} END AS ${columnOf(key)}`;
      });
      return `SELECT *, CASE WHEN has_flags THEN concat_ws(chr(0), ${['NULL', ...flags]}) END AS flags
        FROM (SELECT *, ${hasFlags} AS has_flags FROM (SELECT ${['*', ...measures]} FROM (${records})))`;
    },
    aggregates: `
      ${pair(keys, (column) => `sum(weight * ${column})`)} AS sums,
      ${pair(callKeys, (column) => `max(${column})`)} AS maxima,
      ${pair(callKeys, (column) => `sum(weight * (${column} >= ${MANY_CALLS})::DOUBLE)`)} AS many`,
  };
}

/** An attribute as a number. A total of one of `oldTypes` may have either spelling. */
export function numberSql(key: string, oldTypes: string[], value: (key: string) => string): string {
  const [, type = '', part] = TOTAL.exec(key) ?? [];
  if (!oldTypes.includes(type)) return `try_cast(${value(key)} AS DOUBLE)`;
  const hasBoth = `${value(`${type}.calls`)} IS NOT NULL AND ${value(`${type}.duration`)} IS NOT NULL`;
  return `coalesce(try_cast(${value(key)} AS DOUBLE),
    CASE WHEN ${hasBoth} THEN try_cast(${value(`${type}.${part}`)} AS DOUBLE) END)`;
}

/** This takes a reading of its own, so that the types that are left out are those that matter least. */
async function costliest(types: string[], engine: Engine): Promise<string[]> {
  const [count, limit] = [types.length, MAX_TYPES].map(formatCount);
  warn(
    `The log has ${count} types, and the limit is ${limit}. Those that took the least time are summed as "(other types)".`,
  );
  const rows = await engine.rows(
    (sql) => `
      SELECT regexp_replace(field, '([.]total)?[.]duration$', '') AS type,
        sum(weight * try_cast(value AS DOUBLE)) AS seconds
      FROM (${sql.fieldsOf(recordsSql(sql, {}), 'weight')}) WHERE field LIKE '%.duration'
      GROUP BY 1`,
  );
  const seconds = new Map(rows.map((row) => [row.type, Number(row.seconds) || 0]));
  return ranked(types, (type) => seconds.get(type) ?? 0, String).slice(0, MAX_TYPES);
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
