// Calls through `node:http2`. Its channels come too late for a header, and Node 20 has none.
import type { ClientHttp2Session, ClientHttp2Stream, IncomingHttpHeaders } from 'node:http2';
import { promisify } from 'node:util';
import type { Context } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import type { Patch } from '../../../instrument/library.js';
import { splitAuthority } from '../attributes.js';
import { intercept, observe, onLastChunk } from '../observe.js';
import { Call, type Destination, type Header, namesOf } from './call.js';
import { isUndiciSocket } from './undici-sockets.js';

type Origin = Pick<Destination, 'scheme' | 'host' | 'port'>;

interface Begun {
  readonly parent: Context;
  readonly call: Call | undefined;
  readonly headers: unknown;
}

export const HTTP2_CLIENT: Patch = {
  apply(http2: { connect: AnyFunction }, kit) {
    const watch = kit.guard(watchSession);
    // Node's own promisified form would call the original, so it is not copied.
    const { connect: original } = http2;
    function connect(this: unknown, ...args: unknown[]): ClientHttp2Session {
      const session = original.apply(this, args);
      watch(kit, session, args[0]);
      return session;
    }
    const promised: AnyFunction = Reflect.get(original, promisify.custom);
    Reflect.defineProperty(connect, promisify.custom, {
      value: async (...args: unknown[]) => {
        const session = await promised(...args);
        watch(kit, session, args[0]);
        return session;
      },
    });
    kit.wrap(http2, 'connect', () => connect);
  },
};

function watchSession(kit: Kit, session: ClientHttp2Session, authority: unknown): void {
  const origin = originOf(authority);
  const prepare = kit.guard((given: unknown) => begin(kit, session, origin, given));
  const adopt = kit.guard(follow);
  const abandon = kit.guard((call?: Call) => call?.end(new TypeError('Invalid request')));
  intercept(
    session,
    'request',
    (original) =>
      function request(this: unknown, ...args: unknown[]) {
        const begun = prepare(args[0]);
        if (!begun) return original.apply(this, args);
        let stream: ClientHttp2Stream | undefined;
        try {
          stream = original.call(this, begun.headers, ...args.slice(1));
          return stream;
        } finally {
          if (stream) adopt(kit, stream, begun);
          else abandon(begun.call);
        }
      },
  );
}

function originOf(authority: unknown): Origin {
  const url = typeof authority === 'string' ? new URL(authority) : (authority as Partial<URL>);
  return {
    scheme: url.protocol?.replace(':', '') ?? 'https',
    host: url.hostname || url.host || 'localhost',
    port: Number(url.port) || undefined,
  };
}

function begin(
  kit: Kit,
  session: ClientHttp2Session,
  origin: Origin,
  given: unknown = {},
): Begun | undefined {
  if (typeof given !== 'object' || given === null) return undefined;
  // These two libraries have spans of their own.
  if (isUndiciSocket(session.socket)) return undefined;
  if (headerOf(given, 'user-agent')?.includes('grpc-node-js/')) return undefined;

  const authority = headerOf(given, ':authority');
  const destination = {
    ...origin,
    ...(authority && splitAuthority(authority, origin.scheme)),
    method: headerOf(given, ':method') ?? 'GET',
    path: headerOf(given, ':path') ?? '/',
  };
  const parent = kit.context.active();
  const call = Call.start(kit, destination, parent);
  call?.sends(headerOf(given, 'content-length'));
  return { parent, call, headers: withAdded(given, call?.missingHeaders(namesOf(given)) ?? []) };
}

function headerOf(headers: object, name: string): string | undefined {
  const flat = Array.isArray(headers) ? headers : Object.entries(headers).flat();
  const index = flat.findIndex((item, at) => at % 2 === 0 && String(item).toLowerCase() === name);
  return index < 0 || flat[index + 1] === undefined ? undefined : String(flat[index + 1]);
}

/** A copy, which keeps the symbol that lists sensitive headers. */
function withAdded(headers: object, added: Header[]): object {
  if (added.length === 0) return headers;
  if (!Array.isArray(headers)) return { ...headers, ...Object.fromEntries(added) };
  return Object.assign([...headers, ...added.flat()], headers);
}

function follow(kit: Kit, stream: ClientHttp2Stream, { parent, call }: Begun): void {
  if (stream.writableEnded) call?.sends(0);
  const onEvent = (event: unknown, value: unknown): void => {
    if (event === 'response') {
      call?.connected(stream.session?.socket, '2');
      call?.answered(Number((value as IncomingHttpHeaders)[':status']));
    } else if (event === 'error') call?.end(value);
    else if (event === 'end' || event === 'close') call?.end(stream.errored);
  };
  observe(kit, stream, parent, kit.guard(onEvent));
  // A response with no body ends a tick before its `response` event.
  const end = kit.guard(() => call?.end(stream.errored));
  onLastChunk(stream, () => process.nextTick(end));
}
