// What the terminal and the HTML page both say of a route's figures, where they could mislead.

import { formatSeconds, formatShare } from '../base/format.js';
import { secondsOf } from '../base/numbers.js';
import type { Breakdown, EventLoop, Route } from './model.js';
import { overlappingOf, partsOf, runsLong } from './parts.js';

/** Less of a route's time than this would not mislead anyone. */
const MIN_SHARE = 0.05;
/** Less of `code` than this may be CPU time that was too short for a profile. */
const MIN_REST_SECONDS = 0.02;
const MAX_OVERLAPPING = 3;

export const HOW_TO_PROFILE: string =
  'The log has no profile. To see the functions behind code, start the app with ' +
  '"request-end run", or set REQUEST_END_PROFILE=true for the preload.';

export function isMainlyCode(route: Route): boolean {
  return !route.unranked && runsLong(route) && partsOf(route)[0]?.type === 'code';
}

export function overlapNote(breakdown: Breakdown, requests: number): string | null {
  const lengths = overlappingOf(breakdown)
    .filter(({ type, seconds }) => {
      const charged = breakdown.types.find((other) => other.type === type)?.seconds ?? 0;
      return seconds - charged > MIN_SHARE * breakdown.totalSeconds;
    })
    .slice(0, MAX_OVERLAPPING)
    .map(({ type, seconds }) => `${type} took ${formatSeconds(seconds / requests)}`);
  if (lengths.length === 0) return null;
  return `Calls overlapped, and the time that they shared counts once above. Added up call by call, ${new Intl.ListFormat('en-GB').format(lengths)}.`;
}

/** Why the CPU time under `code` does not add up to it. */
export function cpuNote(breakdown: Breakdown, requests: number): string | null {
  const code = partsOf(breakdown).find(({ type }) => type === 'code');
  if (!code?.subtypes.length) return null;
  const rest = code.seconds - secondsOf(code.subtypes);
  if (-rest > MIN_SHARE * breakdown.totalSeconds)
    return 'The CPU time is more than code, as some was spent while a call was open.';
  return rest > Math.max(breakdown.totalSeconds / 4, MIN_REST_SECONDS * requests)
    ? 'The rest of code is waiting: for something with no span, or for the CPU.'
    : null;
}

/** A call that ends while another request holds the event loop looks slow, and is not. */
export function loopNote({ loop, requests, totalSeconds }: Route): string | null {
  if (loop.waited === 0 || loop.waited < MIN_SHARE * totalSeconds) return null;
  return (
    `These times include up to ${formatSeconds(loop.waited / requests)} ` +
    `(${formatShare(loop.waited, totalSeconds)}) of waiting for the event loop, ` +
    `${heldBy(loop.blockers)}.`
  );
}

export function heldBy(blockers: EventLoop['blockers']): string {
  const [first] = blockers;
  const known = blockers.find(({ blocker }) => blocker !== null);
  if (!known) return 'held by work with no known owner';
  const how = blockers.length === 1 ? '' : known === first ? 'mainly ' : 'partly ';
  return `${how}held by ${known.blocker}`;
}
