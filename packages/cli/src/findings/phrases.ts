// What several rules say alike.

import type { Evidence } from '../analysis/evidence.js';
import type { Finding, Place, Route } from '../analysis/model.js';
import { formatCount, plural } from '../base/format.js';
import { round } from '../base/numbers.js';

export function requestsOf({ requests }: Evidence, route: Route): string {
  if (route.requests > 1 && round(requests) === route.requests)
    return `all ${plural(requests, 'request')}`;
  return `${formatCount(requests)} of ${plural(route.requests, 'request')}`;
}

/** The call that a repeat or a slow call is about. */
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

/** Such as "money at app/page.js:3", or "scryptSync, called by signIn at users.js:8". */
export function describePlace({ function: name, site, via }: Place): string {
  const own = [name, site].filter(Boolean).join(' at ');
  return via && own ? `${via}, called by ${own}` : (via ?? own);
}

/** What to do about time that is spent in a place. */
export function adviceFor({ via }: Place): string {
  const twin = /^([\w.]+)Sync$/.exec(via ?? '')?.[1];
  if (twin) return `Await its asynchronous twin, ${twin}.`;
  // V8's name for each of zlib's synchronous functions.
  if (via === 'syncBufferWrapper')
    return 'That is zlib: await its asynchronous twin, such as gzip.';
  if (via === 'bcryptjs') return 'The package bcrypt does the same work on other threads.';
  return via
    ? 'Call it less often or on less data, or keep its result.'
    : 'Make that function do less.';
}
