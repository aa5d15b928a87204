// Writes the attributes that name a cause, each only where it has something to say.

import { MIN_REPEATS } from '../../../common/repeats.js';
import { LOOP, REPEATED, SLOWEST } from '../base/names.js';
import { cut } from '../base/text.js';
import type { Attributes } from '../otel/sdk.js';
import type { LoopTimes } from '../request/causes.js';
import type { Culprit } from '../shapes/repeats.js';
import type { Breakdown } from '../time/totals.js';
import type { Summary } from './summary.js';

const MIN_IDLE_SECONDS = 0.005;
const MAX_BLOCKER_LENGTH = 300;
const REPEATED_CALLS = `${REPEATED}.calls`;

export function addCauses({ causes: { calls, loop }, time }: Summary, to: Attributes): void {
  if (calls.repeated || time.mostOfSubtype >= MIN_REPEATS) to[REPEATED_CALLS] = calls.count;
  if (calls.repeated) addCulprit(REPEATED, calls.repeated, time.duration, to);
  if (loop) addLoop(loop, time, to);
  if (calls.slowest) addCulprit(SLOWEST, calls.slowest, time.duration, to);
}

export function addCulprit(prefix: string, culprit: Culprit, atMost: number, to: Attributes): void {
  const { shape, type, ms, site } = culprit;
  to[`${prefix}.summary`] = shape.summary;
  to[`${prefix}.duration`] = seconds(ms, atMost);
  to[`${prefix}.type`] = type;
  to[`${prefix}.fingerprint`] = shape.fingerprint;
  if (site) to[`${prefix}.site`] = site;
  if (shape.statement) to[`${prefix}.statement`] = shape.statement;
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
