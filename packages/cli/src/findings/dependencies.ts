// Calls that are slow, that wait for a connection, or that fail.

import type { Route } from '../analysis/model.js';
import { POOL_WAIT } from '../analysis/signals.js';
import { formatCount, formatSeconds, formatShare } from '../base/format.js';
import { callOf, requestsOf } from './phrases.js';
import { type Case, type Draft, MIN_EVENTS } from './rule.js';

/** The share of a route's time. */
const MIN_SLOW_CALL_SHARE = 0.1;
/** The share of a type's calls. */
const MIN_FAILING_SHARE = 0.01;
/** A short outage is a small share of a long log. */
const MIN_OUTAGE_EVENTS = 10;

export function slowCalls(of: Case): Draft[] {
  const { route, ignored } = of;
  const waitsForPool = connectionWaits(of).length > 0;
  return of
    .evidence('slowest')
    .filter(
      ({ records, seconds }) =>
        records >= MIN_EVENTS && seconds >= MIN_SLOW_CALL_SHARE * of.seconds,
    )
    .filter(({ subject }) => !ignored.includes(subject ?? ''))
    .map((slow): Draft => {
      const call = callOf(slow, route);
      return {
        kind: 'slow-call',
        evidence: slow,
        ...call,
        seconds: slow.seconds,
        title: 'Slow call',
        message:
          `${call.summary ?? 'One call'} takes ${formatSeconds(slow.seconds / slow.requests)} ` +
          `(at most ${formatSeconds(slow.longest)}) in ${requestsOf(slow, route)}, ` +
          `${formatShare(slow.seconds, of.seconds)} of the route's time.`,
      };
    })
    .filter(({ type }) => !(waitsForPool && type === 'connect'));
}

export function connectionWaits(of: Case): Draft[] {
  const { route } = of;
  const [waits] = of.evidence('poolWait');
  const connect = route.types.find(({ type }) => type === 'connect');
  if (!waits || !connect || waits.records < MIN_EVENTS) return [];
  const { seconds } = waits;
  // The longest wait may be a first connection, so the rest must suffice.
  if (seconds - waits.longest < longWaitOf(route) * (1 - 1 / waits.records)) return [];
  const subtype = connect.subtypes[0]?.subtype ?? null;
  const crowding = crowdingRoute(of, subtype);
  const advice = crowding
    ? `The N+1 in ${of.label(crowding)} also queues for them, and may be what fills the pool. Fix that first.`
    : 'Use a pool or a larger one, or hold connections for less time.';
  return [
    {
      kind: 'connection-wait',
      evidence: waits,
      type: connect.type,
      subtype,
      seconds,
      title: 'Waiting for connections',
      message:
        `${formatSeconds(seconds / route.requests)} a request, ` +
        `${formatShare(seconds, route.totalSeconds)} of its time; ` +
        `${requestsOf(waits, route)} waited. ${advice}`,
    },
  ];
}

function longWaitOf({ totalSeconds, requests }: Route): number {
  return Math.max(POOL_WAIT.share * totalSeconds, POOL_WAIT.seconds * requests);
}

/** An N+1 that sends its calls all at once takes every connection, however large the pool is. */
function crowdingRoute({ route, repeating }: Case, pool: string | null): Route | undefined {
  const waitOf = ({ types }: Route): number =>
    types.find(({ type }) => type === 'connect')?.subtypes.find(({ subtype }) => subtype === pool)
      ?.seconds ?? 0;
  return repeating
    .filter((other) => other.service === route.service && waitOf(other) >= longWaitOf(other))
    .sort((a, b) => waitOf(b) - waitOf(a))[0];
}

export function failingDependencies({ route, evidence }: Case): Draft[] {
  const flags = new Map(evidence('flag').map((flag) => [flag.subject, flag]));
  const failing = [...route.types, ...route.detailed].flatMap(
    ({ type, errors, calls }): Draft[] => {
      const failures = flags.get(`${type}.total.errors`);
      const isSlight = errors < MIN_FAILING_SHARE * calls;
      if (!failures || failures.records < (isSlight ? MIN_OUTAGE_EVENTS : MIN_EVENTS)) return [];
      return [
        {
          kind: 'failing-dependency',
          evidence: failures,
          isSlight,
          type,
          // The whole of each request that met a failure.
          seconds: failures.seconds,
          title: 'Failing dependency',
          message:
            `${formatCount(errors)} of ${formatCount(calls)} ${type} calls failed ` +
            `(${formatShare(errors, calls)}).`,
        },
      ];
    },
  );
  return failing.filter(({ type }) => !failing.some((other) => `${other.type}_detailed` === type));
}
