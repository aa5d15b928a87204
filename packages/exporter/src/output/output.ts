import type { ExportCallback } from '../base/sdk-types.js';
import type { Losses } from './losses.js';

/** Somewhere for lines to go. No method throws or rejects: a fault goes to `losses`. */
export interface Output {
  readonly losses: Losses;
  /**
   * Each text is one or more whole lines. `done` hears of failure if any was lost, and of success
   * if all were written or are kept for a reader that is behind.
   */
  write(texts: readonly string[], maxBufferBytes: number, done: ExportCallback): void;
  /** Resolves when the lines so far are written or lost, or when the reader has stalled. */
  flush(): Promise<void>;
  /** Flushes, and gives up what is held open. A later write still works. */
  close(): Promise<void>;
  /** At exit: writes what can be written, blocking if need be, and reports the rest as lost. */
  readonly drain: () => void;
  reopen?(): void;
}

/** A reader that takes nothing for this long has stalled, and nothing waits for it any more. */
export const STALL_MILLIS = 2000;
