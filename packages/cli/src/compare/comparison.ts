// What changed between two summaries. This is also what `compare --json` prints.

import { groupId } from '../analysis/grouping.js';
import type { Exception, Repeat, Route, Summary, Traffic } from '../analysis/model.js';
import { hasProfile, runsLong } from '../analysis/parts.js';
import type { Survey } from '../analysis/summary.js';
import { nameOf, type RouteName, routeId } from '../base/format.js';
import { ranked, round, sum } from '../base/numbers.js';
import { now, type TimeWindow } from '../base/time.js';
import { repeatsOf } from '../findings/repeats.js';
import { type Cause, causesOf } from './causes.js';
import { isFailing } from './failing.js';
import { movedWith, type Together, togetherOf } from './together.js';
import {
  type CallChange,
  callChangesOf,
  callTypesOf,
  isTrafficChange,
  meanOf,
  nPlusOneOf,
  type Observed,
  type Pair,
  timeChangeOf,
} from './verdicts.js';

/** The rate of a burst says more about its first and last request than about the traffic. */
const MIN_MINUTES_FOR_RATE = 1;

export interface Side extends Omit<Summary, 'routes' | 'groupedBy' | 'exceptions'> {
  minutes: number | null;
}

export interface RouteSide extends Traffic, Pick<Route, 'seconds' | 'loop'> {
  mean: number;
  /** In an average request, without those that ask for a connection. */
  calls: number;
  repeats: Repeat[];
  /** Null unless both sides last a minute or more. */
  perMinute: number | null;
}

export interface RouteChange extends RouteName {
  changes: ('failing' | 'slower' | 'faster' | 'busier' | 'quieter' | 'new' | 'gone')[];
  /** The types of which a request makes more calls, or fewer. */
  callChanges: CallChange[];
  nPlusOne: 'gone' | 'new' | 'remains' | null;
  /** True if it got no slower or faster than the routes that moved together. */
  withOthers: boolean;
  before: RouteSide | null;
  after: RouteSide | null;
  /** The types that moved most in the direction of the mean come first. */
  causes: Cause[];
}

export interface Comparison {
  before: Side;
  after: Side;
  groupedBy: Summary['groupedBy'];
  /** Null unless most routes got slower, or most got faster. */
  together: Together | null;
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
  const pairs = [...was].flatMap(([id, old]): Pair[] => {
    const current = is.get(id);
    return current && !current.unranked ? [[old, current]] : [];
  });
  const together = togetherOf(
    pairs.filter((pair) => callChangesOf(pair, pairs.length).length === 0),
  );

  const routes = [...new Map([...was, ...is])].flatMap(([id, route]): RouteChange[] => {
    const [old, current] = [was.get(id), is.get(id)];
    const sides = {
      before: old ? toRouteSide(old, byRate ? before.minutes : null) : null,
      after: current ? toRouteSide(current, byRate ? after.minutes : null) : null,
    };
    const traffic = trafficOf(sides.after) / trafficOf(sides.before);
    const verdict =
      old && current ? judge([old, current], traffic, together, pairs.length) : unpaired(current);
    // A route that got quicker by failing is not called faster.
    if (isFailing(old?.totals, current?.totals))
      verdict.changes = ['failing', ...verdict.changes.filter((change) => change !== 'faster')];
    // A stream's length says nothing, but its failures do.
    else if (route.unranked) return [];
    return [{ ...nameOf(route), ...verdict, ...sides }];
  });

  const exceptionId = (exception: Exception): string => routeId(exception) + exception.type;
  const known = new Set(earlier.summary.exceptions.map(exceptionId));
  return {
    before,
    after,
    groupedBy: earlier.summary.groupedBy,
    together,
    routes: ranked(routes, sizeOf, routeId).sort((a, b) => placeOf(a) - placeOf(b)),
    newExceptions: later.summary.exceptions.filter((one) => !known.has(exceptionId(one))),
  };
}

function routesOf(survey: Survey): Map<string, Observed> {
  const routes = new Map(survey.summary.routes.map((route) => [routeId(route), route]));
  const isProfiled = hasProfile(survey.summary.routes);
  return new Map(
    survey.totals.flatMap((totals) => {
      const id = groupId(totals);
      const route = routes.get(id);
      return route
        ? [[id, { ...route, totals, isProfiled, repeats: repeatsOf(survey, route) }]]
        : [];
    }),
  );
}

function toRouteSide(route: Observed, minutes: number | null): RouteSide {
  const { requests, errors, p50, p95, p99, seconds, loop, repeats } = route;
  const perMinute = minutes ? round(requests / minutes) : null;
  const calls = round(sum(callTypesOf(route), (type) => type.calls) / requests);
  const mean = meanOf(route);
  return { requests, perMinute, errors, mean, p50, p95, p99, calls, seconds, loop, repeats };
}

export function trafficOf(side: RouteSide | null): number {
  return side?.perMinute ?? side?.requests ?? 0;
}

type Verdict = Omit<RouteChange, keyof RouteName | 'before' | 'after'>;

function judge(pair: Pair, traffic: number, together: Together | null, routes: number): Verdict {
  const callChanges = callChangesOf(pair, routes);
  const time = timeChangeOf(pair, routes);
  const changes: Verdict['changes'] = time ? [time] : [];
  if (isTrafficChange(pair, traffic, routes)) changes.push(traffic > 1 ? 'busier' : 'quieter');
  const grew = time === 'slower' || callChanges.some(({ before, after }) => after > before);
  return {
    changes,
    callChanges,
    nPlusOne: nPlusOneOf(pair, grew),
    withOthers:
      together !== null &&
      together.change === time &&
      callChanges.length === 0 &&
      movedWith(together, pair, routes),
    // Against a side that was not profiled, all of the other's CPU time would seem to be new.
    causes: causesOf(...pair, meanOf(pair[1]) < meanOf(pair[0]) ? -1 : 1).map((cause) =>
      cause.type === 'code' && pair.some((side) => !side.isProfiled && runsLong(side))
        ? { ...cause, subtypes: [], functions: [] }
        : cause,
    ),
  };
}

function unpaired(after: Observed | undefined): Verdict {
  const nPlusOne = after?.repeats.length ? 'new' : null;
  return {
    changes: [after ? 'new' : 'gone'],
    callChanges: [],
    nPlusOne,
    withOthers: false,
    causes: [],
  };
}

/** Failures come first, then what only a change in the app can cause, then time, then the rest. */
function placeOf({ changes, callChanges, nPlusOne, withOthers }: RouteChange): number {
  return [
    changes.includes('failing'),
    callChanges.length > 0 || nPlusOne === 'gone' || nPlusOne === 'new',
    !withOthers && (changes.includes('slower') || changes.includes('faster')),
    changes.includes('new') || changes.includes('gone'),
    changes.length > 0,
    true,
  ].indexOf(true);
}

/** Errors that were added, or else the time that was added or saved in all. */
function sizeOf({ changes, before, after }: RouteChange): number {
  const errorRate = (side: RouteSide | null): number => (side ? side.errors / side.requests : 0);
  const load = (side: RouteSide | null): number => (side?.mean ?? 0) * trafficOf(side);
  return changes.includes('failing')
    ? round((errorRate(after) - errorRate(before)) * (after?.requests ?? 0))
    : round(Math.abs(load(after) - load(before)));
}
