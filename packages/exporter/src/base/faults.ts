import { writeSync } from 'node:fs';
import { setTimeout } from '../../../common/real.js';
import { Warnings } from '../../../common/warning.js';

/** Tells the user of each kind of fault once, on stderr. */
export class Faults extends Warnings {
  constructor() {
    super((line) => writeToStderr(`${line}\n`));
  }
}

// Not `console.error`, which may be bridged to the log pipeline. Nor `process.stderr.write`, which
// crashes the app if the pipe is closed.
function writeToStderr(text: string): void {
  try {
    writeSync(process.stderr.fd ?? 2, text);
  } catch (error) {
    if (codeOf(error) === 'EAGAIN') setTimeout(writeToStderr, 100, text).unref();
  }
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function toError(thrown: unknown): Error {
  // An error of another realm, as under Jest, is no `instanceof Error`.
  if (typeof (thrown as Error | undefined)?.message === 'string') return thrown as Error;
  return new Error(typeof thrown === 'string' ? thrown : 'unknown error', { cause: thrown });
}
