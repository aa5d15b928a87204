// Which npm package a file belongs to.

import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { attempt } from '../../../../common/attempt.js';
import { ensure } from '../../../../common/ensure.js';
import { readManifest } from '../../base/manifest.js';

export interface Package {
  /** From its manifest, so that a package installed under an alias is known too. */
  readonly name: string;
  readonly version: string;
  readonly folder: string;
  readonly hasExports: boolean;
}

export interface PackageFile {
  readonly owner: Package;
  /** Inside the package, with forward slashes. */
  readonly path: string;
}

const PACKAGE_FOLDER = /^(.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+)[\\/](.+)$/;
/** Prisma copies its runtime to the folder that it generates, under a name with a hash. */
const PRISMA_COPY = /^(.*)[\\/](runtime[\\/](?:library|binary)\.js)$/;
const packages = new Map<string, Package | null>();

export function locate(filename: string): PackageFile | undefined {
  const [, folder, path = ''] = PRISMA_COPY.exec(filename) ?? PACKAGE_FOLDER.exec(filename) ?? [];
  const owner = folder && ensure(packages, folder, () => readPackage(folder));
  return owner ? { owner, path: path.replaceAll(sep, '/') } : undefined;
}

/** The path inside the package that `require(name)` loads, if there is one. */
export function entryOf({ name, folder, hasExports }: Package): string | undefined {
  const find = (): string =>
    createRequire(join(folder, 'package.json')).resolve(hasExports ? name : './');
  return attempt(() => locate(find())?.path);
}

export function isFile(path: string, pattern: string | RegExp | undefined): boolean {
  return typeof pattern === 'object' ? pattern.test(path) : pattern === path;
}

function readPackage(folder: string): Package | null {
  const { name, version, exports } = readManifest(folder);
  // A folder such as `.prisma` or `.cache` has none.
  if (typeof name !== 'string') return null;
  const known = name.replace(/^prisma-client-[\da-f]+$/, '@prisma/client');
  return { name: known, version: String(version), folder, hasExports: Boolean(exports) };
}
