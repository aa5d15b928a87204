import { afterAll, expect, test } from 'vitest';
import { atLeast, range, runApp, startSlowServer } from './support/run';

const slow = await startSlowServer();
afterAll(slow.stop);

test.each([
  ['import', 24],
  ['require', 20],
])('grpc-js by %s on Node %i', async (LOAD, node) => {
  const options = { SLOW_URL: slow.url, LOAD, node };
  const { all, one, records, seen } = await runApp('grpc.mjs', options);
  expect(seen).toEqual((await runApp('grpc.mjs', { ...options, preload: false })).seen);
  const served = (name) => one(`grpc.shop.Users/${name}`);

  for (const n of range(5)) {
    const caller = one(`get ${n}`);
    expect(caller).toMatchObject({
      'rpc.calls.shop_Users_Get': 1,
      'rpc.total.duration': atLeast(0.02 * n),
    });
    expect(caller).not.toHaveProperty(['http_detailed.total.calls']);
    expect(
      all('grpc.shop.Users/Get').filter(({ traceId }) => traceId === caller.traceId),
    ).toMatchObject([{ 'http.total.calls': n, 'request.id': 'r1', 'rpc.grpc.status_code': 0 }]);
  }
  for (const [name, code] of Object.entries({ Missing: 5, Throw: 2, Broken: 13 })) {
    expect(served(name)).toMatchObject({
      // NOT_FOUND is the caller's error, as a 404 is.
      'request.outcome': name === 'Missing' ? 'success' : 'error',
      'rpc.grpc.status_code': code,
    });
    expect(one(name.toLowerCase())).toMatchObject({ 'rpc.total.calls': 1, 'rpc.total.errors': 1 });
  }
  expect(served('Throw')).toMatchObject({
    'exception.type': 'RangeError',
    'exception.message': 'bug',
  });
  for (const name of ['List', 'Upload', 'Chat']) {
    expect(served(name), name).toMatchObject({
      'request.outcome': 'success',
      'http.total.calls': 1,
    });
    expect(one(name.toLowerCase())['rpc.total.duration'], name).toEqual(atLeast(0.02));
  }
  // A listener of a stream runs in the request that made the call.
  expect(one('list')['http.total.calls']).toBe(1);
  expect(served('Watch')['request.outcome']).toBe('aborted');
  expect(one('watch')).not.toHaveProperty(['rpc.total.errors']);
  expect(records).toHaveLength(14 + 13);
});
