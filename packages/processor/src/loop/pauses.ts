// Tells a pause at a breakpoint from a stall: a debugger can attach, and hardly any CPU was used.
import { cpuMillis, isDebuggable } from './runtime.js';

/** Nobody steps on faster, and a shorter wait may be a synchronous read. */
const MIN_PAUSE_MS = 250;
const MAX_CPU_SHARE = 0.2;
/** A reading takes a system call, and an older one can only count too much CPU. */
const REUSE_MS = 100;

export class Pauses {
  #readAt = Number.NEGATIVE_INFINITY;
  #cpu = 0;

  /** Comes only between stalls. */
  read(time: number): void {
    if (time - this.#readAt < REUSE_MS) return;
    this.#readAt = time;
    this.#cpu = cpuMillis();
  }

  /** Whether the stall that has just ended was one. */
  explainsStall(ms: number): boolean {
    return ms >= MIN_PAUSE_MS && cpuMillis() - this.#cpu < ms * MAX_CPU_SHARE && isDebuggable();
  }
}
