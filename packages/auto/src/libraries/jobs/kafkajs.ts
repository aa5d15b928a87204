// kafkajs: a record for each message or batch, and a call for each send. The official
// instrumentation writes into the app's messages, and gives a batch one span for each message.

import { type Attributes, type Link, ROOT_CONTEXT, trace } from '@opentelemetry/api';
import { isPlain } from '../../../../common/objects.js';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { library } from '../../instrument/library.js';
import { lookAlike } from '../../instrument/look-alike.js';
import { messaging } from '../../instrument/messaging.js';
import type { Wrapper } from '../../instrument/methods.js';
import { each, type Methods, rows, wrapAll } from '../../instrument/methods.js';
import { contextOfMessage, missingHeaders } from '../../instrument/trace-headers.js';
import { type Description, Work } from '../../instrument/work.js';
import { after, before, call, onceMade } from '../../instrument/wrappers.js';

interface Message {
  readonly key?: unknown;
  readonly offset?: string;
  readonly headers?: Record<string, unknown>;
}

interface Partition {
  readonly topic: string;
  readonly partition: number;
}

interface TopicMessages {
  readonly topic?: string;
  readonly messages?: readonly Message[];
}

type Sending = TopicMessages & { readonly topicMessages?: readonly TopicMessages[] };

/** The SDK's default limit. */
const MAX_LINKS = 128;

const run = before((_, args, kit) => {
  const [config] = args;
  if (Object(config) !== config) return;
  args[0] = Object.create(config);
  for (const [name, start] of Object.entries<AnyFunction>({ eachMessage, eachBatch })) {
    const handler = config[name];
    if (typeof handler !== 'function') continue;
    const value = function (this: unknown, ...given: unknown[]): unknown {
      const work: Work | undefined = kit.guard(start)(kit, given[0]);
      return work ? work.run(handler, this, given) : handler.apply(this, given);
    };
    Object.defineProperty(args[0], name, { value: lookAlike(handler, value), enumerable: true });
  }
});

function eachMessage(kit: Kit, payload: Partition & { message: Message }): Work {
  const { key, offset, headers } = payload.message;
  const more = {
    'messaging.kafka.message.key': key ? String(key) : undefined,
    'messaging.kafka.offset': offset,
  };
  return new Work(kit, () => processing(payload, more), contextOfMessage(kit, headers));
}

function eachBatch(kit: Kit, { batch }: { batch: Partition & { messages: Message[] } }): Work {
  const links = batch.messages.slice(0, MAX_LINKS).flatMap(({ headers }): Link[] => {
    const context = trace.getSpanContext(contextOfMessage(kit, headers));
    return context ? [{ context }] : [];
  });
  const more = { 'messaging.batch.message_count': batch.messages.length };
  return new Work(kit, () => ({ ...processing(batch, more), links }), ROOT_CONTEXT);
}

function processing({ topic, partition }: Partition, more: Attributes): Description {
  return messaging('kafka', 'process', topic, {
    'messaging.operation.name': 'process',
    'messaging.destination.partition.id': String(partition),
    ...more,
  });
}

function describeSending(_: unknown, [sending]: [Sending?]): Description {
  const { topic, messages, topicMessages } = sending ?? {};
  const only = topic ?? (topicMessages?.length === 1 ? topicMessages[0]?.topic : undefined);
  const count = (messages ?? topicMessages?.flatMap((one) => one.messages))?.length ?? 0;
  return messaging('kafka', 'send', only, {
    'messaging.operation.name': 'send',
    'messaging.batch.message_count': count > 1 ? count : undefined,
  });
}

/** A copy. Anything that is not plain data is passed on as it is, for kafkajs to judge. */
function withTraceHeaders(sending: Sending, work: Work): Sending {
  if (!isPlain(sending)) return sending;
  const { messages, topicMessages } = sending;
  if (Array.isArray(topicMessages)) {
    return { ...sending, topicMessages: topicMessages.map((one) => withTraceHeaders(one, work)) };
  }
  if (!Array.isArray(messages)) return sending;
  const all = missingHeaders(work, () => false);
  const withHeaders = (message: Message): Message => {
    if (!isPlain(message)) return message;
    const { headers } = message;
    const added = headers ? missingHeaders(work, (name) => headers[name] !== undefined) : all;
    if (added.length === 0) return message;
    return { ...message, headers: { ...headers, ...Object.fromEntries(added) } };
  };
  return { ...sending, messages: messages.map(withHeaders) };
}

const send = call(describeSending, {
  nested: 'inside',
  prepare(work, args) {
    args[0] = withTraceHeaders(args[0], work);
  },
});
function settle(name: string): Wrapper {
  const attributes = {
    'messaging.system': 'kafka',
    'messaging.operation.name': name,
    'messaging.operation.type': 'settle',
  };
  return call(() => ({ name, attributes }), { nested: 'inside' });
}

const SENDER = each(['send', 'sendBatch'], send);
const TRANSACTION: Methods = { ...SENDER, commit: settle('commit'), abort: settle('abort') };
const PRODUCER: Methods = {
  ...SENDER,
  'transaction?': onceMade((transaction, kit) => wrapAll(kit, transaction, TRANSACTION)),
};
const KAFKA: Methods = {
  consumer: after((consumer, kit) => wrapAll(kit, consumer, { run })),
  producer: after((producer, kit) => wrapAll(kit, producer, PRODUCER)),
};

export const kafkajs: Library = library(
  'kafkajs',
  '>=1 <3',
  rows({ on: 'Kafka.prototype', methods: KAFKA }),
);
