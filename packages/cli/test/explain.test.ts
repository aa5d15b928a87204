import { expect, test } from 'vitest';
import { hot } from './blog';
import { fleet } from './fleet';
import { cli, json, log, times } from './support';

const explain = (records, ...args) => json(['explain', log(records), ...args]);
const pairs = ({ fields }) => fields.map(({ key, value }) => `${key}=${value}`);

const planted = log(
  fleet(1, 3000, ({ route, host, fields, random }) => ({
    db: host === 'web-3' && route !== '/products' && random() < 0.5 ? 1 : 0,
    code: route === '/products' && fields['geo.country'] === 'v1' ? 0.05 : 0,
    fails: random() < (fields['tenant.id'] === 'v4' ? 0.6 : 0.01),
  })),
);

test('it finds the type that grew and the fields behind it, strongest first, and nothing else', async () => {
  const result = await json(['explain', planted]);
  expect(pairs(result)).toEqual(['host.name=web-3', 'geo.country=v1']);
  expect(result.causes).toMatchObject([{ type: 'db', subtypes: [{ subtype: 'select' }] }]);
  expect(result.requests / 3000).toBeCloseTo(0.05, 2);
  expect(result.requests + result.otherRequests).toBe(3000);

  const byRoute = Object.fromEntries(
    result.routes.map((one) => [one.route, [one.causes[0].type, ...pairs(one)]]),
  );
  expect(byRoute).toEqual({
    '/checkout': ['db', 'host.name=web-3'],
    '/search': ['db', 'host.name=web-3'],
    '/orders': ['db', 'host.name=web-3'],
    '/products': ['code', 'geo.country=v1'],
  });
});

test('--failed names the tenant and the failing calls, and not the status or the exception', async () => {
  const { stdout } = await cli(['explain', planted, '--failed']);
  expect(stdout.match(/\S+=\S+/g)).toEqual(['tenant.id=v4']);
  expect(stdout).toContain('Failed db calls: 1 a request, against 0.');
  expect(stdout).not.toMatch(/^.{81}/m);
});

test('a cause in one small route is not lost among the others', async () => {
  const small = times(100, (index) => ({
    route: '/export',
    ...(index % 20 === 0 ? { code: 2, format: 'pdf' } : { format: 'csv' }),
  }));
  expect((await explain([...fleet(2, 2500), ...small])).fields).toMatchObject([
    { key: 'format', value: 'pdf', share: 1, otherShare: 0, routes: [{ route: '/export' }] },
  ]);
});

test('a sampler that keeps the slow ones, and thins one host more than another, plants nothing', async () => {
  const records = fleet(3, 12_000, ({ host, pace, random }) => {
    const weight = pace > 1.8 || host === 'web-0' ? 1 : 20;
    return { weight: random() < 1 / weight ? weight : 0 };
  });
  const result = await explain(records);
  expect(result.fields).toEqual([]);
  expect(result.requests / 12_000).toBeCloseTo(0.05, 1);
});

// explain.heavy.test.ts tries many more seeds.
test.each([[[]], [['--failed']]])('with nothing to find, there are no fields: %j', async (args) => {
  const result = await explain(fleet(4, 2000), ...args);
  expect(result.requests).toBeGreaterThan(50);
  expect(result.fields).toEqual([]);
  expect(result.routes.flatMap(pairs)).toEqual([]);
});

test('calls that only waited for the event loop are said to, and the blocker is a field', async () => {
  const records = times(200, (index) => ({
    calls: { 'db.select': [2, index % 10 ? 0.002 : 0.102] },
    ...(index % 10 === 0 && { 'request.loop.waited': 0.1, 'request.loop.blocker': 'GET /spin' }),
  }));
  await expect((await cli(['explain', log(records)])).stdout).toMatchFileSnapshot('explain.txt');
});

test('with no failure, or nothing but failures, there is nothing to compare', async () => {
  expect(
    await explain(
      times(5, () => ({})),
      '--failed',
    ),
  ).toMatchObject({ requests: 0, causes: [], fields: [] });
  const failures = log(times(5, () => ({ 'request.outcome': 'error' })));
  expect((await cli(['explain', failures, '--failed'])).stdout).toMatch(
    /5 requests.*no other\s+requests/s,
  );
});

test('code that grew opens by package and function, though every request runs that function', async () => {
  const records = times(100, (index) =>
    hot(index % 20 ? 0.01 : 0.21, 'render', 'page.js:3', 'marked'),
  );
  const { stdout } = await cli(['explain', log(records)]);
  expect(stdout).toMatch(/CPU in marked +\+200 ms/);
  expect(stdout).toContain('In render at page.js:3 via marked: 10 ms → 210 ms.');
});
