// Death by a signal runs no 'exit' listener, so what is pending has to be saved on the way. Apps count
// a signal's listeners to decide who ends the process, so we add none. We keep the signal's handle
// open instead, and stand in for the default action while the app has no listener.
import { constants } from 'node:os';
import { nextTick, queueMicrotask, setImmediate } from '../../../common/real.js';
import { report } from '../base/report.js';
import { findHandlePrototype, openHandle, type SignalHandle } from './signal-handles.js';
import { restoreStdio } from './stdio.js';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/** Not public. Every copy of `process.kill` ends here. */
const internals = process as unknown as { _kill(pid: number, number: number): number };

/** The open handles of `SIGNALS`, each with its signal's number. */
const handles = new Map<SignalHandle, number>();
const stopped = new Set<SignalHandle>();
let isReleased = false;

/**
 * Returns a function to call once there may be something to save. From then on `save`, which may
 * block, runs just before SIGTERM or SIGINT ends the process.
 */
export function beforeFatalSignals(save: () => void): (() => void) | undefined {
  // Process 1 of a container outlives a signal that it does not handle.
  const prototype = process.pid === 1 ? undefined : findHandlePrototype();
  if (!prototype) return undefined;
  const { start, close } = prototype;
  const kill = internals._kill;
  let isListening = false;
  let isEmitting = false;

  function listen(): void {
    isListening = true;
    for (const signal of SIGNALS) openHandle?.(signal);
  }

  function saveAndKill(pid: number, number: number): number {
    // First, so that a second signal cuts the saving short.
    releaseSignals();
    try {
      save();
      restoreStdio();
    } catch (error) {
      report(`lines may have been lost at a signal. ${String(error)}`);
    }
    return kill(pid, number);
  }

  prototype.start = function (number) {
    if (!signalOf(number) || handles.has(this)) return start.call(this, number);
    // The handle that we kept serves a later listener too.
    if ([...handles.values()].includes(number)) return 0;
    handles.set(this, number);
    const emit = this.onsignal;
    this.onsignal = () => {
      if (isFatal(number)) return saveAndKill(process.pid, number);
      isEmitting = true;
      try {
        return emit(number);
      } finally {
        isEmitting = false;
      }
    };
    return start.call(this, number);
  };

  // Node closes the handle with the app's last listener.
  prototype.close = function () {
    if (isListening && handles.has(this)) {
      // A `once` listener is about to clean up, which a second signal is meant to cut short.
      if (isEmitting) releaseSignals();
      return;
    }
    handles.delete(this);
    close.call(this);
    // It may have been open since before we loaded.
    if (isListening) queueMicrotask(listen);
  };

  // A handler that is done often removes itself and signals the process, expecting no return.
  internals._kill = (pid, number) => {
    const isForUs = isListening && [process.pid, 0].includes(Number(pid));
    return (isForUs && isFatal(number) ? saveAndKill : kill)(pid, number);
  };

  return () => {
    listen();
    process.prependListener('exit', releaseSignals);
  };
}

/**
 * For a thread that is busy: a signal that the app does not handle ends the process at once, until
 * the running code returns. Called again in the same turn, it holds until the event loop turns.
 */
export function releaseSignals(): void {
  for (const [handle, number] of handles) {
    if (!isFatal(number)) continue;
    // Not closed, which would drop a signal that has come and is waiting for the event loop.
    handle.stop();
    stopped.add(handle);
  }
  if (isReleased) return;
  isReleased = true;
  nextTick(restart);
  setImmediate(() => {
    isReleased = false;
    restart();
  });
}

function restart(): void {
  for (const [handle, number] of handles) if (stopped.delete(handle)) handle.start(number);
}

function signalOf(number: number): NodeJS.Signals | undefined {
  return SIGNALS.find((signal) => constants.signals[signal] === number);
}

function isFatal(number: number): boolean {
  const signal = signalOf(number);
  return signal !== undefined && process.listenerCount(signal) === 0;
}
