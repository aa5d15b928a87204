import { plural } from '../format.js';
import type { Entry } from './entries.js';
import { MAX_LINE_MIB } from './lines.js';

export const FAULTS: Record<'damaged' | 'too-long' | 'no-duration', string> = {
  damaged: 'not whole JSON; a record must be one JSON object on one line',
  'too-long': `longer than the limit of ${MAX_LINE_MIB} MiB`,
  'no-duration': 'no http.server.request.duration or request.duration that is a number of seconds',
};

type Fault = keyof typeof FAULTS;

/** Counts the lines that gave no record, and remembers where to look for those that should have. */
export class Skipped {
  lines = 0;
  readonly #faults = new Map<Fault, { count: number; first: string }>();

  add(reason: Fault | 'other', { file, line }: Entry): void {
    this.lines++;
    if (reason === 'other') return;
    const fault = this.#faults.get(reason) ?? { count: 0, first: `${file}:${line}` };
    this.#faults.set(reason, { ...fault, count: fault.count + 1 });
  }

  warnings(): string[] {
    return [...this.#faults].map(
      ([reason, { count, first }]) =>
        `Skipped ${plural(count, 'line')}, ${count > 1 ? 'first ' : ''}at ${first}: ${FAULTS[reason]}.`,
    );
  }
}
