import { SpanKind } from '@opentelemetry/api';
import { ensure } from '../../../../../common/ensure.js';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import { wrapAll } from '../../../instrument/methods.js';
import { missingHeaders } from '../../../instrument/trace-headers.js';
import type { Description, Work } from '../../../instrument/work.js';
import { before, call } from '../../../instrument/wrappers.js';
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
  if (missing.length === 0) return;
  Object.assign(headers, Object.fromEntries(missing));
  args[3] = Object.create(Object(args[3]), { headers: { value: headers } });
}

interface Confirming extends Channel {
  /** The tag of the first of `unconfirmed`, which has an entry for each message since. */
  readonly lwm: number;
  readonly unconfirmed: readonly unknown[];
}

/** By tag, the messages that the app gave no callback for. amqplib would act on one of ours. */
const unconfirmedOf = new WeakMap<Channel, Map<number, Work>>();

function awaitConfirmation(work: Work, args: Args, channel: Confirming): void {
  if (typeof args[4] === 'function') args[4] = work.endingIn(args[4] as AnyFunction);
  else
    ensure(unconfirmedOf, channel, () => new Map()).set(
      channel.lwm + channel.unconfirmed.length,
      work,
    );
  addHeaders(work, args);
}

const FAILURES = new Map([
  ['ack', undefined],
  ['nack', 'message nacked'],
  ['close', 'channel closed'],
]);

const emit = before((channel: Channel, [event, fields]) => {
  const works = unconfirmedOf.get(channel);
  if (!works || !FAILURES.has(event)) return;
  const { deliveryTag = Infinity, multiple = true } = fields ?? {};
  const failure = FAILURES.get(event);
  for (const tag of multiple ? works.keys() : [deliveryTag]) {
    if (tag > deliveryTag) break;
    works.get(tag)?.end(failure && new Error(failure));
    works.delete(tag);
  }
});

/** `sendToQueue` goes through `publish`. */
export function tracePublishing({ Channel, ConfirmChannel }: Model, kit: Kit): void {
  // A confirm channel's own `publish` calls this one.
  const unlessConfirmed = (channel: Channel, args: Args) =>
    channel instanceof ConfirmChannel ? undefined : describe(channel, args);
  wrapAll(kit, Channel.prototype, {
    publish: call(unlessConfirmed, { ends: 'promise', prepare: addHeaders }),
  });
  const publish = call(describe, { ends: 'elsewhere', prepare: awaitConfirmation });
  wrapAll(kit, ConfirmChannel.prototype, { publish, emit });
}
