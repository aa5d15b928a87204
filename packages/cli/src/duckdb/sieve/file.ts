// Sorts the lines in one part of a file into plain lines, and the gaps between them.
import { isUtf8 } from 'node:buffer';
import { LOOKS_LIKE_RECORD, MENTIONS_RECORD, OUR_START } from '../../input/signs.js';
import { type Chunk, chunksOf, type Part } from './chunks.js';
import { isCandidate, type PlainLines } from './plain.js';

/** A run of lines that are not plain. */
export interface Gap {
  start: number;
  end: number;
  /** How many lines of the part come before it. */
  line: number;
  /** Where the plain line before it starts, if the part has one. */
  previous: number | undefined;
  /** How many of its lines are not blank. */
  lines: number;
  namesEvent: boolean;
  namesDuration: boolean;
}

export interface Sieved {
  records: number;
  lines: number;
  /** The part's first and last gap, which may be empty, and those that may hold a record. */
  gaps: Gap[];
  /** The lines in the gaps that are not listed. */
  otherLines: number;
  /** Lines that DuckDB would take, but that are not plain. */
  excluded: string[];
  longestLine: number;
  isUtf8: boolean;
  fingerprints: Float64Array;
}

const MAX_EXCLUDED_BYTES = 2 ** 20;
const LINE = /[^\r\n]*/y;
const BLANK = /^(?:\xef\xbb\xbf)?\s*$/;

export function mayHoldRecord({ namesEvent, namesDuration }: Gap): boolean {
  return namesEvent && namesDuration;
}

/** Returns undefined if DuckDB had better not read the file at all. */
export function sievePart(part: Part, plain: PlainLines): Sieved | undefined {
  plain.fingerprints?.splice(0);
  const sieve = new Sieve(plain);
  for (const chunk of chunksOf(part)) if (!chunk || !sieve.add(chunk)) return undefined;
  return sieve.result();
}

class Sieve {
  readonly #counts = { records: 0, lines: 0, otherLines: 0, longestLine: 0, isUtf8: true };
  readonly #gaps: Gap[] = [];
  readonly #excluded = new Set<string>();
  #excludedBytes = 0;
  /** The gap that is under way. */
  #gap: Gap | undefined;
  /** Where the last plain line starts, and where the last chunk ends. */
  #previous: number | undefined;
  #position: number | undefined;

  constructor(private readonly plain: PlainLines) {}

  /** Returns false to give the file up. */
  add({ bytes, offset }: Chunk): boolean {
    const counts = this.#counts;
    const isAllValid = isUtf8(bytes);
    const text = bytes.toString('latin1');
    counts.isUtf8 &&= isAllValid;
    counts.longestLine = Math.max(counts.longestLine, bytes.length);
    if (this.#position === undefined) this.#gap = this.#gapAt(offset);
    this.#position = offset + text.length;

    for (let at = 0, next = 0; at < text.length; at = next, counts.lines++) {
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

  result(): Sieved {
    if (this.#position !== undefined) this.#gaps.push(this.#gap ?? this.#gapAt(this.#position));
    const fingerprints = Float64Array.from(this.plain.fingerprints ?? []);
    return { ...this.#counts, gaps: this.#gaps, excluded: [...this.#excluded], fingerprints };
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
      this.#excluded.add(Buffer.from(line, 'latin1').toString());
      this.#excludedBytes += line.length;
    }
    this.#gap ??= this.#gapAt(start);
    this.#gap.end = end;
    addLine(this.#gap, line, mentions);
    return this.#excludedBytes <= MAX_EXCLUDED_BYTES;
  }

  #addPlain(start: number): void {
    const gap = this.#gap;
    if (gap && (this.#gaps.length === 0 || mayHoldRecord(gap))) this.#gaps.push(gap);
    else if (gap) this.#counts.otherLines += gap.lines;
    this.#gap = undefined;
    this.#previous = start;
    this.#counts.records++;
  }

  #gapAt(start: number): Gap {
    return {
      start,
      end: start,
      line: this.#counts.lines,
      previous: this.#previous,
      lines: 0,
      namesEvent: false,
      namesDuration: false,
    };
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
