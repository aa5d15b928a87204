// HTTP/2 requests. Each is a stream of a session, whichever of Node's two APIs the app serves it with.

import type { EventEmitter } from 'node:events';
import type { ServerHttp2Session, ServerHttp2Stream } from 'node:http2';
import { trace } from '@opentelemetry/api';
import type { Kit } from '../../../instrument/kit.js';
import { intercept } from '../../../instrument/replace-method.js';
import { observe } from '../observe.js';
import type { Headers } from './arrival.js';
import { dispatch } from './dispatch.js';
import { type Quitter, type Reply, Served, servedOf } from './served.js';

const GRPC = /^application\/grpc(?!-web)/;

export function watchSession(kit: Kit, server: EventEmitter, session: ServerHttp2Session): void {
  const begin = kit.guard((stream: ServerHttp2Stream, headers: Headers) =>
    isForGrpcJs(server, headers) ? undefined : beginStream(kit, session, stream, headers),
  );
  intercept(session, 'emit', (original) => {
    return function emit(this: unknown, ...args: unknown[]) {
      const served =
        args[0] === 'stream' && begin(args[1] as ServerHttp2Stream, args[2] as Headers);
      return served ? dispatch(kit, served, original, this, args) : original.apply(this, args);
    };
  });
}

/** grpc-js has spans of its own. Servers that speak gRPC without it, such as Connect, listen to `request`. */
function isForGrpcJs(server: EventEmitter, headers: Headers): boolean {
  return GRPC.test(String(headers['content-type'])) && server.listenerCount('request') === 0;
}

function beginStream(
  kit: Kit,
  { socket }: ServerHttp2Session,
  stream: ServerHttp2Stream,
  headers: Headers,
): Served {
  const method = headers[':method'] as string | undefined;
  const url = headers[':path'] as string | undefined;
  const reply = new Http2Reply(stream);
  const served = new Served(kit, { method, url, httpVersion: '2', headers, socket }, reply);
  servedOf.set(stream, served);

  let quitter: Quitter | undefined;
  const onEvent = (event: unknown): void => {
    if (event === 'aborted') {
      // Node emits this from within `close` or `destroy`, so the context tells whose call that was.
      const isOwnCall = trace.getSpan(kit.context.active()) === served.work?.span;
      quitter = isOwnCall || (stream.destroyed && !stream.errored) ? 'server' : 'client';
    } else if (event === 'close') {
      const { status } = reply;
      served.end(status, quitter ?? (stream.rstCode || !status ? 'client' : undefined));
    }
  };
  observe(kit, stream, served.context, kit.guard(onEvent));
  return served;
}

class Http2Reply implements Reply {
  constructor(private readonly stream: ServerHttp2Stream) {}

  get status(): number | undefined {
    return Number(this.stream.sentHeaders?.[':status']) || undefined;
  }

  get _header(): string {
    const headers = Object.entries(this.stream.sentHeaders ?? {});
    return headers.map((header) => header.join(':')).join('\n');
  }
}
