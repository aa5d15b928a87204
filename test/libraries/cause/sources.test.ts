// While profiling, sites and functions follow the source maps that are there.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { node24, node26 } from '../../support/install';
import { apps, SET_UPS, startApp } from './support';

const FILES = {
  'node_modules/lazy-orm/index.js': `export const query = (url) => ({
    then: (resolve, reject) => fetch(url).then((answer) => answer.text()).then(resolve, reject),
  });
  export const now = (url) => fetch(url).then((answer) => answer.text());`,
  'page.ts': `import { now, query } from 'lazy-orm';
  interface Unused {
    takesLines: true;
  }
  const item = (url: string) => now(url);
  function money(): void {
    for (const end = Date.now() + 150; Date.now() < end; );
  }
  export const pages = {
    async '/eager'(url: string) {
      for (let id = 0; id < 5; id++) await item(url + id);
    },
    async '/lazy'(url: string) {
      for (let id = 0; id < 5; id++) await query(url + id);
    },
    '/busy': () => [0].map(money),
    '/stack': () => new Error().stack,
  };`,
  'serve.cjs': `module.exports = ({ pages }) => {
    const server = require('node:http').createServer(async (request, response) => {
      const url = 'http://127.0.0.1:' + server.address().port + '/items/';
      const result = await pages[request.url.split('?')[0]]?.(url);
      if (typeof result === 'string') process.send(result);
      response.end();
    });
    server.listen(0, '127.0.0.1', () => process.send(server.address().port));
  };`,
  'built.cjs': `require('./serve.cjs')(require(process.env.BUILD));`,
  // As ts-node does, it runs other text than the file has.
  'in-memory.cjs': `require.extensions['.ts'] = (module, file) =>
    module._compile(require('node:fs').readFileSync(__dirname + '/inline.cjs', 'utf8'), file);
  require('./serve.cjs')(require('./page.ts'));`,
  'vite.mjs': `import { createServer } from 'vite';
  import serve from './serve.cjs';
  const vite = await createServer({
    root: import.meta.dirname,
    logLevel: 'silent',
    ssr: { noExternal: ['lazy-orm'] },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  serve(await vite.ssrLoadModule('/page.ts'));`,
};
const root = `${apps}dist/sources/`;
const page = (line) => `dist/sources/page.ts:${line}`;

beforeAll(async () => {
  mkdirSync(`${root}node_modules/lazy-orm`, { recursive: true });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(root + name, text);
  writeFileSync(`${root}node_modules/lazy-orm/package.json`, '{ "type": "module" }');
  const bundle = (outfile, options) =>
    build({
      entryPoints: [`${root}page.ts`],
      outfile: root + outfile,
      bundle: true,
      platform: 'node',
      ...options,
    });
  await bundle('.output/minified.cjs', { sourcemap: true, minify: true });
  await bundle('inline.cjs', { sourcemap: 'inline' });
  await bundle('build/chunks/commented.cjs', {});
  await bundle('build/chunks/bare.cjs', { minify: true });

  // Turbopack's maps have sections, and name a source by its place in the project.
  const map = JSON.parse(readFileSync(`${root}.output/minified.cjs.map`, 'utf8'));
  map.sources = map.sources.map((one) => one.replace('..', 'turbopack:///[project]/dist/sources'));
  const sections = [{ offset: { line: 1, column: 0 }, map }];
  const code = readFileSync(`${root}.output/minified.cjs`, 'utf8');
  writeFileSync(`${root}.output/sections.cjs`, `\n${code.replace('minified.cjs', 'sections')}`);
  writeFileSync(`${root}.output/sections.map`, JSON.stringify({ version: 3, sections }));
  writeFileSync(`${root}.output/broken.cjs`, code.replace('minified.cjs', 'broken'));
  writeFileSync(`${root}.output/broken.map`, '{ "version":');
});

function start(file, BUILD, node = node24) {
  const env = { REQUEST_END_PROFILE: 'true', BUILD };
  return startApp(root + file, { node, flags: SET_UPS['the preload'], env });
}

test.each([
  ['built.cjs', './.output/minified.cjs', process.execPath],
  ['built.cjs', './.output/sections.cjs', node26],
  ['built.cjs', './inline.cjs', node24],
  ['in-memory.cjs', '', node24],
  ['vite.mjs', '', node24],
])('%s %s has its lines in the source', async (file, built, node) => {
  const { visit, child } = await start(file, built, node);
  expect(await visit('/eager')).toMatchObject({
    'request.repeated.site': page(5),
    'request.repeated.callers': [page(11), 'dist/sources/serve.cjs:4'],
  });
  expect(await visit('/lazy')).toMatchObject({ 'request.repeated.site': page(14) });
  // By now V8 has optimised it.
  for (let i = 0; i < 3; i++) await visit('/busy');
  await expect
    .poll(() => visit('/busy'), { timeout: 60_000 })
    .toMatchObject({ 'request.hot.function': 'money', 'request.hot.site': page(6) });

  const stack = new Promise((resolve) => child.once('message', resolve));
  await visit('/stack');
  expect(await stack).toMatch(/^Error\n +at /);
  expect(await stack).not.toContain('page.ts:17:');
});

test("with no map, a bundle's comments tell the app's lines from a library's", async () => {
  const { visit } = await start('built.cjs', './build/chunks/commented.cjs');
  const [file, line] = (await visit('/eager'))['request.repeated.site'].split(':');
  expect(readFileSync(apps + file, 'utf8').split('\n')[line - 1]).toContain('var item =');
});

test.each(['./build/chunks/bare.cjs', './.output/broken.cjs'])('%s has no site', async (built) => {
  const record = await (await start('built.cjs', built)).visit('/eager');
  expect(record['request.repeated.calls']).toBe(5);
  expect(record).not.toHaveProperty(['request.repeated.site']);
});
