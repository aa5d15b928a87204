// What is in a folder, or in the nearest one above it.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt } from '../../../common/attempt.js';

/** A package.json, whose fields may be of any type. */
export type Manifest = Partial<
  Record<'name' | 'version' | 'exports' | 'dependencies' | 'devDependencies', unknown>
>;

export function readManifest(folder: string): Manifest {
  return Object(attempt(() => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))));
}

/** The first thing that `look` finds, in this folder and then in each above it. */
export function lookUp<Found>(
  folder: string,
  look: (folder: string) => Found | undefined,
): Found | undefined {
  return look(folder) ?? (dirname(folder) === folder ? undefined : lookUp(dirname(folder), look));
}

/** From the nearest package.json that has a name. One in a build folder often holds only `type`. */
export function findPackage(start: string): { name: string; version?: string } | undefined {
  return lookUp(start, (folder) => {
    const { name, version } = readManifest(folder);
    if (!name || typeof name !== 'string') return undefined;
    return typeof version === 'string' ? { name, version } : { name };
  });
}

/** Looks for a relative path from the working directory up, which may be deleted or closed to us. */
export function findUp(path: string): string | undefined {
  const look = (folder: string): string | undefined => [join(folder, path)].find(existsSync);
  return attempt(() => lookUp(process.cwd(), look));
}
