// What a request emits through socket.io counts among its calls.

import { trace } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import { lookAlike } from '../../../instrument/look-alike.js';
import { messaging } from '../../../instrument/messaging.js';
import type { Wrapper } from '../../../instrument/methods.js';
import type { Description, Work } from '../../../instrument/work.js';
import { bound, call } from '../../../instrument/wrappers.js';

interface Emitter {
  readonly name?: string;
  readonly adapter?: { readonly nsp?: { readonly name: string } };
}

/** socket.io 2 raises its own events through the same method. */
const NOT_SENT = new Set<unknown>([
  'connect',
  'connection',
  'disconnect',
  'disconnecting',
  'error',
  'newListener',
  'removeListener',
]);

export const emit: Wrapper = call(describe, { ends: 'promise', prepare: bindAck });

function describe(emitter: Emitter, [name]: unknown[], kit: Kit): Description | undefined {
  if (NOT_SENT.has(name) || !trace.getSpan(kit.context.active())?.isRecording()) return undefined;
  const namespace = emitter.name ?? emitter.adapter?.nsp?.name;
  return messaging('socket.io', 'send', namespace, {
    'messaging.socket.io.event_name': String(name),
  });
}

/** The client's ack arrives in the context of its connection. */
function bindAck({ isOpen, kit }: Work, args: AnyFunction[]): void {
  const onAck = args.at(-1);
  if (isOpen && typeof onAck === 'function')
    args[args.length - 1] = lookAlike(onAck, bound(kit, onAck));
}
