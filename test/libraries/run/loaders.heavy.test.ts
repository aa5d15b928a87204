// Loaders other than Node's own, and the notice for a driver that one of them hides.
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { NODES, parseLines } from '../../../packages/auto/test/support/child';
import { node24, run } from '../../support/install';
import { type Server, startRedis } from '../../support/servers';
import { bin, env, folderOf, guard, project } from './project';

let redis: Server;
beforeAll(async () => {
  redis = await startRedis();
});
afterAll(() => redis?.stop());

const node = process.execPath;
const everyNode = Object.entries(NODES);

const serving = (answer, after = '') => `
  const server = createServer(async (request, response) => response.end(${answer}));
  server.listen(0, '127.0.0.1', async () => {
    await (await fetch('http://127.0.0.1:' + server.address().port + '/users/1')).text();
    server.closeAllConnections(); server.close(); ${after}
  });`;
const HONO = `import { createServer } from 'node:http'; import { Hono } from 'hono';
  const app = new Hono().get('/users/:id', (c) => c.text('ok'));
  ${serving('await (await app.request(request.url)).text()')}`;
const cached = (name) => `const { createServer } = require('node:http');
  const cache = new (require('${name}'))(process.env.URL);
  cache.once('ready', () => { ${serving("await cache.get('a')", 'cache.disconnect()')} });`;

test('a tool that replaces _compile hides nothing', async () => {
  const files = { 'app.cjs': `require('v8-compile-cache'); ${cached('ioredis')}` };
  const cwd = project(['ioredis', 'v8-compile-cache'], files);
  const variables = { URL: redis.url, V8_COMPILE_CACHE_CACHE_DIR: cwd };
  const { records } = await guard(cwd, [node, 'app.cjs'], variables);
  expect(records).toMatchObject([{ 'cache.calls.get': 1 }]);
});

test.each(everyNode)(
  "a package that Vite's server runs is patched, on Node %s",
  async (_, node) => {
    const cwd = project(['hono', 'vite'], {
      'app.mjs': HONO,
      'dev.mjs': `import { createServer } from 'vite';
      const vite = await createServer({ ssr: { noExternal: ['hono'] }, server: { middlewareMode: true, ws: false } });
      await vite.ssrLoadModule('/app.mjs');
      console.log('inlined:', [...vite.environments.ssr.moduleGraph.idToModuleMap].some(([id]) => /hono-base/.test(id)));
      await vite.close();`,
    });
    const { stdout, records } = await guard(cwd, [node, 'dev.mjs']);
    expect(stdout).toContain('inlined: true');
    expect(records).toMatchObject([{ 'http.route': '/users/:id' }]);
  },
);

test("under Yarn's Plug'n'Play, ES modules and what they import are patched", async () => {
  const dependencies = Object.fromEntries(
    ['hono', 'postgres'].map((name) => [name, `file:${folderOf(name)}`]),
  );
  const cwd = project([], {
    'package.json': JSON.stringify({ dependencies: { ...dependencies, pg: 'file:./old-pg' } }),
    'old-pg/package.json': '{ "name": "pg", "version": "1.0.0" }',
    'old-pg/index.js': '',
    'yarn.lock': '',
    '.yarnrc.yml': `{ enableNetwork: false, enableTelemetry: false, enableGlobalCache: false,
      globalFolder: .global, enableImmutableInstalls: false }`,
    'app.mjs': `import 'pg'; ${HONO}`,
  });
  const yarn = join(folderOf('@yarnpkg/cli-dist'), 'bin/yarn.js');
  await run(node, [yarn, 'install'], { cwd, env });
  for (const [version, each] of everyNode) {
    const { stderr, records } = await guard(cwd, [each, yarn, 'node', 'app.mjs']);
    expect(stderr, version).toContain('pg 1.0.0 is not instrumented');
    expect(stderr, version).toContain('depends on postgres, but');
    expect(records.at(-1)['http.route'], version).toBe('/users/:id');
  }

  // Started by Yarn, `run` may itself be in a zip archive, so Yarn's flag has to stay first.
  const print = [bin, 'run', node, '-p', 'process.env.NODE_OPTIONS'];
  const { stdout } = await run(node, [yarn, 'node', ...print], { cwd, env });
  expect(stdout).toMatch(/^--require \S+\.pnp\.cjs --require \S+sign-in/);
});

test.each([
  [20, '--experimental-permission', undefined, /^request-end: .*Add --allow-worker.*\n$/],
  [24, '--permission', '/users/:id', /^$/],
])('the permission model of Node %s gives lines', async (version, flag, route, said) => {
  const cwd = project(['hono'], { 'app.mjs': HONO });
  const preload = ['--require', folderOf('@request-end/auto')];
  const args = [flag, '--allow-fs-read=*', '--no-warnings', ...preload, 'app.mjs'];
  const { stdout, stderr } = await run(NODES[version], args, { cwd, env });
  expect(parseLines(stdout).map(({ attributes }) => attributes['http.route'])).toEqual([route]);
  expect(stderr).toMatch(said);
});

test.each([
  ['in a bundle', 'ioredis', true, 'dependencies', /depends on ioredis, but no process/],
  ['in a bundle, listed for development', 'ioredis', true, 'devDependencies', /on ioredis, but/],
  ['in a bundle, with channels', 'ioredis6', true, 'dependencies', undefined],
  ['that Node loads', 'ioredis', false, 'dependencies', undefined],
])('run names a driver only if it is unseen: one %s', async (_, name, isBundled, field, said) => {
  const cwd = project([name], {
    'package.json': JSON.stringify({ [field]: { ioredis: '*', knex: '*', express: '*' } }),
    'app.cjs': cached('ioredis'),
  });
  const flags = ['--platform=node', '--outfile=built.cjs', ...(isBundled ? ['--bundle'] : [])];
  await run(join(folderOf('esbuild'), 'bin/esbuild'), ['app.cjs', ...flags], { cwd });
  const { stderr, records } = await guard(cwd, [node24, 'built.cjs'], { URL: redis.url });
  expect(stderr.match(/request-end: .*/g) ?? []).toEqual(said ? [expect.stringMatching(said)] : []);
  expect(records[0]['cache.calls.get']).toBe(said ? undefined : 1);
});
