// The views `requests` and `stuck`: a few short columns, then one for each attribute and resource field.

import { requireRecords } from '../analysis/no-records.js';
import { formatCount } from '../base/format.js';
import { oldStyleTypes } from '../base/spec.js';
import type { DuckEngine } from '../duckdb/engine.js';
import { numberSql } from '../duckdb/measures.js';
import { canBeQuoted, identifier, literal } from '../duckdb/quote.js';
import type { Filter, Selection } from '../engine/engine.js';
import { recordsSql } from '../engine/records.js';
import { warn } from '../terminal/output.js';
import { columnTypes } from './column-types.js';

const MAX_COLUMNS = 2000;

const SHORT_COLUMNS = {
  timestamp: 'make_timestamp_ms(time_ms)',
  trace_id: 'trace_id',
  span_id: 'span_id',
  service: 'service',
  method: 'http_method',
  route: 'coalesce(http_route, job_name)',
  path: 'path',
  status: 'try_cast(status AS INTEGER)',
  outcome: 'outcome',
  failed: 'failed',
  duration: 'duration',
  weight: 'weight',
  attributes: 'attributes',
  resource: 'resource',
};

/** Returns the names of the columns that hold a field. */
export async function createViews(engine: DuckEngine, filter: Filter): Promise<string[]> {
  const selection = await select(engine, filter);
  return [
    ...(await createView(engine, 'requests', selection)),
    ...(await createView(engine, 'stuck', { ...selection, stuck: true })),
  ];
}

async function createView(
  engine: DuckEngine,
  name: string,
  selection: Selection,
): Promise<string[]> {
  const { attributes: types, resource } = await columnTypes(engine, selection.stuck ?? false);
  const oldTypes = oldStyleTypes([...types.keys()]);
  for (const type of oldTypes)
    types.set(`${type}.total.calls`, 'DOUBLE').set(`${type}.total.duration`, 'DOUBLE');

  const attribute = (key: string): string => `attributes[${literal(key)}]`;
  const fieldSql = (key: string): string => {
    const type = types.get(key);
    if (!type) return `try_cast(resource[${literal(key)}] AS ${resource.get(key)})`;
    if (type === 'DOUBLE') return numberSql(key, oldTypes, attribute);
    return `try_cast(${type.endsWith('[]') ? `try_cast(${attribute(key)} AS JSON)` : attribute(key)} AS ${type})`;
  };
  const names = usableNames([...[...types.keys()].sort(), ...resource.keys()]);
  const columns = [
    ...Object.entries(SHORT_COLUMNS).map(([name, value]) => `${value} AS ${name}`),
    ...names.map((key) => `${fieldSql(key)} AS ${identifier(key)}`),
  ];
  await engine.rows(
    (sql) => `CREATE VIEW ${name} AS SELECT ${columns} FROM (${recordsSql(sql, selection)})`,
  );
  return names;
}

/** As in a report, `--route` names a path only if no record has that route. */
async function select(engine: DuckEngine, filter: Filter): Promise<Selection> {
  const hasRecords = async (selection: Selection): Promise<boolean> => {
    const [row] = await engine.rows(
      (sql) => `SELECT count(*) AS records FROM (${recordsSql(sql, selection)})`,
      selection.stuck ? 'VARCHAR' : [],
    );
    return Number(row?.records) > 0;
  };
  const byRoute = await hasRecords(filter);
  const selection = { ...filter, byPath: !byRoute };
  const hasAny =
    byRoute || (await hasRecords(selection)) || (await hasRecords({ ...selection, stuck: true }));
  await requireRecords({ engine, filter }, hasAny);
  return selection;
}

/** Column names ignore case, so of `userId` and `userid` only the first gets a column. */
function usableNames(keys: string[]): string[] {
  const taken = new Set(Object.keys(SHORT_COLUMNS));
  const names = keys.filter(
    (key) => canBeQuoted(key) && !taken.has(key.toLowerCase()) && taken.add(key.toLowerCase()),
  );
  if (names.length > MAX_COLUMNS) {
    warn(
      `Only ${formatCount(MAX_COLUMNS)} attributes have a column. Read the rest as attributes['key'] or resource['key'].`,
    );
  }
  return names.slice(0, MAX_COLUMNS);
}
