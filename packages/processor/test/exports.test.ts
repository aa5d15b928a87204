import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as esm from '@request-end/processor';
import { expect, test } from 'vitest';

test.each([
  ['import', esm],
  ['require', createRequire(import.meta.url)('@request-end/processor')],
])('the public names, by %s', (_, module) => {
  expect(Object.keys(module).sort()).toEqual([
    'RequestEndSpanProcessor',
    'alwaysRecord',
    'httpHooks',
    'requestEnd',
  ]);
  expect(Object.keys(module.requestEnd).join(' ')).toBe(
    'set count append max min error measure start record run ids logger',
  );
});

test('it imports only the API packages and the conventions', () => {
  const code = readFileSync(new URL('../dist/index.mjs', import.meta.url), 'utf8');
  const imported = new Set(
    [...code.matchAll(/^import .* from "(.*)";$/gm)].map(([, name]) => name),
  );
  expect([...imported].sort()).toEqual([
    '@opentelemetry/api',
    '@opentelemetry/api-logs',
    '@opentelemetry/semantic-conventions',
  ]);
});
