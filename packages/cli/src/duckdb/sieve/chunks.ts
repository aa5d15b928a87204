import { closeSync, openSync, readSync } from 'node:fs';

export interface Chunk {
  bytes: Buffer;
  /** Its place in the file. */
  offset: number;
}

const CHUNK_BYTES = 120 * 1024;
const MAX_LINE_BYTES = 2 ** 23;

/** Yields the lines that start before `end`, many at a time, or undefined for one that is too long. */
export function* chunksOf(path: string, end: number): Generator<Chunk | undefined> {
  const file = openSync(path, 'r');
  const usual = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    for (let [offset, buffer] = [0, usual]; offset < end; ) {
      const bytes = buffer.subarray(0, readSync(file, buffer, 0, buffer.length, offset));
      if (bytes.length === 0) return;
      const isLast = bytes.length < buffer.length;
      const stop = bytes.indexOf('\n', Math.min(end - offset - 1, bytes.length)) + 1;
      const length = stop || (isLast ? bytes.length : bytes.lastIndexOf('\n') + 1);
      if (length === 0) {
        if (buffer.length >= MAX_LINE_BYTES) return yield undefined;
        buffer = Buffer.allocUnsafe(2 * buffer.length);
        continue;
      }
      yield { bytes: bytes.subarray(0, length), offset };
      [offset, buffer] = [offset + length, usual];
    }
  } finally {
    closeSync(file);
  }
}
