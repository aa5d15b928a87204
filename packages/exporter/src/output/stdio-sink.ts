import { constants, openSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { isMainThread } from 'node:worker_threads';
import { attempt } from '../../../common/attempt.js';
import { Descriptor, statsOf } from './descriptor.js';
import { isExiting } from './exit.js';
import type { Sink } from './sink.js';
import { ThreadLock } from './thread-lock.js';

/**
 * Writes to stdout or stderr by its descriptor, as `process.exit()` discards whatever Node's stream
 * has queued. The app still writes through that stream, so the two take turns, a line at a time.
 */
export class StdioSink implements Sink {
  readonly name: string;
  readonly #descriptor: Descriptor;
  readonly #lock: ThreadLock | undefined;
  #appStream: Writable | undefined;
  #hasCorked = false;

  constructor(stream: Writable, fd: number, name: string) {
    this.name = name;
    this.#descriptor = new Descriptor(nonBlocking(fd));
    if (this.#descriptor.isPipe) this.#lock = new ThreadLock(fd);
    // A worker's stream only posts messages to the main thread.
    this.#appStream = isMainThread ? stream : undefined;
  }

  get isHoldingUpApp(): boolean {
    return this.#hasCorked && Boolean(this.#appStream?.writableLength);
  }

  write(lines: Buffer): number {
    if (this.#mayAppBeMidLine()) {
      if (!isExiting()) return 0;
      // The stream will never write again, so its line stays unfinished.
      this.#appStream = undefined;
      this.#descriptor.isTorn = true;
    }
    const turn = this.#lock?.take();
    if (turn === 'busy') return 0;
    if (turn === 'abandoned') this.#descriptor.isTorn = true;
    const written = this.#descriptor.write(lines);
    this.#holdOthersWhileMidLine();
    return written;
  }

  abandonLine(): void {
    this.#descriptor.abandonLine();
    this.#holdOthersWhileMidLine();
  }

  // A cork that is not ours may be that of another copy of this package.
  #mayAppBeMidLine(): boolean {
    if (this.#hasCorked || !this.#appStream) return false;
    return this.#appStream.writableLength > 0 || this.#appStream.writableCorked > 0;
  }

  // A full pipe can take part of a long line. `console.log` must then wait for the rest.
  #holdOthersWhileMidLine(): void {
    this.#lock?.leave(this.#descriptor.isMidLine);
    if (this.#hasCorked === this.#descriptor.isMidLine) return;
    this.#hasCorked = this.#descriptor.isMidLine;
    if (this.#hasCorked) this.#appStream?.cork();
    else this.#appStream?.uncork();
  }
}

// Node makes a pipe non-blocking, but a child that inherits it undoes that for everyone, and Deno
// never does it. On Linux, opening the pipe anew gives us a flag of our own.
function nonBlocking(fd: number): number {
  if (process.platform !== 'linux' || !statsOf(fd).isFIFO()) return fd;
  const flags = constants.O_WRONLY | constants.O_NONBLOCK;
  return attempt(() => openSync(`/proc/self/fd/${fd}`, flags)) ?? fd;
}
