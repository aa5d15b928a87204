import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Failure, messageOf } from './failure.js';

/** A private folder that is removed when the process ends, even by Ctrl-C. */
export function scratchFolder(): string {
  let folder: string;
  try {
    folder = mkdtempSync(join(tmpdir(), 'request-end-'));
  } catch (error) {
    throw new Failure(
      'unreadable',
      `Cannot make a temporary folder (${messageOf(error)}). Set TMPDIR to one that can be written to.`,
    );
  }
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  process.once('exit', remove);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      remove();
      // Not process.exit(), which would wait for a running query.
      process.kill(process.pid, signal);
    });
  }
  return folder;
}
