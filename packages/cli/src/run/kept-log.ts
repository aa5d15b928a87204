// The file that `--log` names.
import { appendFileSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { Failure, messageOf } from '../base/failure.js';
import { warn } from '../terminal/output.js';

/** Returns a function that appends to the file. If that fails, it says so, and the app runs on. */
export function openKeptLog(path: string): (lines: Buffer) => void {
  let file: number;
  try {
    mkdirSync(dirname(path), { recursive: true });
    file = openSync(path, 'a');
  } catch (error) {
    throw new Failure('unreadable', `Cannot write ${path}: ${messageOf(error)}`);
  }

  let hasFailed = false;
  return (lines) => {
    try {
      appendFileSync(file, lines);
    } catch (error) {
      if (!hasFailed) warn(`Cannot write ${path}, so it lacks records: ${messageOf(error)}`);
      hasFailed = true;
    }
  };
}
