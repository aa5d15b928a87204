// What a person could act on. Each rule looks at one route.
import { MANY_CALLS, SLOWEST_KEPT } from '../engine/totals.js';
import { formatCount, formatSeconds, formatShare } from '../format.js';
import { ranked } from '../numbers.js';
import type { Finding, Report, Route, Summary } from './model.js';

const CONNECT = 'connect';

/** N+1: the share of a route's requests that must make many calls. */
const MIN_LOOPING_SHARE = 0.05;
/** Waiting: the share of a route's time, and the seconds a request. */
const MIN_WAIT_SHARE = 0.1;
const MIN_WAIT_SECONDS = 0.005;
/** Failing: the share of a type's calls. */
const MIN_FAILING_SHARE = 0.01;

type Found = Pick<Finding, 'kind' | 'type' | 'subtype' | 'title' | 'message'>;

export function withFindings(summary: Summary): Report {
  const findings = [loops, waits, failures].flatMap((rule) =>
    summary.routes.flatMap((route) =>
      rule(route).map(({ kind, ...found }): Finding => ({ kind, ...nameOf(route), ...found })),
    ),
  );
  const candidates = summary.routes.flatMap((route) =>
    route.slowest.map((request) => ({ ...nameOf(route), ...request })),
  );
  const slowest = ranked(
    candidates,
    ({ duration }) => duration,
    ({ timestamp }) => timestamp ?? '',
  );
  return { ...summary, findings, slowest: slowest.slice(0, SLOWEST_KEPT) };
}

function nameOf({ service, method, route }: Route): Pick<Route, 'service' | 'method' | 'route'> {
  return { service, method, route };
}

function loops(route: Route): Found[] {
  // Calls made side by side are under both `db` and `db_detailed`. Once is enough.
  const onlyDetailed = route.detailed.filter(
    ({ type }) => !route.types.some((other) => `${other.type}_detailed` === type),
  );
  return [...route.types, ...onlyDetailed].flatMap(({ type, subtypes }) =>
    subtypes
      // A pool is asked once for each query, and `other` is many subtypes in one.
      .filter(
        ({ subtype }) => !type.startsWith(`${CONNECT}_`) && type !== CONNECT && subtype !== 'other',
      )
      .filter(
        ({ requestsWithManyCalls }) => requestsWithManyCalls >= MIN_LOOPING_SHARE * route.requests,
      )
      .map(({ subtype, calls, maxCalls, requestsWithManyCalls, seconds }) => ({
        kind: 'n-plus-one',
        type,
        subtype,
        title: 'Likely N+1',
        message:
          `${formatCount(calls / route.requests)} ${type}.${subtype} calls a request ` +
          `(${MANY_CALLS} or more in ${formatShare(requestsWithManyCalls, route.requests)} of requests, ` +
          `at most ${formatCount(maxCalls)}), ${formatSeconds(seconds / route.requests)} in all. ` +
          'Batch them.',
      })),
  );
}

function waits({ types, requests, totalSeconds }: Route): Found[] {
  return types
    .filter(({ type }) => type === CONNECT)
    .filter(
      ({ seconds }) =>
        seconds >= Math.max(MIN_WAIT_SHARE * totalSeconds, MIN_WAIT_SECONDS * requests),
    )
    .map(({ type, seconds, subtypes }) => ({
      kind: 'connection-wait',
      type,
      subtype: subtypes[0]?.subtype ?? null,
      title: 'Waiting for connections',
      message:
        `${formatSeconds(seconds / requests)} a request, ` +
        `${formatShare(seconds, totalSeconds)} of its time. ` +
        'Use a pool or a larger one, or hold connections for less time.',
    }));
}

function failures({ types, detailed }: Route): Found[] {
  const failing = [...types, ...detailed].filter(
    ({ errors, calls }) => errors > 0 && errors >= MIN_FAILING_SHARE * calls,
  );
  return failing
    .filter(({ type }) => !failing.some((other) => `${other.type}_detailed` === type))
    .map(({ type, errors, calls }) => ({
      kind: 'failing-dependency',
      type,
      subtype: null,
      title: 'Failing dependency',
      message: `${formatCount(errors)} of ${formatCount(calls)} ${type} calls failed (${formatShare(errors, calls)}).`,
    }));
}
