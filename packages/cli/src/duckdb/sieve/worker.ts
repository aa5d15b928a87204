import { parentPort, workerData } from 'node:worker_threads';
import { runJob } from './job.js';

// An empty message says that one more part is done.
parentPort?.postMessage(await runJob(workerData, () => parentPort?.postMessage(undefined)));
