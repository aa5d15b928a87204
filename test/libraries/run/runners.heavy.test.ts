// `run --fail-on n-plus-one` under each test runner, with real drivers.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { node24 } from '../../support/install';
import { type Server, startPostgres } from '../../support/servers';
import { guard, project } from './project';

let database: Server;
beforeAll(async () => {
  database = await startPostgres();
});
afterAll(() => database?.stop());

const SHOP = `
async function visit() {
  const pool = connect();
  const app = express().get('/authors/:name', async (_, response) => {
    requestEnd.set({ shelf: 'top' });
    for (let id = 0; id < 25; id++) await query(pool, id);
    response.end();
  });
  const server = await new Promise((done) => { const one = app.listen(0, '127.0.0.1', () => done(one)); });
  await (await fetch('http://127.0.0.1:' + server.address().port + '/authors/ann')).text();
  server.closeAllConnections();
  await Promise.all([new Promise((done) => server.close(done)), pool.end()]);
}`;
const COMMONJS = `const express = require('express'), { requestEnd } = require('@request-end/auto');
const connect = () => new (require('pg').Pool)({ connectionString: process.env.URL });
const query = (pool, id) => pool.query('select $1::int', [id]); ${SHOP} module.exports = { visit };`;
const MODULE = `import express from 'express'; import auto from '@request-end/auto'; import postgres from 'postgres';
const { requestEnd } = auto, connect = () => postgres(process.env.URL, { fetch_types: false });
const query = (pool, id) => pool\`select \${id}::int\`; ${SHOP} export { visit };`;

const testFiles = (extension, text) =>
  Object.fromEntries(['a', 'b'].map((name) => [`${name}.test.${extension}`, text]));
const required = (test) => ({
  'shop.js': COMMONJS,
  ...testFiles('js', `${test}('authors', require('./shop.js').visit, 60000);`),
});
const imported = (from = '') => ({
  'shop.mjs': MODULE,
  ...testFiles('mjs', `${from} import { visit } from './shop.mjs'; test('authors', visit, 60000);`),
});

const node = process.execPath;
const JEST = ['node_modules/jest/bin/jest.js', '--no-cache', '--no-watchman'];
const JEST_MODULES = [
  '--experimental-vm-modules',
  ...JEST,
  '-i',
  '--config={"transform":{},"testRegex":"test.mjs$","moduleFileExtensions":["js","mjs","json"]}',
];
const VITEST = ['node_modules/vitest/vitest.mjs', 'run', '--no-cache', '--pool'];
const forVitest = imported("import { test } from 'vitest';");

test.each([
  ['Jest 29 in band', 'jest29', required('test'), [node, ...JEST, '-i']],
  ['Jest 29 in workers', 'jest29', required('test'), [node, ...JEST, '-w2']],
  ['Jest 29 with ES modules', 'jest29', imported(), [node, ...JEST_MODULES]],
  ['Jest 30 in band', 'jest', required('test'), [node, ...JEST, '-i']],
  ['Jest 30 in workers', 'jest', required('test'), [node24, ...JEST, '-w2']],
  ['Jest 30 in threads', 'jest', required('test'), [node, ...JEST, '-w2', '--workerThreads']],
  ['Jest 30 with ES modules', 'jest', imported(), [node24, ...JEST_MODULES]],
  ["Vitest's forks", 'vitest', forVitest, [node, ...VITEST, 'forks']],
  ["Vitest's threads", 'vitest', forVitest, [node, ...VITEST, 'threads']],
  ["Vitest's threads on Node 24", 'vitest', forVitest, [node24, ...VITEST, 'threads']],
  ["Vitest's vmThreads", 'vitest', forVitest, [node24, ...VITEST, 'vmThreads']],
  [
    'Mocha',
    'mocha',
    required('it'),
    [
      node,
      'node_modules/mocha/bin/mocha.js',
      '--timeout=60000',
      '--parallel',
      '--jobs=2',
      '*.test.js',
    ],
  ],
  ["Node's runner", 'mocha', imported("import test from 'node:test';"), [node, '--test']],
])('the guard fails on an N+1 under %s', async (_, runner, files, command) => {
  const cwd = project([runner, '@request-end/auto', 'express', 'pg', 'postgres'], files);
  const { code, stdout, stderr, records } = await guard(cwd, command, { URL: database.url });

  expect(stdout + stderr).toMatch(/2 pass|pass 2/);
  expect(stderr.match(/request-end: .*/g)).toEqual([
    expect.stringContaining('Failed on 1 finding'),
  ]);
  expect(code).toBe(1);
  const record = { 'http.route': '/authors/:name', 'db.total.calls': 25, shelf: 'top' };
  expect(records).toMatchObject([record, record]);
  if (files['shop.js']) expect(stderr).toMatch(/! N\+1 25× SELECT at shop\.js:3/);
});
