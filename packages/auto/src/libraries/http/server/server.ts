// Sees each request reach a server. A channel tells of every HTTP/1 request that has a response,
// even one that Node answers itself. The rest, and the context, need the server's events.

import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ServerHttp2Session } from 'node:http2';
import { Server, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { isObject } from '../../../../../common/objects.js';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import { observe } from '../observe.js';
import { beginUpgrade } from '../upgrade.js';
import { Connection } from './connection.js';
import { dispatch } from './dispatch.js';
import { watchSession } from './http2.js';
import { beginRefusal } from './refusal.js';
import { type Served, servedOf } from './served.js';

interface RequestStart {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly socket: Socket;
}

export function instrumentServers(kit: Kit): void {
  kit.subscribe<RequestStart>('http.server.request.start', ({ request, response, socket }) => {
    Connection.of(kit, socket).begin(request, response);
  });

  const prepare = kit.guard(onEvent);
  // HTTP, HTTPS and HTTP/2 servers all inherit from this one.
  const { prototype } = Server;
  const isInherited = !Object.hasOwn(prototype, 'emit');
  kit.wrap(prototype, 'emit', (original) => {
    return function emit(this: EventEmitter, ...args: unknown[]) {
      // `node:domain` replaces the inherited method whenever it is loaded.
      const next: AnyFunction = isInherited ? Object.getPrototypeOf(prototype).emit : original;
      const served = prepare(kit, this, args);
      return served ? dispatch(kit, served, next, this, args) : next.apply(this, args);
    };
  });
}

/** Returns the request that the event hands to the app, if it is that kind of event. */
function onEvent(kit: Kit, server: EventEmitter, args: unknown[]): Served | undefined {
  const [event, first, second] = args;
  if (!isObject(first)) return undefined;
  switch (event) {
    case 'request':
    case 'checkContinue':
    case 'checkExpectation':
    case 'dropRequest':
    case 'upgrade':
    case 'connect':
      return servedOf.get(first) ?? begin(kit, event, first, second);
    case 'clientError':
      if (isEmitter(second)) beginRefusal(kit, first, second as Socket);
      return undefined;
    case 'session':
      if ('altsvc' in first) watchSession(kit, server, first as ServerHttp2Session);
      return undefined;
    default:
      return undefined;
  }
}

/** For a request that the channel did not announce. A server of another protocol may use these event names too. */
function begin(kit: Kit, event: string, message: object, reply: unknown): Served | undefined {
  const request = message as IncomingMessage & { stream?: unknown };
  if (!isEmitter(request) || !isEmitter(reply) || !request.httpVersion) return undefined;
  const served = isObject(request.stream) && servedOf.get(request.stream);
  if (served) {
    // HTTP/2's compatibility API has wrapped a stream.
    servedOf.set(request, served);
    observe(kit, request, served.context);
    observe(kit, reply, served.context);
    return served;
  }
  if (event === 'upgrade' || event === 'connect')
    return beginUpgrade(kit, request, reply as Duplex);
  // A library with a parser of its own, such as spdy, has emitted the event.
  if (event !== 'request' || !isObject(request.socket)) return undefined;
  return Connection.of(kit, request.socket).begin(request, reply as ServerResponse);
}

function isEmitter(value: unknown): value is EventEmitter {
  return isObject(value) && 'listenerCount' in value;
}
