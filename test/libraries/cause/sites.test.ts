import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cleanEnv, node24, run } from '../../support/install';
import { startMariadb, startPostgres } from '../../support/servers';
import { apps, SET_UPS, startApp } from './support';

const upstream = createServer((_request, response) => response.end());
let servers = [];
let env = {};

beforeAll(async () => {
  servers = await Promise.all([startPostgres(), startMariadb()]);
  await once(upstream.listen(0, '127.0.0.1'), 'listening');
  env = {
    PG_URL: servers[0].url,
    MYSQL_URL: servers[1].url,
    UPSTREAM_URL: `http://127.0.0.1:${upstream.address().port}`,
  };

  // The same app as CommonJS, line for line; minified, with a source map; and bundled, with none.
  mkdirSync(`${apps}dist`, { recursive: true });
  const source = readFileSync(`${apps}drivers.mjs`, 'utf8');
  const commonJs = source.replace(/^import (\w+) from (.*);/gm, 'const $1 = require($2);');
  writeFileSync(`${apps}dist/drivers.cjs`, commonJs);
  const options = { entryPoints: [`${apps}drivers.mjs`], platform: 'node', bundle: true } as const;
  const mapped = { packages: 'external', minify: true, sourcemap: true } as const;
  await build({ ...options, ...mapped, outfile: `${apps}dist/mapped.cjs` });
  const external = ['better-sqlite3', 'pg-native'];
  await build({ ...options, external, outfile: `${apps}dist/bundle.cjs` });
});
afterAll(async () => {
  upstream.close();
  await Promise.all(servers.map((server) => server.stop()));
});

/** Each route's site, from the comments in the app. */
function markedIn(file) {
  const lines = readFileSync(apps + file, 'utf8').split('\n');
  return Object.fromEntries(
    lines.flatMap((line, index) => {
      const route = /; \/\/ ([\w-]+)$/.exec(line)?.[1];
      return route ? [[route, `${file}:${index + 1}`]] : [];
    }),
  );
}

async function sitesOf(file, routes, node, flags, more = {}) {
  const { visit } = await startApp(file, { node, flags, env: { ...env, ...more } });
  const sites = {};
  for (const route of Object.keys(routes)) {
    const record = await visit(`/${route}`);
    sites[route] =
      record['request.repeated.calls'] === 5 ? record['request.repeated.site'] : 'no repeat';
  }
  return sites;
}

test.each(
  Object.keys(SET_UPS).flatMap((setUp) => [
    [setUp, 'drivers.mjs', 'drivers.mjs', 24, []],
    [setUp, 'dist/drivers.cjs', 'dist/drivers.cjs', 20, []],
    [setUp, 'dist/mapped.cjs', 'drivers.mjs', 24, ['--enable-source-maps']],
  ]),
)('under %s, %s has its sites in %s on Node %i', async (setUp, file, source, version, flags) => {
  const expected = markedIn(source);
  // better-sqlite3 needs Node 22.
  if (version === 20) delete expected.sqlite;
  if (setUp === 'its own SDK') {
    // The official instrumentation starts a pooled query's span after the app has left the stack,
    // and gives a query that had to queue to whichever request freed the connection.
    Object.assign(expected, { 'mysql2-pool': undefined, 'mysql2-callback': undefined });
    delete expected['mysql2-pool-parallel'];
  }
  const node = version === 20 ? process.execPath : node24;
  expect(await sitesOf(file, expected, node, [...flags, ...SET_UPS[setUp]])).toEqual(expected);
});

test("an SDK of the app's own gets sites from a mysql2 pool with our instrumentation", async () => {
  const marked = Object.entries(markedIn('dist/drivers.cjs'));
  const expected = Object.fromEntries(marked.filter(([route]) => route.startsWith('mysql2')));
  const flags = SET_UPS['its own SDK'];
  const sites = await sitesOf('dist/drivers.cjs', expected, node24, flags, { OUR_MYSQL2: '1' });
  expect(sites).toEqual(expected);
});

test('in a bundle without a source map, no line passes for a site', async () => {
  const routes = { 'mysql2-connection': undefined, fetch: undefined };
  expect(await sitesOf('dist/bundle.cjs', routes, node24, SET_UPS['the preload'])).toEqual(routes);
});

describe('ORMs', () => {
  const marked = markedIn('orms.mjs');
  beforeAll(() => {
    // Generating does not need the schema engine, but downloads it unless a file is named in its place.
    const quiet = { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: '/bin/true' };
    const options = { cwd: apps, env: { ...cleanEnv, ...quiet } };
    return run('../node_modules/.bin/prisma', ['generate'], options);
  });

  test.each(Object.keys(SET_UPS))('under %s, each gives the right site or none', async (setUp) => {
    const { knex, sequelize, typeorm, prisma, 'drizzle-execute': execute } = marked;
    // An awaited builder starts its query in a later task, which no stack reaches.
    const expected = {
      knex,
      sequelize,
      typeorm,
      prisma,
      'drizzle-execute': execute,
      drizzle: undefined,
    };
    expect(await sitesOf('orms.mjs', expected, node24, SET_UPS[setUp])).toEqual(expected);
  });

  test('while profiling, a lazy query has its site too', async () => {
    const profile = { REQUEST_END_PROFILE: 'true' };
    expect(await sitesOf('orms.mjs', marked, node24, SET_UPS['the preload'], profile)).toEqual(
      marked,
    );
  });
});
