import { expect } from 'vitest';
import { eventually } from '../../../packages/auto/test/support/child';

/** A path, the route that it should get, and its status. A 500 must have the exception too. */
const COMMON = [
  ['/authors/ann', '/authors/:slug', 200],
  ['/authors/bob', '/authors/:slug', 200],
  ['/authors/nobody', '/authors/:slug', 500],
  ['/api/books/ann', '/api/books/:slug', 200],
  ['/api/books/nobody', '/api/books/:slug', 500],
  ['/refused', '/refused', 403],
  ['/nowhere', undefined, 404],
];

export const inBrackets = (route) => route?.replace(/:(\w+)/, '[$1]');

/** Requests every path at once, and checks its one record. */
export async function expectRoutes({ url, output }, { cases = [], spell = (route) => route } = {}) {
  const all = [...COMMON, ...cases];
  const ask = async ([path]) =>
    (await fetch(url + path, { headers: { 'x-request-id': path } })).text();
  await Promise.all(all.map(ask));
  const recordsOf = (path) =>
    (output.stdout.match(/^\{.*"request\.end".*\}$/gm) ?? [])
      .map((line) => JSON.parse(line).attributes)
      .filter((record) => record['request.id'] === path);

  for (const [path, route, status] of all) {
    await eventually(() => expect(recordsOf(path), path).toHaveLength(1));
    const [record] = recordsOf(path);
    expect
      .soft(
        [record['http.route'], record['http.response.status_code'], record['exception.type']],
        path,
      )
      .toEqual([spell(route), status, status === 500 ? 'TypeError' : undefined]);
    if (status === 500)
      expect.soft(record['exception.message'], path).toMatch(/^Cannot read .*\)$/);
  }
  expect(output.stderr).not.toContain('request-end:');
}
