// Imports run one way, those of types too.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import { expect, test } from 'vitest';
import { checkout } from './support/install';

/** Each source file of a package, with what it imports: its own files by path, packages by name. */
function importsOf(folder) {
  const root = join(checkout, 'packages', folder);
  const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith('.ts'));
  return new Map(
    files.map((file) => [
      file,
      [...readFileSync(join(root, file), 'utf8').matchAll(/ from '([^']+)';/g)].map(([, name]) =>
        name.startsWith('.') ? normalize(join(dirname(file), name)).replace(/js$/, 'ts') : name,
      ),
    ]),
  );
}

test.each(['processor', 'exporter', 'auto', 'cli'])('no files of %s form a circle', (name) => {
  const imports = importsOf(`${name}/src`);
  const cleared = new Set();
  function visit(file, path) {
    expect(path, `${[...path, file].join(' > ')}`).not.toContain(file);
    if (cleared.has(file)) return;
    for (const next of imports.get(file) ?? []) visit(next, [...path, file]);
    cleared.add(file);
  }
  for (const file of imports.keys()) visit(file, []);
  expect(imports.size).toBeGreaterThan(20);
});

test.each([
  ['processor/src', 'base otel time classify sites shapes loop request record api'],
  ['exporter/src', 'base format output logger'],
  ['auto/src', 'base sources settings process instrument sdk otlp outputs profile stuck libraries'],
  ['auto/src/libraries', 'http web data jobs ai aws grpc mail lambda'],
  [
    'cli/src',
    'base terminal engine input duckdb clickhouse analysis findings compare explain show report ' +
      'page query check run commands',
  ],
])('each folder of %s imports only from those before it', (root, folders) => {
  const order = folders.split(' ');
  const rank = (path) => (path.includes('/') ? order.indexOf(path.split('/')[0]) : order.length);
  const imports = importsOf(root);
  expect([...imports.keys()].filter((file) => rank(file) < 0)).toEqual([]);
  const backwards = [...imports].flatMap(([file, names]) =>
    names
      .filter((name) => imports.has(name) && rank(name) > rank(file))
      .map((name) => `${file} > ${name}`),
  );
  expect(backwards).toEqual([]);
});

test("the processor imports no package but OpenTelemetry's API and conventions", () => {
  const names = [...importsOf('processor/src').values(), ...importsOf('common').values()].flat();
  expect(new Set(names.filter((name) => !name.endsWith('.ts')))).toEqual(
    new Set(['api', 'api-logs', 'semantic-conventions'].map((name) => `@opentelemetry/${name}`)),
  );
});
