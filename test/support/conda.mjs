// The newer versions of Node that the tests and the benchmarks also run on.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const VERSIONS = { 24: '24.16.0', 26: '26.10.0' };

/** The binary that `TEST_NODE_<major>` names, or else conda-forge's, which is installed on first use. */
export function nodeOf(major) {
  const variable = `TEST_NODE_${major}`;
  if (process.env[variable]) return process.env[variable];
  const version = VERSIONS[major];
  const folder = new URL(`../../node_modules/.cache/node-${version}`, import.meta.url);
  const prefix = fileURLToPath(folder);
  const node = `${prefix}/bin/node`;
  if (existsSync(node)) return node;

  const from = ['--override-channels', '--channel', 'conda-forge', `nodejs=${version}`];
  const args = ['create', '--quiet', '--yes', '--prefix', prefix, ...from];
  const { status, error } = spawnSync('micromamba', args, { stdio: ['ignore', 2, 2] });
  if (status === 0) return node;
  const cause = error?.code === 'ENOENT' ? 'is not on the PATH' : 'failed';
  throw new Error(
    `Cannot install Node ${major}: micromamba ${cause}. Set ${variable} to use a Node ${major} of your own.`,
  );
}

/** Vitest runs this first, so that its workers do not all install at once. */
export function setup() {
  for (const major of Object.keys(VERSIONS)) nodeOf(major);
}
