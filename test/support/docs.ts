// Runs the blocks of the docs as a user would, with npm or pnpm, outside the checkout.
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { checkout, cleanEnv, pack, run, scratchFolder } from './install';

/** The code block of `page` that starts with `start`. */
export function snippet(page, start) {
  const blocks = readFileSync(join(checkout, page), 'utf8').split(/^```\w*\n/m);
  const block = blocks.find((each) => each.startsWith(start));
  if (!block) throw new Error(`${page} has no block that starts with ${start}`);
  return block;
}

/** Packs these packages for a test file. Its `newApp` makes an app folder with a shell of its own. */
export function useTarballs(packages) {
  const root = scratchFolder();
  const clone = join(root, 'clone');
  // It is the registry for our scope, so that a request for a name of ours is seen, and stays here.
  const asked = [];
  const registry = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(404).end();
  });
  let pnpm = '';
  let apps = 0;

  beforeAll(async () => {
    await once(registry.listen(0, '127.0.0.1'), 'listening');
    mkdirSync(join(clone, 'tarballs'), { recursive: true });
    await Promise.all(packages.map((name) => pack(name, join(clone, 'tarballs'))));
    pnpm = (await run('npx', ['-y', '-p', 'pnpm@10.34.9', '-c', 'command -v pnpm'])).stdout.trim();
  });
  afterAll(() => {
    registry.close();
    rmSync(root, { recursive: true });
  });

  return function newApp(manager, { node = process.execPath, files = {} } = {}) {
    const cwd = join(root, `app ${++apps}`);
    const prefix = join(root, `global${apps}`);
    mkdirSync(cwd);
    for (const [name, text] of Object.entries({ 'package.json': '{ "name": "app" }', ...files })) {
      writeFileSync(join(cwd, name), text);
    }
    const path = [dirname(node), dirname(pnpm), prefix, join(prefix, 'bin'), cleanEnv.PATH];
    const env = {
      ...cleanEnv,
      PATH: path.join(delimiter),
      PNPM_HOME: prefix,
      'npm_config_@request-end:registry': `http://127.0.0.1:${registry.address().port}`,
      npm_config_audit: 'false',
      npm_config_fund: 'false',
      npm_config_update_notifier: 'false',
      npm_config_prefer_offline: 'true',
    };
    // A prefix moves npm's global settings too, so it goes only where it is needed.
    const ownPrefix = (line) =>
      line.replace(/\bnpm (install|root) --global/, `$& --prefix "${prefix}"`);

    async function shell(text) {
      const script =
        manager === 'pnpm'
          ? text.replace(/\bnpm install/g, 'pnpm add').replace(/\bnpm root/g, 'pnpm root')
          : text.split('\n').map(ownPrefix).join('\n');
      const result = await run('bash', ['-ec', script.replaceAll('<clone>', clone)], { cwd, env });
      expect(asked).toEqual([]);
      return result;
    }
    const follow = (title, page = 'docs/setup.md') => shell(snippet(page, `# ${title}\n`));
    return { cwd, node, shell, follow };
  };
}
