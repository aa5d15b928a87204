// Installs the built packages as a user would: packed, with npm, outside the checkout.
import { execFile } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { findNode24, findNode26 } from './conda.mjs';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));
export const node24 = findNode24();
export const node26 = findNode26();

// The runner's own settings must not point a child at a collector, or at this checkout.
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(OTEL_|REQUEST_END_|NODE_OPTIONS|NODE_PATH|DATABASE_URL|npm_config_local)/.test(name),
  ),
);

export function run(command, args, options = {}) {
  return promisify(execFile)(command, args, { env: cleanEnv, maxBuffer: 2 ** 26, ...options });
}

export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), 'request-end-'));
}

export async function pack(name, folder) {
  const tarball = join(folder, `request-end-${name}-0.1.0.tgz`);
  const cwd = join(checkout, 'packages', name);
  await run('npx', ['-y', 'pnpm@10.34.9', 'pack', '--out', tarball], { cwd });
  return tarball;
}

/** A new app folder with our `packages` (folder names) and other `dependencies`. Remove it after use. */
export async function installApp({ packages = [], dependencies = [] }) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ name: 'app', private: true }));
  const tarballs = await Promise.all(packages.map((name) => pack(name, cwd)));
  const flags = ['--no-audit', '--no-fund', '--prefer-offline'];
  await run('npm', ['install', ...flags, ...tarballs, ...dependencies], { cwd });
  return cwd;
}
