// Writes the attributes that name a cause, each only where it has something to say.

import { MIN_REPEATS } from '../../../common/repeats.js';
import { cut } from '../../../common/text.js';
import { LOOP, OTHER_REPEATS, REPEATED, SLOWEST } from '../base/names.js';
import type { Attributes } from '../otel/sdk.js';
import type { LoopTimes } from '../request/causes.js';
import type { Culprit, Repeat } from '../shapes/culprits.js';
import type { Breakdown } from '../time/totals.js';
import type { Summary } from './summary.js';

const MIN_IDLE_SECONDS = 0.005;
const MAX_BLOCKER_LENGTH = 300;

export function addCauses({ causes: { calls, loop }, time, http }: Summary, to: Attributes): void {
  // A stream's calls are spread over its life, so they could not have been one.
  const [worst, ...others] = http.streamed ? [] : calls.repeats;
  if (worst) addRepeats(worst, others, time.duration, Boolean(loop?.waited), to);
  else if (time.mostOfSubtype >= MIN_REPEATS) {
    to[`${REPEATED}.calls`] = http.streamed ? 1 : calls.mostAlike;
  }
  if (loop) addLoop(loop, time, to);
  if (calls.slowest) addCulprit(SLOWEST, calls.slowest, time.duration, to);
}

export function addCulprit(prefix: string, culprit: Culprit, atMost: number, to: Attributes): void {
  const { shape, type, ms, lines: [site, ...callers] = [] } = culprit;
  to[`${prefix}.summary`] = shape.summary;
  to[`${prefix}.duration`] = seconds(ms, atMost);
  to[`${prefix}.type`] = type;
  to[`${prefix}.fingerprint`] = shape.fingerprint;
  if (site) to[`${prefix}.site`] = site;
  if (callers.length > 0) to[`${prefix}.callers`] = callers;
  if (shape.statement) to[`${prefix}.statement`] = shape.statement;
}

function addRepeats(
  worst: Repeat,
  others: readonly Repeat[],
  atMost: number,
  hasWaited: boolean,
  to: Attributes,
): void {
  to[`${REPEATED}.calls`] = worst.calls;
  addCulprit(REPEATED, worst, atMost, to);
  const total = (part: 'connectMs' | 'waitedMs'): number =>
    seconds(
      others.reduce((sum, other) => sum + other[part], worst[part]),
      atMost,
    );
  if (total('connectMs') > 0) to[`${REPEATED}.connect`] = total('connectMs');
  // Even as 0, which tells a reader that the request's wait fell elsewhere.
  if (hasWaited) to[`${REPEATED}.waited`] = total('waitedMs');
  if (others.length === 0) return;
  to[`${OTHER_REPEATS}.fingerprint`] = others.map(({ shape }) => shape.fingerprint);
  to[`${OTHER_REPEATS}.summary`] = others.map(({ shape }) => shape.summary);
  to[`${OTHER_REPEATS}.site`] = others.map(({ lines }) => lines?.[0] ?? '');
  to[`${OTHER_REPEATS}.calls`] = others.map(({ calls }) => calls);
  to[`${OTHER_REPEATS}.duration`] = others.map(({ ms }) => seconds(ms, atMost));
}

function addLoop(loop: LoopTimes, time: Breakdown, to: Attributes): void {
  const { held, waited, blocker, idle } = loop;
  if (held > 0) to[`${LOOP}.held`] = seconds(held, time.duration);
  if (waited > 0) to[`${LOOP}.waited`] = seconds(waited, time.duration);
  if (blocker) to[`${LOOP}.blocker`] = cut(blocker, MAX_BLOCKER_LENGTH);
  const slept = seconds(idle, time.code);
  if (slept >= MIN_IDLE_SECONDS) to[`${LOOP}.idle`] = slept;
}

function seconds(ms: number, atMost: number): number {
  return Math.min(Math.round(ms * 1000) / 1e6, atMost);
}
