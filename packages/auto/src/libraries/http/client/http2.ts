// Calls through `node:http2`. Its channels come too late for a header, and Node 20 has none.

import type { ClientHttp2Session, ClientHttp2Stream, IncomingHttpHeaders } from 'node:http2';
import { promisify } from 'node:util';
import { splitAuthority } from '../../../../../common/authority.js';
import { isObject } from '../../../../../common/objects.js';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import type { Patch } from '../../../instrument/library.js';
import { lookAlike } from '../../../instrument/look-alike.js';
import { intercept } from '../../../instrument/replace-method.js';
import { after } from '../../../instrument/wrappers.js';
import { observe, onLastChunk } from '../observe.js';
import { Call, type Destination, headerOf } from './call.js';
import type { Origin } from './destination.js';
import { originOf } from './destination.js';
import { isUndiciSocket } from './undici-sockets.js';

export const HTTP2_CLIENT: Patch = {
  apply(http2: { connect: AnyFunction }, kit) {
    const watch = kit.guard(watchSession);
    const { connect: original } = http2;
    const connect = after((session, _, __, [to]) => watch(kit, session, to))(original, kit);
    // Node's own promisified form would call the original, so it is not copied.
    const promised: AnyFunction = Reflect.get(original, promisify.custom);
    Reflect.defineProperty(connect, promisify.custom, {
      value: lookAlike(promised, async (...args: unknown[]) => {
        const session = await promised(...args);
        watch(kit, session, args[0]);
        return session;
      }),
    });
    kit.wrap(http2, 'connect', () => connect);
  },
};

function watchSession(kit: Kit, session: ClientHttp2Session, authority: unknown): void {
  const origin = originOf(authority);
  intercept(session, 'request', (original) => {
    return function request(this: unknown, given: unknown = {}, ...rest: unknown[]) {
      const call = new Call(kit, () => destinationOf(session, origin, given));
      if (!call.isOpen) return original.call(this, given, ...rest);
      const headers = kit.guard(prepare)(call, given as object) ?? given;
      let stream: ClientHttp2Stream | undefined;
      try {
        stream = original.call(this, headers, ...rest);
        return stream;
      } finally {
        if (stream) kit.guard(follow)(stream, call);
        else call.fail(new TypeError('Invalid request'));
      }
    };
  });
}

function destinationOf(
  session: ClientHttp2Session,
  origin: Origin,
  given: unknown,
): Destination | undefined {
  if (!isObject(given)) return undefined;
  // These two libraries have spans of their own.
  if (isUndiciSocket(session.socket)) return undefined;
  if (headerOf(given, 'user-agent')?.includes('grpc-node-js/')) return undefined;

  const authority = headerOf(given, ':authority');
  return {
    ...origin,
    ...(authority && splitAuthority(authority, origin.scheme)),
    method: headerOf(given, ':method') ?? 'GET',
    path: headerOf(given, ':path') ?? '/',
  };
}

/** Returns the headers to send. A copy keeps the symbol that lists sensitive headers. */
function prepare(call: Call, headers: object): object {
  call.sends(headerOf(headers, 'content-length'));
  const added = call.missingFrom(headers);
  if (added.length === 0) return headers;
  if (!Array.isArray(headers)) return { ...headers, ...Object.fromEntries(added) };
  return Object.assign([...headers, ...added.flat()], headers);
}

function follow(stream: ClientHttp2Stream, call: Call): void {
  if (stream.writableEnded) call.sends(0);
  const end = (): void => call.end(stream.errored);
  const onEvent = (event: unknown, value: unknown): void => {
    if (event === 'response') {
      call.connected(stream.session?.socket, '2');
      call.answered(Number((value as IncomingHttpHeaders)[':status']));
    } else if (event === 'error') call.end(value);
    else if (event === 'end' || event === 'close') end();
  };
  observe(call.kit, stream, call.caller, call.kit.guard(onEvent));
  // A response with no body ends a tick before its `response` event.
  onLastChunk(stream, () => process.nextTick(end));
}
