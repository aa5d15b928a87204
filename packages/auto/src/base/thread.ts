import { createRequire } from 'node:module';
import { Worker, type WorkerOptions } from 'node:worker_threads';

/**
 * Runs one of the bundle's files in a thread that keeps no process alive, and has none of the app's
 * preloads. Throws where threads are refused.
 */
export function startThread(
  file: string,
  workerData: unknown,
  options: WorkerOptions = {},
): Worker {
  // Under Yarn's Plug'n'Play our files are in an archive, which only its loader can read.
  const execArgv = process.versions.pnp
    ? ['--require', createRequire(import.meta.url).resolve('pnpapi')]
    : [];
  const env = { ...((options.env as NodeJS.ProcessEnv) ?? process.env), NODE_OPTIONS: '' };
  const thread = new Worker(new URL(file, import.meta.url), {
    ...options,
    workerData,
    env,
    execArgv,
    // To pipe these would create the app's streams, which makes a pipe non-blocking.
    stdout: true,
    stderr: true,
  });
  thread.unref();
  return thread;
}
