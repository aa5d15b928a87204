import { writeSync } from 'node:fs';

/** Writes by descriptor, which works in any thread and during exit, and bypasses the app's console. */
export function report(message: string): void {
  try {
    writeSync(2, `request-end: ${message}\n`);
  } catch {
    // A closed or full stderr leaves nowhere to say it.
  }
}
