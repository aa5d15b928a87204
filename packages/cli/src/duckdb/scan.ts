// Totals the records in one reading of the log, and keeps what later queries need of them.
import type { Dialect, Plan, Row, Scan } from '../engine/engine.js';
import { constantColumns, recordsSql } from '../engine/records.js';
import { groupColumns } from '../engine/rows.js';
import { FIGURES_SQL, SLOWEST_KEPT } from '../engine/totals.js';
import type { Columns } from './logs.js';
import type { Measures } from './measures.js';

type Run = (build: (sql: Dialect) => string, columns: Columns) => Promise<Row[]>;

/** One max_by() of a struct makes the query 7% slower. These two break ties alike, as neither skips a row. */
const SLOWEST = `list_transform(
  list_zip(max(duration, ${SLOWEST_KEPT}), ${['coalesce(time_ms, 0)', "coalesce(trace_id, '')"].map(
    (value) => `max_by(${value}, duration, ${SLOWEST_KEPT})`,
  )}),
  lambda one: {duration: one[1], time: nullif(one[2], 0), trace: one[3]})`;

/** DuckDB can then drop the work whose result is the same for every record of this log. */
function withConstants(sql: string, constants: Map<string, string>): string {
  return sql.replace(/\w+/g, (word) => constants.get(word) ?? word);
}

export async function scanLog(run: Run, measures: Measures, plan: Plan): Promise<Scan> {
  const { selection, groupBy, extracts } = plan;
  const kept = extracts.map((_, index) => `extract_${index}`);
  let names = '';
  let constants = new Map<string, string>();
  async function addUp(onlyFinite: boolean): Promise<Row[]> {
    await run((sql) => {
      const group = groupColumns(groupBy(sql));
      names = group.names;
      constants = constantColumns(sql);
      // A statement fills one table, so each group's row holds its extracts as lists.
      const lists = extracts.map(({ whereAny, columns }, index) => {
        const varying = columns.filter((column) => !constants.has(column));
        const tests = whereAny?.map((test) => `coalesce(${withConstants(test, constants)}, false)`);
        return `list(struct_pack(${varying})) ${tests ? `FILTER (${tests.join(' OR ')})` : ''} AS ${kept[index]}`;
      });
      return `
        CREATE OR REPLACE TABLE totals AS
        SELECT ${group.select}, ${withConstants(FIGURES_SQL, constants)}, ${measures.aggregates}, ${lists}, ${SLOWEST} AS slowest
        FROM (${measures.addTo(sql, recordsSql(sql, selection), onlyFinite)})
        GROUP BY ${group.names}`;
    }, measures.columns);
    return run(() => `SELECT * EXCLUDE (${kept}) FROM totals`, []);
  }

  // One NaN spoils a sum. Testing every value adds a tenth to the time, so first the sums are tested.
  const figures = await addUp(false);
  const isSpoilt = figures.some(({ sums }) =>
    (sums as { values: (number | null)[] }).values.some((sum) => !Number.isFinite(sum ?? 0)),
  );

  return {
    figures: isSpoilt ? await addUp(true) : figures,
    hasEveryType: measures.hasEveryType,
    rows(extract, build) {
      const list = kept[extracts.indexOf(extract)];
      const restored = extract.columns
        .filter((column) => constants.has(column))
        .map((column) => `${constants.get(column)} AS ${column}`);
      return run(
        (sql) =>
          build(`SELECT ${[names, ...restored]}, unnest(${list}, max_depth := 2) FROM totals`, sql),
        [],
      );
    },
  };
}
