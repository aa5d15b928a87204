// One pass over the files' bytes, on every core, before DuckDB reads them. It finds the lines that
// DuckDB cannot read, and the keys: DuckDB is fastest when told them, and would itself only sample.

import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { cannot } from '../../base/failure.js';
import { showProgress } from '../../terminal/progress.js';
import { THREADS } from '../connection.js';
import type { Part } from './chunks.js';
import { type Job, type JobResult, runJob } from './job.js';
import type { Gap, Sieved } from './part.js';

/** Less than this is done before a worker would have started. */
const PART_BYTES = 2 ** 24;

export interface SievedFile extends Omit<Sieved, 'fingerprints'> {
  fingerprints: Float64Array[];
}

export interface SievedFiles {
  /** By path. A file that DuckDB had better not read is missing. */
  files: Map<string, SievedFile>;
  keys: string[];
  hasPrefix: boolean;
}

export async function sieveFiles(files: { path: string; bytes: number }[]): Promise<SievedFiles> {
  const parts = files.flatMap(({ path, bytes }) =>
    Array.from({ length: Math.ceil(bytes / PART_BYTES) }, (_, index): Part => {
      const start = index * PART_BYTES;
      return { path, start, end: Math.min(bytes, start + PART_BYTES) };
    }),
  );
  const allBytes = files.reduce((sum, { bytes }) => sum + bytes, 0);
  const threads = Math.min(THREADS, Math.ceil(allBytes / PART_BYTES) || 1);
  const share = (thread: number): Job => ({
    parts: parts.slice((thread * parts.length) / threads, ((thread + 1) * parts.length) / threads),
    wantsFingerprints: files.length > 1,
  });

  let done = 0;
  const onPart = (): void =>
    showProgress(`Scanning: ${Math.floor((100 * ++done) / parts.length)}%`);
  const inWorkers = Array.from({ length: threads - 1 }, (_, index) =>
    inWorker(share(index + 1), onPart),
  );
  // This thread lets the event loop turn between parts, so that Ctrl-C is handled.
  const here = runJob(share(0), () => setImmediate(onPart()));
  const results = await Promise.all([here, ...inWorkers]).catch((error) => {
    throw cannot('read the log', error);
  });

  const all = results.flatMap(({ sieved }) => sieved);
  const whole = new Map<string, SievedFile>();
  for (const { path, bytes } of files) {
    const sieved = all.splice(0, Math.ceil(bytes / PART_BYTES));
    if (sieved.every((part) => part !== undefined)) whole.set(path, join(sieved));
  }
  return {
    files: whole,
    keys: results.flatMap(({ keys }) => [...keys]),
    hasPrefix: results.some(({ hasPrefix }) => hasPrefix),
  };
}

function inWorker(job: Job, onPart: () => void): Promise<JobResult> {
  return new Promise((resolve, reject) => {
    new Worker(new URL('./sieve-worker.mjs', import.meta.url), { workerData: job })
      .on('message', (result?: JobResult) => (result ? resolve(result) : onPart()))
      .on('error', reject);
  });
}

/** Adds up a file's parts, and makes one of the gaps that meet where two parts do. */
function join(parts: Sieved[]): SievedFile {
  const gaps: Gap[] = [];
  let lines = 0;
  for (const part of parts) {
    for (const [index, gap] of part.gaps.entries()) {
      const last = index === 0 ? gaps.at(-1) : undefined;
      if (last) {
        last.end = gap.end;
        last.lines += gap.lines;
        last.namesEvent ||= gap.namesEvent;
        last.namesDuration ||= gap.namesDuration;
      } else {
        gaps.push({ ...gap, line: lines + gap.line });
      }
    }
    lines += part.lines;
  }
  return {
    gaps,
    lines,
    records: parts.reduce((sum, { records }) => sum + records, 0),
    otherLines: parts.reduce((sum, { otherLines }) => sum + otherLines, 0),
    excluded: parts.flatMap(({ excluded }) => excluded),
    longestLine: Math.max(0, ...parts.map(({ longestLine }) => longestLine)),
    isUtf8: parts.every(({ isUtf8 }) => isUtf8),
    fingerprints: parts.map(({ fingerprints }) => fingerprints),
  };
}
