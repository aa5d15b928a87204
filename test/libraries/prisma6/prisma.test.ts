import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { cleanEnv, node24, run } from '../../support/install';
import { startPostgres } from '../../support/servers';

const postgres = await startPostgres();
afterAll(postgres.stop);

const schemaWith = (generator) => `
  generator client {
    ${generator.join('\n')}
    previewFeatures = ["driverAdapters"]
  }
  datasource db {
    provider = "postgresql"
    url = env("PG_URL")
  }
  model User {
    id Int @id
    name String
  }
  model Order {
    id Int @id
  }`;

const USUAL = ['provider = "prisma-client-js"'];
const COPIED = [...USUAL, 'output = "./client"'];
const MODULES = [
  'provider = "prisma-client"',
  'output = "./client"',
  'moduleFormat = "esm"',
  'importFileExtension = "ts"',
];

test.each([
  [5, 'in node_modules', USUAL, '@prisma/client', process.execPath],
  [6, 'in node_modules', USUAL, '@prisma/client', node24],
  [6, 'with a copy of its runtime', COPIED, './client/index.js', process.execPath],
  [6, 'as ES modules', MODULES, './client/client.ts', node24],
])(
  'Prisma %i, generated %s: each operation is one call',
  async (MAJOR, _, generator, CLIENT, node) => {
    const cwd = mkdtempSync(join(import.meta.dirname, `../prisma${MAJOR}/app-`));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    copyFileSync(join(import.meta.dirname, 'app/shop.cjs'), join(cwd, 'shop.cjs'));
    writeFileSync(join(cwd, 'schema.prisma'), schemaWith(generator));
    writeFileSync(join(cwd, 'engine.so.node'), '');
    // Prisma downloads each engine unless a file is named in its place.
    const env = {
      ...cleanEnv,
      CHECKPOINT_DISABLE: '1',
      PRISMA_SCHEMA_ENGINE_BINARY: '/bin/true',
      PRISMA_QUERY_ENGINE_LIBRARY: join(cwd, 'engine.so.node'),
      PG_URL: postgres.url,
      CLIENT,
      MAJOR,
    };
    await run('../node_modules/.bin/prisma', ['generate', '--schema', 'schema.prisma'], {
      cwd,
      env,
    });

    const { stdout, stderr } = await run(node, ['--import', '@request-end/auto', 'shop.cjs'], {
      cwd,
      env,
    });
    expect(stderr).not.toContain('request-end:');
    expect(stdout).not.toContain('hunter2');
    const records = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).attributes);
    const byName = Object.fromEntries(records.map((record) => [record['request.name'], record]));
    const once = { 'db.total.calls': 1, 'db.calls.findmany': 1 };
    expect(byName).toMatchObject({
      one: once,
      extended: once,
      raw: { 'db.calls.update': 1 },
      failed: { 'db.total.errors': 1 },
      transaction: { 'db.total.calls': 3, 'db.calls.begin': 1, 'db.calls.commit': 1 },
      repeat: { 'request.repeated.calls': 6, 'request.repeated.summary': 'findUnique User' },
      adapter: { 'db.total.calls': 1, 'db.calls.select': 1 },
    });
    expect(byName.one['db.total.duration']).toBeGreaterThan(0.02);
    expect(byName.batched).not.toHaveProperty(['request.repeated.summary']);
  },
);
