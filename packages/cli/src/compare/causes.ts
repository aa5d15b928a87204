// Which types and subtypes account for the difference between two sets of requests.

import type { Breakdown } from '../analysis/model.js';
import { partsOf } from '../analysis/parts.js';
import { ranked, round } from '../base/numbers.js';

export interface Requests extends Breakdown {
  requests: number;
}

interface PerRequest {
  seconds: number;
  calls: number;
}

export interface Shift {
  before: PerRequest;
  after: PerRequest;
  /** Seconds a request. Over a route's `causes`, these add up to the change in its mean. */
  change: number;
}

export interface Cause extends Shift {
  type: string;
  subtypes: (Shift & { subtype: string })[];
}

/** The types that moved most in the `direction` come first: 1 for up, and -1 for down. */
export function causesOf(before: Requests, after: Requests, direction: number): Cause[] {
  /** Pairs parts by name. One that a side lacks took no time there. */
  function pair<Part extends PerRequest>(was: Part[], is: Part[], nameOf: (part: Part) => string) {
    const pairs = [...new Set([...was, ...is].map(nameOf))].map((name) => {
      const [old, current] = [was, is].map((parts) => parts.find((part) => nameOf(part) === name));
      const sides = { before: perRequest(old, before), after: perRequest(current, after) };
      const change = round(sides.after.seconds - sides.before.seconds);
      return { name, old, current, shift: { ...sides, change } };
    });
    return ranked(
      pairs,
      ({ shift }) => direction * shift.change,
      ({ name }) => name,
    );
  }

  const types = pair(partsOf(before), partsOf(after), ({ type }) => type);
  return types.map(({ name: type, old, current, shift }) => {
    const parts = pair(old?.subtypes ?? [], current?.subtypes ?? [], ({ subtype }) => subtype);
    return { type, ...shift, subtypes: parts.map((one) => ({ subtype: one.name, ...one.shift })) };
  });
}

function perRequest(part: PerRequest | undefined, { requests }: Requests): PerRequest {
  return {
    seconds: round((part?.seconds ?? 0) / requests),
    calls: round((part?.calls ?? 0) / requests),
  };
}
