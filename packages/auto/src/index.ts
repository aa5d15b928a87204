import { isMainThread } from 'node:worker_threads';
import { requestEnd } from '@request-end/processor';
import { STARTED } from '../../common/keys.js';
import { load } from './base/load.js';
import { report } from './base/report.js';
import { findApp } from './process/app.js';
import { prepareForChildren } from './process/children.js';
import { aBoolean, BadVariable, read } from './settings/variables.js';

export { requestEnd };

const shared = globalThis as { [STARTED]?: true };

try {
  const app = findApp();
  prepareForChildren(__filename, app.folder);
  // Node repeats a preload in every worker and in its loader thread, and an app may hold two copies.
  if (isMainThread && !shared[STARTED]) {
    shared[STARTED] = true;
    // The module of options may require this one, whose exports the bundle assigns only at its end.
    Object.assign(module.exports, { requestEnd });
    if (!read('OTEL_SDK_DISABLED', aBoolean)) {
      load<typeof import('./start.js')>('./start.cjs').start(app)?.catch(fail);
    }
  }
} catch (error) {
  fail(error);
}

function fail(error: unknown): void {
  if (error instanceof BadVariable) {
    report(error.message);
    process.exit(1);
  }
  report(`could not start, so the app runs without request.end lines. ${String(error)}`);
}
