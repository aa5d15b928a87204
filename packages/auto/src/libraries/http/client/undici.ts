// Calls through `fetch`, and through any copy of undici.

import { channel } from 'node:diagnostics_channel';
import { createSlot } from '../../../../../common/slot.js';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import type { Library } from '../../../instrument/library.js';
import { intercept } from '../../../instrument/replace-method.js';
import { after, before } from '../../../instrument/wrappers.js';
import type { Peer } from '../server/arrival.js';
import { Call } from './call.js';
import { originOf } from './destination.js';
import { takeCaller, UNDICI_POOL } from './undici-pool.js';

interface Request {
  readonly origin: string | URL;
  readonly method: string;
  readonly path: string;
  readonly upgrade?: string | null;
  /** A flat list, or before undici 6 the rendered lines. */
  readonly headers: unknown[] | string;
  readonly body: unknown;
  readonly contentLength?: number | null;
  addHeader(name: string, value: string): void;
  onUpgrade?: AnyFunction;
}

interface Message {
  readonly request: Request;
  readonly socket: Peer & { readonly alpnProtocol?: unknown };
  readonly response: { readonly statusCode: number };
  readonly error: unknown;
}

const CREATE = 'undici:request:create';
const callOf = createSlot<Call>();

export const UNDICI: Library = {
  name: 'undici',
  loss: undefined,
  start,
  packages: [{ name: 'undici', versions: '>=5 <9', builtIn: 'channels', patches: UNDICI_POOL }],
};

function start(kit: Kit): void {
  const on = (name: string, listener: (call: Call, message: Message) => void): void =>
    kit.subscribe<Message>(name, (message) => {
      const call = callOf.get(message.request);
      if (call) listener(call, message);
    });
  kit.subscribe<Message>(CREATE, ({ request }) => begin(kit, request));
  on('undici:client:sendHeaders', (call, { socket }) =>
    call.connected(socket, socket.alpnProtocol === 'h2' ? '2' : '1.1'),
  );
  on('undici:request:headers', (call, { response }) => call.answered(response.statusCode));
  on('undici:request:trailers', (call) => call.end());
  on('undici:request:error', (call, { error }) => call.end(error));

  // Another SDK may subscribe after us and add the same headers unseen, so ours are added last.
  const addLast = after((_result, _kit, _channel, [message]) => addHeaders(message));
  intercept(channel(CREATE), 'publish', (original) => addLast(original, kit));
}

function begin(kit: Kit, request: Request): void {
  const { method, path, origin } = request;
  // A tunnel through a proxy is part of the call that goes through it.
  if (method === 'CONNECT' || !URL.canParse(String(origin))) return;
  const caller = takeCaller();
  const startTime = caller?.queuedAt;
  const call = new Call(
    kit,
    () => ({ ...originOf(origin), method, path, startTime }),
    caller?.context,
  );
  callOf.set(request, call);
  call.sends(request.body ? request.contentLength : 0);
  if (!request.upgrade || !request.onUpgrade) return;
  // Older versions publish nothing once an upgrade succeeds, so a WebSocket's call would never end.
  const end = before((_, [status]) => {
    call.answered(status);
    call.end();
  });
  intercept(request, 'onUpgrade', (original) => end(original, kit));
}

function addHeaders({ request }: Message): void {
  const missing = callOf.get(request)?.missingFrom(request.headers) ?? [];
  for (const [name, value] of missing) request.addHeader(name, value);
}
