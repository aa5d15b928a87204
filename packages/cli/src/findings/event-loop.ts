// What `code.duration` hides: work that stalls the process, and waits that have no span.

import { IDLE } from '../analysis/evidence.js';
import type { Route } from '../analysis/model.js';
import { formatSeconds, formatShare } from '../base/format.js';
import { round, sum } from '../base/numbers.js';
import { requestsOf } from './phrases.js';
import { type Case, type Draft, MIN_EVENTS } from './rule.js';

/** The share of a route's time. */
const MIN_HELD_SHARE = 0.1;
const LONG_STALL_SECONDS = 1;

export function stalls({ route, routes, evidence }: Case): Draft[] {
  const [held] = evidence('held');
  if (!held) return [];
  const isHabit = held.records >= MIN_EVENTS && held.seconds >= MIN_HELD_SHARE * route.totalSeconds;
  if (!isHabit && held.longest < LONG_STALL_SECONDS) return [];

  const delayedSeconds = round(delayCausedBy(route, routes));
  const most = held.records > 1 ? ` (at most ${formatSeconds(held.longest)})` : '';
  const cost =
    delayedSeconds > 0
      ? `That cost other routes up to ${formatSeconds(delayedSeconds)} in all.`
      : 'No record of another route names it as its blocker.';
  return [
    {
      kind: 'blocks-event-loop',
      evidence: held,
      type: 'code',
      delayedSeconds,
      seconds: held.seconds + delayedSeconds,
      title: 'Blocked event loop',
      message:
        `It holds the loop for ${formatSeconds(held.seconds / held.requests)}${most} in ` +
        `${requestsOf(held, route)}. ${cost} Move the work to a worker thread, or split it up.`,
    },
  ];
}

/** Operations that a blocker's name cannot tell apart share its delay by how long each held the loop. */
function delayCausedBy(route: Route, routes: Route[]): number {
  const neighbours = routes.filter(({ service }) => service === route.service);
  const waits = neighbours.filter((other) => other !== route).flatMap(({ loop }) => loop.blockers);
  return sum(waits, ({ blocker, seconds }) => {
    if (!isNamed(route, blocker)) return 0;
    const suspects = neighbours.filter((other) => isNamed(other, blocker));
    return (seconds * route.loop.held) / sum(suspects, ({ loop }) => loop.held);
  });
}

function isNamed({ method, route, operation }: Route, blocker: string | null): boolean {
  return [
    [method, route, operation],
    [method, route],
  ].some((parts) => parts.filter(Boolean).join(' ') === blocker);
}

export function unmeasuredWaits({ route, evidence }: Case): Draft[] {
  const [waits] = evidence('longIdle');
  const { idle } = route.loop;
  const enough = Math.max(IDLE.share * route.totalSeconds, IDLE.seconds * route.requests);
  if (!waits || waits.records < MIN_EVENTS || idle < round(enough)) return [];
  return [
    {
      kind: 'unmeasured-wait',
      evidence: waits,
      type: 'code',
      seconds: idle,
      title: 'Unmeasured wait',
      message:
        `${formatSeconds(idle / route.requests)} a request, ` +
        `${formatShare(idle, route.totalSeconds)} of its time, counts as code but is a wait for ` +
        'something that has no span. Wrap it in requestEnd.measure to name it.',
    },
  ];
}
