// Totals the records in one reading of the log, and keeps what later queries need of them.
import type { Dialect, Extract, Plan, Row, Scan } from '../engine/engine.js';
import { recordsSql } from '../engine/records.js';
import { groupColumns } from '../engine/rows.js';
import { FIGURES_SQL, SLOWEST_KEPT } from '../engine/totals.js';
import type { Columns } from './logs.js';
import type { Measures } from './measures.js';

type Run = (build: (sql: Dialect) => string, columns: Columns) => Promise<Row[]>;

const SLOWEST = `max_by({duration: duration, time: time_ms, trace: trace_id}, duration, ${SLOWEST_KEPT})`;

export async function scanLog(run: Run, measures: Measures, plan: Plan): Promise<Scan> {
  const { selection, groupBy, extracts } = plan;
  const kept = extracts.map((_, index) => `extract_${index}`);
  let names = '';
  await run((sql) => {
    const group = groupColumns(groupBy(sql));
    names = group.names;
    // A statement fills one table, so each group's row holds its extracts as lists.
    const lists = extracts.map(({ whereAny, columns }, index) => {
      const filter = whereAny ? `FILTER ((${whereAny.join(') OR (')}))` : '';
      return `list(struct_pack(${columns})) ${filter} AS ${kept[index]}`;
    });
    return `
        CREATE OR REPLACE TABLE totals AS
        SELECT ${group.select}, ${FIGURES_SQL}, ${measures.aggregates}, ${lists}, ${SLOWEST} AS slowest
        FROM (${measures.addTo(sql, recordsSql(sql, selection))})
        GROUP BY ${group.names}`;
  }, measures.columns);

  const relationOf = (extract: Extract): string =>
    `SELECT ${names}, unnest(${kept[extracts.indexOf(extract)]}, max_depth := 2) FROM totals`;
  return {
    figures: await run(() => `SELECT * EXCLUDE (${kept}) FROM totals`, []),
    hasEveryType: measures.hasEveryType,
    rows: (extract, build) => run((sql) => build(relationOf(extract), sql, relationOf), []),
  };
}
