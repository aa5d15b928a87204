import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  apps,
  IMPORT,
  NODES,
  REQUIRE,
  runToEnd,
  serve,
  temporaryFolder,
  visit,
} from './support/child';
import { startCollector } from './support/collector';

const packageFolder = join(apps, '../..');
const byPath = ['--require', packageFolder];

describe.each(Object.entries(NODES))('on Node %s', (_, node) => {
  test.each([
    ['--import', IMPORT],
    ['--require', REQUIRE],
    ['both', [...REQUIRE, ...IMPORT]],
  ])('an ES module app gets one line a request with %s', async (_, preload) => {
    const { records, stderr } = await visit('module.mjs', ['/users/7'], { node, preload });
    expect(stderr).toBe('');
    expect(records.map((record) => record['http.route'])).toEqual([
      '/inner',
      '/inner',
      '/users/:id',
    ]);
    // `visits` is an `export let`, which the loader hook must leave live.
    expect(records[2]).toMatchObject({ 'http.total.calls': 2, visits: 1 });
  });

  test('under cluster, each worker logs its own requests', async () => {
    const app = await serve('cluster.cjs', { node });
    for (let i = 0; i < 8; i++) await app.call(`/${i}`, { headers: { connection: 'close' } });
    const { lines, records, stderr, code } = await app.stop();
    expect({ stderr, code }).toEqual({ stderr: '', code: 0 });
    expect(
      records
        .map((record) => record['url.path'])
        .sort()
        .join(''),
    ).toBe('/0/1/2/3/4/5/6/7');
    expect(new Set(lines.map((line) => line.resource['process.pid'])).size).toBe(2);
  });

  test.each([
    ['--import', IMPORT],
    ['--require', REQUIRE],
  ])('a script, its child and its worker are unchanged by NODE_OPTIONS=%s', async (_, flags) => {
    const collector = await startCollector();
    const env = { ...collector.env, NODE_OPTIONS: flags.join(' ') };
    expect(await runToEnd('family.cjs', { node, preload: [], env }).then(pick)).toEqual({
      code: 3,
      stdout: 'child\nworker\n0 listeners\n',
      stderr: '',
    });
    expect(collector.posts).toEqual([]);
  });
});

const pick = ({ code, stdout, stderr }) => ({ code, stdout, stderr });

test('with no configuration it opens no connection or process, and no thread but the watchdog', async () => {
  // Node 20 runs module hooks in a thread.
  const node = NODES[24];
  const preload = ['--require', './sockets.cjs', ...IMPORT];
  const script = `const { server, routes } = require('./server.cjs');
    routes['/last'] = (response) => { response.end(); setTimeout(() => server.close(), 1500); };`;
  const app = await serve(['-e', script], { preload, node });
  await app.call('/last', { headers: { connection: 'close' } });
  const { records, stderr } = await app.ended;
  expect(records).toHaveLength(1);
  // The app's own `listen` may count as a lookup.
  const bare = await visit('server.cjs', [], { preload: ['--require', './sockets.cjs'], node });
  expect(stderr.replace('WORKER\n', '')).toBe(bare.stderr);

  const calling = await visit('server.cjs', ['/call'], { preload, node });
  expect(calling.stderr).toContain('TCPCONNECT');
});

test('an app with no libraries loads nothing but our own bundle', async () => {
  const script = 'console.log(Object.keys(require.cache).join("\\n"))';
  const files = (await runToEnd(['-e', script])).stdout.trim().split('\n');
  expect(files).toContain(join(packageFolder, 'dist/start.cjs'));
  expect(new Set(files.map(dirname))).toEqual(new Set([join(packageFolder, 'dist')]));
});

test('every bundled package loads, and can be turned on', async () => {
  const vendor = join(packageFolder, 'dist/vendor');
  const files = readdirSync(vendor).filter((file) => file.endsWith('.cjs'));
  const { devDependencies } = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
  const names = Object.keys(devDependencies).flatMap(
    (name) => name.split(/\/instrumentation-(?!http$)/)[1] ?? [],
  );
  expect(files).toEqual(expect.arrayContaining(names.map((name) => `instrumentation-${name}.cjs`)));
  const script = `for (const file of ${JSON.stringify(files)}) require('../../dist/vendor/' + file);
    require('./server.cjs');`;
  const env = { OTEL_NODE_ENABLED_INSTRUMENTATIONS: ['http', ...names].join() };
  const { records, stderr } = await visit(['-e', script], ['/'], { env });
  expect({ stderr, lines: records.length }).toEqual({ stderr: '', lines: 1 });
});

test('the service is named by the nearest named package.json above the script', async () => {
  const cwd = temporaryFolder({
    'shop/package.json': '{ "name": "shop", "version": "2.1.0" }',
    'shop/dist/package.json': '{ "type": "commonjs" }',
    'shop/dist/main.js': `require(${JSON.stringify(join(apps, 'server.cjs'))})`,
    'shop/node_modules/launcher/package.json': '{ "name": "launcher" }',
    'shop/node_modules/launcher/main.js': 'require("../../dist/main.js")',
  });
  const resourceOf = async (script, env) =>
    (await visit(script, ['/'], { cwd, env, preload: byPath })).lines[0].resource;

  const shop = { 'service.name': 'shop', 'service.version': '2.1.0' };
  expect(await resourceOf('shop/dist/main')).toMatchObject(shop);
  expect(await resourceOf('shop/node_modules/launcher/main.js')).toMatchObject(shop);
  const env = { OTEL_SERVICE_NAME: 'till', OTEL_RESOURCE_ATTRIBUTES: 'team=sales' };
  expect(await resourceOf('shop/dist/main.js', env)).toMatchObject({
    'service.name': 'till',
    team: 'sales',
  });
});

test('the public names', async () => {
  const script = `import * as esm from '@request-end/auto'; import { requestEnd } from '@request-end/processor';
    console.log(Object.keys(esm.default), Object.keys(esm.requestEnd).join() === Object.keys(requestEnd).join())`;
  const { stdout } = await runToEnd(['--input-type=module', '-e', script]);
  expect(stdout).toBe("[ 'requestEnd' ] true\n");
  expect(Object.keys(createRequire(import.meta.url)('../package.json').exports)).toEqual([
    '.',
    './instrumentations',
    './package.json',
  ]);
});
