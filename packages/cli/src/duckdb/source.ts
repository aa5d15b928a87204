// Gets the inputs ready for DuckDB. Plain lines stay where they lie. The records in any other lines
// are unwrapped into a copy.
import { closeSync, openSync, readSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { cannot } from '../base/failure.js';
import { plural } from '../base/format.js';
import { type Bytes, isUtf8File, readUtf8, warnOfEncoding } from '../input/bytes.js';
import { readEntries } from '../input/entries.js';
import type { Input } from '../input/files.js';
import { overlapWarnings } from '../input/overlap.js';
import type { Entry } from '../input/reader.js';
import { fingerprintOf, lengthOf } from '../input/record.js';
import { emptyFileWarnings, Skipped, skipIfFromFolder } from '../input/skipped.js';
import { warn } from '../terminal/output.js';
import { showProgress } from '../terminal/progress.js';
import { Copy, writeScratch } from './copy.js';
import { addReportKeys } from './keys.js';
import { type Sieved, sieveFile } from './sieve/file.js';
import { PlainLines } from './sieve/plain.js';

export interface LineFiles {
  paths: string[];
  longestLine: number;
}

export interface Source {
  /** Files with plain lines, and perhaps others between them. */
  inPlace: LineFiles;
  hasPrefix: boolean;
  /** Those files hold all the records, with no prefix, and nothing else. */
  isAllRecords: boolean;
  /** Lines in those files that look plain to DuckDB, and are not. */
  excluded: LineFiles;
  /** Nothing but records. */
  copy: LineFiles;
  /** Nothing but `request.stuck` lines. */
  stuck: LineFiles;
  keys: Set<string>;
  /** Adds the keys of the lines that a live log has gained. Returns whether any was new. */
  catchUp(): Promise<boolean>;
  skippedLines: number;
  undatedRecords: number;
}

/** An input as a file of UTF-8 text: the input itself, or else a temporary file. */
interface TextFile {
  input: Input;
  path: string;
  bytes: number;
}

interface Destinations {
  copy: Copy;
  stuck: Copy;
  skipped: Skipped;
  fingerprints: number[] | undefined;
}

const CHUNK_BYTES = 2 ** 18;

export async function prepareSource(inputs: Input[], folder: string): Promise<Source> {
  const files: TextFile[] = [];
  for (const [index, input] of inputs.entries()) {
    const file = await toTextFile(input, join(folder, `${index}.log`)).catch((error) =>
      skipIfFromFolder(input, error),
    );
    if (file) files.push(file);
  }

  // Fingerprints tell whether two files overlap.
  const plain = new PlainLines(files.length > 1 ? [] : undefined);
  const inPlace: [path: string, Sieved][] = [];
  const copy = new Copy(join(folder, 'records.jsonl'));
  const stuck = new Copy(join(folder, 'stuck.jsonl'));
  const skipped = new Skipped();
  const tallies = [];
  for (const file of files) {
    const sieved = await sieveFile(file, plain).catch((error) => {
      throw cannot('read the log', error);
    });
    if (sieved?.records) inPlace.push([file.path, sieved]);
    const seen = plain.fingerprints?.splice(0);
    const fingerprints = seen && (sieved ? seen : []);
    const records = await readGaps(file, sieved, { copy, stuck, skipped, fingerprints });
    tallies.push({ name: file.input.name, records, fingerprints: fingerprints ?? [] });
  }
  copy.flush();
  stuck.flush();

  const undated = `${plural(copy.undatedRecords, 'record')} had no time that could be read.`;
  const warnings = [
    ...skipped.warnings(),
    ...emptyFileWarnings(tallies),
    ...overlapWarnings(tallies),
    ...(copy.undatedRecords > 0 ? [undated] : []),
  ];
  for (const warning of warnings) warn(warning);

  const { reportKeys, hasPrefix } = plain;
  const longestLine = inPlace.reduce((most, [, file]) => Math.max(most, file.longestLine), 0);
  const excluded = inPlace.flatMap(([, file]) => [...file.excluded]);
  const excludedPath = join(folder, 'excluded.log');
  // DuckDB drops a byte-order mark from a file's first line, so that line is listed both ways.
  const listed = excluded.flatMap((line) => (line[0] === '\ufeff' ? [line.slice(1), line] : line));
  if (listed.length > 0) writeScratch(excludedPath, `${listed.join('\n')}\n`);
  const allKeys = new Set([...reportKeys, ...copy.keys].sort());
  return {
    inPlace: { paths: inPlace.map(([path]) => path), longestLine },
    hasPrefix,
    isAllRecords:
      inPlace.length > 0 &&
      !hasPrefix &&
      copy.longestLine === 0 &&
      inPlace.every(([, file]) => file.records === file.lines),
    excluded: { paths: listed.length > 0 ? [excludedPath] : [], longestLine },
    copy: linesIn(copy),
    stuck: linesIn(stuck),
    keys: allKeys,
    catchUp: () => addLateKeys(files, longestLine, allKeys),
    skippedLines: skipped.lines,
    undatedRecords: copy.undatedRecords,
  };
}

function linesIn({ path, longestLine }: Copy): LineFiles {
  return { paths: longestLine > 0 ? [path] : [], longestLine };
}

async function toTextFile(input: Input, scratchPath: string): Promise<TextFile> {
  const path = resolve(input.path);
  // DuckDB would take these characters for a glob, and cannot open /dev/stdin a second time.
  if (!/[*?[]|^\/dev\/(?!shm\/)|^\/proc\//.test(path) && isUtf8File(input))
    return { input, path, bytes: statSync(path).size };

  let bytes = 0;
  try {
    for await (const chunk of readUtf8(input)) {
      writeScratch(scratchPath, chunk);
      bytes += chunk.length;
    }
  } catch (error) {
    rmSync(scratchPath, { force: true });
    throw error;
  }
  return { input, path: scratchPath, bytes };
}

/**
 * Copies the records that are not plain lines. If the file was not sieved, that is all of them.
 * Returns how many records the file has.
 */
async function readGaps(
  file: TextFile,
  sieved: Sieved | undefined,
  { copy, stuck, skipped, fingerprints }: Destinations,
): Promise<number> {
  const { name } = file.input;
  let records = sieved?.records ?? 0;
  let isUtf8 = sieved?.isUtf8 ?? true;

  async function read(start: number, end: number, firstLine: number, from: number): Promise<void> {
    const take = ({ content, line }: Entry): void => {
      if (line < from) return;
      if (typeof content === 'string') skipped.add(content, name, line);
      else if (lengthOf(content) === undefined) skipped.add('no-duration', name, line);
      else if (content.isStuck) stuck.add(content);
      else {
        records++;
        copy.add(content);
        fingerprints?.push(fingerprintOf(content));
      }
    };
    const reading = await readEntries(readRange(file, start, end), take, firstLine);
    skipped.lines += reading.otherLines;
    isUtf8 &&= reading.isUtf8;
  }

  if (!sieved) await read(0, file.bytes, 1, 1);
  skipped.lines += sieved?.otherLines ?? 0;
  for (const { start, end, line, previous } of sieved?.gaps ?? []) {
    // The plain line before a gap is read too, in case the gap quotes it, but is not copied.
    await read(previous ?? start, end, previous === undefined ? line + 1 : line, line + 1);
  }
  if (!isUtf8) warnOfEncoding(file.input);
  return records;
}

async function addLateKeys(
  files: TextFile[],
  overlap: number,
  keys: Set<string>,
): Promise<boolean> {
  const known = keys.size;
  for (const file of files) {
    const [before, now] = [file.bytes, statSync(file.path, { throwIfNoEntry: false })?.size ?? 0];
    if (now <= before) continue;
    file.bytes = now;
    // The last line may have been half written.
    await readEntries(readRange(file, Math.max(0, before - overlap), now), ({ content }) => {
      if (typeof content !== 'string') addReportKeys(keys, content.attributes);
    });
  }
  return keys.size > known;
}

/** A file may have a million gaps, so it is read without the thread pool's delay for each. */
async function* readRange({ input, path, bytes }: TextFile, start: number, end: number): Bytes {
  const file = openSync(path, 'r');
  try {
    for (let at = start; at < end; at += CHUNK_BYTES) {
      const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - at));
      yield buffer.subarray(0, readSync(file, buffer, 0, buffer.length, at));
      showProgress(`Unwrapping ${input.name}: ${Math.floor((100 * at) / bytes)}%`);
      // Yields to the event loop, so that Ctrl-C is handled.
      await setImmediate();
    }
  } finally {
    closeSync(file);
  }
}
