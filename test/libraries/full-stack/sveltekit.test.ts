// A real SvelteKit app, built and under its dev server.
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { eventually, launch } from '../../../packages/auto/test/support/child';
import { cleanEnv, node24, run } from '../../support/install';
import { expectRoutes, inBrackets } from './support';

const cwd = fileURLToPath(new URL('site', import.meta.url));
const VITE = '../node_modules/vite/bin/vite.js';
const ADDRESS = /http:\/\/127\.0\.0\.1:\d+/;

async function start(args) {
  const env = { HOST: '127.0.0.1', PORT: '0', NO_COLOR: '1' };
  const { output } = launch(args, { cwd, env, node: node24 });
  await eventually(() => expect(output.stdout, output.stderr).toMatch(ADDRESS));
  return { url: ADDRESS.exec(output.stdout)[0], output };
}

test('built', async () => {
  await run(node24, [VITE, 'build'], { cwd, env: { ...cleanEnv, NODE_ENV: 'production' } });
  const app = await start('build');
  await expectRoutes(app, { spell: inBrackets });

  await fetch(`${app.url}/api/books/unlogged`);
  await eventually(() => expect(app.output.stderr).toMatch(/request-end: SvelteKit.*handleError/));
}, 600_000);

test('under its dev server', async () => {
  const app = await start([VITE, 'dev', '--host', '127.0.0.1', '--port', '0']);
  await expectRoutes(app, { spell: inBrackets });
}, 600_000);
