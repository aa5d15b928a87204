// Finds the records of one request, and of the trace that it is part of.

import { toRouteName } from '../analysis/grouping.js';
import { describeFilter } from '../analysis/no-records.js';
import { Failure } from '../base/failure.js';
import type { RouteName } from '../base/format.js';
import type { Dialect, Engine, Row, Scope, Selection } from '../engine/engine.js';
import { recordsSql } from '../engine/records.js';
import { indexBy, toNumber, toText } from '../engine/rows.js';
import { warn } from '../terminal/output.js';

/** A batch job may put any number of requests in one trace. */
const MAX_RECORDS = 100;
const MAX_EXAMPLES = 5;
const IDS = ['trace_id', 'request_id', 'span_id'];

export interface Found {
  /** Without a route, it has the path with its ids replaced. */
  name: RouteName;
  hasRoute: boolean;
  time: number | null;
  traceId: string | null;
  spanId: string | null;
  requestId: string | null;
  duration: number;
  weight: number;
  failed: boolean;
  /** As text, which is how ClickHouse holds them. */
  attributes: Record<string, string>;
  resource: Record<string, string>;
  /** What its `request.stuck` line says, if it has one. If it has not ended, that line stands in for its own. */
  stuck: { elapsed: number; hasEnded: boolean; attributes: Record<string, string> } | null;
}

/** The request, and the other records of its trace. Of a trace, the longest request is the one. */
export async function findRequest(
  { engine, filter }: Scope,
  id: string,
): Promise<[Found, ...Found[]]> {
  const anyId = (test: (column: string) => string): string =>
    `coalesce(${IDS.map((column) => test(`lower(${column})`)).join(' OR ')}, false)`;
  const wanted = id.toLowerCase();
  const byId = (sql: Dialect) => ({
    where: anyId((column) => `position(lower(${sql.bind(id)}) IN ${column}) = 1`),
    first: anyId((column) => `${column} = lower(${sql.bind(id)})`),
  });
  const ended = await read(engine, { ...filter, byPath: true }, byId);
  const stuck = await read(engine, { ...filter, byPath: true, stuck: true }, byId);
  const matches = [
    ...stuck
      .filter((line) => !ended.some((end) => isSame(end, line)))
      .map((line) => withStuck(line, line)),
    ...ended.map((end) =>
      withStuck(
        end,
        stuck.find((line) => isSame(end, line)),
      ),
    ),
  ];

  const exact = matches.filter((one) => idsOf(one).some((own) => own.toLowerCase() === wanted));
  const candidates = exact.length > 0 ? exact : matches;
  const [request] = candidates;
  if (!request) {
    const conditions = describeFilter(filter);
    throw new Failure(
      'noRecords',
      `No record in ${engine.name} has a trace id or request id that begins ${id}${conditions && `, and matches ${conditions}`}.`,
    );
  }
  // A request id that a proxy gave may be in several traces. A prefix must pick out one id.
  const begun = (one: Found): string =>
    idsOf(one).find((own) => own.toLowerCase().startsWith(wanted)) ?? '';
  const ids = [...indexBy(candidates, begun).keys()];
  if (ids.length > 1 && candidates.some(({ traceId }) => !traceId || traceId !== request.traceId)) {
    const examples = ids.sort().slice(0, MAX_EXAMPLES).join(', ');
    throw new Failure('usage', `Several ids begin ${id}, such as ${examples}. Give more of it.`);
  }

  const { traceId } = request;
  const { since, until } = filter;
  const trace = traceId
    ? await read(engine, { since, until }, (sql) => ({ where: `trace_id = ${sql.bind(traceId)}` }))
    : [];
  if (trace.length === MAX_RECORDS)
    warn(`Only the trace's ${MAX_RECORDS} longest requests are shown.`);
  const lineOf = (one: Found): string => JSON.stringify({ ...one, stuck: null });
  const others = new Map([...trace, ...candidates].map((one) => [lineOf(one), one]));
  others.delete(lineOf(request));
  return [request, ...others.values()];
}

function isSame(one: Found, other: Found): boolean {
  return idsOf(one).join() === idsOf(other).join();
}

function withStuck(found: Found, line: Found | undefined): Found {
  if (!line) return found;
  return {
    ...found,
    stuck: { elapsed: line.duration, hasEnded: found !== line, attributes: line.attributes },
  };
}

function idsOf({ traceId, requestId, spanId }: Found): string[] {
  return [traceId, requestId, spanId].filter((id) => id !== null);
}

async function read(
  engine: Engine,
  selection: Selection,
  build: (sql: Dialect) => { where: string; first?: string },
): Promise<Found[]> {
  const rows = await engine.rows((sql) => {
    const { where, first } = build(sql);
    return `
      SELECT service, http_method, label, path_pattern, operation, streamed, time_ms, trace_id, span_id,
        request_id, duration, weight, failed, attributes, resource
      FROM (${recordsSql(sql, selection)}) WHERE ${where}
      ORDER BY ${first ? `${first} DESC,` : ''} duration DESC, time_ms, span_id LIMIT ${MAX_RECORDS}`;
  });
  return rows.map(toFound);
}

function toFound(row: Row): Found {
  const route = row.label ?? row.path_pattern;
  return {
    name: toRouteName([
      row.service,
      route && row.http_method,
      route,
      row.operation,
      row.streamed === 'true',
    ]),
    hasRoute: row.label !== null,
    time: toNumber(row.time_ms),
    traceId: toText(row.trace_id),
    spanId: toText(row.span_id),
    requestId: toText(row.request_id),
    duration: Number(row.duration),
    weight: Number(row.weight),
    failed: Boolean(row.failed),
    attributes: toFields(row.attributes),
    resource: toFields(row.resource),
    stuck: null,
  };
}

/** DuckDB hands over a map as a list of entries, and ClickHouse as an object. */
function toFields(map: unknown): Record<string, string> {
  const entries = Array.isArray(map)
    ? map.map(({ key, value }) => [key, value])
    : Object.entries(map ?? {});
  return Object.fromEntries(entries.filter(([, value]) => value !== null));
}
