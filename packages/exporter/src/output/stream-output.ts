import type { Writable } from 'node:stream';
import { clearTimeout, setTimeout } from '../../../common/real.js';
import { type ExportCallback, resultOf } from '../base/sdk-types.js';
import { addExitHook, isExiting, removeExitHook } from './exit.js';
import { countLines } from './line-buffer.js';
import { Losses } from './losses.js';
import { type Output, STALL_MILLIS } from './output.js';

/** Hands lines to a Writable at once. The stream does the buffering, and we bound it. */
export class StreamOutput implements Output {
  readonly losses: Losses;
  readonly #stream: Writable;
  /** One for each write that is waited for. Calling it ends the wait. */
  readonly #waits = new Set<(error?: Error) => void>();
  #lastWrite: Promise<unknown> = Promise.resolve();
  #unwrittenBytes = 0;
  #unwrittenLines = 0;
  #stallTimer: NodeJS.Timeout | undefined;
  #isStalled = false;
  #failure: Error | undefined;

  constructor(stream: Writable, name: string) {
    this.#stream = stream;
    this.losses = new Losses(name);
    // Without a listener, the stream's error would crash the app.
    stream.on('error', (error) => {
      this.#failure = this.losses.writeFailed(0, error);
    });
  }

  write(texts: readonly string[], maxBufferBytes: number, done: ExportCallback): void {
    addExitHook(this.drain);
    const writes = Promise.all(texts.map((text) => this.#writeText(text, maxBufferBytes)));
    writes.then((errors) => done(resultOf(errors.find(Boolean))));
    if (isExiting()) this.drain();
  }

  async flush(): Promise<void> {
    await this.#lastWrite;
  }

  /** The stream is the app's, so it stays open. */
  async close(): Promise<void> {
    await this.flush();
    this.losses.shutDown(this.#isStalled ? this.#heldLines() : 0);
  }

  #writeText(text: string, maxBufferBytes: number): Error | Promise<Error | undefined> {
    const lines = countLines(text);
    const bytes = Buffer.byteLength(text);
    if (!this.#stream.writable) {
      const cause = this.#stream.errored ?? this.#failure ?? 'it has been closed';
      return this.losses.writeFailed(lines, cause);
    }
    if (this.#heldLines() > 0 && this.#unwrittenBytes + bytes > maxBufferBytes) {
      return this.losses.overflowed(lines, maxBufferBytes);
    }

    this.#unwrittenLines += lines;
    this.#unwrittenBytes += bytes;
    const write = new Promise<Error | undefined>((endWait) => {
      const onWritten = (thrown: unknown): void => {
        this.#unwrittenLines -= lines;
        this.#unwrittenBytes -= bytes;
        this.#waits.delete(endWait);
        endWait(
          thrown ? this.losses.writeFailed(lines, this.#stream.errored ?? thrown) : undefined,
        );
        this.#noteProgress(!thrown);
      };
      this.#waitUnlessStalled(endWait);
      try {
        this.#stream.write(text, onWritten);
      } catch (thrown) {
        onWritten(thrown);
      }
    });
    this.#lastWrite = write;
    return write;
  }

  #waitUnlessStalled(endWait: (error?: Error) => void): void {
    if (this.#isStalled) {
      endWait();
      return;
    }
    this.#waits.add(endWait);
    this.#stallTimer ??= setTimeout(() => {
      this.#isStalled = true;
      this.#stallTimer = undefined;
      for (const end of this.#waits) end();
      this.#waits.clear();
    }, STALL_MILLIS);
  }

  #noteProgress(succeeded: boolean): void {
    this.#isStalled = false;
    if (this.#waits.size > 0) {
      this.#stallTimer?.refresh();
    } else {
      clearTimeout(this.#stallTimer);
      this.#stallTimer = undefined;
    }
    if (this.#unwrittenLines > 0) return;
    if (succeeded) this.losses.caughtUp();
    if (!this.losses.hasUntoldDrops) removeExitHook(this.drain);
  }

  // A synchronous stream has written its lines a tick before it says so.
  #heldLines(): number {
    return this.#stream.writableLength > 0 ? this.#unwrittenLines : 0;
  }

  // A stream cannot be flushed synchronously.
  readonly drain = (): void => this.losses.exited(this.#heldLines());
}
