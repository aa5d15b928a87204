// Most worker threads only compute. So a worker is only watched, until it shows that it may serve.

import { subscribe } from 'node:diagnostics_channel';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { shared } from '../../../../common/tracing.js';
import { locate } from './package-file.js';
import { type Listener, type Wanted, watchModules } from './watch.js';

/** Node gives a worker a copy, so it knows what to watch without loading the libraries. */
const WANTED = 'request-end.watchlist.v1';

/** Node has the first only from 20.16 on. */
const SERVING = ['tracing:net.server.listen:asyncStart', 'net.server.socket'];

let takeOver: ((listener: Listener) => void) | undefined;

/** As `watchModules`, but in a worker it goes on with the watch that has begun. */
export function watchForPreload(wanted: Wanted, listener: Listener): void {
  setEnvironmentData(WANTED, wanted);
  if (takeOver) takeOver(listener);
  else watchModules(wanted, listener);
}

/** Calls `start` once this worker loads a covered package, listens, or uses `requestEnd`. */
export function startWhenNeeded(start: () => void): void {
  const wanted = getEnvironmentData(WANTED) as Wanted | undefined;
  // Lambda serves several invocations at once by loading the handler in workers.
  if (wanted && !process.env.AWS_LAMBDA_MAX_CONCURRENCY) waitForWork(wanted, start);
  else start();
}

function waitForWork(wanted: Wanted, start: () => void): void {
  /** Files of the clients that we do not cover, which matter only in a worker that serves. */
  const uncovered: string[] = [];
  let patcher: Listener | undefined;
  let isAwake = false;

  function wake(): Listener | undefined {
    if (isAwake) return patcher;
    isAwake = true;
    delete shared.tracing;
    start();
    return patcher;
  }

  function listenerFor(filename: string): Listener | undefined {
    if (isAwake) return patcher;
    const name = locate(filename)?.owner.name ?? '';
    if (wanted.importedOnly.includes(name)) uncovered.push(filename);
    else if (wanted.packages.includes(name) || name === '@opentelemetry/api') wake();
    return patcher;
  }

  const idle: Listener = {
    onRequired: (filename, exports) => listenerFor(filename)?.onRequired(filename, exports),
    onImported: (filename, ...rest) => listenerFor(filename)?.onImported(filename, ...rest),
    onBuiltIn: (name) => wake()?.onBuiltIn(name),
  };
  let watchFully = (): void => {};
  takeOver = (listener) => {
    patcher = listener;
    watchFully();
    for (const filename of uncovered) listener.onImported(filename);
  };
  Object.defineProperty(shared, 'tracing', {
    get: () => wake() && shared.tracing,
    configurable: true,
  });
  for (const channel of SERVING) subscribe(channel, wake);
  // A test runner imports by computed names, of which no source gives warning.
  watchFully = watchModules(wanted, idle, !process.env.VITEST);
  // An earlier preload may have loaded a covered package.
  if (isAwake) watchFully();
}
