// What the preload adds to the start of an Express app: small, with 3,000 ES modules, or beside Hono.
// node bench/startup.mjs [ROUNDS]
import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { alternate, ask, beside, medians, nodes, round, scratchFolder } from './support.mjs';

const ROUNDS = Number(process.argv[2] ?? 11);
const MODULES = 3000;
const IMPORTS_A_MODULE = 10;

const LISTEN = `const server = express().listen(0, '127.0.0.1', () => {
  const { user, system } = process.cpuUsage();
  const megabytes = process.memoryUsage.rss() / 2 ** 20;
  const usage = { ms: performance.now(), 'CPU ms': (user + system) / 1000, MB: megabytes };
  writeSync(3, JSON.stringify(usage));
  server.close();
});`;

const APPS = {
  Express: [['express'], 'small.cjs'],
  [`Express and ${MODULES} ES modules`]: [['express'], 'large.mjs'],
  // On Node 20, a library that is patched as an ES module needs a thread for the hooks.
  'Express, with Hono installed': [['express', 'hono'], 'small.cjs'],
};
const FLAGS = { bare: [], preloaded: ['--import', '@request-end/auto'] };

/** The preload looks at what an app has installed, so this one has only `packages`. */
function writeApps(folder, packages) {
  const write = (name, ...lines) => writeFileSync(join(folder, name), lines.join('\n'));
  for (const name of [...packages, '@request-end/auto']) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(beside(`node_modules/${name}`)), link);
  }
  write('package.json', JSON.stringify({ name: 'shop', type: 'module' }));
  write(
    'small.cjs',
    "const { writeSync } = require('node:fs');",
    "const express = require('express');",
    LISTEN,
  );
  write(
    'large.mjs',
    "import { writeSync } from 'node:fs';",
    "import express from 'express';",
    "import './0.js';",
    LISTEN,
  );
  for (let id = 0; id < MODULES; id++) {
    const children = Array.from(
      { length: IMPORTS_A_MODULE },
      (_, index) => id * IMPORTS_A_MODULE + index + 1,
    ).filter((child) => child < MODULES);
    write(
      `${id}.js`,
      ...children.map((child) => `import { count as count${child} } from './${child}.js';`),
      `export const count = () => ${[1, ...children.map((child) => `count${child}()`)].join(' + ')};`,
    );
  }
}

for (const [version, node] of Object.entries(nodes())) {
  const rows = {};
  for (const [app, [packages, file]] of Object.entries(APPS)) {
    const folder = scratchFolder();
    writeApps(folder, packages);
    process.chdir(folder);
    const runs = await alternate(Object.keys(FLAGS), ROUNDS, (name) =>
      ask(node, [...FLAGS[name], file]),
    );
    const [bare, preloaded] = [medians(runs.bare), medians(runs.preloaded)];
    rows[app] = Object.fromEntries(
      Object.entries(bare).flatMap(([unit, own]) => [
        [`${unit}: bare`, round(own, 0)],
        [`${unit}: added`, round(preloaded[unit] - own, 0)],
        [`${unit}: ×`, round(preloaded[unit] / own - 1, 2)],
      ]),
    );
  }
  console.log(`${version}: until the app listens; × is what is added, over the bare app's own`);
  console.table(rows);
}
process.chdir(beside('.'));
