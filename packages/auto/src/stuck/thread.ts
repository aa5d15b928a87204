// The watchdog's thread. When the main thread's heartbeat stops, it interrupts that thread.
import { parentPort, workerData } from 'node:worker_threads';
import { report } from '../base/report.js';
import { loadInspector, mayHaveDebugger } from '../profile/debugger.js';

/** Each is one number in shared memory. */
export interface Pulse {
  readonly beats: Int32Array;
  /** The inspector's port at the last beat. */
  readonly port: Int32Array;
  /** 1 until the main thread has taken the interrupt. */
  readonly isAsked: Int32Array;
}

export interface WatchdogData {
  readonly pulse: Pulse;
  readonly beatMs: number;
  readonly heldMs: number;
  /** The name of the symbol under which `globalThis` has the function to call. */
  readonly key: string;
}

/** A thread at a breakpoint uses less of a core than this. */
const PAUSED_CPU_SHARE = 0.1;

const { pulse, beatMs, heldMs, key } = workerData as WatchdogData;
let beats = 0;
/** Counted in our own beats, which also stop while the whole process is stopped. */
let silentMs = 0;
let toldAt = 0;
let cpuAtBeat = process.cpuUsage();

parentPort?.on('message', report);

setInterval(() => {
  if (Atomics.load(pulse.beats, 0) !== beats) {
    beats = Atomics.load(pulse.beats, 0);
    silentMs = 0;
    toldAt = 0;
    cpuAtBeat = process.cpuUsage();
    return;
  }
  silentMs += beatMs;
  // The last beat may have come a whole beat before the stall began.
  if (silentMs - beatMs >= heldMs && !Atomics.load(pulse.isAsked, 0) && !isDebugged()) interrupt();
}, beatMs);

function isDebugged(): boolean {
  const port = Atomics.load(pulse.port, 0);
  const { user, system } = process.cpuUsage(cpuAtBeat);
  const isPaused = port !== 0 && (user + system) / 1000 < silentMs * PAUSED_CPU_SHARE;
  return isPaused || mayHaveDebugger(port);
}

/** Waits for no answer: at exit, Node would wait for a session that is still there, and say so. */
function interrupt(): void {
  const session = new (loadInspector().Session)();
  const call = `(${beats}, ${silentMs - beatMs}, ${silentMs - toldAt})`;
  const expression = `globalThis[Symbol.for(${JSON.stringify(key)})]${call}`;
  toldAt = silentMs;
  Atomics.store(pulse.isAsked, 0, 1);
  session.connectToMainThread();
  session.post('Runtime.evaluate', { expression });
  session.disconnect();
}
