import { appendFileSync, writeSync } from 'node:fs';
import { attempt } from '../../../common/attempt.js';
import { Warnings, warning } from '../../../common/warning.js';

let file: string | undefined;

export function report(message: string): void {
  writeLine(warning(message));
}

const warnings = new Warnings(writeLine);

export function reportOnce(message: string): void {
  warnings.report(message, message);
}

/** Writes by descriptor, which works in any thread and during exit, and bypasses the app's console. */
export function writeLine(text: string): void {
  const line = `${text}\n`;
  // A closed or full stderr leaves nowhere to say it.
  attempt(() => (file ? appendFileSync(file, line) : writeSync(2, line)));
}

/** For a process whose stderr is not the app's. */
export function reportToFile(path: string | undefined): void {
  file = path;
}

export function reportFile(): string | undefined {
  return file;
}
