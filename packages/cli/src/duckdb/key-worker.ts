// Searches part of a file for keys that hold ".duration". It may find too many, never too few.
import { closeSync, openSync, readSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';

export interface Job {
  paths: string[];
  /** This worker takes part `part` of `parts` of every file. */
  part: number;
  parts: number;
  sizes: number[];
}

const CHUNK_BYTES = 2 ** 16;
/** Chunks overlap by this much, so that any key up to this long is whole in one of them. */
const MAX_KEY_BYTES = 1024;
/** A longer pattern would cost more than it saves, so later keys are looked up one by one. */
const MAX_PATTERN_LENGTH = 20_000;

/** As they stand in the file, quotes and escapes included, one character a byte. */
const found = new Set<string>();
let unseenKey = patternForUnseen();

/** Passing over known keys inside the pattern is several times faster than looking each one up. */
function patternForUnseen(): RegExp {
  const known = [...found].map((key) => key.replace(/\W/g, '\\$&')).join('|');
  return new RegExp(String.raw`\.duration[^"\\]*(?:\\.[^"\\]*)*"(?<!${known || '^'})(?=\s*:)`, 'g');
}

function search(text: string): void {
  const before = found.size;
  for (const { index, 0: tail } of text.matchAll(unseenKey)) {
    let start = text.lastIndexOf('"', index);
    while (start > 0 && text[start - 1] === '\\') start = text.lastIndexOf('"', start - 1);
    if (start > 0) found.add(text.slice(start, index) + tail);
  }
  if (found.size > before && unseenKey.source.length < MAX_PATTERN_LENGTH)
    unseenKey = patternForUnseen();
}

function decode(quoted: string): string[] {
  try {
    return [JSON.parse(Buffer.from(quoted, 'latin1').toString())];
  } catch {
    return [];
  }
}

const { paths, sizes, part, parts } = workerData as Job;
const buffer = Buffer.alloc(CHUNK_BYTES + MAX_KEY_BYTES);
for (const [index, path] of paths.entries()) {
  const share = Math.ceil((sizes[index] ?? 0) / parts);
  const file = openSync(path, 'r');
  for (let at = share * part; at < share * (part + 1); at += CHUNK_BYTES) {
    search(buffer.toString('latin1', 0, readSync(file, buffer, 0, buffer.length, at)));
  }
  closeSync(file);
}
parentPort?.postMessage([...found].flatMap(decode));
