// A call that ends while another request holds the event loop looks slow, and is not.
import { formatSeconds, formatShare } from '../base/format.js';
import type { EventLoop, Route } from './model.js';

/** Less of a route's time than this would not mislead anyone. */
const MIN_WAITED_SHARE = 0.05;

export function loopNote({ loop, requests, totalSeconds }: Route): string | null {
  if (loop.waited === 0 || loop.waited < MIN_WAITED_SHARE * totalSeconds) return null;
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
