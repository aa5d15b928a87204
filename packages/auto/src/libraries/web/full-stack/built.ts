// For frameworks whose code is inside the app's build, or is run by Vite, where no module hook sees it.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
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
  return (
    dependenciesOf(process.cwd())[name] ?? dependenciesOf(resolve(process.argv[1] ?? ''))[name]
  );
}

/** From the nearest package.json that lists any. One in a build folder often holds only `type`. */
function dependenciesOf(folder: string): Record<string, string> {
  try {
    const text = readFileSync(join(folder, 'package.json'), 'utf8');
    const { dependencies, devDependencies } = JSON.parse(text);
    if (dependencies || devDependencies) return { ...devDependencies, ...dependencies };
  } catch {
    // None here, so look further up.
  }
  return dirname(folder) === folder ? {} : dependenciesOf(dirname(folder));
}
