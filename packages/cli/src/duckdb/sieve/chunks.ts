import { closeSync, openSync, readSync } from 'node:fs';

/** The lines of a file that start at or after `start`, and before `end`. */
export interface Part {
  path: string;
  start: number;
  end: number;
}

export interface Chunk {
  bytes: Buffer;
  /** Its place in the file. */
  offset: number;
}

const CHUNK_BYTES = 120 * 1024;
const MAX_LINE_BYTES = 2 ** 23;

/** Yields whole lines, many at a time, or undefined for a line that is too long. */
export function* chunksOf({ path, start, end }: Part): Generator<Chunk | undefined> {
  const file = openSync(path, 'r');
  const usual = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    // The line that holds the byte before `start` belongs to the part before.
    let offset = Math.max(0, start - 1);
    let skipsLine = start > 0;
    for (let buffer = usual; offset < end; ) {
      const bytes = buffer.subarray(0, readSync(file, buffer, 0, buffer.length, offset));
      if (bytes.length === 0) return;
      const isLast = bytes.length < buffer.length;
      const stop =
        bytes.indexOf('\n', skipsLine ? 0 : Math.min(end - offset - 1, bytes.length)) + 1;
      const length = stop || (isLast ? bytes.length : bytes.lastIndexOf('\n') + 1);
      if (length === 0) {
        if (buffer.length >= MAX_LINE_BYTES) return yield undefined;
        buffer = Buffer.allocUnsafe(2 * buffer.length);
        continue;
      }
      if (!skipsLine) yield { bytes: bytes.subarray(0, length), offset };
      [offset, skipsLine, buffer] = [offset + length, false, usual];
    }
  } finally {
    closeSync(file);
  }
}
