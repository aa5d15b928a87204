import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  eventually,
  NODES,
  parseLines,
  REQUIRE,
  runToEnd,
  serve,
  temporaryFolder,
} from './support/child';

const send = (app, path, init) => void app.call(path, init).catch(() => {});
const stuckOf = (app) =>
  parseLines(app.output.stdout).filter(({ type }) => type === 'request.stuck');

async function withOneHanging(options) {
  const app = await serve('dying.cjs', options);
  send(app, '/hangs');
  await once(app.child, 'message');
  return app;
}

describe.each([
  [20, false],
  [24, true],
  [26, false],
])('Node %s, profiling %s', (version, profiles) => {
  const node = NODES[version];
  const env = { REQUEST_END_PROFILE: String(profiles) };
  const hasty = { ...env, REQUEST_END_STUCK_SECONDS: '1' };

  test.each([
    ['/timer', 'error TypeError'],
    ['/rejection', 'error TypeError'],
    ['/rethrown', 'error TypeError'],
    ['/listener', 'error TypeError'],
    ['/exit', 'error ProcessEnded'],
    ['/signal', 'aborted '],
  ])('death by %s ends each open request once, and is as without us', async (path, guilty) => {
    async function die(options) {
      const app = await withOneHanging({ node, env, ...options });
      send(app, path, { method: 'POST', body: 'x' });
      const { code, signal, stderr, records } = await app.ended;
      return { records, death: { code, signal, said: stderr.replace(/^ +at .*\n/gm, '') } };
    }
    const [plain, { records, death }] = await Promise.all([die({ preload: [] }), die()]);
    expect(death).toEqual(plain.death);
    const keys = ['url.path', 'request.outcome', 'exception.type'];
    expect(records.map((record) => keys.map((key) => record[key]).join(' ')).sort()).toEqual(
      ['/hangs aborted ', `${path} ${guilty}`].sort(),
    );
  });

  test.each([
    ['/endless', 'forEver', undefined, /^dying.cjs:[34]$/],
    ['/pattern', 'isWord', 'test', /^dying.cjs:[67]$/],
  ])(
    '%s is stuck, so is its neighbour, and SIGTERM ends the process',
    async (path, name, via, site) => {
      const app = await withOneHanging({ node, env: hasty });
      send(app, `${path}?token=secret`);
      await eventually(() => expect(stuckOf(app)).toHaveLength(2));
      const { signal, stderr, lines } = await app.stop();
      expect([signal, stderr, lines.length]).toEqual(['SIGTERM', '', 2]);
      expect(lines.find((line) => line.attributes['url.path'] === path).attributes).toEqual({
        'request.elapsed': expect.toSatisfy((seconds) => seconds >= 1),
        'request.id': expect.any(String),
        'http.request.method': 'GET',
        'url.path': path,
        'request.loop.held': expect.any(Number),
        'request.hot.function': name,
        'request.hot.via': via,
        'request.hot.site': expect.stringMatching(site),
        'request.hot.duration': expect.any(Number),
      });
    },
  );

  test('inside a replace, which our code would corrupt, only stderr names the place', async () => {
    const app = await serve('dying.cjs', { node, env: hasty });
    send(app, '/replaces');
    await eventually(() => expect(app.output.stderr).toMatch(/regular expression.*dying.cjs:24/));
    const { signal, lines } = await app.stop();
    expect([signal, lines]).toEqual(['SIGTERM', []]);
  });

  test('a stuck request that recovers gets its end, and a signal is heard again', async () => {
    const GO_ON = join(temporaryFolder(), 'go-on');
    const app = await serve('dying.cjs', { node, env: { ...hasty, GO_ON } });
    const answer = app.call('/waits');
    await eventually(() => expect(stuckOf(app)).toHaveLength(1));
    writeFileSync(GO_ON, '');
    await answer;
    send(app, '/hangs');
    await once(app.child, 'message');
    const { lines, signal, stderr } = await app.stop();
    const ends = lines.filter(({ type }) => type === 'request.end');
    expect(ends.map(({ attributes }) => attributes['request.outcome'])).toEqual([
      'success',
      'aborted',
    ]);
    expect([ends[0].spanId, signal, stderr]).toEqual([lines[0].spanId, 'SIGTERM', '']);
  });
});

