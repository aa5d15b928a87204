// Vite's dev server leaves most packages to Node, but itself runs those in `ssr.noExternal`.
import { noteScript } from '../../sources/scripts.js';
import { type WatchedFile, type Watchlist, withFooter } from './footer.js';
import { locate } from './package-file.js';

export const MODULE_RUNNER: WatchedFile = {
  name: 'vite',
  versions: '>=6',
  file: 'dist/node/module-runner.js',
  bindings: [],
};

const EXPORTS = { variable: '__vite_ssr_exports__' };

interface Evaluator {
  runInlinedModule?(
    context: object,
    code: string,
    module?: { id?: string; file?: string },
  ): Promise<unknown>;
}

/** Does nothing unless the file is Vite's module runner. */
export function watchInlined(watchlist: Watchlist, filename: string, exports: object): void {
  if (locate(filename)?.owner.name !== MODULE_RUNNER.name) return;
  const { ESModulesEvaluator } = exports as { ESModulesEvaluator?: { prototype: Evaluator } };
  const run = ESModulesEvaluator?.prototype.runInlinedModule;
  if (!run) return;
  ESModulesEvaluator.prototype.runInlinedModule = function (context, source, module) {
    noteScript(module?.id, source);
    const loading = { filename: module?.file ?? '', source, exports: EXPORTS, isCopy: true };
    return run.call(this, context, withFooter(watchlist, loading), module);
  };
}
