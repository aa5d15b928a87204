import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import {
  apps,
  eventually,
  NODES,
  REQUIRE,
  runToEnd,
  serve,
  temporaryFolder,
} from './support/child';

const env = { REQUEST_END_PROFILE: 'true' };
const hotOf = (record) =>
  ['function', 'site', 'via'].map((key) => record[`request.hot.${key}`]).join(' ');
const source = readFileSync(join(apps, 'slow-code.cjs'), 'utf8').split('\n');
const at = (name) =>
  `${name} slow-code.cjs:${source.findIndex((line) => line.startsWith(`function ${name}`)) + 1}`;

/** Calls each list of paths at once, one list after another. Returns the last record of each path. */
async function profile(rounds, options = {}, args = ['slow-code.cjs']) {
  const app = await serve(args, { ...options, env: { ...env, ...options.env } });
  for (const paths of rounds) await Promise.all(paths.map((path) => app.call(path)));
  await eventually(() => expect(app.output.stdout).toContain(`"${rounds.at(-1).at(-1)}"`));
  app.child.send('exit');
  const { records, stderr } = await app.ended;
  return { stderr, ...Object.fromEntries(records.map((record) => [record['url.path'], record])) };
}

describe.each(Object.entries(NODES))('Node %s', (_, node) => {
  test('concurrent requests each name their own function, and what ran under it', async () => {
    const all = ['/prices', '/login', '/parse', '/health'];
    const seen = await profile([all, all, all], { node });
    expect(all.map((path) => hotOf(seen[path]))).toEqual([
      `${at('money')} `,
      `${at('hashPassword')} scryptSync`,
      `${at('parseAll')} qs`,
      '  ',
    ]);
    for (const [path, where] of Object.entries({ prices: 'app', login: 'node', parse: 'qs' })) {
      const record = seen[`/${path}`];
      const total = record['cpu_detailed.total.duration'];
      const parts = Object.entries(record).filter(([key]) => key.startsWith('cpu_detailed.dur'));
      expect(parts.reduce((sum, [, seconds]) => sum + seconds, 0)).toBeCloseTo(total, 6);
      expect(record[`cpu_detailed.duration.${where}`]).toBeGreaterThan(total / 3);
      expect(total).toBeLessThanOrEqual(record['code.duration']);
      expect(record['request.loop.held']).toBeGreaterThan(0.02);
    }
    expect(seen['/health']['request.loop.held']).toBeUndefined();
    expect(seen.stderr).toBe('');
  });

  test('a stall is one task, and belongs to the request whose context it ran in', async () => {
    const rounds = [['/victim'], ['/chunks'], ['/promises'], ['/pooled', '/releases'], ['/victim']];
    const seen = await profile(rounds, { node });
    const held = (path) => seen[path]['request.loop.held'] ?? 0;
    expect(hotOf(seen['/chunks'])).toBe(`${at('money')} `);
    expect(held('/chunks')).toBe(0);
    expect(held('/promises')).toBeGreaterThan(0.02);
    expect([held('/pooled') > 0.02, held('/releases')]).toEqual([true, 0]);
    expect(seen['/victim']['request.loop.blocker']).toBe('GET /prices');
  });

  test('it lives beside --cpu-prof, which hears of it once and keeps its own profile', async () => {
    const folder = temporaryFolder();
    const args = ['--cpu-prof', `--cpu-prof-dir=${folder}`, 'slow-code.cjs'];
    const seen = await profile([['/health'], ['/prices'], ['/prices']], { node }, args);
    expect(hotOf(seen['/prices'])).toBe(`${at('money')} `);
    expect(seen.stderr).toMatch(/^(?:Cannot retrieve.*\n.*consoleProfileStarted.*\n)?$/);
    const profiles = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
    expect(profiles.join()).toContain('"money"');
  });
});

test('it is off by default', async () => {
  const seen = await profile([['/prices']], { env: { REQUEST_END_PROFILE: '' } });
  expect(Object.keys(seen['/prices']).join()).not.toMatch(/hot|cpu/);
});

test('time off the CPU is no stall', async () => {
  const app = await serve('slow-code.cjs', { env });
  await app.call('/health');
  const answer = app.call('/stopped');
  await eventually(() =>
    expect(readFileSync(`/proc/${app.child.pid}/stat`, 'utf8')).toMatch(/\) T/),
  );
  await sleep(300);
  app.child.kill('SIGCONT');
  await answer;
  const { records } = await app.stop();
  expect(records[1]['code.duration']).toBeGreaterThan(0.3);
  expect(records[1]['request.loop.held']).toBeUndefined();
  expect(records[1]['request.hot.duration'] ?? 0).toBeLessThan(0.02);
});

