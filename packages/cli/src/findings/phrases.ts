// What several rules say alike.

import type { Evidence } from '../analysis/evidence.js';
import type { Finding, Route } from '../analysis/model.js';
import { formatCount, plural } from '../base/format.js';
import { round } from '../base/numbers.js';

export function requestsOf({ requests }: Evidence, route: Route): string {
  if (route.requests > 1 && round(requests) === route.requests)
    return `all ${plural(requests, 'request')}`;
  return `${formatCount(requests)} of ${plural(route.requests, 'request')}`;
}

/** The call that a loop or a slow call is about. */
export function callOf(
  { type, summary, subject }: Evidence,
  route: Route,
): Pick<Finding, 'type' | 'subtype' | 'summary' | 'fingerprint'> {
  // A summary has its subtype among its words: `SELECT orders`, `GET api.stripe.com`.
  const words = (summary ?? '').toLowerCase().replaceAll('.', '_').split(' ');
  const subtypes = route.types.find((other) => other.type === type)?.subtypes ?? [];
  const found = subtypes.find(({ subtype }) => words.includes(subtype.toLowerCase()));
  return { type: type ?? 'other', subtype: found?.subtype ?? null, summary, fingerprint: subject };
}
