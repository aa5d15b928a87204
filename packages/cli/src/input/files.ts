import { existsSync, fstatSync, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { Failure, orFail } from '../base/failure.js';

export interface Input {
  /** `-` is standard input. */
  path: string;
  name: string;
  /** Known only for a regular file, which can be read twice. */
  bytes?: number;
  /** The same for every name of one file. */
  identity: string;
  /** The user named its folder, which may hold files that are not logs. */
  isFromFolder?: boolean;
}

/** Expands folders, and globs for shells that do not. A file that is named twice is read once. */
export async function findInputs(patterns: string[]): Promise<Input[]> {
  if (patterns.length === 0 && process.stdin.isTTY) {
    throw new Failure('usage', 'Name a log file, or pipe lines in. See request-end --help.');
  }
  if (patterns.length === 0) return [stdin()];
  const paths = (await Promise.all(patterns.map(expand))).flat();
  const inputs = paths.flatMap((path) => (path === '-' ? stdin() : inputsAt(path)));
  return [...new Map(inputs.map((input) => [input.identity, input])).values()];
}

export function nameOf(inputs: Input[]): string {
  return inputs.length > 3 ? `${inputs.length} files` : inputs.map(({ name }) => name).join(', ');
}

export function identityOf(path: string): string {
  const { dev, ino } =
    path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  // Some network drives number no files.
  return ino ? `${dev}:${ino}` : path;
}

async function expand(pattern: string): Promise<string[]> {
  if (pattern === '-' || existsSync(pattern)) return [pattern];
  if (!/[*?[{]/.test(pattern)) throw new Failure('unreadable', `No such file: ${pattern}`);
  const { glob } = await import('tinyglobby');
  const paths = await glob(pattern.replaceAll(sep, '/'), {
    expandDirectories: false,
    absolute: pattern.startsWith('/'),
  });
  if (paths.length === 0) throw new Failure('unreadable', `No file matches ${pattern}`);
  return paths.sort();
}

/** The shell may have opened a file as stdin, so it has an identity too. */
function stdin(): Input {
  return { path: '-', name: 'stdin', identity: identityOf('-') };
}

function inputsAt(path: string): Input[] {
  const inputs = orFail(`read ${path}`, () =>
    statSync(path).isDirectory() ? inputsIn(path) : [describe(path)],
  );
  if (inputs.length === 0) throw new Failure('unreadable', `The folder ${path} has no files.`);
  return inputs;
}

/** Follows links to files, which is how Kubernetes lists its logs, but not links to folders. */
function inputsIn(folder: string): Input[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return inputsIn(path);
      const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
      return isFile ? [{ ...describe(path), isFromFolder: true }] : [];
    });
}

function describe(path: string): Input {
  const stats = statSync(path);
  const bytes = stats.isFile() ? stats.size : undefined;
  return { path, name: path, identity: identityOf(path), bytes };
}
