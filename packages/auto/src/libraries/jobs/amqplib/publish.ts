import { SpanKind } from '@opentelemetry/api';
import type { Kit } from '../../../instrument/kit.js';
import { wrapAll } from '../../../instrument/methods.js';
import { missingHeaders } from '../../../instrument/trace-headers.js';
import type { Description, Work } from '../../../instrument/work.js';
import { call } from '../../../instrument/wrappers.js';
import { type Channel, describeMessage, type Properties } from './attributes.js';

export type Model = Record<'Channel' | 'ConfirmChannel', new () => object>;

type Args = [
  exchange: string,
  routingKey: string,
  content: Buffer,
  options?: Properties,
  onConfirmed?: unknown,
];

function describe(channel: Channel, [exchange, routingKey, , options]: Args): Description {
  const attributes = describeMessage(channel, { exchange, routingKey }, options);
  attributes['messaging.operation.type'] = 'send';
  return { name: `publish ${exchange || '<default>'}`, kind: SpanKind.PRODUCER, attributes };
}

/** Puts the trace headers in a copy of the options. amqplib reads inherited options and headers too. */
function addHeaders(work: Work, args: Args): void {
  if (!work.isOpen) return;
  const headers = Object.create(args[3]?.headers || null);
  const missing = missingHeaders(work, (name) => headers[name] !== undefined);
  Object.assign(headers, Object.fromEntries(missing));
  args[3] = Object.create(Object(args[3]), { headers: { value: headers } });
}

/** `sendToQueue` goes through `publish`. */
export function tracePublishing({ Channel, ConfirmChannel }: Model, kit: Kit): void {
  // A confirm channel's own `publish` calls this one.
  const unlessConfirmed = (channel: Channel, args: Args) =>
    channel instanceof ConfirmChannel ? undefined : describe(channel, args);
  wrapAll(kit, Channel.prototype, {
    publish: call(unlessConfirmed, { ends: 'promise', prepare: addHeaders }),
  });

  function prepare(work: Work, args: Args): void {
    addHeaders(work, args);
    args[4] ||= () => {};
  }
  wrapAll(kit, ConfirmChannel.prototype, { publish: call(describe, { prepare }) });
}
