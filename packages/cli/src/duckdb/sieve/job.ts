// One thread's share of the sieving.

import type { Part } from './chunks.js';
import { type Sieved, sievePart } from './part.js';
import { PlainLines } from './plain.js';

export interface Job {
  parts: Part[];
  wantsFingerprints: boolean;
}

export interface JobResult {
  /** One for each part. Undefined if DuckDB had better not read it. */
  sieved: (Sieved | undefined)[];
  keys: Set<string>;
  hasPrefix: boolean;
}

export async function runJob(job: Job, onPart: () => unknown): Promise<JobResult> {
  const plain = new PlainLines(job.wantsFingerprints ? [] : undefined);
  const sieved = [];
  for (const part of job.parts) {
    sieved.push(sievePart(part, plain));
    await onPart();
  }
  return { sieved, keys: plain.reportKeys, hasPrefix: plain.hasPrefix };
}
