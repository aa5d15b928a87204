// Paths with forward slashes, relative to the app's folder, so that they are the same on every machine.
import { attempt } from './attempt.js';

interface Process {
  readonly argv?: readonly string[];
  cwd?(): string;
}

export function toPath(location: string): string {
  if (!location.startsWith('file://')) return location.replaceAll('\\', '/');
  // Loaders add a query to reload a module. On Windows the path begins `/C:/`.
  const path = location.slice('file://'.length).replace(/[?#].*|^\/(?=[A-Za-z]:)/g, '');
  return attempt(() => decodeURIComponent(path)) ?? path;
}

export function isAbsolute(file: string): boolean {
  return /^(?:[A-Za-z]:)?\//.test(file);
}

/**
 * The app's folder is the working directory, or the main script's folder if the app was started
 * from somewhere else.
 */
export function relativeToApp(file: string): string | undefined {
  const process: Process | undefined = globalThis.process;
  // It may have been deleted, or the runtime may not allow reading it.
  const working = foldersOf(attempt(() => process?.cwd?.()));
  const main = foldersOf(process?.argv?.[1])?.slice(0, -1);
  const path = file.split('/');
  const holdsFile = (folder?: string[]): boolean =>
    folder !== undefined && folder.length > 1 && sharedLength(folder, path) === folder.length;

  const folder = [working, main].find(holdsFile) ?? working ?? main;
  if (!folder) return undefined;
  const shared = sharedLength(folder, path);
  return '../'.repeat(folder.length - shared) + path.slice(shared).join('/');
}

function foldersOf(location: string | undefined): string[] | undefined {
  const path = location && toPath(location);
  return path && isAbsolute(path) ? path.replace(/\/$/, '').split('/') : undefined;
}

function sharedLength(a: readonly string[], b: readonly string[]): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
