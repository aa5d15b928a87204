// Calls through `node:http` and `node:https`. Node 20's channels fire only once a request has been
// sent, too late for a header or for the wait for a socket, so this patches.
import type { ClientRequest, IncomingMessage } from 'node:http';
import { splitAuthority } from '../../../../../common/authority.js';
import { createSlot } from '../../../../../common/slot.js';
import type { Kit } from '../../../instrument/kit.js';
import type { Patch } from '../../../instrument/library.js';
import { each, rows, type Wrapper } from '../../../instrument/methods.js';
import { before } from '../../../instrument/wrappers.js';
import { observe, onLastChunk } from '../observe.js';
import { Call, headerOf } from './call.js';
import { destinationOf } from './destination.js';

interface Sending extends ClientRequest {
  /** The request line and the headers, as they will be sent. */
  _header?: string | null;
  readonly _headerSent?: boolean;
}

const callOf = createSlot<Call>();
/** The call whose `ClientRequest` is being constructed, which may send its headers at once. */
let constructing: Call | undefined;

export const HTTP_CLIENT: readonly Patch[] = [
  rows({ methods: each(['request', 'get'], traced('http')) }),
  // This is private, but the one place that sees the final headers in every form: after the app's
  // and any other SDK's `setHeader`, and for a list or `Expect`, which allow none.
  rows({ on: 'ClientRequest.prototype', methods: { _send: before(addHeaders) } }),
];

export const HTTPS_CLIENT: Patch = rows({ methods: each(['request', 'get'], traced('https')) });

function traced(scheme: string): Wrapper {
  return (original, kit) =>
    function (this: unknown, ...args: unknown[]) {
      const call = new Call(kit, () => destinationOf(args, scheme));
      const outer = constructing;
      constructing = call;
      let request: ClientRequest | undefined;
      try {
        request = kit.context.with(call.context, original, this, ...args);
        return request;
      } finally {
        constructing = outer;
        if (request) kit.guard(follow)(request, call);
        else call.fail(new TypeError('Invalid request'));
      }
    };
}

function addHeaders(request: Sending, _: unknown, kit: Kit): void {
  const head = request._header;
  // A mock may inherit from `ClientRequest` with nowhere to go.
  if (!head || request._headerSent || !request.protocol) return;
  const call = callOf.get(request) ?? constructing ?? beginLate(kit, request);
  call.sends(headerOf(head, 'content-length'));
  const lines = call.missingFrom(head).map((header) => `${header.join(': ')}\r\n`);
  // A server may keep only the first few headers, which must be the app's.
  request._header = `${head.slice(0, -2)}${lines.join('')}\r\n`;
}

/** For a request made with `new ClientRequest`. */
function beginLate(kit: Kit, request: ClientRequest): Call {
  const { method, host, path } = request;
  const scheme = request.protocol.replace(':', '');
  const { port } = splitAuthority(String(request.getHeader('host') ?? host), scheme);
  const call = new Call(kit, () => ({ method, scheme, host, port, path }));
  follow(request, call);
  return call;
}

/** Ends the call when its response is complete, or it fails. Listeners run in the caller's context, whoever opened the socket. */
function follow(request: ClientRequest, call: Call): void {
  const { kit, caller } = call;
  callOf.set(request, call);
  let response: IncomingMessage | undefined;
  const end = (): void => call.end(response?.errored);

  const onEvent = (event: unknown, value: unknown): void => {
    if (event === 'error') call.end(value);
    else if (event === 'close') end();
    else if (event === 'response' || event === 'upgrade' || event === 'connect') {
      response = value as IncomingMessage;
      call.connected(response.socket, response.httpVersion);
      call.answered(response.statusCode ?? 0);
      if (event !== 'response') end();
      onLastChunk(response, end);
      observe(kit, response, caller, (name) => name === 'close' && end());
    }
  };
  observe(kit, request, caller, kit.guard(onEvent));
}
