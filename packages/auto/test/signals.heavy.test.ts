import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Rolldown } from 'tsdown';
import { describe, expect, test } from 'vitest';
import { cleanEnv } from '../../../test/support/install';
import { apps, eventually, launch, NODES, runToEnd, serve } from './support/child';
import { startCollector } from './support/collector';

const withServer = (code) => ['-e', `const { server, routes } = require('./server.cjs'); ${code}`];

// Each runs with and without the preload, and must end in the same way.
const APPS = {
  'no handler': '',
  'a handler that exits': "process.on('SIGTERM', () => process.exit(7))",
  'a handler that closes the server':
    "process.once('SIGTERM', () => { server.close(); server.closeAllConnections(); })",
  'a handler that signals itself again': `process.once('SIGTERM', () => setImmediate(() => {
    process.kill(process.pid, 'SIGTERM');
    console.error('still running');
  }))`,
  'signal-exit':
    "require('signal-exit').onExit((code, signal) => { console.error(code, signal); })",
  'signal-exit, loaded after the first request': `routes['/first'] = (response) => {
    require('signal-exit').onExit((code, signal) => { console.error(code, signal); });
    response.end();
  }`,
  'a handler that was removed': `const handler = () => {};
    process.on('SIGTERM', handler);
    routes['/second'] = (response) => { process.off('SIGTERM', handler); setImmediate(() => response.end()); }`,
  'a handler that exits if it was the only one': `process.once('SIGTERM', async () => {
    await new Promise(setImmediate);
    if (process.listenerCount('SIGTERM') === 0) process.exit(143);
  })`,
  'every listener removed': `process.on('SIGTERM', () => {});
    routes['/second'] = (response) => { process.removeAllListeners('SIGTERM'); response.end(); }`,
  'an app that looks for listeners': `const say = (event) => /^SIG/.test(event) && console.error(event);
    process.on('newListener', say).on('removeListener', say);
    routes['/second'] = (response) => {
      process.eventNames().map(String).forEach(say);
      console.error(process.listenerCount('SIGTERM'), process.rawListeners('SIGINT'), process.kill.name, 'onsignal' in {});
      process.once('SIGTERM', (...args) => { console.error(args); process.kill(process.pid); });
      response.end();
    }`,
  'an emitted signal that nothing handles':
    "routes['/first'] = (response) => { process.emit('SIGINT'); response.end(); }",
};

async function life(code, signal, options) {
  const app = await serve(withServer(code), options);
  await app.call('/first');
  await app.call('/second');
  const ended = await app.stop(signal);
  return {
    end: { code: ended.code, signal: ended.signal, stderr: ended.stderr },
    lines: ended.lines,
  };
}

async function expectSameLife(code, signal, node) {
  const collector = await startCollector();
  const bare = await life(code, signal, { node, preload: [] });
  const { end, lines } = await life(code, signal, { node, env: collector.env });
  expect(end).toEqual(bare.end);
  expect(lines).toHaveLength(2);
  expect(collector.records()).toHaveLength(2);
  return end;
}

test.each(Object.entries(APPS))('SIGTERM with %s ends as it would, and loses nothing', (_, code) =>
  expectSameLife(code, 'SIGTERM'),
);

describe.each(Object.entries(NODES))('on Node %s', (_, node) => {
  test.each(['no handler', 'signal-exit'])('SIGINT kills an app with %s', async (name) => {
    expect((await expectSameLife(APPS[name], 'SIGINT', node)).signal).toBe('SIGINT');
  });
});

test("the app's graceful shutdown runs its course, and its requests are logged", async () => {
  const collector = await startCollector();
  const code = `process.once('SIGTERM', () => process.send('draining'));
    routes['/last'] = (response) => { response.end(); server.close(() => process.exit(5)); }`;
  const app = await serve(withServer(code), { env: collector.env });
  await app.call('/first');
  app.child.kill();
  await once(app.child, 'message');
  await app.call('/slow');
  await app.call('/last', { headers: { connection: 'close' } });
  const { code: status, records } = await app.ended;
  expect(status).toBe(5);
  expect(records.map((record) => record['url.path'])).toEqual(['/first', '/slow', '/last']);
  expect(collector.records()).toHaveLength(3);
});

