// One pass over a file's bytes, before DuckDB reads it. It finds the lines that DuckDB cannot read,
// and the keys: DuckDB is fastest when told them, and would itself only sample.
import { isUtf8 } from 'node:buffer';
import { setImmediate } from 'node:timers/promises';
import { LOOKS_LIKE_RECORD, MENTIONS_RECORD, OUR_START } from '../../input/signs.js';
import { showProgress } from '../../terminal/progress.js';
import { type Chunk, chunksOf } from './chunks.js';
import { isCandidate, type PlainLines } from './plain.js';

/** A run of lines that are not plain. */
interface Gap {
  start: number;
  end: number;
  /** How many lines come before it. */
  line: number;
  /** Where the plain line before it starts, if there is one. */
  previous: number | undefined;
  /** How many of its lines are not blank. */
  lines: number;
  namesEvent: boolean;
  namesDuration: boolean;
}

export interface Sieved {
  records: number;
  lines: number;
  /** Those that may hold a record. */
  readonly gaps: Gap[];
  /** The lines in the other gaps. */
  otherLines: number;
  /** Lines that DuckDB would take, but that are not plain. */
  readonly excluded: Set<string>;
  longestLine: number;
  isUtf8: boolean;
}

/** Excluded lines are held in memory: this many bytes of them, and a share of the file. */
const MAX_EXCLUDED = { bytes: 2 ** 20, share: 1 / 16 };
const LINE = /[^\r\n]*/y;
const BLANK = /^(?:\xef\xbb\xbf)?\s*$/;

/** Returns undefined if DuckDB had better not read the file at all. */
export async function sieveFile(
  { path, bytes }: { path: string; bytes: number },
  plain: PlainLines,
): Promise<Sieved | undefined> {
  const sieve = new Sieve(plain);
  for (const chunk of chunksOf(path, bytes)) {
    if (!chunk || !sieve.add(chunk)) return undefined;
    showProgress(`Scanning: ${Math.floor((100 * chunk.offset) / bytes)}%`);
    // Yields to the event loop, so that Ctrl-C is handled.
    await setImmediate();
  }
  sieve.closeGap();
  return sieve.found;
}

class Sieve {
  readonly found: Sieved = {
    records: 0,
    lines: 0,
    gaps: [],
    otherLines: 0,
    excluded: new Set(),
    longestLine: 0,
    isUtf8: true,
  };
  #excludedBytes = 0;
  /** The gap that is under way. */
  #gap: Gap | undefined;
  /** Where the last plain line starts. */
  #previous: number | undefined;

  constructor(private readonly plain: PlainLines) {}

  /** Returns false to give the file up. */
  add({ bytes, offset }: Chunk): boolean {
    const { found } = this;
    const isAllValid = isUtf8(bytes);
    const text = bytes.toString('latin1');
    found.isUtf8 &&= isAllValid;
    found.longestLine = Math.max(found.longestLine, bytes.length);

    for (let at = 0, next = 0; at < text.length; at = next, found.lines++) {
      const isValid = isAllValid || isUtf8(bytes.subarray(at, lineEnd(text, at)));
      next = isValid ? this.plain.match(text, at) : 0;
      if (next > 0) {
        this.#addPlain(offset + at);
        continue;
      }
      const end = lineEnd(text, at);
      next = Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
      if (!this.#addUnknown(text.slice(at, end), isValid, offset + at, offset + next)) return false;
    }
    return true;
  }

  closeGap(): void {
    const gap = this.#gap;
    if (gap?.namesEvent && gap.namesDuration) this.found.gaps.push(gap);
    else if (gap) this.found.otherLines += gap.lines;
    this.#gap = undefined;
  }

  #addUnknown(line: string, isValid: boolean, start: number, end: number): boolean {
    const mentions = MENTIONS_RECORD.test(line);
    // DuckDB ends a line at a NUL, and passes over one that is not UTF-8.
    if (mentions && line.includes('\0')) return false;
    if (mentions && isValid && isCandidate(line)) {
      if (this.plain.parse(line)) {
        this.#addPlain(start);
        return true;
      }
      this.found.excluded.add(Buffer.from(line, 'latin1').toString());
      this.#excludedBytes += line.length;
    }
    this.#gap ??= {
      start,
      end,
      line: this.found.lines,
      previous: this.#previous,
      lines: 0,
      namesEvent: false,
      namesDuration: false,
    };
    this.#gap.end = end;
    addLine(this.#gap, line, mentions);
    return this.#excludedBytes <= MAX_EXCLUDED.bytes + MAX_EXCLUDED.share * start;
  }

  #addPlain(start: number): void {
    this.closeGap();
    this.#previous = start;
    this.found.records++;
  }
}

function lineEnd(text: string, at: number): number {
  LINE.lastIndex = at;
  LINE.test(text);
  return LINE.lastIndex;
}

function addLine(gap: Gap, line: string, mentions: boolean): void {
  if (BLANK.test(line)) return;
  gap.lines++;
  const isSuspect = mentions
    ? LOOKS_LIKE_RECORD.test(line) || /request(?:[._]duration|\.stuck)/.test(line)
    : !line.endsWith('}') && OUR_START.test(line);
  gap.namesEvent ||= isSuspect || mentions;
  gap.namesDuration ||= isSuspect || line.includes('duration');
}
