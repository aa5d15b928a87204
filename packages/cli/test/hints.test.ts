import { expect, test } from 'vitest';
import { nearRoutes } from '../src/analysis/near-routes';
import { cli, log, shop } from './support';

const name = log(shop, 'app.log');

test.each([
  [[name, '--json'], 2, /request-end report app.log --json/],
  [['report', name, '--since', '9:30'], 2, /needs a date.* \d{4}-\d\d-\d\dT09:30/],
  [['report', name, '--route', 'GET /order'], 3, /without its method\. Did you mean \/orders\?/],
])('%j', async (args, code, hint) => {
  expect(await cli(args)).toMatchObject({ code, stderr: expect.stringMatching(hint) });
});

test.each([
  ['/users/42', ['/users/:id']],
  ['/users/{userId}', ['/users/:id']],
  ['Users/', ['/users']],
  ['/chekout', ['/checkout']],
  ['invoices', ['/api/v2/invoices']],
  ['/nothing-like-it', []],
])('the routes near %s are %j', (wanted, near) => {
  expect(
    nearRoutes(wanted, ['/users', '/users/:id', '/checkout', '/api/v2/invoices', '/']),
  ).toEqual(near);
});
