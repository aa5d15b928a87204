import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apps, IMPORT, NODES, parseLines, runToEnd, temporaryFolder } from './support/child';

const ALL_RAN = 'fork 0\nspawn 0\nexec 0\nworker 0\nworker with variables 0\n';

test.each([
  [20, ['--max-old-space-size=500', ...IMPORT], ''],
  [24, ['-r', '../../dist/index.cjs'], ''],
  [26, ['--max-old-space-size=500', '--import=@request-end/auto'], ''],
  [24, [], '--no-deprecation --import "@request-end/auto"'],
])(
  'on Node %s with %j and "%s", children in another folder run',
  async (version, preload, NODE_OPTIONS) => {
    const elsewhere = temporaryFolder({ 'job.cjs': '' });
    const options = { node: NODES[version], preload, env: { NODE_OPTIONS } };
    const ran = await runToEnd(['elsewhere.cjs', elsewhere], options);
    expect(ran).toMatchObject({ stderr: '', stdout: ALL_RAN, code: 0 });
  },
);

test('from a folder with a space in its name, they share the same options and file', async () => {
  const root = temporaryFolder({
    'my app/node_modules/@request-end/auto/package.json': '{ "main": "dist/index.cjs" }',
    'my app/options.cjs': 'module.exports = { attributes: { team: "sales" } }',
    'other/job.cjs': `const auto = Object.values(require.cache).find(({ exports }) => exports.requestEnd?.run);
      auto.exports.requestEnd.run('job', () => {});`,
  });
  const cwd = join(root, 'my app');
  cpSync(join(apps, '../../dist'), join(cwd, 'node_modules/@request-end/auto/dist'), {
    recursive: true,
  });
  const env = {
    NODE_OPTIONS: '--require @request-end/auto',
    REQUEST_END_CONFIG: 'options.cjs',
    REQUEST_END_FILE: 'requests.jsonl',
  };
  const ran = await runToEnd([join(apps, 'elsewhere.cjs'), join(root, 'other')], {
    cwd,
    env,
    preload: [],
  });
  expect(ran).toMatchObject({ stderr: '', stdout: ALL_RAN });
  const lines = parseLines(readFileSync(join(cwd, 'requests.jsonl'), 'utf8'));
  expect(lines.map((line) => line.attributes.team)).toEqual(Array(5).fill('sales'));
  expect(readdirSync(join(root, 'other'))).toEqual(['job.cjs']);
});

test('so do the children of an app that has turned the preload off', async () => {
  const args = ['elsewhere.cjs', temporaryFolder({ 'job.cjs': '' })];
  expect((await runToEnd(args, { env: { OTEL_SDK_DISABLED: 'true' } })).stdout).toBe(ALL_RAN);
});
