// What changed between two summaries. This is also what `compare --json` prints.
import type { RouteName } from '../format.js';
import { ranked, round } from '../numbers.js';
import type { Figures, Route, Summary, Traffic } from '../report/model.js';
import { partsOf } from '../report/parts.js';
import { routeId } from '../report/summary.js';
import { now, type TimeWindow } from '../time.js';

/** Smaller changes are taken for noise. */
const MIN_TIME_SHARE = 0.1;
const MIN_TIME_SECONDS = 0.001;
const MIN_TRAFFIC_SHARE = 0.2;

/** The rate of a burst says more about its first and last request than about the traffic. */
const MIN_MINUTES_FOR_RATE = 1;

export interface Side extends Omit<Summary, 'routes' | 'groupedBy'> {
  minutes: number | null;
}

export interface RouteSide extends Traffic, Pick<Figures, 'seconds'> {
  mean: number;
  /** Null unless both sides last a minute or more. */
  perMinute: number | null;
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

export interface RouteChange extends RouteName {
  changes: ('slower' | 'faster' | 'busier' | 'quieter' | 'new' | 'gone')[];
  before: RouteSide | null;
  after: RouteSide | null;
  /** The types that moved most in the direction of the mean come first. */
  causes: Cause[];
}

export interface Comparison {
  before: Side;
  after: Side;
  groupedBy: Summary['groupedBy'];
  routes: RouteChange[];
}

function toSide(
  { routes: _, groupedBy: __, ...rest }: Summary,
  { since, until }: TimeWindow,
): Side {
  // An open window may reach far past the time that the log covers.
  const isClosed = since !== undefined && until !== undefined && until <= now;
  const [start, end] = isClosed
    ? [since, until]
    : [Date.parse(rest.from ?? ''), Date.parse(rest.to ?? '')];
  return { ...rest, minutes: end > start ? round((end - start) / 60_000) : null };
}

export function compare(
  summaries: [Summary, Summary],
  windows: [TimeWindow, TimeWindow],
): Comparison {
  const before = toSide(summaries[0], windows[0]);
  const after = toSide(summaries[1], windows[1]);
  const byRate = [before, after].every(({ minutes }) => (minutes ?? 0) >= MIN_MINUTES_FOR_RATE);
  const [was, is] = summaries.map(
    ({ routes }) => new Map(routes.map((route) => [routeId(route), route])),
  );
  const all = new Map([...(was ?? []), ...(is ?? [])]);

  const routes = [...all].map(([id, { service, method, route }]): RouteChange => {
    const [old, current] = [was?.get(id), is?.get(id)];
    const sides = {
      before: old ? toRouteSide(old, byRate ? before.minutes : null) : null,
      after: current ? toRouteSide(current, byRate ? after.minutes : null) : null,
    };
    const causes = old && current ? causesOf(old, current) : [];
    return {
      service,
      method,
      route,
      changes: changesOf(sides.before, sides.after),
      ...sides,
      causes,
    };
  });
  return {
    before,
    after,
    groupedBy: summaries[0].groupedBy,
    routes: ranked(routes, addedLoad, routeId),
  };
}

function toRouteSide(route: Route, minutes: number | null): RouteSide {
  const { requests, errors, p50, p95, p99, seconds } = route;
  const perMinute = minutes ? round(requests / minutes) : null;
  return {
    requests,
    perMinute,
    errors,
    mean: round(route.totalSeconds / requests),
    p50,
    p95,
    p99,
    seconds,
  };
}

export function trafficOf(side: RouteSide): number {
  return side.perMinute ?? side.requests;
}

/** How much more time the route takes in all, whether by being slower or busier. */
function addedLoad({ before, after }: RouteChange): number {
  const load = (side: RouteSide | null): number => (side ? side.mean * trafficOf(side) : 0);
  return round(load(after) - load(before));
}

function changesOf(before: RouteSide | null, after: RouteSide | null): RouteChange['changes'] {
  if (!before) return ['new'];
  if (!after) return ['gone'];
  const changes: RouteChange['changes'] = [];
  const time = after.mean - before.mean;
  if (round(Math.abs(time)) >= round(Math.max(MIN_TIME_SHARE * before.mean, MIN_TIME_SECONDS))) {
    changes.push(time > 0 ? 'slower' : 'faster');
  }
  const traffic = trafficOf(after) / trafficOf(before) - 1;
  if (round(Math.abs(traffic)) >= MIN_TRAFFIC_SHARE)
    changes.push(traffic > 0 ? 'busier' : 'quieter');
  return changes;
}

function causesOf(before: Route, after: Route): Cause[] {
  const direction =
    after.totalSeconds / after.requests < before.totalSeconds / before.requests ? -1 : 1;

  /** Pairs parts by name. One that a side lacks took no time there. */
  function shifts<Part extends PerRequest>(
    was: Part[],
    is: Part[],
    nameOf: (part: Part) => string,
  ) {
    const pairs = [...new Set([...was, ...is].map(nameOf))].map((name) => {
      const [old, current] = [was, is].map((parts) => parts.find((part) => nameOf(part) === name));
      const sides = { before: perRequest(old, before), after: perRequest(current, after) };
      return {
        name,
        old,
        current,
        shift: { ...sides, change: round(sides.after.seconds - sides.before.seconds) },
      };
    });
    return ranked(
      pairs,
      ({ shift }) => direction * shift.change,
      ({ name }) => name,
    );
  }

  return shifts(partsOf(before), partsOf(after), ({ type }) => type).map(
    ({ name, old, current, shift }) => ({
      type: name,
      ...shift,
      subtypes: shifts(old?.subtypes ?? [], current?.subtypes ?? [], ({ subtype }) => subtype).map(
        (pair) => ({
          subtype: pair.name,
          ...pair.shift,
        }),
      ),
    }),
  );
}

function perRequest(part: PerRequest | undefined, { requests }: Route): PerRequest {
  return {
    seconds: round((part?.seconds ?? 0) / requests),
    calls: round((part?.calls ?? 0) / requests),
  };
}
