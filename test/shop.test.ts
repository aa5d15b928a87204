// What `npm start` runs once it has installed and built.
import { beforeAll, expect, test } from 'vitest';
import { checkout, run } from './support/install';

let stdout = '';
let records = [];
const recordsOf = (route) =>
  records.map(({ attributes }) => attributes).filter((one) => one['http.route'] === route);

beforeAll(async () => {
  ({ stdout } = await run(process.execPath, ['examples/shop/demo.mjs'], { cwd: checkout }));
  records = stdout
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));
});

test('each request has one line, and its times add up', () => {
  expect(records).toHaveLength(24);
  for (const { type, attributes } of records) {
    expect(type).toBe('request.end');
    const explained = Object.entries(attributes)
      .filter(([key]) => /(?<!_detailed)\.total\.duration$|^code\.duration$/.test(key))
      .reduce((sum, [, seconds]) => sum + seconds, 0);
    expect(explained).toBeCloseTo(attributes['http.server.request.duration'], 9);
  }
});

test.each([
  ['/products/:id', { 'db.calls.select': 1, 'request.outcome': 'success' }],
  ['/orders', { 'db.calls.select': 26, 'orders.shown': 25 }],
  ['/quote/:id', { 'shipping.total.calls': 2, 'shipping_detailed.total.calls': 2 }],
  ['/login', { 'http.response.status_code': 204 }],
  ['/checkout', { 'db.total.errors': 1, 'request.outcome': 'error' }],
])('%s', (route, expected) => {
  expect(recordsOf(route).length).toBeGreaterThanOrEqual(4);
  for (const attributes of recordsOf(route)) expect(attributes).toMatchObject(expected);
});

test('the report finds the N+1 route, and only that one', () => {
  const findings = stdout.split('\n').filter((line) => line.includes('N+1'));
  expect(findings).toEqual([expect.stringContaining('GET /orders')]);
});
