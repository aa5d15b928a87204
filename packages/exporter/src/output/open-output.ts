import type { Writable } from 'node:stream';
import { badOption } from '../../../common/check.js';
import { ensure } from '../../../common/ensure.js';
import { toError } from '../base/faults.js';
import { BufferedOutput } from './buffered-output.js';
import { FileSink } from './file-sink.js';
import type { Output } from './output.js';
import { StdioSink } from './stdio-sink.js';
import { StreamOutput } from './stream-output.js';

export type Destination = string | Writable;

const STDIO_NAMES = { 1: 'stdout', 2: 'stderr' };

// Exporters on one stream share an output, so their lines stay whole and listeners do not pile up.
const directOutputs = new WeakMap<Writable, Output>();
const streamOutputs = new WeakMap<Writable, Output>();

export function openOutput(destination: Destination = process.stdout): Output {
  // By these names the path cannot be opened if it is a socket, as under systemd.
  if (destination === '/dev/stdout') return openStream(process.stdout);
  if (destination === '/dev/stderr') return openStream(process.stderr);
  if (typeof destination === 'string' && destination !== '') return openFile(destination);
  if (isWritable(destination)) return openStream(destination);
  throw badOption('destination', 'a file path or a Writable stream', destination);
}

export function isTerminal(destination: Destination = process.stdout): boolean {
  return (destination as { isTTY?: boolean } | null)?.isTTY === true;
}

function openFile(path: string): Output {
  try {
    return new BufferedOutput(new FileSink(path));
  } catch (cause) {
    const { message } = toError(cause);
    throw new Error(`request-end: cannot write to destination "${path}" (${message}).`, { cause });
  }
}

function openStream(stream: Writable): Output {
  const fd = stream === process.stdout ? 1 : stream === process.stderr ? 2 : undefined;
  const name = fd ? STDIO_NAMES[fd] : 'the destination stream';
  // A terminal's stream knows the console's encoding. A replaced `write` is someone capturing the
  // output, as a process manager or a test does.
  if (fd && !isTerminal(stream) && !hasReplacedWrite(stream)) {
    return ensure(directOutputs, stream, () => new BufferedOutput(new StdioSink(stream, fd, name)));
  }
  return ensure(streamOutputs, stream, () => new StreamOutput(stream, name));
}

function hasReplacedWrite(stream: Writable): boolean {
  // Bun gives its own streams such a method.
  return !process.versions.bun && stream.write !== Object.getPrototypeOf(stream).write;
}

// Not `instanceof`, which refuses the streams of the readable-stream package.
function isWritable(value: unknown): value is Writable {
  const stream = value as Partial<Writable> | null;
  return (
    typeof stream?.write === 'function' &&
    typeof stream.on === 'function' &&
    typeof stream.writableLength === 'number'
  );
}
