// Which types and subtypes account for the difference between two sets of requests.

import type { Breakdown, HotFunction, Place } from '../analysis/model.js';
import { partsOf } from '../analysis/parts.js';
import { ranked, round, secondsOf, sum } from '../base/numbers.js';
import { indexBy } from '../engine/rows.js';

export interface Requests extends Breakdown {
  requests: number;
  hot: HotFunction[];
}

interface PerRequest {
  seconds: number;
  calls: number;
}

type Spent = { seconds: number; calls?: number };

export interface Shift {
  before: PerRequest;
  after: PerRequest;
  /** Seconds a request. Over a route's `causes`, these add up to the change in its mean. */
  change: number;
}

export interface Cause extends Shift {
  type: string;
  /** Those of `code` are the packages in which its CPU time went. */
  subtypes: (Shift & { subtype: string })[];
  /** Only `code` has any. */
  functions: (Shift & Place)[];
}

/** The types that moved most in the `direction` come first: 1 for up, and -1 for down. */
export function causesOf(before: Requests, after: Requests, direction: number): Cause[] {
  /** Pairs parts by name. One that a side lacks took no time there. */
  function pair<Part extends Spent>(was: Part[], is: Part[], nameOf: (part: Part) => string) {
    const pairs = [...indexBy([...is, ...was], nameOf)].map(([name, both]) => {
      const [old = [], current = []] = [was, is].map((side) =>
        both.filter((one) => side.includes(one)),
      );
      const sides = { before: perRequest(old, before), after: perRequest(current, after) };
      const change = round(sides.after.seconds - sides.before.seconds);
      return { name, old, current, latest: both[0] as Part, shift: { ...sides, change } };
    });
    return ranked(
      pairs,
      ({ shift }) => direction * shift.change,
      ({ name }) => name,
    );
  }

  const functions = pair(before.hot, after.hot, functionId).map(({ latest, shift }) => ({
    function: latest.function,
    site: latest.site,
    via: latest.via,
    ...shift,
  }));
  const types = pair(partsOf(before), partsOf(after), ({ type }) => type);
  return types.map(({ name: type, old, current, shift }) => {
    const [was = [], is = []] = [old[0]?.subtypes, current[0]?.subtypes];
    const parts = pair(was, is, ({ subtype }) => subtype);
    return {
      type,
      ...shift,
      subtypes: parts.map((one) => ({ subtype: one.name, ...one.shift })),
      functions: type === 'code' ? functions : [],
    };
  });
}

/** An edit moves a function to another line. */
function functionId(hot: HotFunction): string {
  return hot.function
    ? `${hot.function} ${hot.site?.replace(/:\d+$/, '')}`
    : String(hot.site ?? hot.via);
}

function perRequest(parts: Spent[], { requests }: Requests): PerRequest {
  return {
    seconds: round(secondsOf(parts) / requests),
    calls: round(sum(parts, ({ calls = 0 }) => calls) / requests),
  };
}
