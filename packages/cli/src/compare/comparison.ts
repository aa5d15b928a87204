// What changed between two summaries. This is also what `compare --json` prints.

import { toRouteName } from '../analysis/grouping.js';
import type { Exception, Route, Summary, Traffic } from '../analysis/model.js';
import type { Survey } from '../analysis/summary.js';
import { nameOf, type RouteName, routeId } from '../base/format.js';
import { ranked, round } from '../base/numbers.js';
import { now, type TimeWindow } from '../base/time.js';
import type { Totals } from '../engine/totals.js';
import { type Cause, causesOf } from './causes.js';
import { isFailing } from './failing.js';

/** Smaller changes are taken for noise. */
const MIN_TIME_SHARE = 0.1;
const MIN_TIME_SECONDS = 0.001;
const MIN_TRAFFIC_SHARE = 0.2;

/** The rate of a burst says more about its first and last request than about the traffic. */
const MIN_MINUTES_FOR_RATE = 1;

export interface Side extends Omit<Summary, 'routes' | 'groupedBy' | 'exceptions'> {
  minutes: number | null;
}

export interface RouteSide extends Traffic, Pick<Route, 'seconds' | 'loop'> {
  mean: number;
  /** Null unless both sides last a minute or more. */
  perMinute: number | null;
}

export interface RouteChange extends RouteName {
  changes: ('failing' | 'slower' | 'faster' | 'busier' | 'quieter' | 'new' | 'gone')[];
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
  /** The types that a route threw after, and not before. */
  newExceptions: Exception[];
}

function toSide(
  { routes: _, groupedBy: __, exceptions: ___, ...rest }: Summary,
  { since, until }: TimeWindow,
): Side {
  // An open window may reach far past the time that the log covers.
  const isClosed = since !== undefined && until !== undefined && until <= now;
  const [start, end] = isClosed
    ? [since, until]
    : [Date.parse(rest.from ?? ''), Date.parse(rest.to ?? '')];
  return { ...rest, minutes: end > start ? round((end - start) / 60_000) : null };
}

export function compare(earlier: Survey, later: Survey): Comparison {
  const before = toSide(earlier.summary, earlier.filter);
  const after = toSide(later.summary, later.filter);
  const byRate = [before, after].every(({ minutes }) => (minutes ?? 0) >= MIN_MINUTES_FOR_RATE);
  const [was, is] = [routesOf(earlier), routesOf(later)];
  const [wasTotals, isTotals] = [totalsOf(earlier), totalsOf(later)];

  const routes = [...new Map([...was, ...is])].map(([id, route]): RouteChange => {
    const [old, current] = [was.get(id), is.get(id)];
    const sides = {
      before: old ? toRouteSide(old, byRate ? before.minutes : null) : null,
      after: current ? toRouteSide(current, byRate ? after.minutes : null) : null,
    };
    const changes = changesOf(sides.before, sides.after);
    return {
      ...nameOf(route),
      // A route that got quicker by failing is not called faster.
      changes: isFailing(wasTotals.get(id), isTotals.get(id))
        ? ['failing', ...changes.filter((change) => change !== 'faster')]
        : changes,
      ...sides,
      causes: old && current ? causesOf(old, current, meanOf(current) < meanOf(old) ? -1 : 1) : [],
    };
  });

  const failing = routes.filter(({ changes }) => changes.includes('failing'));
  const others = routes.filter(({ changes }) => !changes.includes('failing'));
  const exceptionId = (exception: Exception): string => routeId(exception) + exception.type;
  const known = new Set(earlier.summary.exceptions.map(exceptionId));
  return {
    before,
    after,
    groupedBy: earlier.summary.groupedBy,
    routes: [...ranked(failing, addedErrors, routeId), ...ranked(others, addedLoad, routeId)],
    newExceptions: later.summary.exceptions.filter((one) => !known.has(exceptionId(one))),
  };
}

function routesOf({ summary }: Survey): Map<string, Route> {
  return new Map(summary.routes.map((route) => [routeId(route), route]));
}

function totalsOf({ totals }: Survey): Map<string, Totals> {
  return new Map(totals.map((one) => [routeId(toRouteName(one.group)), one]));
}

function toRouteSide(route: Route, minutes: number | null): RouteSide {
  const { requests, errors, p50, p95, p99, seconds, loop } = route;
  const perMinute = minutes ? round(requests / minutes) : null;
  return { requests, perMinute, errors, mean: meanOf(route), p50, p95, p99, seconds, loop };
}

function meanOf({ totalSeconds, requests }: Route): number {
  return round(totalSeconds / requests);
}

export function trafficOf(side: RouteSide): number {
  return side.perMinute ?? side.requests;
}

/** How much more time the route takes in all, whether by being slower or busier. */
function addedLoad({ before, after }: RouteChange): number {
  const load = (side: RouteSide | null): number => (side ? side.mean * trafficOf(side) : 0);
  return round(load(after) - load(before));
}

function errorRate(side: RouteSide | null): number {
  return side ? side.errors / side.requests : 0;
}

function addedErrors({ before, after }: RouteChange): number {
  return round((errorRate(after) - errorRate(before)) * (after?.requests ?? 0));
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
