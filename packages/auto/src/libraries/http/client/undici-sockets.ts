// undici may speak HTTP/2 through `node:http2`. Its calls have spans already.
import type { Kit } from '../../../instrument/kit.js';

// A session shows its socket only through a proxy, which passes on properties but hides identity.
const OF_UNDICI = Symbol('undici');

export function markUndiciSockets(kit: Kit): void {
  kit.subscribe<{ socket: object }>('undici:client:connected', ({ socket }) => {
    Reflect.defineProperty(socket, OF_UNDICI, { value: true });
  });
}

export function isUndiciSocket(socket: object | undefined): boolean {
  return Object(socket)[OF_UNDICI] === true;
}