test('a request that waits names its open call, and a stream is not stuck', async () => {
  const app = await serve('dying.cjs', { env: { REQUEST_END_STUCK_SECONDS: '1' } });
  await fetch(`${app.url}/events`);
  send(app, '/calls');
  await eventually(() => expect(stuckOf(app)).toHaveLength(2));
  const { lines } = await app.stop();
  const stuck = Object.fromEntries(stuckOf(app).map((line) => [line.attributes['url.path'], line]));
  expect(Object.keys(stuck).sort()).toEqual(['/calls', '/hangs']);
  expect(stuck['/calls'].attributes).toMatchObject({
    'request.slowest.type': 'http',
    'request.slowest.summary': 'GET 127.0.0.1',
  });
  expect(lines).toHaveLength(5);
});

test.each([
  ['by default', {}, 1],
  ['with 0 seconds', { REQUEST_END_STUCK_SECONDS: '0' }, 0],
  ['on Lambda', { AWS_LAMBDA_FUNCTION_NAME: 'shop' }, 0],
])('the watchdog threads %s, which keep no process alive', async (_, env, count) => {
  const script = `
    let threads = 0;
    process.on('worker', () => threads++);
    process.on('exit', () => console.error(threads));
    process.send(1, () => process.disconnect());
    require('@request-end/auto').requestEnd.run('job', () => new Promise(() => {}));`;
  const app = await serve(['-e', script], { env, preload: REQUIRE, node: NODES[24] });
  const { stderr, records } = await app.ended;
  expect([stderr, records.map((record) => record['request.outcome'])]).toEqual([
    `${count}\n`,
    ['aborted'],
  ]);
});

test('under the permission model, a stall does not abort the process', async () => {
  const script = `
    require('@request-end/auto').requestEnd.run('job', async () => {
      await new Promise((resolve) => setTimeout(resolve, 500));
      for (const end = Date.now() + 3000; Date.now() < end; );
    });`;
  const flags = ['--permission', '--allow-fs-read=*', '--allow-worker'];
  const env = { REQUEST_END_STUCK_SECONDS: '1' };
  const options = { env, preload: [...flags, ...REQUIRE], node: NODES[24] };
  const { code, records } = await runToEnd(['-e', script], options);
  expect([code, records.at(-1)['request.outcome']]).toEqual([0, 'success']);
});

test("the watchdog leaves the app's stdout blocking", async () => {
  const script = `
    const { constants, readFileSync } = require('node:fs');
    process.on('worker', () => {
      const [, flags] = /flags:\\s+(\\d+)/.exec(readFileSync('/proc/self/fdinfo/1', 'utf8'));
      process.exitCode = parseInt(flags, 8) & constants.O_NONBLOCK ? 8 : 7;
    });
    require('@request-end/auto').requestEnd.run('job', () => {});`;
  const env = { REQUEST_END_FILE: join(temporaryFolder(), 'lines.log') };
  // On Node 20, Node's own hooks thread opens the stream.
  const { code } = await runToEnd(['-e', script], { env, preload: REQUIRE, node: NODES[24] });
  expect(code).toBe(7);
});

test('a second signal cuts short the work of a `once` listener', async () => {
  const script = `
    process.once('SIGTERM', () => {
      require('node:fs').writeSync(2, 'cleaning up');
      for (;;);
    });
    require('@request-end/auto').requestEnd.run('job', () => {});
    setInterval(() => {}, 1000);
    process.send(1);`;
  const env = { REQUEST_END_STUCK_SECONDS: '0' };
  const app = await serve(['-e', script], { env, preload: REQUIRE });
  app.child.kill('SIGTERM');
  await eventually(() => expect(app.output.stderr).toBe('cleaning up'));
  expect((await app.stop()).signal).toBe('SIGTERM');
});
