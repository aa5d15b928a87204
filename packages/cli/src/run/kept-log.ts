// The file that `--log` names.

import { appendFileSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf, orFail } from '../base/failure.js';
import { warn } from '../terminal/output.js';

/** Returns a function that appends to the file. If that fails, it says so, and the app runs on. */
export function openKeptLog(path: string): (lines: Buffer) => void {
  const file = orFail(`write ${path}`, () => {
    mkdirSync(dirname(path), { recursive: true });
    return openSync(path, 'a');
  });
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
