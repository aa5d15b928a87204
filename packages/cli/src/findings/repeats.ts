// N+1: one call made again and again, where one for all would do.

import { formatCount, formatSeconds, formatShare } from '../base/format.js';
import { MANY_CALLS } from '../base/spec.js';
import { callOf, requestsOf } from './phrases.js';
import type { Case, Draft } from './rule.js';

/** For a guess: the share of a route's requests that must make many calls. */
const MIN_LOOPING_SHARE = 0.05;

export function namedLoops({ route, evidence }: Case): Draft[] {
  return evidence('repeated').map((loop) => {
    const call = callOf(loop, route);
    const mean = Math.round(loop.calls / loop.requests);
    const most = loop.maxCalls > mean ? ` (at most ${formatCount(loop.maxCalls)})` : '';
    return {
      kind: 'n-plus-one',
      evidence: loop,
      ...call,
      site: loop.site,
      calls: loop.maxCalls,
      seconds: loop.seconds,
      title: 'N+1',
      message:
        `${call.summary ?? 'One call'}${loop.site ? ` at ${loop.site}` : ''} runs ` +
        `${formatCount(mean)} times a request${most}, in ${requestsOf(loop, route)}. That costs ` +
        `${formatSeconds(loop.seconds / loop.requests)} a request. Batch the calls.`,
    };
  });
}

/** Records without `request.repeated.calls` cannot tell a loop from many different calls. */
export function guessedLoops(of: Case): Draft[] {
  const { route } = of;
  const named = new Set(namedLoops(of).map(({ type }) => type));
  const flags = new Map(of.evidence('flag').map((flag) => [flag.subject, flag]));
  // Calls made side by side are under both `db` and `db_detailed`. Once is enough.
  const onlyDetailed = route.detailed.filter(
    ({ type }) => !route.types.some((other) => `${other.type}_detailed` === type),
  );
  return (
    [...route.types, ...onlyDetailed]
      // A pool is asked once for each query.
      .filter(({ type }) => !/^connect(_|$)/.test(type) && !named.has(type))
      .flatMap(({ type, subtypes }) =>
        subtypes.flatMap(({ subtype, calls, maxCalls, seconds }): Draft[] => {
          const evidence = flags.get(`${type}.calls.${subtype}`);
          // `other` is many subtypes in one.
          if (!evidence || subtype === 'other') return [];
          if (evidence.requests < MIN_LOOPING_SHARE * route.requests) return [];
          const message =
            `${formatCount(calls / route.requests)} ${type}.${subtype} calls a request ` +
            `(${MANY_CALLS} or more in ${formatShare(evidence.requests, route.requests)} of requests, ` +
            `at most ${formatCount(maxCalls)}), ${formatSeconds(seconds / route.requests)} in all. ` +
            'This is a guess: the records do not say whether the calls are alike. If so, batch them.';
          return [
            {
              kind: 'n-plus-one',
              evidence,
              type,
              subtype,
              guess: true,
              calls: maxCalls,
              seconds: seconds * Math.max(0, 1 - route.requests / calls),
              title: 'Likely N+1',
              message,
            },
          ];
        }),
      )
  );
}
