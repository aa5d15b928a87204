import { writeSync } from 'node:fs';
import { setTimeout } from 'node:timers';
import { printable } from './format/printable.js';

/** Tells the user of each kind of fault once, on stderr. */
export class Faults {
  readonly #reported = new Set<string>();

  /** False if this kind was reported before. */
  report(kind: string, message: string): boolean {
    if (this.#reported.has(kind)) return false;
    this.#reported.add(kind);
    writeToStderr(`request-end: ${printable(message)}\n`);
    return true;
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
