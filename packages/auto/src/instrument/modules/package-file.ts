// Which npm package a file belongs to.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';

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
const packages = new Map<string, Package | undefined>();

export function locate(filename: string): PackageFile | undefined {
  const [, folder, path = ''] = PRISMA_COPY.exec(filename) ?? PACKAGE_FOLDER.exec(filename) ?? [];
  if (!folder) return undefined;
  if (!packages.has(folder)) packages.set(folder, readPackage(folder));
  const owner = packages.get(folder);
  return owner && { owner, path: path.replaceAll(sep, '/') };
}

/** The path inside the package that `require(name)` loads, if there is one. */
export function entryOf({ name, folder, hasExports }: Package): string | undefined {
  try {
    const { resolve } = createRequire(join(folder, 'package.json'));
    return locate(resolve(hasExports ? name : './'))?.path;
  } catch {
    return undefined;
  }
}

export function isFile(path: string, pattern: string | RegExp | undefined): boolean {
  return typeof pattern === 'object' ? pattern.test(path) : pattern === path;
}

function readPackage(folder: string): Package | undefined {
  try {
    const { name, version, exports } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    const known = name.replace(/^prisma-client-[\da-f]+$/, '@prisma/client');
    return { name: known, version: String(version), folder, hasExports: Boolean(exports) };
  } catch {
    // A folder such as `.prisma` or `.cache`.
    return undefined;
  }
}
