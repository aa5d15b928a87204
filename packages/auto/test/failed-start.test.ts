import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NODES, REQUIRE, runToEnd, temporaryFolder } from './support/child';
import { startCollector } from './support/collector';

const JOBS = (count) =>
  `for (let i = 0; i < ${count}; i++) require('@request-end/auto').requestEnd.run('job', () => {});`;

test('spans are not held for ever for a module of options that never loads', async () => {
  const folder = temporaryFolder({ 'options.mjs': 'await new Promise(() => {});' });
  const script = `const span = require('@opentelemetry/api').trace.getTracer('app');
    const first = new WeakRef(span.startSpan('first'));
    for (let i = 0; i < 20000; i++) span.startSpan('step').end();
    setTimeout(() => { gc(); console.log(first.deref()); });`;
  const env = { REQUEST_END_CONFIG: join(folder, 'options.mjs') };
  const { stdout, stderr } = await runToEnd(['--expose-gc', '-e', script], {
    env,
    preload: REQUIRE,
  });
  expect(stdout).toBe('undefined\n');
  expect(stderr).toMatch(/^request-end: REQUEST_END_CONFIG is still loading.*\n$/);
});

test.each([
  [20, '--experimental-permission'],
  [26, '--permission'],
])(
  'the permission model of Node %s gives lines, and names what it refuses',
  async (version, flag) => {
    const { env } = await startCollector();
    const script = `${JOBS(2)} process.kill(process.pid);`;
    const args = [flag, '--allow-fs-read=*', '--no-warnings', '-e', script];
    const { lines, stderr, signal } = await runToEnd(args, {
      env,
      node: NODES[version],
      preload: REQUIRE,
    });
    expect([lines.length, signal]).toEqual([2, 'SIGTERM']);
    expect(stderr).toMatch(/OTLP collector is being lost .*restricted/);
  },
);
