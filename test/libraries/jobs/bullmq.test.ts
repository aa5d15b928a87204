import { afterAll, expect, test } from 'vitest';
import { startRedis } from '../../support/servers';
import { atLeast, range, runApp, startSlowServer } from './support/run';

const [redis, slow] = await Promise.all([startRedis(), startSlowServer()]);
afterAll(() => Promise.all([redis.stop(), slow.stop()]));
const env = { REDIS_PORT: redis.port, SLOW_URL: slow.url };

test.each([
  ['bullmq', 'import', 24],
  ['bullmq5', 'require', 20],
  ['bullmq4', 'import', 20],
])('%s by %s on Node %i', async (PACKAGE, LOAD, node) => {
  const options = { ...env, PACKAGE, LOAD, node };
  const { records, all, one, seen } = await runApp('bullmq.mjs', options);
  expect(seen).toEqual((await runApp('bullmq.mjs', { ...options, preload: false })).seen);
  const jobs = (name) => all('process mail').filter((job) => job['request.operation'] === name);

  expect(
    jobs('welcome')
      .map((job) => job['http.total.calls'])
      .sort(),
  ).toEqual(range(5));
  for (const job of jobs('welcome')) {
    expect(job).toMatchObject({
      'request.outcome': 'success',
      'messaging.destination.name': 'mail',
      'http.total.duration': atLeast(0.02 * job['http.total.calls']),
    });
    expect(job).not.toHaveProperty(['cache.total.calls']);
  }
  const failure = {
    'request.outcome': 'error',
    'exception.type': 'RangeError',
    'http.total.calls': 1,
  };
  expect(jobs('broken')).toMatchObject([failure, failure]);
  expect(jobs('lazy')).toMatchObject([{ 'http.total.calls': 1 }]);
  expect(jobs('later').map((job) => job['request.outcome'])).toEqual(['success', 'success']);

  for (const name of ['add', 'flow']) expect(one(name)['messaging.calls.send']).toBe(1);
  expect(range(5).map((n) => one(`crowd ${n}`)['messaging.total.calls'])).toEqual(range(5));
  expect(one('crowd 5')['request.repeated.calls']).toBe(5);
  expect(one('in bulk')['messaging.calls.send']).toBe(5);
  expect(one('in bulk')).not.toHaveProperty(['request.repeated.summary']);
  // Neither the jobs nor the polling belong to the request that made the worker.
  expect(one('start worker')).not.toHaveProperty(['http.total.calls']);
  expect(Object.keys(one('start worker')).join()).not.toMatch(/bzpop|brpop|cache\.calls\.eval/);
  expect(records).toHaveLength(25 + 9);
});
