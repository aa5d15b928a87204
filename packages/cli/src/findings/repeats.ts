// N+1: one call made again and again, where one for all would do.

import type { Repeat, Route } from '../analysis/model.js';
import type { Shape } from '../analysis/shapes.js';
import type { Survey } from '../analysis/summary.js';
import { formatCount, formatSeconds, formatShare, routeId } from '../base/format.js';
import { longestFirst, round, secondsOf, sum } from '../base/numbers.js';
import { MANY_CALLS } from '../base/spec.js';
import { callOf, requestsOf } from './phrases.js';
import type { Case, Draft } from './rule.js';

/** For a guess: the share of a route's requests that must make many calls. */
const MIN_GUESSED_SHARE = 0.05;
/** A test suite may reach an N+1 only in its first request, so it takes this many to excuse one. */
const MIN_REQUESTS_TO_EXCUSE = 10;

/** A route has one such finding at most. */
export function repeatedCalls(of: Case): Draft[] {
  const { route, ignored } = of;
  const shapes = faultsOf(of.shapes, route, ignored);
  const [costliest] = shapes;
  const [whole] = of.evidence('repeated');
  if (!costliest || !whole) return guess(of);

  // Which requests have only the shapes that were left out is not known.
  const commonest = shapes.reduce((most, one) => (one.requests > most.requests ? one : most));
  const evidence = shapes.length === of.shapes.length ? whole : commonest;
  const seconds = secondsOf(shapes);
  const calls = formatCount(Math.round(sum(shapes, (shape) => shape.calls) / evidence.requests));
  const what = shapes.length > 1 ? `${shapes.length} different calls run` : 'One call runs';
  return [
    {
      kind: 'n-plus-one',
      evidence,
      ...callOf(costliest, route),
      statement: costliest.statement,
      site: costliest.site,
      callers: costliest.callers,
      calls: costliest.maxCalls,
      repeats: shapes.map(toRepeat),
      commonSite: commonSiteOf(shapes),
      seconds,
      title: 'N+1',
      message:
        `${what} ${calls} times a request, in ${requestsOf(evidence, route)}. Batching them would ` +
        `save ${formatSeconds(seconds / evidence.requests)} a request.`,
    },
  ];
}

/** What a route's N+1 would list. It needs no scan. */
export function repeatsOf({ shapes }: Survey, route: Route): Repeat[] {
  const own = shapes.filter(({ name }) => routeId(name) === routeId(route));
  return faultsOf(own, route).map(toRepeat);
}

/** The shapes of a route that make an N+1, costliest first. */
export function faultsOf(shapes: Shape[], { requests }: Route, ignored: string[] = []): Shape[] {
  const faults = shapes
    .filter(({ isExcused }) => !isExcused || requests < MIN_REQUESTS_TO_EXCUSE)
    .filter(({ subject }) => !ignored.includes(subject ?? ''));
  return longestFirst(faults, ({ subject }) => subject);
}

function toRepeat(shape: Shape): Repeat {
  const { summary, subject: fingerprint, statement, site, callers, maxCalls } = shape;
  return {
    ...{ summary, fingerprint, statement, site, callers },
    calls: round(shape.calls / shape.requests),
    maxCalls,
    requests: round(shape.requests),
    seconds: round(shape.seconds),
  };
}

/** A shape that was never a request's costliest has no callers, so it cannot speak against a line. */
function commonSiteOf(shapes: Shape[]): string | null {
  const linesOf = ({ site, callers }: Shape): string[] => (site ? [site, ...callers] : []);
  const witnesses = (line: string): number =>
    shapes.filter((shape) => linesOf(shape).includes(line)).length;
  const known = shapes.filter(({ callers }) => callers.length > 0);
  // The line that sends every statement is a wrapper of the driver, and never the one to change.
  const isWrapper = (line: string): boolean => shapes.every(({ site }) => site === line);
  const shared = shapes
    .flatMap(linesOf)
    .filter((line) => !isWrapper(line))
    .filter((line) => witnesses(line) > 1 && known.every((shape) => linesOf(shape).includes(line)))
    .filter((line) => known.length > 0 || witnesses(line) === shapes.length);
  return shared.toSorted((a, b) => witnesses(b) - witnesses(a))[0] ?? null;
}

/** Records without `request.repeated.calls` cannot tell a repeat from many different calls. */
function guess({ route, shapes, evidence: evidenceOf }: Case): Draft[] {
  const named = new Set(shapes.map(({ type }) => type));
  const flags = new Map(evidenceOf('flag').map((flag) => [flag.subject, flag]));
  // Calls made side by side are under both `db` and `db_detailed`. Once is enough.
  const onlyDetailed = route.detailed.filter(
    ({ type }) => !route.types.some((other) => `${other.type}_detailed` === type),
  );
  const suspects = [...route.types, ...onlyDetailed]
    // A pool is asked once for each query.
    .filter(({ type }) => !/^connect(_|$)/.test(type) && !named.has(type))
    .flatMap(({ type, subtypes }) =>
      subtypes.flatMap(({ subtype, calls, maxCalls, seconds }) => {
        const evidence = flags.get(`${type}.calls.${subtype}`);
        // `other` is many subtypes in one.
        if (!evidence || subtype === 'other' || seconds === 0) return [];
        if (evidence.requests < MIN_GUESSED_SHARE * route.requests) return [];
        const spared = Math.max(calls - route.requests, (MANY_CALLS - 1) * evidence.requests);
        const text =
          `${formatCount(calls / route.requests)} ${type}.${subtype} calls a request ` +
          `(${MANY_CALLS} or more in ${formatShare(evidence.requests, route.requests)} of requests, ` +
          `at most ${formatCount(maxCalls)}), ${formatSeconds(seconds / route.requests)} in all.`;
        return {
          evidence,
          type,
          subtype,
          calls: maxCalls,
          seconds: (seconds * spared) / calls,
          text,
        };
      }),
    )
    .sort((a, b) => b.seconds - a.seconds);
  const message =
    `${suspects.map(({ text }) => text).join(' ')} ` +
    'This is a guess: the records do not say whether the calls are alike. If so, batch them.';
  const seconds = secondsOf(suspects);
  return suspects.slice(0, 1).map((first) => ({
    ...first,
    kind: 'n-plus-one',
    guess: true,
    seconds,
    title: 'Likely N+1',
    message,
  }));
}
