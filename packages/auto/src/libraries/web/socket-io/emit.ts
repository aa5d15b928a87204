// What a request emits through socket.io counts among its calls.
import { SpanKind, trace } from '@opentelemetry/api';
import type { Kit } from '../../../instrument/kit.js';
import { addException } from '../../../instrument/request.js';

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
  const start = kit.guard((emitter: Emitter, name: unknown) => {
    const context = kit.context.active();
    if (NOT_SENT.has(name) || !trace.getSpan(context)?.isRecording()) return undefined;
    const namespace = emitter.name ?? emitter.adapter?.nsp?.name;
    const attributes = {
      'messaging.system': 'socket.io',
      'messaging.destination.name': namespace,
      'messaging.operation.type': 'send',
      'messaging.socket.io.event_name': String(name),
    };
    const options = { kind: SpanKind.PRODUCER, attributes };
    return kit.tracer.startSpan(`send ${namespace}`, options, context);
  });

  kit.wrap(prototype, 'emit', (original) => {
    return function (...args) {
      const span = start(this, args[0]);
      const onAck = args.at(-1);
      // The client's ack arrives in the context of its connection.
      if (span && typeof onAck === 'function') {
        args[args.length - 1] = Object.assign(kit.context.bind(kit.context.active(), onAck), onAck);
      }
      try {
        return original.apply(this, args);
      } catch (error) {
        if (span) kit.guard(addException)(span, error);
        throw error;
      } finally {
        span?.end();
      }
    };
  });
}
