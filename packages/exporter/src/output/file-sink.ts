import { closeSync, constants, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { codeOf } from '../base/faults.js';
import { Descriptor, statsOf } from './descriptor.js';
import type { Sink } from './sink.js';

// O_NONBLOCK does nothing to a file. It keeps a named pipe from blocking the app.
const FLAGS = constants.O_WRONLY | constants.O_CREAT | constants.O_APPEND | constants.O_NONBLOCK;

/** Appends to a path. The constructor throws if the path cannot be opened. */
export class FileSink implements Sink {
  /** Absolute, so that `process.chdir()` does not move the log. */
  readonly name: string;
  #descriptor: Descriptor | undefined;

  constructor(path: string) {
    this.name = resolve(path);
    this.#descriptor = this.#open();
  }

  write(lines: Buffer): number {
    this.#descriptor ??= this.#open();
    return this.#descriptor.write(lines);
  }

  abandonLine(): void {
    this.#descriptor?.abandonLine();
  }

  reopen(): void {
    const old = this.#descriptor;
    if (!old) return;
    const next = this.#open();
    // If nothing was rotated, a line that a full disk cut short is still at the end.
    next.isTorn = old.isTorn && statsOf(next.fd).size > 0;
    this.#descriptor = next;
    closeSync(old.fd);
  }

  close(): void {
    const old = this.#descriptor;
    this.#descriptor = undefined;
    if (old) closeSync(old.fd);
  }

  #open(): Descriptor {
    createFolder(dirname(this.name));
    return new Descriptor(openSync(this.name, FLAGS));
  }
}

// Node's recursive `mkdirSync` never returns for a folder that cannot exist, as under /proc.
function createFolder(path: string): void {
  if (existsSync(path) || path === dirname(path)) return;
  createFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    // Another process may have got there first.
    if (codeOf(error) !== 'EEXIST') throw error;
  }
}
