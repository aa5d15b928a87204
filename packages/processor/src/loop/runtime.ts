// What the watch needs from the runtime.
import { attempt } from '../../../common/attempt.js';
import { clearInterval, nextTick, performance, setInterval } from '../../../common/real.js';

// Fake timers replace the global object, with one that has no `nodeTiming`.
const timed: Timing | undefined = globalThis.performance as Timing | undefined;
const settled = Promise.resolve();

interface Timing {
  readonly nodeTiming?: { readonly idleTime?: number };
}

export interface Usage {
  readonly userCPUTime: number;
  readonly systemCPUTime: number;
  readonly voluntaryContextSwitches: number;
  readonly involuntaryContextSwitches: number;
}

export function canWatch(): boolean {
  return typeof nextTick === 'function' && typeof timed?.nodeTiming?.idleTime === 'number';
}

export function now(): number {
  return performance.now();
}

/** How long the event loop has slept so far, in ms. */
export function idleTime(): number {
  return timed?.nodeTiming?.idleTime ?? 0;
}

export function resourceUsage(): Usage | undefined {
  return globalThis.process?.resourceUsage?.();
}

/** What the process has used so far. */
export function cpuMillis(): number {
  const usage = resourceUsage();
  return usage ? (usage.userCPUTime + usage.systemCPUTime) / 1000 : 0;
}

/** Whether the inspector's port is open. Some builds have no inspector. */
export function isDebuggable(): boolean {
  return (
    attempt(() => globalThis.process?.getBuiltinModule?.('node:inspector').url()) !== undefined
  );
}

/** Runs `callback` when the current task and its promises are done. */
export function afterTask(callback: () => void): void {
  // A tick that is asked for in a microtask runs once no microtask is left.
  settled.then(() => nextTick(callback));
}

/** Starts a timer that does not keep the process alive, and returns the function that stops it. */
export function every(ms: number, callback: () => void): () => void {
  const timer = setInterval(callback, ms);
  timer.unref?.();
  return () => clearInterval(timer);
}
