import { type BigIntStats, fstatSync, writeSync } from 'node:fs';
import { codeOf } from '../base/faults.js';
import { NEWLINE } from './line-buffer.js';

/** PIPE_BUF: a pipe takes a write of up to this size whole or not at all. */
const ATOMIC_PIPE_BYTES = process.platform === 'linux' ? 4096 : 512;

/**
 * Node's module loader reads the result of the last plain stat, and stops following symbolic links
 * if that was a pipe, which breaks `require` under pnpm. The bigint form has a buffer of its own.
 */
export function statsOf(fd: number): BigIntStats {
  return fstatSync(fd, { bigint: true });
}

/** Writes to a file descriptor so that other writers cannot land inside a line. */
export class Descriptor {
  readonly fd: number;
  /** Whether the last write stopped inside a line. */
  isMidLine = false;
  /** Whether the destination ends in a line that will never be finished. */
  isTorn = false;
  readonly isPipe: boolean;

  constructor(fd: number) {
    this.fd = fd;
    const stats = statsOf(fd);
    this.isPipe = stats.isFIFO() || stats.isSocket();
  }

  /** Writes the first of the `lines`, and says how many bytes went: 0 if the reader is behind. */
  write(lines: Buffer): number {
    try {
      if (this.isTorn) {
        writeSync(this.fd, '\n');
        this.isTorn = false;
      }
      const written = writeSync(this.fd, lines, 0, this.#nextWriteSize(lines));
      if (written > 0) this.isMidLine = lines[written - 1] !== NEWLINE;
      return written;
    } catch (error) {
      if (codeOf(error) === 'EAGAIN') return 0;
      throw error;
    }
  }

  /** The rest of a half-written line is not coming, so the next line must not be joined to it. */
  abandonLine(): void {
    this.isTorn ||= this.isMidLine;
    this.isMidLine = false;
  }

  #nextWriteSize(lines: Buffer): number {
    // An append to a file is whole at any size.
    if (!this.isPipe || lines.length <= ATOMIC_PIPE_BYTES) return lines.length;
    const wholeLines = lines.lastIndexOf(NEWLINE, ATOMIC_PIPE_BYTES - 1) + 1;
    return wholeLines > 0 ? wholeLines : lines.indexOf(NEWLINE) + 1;
  }
}
