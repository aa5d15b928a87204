import type { Context } from '@opentelemetry/api';
import { SITES } from '../../../common/keys.js';
import type { SiteTools } from '../../../common/stacks.js';
import { load } from '../base/load.js';
import { framesOf } from './frames.js';
import { originByPath, originOf } from './origin.js';
import { keepTexts, noteScript } from './scripts.js';
import { Trails } from './trails.js';

export { originOf };

const globals = globalThis as { [SITES]?: SiteTools };

/** Gives the processors source maps, and the lines of lazy queries. Returns what undoes that. */
export function sharpenSites(activeContext: () => Context | undefined): () => void {
  if (globals[SITES]) return () => {};
  const trails = new Trails(activeContext);
  keepTexts(true);
  watchEvaluation();
  globals[SITES] = {
    framesOf,
    originOf: ({ script, line, column, isMapped }) =>
      (isMapped ? originByPath : originOf)(script, line, column),
    trail: () => trails.current(),
    expectCall: () => trails.extend(),
    missedSite() {
      trails.isNeeded = true;
    },
  };
  return () => {
    globals[SITES] = undefined;
    keepTexts(false);
    trails.stop();
  };
}

/** Vitest and Nuxt's dev server run the app's modules this way, each with its map inline. */
function watchEvaluation(): void {
  const vm = load<typeof import('node:vm')>('node:vm');
  vm.runInThisContext = new Proxy(vm.runInThisContext, {
    apply(run, self, args) {
      noteScript(args[1]?.filename, args[0]);
      return Reflect.apply(run, self, args);
    },
  });
}
