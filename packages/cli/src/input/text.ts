// From bytes to text: gzip and UTF-16 are recognised by content, whatever the file is called.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { createGunzip } from 'node:zlib';
import { Failure, messageOf } from '../failure.js';
import { warn } from '../terminal/output.js';
import { showProgress } from '../terminal/progress.js';
import type { Input } from './files.js';

type Bytes = AsyncIterable<Buffer>;

const UNSUPPORTED: Record<string, string> = {
  '28b52ffd': 'zstd',
  fd377a58: 'xz',
  '425a6839': 'bzip2',
  '504b0304': 'zip',
  fffe0000: 'UTF-32',
  '0000feff': 'UTF-32',
};

export async function* readText(input: Input): AsyncGenerator<string> {
  try {
    let [magic, bytes] = await peek(readBytes(input));
    if (magic.startsWith('1f8b')) [magic, bytes] = await peek(gunzip(bytes, input));
    const format = UNSUPPORTED[magic];
    if (format) throw new Error(`it is ${format}. Pipe it in as UTF-8 text, or use gzip.`);

    const decode = decoderFor(magic);
    let isValid = true;
    for await (const chunk of bytes) {
      const text = decode(chunk);
      // The log may hold the replacement character itself, even split over the start of a chunk.
      if (isValid && text.includes('\ufffd', 1) && !chunk.includes('\ufffd')) {
        isValid = false;
        warn(
          `${input.name} has bytes that are not UTF-8, so some text may be wrong. Convert it first.`,
        );
      }
      yield text;
    }
  } catch (error) {
    throw new Failure('unreadable', `Cannot read ${input.name}: ${messageOf(error)}`);
  }
}

async function* readBytes({ path, name, bytes }: Input): Bytes {
  let done = 0;
  const stream = path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 18 });
  for await (const chunk of stream) {
    done += chunk.length;
    const amount = bytes ? `${Math.floor((100 * done) / bytes)}%` : `${Math.round(done / 1e6)} MB`;
    showProgress(`Reading ${name}: ${amount}`);
    yield chunk;
  }
}

/** The first four bytes in hex, and the whole stream. */
async function peek(bytes: Bytes): Promise<[string, Bytes]> {
  const iterator = bytes[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < 4) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* whole(): Bytes {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head.toString('hex', 0, 4), whole()];
}

async function* gunzip(bytes: Bytes, input: Input): Bytes {
  try {
    // Errors surface in the iteration, so the callback has nothing to do.
    yield* pipeline(bytes, createGunzip({ chunkSize: 2 ** 18 }), () => {});
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'Z_BUF_ERROR') throw error;
    warn(`${input.name} is a gzip file that was cut short. Whatever followed is missing.`);
  }
}

function decoderFor(magic: string): (chunk: Buffer) => string {
  // Without a byte-order mark, the zero half of an ASCII character gives UTF-16 away.
  const littleEndian = /^(fffe|((?!00)..00){2})/.test(magic);
  const bigEndian = /^(feff|(00(?!00)..){2})/.test(magic);
  if (littleEndian || bigEndian) {
    const decoder = new TextDecoder(bigEndian ? 'utf-16be' : 'utf-16le');
    return (chunk) => decoder.decode(chunk, { stream: true });
  }
  const decoder = new StringDecoder('utf8');
  return (chunk) => decoder.write(chunk);
}
