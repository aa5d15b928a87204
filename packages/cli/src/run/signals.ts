// Gives the app each signal once. The app shares our process group, as it must to use the terminal,
// so it gets Ctrl-C by itself. A signal that was sent to us alone has to be passed on.

import { type ChildProcess, spawn } from 'node:child_process';
import { attempt } from '../../../common/attempt.js';
import { behindShells } from './processes.js';

const IS_WINDOWS = process.platform === 'win32';
const SIGNALS: NodeJS.Signals[] = IS_WINDOWS
  ? ['SIGINT', 'SIGBREAK', 'SIGHUP']
  : ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR1', 'SIGUSR2'];

/** npm, npx and timeout also send us a signal that the whole group gets. */
const ECHO_MS = 300;

/** Calls `onSignal` for each signal, once the app has it. Returns a function that stops all this. */
export function relaySignals(app: ChildProcess, onSignal: () => void): () => void {
  let witness = IS_WINDOWS ? undefined : new Witness();
  let queue = Promise.resolve();
  let isStopped = false;
  const lastForGroup = new Map<string, number>();

  async function relay(signal: NodeJS.Signals, time: number): Promise<void> {
    if (isStopped) return;
    const fate = await witness?.fate();
    if (fate && fate !== 'alive' && !isStopped) witness = new Witness();
    // Without a witness, take it that Ctrl-C came from the terminal.
    const wasForGroup = IS_WINDOWS || (fate ? fate === signal : signal === 'SIGINT');
    if (wasForGroup) lastForGroup.set(signal, time);
    else if (time - (lastForGroup.get(signal) ?? -Infinity) < ECHO_MS) return;
    else send(app, signal);
    onSignal();
  }

  const listener = (signal: NodeJS.Signals): void => {
    const time = performance.now();
    queue = queue.then(() => relay(signal, time));
  };
  for (const signal of SIGNALS) process.on(signal, listener);
  return () => {
    isStopped = true;
    witness?.dismiss();
    for (const signal of SIGNALS) process.off(signal, listener);
  };
}

function send(app: ChildProcess, signal: NodeJS.Signals): void {
  if (app.pid === undefined || app.exitCode !== null || app.signalCode !== null) return;
  const hidden = behindShells(app.pid);
  app.kill(signal);
  // One may just have ended.
  for (const pid of hidden) attempt(() => process.kill(pid, signal));
}

/**
 * Node does not say who sent a signal, or to whom. So an idle `cat` stands in our process group:
 * if a signal has killed it, the whole group got that signal.
 */
class Witness {
  // Outside the app's folder, as SIGQUIT may make it dump core.
  readonly #cat = spawn('cat', { stdio: ['pipe', 'pipe', 'ignore'], cwd: '/' });
  readonly #end: Promise<NodeJS.Signals | undefined>;

  constructor() {
    this.#cat.stdin.on('error', () => {});
    this.#end = new Promise((resolve) => {
      this.#cat.on('exit', (_, signal) => resolve(signal ?? undefined));
      this.#cat.on('error', () => resolve(undefined));
    });
  }

  /** Returns undefined if `cat` could not be run. */
  fate(): Promise<NodeJS.Signals | 'alive' | undefined> {
    const echo = new Promise<'alive'>((resolve) =>
      this.#cat.stdout.once('data', () => resolve('alive')),
    );
    this.#cat.stdin.write('\n');
    return Promise.race([echo, this.#end]);
  }

  dismiss(): void {
    this.#cat.stdin.end();
  }
}
