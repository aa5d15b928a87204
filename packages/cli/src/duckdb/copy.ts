// The records that DuckDB cannot read where they lie, written out as plain lines.

import { appendFileSync } from 'node:fs';
import { attempt } from '../../../common/attempt.js';
import { isObject } from '../../../common/objects.js';
import { Failure, messageOf } from '../base/failure.js';
import { toIso } from '../base/time.js';
import { withoutHalfCharacters } from '../input/json.js';
import type { RequestRecord } from '../input/record.js';
import { addReportKeys } from './keys.js';

const BATCH_CHARACTERS = 2 ** 20;
/** JSON.stringify() runs out of stack on a value that is nested some thousand levels deep. */
const MAX_DEPTH = 100;

export class Copy {
  readonly keys: Set<string> = new Set();
  undatedRecords = 0;
  longestLine = 0;
  #batch = '';

  constructor(readonly path: string) {}

  add({ time, isStuck: _, ...rest }: RequestRecord): void {
    const line = withoutHalfCharacters(stringify({ timestamp: toIso(time), ...rest }));
    addReportKeys(this.keys, rest.attributes);
    if (time === undefined) this.undatedRecords++;
    this.longestLine = Math.max(this.longestLine, Buffer.byteLength(line));
    this.#batch += `${line}\n`;
    if (this.#batch.length > BATCH_CHARACTERS) this.flush();
  }

  flush(): void {
    if (this.#batch) writeScratch(this.path, this.#batch);
    this.#batch = '';
  }
}

export function writeScratch(path: string, data: string | Buffer): void {
  try {
    appendFileSync(path, data);
  } catch (error) {
    const cure = 'Set TMPDIR to a folder with more room.';
    throw new Failure('unreadable', `Cannot copy the log to ${path}: ${messageOf(error)}. ${cure}`);
  }
}

function stringify(value: object): string {
  return attempt(() => JSON.stringify(value)) ?? JSON.stringify(withoutDepths(value, 0));
}

function withoutDepths(value: unknown, depth: number): unknown {
  if (!isObject(value)) return value;
  if (depth === MAX_DEPTH) return '…';
  if (Array.isArray(value)) return value.map((item) => withoutDepths(item, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withoutDepths(item, depth + 1)]),
  );
}
