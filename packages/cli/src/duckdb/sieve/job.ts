// One thread's share of the sieving.

import type { ReportKeys } from '../keys.js';
import type { Part } from './chunks.js';
import type { Origin } from './origins.js';
import { type Sieved, sievePart } from './part.js';
import type { Traits } from './patterns.js';
import { PlainLines } from './plain.js';

export interface Job {
  parts: Part[];
  /** How many parts have been taken. The threads share it, so that none waits for a slower one. */
  taken: Int32Array;
  wantsFingerprints: boolean;
}

export interface JobResult {
  /** By the part's index. A part that DuckDB had better not read is missing. */
  sieved: Map<number, Sieved>;
  keys: ReportKeys;
  traits: Traits;
  origins: Origin[] | undefined;
}

export async function runJob(
  { parts, taken, wantsFingerprints }: Job,
  onPart: () => unknown,
): Promise<JobResult> {
  const plain = new PlainLines();
  const givenUp = new Set<string>();
  const sieved = new Map<number, Sieved>();
  for (;;) {
    const index = Atomics.add(taken, 0, 1);
    const part = parts[index];
    if (!part)
      return {
        sieved,
        keys: plain.reportKeys,
        traits: plain.traits,
        origins: plain.origins.known,
      };
    plain.fingerprints = wantsFingerprints ? [] : undefined;
    const result = givenUp.has(part.path) ? undefined : sievePart(part, plain);
    if (result) sieved.set(index, result);
    else givenUp.add(part.path);
    plain.putUsualFirst();
    await onPart();
  }
}
