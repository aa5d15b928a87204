import type { Duplex } from 'node:stream';
import { intercept } from '../../../instrument/replace-method.js';

const STATUS_LINE = /^HTTP\/\d\.\d (\d{3})/;
const ENOUGH = 'HTTP/1.1 200'.length;

/**
 * Reads the status of a response that is written straight to the socket. `onStatus` runs once,
 * with `undefined` if what is written is not HTTP, and must not throw.
 */
export function watchStatusLine(
  socket: Duplex,
  onStatus: (status: number | undefined) => void,
): void {
  let start = '';
  const restores = (['write', 'end'] as const).map((method) => {
    const own = Object.getOwnPropertyDescriptor(socket, method);
    intercept(socket, method, (original) => {
      return function (this: unknown, ...args: unknown[]) {
        if (start.length < ENOUGH && socket.writable) read(args[0]);
        return original.apply(this, args);
      };
    });
    const watched = socket[method];
    return (): void => {
      if (socket[method] !== watched) return;
      if (own) Reflect.defineProperty(socket, method, own);
      else Reflect.deleteProperty(socket, method);
    };
  });

  function read(chunk: unknown): void {
    if (typeof chunk === 'string') start += chunk.slice(0, ENOUGH);
    else if (chunk instanceof Uint8Array)
      start += String.fromCharCode(...chunk.subarray(0, ENOUGH));
    if (start.length < ENOUGH) return;
    const status = Number(STATUS_LINE.exec(start)?.[1]) || undefined;
    // An interim response is not the answer.
    if (status && status < 200 && status !== 101) {
      start = '';
      return;
    }
    for (const restore of restores) restore();
    onStatus(status);
  }
}

/** Who closed a socket, once it is closed. */
export function closerOf(socket: Duplex): 'client' | 'server' {
  return socket.readableEnded || socket.errored ? 'client' : 'server';
}
