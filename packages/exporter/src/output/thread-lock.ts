import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';
import { dateNow } from '../../../common/real.js';
import { STALL_MILLIS } from './output.js';

const KEY = 'request-end.stdio-locks.v1';
const FREE = 0;
/** The low bits of a lock that is held. The rest are the time at which its holder was last active. */
const WRITING = 1;
const MID_LINE = 2;

/** One for each descriptor. Workers inherit them as they start. */
const locks = (getEnvironmentData(KEY) ?? new Int32Array(new SharedArrayBuffer(12))) as Int32Array;
setEnvironmentData(KEY, locks);

/** A full pipe can take part of a long line. Other threads must then wait for the rest. */
export class ThreadLock {
  #ours = FREE;

  constructor(private readonly fd: number) {}

  /** It is `abandoned` if its holder was stopped, perhaps inside a line. */
  take(): 'taken' | 'abandoned' | 'busy' {
    for (;;) {
      const held = Atomics.load(locks, this.fd);
      const isAnothers = held !== FREE && held !== this.#ours;
      if (!isAnothers || Math.abs((dateNow() - held) | 0) > STALL_MILLIS) {
        if (this.#swap(held, stamp(WRITING))) return isAnothers ? 'abandoned' : 'taken';
      } else if (isMainThread || held & MID_LINE) {
        return 'busy';
      } else {
        // A worker may get no later chance, and a write is soon over.
        Atomics.wait(locks, this.fd, held, STALL_MILLIS);
      }
    }
  }

  /** After a write. The lock stays ours until the line is finished. */
  leave(isMidLine: boolean): void {
    if (this.#ours === FREE) return;
    this.#swap(this.#ours, isMidLine ? stamp(MID_LINE) : FREE);
    Atomics.notify(locks, this.fd);
  }

  #swap(from: number, to: number): boolean {
    const hasSwapped = Atomics.compareExchange(locks, this.fd, from, to) === from;
    this.#ours = hasSwapped ? to : FREE;
    return hasSwapped;
  }
}

function stamp(state: number): number {
  return (dateNow() & ~(WRITING | MID_LINE)) | state;
}
