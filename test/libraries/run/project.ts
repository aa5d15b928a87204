// A project outside the checkout, with some of this folder's packages, and `run` in it.
import { mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseLines, temporaryFolder } from '../../../packages/auto/test/support/child';
import { checkout, cleanEnv, run } from '../../support/install';

export const bin = join(checkout, 'packages/cli/bin/request-end.mjs');

const vitest = realpathSync(join(checkout, 'node_modules/vitest'));
const ELSEWHERE = {
  '@request-end/auto': join(checkout, 'packages/auto'),
  vite: join(vitest, '../vite'),
  vitest,
};

export const folderOf = (name) =>
  realpathSync(ELSEWHERE[name] ?? fileURLToPath(new URL(`node_modules/${name}`, import.meta.url)));

/** Each package is installed under the name in its manifest. */
export function project(packages, files) {
  const cwd = temporaryFolder({ 'package.json': '{ "name": "shop" }', ...files });
  for (const folder of packages.map(folderOf)) {
    const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const link = join(cwd, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(folder, link);
  }
  return cwd;
}

export const env = Object.fromEntries(
  Object.entries(cleanEnv).filter(([name]) => !name.startsWith('VITEST')),
);

export async function guard(cwd, command, variables = {}) {
  const args = [bin, 'run', '--log', 'run.log', '--fail-on', 'n-plus-one', '--', ...command];
  const options = { cwd, env: { ...env, NO_COLOR: '1', ...variables } };
  const { code = 0, stdout, stderr } = await run(process.execPath, args, options).catch((e) => e);
  const records = parseLines(readFileSync(join(cwd, 'run.log'), 'utf8'));
  return { code, stdout, stderr, records: records.map((line) => line.attributes) };
}
