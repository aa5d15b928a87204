import { afterAll, expect, test } from 'vitest';
import { startRabbitmq } from '../../support/servers';
import { atLeast, range, runApp, startSlowServer } from './support/run';

const [rabbit, slow] = await Promise.all([startRabbitmq(), startSlowServer()]);
afterAll(() => Promise.all([rabbit.stop(), slow.stop()]));

/** Each queue's calls and outcome. */
const JOBS = {
  'ack in a callback': [1, 'success'],
  'ack first': [1, 'success'],
  nack: [1, 'error'],
  reject: [1, 'error'],
  'no ack': [1, 'success'],
  'no ack, callbacks': [2, 'success'],
  'no ack, no calls': [undefined, 'success'],
  unhandled: [1, 'error'],
  'unhandled, not async': [1, 'error'],
  handled: [1, 'error'],
  'handled later': [1, 'error'],
  closed: [undefined, 'error'],
};

test.each([
  ['amqplib', 'promise', 'import', 24],
  ['amqplib', 'callback', 'require', 20],
  ['amqplib0', 'promise', 'require', 20],
  ['amqplib0', 'callback', 'require', 24],
])('%s, %s API, by %s on Node %i', async (PACKAGE, API, LOAD, node) => {
  const options = { AMQP_URL: rabbit.url, SLOW_URL: slow.url, PACKAGE, API, LOAD, node };
  const { all, one, seen } = await runApp('amqplib.mjs', options);
  expect(seen).toEqual((await runApp('amqplib.mjs', { ...options, preload: false })).seen);
  expect(seen.unhandled).toEqual(['async', 'not async']);

  for (const [queue, expected] of Object.entries(JOBS)) {
    const job = one(`${queue} process`);
    expect([job['http.total.calls'], job['request.outcome']], queue).toEqual(expected);
    expect(job, queue).not.toHaveProperty(['request.unfinished_calls']);
    expect(job['request.duration'], queue).toEqual(atLeast(0.02 * (expected[0] ?? 0)));
    expect(one(`send ${queue}`)).toMatchObject({ traceId: job.traceId, 'messaging.calls.send': 1 });
  }
  expect(one('unhandled process')).toMatchObject({
    'exception.message': 'async',
    'messaging.system': 'rabbitmq',
    'messaging.message.id': 'm1',
    'server.address': '127.0.0.1',
  });
  expect(
    all('ack process')
      .map((job) => job['http.total.calls'])
      .sort(),
  ).toEqual(range(5));
  expect(all('ack up to process')).toMatchObject(Array(3).fill({ 'request.outcome': 'success' }));
  expect(one('no confirm')['messaging.total.calls']).toBe(1);
  expect(one('no callback')['messaging.total.calls']).toBe(3);
  expect(one('no callback')).not.toHaveProperty(['request.unfinished_calls']);
  expect(one('lost')['messaging.total.errors']).toBe(1);
  if (PACKAGE === 'amqplib') expect(seen.lost).toBe('Error: channel closed');
  expect(seen.headersOutside).toEqual({ tenant: 'a' });
  expect(one('unhandled, not async process')['exception.message']).toBe('not async');
  expect(one('not a buffer')['messaging.total.errors']).toBe(1);
  expect(range(5).map((n) => one(`crowd ${n}`)['messaging.total.calls'])).toEqual(range(5));
});
