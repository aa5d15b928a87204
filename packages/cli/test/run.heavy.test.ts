import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cleanEnv } from '../../../test/support/install';
import { bin, cli, file, folder, pageData } from './support';

const app = fileURLToPath(new URL('run-app.cjs', import.meta.url));
const node = process.execPath;
const read = (name) => readFileSync(join(folder, name), 'utf8');

test('each request gets a line, and the end gets the report, the page and the log', async () => {
  const TMPDIR = join(folder, 'a b');
  mkdirSync(TMPDIR);
  file('earlier\n', 'kept.log');
  const options = ['--log', 'kept.log', '--html', 'run.html', '--fail-on', 'n-plus-one'];
  const { stdout, stderr, code } = await cli(
    ['run', ...options, '--', node, app, 'once', '/repeat', '/stall', '/hostile'],
    { env: { TMPDIR, REQUEST_END_FORMAT: 'pretty' } },
  );
  expect(stderr).toMatch(/^200 .* GET \/repeat .*! N\+1 6×/m);
  expect(stderr).toMatch(/^200 .* GET \/stall .*! stall \d/m);
  expect(stdout + stderr).not.toMatch(/\p{Cc}(?<!\n)|^forged/mu);
  expect(stdout).toMatch(/^3 requests/);
  expect([code, stderr]).toEqual([1, expect.stringContaining('Failed on 1 finding: n-plus-one')]);
  expect(pageData('run.html').report.requests).toBe(3);
  expect(readdirSync(TMPDIR)).toEqual([]);

  const [earlier, first] = read('kept.log').split('\n');
  expect(earlier).toBe('earlier');
  // The app took `requestEnd` from a copy of its own.
  expect(JSON.parse(first).attributes).toMatchObject({
    'user.id': 'u1',
    'request.repeated.statement': expect.any(String),
  });
});

test('input, output, options and the exit code pass through', async () => {
  const script = 'process.stdin.pipe(process.stdout); process.exitCode = 5';
  const { stdout, stderr, code } = await cli(['run', node, '-e', script, '--', '--json'], {
    input: 'é\0\n',
  });
  expect([code, stdout]).toEqual([5, 'é\0\n']);
  expect(stderr).toContain('No request was seen');
});

test("the app's own NODE_OPTIONS and preload are kept, and a request counts once", async () => {
  const preload = fileURLToPath(new URL('../../auto/dist/index.cjs', import.meta.url));
  const { stdout, stderr } = await cli(
    ['run', '--quiet', '--json', '--', node, '--import', preload, app, 'cluster'],
    {
      env: {
        NODE_OPTIONS: `--require ./${file('require("worker_threads").isMainThread && console.error("own")', 'own.cjs')}`,
      },
    },
  );
  expect(JSON.parse(stdout)).toMatchObject({ records: 202, skippedLines: 0 });
  // Once for the command itself, and once for each process of the cluster.
  expect(stderr).toBe('own\n'.repeat(4));
});

test.each([
  [[], {}, 'true'],
  [[], { REQUEST_END_PROFILE: 'false' }, 'false'],
  [['--no-profile'], { REQUEST_END_PROFILE: 'true' }, 'false'],
])('with %j and %j, profiling is %s', async (flags, env, value) => {
  const { stdout } = await cli(['run', ...flags, node, '-p', 'process.env.REQUEST_END_PROFILE'], {
    env,
  });
  expect(stdout).toBe(`${value}\n`);
});

test("a dev server's page is shown once, and the log keeps the rest", async () => {
  const paths = ['/page', '/@vite/client', '/src/main.ts'];
  const { stderr } = await cli(['run', '--log', 'dev.log', node, app, 'proxied', ...paths]);
  expect(stderr.match(/GET \S+/g)).toEqual(['GET /page']);
  expect(stderr).toMatch(/Not shown above: 4 requests for assets.* 1 request that a proxy/);
  expect(read('dev.log').trim().split('\n')).toHaveLength(6);
});

test('a stuck request is shown while it runs, and counts as no request', async () => {
  const { stdout, stderr } = await cli(['run', '--json', node, app, 'once', '/stuck'], {
    env: { REQUEST_END_STUCK_SECONDS: '0.3' },
  });
  expect(stderr).toMatch(/^stuck .* GET \/stuck .*! stall .* in spin at .*\n200 .* GET \/stuck/);
  expect(JSON.parse(stdout).requests).toBe(1);
});

test.each([
  [['no-such-command'], 127, 'Cannot run no-such-command: there is no such command.'],
  [[`./${file('', 'server.js')}`], 126, 'write: request-end run -- node ./server.js'],
  [['--fail-on', 'n-plus-one', 'true'], 3, 'The preload reached no Node app'],
  [['env', 'REQUEST_END_FILE=other.log', node, app, 'once'], 0, 'the records went elsewhere'],
  [[node, '-e', 'process.exit(2)'], 2, 'The command failed (exit code 2). No request was seen.\n'],
  [[node, '-e', 'process.exit(130)'], 130, 'Did the app get a request'],
  [['--log', '.', 'touch', 'started'], 4, 'Cannot write .'],
])('run %j exits with %i', async (args, code, message) => {
  expect(await cli(['run', ...args])).toEqual({
    code,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(folder)).not.toContain('started');
});

describe('signals', () => {
  /** Starts `run` as a shell would, at the head of a process group. */
  async function start(...command) {
    const child = spawn(node, [bin, 'run', '--', ...command], { env: cleanEnv, detached: true });
    const closed = once(child, 'close');
    onTestFinished(() => child.stdout.destroyed || process.kill(-child.pid, 'SIGKILL'));
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => (output += data));
    await vi.waitFor(() => expect(output).toMatch(/ready.*\/hello|\/hello.*ready/s), 60_000);
    return { pid: child.pid, end: async () => ({ exit: await closed, output }) };
  }

  test.each([
    ['the group, as Ctrl-C does', -1],
    ['the command alone', 1],
  ])('one that is sent to %s reaches the app once', async (_, sign) => {
    const { pid, end } = await start(node, app, 'graceful');
    process.kill(sign * pid, 'SIGINT');
    const { exit, output } = await end();
    expect([exit, output.match(/got SIG\w+/g)]).toEqual([[7, null], ['got SIGINT']]);
    expect(output).toContain('2 requests');
  });

  test.runIf(process.platform === 'linux')(
    'one reaches an app behind a shell, and the report waits for that app',
    async () => {
      const { pid, end } = await start('sh', '-c', '"$0" "$1" graceful; true', node, app);
      process.kill(pid, 'SIGTERM');
      const { exit, output } = await end();
      expect([exit, output.match(/got SIG\w+/g)]).toEqual([[null, 'SIGTERM'], ['got SIGTERM']]);
      expect(output).toContain('2 requests');
    },
  );
});
