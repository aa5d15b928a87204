import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Failure, messageOf } from './failure.js';

const folders: string[] = [];
let watchesSignals = false;

process.once('exit', removeAll);

/** A private folder that is removed when the process ends, even by Ctrl-C. */
export function scratchFolder(): string {
  const folder = folderUntilExit();
  dieOnSignals();
  return folder;
}

/** The same, for a caller that handles signals itself. */
export function folderUntilExit(): string {
  try {
    const folder = mkdtempSync(join(tmpdir(), 'request-end-'));
    folders.push(folder);
    return folder;
  } catch (error) {
    throw new Failure(
      'unreadable',
      `Cannot make a temporary folder (${messageOf(error)}). Set TMPDIR to one that can be written to.`,
    );
  }
}

export function dieOnSignals(): void {
  if (watchesSignals) return;
  watchesSignals = true;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => dieBy(signal));
}

/** Removes the folders and ends the process. process.exit() would wait for a running query. */
export function dieBy(signal: NodeJS.Signals): void {
  removeAll();
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
}

function removeAll(): void {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
}
