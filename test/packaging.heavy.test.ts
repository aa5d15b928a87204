import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { runMainJob, SDK_2 } from './support/apps';
import { snippet } from './support/docs';
import { checkout, installApp, pack, run, scratchFolder } from './support/install';

function removeLater(folder) {
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function complaintsOf(tool, args) {
  const passed = run(join(checkout, 'test/node_modules/.bin', tool), args);
  return passed.then(
    () => '',
    (error) => error.stdout + error.stderr,
  );
}

test.each(['processor', 'exporter', 'auto'])(
  '%s is clean under publint and are-the-types-wrong',
  async (name) => {
    const tarball = await pack(name, removeLater(scratchFolder()));
    expect(await complaintsOf('publint', ['--strict', tarball])).toBe('');
    expect(await complaintsOf('attw', ['--no-definitely-typed', tarball])).toBe('');
  },
);

test('installed from git, the repository is request-end and request-end/exporter', {
  timeout: 600_000,
}, async () => {
  // A new repository of the working tree, so that uncommitted changes are tested too.
  const clone = removeLater(scratchFolder());
  const listed = await run(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    { cwd: checkout },
  );
  for (const file of listed.stdout.split('\0').filter(Boolean)) {
    if (existsSync(join(checkout, file))) cpSync(join(checkout, file), join(clone, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.test', 'commit.gpgsign=false'];
  const git = (...args) =>
    run('git', [...settings.flatMap((one) => ['-c', one]), ...args], { cwd: clone });
  await git('init');
  await git('add', '.');
  await git('commit', '-m', 'Test');

  const dependencies = [`git+${pathToFileURL(clone)}`, ...SDK_2.dependencies];
  const cwd = removeLater(await installApp({ dependencies }));
  const file = 'telemetry.mjs';
  const code = snippet('docs/own-sdk.md', `// ${file}, for SDK 2.`)
    .replace('@request-end/processor', 'request-end')
    .replace('@request-end/exporter', 'request-end/exporter');
  await runMainJob({ cwd, node: SDK_2.node, file, code, processor: 'request-end' });

  const names =
    "console.log(typeof require('request-end').httpHooks, typeof require('request-end/exporter').PrettyLogExporter)";
  expect((await run(SDK_2.node, ['-e', names], { cwd })).stdout).toBe('function function\n');
  const installed = join(cwd, 'node_modules/request-end');
  expect(await complaintsOf('publint', ['--strict', '--pack', 'false', installed])).toBe('');
});
