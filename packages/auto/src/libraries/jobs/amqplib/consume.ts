import { SpanKind } from '@opentelemetry/api';
import { ensure } from '../../../../../common/ensure.js';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import { lookAlike } from '../../../instrument/look-alike.js';
import { wrapAll } from '../../../instrument/methods.js';
import { contextOfMessage } from '../../../instrument/trace-headers.js';
import { Work } from '../../../instrument/work.js';
import { after, before } from '../../../instrument/wrappers.js';
import { Delivery } from '../delivery.js';
import { type Channel, describeMessage, type Properties } from './attributes.js';

interface Message {
  readonly fields: { readonly deliveryTag: number; exchange: string; routingKey: string };
  readonly properties?: Properties;
}

/** A channel's deliveries that wait for an `ack`, by tag, oldest first. */
type Unsettled = Map<number, Delivery>;

export function traceConsuming(prototype: object, kit: Kit): void {
  const unsettledOf = new WeakMap<Channel, Unsettled>();

  /** Settles the delivery of `tag`, and with `andEarlier` all before it. */
  const settle = kit.guard((channel: Channel, tag: number, andEarlier: boolean, why?: string) => {
    const unsettled = unsettledOf.get(channel);
    const tags = andEarlier ? [...(unsettled?.keys() ?? [])].filter((one) => one <= tag) : [tag];
    for (const one of tags) {
      unsettled?.get(one)?.settle(why);
      unsettled?.delete(one);
    }
  });

  const start = kit.guard((channel: Channel, queue: string, message: Message, noAck: boolean) => {
    const { fields, properties } = message;
    const attributes = describeMessage(channel, fields, properties);
    attributes['messaging.operation.type'] = 'process';
    // The broker makes up such a name for each connection.
    const name = `${!queue || queue.startsWith('amq.gen-') ? '(anonymous)' : queue} process`;
    const parent = contextOfMessage(kit, properties?.headers);
    const work = new Work(kit, () => ({ name, kind: SpanKind.CONSUMER, attributes }), parent);
    if (noAck) return new Delivery(work);
    const unsettled = ensure(unsettledOf, channel, () => {
      channel.once('close', () => settle(channel, Infinity, true, 'the channel closed'));
      return new Map();
    });
    const delivery = new Delivery(work, () => unsettled.delete(fields.deliveryTag));
    unsettled.set(fields.deliveryTag, delivery);
    return delivery;
  });

  const consume = before((channel: Channel, args) => {
    const [queue, handler, options] = args as [string, AnyFunction, { noAck?: boolean }?];
    if (typeof handler !== 'function') return;
    const noAck = Boolean(options?.noAck);
    args[1] = lookAlike(handler, function (this: unknown, message: Message | null): unknown {
      // The handler gets `null` when the broker cancels the consumer.
      const delivery = message && start(channel, queue, message, noAck);
      return delivery ? delivery.handle(handler, this, [message]) : handler.call(this, message);
    });
  });
  wrapAll(kit, prototype, { consume });

  for (const method of ['ack', 'nack', 'reject', 'ackAll', 'nackAll']) {
    const why = method.startsWith('ack') ? undefined : `the app called ${method}`;
    const settles = after((_result, _kit, channel: Channel, [message, allUpTo]) => {
      if (method.endsWith('All')) settle(channel, Infinity, true, why);
      else
        settle(channel, message.fields.deliveryTag, method !== 'reject' && Boolean(allUpTo), why);
    });
    wrapAll(kit, prototype, { [method]: settles });
  }
}
