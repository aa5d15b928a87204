// Node keeps a native handle open for each signal that has a listener. None of this is public.

export interface SignalHandle {
  onsignal(number: number): void;
  /** Aborts the process if the handle is started already, or closed. */
  start(number: number): number;
  stop(): void;
  close(): void;
}

const emitter: NodeJS.EventEmitter = process;

/** Opens the handle as a first listener would, unless it is open. */
export const openHandle = emitter
  .listeners('newListener')
  .find(({ name }) => name === 'startListeningIfSignal') as ((signal: string) => void) | undefined;

/**
 * The prototype of all handles, which we see as Node gives one its callback. An async hook would show
 * it too, but slows every promise from then on.
 */
export function findHandlePrototype(): SignalHandle | undefined {
  let prototype: SignalHandle | undefined;
  function set(this: SignalHandle): never {
    prototype = Object.getPrototypeOf(this);
    this.close();
    throw new Error('this handle is not to be started');
  }
  try {
    Object.defineProperty(Object.prototype, 'onsignal', { set, configurable: true });
    openHandle?.('SIGKILL');
  } catch {
    // That error, or built-ins that are frozen.
  }
  Reflect.deleteProperty(Object.prototype, 'onsignal');
  return prototype;
}
