import { performance } from '../../../common/real.js';

/** The longest that a slow reader can hold up an exit. */
const MAX_EXIT_MILLIS = 30_000;

const hooks = new Set<() => void>();
let isListening = false;
let hasExitBegun = false;
let deadline: number | undefined;

/** Runs `hook` when the process or worker exits. All hooks share one listener. */
export function addExitHook(hook: () => void): void {
  hooks.add(hook);
  if (isListening) return;
  isListening = true;
  // First in line, as a listener that throws or calls `process.exit()` skips those after it.
  process.prependListener('exit', () => {
    hasExitBegun = true;
    for (const run of [...hooks]) run();
  });
}

export function removeExitHook(hook: () => void): void {
  hooks.delete(hook);
}

/** Runs a hook early, for a process that is about to be killed. */
export function asIfExiting(timeoutMillis: number, hook: () => void): void {
  const before = { hasExitBegun, deadline };
  hasExitBegun = true;
  deadline = performance.now() + timeoutMillis;
  hook();
  ({ hasExitBegun, deadline } = before);
}

/** Whether 'exit' listeners are running, so that nothing put off until later will happen. */
export function isExiting(): boolean {
  // Only the runtime's own flag can tell if the very first record comes from an 'exit' listener.
  return hasExitBegun || (process as { _exiting?: boolean })._exiting === true;
}

/** Blocks for a moment, as no timer fires during exit. False once the exit has taken too long. */
export function pauseDuringExit(): boolean {
  deadline ??= performance.now() + MAX_EXIT_MILLIS;
  if (performance.now() > deadline) return false;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
  return true;
}
