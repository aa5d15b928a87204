import { isMainThread, parentPort } from 'node:worker_threads';
import type { requestEnd as realApi } from '@request-end/processor';
import { STARTED } from '../../common/keys.js';
import { lazy } from './base/lazy.js';
import { load } from './base/load.js';
import { report } from './base/report.js';
import { startWhenNeeded } from './instrument/modules/idle-worker.js';
import { type App, findApp, handDown } from './process/app.js';
import { prepareForChildren } from './process/children.js';
import { aBoolean, BadVariable, read } from './settings/variables.js';

const loadApi = (): typeof realApi => load<typeof import('./api.js')>('./api.cjs').requestEnd;

// Loading the processor would add a third to the start of a worker that never uses it.
export const requestEnd: typeof realApi = isMainThread ? loadApi() : lazy(loadApi);

const shared = globalThis as { [STARTED]?: true };

try {
  const app = findApp();
  prepareForChildren(__filename, app.folder);
  // Node repeats a preload in the thread of its module hooks, the only worker with no parent port.
  // And an app may hold two copies.
  if ((isMainThread || parentPort) && !shared[STARTED]) {
    shared[STARTED] = true;
    handDown(app);
    // The module of options may require this one, whose exports the bundle assigns only at its end.
    Object.assign(module.exports, { requestEnd });
    if (!read('OTEL_SDK_DISABLED', aBoolean)) {
      if (isMainThread) start(app);
      else startWhenNeeded(() => start(app));
    }
  }
} catch (error) {
  fail(error);
}

function start(app: App): void {
  try {
    load<typeof import('./start.js')>('./start.cjs').start(app)?.catch(fail);
  } catch (error) {
    fail(error);
  }
}

function fail(error: unknown): void {
  if (error instanceof BadVariable && isMainThread) {
    report(error.message);
    process.exit(1);
  }
  report(`could not start, so the app runs without request.end lines. ${String(error)}`);
}
