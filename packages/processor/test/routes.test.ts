import { SpanKind } from '@opentelemetry/api';
import { expect, test } from 'vitest';
import { GET, setUp } from './support/harness';

const page = { 'http.route': '/authors/[slug]' };
const svelteKit = { ...page, 'sveltekit.is_sub_request': false };

test.each([
  ['/{*splat}', SpanKind.SERVER, page, '/authors/[slug]'],
  ['*', SpanKind.INTERNAL, svelteKit, '/authors/[slug]'],
  [undefined, SpanKind.INTERNAL, svelteKit, '/authors/[slug]'],
  ['/*', SpanKind.INTERNAL, { ...svelteKit, 'sveltekit.is_sub_request': true }, '/*'],
  ['/*', SpanKind.INTERNAL, { ...svelteKit, 'http.route': 'unknown' }, '/*'],
  ['/authors/:id', SpanKind.SERVER, page, '/authors/:id'],
])("only a catch-all yields to a framework's route: %#", (own, kind, inner, expected) => {
  const { timed, call } = setUp();
  const record = timed(9, (root) => call(root, inner, 1, 8, { kind }), {
    ...GET,
    'http.route': own,
  });
  expect(record['http.route']).toBe(expected);
});
