// Worker threads are instrumented as processes are, but only once they may serve.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fakePackage, PRELOAD } from './instrument/support';
import { apps, NODES, parseLines, runToEnd, temporaryFolder } from './support/child';

const HONO = join(apps, '../../../../test/libraries/run/node_modules/hono/dist/index.js');
const AUTO = JSON.stringify(PRELOAD[1]);

const serving = (answer, count = 1) => `
  const server = http.createServer(async (request, response) => response.end(${answer}));
  server.listen(0, '127.0.0.1', async () => {
    const url = 'http://127.0.0.1:' + server.address().port + '/users/1';
    for (let i = 0; i < ${count}; i++) await (await fetch(url)).text();
    server.closeAllConnections();
    server.close();
  });`;

describe.each(Object.entries(NODES))('on Node %s', (_, node) => {
  /** The main thread only runs `main`, in which `Worker` is at hand. */
  function start(main, files, options) {
    const cwd = temporaryFolder({
      'package.json': '{ "name": "shop" }',
      'main.cjs': `const { Worker } = require('node:worker_threads'); ${main}`,
      ...files,
    });
    return runToEnd('main.cjs', { cwd, node, preload: PRELOAD, ...options });
  }

  test('workers that serve at once write whole lines', async () => {
    const { lines, stderr } = await start("for (const _ of 'abc') new Worker('./worker.cjs')", {
      'worker.cjs': `const http = require('node:http'); ${serving("'ok'", 100)}`,
    });
    expect(stderr).toBe('');
    expect(lines.map(({ resource }) => resource['service.name'])).toEqual(Array(300).fill('shop'));
  });

  test('an ES module that a worker imports before it listens is patched', async () => {
    const worker = `import http from 'node:http'; import { Hono } from ${JSON.stringify(HONO)};
      const app = new Hono().get('/users/:id', (c) => c.text('ok'));
      ${serving('await (await app.request(request.url)).text()')}`;
    const files = { 'worker.mjs': worker, ...fakePackage('hono', '4.0.0') };
    const { records } = await start("new Worker('./worker.mjs')", files);
    expect(records).toMatchObject([{ 'http.route': '/users/:id' }]);
  });

  test('a job in a worker with variables of its own goes to the same file', async () => {
    const file = join(temporaryFolder(), 'app.log');
    const { stdout, stderr } = await start(
      "new Worker('./worker.cjs', { env: {} })",
      {
        'worker.cjs': `require('nats'); require(${AUTO}).requestEnd.run('resize', () => {});`,
        ...fakePackage('nats', '2.0.0'),
      },
      { env: { REQUEST_END_FILE: file } },
    );
    expect([stdout, stderr]).toEqual(['', expect.stringContaining('nats 2.0.0 is not')]);
    expect(parseLines(readFileSync(file, 'utf8'))).toMatchObject([
      { attributes: { 'request.name': 'resize' } },
    ]);
  });

  test('a worker that only computes starts nothing, and says nothing', async () => {
    const worker = `require('nats');
      import('node:os').then(() => console.log(Object.keys(require.cache).some((file) => file.endsWith('start.cjs'))));`;
    const files = { 'worker.cjs': worker, ...fakePackage('nats', '2.0.0') };
    const { stdout, stderr } = await start("new Worker('./worker.cjs')", files);
    expect({ stdout, stderr }).toEqual({ stdout: 'false\n', stderr: '' });
  });
});
