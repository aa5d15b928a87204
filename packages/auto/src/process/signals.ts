// Death by a signal runs no 'exit' listener, so what is pending has to be saved on the way.
import { constants } from 'node:os';
import { nextTick } from 'node:process';
import { setTimeout } from 'node:timers/promises';
import { report } from '../base/report.js';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;
type Signal = (typeof SIGNALS)[number];

export interface Pending {
  /** Writes what the reader will take at once, and resolves when it has taken the rest. */
  writeLines(): Promise<void>;
  /** Blocks until the collector has everything, or the time to flush is up. */
  ship(): void;
}

/**
 * Stands in for the default action of SIGTERM and SIGINT: flush, then die by the same signal.
 *
 * It listens only while the app does not, because a handler that counts the listeners to decide
 * whether to end the process, as signal-exit does, must find none of ours.
 */
export function flushBeforeFatalSignals(pending: Pending, flushMillis: number): void {
  const kill = process.kill.bind(process);
  let isEnding = false;

  const appListens = (signal: Signal): boolean =>
    process.listeners(signal).some((listener) => listener !== onSignal);

  function updateListeners(): void {
    for (const signal of SIGNALS) {
      if (isEnding || appListens(signal)) process.off(signal, onSignal);
      else if (process.listenerCount(signal) === 0) process.on(signal, onSignal);
    }
  }

  function setEnding(value: boolean): void {
    isEnding = value;
    updateListeners();
  }

  function flush(): Promise<void> {
    const written = pending.writeLines();
    // With no listener left, a second signal ends the process even while it is blocked.
    setEnding(true);
    pending.ship();
    return written;
  }

  function die(signal: Signal): true {
    kill(process.pid, signal);
    // Process 1 of a container outlives a signal that it does not handle.
    setEnding(false);
    return true;
  }

  async function onSignal(signal: Signal, number?: number): Promise<void> {
    // Only a real signal has a number. `process.emit('SIGINT')` ends nothing.
    if (number === undefined) return;
    const timeIsUp = setTimeout(flushMillis, 'late');
    if ((await Promise.race([flush(), timeIsUp])) === 'late') {
      report(`lines that their reader had not taken in time were lost at ${signal}.`);
    }
    die(signal);
  }

  // A handler that is done often removes itself and signals the process, expecting no return.
  process.kill = (pid, given = 'SIGTERM') => {
    const signal = SIGNALS.find((name) => name === given || constants.signals[name] === given);
    if (pid !== process.pid || !signal || appListens(signal)) return kill(pid, given);
    void flush();
    return die(signal);
  };

  for (const change of ['newListener', 'removeListener']) {
    process.on(change, (event: Signal) => SIGNALS.includes(event) && nextTick(updateListeners));
  }
  process.prependListener('exit', () => setEnding(true));
  updateListeners();
}
