// From a line to the records in it, through whatever a container runtime put around them.
import { EVENT } from '../spec.js';
import { MAX_LENGTH } from './lines.js';
import { recordsInBatch } from './otlp.js';
import { isObject, type RequestRecord, recordInLine } from './record.js';

/** `other` is someone else's line. `damaged` is one of ours that is not whole JSON. */
export type Content = RequestRecord | 'other' | 'damaged' | 'too-long';

/** Docker cuts a long line into pieces of 16 KiB, and only the last ends in a newline. */
const DOCKER_PIECE_BYTES = 16_384;
/** On a Kubernetes node, P marks a piece and F the end of a line. */
const CRI_LINE = /^\d\S+ (stdout|stderr) ([PF]) /;
const OUR_TYPE = /"type\\?"\s*:\s*\\?"request\.end|^\{"(timestamp|resourceLogs)"/;
/** How many opening braces to try, should a prefix have braces of its own. */
const MAX_STARTS = 8;

/** One for each file, since it joins lines that were cut into pieces. */
export class Unwrapper {
  readonly #pieces = new Map<unknown, string>();

  read(line: string): Content[] {
    const [prefix, stream, mark] = CRI_LINE.exec(line) ?? [];
    if (prefix) return this.#join(stream, line.slice(prefix.length), mark === 'F');
    if (!line.trim()) return [];

    const json = findJson(line);
    if (!json) return [OUR_TYPE.test(line) ? 'damaged' : 'other'];
    const contents = [json.value].flat().flatMap((value) => this.#contentsOf(value));
    // A process that died in mid-line leaves its stump before the next one's first record.
    return OUR_TYPE.test(json.prefix) ? ['damaged', ...contents] : contents;
  }

  /** What became of the lines whose last piece never came. */
  finish(): Content[] {
    return [...this.#pieces.values()].flatMap((text) => new Unwrapper().read(text));
  }

  #contentsOf(value: unknown): Content[] {
    if (!isObject(value)) return ['other'];
    const record = recordInLine(value);
    if (record) return [record];
    if (typeof value.log === 'string') {
      const isLast = value.log.endsWith('\n') || Buffer.byteLength(value.log) < DOCKER_PIECE_BYTES;
      return this.#join(value.stream, value.log, isLast);
    }
    const records = recordsInBatch(value);
    return records.length > 0 ? records : ['other'];
  }

  #join(stream: unknown, piece: string, isLast: boolean): Content[] {
    const text = (this.#pieces.get(stream) ?? '') + piece;
    this.#pieces.delete(stream);
    if (text.length > MAX_LENGTH) return ['too-long'];
    if (isLast) return this.read(text);
    this.#pieces.set(stream, text);
    return [];
  }
}

function findJson(line: string): { value: unknown; prefix: string } | undefined {
  const list = /^\s*\[\s*\{/.test(line) && parse(line.trim());
  if (list) return { value: list, prefix: '' };

  const end = line.lastIndexOf('}') + 1;
  let start = line.indexOf('{');
  for (let tries = 0; tries < MAX_STARTS && start >= 0 && start < end; tries++) {
    const text = line.slice(start, end);
    // After the first brace, an object that parses may be no more than the tail of a broken line.
    const value = (tries === 0 || text.includes(EVENT)) && parse(text);
    if (value) return { value, prefix: line.slice(0, start) };
    start = line.indexOf('{', start + 1);
  }
  return undefined;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(/:\s*-?\d{16}/.test(text) ? quoteLongIntegers(text) : text);
  } catch {
    return undefined;
  }
}

/** A 64-bit id from Java or PHP would lose its last digits as a JavaScript number. */
function quoteLongIntegers(json: string): string {
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[-+.\deE]*/g, (token) =>
    /^-?\d{16,}$/.test(token) ? `"${token}"` : token,
  );
}
