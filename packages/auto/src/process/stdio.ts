import type { ReadStream } from 'node:tty';

interface Stream extends Partial<Pick<ReadStream, 'isRaw' | 'setRawMode'>> {
  readonly _handle?: { setBlocking?(isBlocking: boolean): void };
}

/**
 * Leaves the terminal and the pipes fit for whoever uses them next. Node's own handler of SIGTERM and
 * SIGINT does that, but it is gone for good once anyone has listened.
 */
export function restoreStdio(): void {
  const stdio = [process.stdin, process.stdout, process.stderr] as Stream[];
  // A prompt may have opened the terminal for itself.
  const others = (process as { _getActiveHandles?(): Stream[] })._getActiveHandles?.() ?? [];
  for (const stream of [...stdio, ...others]) if (stream.isRaw) stream.setRawMode?.(false);
  for (const stream of stdio) stream._handle?.setBlocking?.(true);
}
