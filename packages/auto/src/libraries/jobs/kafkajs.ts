// kafkajs: a record for each message or batch, and a call for each send. The official
// instrumentation writes into the app's messages, and gives a batch one span for each message.
import { type Attributes, type Link, ROOT_CONTEXT, SpanKind, trace } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { contextOfMessage, missingHeaders, Work } from '../../instrument/work.js';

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

export const kafkajs: Library = {
  name: 'kafkajs',
  packages: [
    {
      name: 'kafkajs',
      versions: '>=1 <3',
      patches: [
        {
          apply({ Kafka }: { Kafka: { prototype: object } }, kit) {
            const tracers = { consumer: traceConsumer, producer: traceProducer };
            for (const [method, traceIt] of Object.entries(tracers)) {
              kit.wrap(
                Kafka.prototype,
                method,
                (original) =>
                  function (...args) {
                    const made = original.apply(this, args);
                    kit.guard(traceIt)(made, kit);
                    return made;
                  },
              );
            }
          },
        },
      ],
    },
  ],
};

function traceConsumer(consumer: object, kit: Kit): void {
  const starters = { eachMessage: startMessage, eachBatch: startBatch };
  kit.wrap(
    consumer,
    'run',
    (original) =>
      function (config, ...rest) {
        if (typeof config !== 'object' || config === null)
          return original.call(this, config, ...rest);
        const traced = Object.create(config);
        for (const [name, start] of Object.entries<AnyFunction>(starters)) {
          const handler = config[name];
          if (typeof handler !== 'function') continue;
          const value = function (this: unknown, ...args: unknown[]): unknown {
            const work: Work | undefined = kit.guard(start)(kit, args[0]);
            return work ? work.run(handler, this, args) : handler.apply(this, args);
          };
          Object.defineProperty(traced, name, { value, enumerable: true });
        }
        return original.call(this, traced, ...rest);
      },
  );
}

function startMessage(kit: Kit, payload: Partition & { message: Message }): Work {
  const { key, offset, headers } = payload.message;
  const attributes = {
    ...processing(payload),
    'messaging.kafka.message.key': key ? String(key) : undefined,
    'messaging.kafka.offset': offset,
  };
  const options = { kind: SpanKind.CONSUMER, attributes };
  return new Work(kit, `process ${payload.topic}`, options, contextOfMessage(kit, headers));
}

function startBatch(kit: Kit, { batch }: { batch: Partition & { messages: Message[] } }): Work {
  const links = batch.messages.slice(0, MAX_LINKS).flatMap(({ headers }): Link[] => {
    const context = trace.getSpanContext(contextOfMessage(kit, headers));
    return context ? [{ context }] : [];
  });
  const attributes = {
    ...processing(batch),
    'messaging.batch.message_count': batch.messages.length,
  };
  const options = { kind: SpanKind.CONSUMER, attributes, links };
  return new Work(kit, `process ${batch.topic}`, options, ROOT_CONTEXT);
}

function processing({ topic, partition }: Partition): Attributes {
  return { ...describe('process', topic), 'messaging.destination.partition.id': String(partition) };
}

function describe(operation: string, topic: string | undefined): Attributes {
  return {
    'messaging.system': 'kafka',
    'messaging.operation.name': operation,
    'messaging.operation.type':
      operation === 'process' || operation === 'send' ? operation : 'settle',
    'messaging.destination.name': topic,
  };
}

function traceProducer(producer: object, kit: Kit): void {
  traceSending(producer, kit);
  if (!('transaction' in producer)) return;
  kit.wrap(
    producer,
    'transaction',
    (original) =>
      function (...args) {
        return original.apply(this, args).then((transaction: object) => {
          kit.guard(traceTransaction)(transaction, kit);
          return transaction;
        });
      },
  );
}

function traceTransaction(transaction: object, kit: Kit): void {
  traceSending(transaction, kit);
  for (const method of ['commit', 'abort']) {
    const options = { kind: SpanKind.CLIENT, attributes: describe(method, undefined) };
    const start = kit.guard(() => new Work(kit, method, options));
    kit.wrap(
      transaction,
      method,
      (original) =>
        function (...args) {
          const work = start();
          return work ? work.run(original, this, args) : original.apply(this, args);
        },
    );
  }
}

function traceSending(sender: object, kit: Kit): void {
  const start = kit.guard((sending: Sending | undefined) => {
    const { topic, topicMessages } = sending ?? {};
    const only = topic ?? (topicMessages?.length === 1 ? topicMessages[0]?.topic : undefined);
    const options = { kind: SpanKind.PRODUCER, attributes: describe('send', only) };
    return new Work(kit, only ? `send ${only}` : 'send', options);
  });

  for (const method of ['send', 'sendBatch']) {
    kit.wrap(
      sender,
      method,
      (original) =>
        function (...args) {
          const work = start(args[0]);
          if (!work) return original.apply(this, args);
          const sending = kit.guard(withTraceHeaders)(args[0], work) ?? args[0];
          return work.run(original, this, [sending, ...args.slice(1)]);
        },
    );
  }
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
    return { ...message, headers: { ...headers, ...added } };
  };
  return { ...sending, messages: messages.map(withHeaders) };
}

function isPlain(value: unknown): boolean {
  return Boolean(value) && Object.getPrototypeOf(value) === Object.prototype;
}
