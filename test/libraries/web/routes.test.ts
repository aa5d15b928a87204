import { once } from 'node:events';
import { expect, test } from 'vitest';
import { COUNTS, FAILED, start } from './support';

/** A path, the route that it should get, and its status. A 500 must have the exception too. */
const COMMON = [
  ['/api/v1/items/7', '/api/v1/items/:id', 200],
  ['/throw/7', '/throw/:id', 500],
  ['/reject/7', '/reject/:id', 500],
  ['/faulty/7', '/faulty/:id', 500],
  ['/guarded/7', '/guarded/:id', 401],
  ['/nowhere/7', undefined, 404],
];
const INJECTED = ['/inject', '/inject', 200];
const OWN_HANDLER = ['/api/v1/broken', '/api/v1/broken', 500];
const CAUGHT = ['/caught/7', '/caught/:id', 500];
const AFTER_NEXT = [
  ['/pass/mine', '/pass/:id', 200],
  ['/pass/on', '/pass/on', 200],
  ['/pass/nobody', undefined, 404],
];

const hono = {
  file: 'hono.mjs',
  cases: [
    ...AFTER_NEXT,
    INJECTED,
    OWN_HANDLER,
    ['/replaced/on', '/replaced/on', 500],
    ['/other/7', '/other/*', 500],
    ['/any/7', '/any/:id', 200],
    ['/mounted/a/b', '/mounted/*', 200],
  ],
};
const koa = {
  file: 'koa.mjs',
  cases: [
    ...AFTER_NEXT,
    CAUGHT,
    ['/background', '/background', 200],
    ['/later/7', '/later/:id', 200],
    ['/missing/7', '/missing/:id', 404],
    ['/admin/cms/pages/7', '/admin/cms/pages/:id', 200],
    ['/admin/cms/nowhere', undefined, 404],
    ['/unserialisable', '/unserialisable', 500],
  ],
};
const fastify = {
  file: 'fastify.mjs',
  cases: [INJECTED, OWN_HANDLER, ['/files/missing', undefined, 404]],
};
const hapi = {
  file: 'hapi.mjs',
  cases: [INJECTED],
  spell: (route) => route.replace(/:(\w+)/, '{$1}'),
};
const restify = { file: 'restify.mjs' };
const connect = { file: 'connect.mjs', spell: (route) => route.replace(/\/:\w+/, '') };
const nest = (ADAPTER) => ({
  file: 'nest.mjs',
  cases: [CAUGHT],
  prefix: '/shop',
  env: { ADAPTER },
});

const legacy = (aliases) => ({ node: 20, format: 'require', aliases });

test.each([
  ['Hono 5', hono, {}],
  ['Hono 5, required', hono, { format: 'require', env: { PRESET: 'hono/quick' } }],
  ['Hono 4 on Node 20', hono, { node: 20, aliases: { hono: 'hono4' } }],
  ['Hono 4, required', hono, { ...legacy({ hono: 'hono4' }), env: { PRESET: 'hono/tiny' } }],
  ['Koa 3 with @koa/router', koa, {}],
  ['Koa 3 with koa-router 14', koa, legacy({ '@koa/router': 'koa-router' })],
  ['Koa 2 with koa-router 7', koa, legacy({ koa: 'koa2', '@koa/router': 'koa-router7' })],
  ['Fastify 5', fastify, {}],
  ['Fastify 4', fastify, legacy({ fastify: 'fastify4' })],
  ['Fastify 3', fastify, legacy({ fastify: 'fastify3' })],
  ['hapi 21', hapi, {}],
  ['hapi 20', hapi, legacy({ '@hapi/hapi': 'hapi20' })],
  ['restify 12', restify, {}],
  ['restify 11', restify, legacy({ restify: 'restify11' })],
  ['Connect', connect, {}],
  ['Connect, required', connect, legacy()],
  ['NestJS 12 on Express', nest('express'), {}],
  ['NestJS 12 on Fastify', nest('fastify'), { node: 20 }],
  ['NestJS 12, required', nest('express'), legacy()],
  ['NestJS 10 on Express', nest('express'), { ...legacy(), peers: true }],
  ['NestJS 10 on Fastify', nest('fastify'), { ...legacy(), peers: true }],
])('%s: each request has its route, exception and calls', async (_, framework, options) => {
  const { file, cases = [], prefix = '', spell = (route) => route, env } = framework;
  const app = await start(file, { env, ...options });
  const spelled = (route) => route && prefix + spell(route);

  for (const [path, route, status] of [...COMMON, ...cases]) {
    const record = await app.recordOf(prefix + path);
    expect.soft(record['http.route'], path).toBe(spelled(route));
    expect.soft(record['http.response.status_code'], path).toBe(status);
    if (status === 500) expect.soft(record, path).toMatchObject(FAILED);
    else expect.soft(record['exception.type'], path).toBeUndefined();
  }

  for (const name of ['calls', 'shared']) {
    const records = await Promise.all(COUNTS.map((n) => app.recordOf(`${prefix}/${name}/${n}`)));
    expect
      .soft(records.map((record) => [record['http.route'], record['ldap.calls.bind']]))
      .toEqual(COUNTS.map((n) => [spelled(`/${name}/:n`), n]));
  }

  const client = new AbortController();
  const left = app.call(`${prefix}/hang/7`, { signal: client.signal }).catch(() => {});
  await once(app.child, 'message');
  client.abort();
  await left;
  const aborted = await app.recordWhere('url.path', `${prefix}/hang/7`);
  expect(aborted).toMatchObject({
    'http.route': spelled('/hang/:id'),
    'request.outcome': 'aborted',
  });

  expect((await app.stop()).stderr).not.toContain('request-end');
});
