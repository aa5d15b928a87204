// The parts of Nuxt, React Router and Astro that name a route, without their compilers.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import {
  eventually,
  NODES,
  serve,
  temporaryFolder,
} from '../../../packages/auto/test/support/child';
import { expectRoutes, inBrackets } from './support';

const cwd = fileURLToPath(new URL('apps', import.meta.url));
const start = (file, env = {}, node = 24) => serve(file, { cwd, env, node: NODES[node] });

function bundle(file, outfile, options = {}) {
  const settings = { bundle: true, platform: 'node', format: 'esm', external: ['vue-router'] };
  return build({ absWorkingDir: cwd, entryPoints: [file], outfile, ...settings, ...options });
}

/** Returns the build's entry. */
async function buildNitro(name, options) {
  const folder = `${cwd}/.output/${name}/server`;
  mkdirSync(folder, { recursive: true });
  await bundle('nitro.mjs', `${folder}/chunks/nitro/nitro.mjs`, options);
  const entry = "globalThis._importMeta_ = import.meta; import './chunks/nitro/nitro.mjs';";
  writeFileSync(`${folder}/index.mjs`, entry);
  return `${folder}/index.mjs`;
}

test.each([
  ['import', 24],
  ['import', 20],
  ['require', 20],
])('h3 1, by %s on Node %i', async (FORMAT, node) => {
  const cases = [['/nested/books/ann', '/nested/books/:slug', 200]];
  await expectRoutes(await start('h3-1.mjs', { FORMAT }, node), { cases });
});

test('h3 2', async () => {
  await expectRoutes(await start('h3-2.mjs'), { cases: [['/inner', '/inner', 200]] });
});

test('h3 2 inside a build, with its tracing on', async () => {
  await bundle('h3-2.mjs', '.output/h3.mjs');
  await expectRoutes(await start('.output/h3.mjs', { TRACING: '1' }));
});

test.each([20, 24])('a Nuxt build on Node %i', async (node) => {
  await expectRoutes(await start(await buildNitro('plain'), {}, node));
});

test('a minified Nitro build is named, with the setting that opens it', async () => {
  const { output } = await start(await buildNitro('minified', { minify: true }));
  await eventually(() => expect(output.stderr).toMatch(/request-end: .*external: \['h3'\]/));
  const external = ['h3-1', 'vue-router'];
  await expectRoutes(await start(await buildNitro('opened', { minify: true, external })));
});

test.each([
  ['react-router', 24],
  ['react-router7', 20],
])("%s on Node %i, behind Express's catch-all", async (LIBRARY, node) => {
  const cases = [
    ['/authors/nobody.data', '/authors/:slug', 500],
    ['/__manifest?version=1&paths=/authors/ann', '/__manifest', 200],
  ];
  await expectRoutes(await start('react-router.mjs', { LIBRARY }, node), { cases });
});

test('Astro', async () => {
  const app = await start('astro/server/entry.mjs');
  await expectRoutes(app, { spell: inBrackets });
  expect((await fetch(app.url)).headers.get('debugged')).toBe('yes');
});

test('an Astro that is too old is named, with the line that gives its routes', async () => {
  const { output } = await serve(`${cwd}/astro/server/entry.mjs`, {
    cwd: temporaryFolder({ 'package.json': '{ "dependencies": { "astro": "^5.18.0" } }' }),
    preload: ['--import', import.meta.resolve('@request-end/auto')],
  });
  await eventually(() => expect(output.stderr).toMatch(/request-end: .*routePattern/));
});
