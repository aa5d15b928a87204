// Calls through `node:http` and `node:https`. Node 20's channels fire only once a request has been
// sent, too late for a header or for the wait for a socket, so this patches.
import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Context } from '@opentelemetry/api';
import { createSlot } from '../../../../../common/slot.js';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import type { Patch } from '../../../instrument/library.js';
import { splitAuthority } from '../attributes.js';
import { observe, onLastChunk } from '../observe.js';
import { Call, namesOf } from './call.js';
import { destinationOf } from './destination.js';

interface Begun {
  readonly parent: Context;
  readonly call: Call | undefined;
}

interface Sending extends ClientRequest {
  /** The request line and the headers, as they will be sent. */
  _header?: string | null;
  readonly _headerSent?: boolean;
}

const CONTENT_LENGTH = /^content-length: *(\d+)/im;

const begunOf = createSlot<Begun>();
/** The call whose `ClientRequest` is being constructed, which renders some headers at once. */
let constructing: Begun | undefined;

export const HTTP_CLIENT: Patch = {
  apply(http: { ClientRequest: typeof ClientRequest }, kit) {
    wrapFunctions(http, kit, 'http');
    wrapHeaders(http.ClientRequest.prototype, kit);
  },
};

export const HTTPS_CLIENT: Patch = {
  apply: (https: object, kit) => wrapFunctions(https, kit, 'https'),
};

function wrapFunctions(module: object, kit: Kit, scheme: string): void {
  const begin = kit.guard((args: unknown[]): Begun | undefined => {
    const destination = destinationOf(args, scheme);
    const parent = kit.context.active();
    return destination && { parent, call: Call.start(kit, destination, parent) };
  });
  const adopt = kit.guard(follow);
  const abandon = kit.guard((call?: Call) => call?.end(new TypeError('Invalid request')));

  const trace = (original: AnyFunction): AnyFunction =>
    function traced(this: unknown, ...args: unknown[]) {
      const begun = begin(args);
      if (!begun) return original.apply(this, args);
      const outer = constructing;
      constructing = begun;
      let request: ClientRequest | undefined;
      try {
        request = kit.context.with(begun.call?.context ?? begun.parent, original, this, ...args);
        return request;
      } finally {
        constructing = outer;
        if (request) adopt(kit, request, begun);
        else abandon(begun.call);
      }
    };
  kit.wrap(module, 'request', trace);
  kit.wrap(module, 'get', trace);
}

/**
 * `_send` is private, but it is the one place that sees the final headers in every form: after the
 * app's and any other SDK's `setHeader`, and for a list or `Expect`, which allow none.
 */
function wrapHeaders(prototype: ClientRequest, kit: Kit): void {
  const complete = kit.guard((request: Sending) => {
    const head = request._header;
    // A mock may inherit from `ClientRequest` with nowhere to go.
    if (!head || request._headerSent || !request.protocol) return;
    const { call } = begunOf.get(request) ?? constructing ?? beginLate(kit, request);
    if (!call) return;
    call.sends(CONTENT_LENGTH.exec(head)?.[1]);
    const lines = call.missingHeaders(namesOf(head)).map((header) => `${header.join(': ')}\r\n`);
    // A server may keep only the first few headers, which must be the app's.
    request._header = `${head.slice(0, -2)}${lines.join('')}\r\n`;
  });
  kit.wrap(prototype, '_send', (original) => {
    return function send(this: Sending, ...args: unknown[]) {
      complete(this);
      return original.apply(this, args);
    };
  });
}

/** For a request made with `new ClientRequest`. */
function beginLate(kit: Kit, request: ClientRequest): Begun {
  const { method, host, path } = request;
  const scheme = request.protocol.replace(':', '');
  const { port } = splitAuthority(String(request.getHeader('host') ?? host), scheme);
  const parent = kit.context.active();
  const begun = { parent, call: Call.start(kit, { method, scheme, host, port, path }, parent) };
  follow(kit, request, begun);
  return begun;
}

/** Ends the call when its response is complete, or it fails. Listeners run in the caller's context, whoever opened the socket. */
function follow(kit: Kit, request: ClientRequest, begun: Begun): void {
  const { parent, call } = begun;
  begunOf.set(request, begun);
  let response: IncomingMessage | undefined;
  const end = kit.guard(() => call?.end(response?.errored));

  const onEvent = (event: unknown, value: unknown): void => {
    if (event === 'error') call?.end(value);
    else if (event === 'close') end();
    else if (event === 'response' || event === 'upgrade' || event === 'connect') {
      response = value as IncomingMessage;
      call?.connected(response.socket, response.httpVersion);
      call?.answered(response.statusCode ?? 0);
      if (event !== 'response') end();
      onLastChunk(response, end);
      observe(kit, response, parent, (name) => name === 'close' && end());
    }
  };
  observe(kit, request, parent, kit.guard(onEvent));
}
