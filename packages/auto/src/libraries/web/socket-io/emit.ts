// What a request emits through socket.io counts among its calls.
import { SpanKind, trace } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import { lookAlike } from '../../../instrument/look-alike.js';
import { wrapAll } from '../../../instrument/methods.js';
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

export function watchEmits(prototype: object, kit: Kit): void {
  wrapAll(kit, prototype, { emit: call(describe, { ends: 'promise', prepare: bindAck }) });
}

function describe(emitter: Emitter, [name]: unknown[], kit: Kit): Description | undefined {
  if (NOT_SENT.has(name) || !trace.getSpan(kit.context.active())?.isRecording()) return undefined;
  const namespace = emitter.name ?? emitter.adapter?.nsp?.name;
  const attributes = {
    'messaging.system': 'socket.io',
    'messaging.destination.name': namespace,
    'messaging.operation.type': 'send',
    'messaging.socket.io.event_name': String(name),
  };
  return { name: `send ${namespace}`, kind: SpanKind.PRODUCER, attributes };
}

/** The client's ack arrives in the context of its connection. */
function bindAck({ isOpen, kit }: Work, args: AnyFunction[]): void {
  const onAck = args.at(-1);
  if (isOpen && typeof onAck === 'function')
    args[args.length - 1] = lookAlike(onAck, bound(kit, onAck));
}
