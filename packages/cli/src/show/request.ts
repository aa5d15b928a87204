// One request beside its route's usual one. This is also what `show --json` prints.

import { addUp, type Sums, toBreakdown } from '../analysis/figures.js';
import { groupId, routeSql } from '../analysis/grouping.js';
import { type RouteName, routeId } from '../base/format.js';
import { ranked, round } from '../base/numbers.js';
import { CODE_DURATION, toAmount, withCurrentTotals } from '../base/spec.js';
import { toIso } from '../base/time.js';
import { type Cause, causesOf } from '../compare/causes.js';
import type { Scope } from '../engine/engine.js';
import { type Totals, total } from '../engine/totals.js';
import { type Found, findRequest } from './find.js';

type Facts =
  'traceId' | 'spanId' | 'requestId' | 'duration' | 'failed' | 'attributes' | 'resource' | 'stuck';

export interface Request extends RouteName, Pick<Found, Facts> {
  timestamp: string | null;
  /** `code` and each type. */
  seconds: Record<string, number>;
  exception: { type: string | null; message: string | null; stacktrace: string | null } | null;
}

export interface Shown extends Request {
  /** The route's other requests, if it has any. The percentiles are of all its requests. */
  usual: { requests: number; mean: number; p50: number; p95: number } | null;
  /** By type and subtype, largest first: `before` is the usual request, and `after` is this one. */
  breakdown: Cause[];
  /** The other records of its trace, in the order in which they started. */
  trace: Request[];
}

export async function showRequest(scope: Scope, id: string): Promise<Shown> {
  const [found, ...others] = await findRequest(scope, id);
  const own = sumsOf(found);
  const route = await routeOf(scope, found);
  // A request that has not ended is in no total.
  const [records, weight] = found.stuck?.hasEnded === false ? [0, 0] : [1, found.weight];
  const hasOthers = route !== undefined && route.records > records;
  // An outlier would otherwise raise the average that it is set against.
  const rest = toBreakdown(
    hasOthers
      ? addUp([
          [route, 1],
          [own, -weight],
        ])
      : addUp([]),
  );
  const requests = hasOthers ? round(route.requests - weight) : 1;

  const causes = causesOf(
    { ...rest, requests, hot: [] },
    { ...toBreakdown(own), requests: 1, hot: [] },
    1,
  );
  const mean = round(rest.totalSeconds / requests);
  const start = ({ time, duration }: Found): number => (time ?? 0) - 1000 * duration;
  return {
    ...toRequest(found),
    usual: hasOthers ? { requests, mean, p50: round(route.p50), p95: round(route.p95) } : null,
    breakdown: ranked(
      records > 0 ? causes : [],
      ({ after }) => after.seconds,
      ({ type }) => type,
    ),
    trace: others.toSorted((a, b) => start(a) - start(b)).map(toRequest),
  };
}

async function routeOf(
  { engine, filter }: Scope,
  { name, hasRoute }: Found,
): Promise<Totals | undefined> {
  const { since, until } = filter;
  const selection = {
    since,
    until,
    service: name.service ?? undefined,
    route: name.route ?? undefined,
    byPath: !hasRoute,
  };
  const { totals } = await total(engine, {
    selection,
    groupBy: (sql) => routeSql(sql, selection, { paths: [], byPath: !hasRoute }),
    extracts: [],
  });
  return totals.find((one) => groupId(one) === routeId(name));
}

export function sumsOf({ duration, attributes }: Pick<Found, 'duration' | 'attributes'>): Sums {
  const amounts = Object.entries(withCurrentTotals(attributes)).flatMap(([key, value]) => {
    const amount = toAmount(value);
    return amount === undefined ? [] : [[key, amount] as const];
  });
  const sums = new Map(amounts);
  return {
    seconds: duration,
    codeSeconds: sums.get(CODE_DURATION) ?? null,
    sums,
    maxima: new Map(),
    many: new Map(),
    hasEveryType: true,
  };
}

function toRequest(found: Found): Request {
  const { name, time, hasRoute: _, weight: __, attributes, resource, ...facts } = found;
  const [type = null, message = null, stacktrace = null] = ['type', 'message', 'stacktrace'].map(
    (part) => attributes[`exception.${part}`],
  );
  return {
    ...name,
    timestamp: toIso(time),
    ...facts,
    seconds: found.stuck?.hasEnded === false ? {} : toBreakdown(sumsOf(found)).seconds,
    exception: (type ?? message ?? stacktrace) ? { type, message, stacktrace } : null,
    attributes,
    resource,
  };
}
