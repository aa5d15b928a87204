import { Failure } from '../base/failure.js';
import { formatPeriod, plural } from '../base/format.js';
import { toIso } from '../base/time.js';
import type { Engine, Filter } from '../engine/engine.js';
import { recordsSql } from '../engine/records.js';
import { warn } from '../terminal/output.js';
import { nearRoutes } from './near-routes.js';

const MAX_KNOWN_ROUTES = 5000;

/** Says what a filter could not place, and why nothing was `found`, if nothing was. */
export async function requireRecords(
  { engine, filter }: { engine: Engine; filter: Filter },
  found: boolean,
): Promise<void> {
  if (engine.undatedRecords > 0 && (filter.since ?? filter.until) !== undefined) {
    warn(
      `Left out ${plural(engine.undatedRecords, 'record')} with no timestamp that could be read.`,
    );
  }
  if (found) return;

  const conditions = describeFilter(filter);
  if (!conditions) throw noRecords(engine.name, engine.skippedLines, filter);
  // A server may hold far too much to look through for the sake of a message.
  const range = engine.isLocal ? await timeRange(engine) : '';
  if (range === null) throw noRecords(engine.name, engine.skippedLines, {});
  const hint = (await routeHint(engine, filter)) || (range && ` It has ${range}.`);
  throw new Failure('noRecords', noRecords(engine.name, 0, filter).message + hint);
}

async function routeHint(engine: Engine, { route, ...others }: Filter): Promise<string> {
  if (route === undefined) return '';
  const rows = await engine.rows(
    (sql) => `
      SELECT coalesce(label, path_pattern) AS known FROM (${recordsSql(sql, others)})
      WHERE known IS NOT NULL GROUP BY known ORDER BY count(*) DESC, known LIMIT ${MAX_KNOWN_ROUTES}`,
  );
  const near = nearRoutes(
    route,
    rows.map(({ known }) => String(known)),
  );
  return near.length > 0 ? ` Did you mean ${near.join(' or ')}?` : '';
}

export function noRecords(name: string, skippedLines: number, filter: Filter): Failure {
  const conditions = describeFilter(filter);
  if (conditions) {
    const hint = /^[A-Z]+ \//.test(filter.route ?? '') ? ' Give the route without its method.' : '';
    return new Failure('noRecords', `No records in ${name} match ${conditions}.${hint}`);
  }
  const hint = 'A record is a JSON object with "type":"request.end".';
  const skipped = skippedLines > 0 ? ` Skipped ${plural(skippedLines, 'line')}. ${hint}` : '';
  return new Failure('noRecords', `No request.end records in ${name}.${skipped}`);
}

export function describeFilter({ since, until, service, route }: Filter): string {
  return Object.entries({ since: toIso(since), until: toIso(until), service, route })
    .filter(([, value]) => value != null)
    .map(([name, value]) => `${name} ${value}`)
    .join(', ');
}

async function timeRange(engine: Engine): Promise<string | null> {
  const [{ records, first, last } = {}] = await engine.rows(
    (sql) =>
      `SELECT count(*) AS records, min(time_ms) AS first, max(time_ms) AS last FROM (${recordsSql(sql, {})})`,
  );
  const [from = null, to = null] = [first, last].map((time) => (time ? toIso(Number(time)) : null));
  return records ? `${plural(Number(records), 'record')}, ${formatPeriod({ from, to })}` : null;
}
