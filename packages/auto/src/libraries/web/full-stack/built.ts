// For frameworks whose code is inside the app's build, or is run by Vite, where no module hook sees it.

import { resolve } from 'node:path';
import { attempt } from '../../../../../common/attempt.js';
import { lookUp, readManifest } from '../../../base/manifest.js';
import type { Kit } from '../../../instrument/kit.js';

/** Runs `action` once, as the process starts to serve. Build tools and scripts never pay for it. */
export function onceListening(kit: Kit, action: () => void): void {
  let hasRun = false;
  kit.subscribe('tracing:net.server.listen:asyncEnd', () => {
    if (hasRun) return;
    hasRun = true;
    action();
  });
}

/** The range of versions in which the app depends on a package, if it does. */
export function dependencyOn(name: string): string | undefined {
  const from = (start: () => string): string | undefined =>
    attempt(() => lookUp(start(), dependenciesOf)?.[name]);
  return from(process.cwd) ?? from(() => resolve(process.argv[1] ?? ''));
}

/** Nothing, if it lists none. One in a build folder often holds only `type`. */
function dependenciesOf(folder: string): Record<string, string> | undefined {
  const { dependencies, devDependencies } = readManifest(folder);
  return dependencies || devDependencies
    ? { ...Object(devDependencies), ...Object(dependencies) }
    : undefined;
}
