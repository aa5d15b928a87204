// Vite's dev server leaves most packages to Node, but itself runs those in `ssr.noExternal`.
import { noteScript } from '../../sources/scripts.js';
import { handOver, type WatchedFile, type Watchlist } from './footer.js';
import { locate } from './package-file.js';

export const MODULE_RUNNER: WatchedFile = {
  name: 'vite',
  versions: '>=6',
  file: 'dist/node/module-runner.js',
  bindings: [],
};

interface Evaluator {
  runInlinedModule?(context: object, code: string, module?: { id?: string; file?: string }): Promise<unknown>;
}

/** Does nothing unless the file is Vite's module runner. */
export function watchInlined(watchlist: Watchlist, filename: string, exports: object): void {
  if (locate(filename)?.owner.name !== MODULE_RUNNER.name) return;
  const { ESModulesEvaluator } = exports as { ESModulesEvaluator?: { prototype: Evaluator } };
  const run = ESModulesEvaluator?.prototype.runInlinedModule;
  if (!run) return;
  ESModulesEvaluator.prototype.runInlinedModule = function (context, code, module) {
    noteScript(module?.id, code);
    const footer = module?.file && handOver(watchlist, module.file, '__vite_ssr_exports__', true);
    return run.call(this, context, footer ? `${code}\n;${footer}` : code, module);
  };
}
