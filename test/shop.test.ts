// What `npm start` runs once it has installed and built.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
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
  expect(records).toHaveLength(28);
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
  ['/orders', { 'db.calls.select': 51, 'orders.shown': 25 }],
  ['/quote/:id', { 'shipping.total.calls': 2, 'shipping_detailed.total.calls': 2 }],
  ['/login', { 'http.response.status_code': 204 }],
  ['/checkout', { 'db.total.errors': 1, 'request.outcome': 'error' }],
])('%s', (route, expected) => {
  expect(recordsOf(route).length).toBeGreaterThanOrEqual(4);
  for (const attributes of recordsOf(route)) expect(attributes).toMatchObject(expected);
});

/** The report's findings of one kind, each on one line. */
const findings = (title) =>
  stdout
    .slice(stdout.indexOf('$ request-end report'))
    .replace(/\s*\n {4,}/g, ' ')
    .split('\n')
    .filter((line) => line.includes(title));

const source = readFileSync(join(checkout, 'examples/shop/shop.cjs'), 'utf8').split('\n');
const siteOf = (code) => `shop.cjs:${source.findIndex((text) => text.includes(code)) + 1}`;

test('the report has one N+1, with its `for` and each of its statements', () => {
  expect(findings('N+1')).toEqual([expect.stringContaining('GET /orders')]);
  for (const code of ['for (const order', '[order.product_id]', '[order.id]']) {
    expect(findings('N+1')[0]).toContain(siteOf(code));
  }
});

test('the report finds the routes that block, and their functions', () => {
  for (const login of recordsOf('/login')) expect(login['request.loop.held']).toBeGreaterThan(0.02);
  expect(findings('Blocked event loop in POST /login')[0]).toContain('pbkdf2Sync');
  expect(findings('in GET /prices')[0]).toContain(`money at ${siteOf('function money')}`);
});
