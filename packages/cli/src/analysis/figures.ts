// From sums by attribute key to time by type and subtype.

import { isDetailed } from '../../../common/types.js';
import { longestFirst, round, secondsOf, sum } from '../base/numbers.js';
import { subtypesIn, typesIn } from '../base/spec.js';
import type { Totals } from '../engine/totals.js';
import type { Breakdown, Figures, Subtype, Traffic, Type } from './model.js';

export function toTraffic(totals: Totals): Traffic {
  return {
    requests: round(totals.requests),
    errors: round(totals.errors),
    p50: round(totals.p50),
    p95: round(totals.p95),
    p99: round(totals.p99),
  };
}

/** What the time of one record, or of many, is worked out from. */
export type Sums = Pick<
  Totals,
  'seconds' | 'codeSeconds' | 'sums' | 'maxima' | 'many' | 'hasEveryType'
>;

/** The sums of several sets of requests, each multiplied by its factor. */
export function addUp(parts: [Sums, factor: number][]): Sums {
  const sums = new Map<string, number>();
  for (const [part, factor] of parts) {
    for (const [key, value] of part.sums) sums.set(key, (sums.get(key) ?? 0) + factor * value);
  }
  const hasCode = parts.every(([{ codeSeconds }]) => codeSeconds !== null);
  return {
    seconds: sum(parts, ([{ seconds }, factor]) => factor * seconds),
    codeSeconds: hasCode
      ? sum(parts, ([{ codeSeconds }, factor]) => factor * (codeSeconds ?? 0))
      : null,
    sums,
    maxima: new Map(),
    many: new Map(),
    hasEveryType: parts.every(([{ hasEveryType }]) => hasEveryType),
  };
}

export function toFigures(totals: Totals): Figures {
  return { ...toTraffic(totals), ...toBreakdown(totals) };
}

export function toBreakdown(totals: Sums): Breakdown {
  const all = typesIn(totals.sums.keys()).map((type) => toType(totals, type));
  const charged = all.filter(({ type }) => !isDetailed(type));
  const unexplained = Math.max(0, totals.seconds - secondsOf(charged));
  // The spec lets an app leave `code.duration` out.
  const code = totals.codeSeconds ?? unexplained;
  const leftOut = totals.hasEveryType ? 0 : round(unexplained - code);
  if (leftOut > 0) {
    charged.push({ type: '(other types)', seconds: leftOut, calls: 0, errors: 0, subtypes: [] });
  }

  const types = longestFirst(charged, ({ type }) => type);
  return {
    totalSeconds: round(totals.seconds),
    seconds: Object.fromEntries([
      ['code', round(code)],
      ...types.map((type) => [type.type, type.seconds]),
    ]),
    types,
    detailed: longestFirst(all, ({ type }) => type).filter(({ type }) => isDetailed(type)),
  };
}

function toType({ sums, maxima, many }: Sums, type: string): Type {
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
    subtypes: longestFirst(subtypes, ({ subtype }) => subtype),
  };
}
