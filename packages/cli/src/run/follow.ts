// Reads the file that the app's processes append their records to, as it grows.
import { closeSync, openSync, readSync } from 'node:fs';

/** File watching misses changes on some systems, and a read that finds nothing costs little. */
const INTERVAL_MS = 50;
const CHUNK_BYTES = 2 ** 18;

/** Calls `onLines` with whole lines. Returns a function that reads what is left, and stops. */
export function follow(path: string, onLines: (lines: Buffer) => void): () => void {
  const file = openSync(path, 'a+');
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let position = 0;
  let partial = Buffer.alloc(0);

  /** Returns whether there may be more. */
  function read(): boolean {
    const length = readSync(file, chunk, 0, chunk.length, position);
    position += length;
    const bytes = Buffer.concat([partial, chunk.subarray(0, length)]);
    const end = bytes.lastIndexOf('\n') + 1;
    partial = bytes.subarray(end);
    if (end > 0) onLines(bytes.subarray(0, end));
    return length === chunk.length;
  }

  // One chunk a turn, so that a busy app cannot keep signals from being handled.
  const poll = (): void => {
    timer = setTimeout(poll, read() ? 0 : INTERVAL_MS);
  };
  let timer = setTimeout(poll, INTERVAL_MS);
  return () => {
    clearTimeout(timer);
    while (read());
    closeSync(file);
  };
}
