import { afterAll, expect, test } from 'vitest';
import { atLeast, runApp, startSlowServer } from './support/run';

const slow = await startSlowServer();
afterAll(slow.stop);

test.each([
  ['node-cron', 'import', 24],
  ['node-cron', 'require', 20],
  ['node-cron3', 'require', 24],
  ['cron', 'import', 20],
  ['cron3', 'require', 24],
  ['cron2', 'require', 20],
  ['croner', 'import', 20],
  ['croner', 'require', 24],
  ['croner8', 'import', 24],
  ['node-schedule', 'require', 20],
])('%s, by %s on Node %i: each run has a record', async (PACKAGE, LOAD, node) => {
  const options = { SLOW_URL: slow.url, PACKAGE, LOAD, node };
  const [{ all, one, records, seen }, bare] = await Promise.all([
    runApp('schedulers.mjs', options),
    runApp('schedulers.mjs', { ...options, preload: false }),
  ]);
  expect(seen).toEqual(bare.seen);

  const twice = { 'http.total.calls': 2, 'request.duration': atLeast(0.04) };
  expect(one('cron callbacks')).toMatchObject({ ...twice, 'faas.cron': '* * * * * *' });
  const anonymous = all('cron * * * * * *');
  // Before version 4, a job of cron's has no name.
  const named = /^cron\d/.test(PACKAGE) ? anonymous : all('cron nightly');
  expect(named).toContainEqual(expect.objectContaining(twice));
  expect(anonymous).toContainEqual(expect.objectContaining({ 'http.total.calls': 1 }));
  expect(one('cron failing')).toMatchObject({
    'request.outcome': 'error',
    'exception.type': 'RangeError',
  });
  const awaits = /^(node-cron|croner\d*)$/.test(PACKAGE);
  expect(one('cron lazy')['http.total.calls']).toBe(awaits ? 1 : undefined);
  expect(new Set(records.map(({ traceId }) => traceId)).size).toBe(6);
  expect(records).toHaveLength(6);
});

test("NestJS's jobs are named for their methods, and keep the errors that it catches", async () => {
  const { one, records } = await runApp('nest-schedule.mjs', { SLOW_URL: slow.url });
  expect(one('cron Reports.send')['http.total.calls']).toBe(1);
  expect(one('cron Reports.warm')['exception.message']).toBe('bug');
  expect(records).toHaveLength(2);
});
