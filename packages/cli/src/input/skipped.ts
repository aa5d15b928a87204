import { formatCount, plural } from '../base/format.js';
import { warn } from '../terminal/output.js';
import { UnreadableFormat } from './bytes.js';
import type { Input } from './files.js';
import { MAX_LINE_MIB } from './lines.js';
import type { Fault } from './reader.js';

type Reason = Fault | 'no-duration';

export const FAULTS: Record<Reason, string> = {
  damaged: 'not whole JSON; the record was cut, or other text was written into it',
  unrecognised:
    'it looks like a record, but is not JSON with "type":"request.end" and its keys as they were written. Export the raw lines',
  'too-long': `longer than the limit of ${MAX_LINE_MIB} MiB`,
  'no-duration': 'no http.server.request.duration or request.duration that is a number of seconds',
};

const MAX_NAMED_FILES = 10;

/** Counts the lines that gave no record, and remembers where to look for those that should have. */
export class Skipped {
  lines = 0;
  readonly #faults = new Map<Reason, { count: number; first: string }>();

  add(reason: Reason, file: string, line: number): void {
    this.lines++;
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

/** Says which files gave no record. If none gave any, the command fails with its own message. */
export function emptyFileWarnings(files: { name: string; records: number }[]): string[] {
  const names = files.filter(({ records }) => records === 0).map(({ name }) => name);
  if (names.length === 0 || names.length === files.length) return [];
  const more = names.length - MAX_NAMED_FILES;
  const rest = more > 0 ? ` and ${formatCount(more)} more` : '';
  return [`No request.end records in ${names.slice(0, MAX_NAMED_FILES).join(', ')}${rest}.`];
}

/** A folder may hold an archive or the like, which must not keep its logs from being read. */
export function skipIfFromFolder(input: Input, error: unknown): undefined {
  if (!(error instanceof UnreadableFormat && input.isFromFolder)) throw error;
  warn(error.message);
}
