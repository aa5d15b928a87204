import { appendFileSync, writeSync } from 'node:fs';
import { warning } from '../../../common/warning.js';

let file: string | undefined;

export function report(message: string): void {
  writeLine(warning(message));
}

/** Writes by descriptor, which works in any thread and during exit, and bypasses the app's console. */
export function writeLine(text: string): void {
  const line = `${text}\n`;
  try {
    if (file) appendFileSync(file, line);
    else writeSync(2, line);
  } catch {
    // A closed or full stderr leaves nowhere to say it.
  }
}

/** For a process whose stderr is not the app's. */
export function reportToFile(path: string | undefined): void {
  file = path;
}

export function reportFile(): string | undefined {
  return file;
}
