import { expect, test } from 'vitest';
import { blog, stuck } from './blog';
import { cli, json, log } from './support';
import { TRACE, traced } from './traced';

const name = log(traced);

test("by the start of its trace id: the request beside its route's usual one, and its trace", async () => {
  expect(await json(['show', TRACE.slice(0, 6).toUpperCase(), name])).toMatchObject({
    service: 'shop',
    route: '/checkout',
    traceId: TRACE,
    requestId: 'req-7',
    duration: 0.95,
    failed: true,
    usual: { requests: 20, mean: 0.12 },
    breakdown: [
      { type: 'billing', before: { seconds: 0.1, calls: 1 }, after: { seconds: 0.9, calls: 1 } },
      { type: 'db', before: { seconds: 0.01 }, after: { seconds: 0.04, calls: 8 } },
      { type: 'code', change: 0 },
    ],
    exception: { type: 'TimeoutError', message: 'billing took too long' },
    attributes: { 'user.id': 'u-1' },
    resource: { 'host.name': 'web-3' },
    trace: [{ service: 'billing', route: '/charges/:id', duration: 0.88 }],
  });
});

test('the text, by request id; a filter picks the request and leaves its trace whole', async () => {
  const { stdout } = await cli(['show', 'req-7', name, '--service', 'shop']);
  await expect(stdout).toMatchFileSnapshot('show.txt');
});

test('a whole id wins over those that it begins, and a path stands in for a route', async () => {
  expect(await json(['show', 'req-70', name])).toMatchObject({
    service: 'billing',
    usual: { requests: 1, mean: 0.01 },
    trace: [{ service: 'shop' }],
  });
});

test.each([
  [['aaaa', name], 2, 'Several ids begin aaaa'],
  [["%'", name], 3, "has a trace id or request id that begins %'"],
  [[name, 'req-7'], 2, `request-end show req-7 ${name}`],
])('%j is refused', async (args, code, message) => {
  expect(await cli(['show', ...args])).toMatchObject({
    code,
    stderr: expect.stringContaining(message),
  });
});

test('a stuck request is found, with an end or without one', async () => {
  const file = log(stuck);
  expect(await json(['show', 'spin', file])).toMatchObject({
    route: '/spin',
    breakdown: [],
    stuck: { elapsed: 5, hasEnded: false },
  });
  expect((await cli(['show', 'spinning', file])).stdout).toMatch(
    /^GET \/spin: stuck after 5 s\n.*still held the event loop, in walk at tree\.js:8/s,
  );
  const late = await json(['show', 'late', file]);
  expect(late).toMatchObject({
    duration: 70.010123,
    stuck: { elapsed: 60, hasEnded: true },
    trace: [],
  });
  expect((await cli(['show', 'late', file])).stdout).toContain('waiting for GET pay.example.com');
});

test.each([
  [
    '/api/articles',
    /SELECT Users +20 .*\n +called from controllers\/articles\.js:52\n +SELECT Favorites +20 .* helper\/helpers\.js:22/,
  ],
  ['/api/users/login', /CPU in bcryptjs .* in signIn at controllers\/users\.js:48 via bcryptjs/s],
  ['/api/events', /^GET \/api\/events \(streamed\).*5 other requests.*meant to stay open/s],
])('what a record of %s says of its cause', async (route, pattern) => {
  const records = blog.filter(({ attributes }) => attributes['http.route'] === route);
  expect((await cli(['show', records[0].traceId, log(records)])).stdout).toMatch(pattern);
});
