import { isMainThread } from 'node:worker_threads';
import { load } from './load.js';
import { report } from './report.js';
import { isDisabled, readSettings } from './settings/settings.js';
import { BadVariable } from './settings/variables.js';

export { requestEnd } from '@request-end/processor';

const STARTED = Symbol.for('request-end.auto.started');
const shared = globalThis as { [STARTED]?: true };

// Node repeats a preload in every worker and in its loader thread, and an app may hold two copies.
if (isMainThread && !shared[STARTED]) {
  shared[STARTED] = true;
  try {
    if (!isDisabled()) load<typeof import('./start.js')>('./start.cjs').start(readSettings());
  } catch (error) {
    if (error instanceof BadVariable) {
      report(error.message);
      process.exit(1);
    }
    report(`could not start, so the app runs without request.end lines. ${String(error)}`);
  }
}
