// From lines of text to the records in them, through whatever was put around them.
import { ensure } from '../../../common/ensure.js';
import { isRecord } from '../../../common/objects.js';
import { Header, parseRow, staysInCell } from './csv.js';
import { parseJson } from './json.js';
import { MAX_LENGTH } from './lines.js';
import { fingerprintOf, type RequestRecord, wholeRecord } from './record.js';
import { dated, type Find, salvage, search } from './search.js';
import { LOOKS_LIKE_RECORD, MENTIONS_RECORD, OUR_START } from './signs.js';
import { type Segment, Splitter } from './splitter.js';
import { timeInFields, timeInText } from './wrapper-time.js';

export type Fault = 'damaged' | 'unrecognised' | 'too-long';

export interface Entry {
  line: number;
  content: RequestRecord | Fault;
}

interface Line {
  text: string;
  number: number;
  /** Its place among the lines that are not blank. */
  rank: number;
  /** The time that a container runtime gave it. */
  timeOf?: (() => number | undefined) | undefined;
}

type Stream = { reader: Reader; pieces: string; line: number };

/** Docker cuts a long line into pieces of 16 KiB, and only the last ends in a newline. */
const DOCKER_PIECE_BYTES = 16_384;
/** On a Kubernetes node, P marks a piece and F the end of a line. */
const CRI_LINE = /^\d\S+ (stdout|stderr) ([PF])(?: |$)/;
/** A row that is still open after this many lines is taken to be text with a stray quote. */
const MAX_ROW_LINES = 5000;

/** Reads one run of lines. It calls `emit` for each record, and for what should have been one. */
export class Reader {
  readonly #emit: (entry: Entry) => void;
  readonly #splitter = new Splitter<Line>();
  readonly #header = new Header();
  /** A container's stdout and stderr are each a log of their own. */
  readonly #streams = new Map<unknown, Stream>();
  #row: Line[] = [];
  /** What stood before the value that is open. It may stand before each of the value's lines. */
  #prefix = '';
  #rank = 0;
  #usedLines = 0;
  #lastUsed = 0;
  #lastFault = 0;
  #previous: { record: RequestRecord; rank: number } | undefined;

  constructor(emit: (entry: Entry) => void) {
    this.#emit = emit;
  }

