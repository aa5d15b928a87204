import { afterAll, beforeAll, expect, test } from 'vitest';
import { run } from '../../test/support/install.js';
import { type App, folderOf, quietEnv, startApp } from './support/app.js';
import { startEmbeddedDatabase } from './support/database.js';

let database: Awaited<ReturnType<typeof startEmbeddedDatabase>>;
let app: App;

beforeAll(async () => {
  // Generating does not need the schema engine, but downloads it unless a file is named in its place.
  const env = { ...quietEnv, PRISMA_SCHEMA_ENGINE_BINARY: '/bin/true' };
  await run('node_modules/.bin/prisma', ['generate'], { cwd: folderOf('prisma'), env });
  database = await startEmbeddedDatabase();
  app = await startApp({ folder: 'prisma' }, database.url);
});
afterAll(async () => {
  await app?.stop();
  await database?.stop();
});

test('counts the statements that Prisma sends, not its own spans', async () => {
  const { body, record } = await app.visit('/orders');

  expect(JSON.parse(body)).toHaveLength(25);
  expect(record.attributes).toMatchObject({
    'http.route': '/orders',
    'db.total.calls': 2,
    'db.calls.select': 2,
  });
  const totals = Object.keys(record.attributes).filter((key) => key.endsWith('.total.calls'));
  expect(totals).toEqual(['db.total.calls']);
});

test('never mixes concurrent requests', async () => {
  const paths = Array(10).fill(['/orders', '/products/1']).flat();
  await Promise.all(paths.map((path) => app.send(path)));

  for (const _ of paths) {
    const { attributes } = await app.nextRecord();
    const statements = [attributes['db.total.calls'], attributes['db_detailed.total.calls']];
    const isOrders = attributes['url.path'] === '/orders';
    expect(statements).toEqual(isOrders ? [2, undefined] : [undefined, 1]);
  }
});

test('measure sends a lazy query once, inside the measured call', async () => {
  const { body, record } = await app.visit('/products/3');

  expect(JSON.parse(body)).toEqual({ id: 3, name: 'Product 3' });
  expect(record.attributes).toMatchObject({
    'catalog.calls.find': 1,
    'db_detailed.total.calls': 1,
  });
  expect(record.attributes['db.total.calls']).toBeUndefined();
  expect(record.attributes['catalog.total.duration']).toBeGreaterThanOrEqual(
    Number(record.attributes['db_detailed.total.duration']),
  );
});

test("measure passes on a lazy query's error", async () => {
  const { status, record } = await app.visit('/products/404');

  expect(status).toBe(500);
  expect(record.attributes).toMatchObject({
    'catalog.total.errors': 1,
    'db_detailed.total.calls': 1,
    'exception.message': expect.stringContaining('No record was found'),
  });
});
