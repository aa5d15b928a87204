// From a file to UTF-8. Compression and UTF-16 are recognised by content, whatever the file's name.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, createReadStream, openSync, readSync } from 'node:fs';
import { pipeline } from 'node:stream';
import zlib from 'node:zlib';
import { cannot, Failure, orFail } from '../base/failure.js';
import { warn } from '../terminal/output.js';
import { showProgress } from '../terminal/progress.js';
import type { Input } from './files.js';

export type Bytes = AsyncIterable<Buffer>;

/** A file that was found and opened, but whose content cannot be read. */
export class UnreadableFormat extends Failure {
  constructor(input: Input, reason: string) {
    super('unreadable', `Cannot read ${input.name}: ${reason}`);
  }
}

/** Far enough to see the mark of a tar archive. */
const HEAD_BYTES = 263;
const CHUNK_BYTES = 2 ** 18;

/** Patterns for a file's first bytes, in hex. The first that matches counts. */
const FORMATS = {
  gzip: /^1f8b/,
  zstd: /^28b52ffd/,
  xz: /^fd377a585a00/,
  bzip2: /^425a683[1-9]/,
  zip: /^504b0304/,
  tar: /^.{514}7573746172(00|20)/,
  Parquet: /^5041523115/,
  'UTF-32': /^(fffe0000|0000feff)/,
  // Without a byte-order mark, the zero half of an ASCII character gives UTF-16 away.
  'utf-16le': /^(fffe|((?!00)..00){2})/,
  'utf-16be': /^(feff|(00(?!00)..){2})/,
};
type Format = keyof typeof FORMATS;

function formatOf(head: Buffer): Format | undefined {
  const hex = head.toString('hex', 0, HEAD_BYTES);
  return (Object.keys(FORMATS) as Format[]).find((format) => FORMATS[format].test(hex));
}

/** Whether `readUtf8` would give the file's own bytes, and the file can be read more than once. */
export function isUtf8File(input: Input): boolean {
  if (input.bytes === undefined) return false;
  return orFail(`read ${input.name}`, () => {
    const file = openSync(input.path, 'r');
    const head = Buffer.alloc(HEAD_BYTES);
    const length = readSync(file, head);
    closeSync(file);
    return formatOf(head.subarray(0, length)) === undefined;
  });
}

export async function* readUtf8(input: Input): Bytes {
  try {
    yield* decode(readBytes(input), input);
  } catch (error) {
    throw error instanceof Failure ? error : cannot(`read ${input.name}`, error);
  }
}

export function warnOfEncoding({ name }: Input): void {
  warn(`${name} has bytes that are not UTF-8, so some text may be wrong. Convert it first.`);
}

async function* decode(source: Bytes, input: Input): Bytes {
  const [head, bytes] = await peek(source);
  const format = formatOf(head);
  switch (format) {
    case undefined:
      return yield* bytes;
    case 'gzip':
      return yield* decode(gunzip(bytes, input), input);
    case 'zstd':
    case 'xz':
    case 'bzip2':
      return yield* decode(decompressWith(format, bytes, input), input);
    case 'utf-16le':
    case 'utf-16be': {
      const decoder = new TextDecoder(format);
      for await (const chunk of bytes) yield Buffer.from(decoder.decode(chunk, { stream: true }));
      return;
    }
    case 'zip':
    case 'tar':
      throw new UnreadableFormat(
        input,
        `it is a ${format} archive. Unpack it, and name the folder.`,
      );
    default:
      throw new UnreadableFormat(input, `it is ${format}. Convert it to UTF-8 text first.`);
  }
}

async function* readBytes({ path, name, bytes }: Input): Bytes {
  let done = 0;
  const stream =
    path === '-' ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
  for await (const chunk of stream) {
    done += chunk.length;
    const amount = bytes ? `${Math.floor((100 * done) / bytes)}%` : `${Math.round(done / 1e6)} MB`;
    showProgress(`Reading ${name}: ${amount}`);
    yield chunk;
  }
}

/** Returns the first bytes, and the whole stream. */
async function peek(bytes: Bytes): Promise<[Buffer, Bytes]> {
  const iterator = bytes[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* whole(): Bytes {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, whole()];
}

async function* gunzip(bytes: Bytes, input: Input): Bytes {
  try {
    // Errors surface in the iteration, so the callback has nothing to do.
    yield* pipeline(bytes, zlib.createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'Z_BUF_ERROR') throw error;
    warn(`${input.name} is a gzip file that was cut short. Whatever followed is missing.`);
  }
}

/** Node 20 has none of these formats. A machine that rotates its logs into one has the program. */
async function* decompressWith(program: string, bytes: Bytes, input: Input): Bytes {
  const child = spawn(program, ['-dc'], { stdio: ['pipe', 'pipe', 'ignore'] });
  const fault = once(child, 'close').then(
    ([code]) => code !== 0 && `"${program} -dc" found it damaged.`,
    () => `the program ${program} is not installed. Install it, or use gzip.`,
  );
  pipeline(bytes, child.stdin, () => {});
  yield* child.stdout;
  if (await fault) throw new UnreadableFormat(input, `it is ${program}, and ${await fault}`);
}