  /** The lines that are not blank and led to no entry. It is exact after `finish`. */
  get otherLines(): number {
    let count = this.#rank - this.#usedLines - Number(this.#header.wasFound);
    for (const { reader } of this.#streams.values()) count += reader.otherLines;
    return count;
  }

  read(text: string, number: number, timeOf?: Line['timeOf']): void {
    if (!text.trim()) {
      if (this.#row.length > 0) this.#row.push({ text, number, rank: this.#rank });
      return;
    }
    const line = { text: text.replace(/^\ufeff/, ''), number, rank: ++this.#rank, timeOf };
    this.#header.note(text);
    const [prefix, stream, mark] = CRI_LINE.exec(line.text) ?? [];
    if (prefix) {
      const piece = line.text.slice(prefix.length);
      this.#addPiece(line, stream, piece, mark === 'F', () => timeInText(prefix));
    } else if (this.#splitter.isOpen || !this.#readCsv(line)) {
      this.#readText(line);
    }
  }

  finish(): void {
    this.#abandonRow();
    for (const segment of this.#splitter.finish()) this.#readSegment(segment);
    for (const { reader, pieces, line } of this.#streams.values()) {
      reader.read(pieces, line);
      reader.finish();
    }
  }

  /** Returns false if the line is not part of a CSV row that may hold a record. */
  #readCsv(line: Line): boolean {
    const isFirst = this.#row.length === 0;
    if (isFirst && (line.text[0] === '{' || !/"|request\.(?:end|stuck)/.test(line.text)))
      return false;
    const lines = this.#row;
    lines.push(line);
    if (!isFirst && lines.length < MAX_ROW_LINES && staysInCell(line.text)) return true;

    const text = lines.map(({ text }) => text).join('\n');
    const row = lines.length < MAX_ROW_LINES ? parseRow(text) : undefined;
    if (row?.isOpen) return true;
    if (!row || (isFirst && row.cells.length === 1 && line.text[0] !== '"')) {
      lines.pop();
      this.#abandonRow();
      return !isFirst && !this.#splitter.isOpen && this.#readCsv(line);
    }
    this.#row = [];
    const segment = { text, isValue: true, first: lines[0] as Line, last: line };
    if (MENTIONS_RECORD.test(text)) this.#report(search(this.#header.apply(row)), segment);
    return true;
  }

  #abandonRow(): void {
    for (const line of this.#row.splice(0)) this.#readText(line);
  }

  #readText(line: Line): void {
    let { text } = line;
    if (this.#splitter.isOpen) {
      const start = text.slice(0, this.#prefix.length);
      if (withoutDigits(start) === this.#prefix) text = text.slice(start.length);
    } else {
      // Most lines hold one whole object or none. Not to split those takes a quarter off a wrapped log's report.
      if (this.#readWholeLine(line)) return;
      const before = /^(.*?)[[{]\s*$/.exec(text.length < 500 ? text : '')?.[1] ?? '';
      this.#prefix = before.includes('"') ? '' : withoutDigits(before);
    }
    for (const segment of this.#splitter.read(text, line)) this.#readSegment(segment);
  }

  #readWholeLine(line: Line): boolean {
    const { text } = line;
    const isObjectLine = text[0] === '{' && text.endsWith('}');
    if (!MENTIONS_RECORD.test(text) && !text.includes('"log"'))
      return isObjectLine || !/[[{]/.test(text);
    const value = isObjectLine ? parseJson(text) : undefined;
    if (value) this.#readValue(value, { text, isValue: true, first: line, last: line });
    return Boolean(value);
  }

  #readSegment(segment: Segment<Line>): void {
    const { text, isValue } = segment;
    const matters = MENTIONS_RECORD.test(text) || text.includes('"log"');
    const value = isValue && matters ? parseJson(text) : undefined;
    if (value !== undefined) this.#readValue(value, segment);
    else if (!isValue && OUR_START.test(text)) this.#report(['damaged'], segment);
    else this.#report(salvage(segment), segment);
  }

  #readValue(value: unknown, segment: Segment<Line>): void {
    const { first, last } = segment;
    const record = isRecord(value) ? wholeRecord(value) : undefined;
    if (isRecord(value) && !record && this.#readDocker(value, segment)) return;

    const finds = search(value);
    if (isRecord(value) && !record && 'level' in value && this.#repeatsPrevious(finds, first))
      return;
    this.#previous = record && { record, rank: last.rank };
    this.#report(finds, segment);
    // The items of a list on one line stand for lines.
    if (Array.isArray(value) && first === last && finds.length > 0 && value.every(isRecord))
      this.#usedLines -= value.filter((item) => search(item).length === 0).length;
  }

  /** An app that logs a record that it has just written has not served a second request. */
  #repeatsPrevious([find, ...others]: Find[], line: Line): boolean {
    if (typeof find !== 'object' || others.length > 0 || this.#previous?.rank !== line.rank - 1)
      return false;
    return fingerprintOf(find) === fingerprintOf(this.#previous.record);
  }

  /** Returns false unless `log` holds the line's text, as in Docker's files. */
  #readDocker(value: Record<string, unknown>, { text, first, last }: Segment<Line>): boolean {
    const { log, stream } = value;
    if (typeof log !== 'string' || first !== last || text.length < first.text.trim().length)
      return false;
    const isLast = log.endsWith('\n') || Buffer.byteLength(log) < DOCKER_PIECE_BYTES;
    const isPiece = !isLast || Boolean(this.#streams.get(stream)?.pieces);
    if (!isPiece && MENTIONS_RECORD.test(text) && !MENTIONS_RECORD.test(log)) return false;
    this.#addPiece(first, stream, log, isLast, () => timeInFields(value));
    return true;
  }

  #addPiece(
    line: Line,
    name: unknown,
    piece: string,
    isLast: boolean,
    timeOf: Line['timeOf'],
  ): void {
    this.#use(line, line);
    const begin = (): Stream => ({ reader: new Reader(this.#emit), pieces: '', line: 0 });
    const stream = ensure(this.#streams, name, begin);
    const text = stream.pieces + piece;
    stream.line = line.number;
    stream.pieces = isLast || text.length > MAX_LENGTH ? '' : text;
    if (text.length > MAX_LENGTH) this.#emit({ line: line.number, content: 'too-long' });
    else if (isLast)
      for (const inner of text.split(/\r?\n/)) stream.reader.read(inner, line.number, timeOf);
  }

  #report(finds: Find[], { text, first, last }: Segment<Line>): void {
    const looksLikeOne = finds.length === 0 && LOOKS_LIKE_RECORD.test(text);
    if (finds.length === 0 && !looksLikeOne) return;
    dated(finds, () => timeInText(first.text.split('{', 1)[0] ?? '') ?? first.timeOf?.());
    this.#use(first, last);

    const contents: Entry['content'][] = looksLikeOne ? ['unrecognised'] : finds;
    // The parts of one cut record are one fault.
    if (contents.every((content) => typeof content === 'string')) {
      const isRepeat = first.rank <= this.#lastFault;
      this.#lastFault = last.rank;
      if (isRepeat) return;
    }
    for (const content of contents) this.#emit({ line: first.number, content });
  }

  #use(first: Line, last: Line): void {
    this.#usedLines += Math.max(0, last.rank - Math.max(first.rank - 1, this.#lastUsed));
    this.#lastUsed = Math.max(this.#lastUsed, last.rank);
  }
}

/** Prefixes that differ only in their time are the same prefix. */
function withoutDigits(text: string): string {
  return text.replace(/\d/g, '0');
}
