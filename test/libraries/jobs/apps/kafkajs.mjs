import { crowd, frozen, load, request, seen, slowCall, times, until } from './support.mjs';

const { Kafka, Partitioners, logLevel } = await load('kafkajs').then((all) => all.default ?? all);
const brokers = [`127.0.0.1:${process.env.KAFKA_PORT}`];
const kafka = new Kafka({ brokers, logLevel: logLevel.NOTHING, retry: { initialRetryTime: 10 } });
const createPartitioner = Partitioners.DefaultPartitioner;
const producer = kafka.producer({ createPartitioner });
const transactional = kafka.producer({ createPartitioner, transactionalId: 't', idempotent: true });
await Promise.all([producer.connect(), transactional.connect()]);

const messages = frozen(
  [1, 2, 3, 4, 5].map((n) => ({ value: String(n), headers: { tenant: 'a' } })),
);
await request('send', () => producer.send(frozen({ topic: 'orders', messages })));
await request('send batch', () =>
  producer.sendBatch(frozen({ topicMessages: [{ topic: 'clicks', messages }] })),
);
await request('no messages', () => producer.send({ topic: 'orders' }));
await request('transaction', async () => {
  const transaction = await transactional.transaction();
  await transaction.send({ topic: 'audit', messages });
  await transaction.commit();
});
await crowd('crowd', () => producer.send({ topic: 'audit', messages }));
await request('one by one', () =>
  times(5, () => producer.send({ topic: 'audit', messages: messages.slice(0, 1) })),
);

async function consume(topic, handlers, isDone) {
  const consumer = kafka.consumer({ groupId: topic });
  await consumer.connect();
  await consumer.subscribe({ topic, fromBeginning: true });
  await consumer.run(frozen(handlers));
  await until(isDone);
  await consumer.disconnect();
}

seen.messages = [];
async function eachMessage({ message }) {
  await times(Number(message.value), slowCall);
  seen.messages.push(`${message.value} ${message.headers.tenant}`);
}
seen.batches = [];
async function eachBatch({ batch }) {
  await slowCall();
  // The first attempt fails, and kafkajs fetches the batch again.
  if (seen.batches.push(batch.messages.length) === 1) throw new Error('bad batch');
}
await Promise.all([
  consume('orders', { eachMessage }, () => seen.messages.length === 5),
  consume('clicks', { eachBatch }, () => seen.batches.length === 2),
]);
await Promise.all([producer.disconnect(), transactional.disconnect()]);
