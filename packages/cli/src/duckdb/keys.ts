// DuckDB reads JSON fastest when told which keys to read, and left to itself it samples only the
// first lines. A search of the raw bytes finds every type for far less than a parse costs.
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { Failure, messageOf } from '../failure.js';
import type { Job } from './key-worker.js';

/** More threads than this add memory faster than speed. */
export const THREADS: number = Math.min(availableParallelism(), 8);

const BYTES_PER_WORKER = 32 * 2 ** 20;

/** Every key in the files that names a type or a subtype, among others that hold ".duration". */
export async function findDurationKeys(paths: string[]): Promise<string[]> {
  try {
    const sizes = paths.map((path) => statSync(path).size);
    const bytes = sizes.reduce((sum, size) => sum + size, 0);
    const parts = Math.min(THREADS, Math.ceil(bytes / BYTES_PER_WORKER));
    const searches = Array.from({ length: parts }, async (_, part) => {
      const workerData: Job = { paths, sizes, part, parts };
      const worker = new Worker(new URL('./key-worker.mjs', import.meta.url), { workerData });
      const [keys] = await once(worker, 'message');
      return keys as string[];
    });
    return [...new Set((await Promise.all(searches)).flat())].sort();
  } catch (error) {
    throw new Failure('unreadable', `Cannot read the log: ${messageOf(error)}`);
  }
}
