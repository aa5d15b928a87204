// A request that never ended.

import { placeOf } from '../analysis/hot.js';
import type { Stuck } from '../analysis/stuck.js';
import { formatSeconds, plural, routeId } from '../base/format.js';
import { sum } from '../base/numbers.js';
import { describePlace } from './phrases.js';
import type { Draft } from './rule.js';

/** `frozen` are the log's requests that held the event loop. */
export function stuckRequest(stuck: Stuck, frozen: Stuck[]): Draft {
  const { summary, seconds } = stuck;
  const common = { kind: 'stuck', evidence: stuck, seconds, title: 'Stuck request' } as const;
  const elapsed = `${plural(stuck.requests, 'request')} did not finish. After ${formatSeconds(stuck.longest)}`;
  if (stuck.holdsLoop) {
    const where = describePlace(placeOf(stuck));
    const message =
      `${elapsed} it still held the event loop${where && `, in ${where}`}, so nothing else ran. ` +
      'Look for code that never returns, or a regular expression that backtracks.';
    return { ...common, type: 'code', ...placeOf(stuck), message };
  }
  const state = summary ? `it still waited for ${summary}` : 'it had no call open';
  const ownAdvice = summary
    ? 'Give that call a timeout.'
    : 'Look for a promise that never settles, or a branch that sends no response.';
  const mayBeVictim = frozen.some(({ name }) => name.service === stuck.name.service);
  const advice = mayBeVictim ? 'The request that held the event loop may be why.' : ownAdvice;
  const message = `${elapsed} ${state}. ${advice}`;
  return { ...common, type: stuck.type ?? 'code', summary, message };
}

/** A stuck request that is cut off gets a record too, whose long wait or stall is no second finding. */
export function isOfStuck({ kind, evidence }: Draft, all: Stuck[]): boolean {
  const stuck = all.filter(({ name }) => routeId(name) === routeId(evidence.name));
  return kind !== 'n-plus-one' && evidence.records <= sum(stuck, ({ records }) => records);
}
