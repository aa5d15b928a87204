import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Manifest {
  readonly name: string;
  readonly version: string | undefined;
}

/** The nearest package.json that has a name. One in a build folder often holds only `type`. */
export function findManifest(folder: string): Manifest | undefined {
  try {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    if (typeof name === 'string' && name) {
      return { name, version: typeof version === 'string' ? version : undefined };
    }
  } catch {
    // None here, so look further up.
  }
  const parent = dirname(folder);
  return parent === folder ? undefined : findManifest(parent);
}
