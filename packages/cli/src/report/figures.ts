// From sums by attribute key to time by type and subtype.
import type { Totals } from '../engine/totals.js';
import { ranked, round, sum } from '../numbers.js';
import { isDetailed, subtypesIn, typesIn } from '../spec.js';
import type { Figures, Subtype, Traffic, Type } from './model.js';

export function toTraffic(totals: Totals): Traffic {
  return {
    requests: round(totals.requests),
    errors: round(totals.errors),
    p50: round(totals.p50),
    p95: round(totals.p95),
    p99: round(totals.p99),
  };
}

export function toFigures(totals: Totals): Figures {
  const all = typesIn(totals.sums.keys()).map((type) => toType(totals, type));
  const sorted = ranked(
    all,
    ({ seconds }) => seconds,
    ({ type }) => type,
  );
  const types = sorted.filter(({ type }) => !isDetailed(type));
  // The spec lets an app leave `code.duration` out.
  const code =
    totals.codeSeconds ?? Math.max(0, totals.seconds - sum(types, (type) => type.seconds));

  return {
    ...toTraffic(totals),
    totalSeconds: round(totals.seconds),
    seconds: Object.fromEntries([
      ['code', round(code)],
      ...types.map((type) => [type.type, type.seconds]),
    ]),
    types,
    detailed: sorted.filter(({ type }) => isDetailed(type)),
  };
}

function toType({ sums, maxima, many }: Totals, type: string): Type {
  const total = (key: string): number => round(sums.get(`${type}.${key}`) ?? 0);
  const subtypes = subtypesIn(sums.keys(), type).map(
    (subtype): Subtype => ({
      subtype,
      seconds: total(`duration.${subtype}`),
      calls: total(`calls.${subtype}`),
      maxCalls: maxima.get(`${type}.calls.${subtype}`) ?? 0,
      requestsWithManyCalls: round(many.get(`${type}.calls.${subtype}`) ?? 0),
    }),
  );
  return {
    type,
    seconds: total('total.duration'),
    calls: total('total.calls'),
    errors: total('total.errors'),
    subtypes: ranked(
      subtypes,
      ({ seconds }) => seconds,
      ({ subtype }) => subtype,
    ),
  };
}
