import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startKafka } from './support/kafka-broker';
import { atLeast, range, runApp, startSlowServer } from './support/run';

const slow = await startSlowServer();
afterAll(slow.stop);

async function run(options) {
  const broker = await startKafka();
  onTestFinished(broker.stop);
  return runApp('kafkajs.mjs', { KAFKA_PORT: broker.port, SLOW_URL: slow.url, ...options });
}

test.each([
  ['import', 24],
  ['require', 20],
])('kafkajs by %s on Node %i', async (LOAD, node) => {
  const { all, one, seen } = await run({ LOAD, node });
  expect(seen).toEqual((await run({ LOAD, node, preload: false })).seen);

  expect(all('process orders')).toMatchObject(
    range(5).map((n) => ({
      traceId: one('send').traceId,
      'messaging.kafka.offset': String(n - 1),
      'http.total.calls': n,
      'http.total.duration': atLeast(0.02 * n),
    })),
  );
  const batch = { 'messaging.batch.message_count': 5, 'http.total.calls': 1 };
  expect(all('process clicks')).toMatchObject([
    { ...batch, 'request.outcome': 'error', 'exception.message': 'bad batch' },
    { ...batch, 'request.outcome': 'success', 'http.total.duration': atLeast(0.02) },
  ]);
  for (const name of ['send', 'send batch']) expect(one(name)['messaging.calls.send']).toBe(1);
  expect(one('no messages')['messaging.total.errors']).toBe(1);
  expect(one('transaction')).toMatchObject({
    'messaging.calls.send': 1,
    'messaging.calls.commit': 1,
  });
  expect(range(5).map((n) => one(`crowd ${n}`)['messaging.total.calls'])).toEqual(range(5));
  // Each send of the crowd has five messages, so it is batched already.
  expect(one('crowd 5')).not.toHaveProperty(['request.repeated.summary']);
  expect(one('one by one')['request.repeated.calls']).toBe(5);
});
