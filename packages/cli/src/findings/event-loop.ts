// What `code.duration` hides: work that stalls the process, and waits that have no span.

import { isNamed } from '../analysis/blockers.js';
import { hotFunctions, placeOf } from '../analysis/hot.js';
import type { Route } from '../analysis/model.js';
import { IDLE, STALL_SECONDS } from '../analysis/signals.js';
import { formatSeconds, formatShare } from '../base/format.js';
import { round, secondsOf, sum } from '../base/numbers.js';
import { adviceFor, describePlace, requestsOf } from './phrases.js';
import { type Case, type Draft, MIN_EVENTS } from './rule.js';

/** The share of a route's time. */
const MIN_HELD_SHARE = 0.1;
const LONG_STALL_SECONDS = 1;

export function stalls({ route, routes, seconds, evidence }: Case): Draft[] {
  const [held] = evidence('held');
  if (!held) return [];
  const isHabit = held.records >= MIN_EVENTS && held.seconds >= MIN_HELD_SHARE * seconds;
  if (!isHabit && held.longest < LONG_STALL_SECONDS) return [];

  const [hottest] = hotFunctions(evidence('hot'));
  const isCause = isHabit && hottest && hottest.seconds >= (STALL_SECONDS * held.requests) / 2;
  const place = isCause ? hottest : placeOf(held);
  const where = describePlace(place);
  const delayedSeconds = round((delayCausedBy(route, routes) * held.seconds) / route.loop.held);
  const most = held.records > 1 ? ` (at most ${formatSeconds(held.longest)})` : '';
  const sentences = [
    `It holds the event loop for ${formatSeconds(held.seconds / held.requests)}${most} in ${requestsOf(held, route)}${where && `, in ${where}`}.`,
    delayedSeconds > 0 && `That cost other routes up to ${formatSeconds(delayedSeconds)} in all.`,
    where ? adviceFor(place) : 'Do less of that work, or move it to a worker thread.',
  ];
  return [
    {
      kind: 'blocks-event-loop',
      evidence: held,
      type: 'code',
      function: place.function,
      site: place.site,
      via: place.via,
      delayedSeconds,
      seconds: held.seconds + delayedSeconds,
      title: 'Blocked event loop',
      message: sentences.filter(Boolean).join(' '),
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

export function unmeasuredWaits({ route, seconds, evidence }: Case): Draft[] {
  const [waits] = evidence('longIdle');
  const idle = secondsOf(evidence('idle'));
  const enough = Math.max(IDLE.share * seconds, IDLE.seconds * route.requests);
  if (!waits || waits.records < MIN_EVENTS || round(idle) < round(enough)) return [];
  return [
    {
      kind: 'unmeasured-wait',
      evidence: waits,
      type: 'code',
      seconds: idle,
      title: 'Unmeasured wait',
      message:
        `${formatSeconds(idle / route.requests)} a request, ` +
        `${formatShare(idle, seconds)} of its time, is a wait for something that has no span. ` +
        'It blocks no other request, and may be harmless. Wrap it in requestEnd.measure to name it.',
    },
  ];
}