describe('with a collector that never answers', () => {
  async function stuckApp(seconds) {
    const collector = await startCollector({ status: null });
    const env = {
      ...collector.env,
      OTEL_EXPORTER_OTLP_TIMEOUT: '3600000',
      REQUEST_END_FLUSH_SECONDS: seconds,
    };
    const app = await serve('server.cjs', { env });
    await app.call('/first');
    await app.call('/second');
    app.child.kill('SIGTERM');
    return { app, collector };
  }

  test('the flush gives up, and says so', async () => {
    const { app } = await stuckApp('0.5');
    const { signal, stderr, lines } = await app.ended;
    expect({ signal, lines: lines.length }).toEqual({ signal: 'SIGTERM', lines: 2 });
    expect(stderr).toMatch(/^request-end: .*had not taken 2 records.*\n$/);
  });

  test('a second signal ends the flush', async () => {
    const { app, collector } = await stuckApp('3600');
    // The second record is sent by the flush, so its arrival shows that the flush has begun.
    await eventually(() => expect(collector.records()).toHaveLength(2));
    const { signal, lines } = await app.stop('SIGINT');
    expect({ signal, lines: lines.length }).toEqual({ signal: 'SIGINT', lines: 2 });
  });
});

describe('with a reader that is behind', () => {
  async function signalBacklog(seconds) {
    const script = `for (let i = 0; i < 5000; i++) require('@request-end/auto').requestEnd.run('job', () => {});
      setInterval(() => {}, 1000);
      process.send('written');`;
    const app = launch(['-e', script], { env: { REQUEST_END_FLUSH_SECONDS: seconds } });
    app.child.stdout.pause();
    await once(app.child, 'message');
    app.child.kill();
    return app;
  }

  test('the lines are written before the app dies', async () => {
    const app = await signalBacklog('60');
    app.child.stdout.resume();
    const { signal, lines, stderr } = await app.ended;
    expect({ signal, stderr, lines: lines.length }).toEqual({
      signal: 'SIGTERM',
      stderr: '',
      lines: 5000,
    });
  });

  test.each(['0.2', '60'])(
    'a stalled one is reported, with %s seconds to flush',
    async (seconds) => {
      const { signal, stderr } = await (await signalBacklog(seconds)).ended;
      expect(signal).toBe('SIGTERM');
      expect(stderr).toMatch(/^request-end: .*lines.*\n$/i);
    },
  );
});

test.each([
  ['that has served nothing', '', {}],
  [
    'told never to flush',
    "require('@request-end/auto').requestEnd.run('job', () => {});",
    { REQUEST_END_FLUSH_SECONDS: '0' },
  ],
])('a busy process %s still dies at a signal', async (_, code, env) => {
  const app = launch(['-e', `${code} process.send('busy'); for (;;);`], { env });
  await once(app.child, 'message');
  app.child.kill('SIGINT');
  expect((await app.ended).signal).toBe('SIGINT');
});

test.skipIf(process.platform !== 'linux').each([
  ['stdin', 'process.stdin'],
  [
    'a stream of its own',
    "new (require('tty').ReadStream)(require('fs').openSync('/dev/tty')).resume()",
  ],
])('a terminal that the app made raw through %s is restored', (_, stream) => {
  const SCRIPT = `${stream}.setRawMode(true);
    require('@request-end/auto').requestEnd.run('job', () => {});
    require('child_process').exec('kill ' + process.pid);
    setInterval(() => {}, 1000);`;
  const command = `"${process.execPath}" -r @request-end/auto -e "$SCRIPT"; stty -a`;
  const env = { ...cleanEnv, SHELL: '/bin/sh', SCRIPT };
  const { stdout } = spawnSync('script', ['-qec', command, '/dev/null'], { cwd: apps, env });
  expect(String(stdout)).toMatch(/request\.end.* icanon /s);
});

test.each(Object.entries(NODES))(
  'on Node %s, a stall does not swallow a signal',
  async (_, node) => {
    const signals = fileURLToPath(new URL('../src/process/signals.ts', import.meta.url));
    const { output } = await (
      await Rolldown.rolldown({ input: signals, platform: 'node' })
    ).generate({ format: 'cjs' });
    const run = (stall) =>
      runToEnd(
        [
          '-e',
          `${output[0].code}
    beforeFatalSignals(() => console.log('saved'))();
    const signal = () => require('child_process').execSync('kill ' + process.pid);
    setTimeout(() => { ${stall} }); setInterval(() => {}, 1000);`,
        ],
        { node, preload: [] },
      );
    expect(await run('signal(); releaseSignals();')).toMatchObject({
      signal: 'SIGTERM',
      stdout: 'saved\n',
    });
    expect(await run('releaseSignals(); signal(); for (;;);')).toMatchObject({
      signal: 'SIGTERM',
      stdout: '',
    });
  },
);