test('a debugger hears of it once, and a breakpoint is neither a stall nor stuck', async () => {
  const debug = `
    const socket = new WebSocket(process.argv[1]);
    const send = (id, method) => socket.send(JSON.stringify({ id, method }));
    socket.onopen = () => ['Profiler.enable', 'Debugger.enable'].forEach((name, id) => send(id, name));
    socket.onmessage = ({ data }) => {
      const { id, method } = JSON.parse(data);
      if (id === 1) process.send(1);
      if (method?.startsWith('Profiler')) console.log(method);
      if (method === 'Debugger.paused') setTimeout(send, 2500, 2, 'Debugger.resume');
    };`;
  const pauses = `require('node:http').createServer((_, response) => { debugger; response.end(); })
    .listen(0, '127.0.0.1', function () { process.send(this.address().port); })`;
  for (const isOn of ['true', 'false']) {
    const app = await serve(['--inspect=127.0.0.1:0', '-e', pauses], {
      preload: REQUIRE,
      env: { REQUEST_END_PROFILE: isOn, REQUEST_END_STUCK_SECONDS: '1.5' },
    });
    const [url] = await eventually(() => [.../ws:\S+/.exec(app.output.stderr)]);
    const client = await serve(['-e', debug, url], { preload: [], node: NODES[24] });
    await app.call('/');
    client.child.kill();
    await once(client.child, 'close');
    const { records } = await app.stop();
    expect(records.map((record) => record['code.duration'] > 2)).toEqual([true]);
    expect(Object.keys(records[0]).join()).not.toMatch(/held|hot/);
    expect(client.output.stdout).toBe(isOn === 'true' ? 'Profiler.consoleProfileStarted\n' : '');
  }
});

test('it says once that it cannot run, and the lines still come', async () => {
  const args = ['--experimental-permission', '--allow-fs-read=*', 'slow-code.cjs'];
  const seen = await profile([['/prices'], ['/health']], { preload: REQUIRE }, args);
  expect(seen.stderr.match(/request-end: .*(?:profile|stuck).*/g)).toEqual([
    expect.stringContaining('cannot profile'),
  ]);
  expect(seen['/prices']['request.outcome']).toBe('success');
});

test('it starts with the first request, stops when idle, and starts again', async () => {
  const script = `
    const isOn = () => require('node:fs').readdirSync('/proc/self/task').some((task) => {
      try { return /ProfEvntProc/.test(require('node:fs').readFileSync('/proc/self/task/' + task + '/comm')); } catch {}
    });
    const { setTimeout: sleep } = require('node:timers/promises');
    const request = () => require('@request-end/auto').requestEnd.run('job', () => sleep(50));
    (async () => {
      const seen = [isOn()];
      await request();
      while (!isOn()) await sleep(10);
      while (isOn()) await sleep(100);
      await request();
      while (!isOn()) await sleep(10);
      console.error(seen.join());
    })();`;
  const folder = temporaryFolder({
    'hurry.cjs': 'const real = setInterval; setInterval = (run, ms) => real(run, ms / 200);',
  });
  const { stderr, records } = await runToEnd(['-e', script], {
    preload: ['--require', join(folder, 'hurry.cjs'), ...REQUIRE],
    env: { ...env, REQUEST_END_STUCK_SECONDS: '0' },
  });
  expect([stderr, records.length]).toEqual(['false\n', 2]);
});

test("it is one more entry for an SDK of one's own", async () => {
  const sdk = `
    const { context, trace } = require('@opentelemetry/api');
    const { AsyncLocalStorageContextManager } = require('@opentelemetry/context-async-hooks');
    const { TracerProvider } = require('@opentelemetry/sdk-trace');
    const { RequestEndSpanProcessor } = require('@request-end/processor');
    const emit = ({ attributes }) => console.log(JSON.stringify({ attributes }));
    const processor = new RequestEndSpanProcessor({ loggerProvider: { getLogger: () => ({ emit }) } });
    context.setGlobalContextManager(new AsyncLocalStorageContextManager());
    trace.setGlobalTracerProvider(new TracerProvider({ spanProcessors: [processor] }));
    require('@request-end/auto/instrumentations').createInstrumentations({ profile: true });
    require('./slow-code.cjs');`;
  const options = { preload: [], env: { REQUEST_END_PROFILE: '' } };
  const seen = await profile([['/health'], ['/prices', '/login']], options, ['-e', sdk]);
  expect([hotOf(seen['/prices']), hotOf(seen['/login'])]).toEqual([
    `${at('money')} `,
    `${at('hashPassword')} scryptSync`,
  ]);
});

test('a function that is inlined in evaluated text keeps its file', async () => {
  const text = `(function page() {
    const money = (n) => { let sum = 0; for (let i = 0; i < 500; i++) sum += (n + i) % 7; return sum; };
    return function render() { let sum = 0; for (let n = 0; n < 1000; n++) sum += money(n); return sum; };
  })()\n//# sourceURL=${join(apps, 'page.js')}`;
  const script = `
    const render = (0, eval)(${JSON.stringify(text)});
    const job = () => require('@request-end/auto').requestEnd.run('job', () => {
      for (const from = process.cpuUsage(); process.cpuUsage(from).user < 200_000; )
        for (let i = 0; i < 20; i++) render();
    });
    for (let run = 0; run < 3; run++) job();`;
  const { records } = await runToEnd(['-e', script], { preload: REQUIRE, env, node: NODES[26] });
  expect(hotOf(records[2])).toBe('money page.js:2 ');
});

test('it runs in a worker thread', async () => {
  const main = `
    new (require('node:worker_threads').Worker)('./slow-code.cjs').on('message', (port) => process.send(port));
    process.on('message', () => process.exit());`;
  const seen = await profile([['/health'], ['/prices']], { preload: REQUIRE }, ['-e', main]);
  expect(hotOf(seen['/prices'])).toBe(`${at('money')} `);
});
