import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { node24, node26, scratchFolder } from '../../support/install';
import { startMariadb, startMemcached, startPostgres, startRedis } from '../../support/servers';
import { type App, eventually, startApp } from './app';
import { CLIENTS } from './clients';
import { startMongodb } from './mongodb';
import { startCassandra } from './stand-ins/cassandra';
import { startLibsql } from './stand-ins/libsql';
import { startSqlServer } from './stand-ins/sql-server';

const NODES = { 20: process.execPath, 24: node24, 26: node26 };
const TEN = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const servers = {};

beforeAll(async () => {
  const starts = {
    PG_URL: startPostgres,
    MYSQL_URL: startMariadb,
    REDIS_URL: startRedis,
    MEMCACHED_URL: startMemcached,
    MONGODB_URL: startMongodb,
    SQL_SERVER_PORT: startSqlServer,
    CASSANDRA_PORT: startCassandra,
    LIBSQL_PORT: startLibsql,
  };
  for (const [name, start] of Object.entries(starts)) servers[name] = await start();
});
afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())));

function start(file, version, { env, ...options } = {}) {
  const addresses = Object.entries(servers).map(([name, { url, port }]) => [name, url ?? port]);
  return startApp(file, {
    node: NODES[version],
    env: { ...Object.fromEntries(addresses), ...env },
    ...options,
  });
}

/** Ten requests at once, which repeat the action 1, 2 or 3 times. */
const timesOf = (n) => 1 + (n % 3);
const tenAtOnce = (app, path) => Promise.all(TEN.map((n) => app.record(`${path}/${timesOf(n)}`)));
const valuesOf = (records, key) => records.map((record) => record[key]);
const longestWait = (records) => Math.max(...records.map((r) => r['connect.total.duration'] ?? 0));

/** The checks that hold for every client. */
function testClient(appOf, name, { key, text, alike = [], wait, actions = {} }) {
  const type = key.split('.')[0];

  for (const action of ['one', ...alike]) {
    test(`${name}, ${action}: ten requests at once each get their own calls`, async () => {
      await appOf().record(`/${name}/open`);
      const records = await tenAtOnce(appOf(), `/${name}/${action}`);
      expect(valuesOf(records, key)).toEqual(TEN.map(timesOf));
      expect(valuesOf(records, `${type}.total.errors`).filter(Boolean)).toEqual([]);
      if (!wait) return;
      expect(valuesOf(records, wait)).toEqual(TEN.map(timesOf));
      expect(valuesOf(records, 'connect.total.calls')).toEqual(TEN.map(timesOf));
      // The last of ten waits for four rounds of 20 ms.
      expect(longestWait(records)).toBeGreaterThan(0.05);
    });
  }

  test(`${name}: a call that fails is an error`, async () => {
    await appOf().record(`/${name}/open`);
    const record = await appOf().record(`/${name}/fail`, 500);
    expect(record).toMatchObject({ [`${type}.total.calls`]: 1, [`${type}.total.errors`]: 1 });
  });

  for (const [action, expected] of Object.entries(actions)) {
    test(`${name}, ${action}`, async () => {
      await appOf().record(`/${name}/open`);
      expect(await appOf().record(`/${name}/${action}`)).toMatchObject(expected);
    });
  }
  return { name, text };
}

function testSpans(appOf, clients) {
  test('spans have the text of each call, and no bound value', async () => {
    const { send, spans } = appOf();
    const sent = await Promise.all(clients.map(({ name }) => send(`/${name}/one`)));
    const textsOf = ({ id }) =>
      spans.flatMap((span) => (span.traceId === id && span['db.query.text']) || []);
    await eventually(() => expect(sent.map(textsOf)).toEqual(clients.map(({ text }) => [text])));
    expect(spans.filter((span) => JSON.stringify(span).includes('hunter2'))).toEqual([]);
  });

  test('nothing is reported on stderr', () => expect(appOf().stderr()).toBe(''));
}

describe.each([
  [20, 'require'],
  [24, 'import'],
])('on Node %i, by %s', (version, format) => {
  const clients = Object.entries(CLIENTS).filter(([, { node = 20 }]) => node <= version);
  let app: App;
  beforeAll(async () => {
    app = await start('apps/all.mjs', version, { env: { FORMAT: format } });
    return app.stop;
  });

  const texts = clients.map(([name, client]) => testClient(() => app, name, client));

  test('errors, rejections and results reach the app as they do without the preload', async () => {
    const bare = await start('apps/all.mjs', version, { env: { FORMAT: format }, preload: [] });
    onTestFinished(bare.stop);
    for (const [name] of clients.filter(([, { observed }]) => observed)) {
      const { text } = await bare.send(`/${name}/observe`);
      expect(await app.send(`/${name}/observe`), name).toMatchObject({ status: 200, text });
    }
  });

  test.each(['postgres', 'postgres3'])('%s: a transaction waits for the pool', async (name) => {
    const records = await tenAtOnce(app, `/${name}/transaction`);
    expect(longestWait(records)).toBeGreaterThan(0.05);
    for (const [i, waits = 0] of valuesOf(records, 'connect.total.calls').entries()) {
      expect(waits).toBeLessThanOrEqual(timesOf(TEN[i]));
    }
  });

  test.runIf(format === 'import')('postgres: so does reserve', async () => {
    expect(longestWait(await tenAtOnce(app, '/postgres/reserved'))).toBeGreaterThan(0.05);
  });

  test.each(['redis', 'redis5'])("%s: a pool's tasks stay with their requests", async (name) => {
    const records = await tenAtOnce(app, `/${name}/pooled`);
    expect(valuesOf(records, 'cache.calls.blpop')).toEqual(TEN.map(timesOf));
    expect(valuesOf(records, 'connect.calls.redis')).toEqual(TEN.map(timesOf));
    expect(longestWait(records)).toBeGreaterThan(0.05);
  });

  test("ioredis: the app's own subscriber hears a command, which still counts once", async () => {
    expect(await app.record('/ioredis/overheard')).toMatchObject({ 'cache.total.calls': 1 });
  });

  const drivers = ['mongodb', 'mongodb6', 'mongodb5', 'mongodb4', 'mongodb3'];
  test.each(drivers)('%s: a duplicate key is an error', async (name) => {
    expect(await app.record(`/${name}/duplicate`, 500)).toMatchObject({ 'db.total.errors': 1 });
  });

  test.each(['mongoose', 'mongoose6', 'mongoose5'])('%s: its buffer is a wait', async (name) => {
    const records = await tenAtOnce(app, `/${name}/buffered`);
    expect(valuesOf(records, 'db.calls.find')).toEqual(TEN.map(timesOf));
    expect(Math.min(...valuesOf(records, 'connect.total.duration'))).toBeGreaterThan(0.02);
  });

  const available = (...names) => names.filter((name) => clients.some(([each]) => each === name));
  const synchronous = available('better-sqlite3', 'node-sqlite', 'libsql');
  test.each(synchronous)("%s: the app's time between rows is code", async (name) => {
    const record = await app.record(`/${name}/iterated`);
    expect(record['db.calls.select']).toBe(1);
    expect(record['code.duration']).toBeGreaterThan(0.045);
  });

  test.each(['pg-promises', 'mysql2-promises', ...synchronous])(
    '%s: a repeat has its line',
    async (name) => {
      expect(await app.record(`/${name}/loop`)).toMatchObject({
        'request.repeated.calls': 5,
        'request.repeated.site': expect.stringMatching(/^apps\/clients\/\w+\.mjs:\d+$/),
      });
    },
  );

  /** The spans of an action that have a statement. */
  async function spansOf(path, count) {
    const { id } = await app.send(path);
    const find = () => app.spans.filter((span) => span.traceId === id && span['db.query.text']);
    await eventually(() => expect(find().length).toBeGreaterThanOrEqual(count));
    return find();
  }

  const ofRedis = ['ioredis', 'ioredis5', 'ioredis4', 'redis', 'redis5', 'redis4', 'redis3'];
  test.each(ofRedis)('%s: commands that share a round trip say so', async (name) => {
    const commands = (await spansOf(`/${name}/batches`, 6)).filter((span) =>
      /^[GS]ET$/.test(span.name),
    );
    expect(valuesOf(commands, 'db.operation.batch.size')).toEqual([2, 2, 2, 2]);
    expect(valuesOf(await spansOf(`/${name}/one`, 1), 'db.operation.batch.size')).toEqual([
      undefined,
    ]);
  });

  test.each(['mysql2-promises', 'mariadb', 'mongodb'])(
    '%s: a write of many rows says so',
    async (name) => {
      const spans = await spansOf(`/${name}/bulk`, name === 'mongodb' ? 1 : 2);
      expect(valuesOf(spans, 'db.operation.batch.size').filter(Boolean)).toEqual([3]);
    },
  );

  const withBatches = available('oracledb', 'cassandra', 'libsql-remote', 'tedious');
  test.each(withBatches)('%s: a batch has its size', async (name) => {
    const { id } = await app.send(`/${name}/bulk`);
    const sizes = () =>
      app.spans.flatMap((span) => (span.traceId === id && span['db.operation.batch.size']) || []);
    await eventually(() => expect(sizes()).toEqual([3]));
  });

  test('ioredis: one command in a transaction is no batch', async () => {
    const spans = await spansOf('/ioredis/single', 3);
    expect(valuesOf(spans, 'db.operation.batch.size').filter(Boolean)).toEqual([]);
  });

  test('ioredis: a script has its key, and neither its text nor its values', async () => {
    expect(valuesOf(await spansOf('/ioredis/script', 1), 'db.query.text')).toEqual([
      'EVAL ? 1 user:7',
    ]);
  });

  test('each call names its server', async () => {
    const servers = await Promise.all(
      clients.map(async ([name]) => {
        const [span] = await spansOf(`/${name}/one`, 1);
        return span['server.address'] && span['server.port'] ? [] : name;
      }),
    );
    // These are files or clusters, or keep the address to themselves.
    const nameless = /sqlite|libsql|cassandra|memcached|postgres3|oracledb/;
    expect(servers.flat().filter((name) => !nameless.test(name))).toEqual([]);
  });

  testSpans(() => app, texts);
});

describe.each([20, 26])('in a bundle, on Node %i', (version) => {
  let app: App;
  beforeAll(async () => {
    const folder = scratchFolder();
    const outfile = join(folder, 'bundle.mjs');
    await build({
      entryPoints: [join(import.meta.dirname, 'apps/bundled.mjs')],
      bundle: true,
      platform: 'node',
      format: 'esm',
      banner: {
        js: "globalThis.require = process.getBuiltinModule('module').createRequire(import.meta.url);",
      },
      outfile,
    });
    app = await start(outfile, version);
    return () => {
      app.stop();
      rmSync(folder, { recursive: true });
    };
  });

  const { ioredis, mysql2, postgres, redis } = CLIENTS;
  const bundled = {
    ioredis: { ...ioredis, actions: { batches: ioredis.actions.batches } },
    redis: { ...redis, actions: { batches: { 'cache.calls.get': 2, 'cache.calls.multi': 1 } } },
    mysql2: { ...mysql2, text: 'select sleep(?), ?', alike: ['clustered', 'executed'] },
    postgres: { ...postgres, actions: { transaction: postgres.actions.transaction } },
  };
  const texts = Object.entries(bundled).map(([name, each]) => testClient(() => app, name, each));

  test('ioredis: a pipeline is no N+1', async () => {
    const record = await app.record('/ioredis/pipelined');
    expect(record['cache.calls.get']).toBe(6);
    expect(record).not.toHaveProperty(['request.repeated.summary']);
  });
  testSpans(() => app, texts);
});

test.each([
  ['knex', 'db.calls.select'],
  ['mongoose', 'db.calls.find'],
])('%s records calls when it is named and its driver is not', async (name, key) => {
  const env = { FORMAT: 'require', OTEL_NODE_ENABLED_INSTRUMENTATIONS: `http,${name}` };
  const app = await start('apps/all.mjs', 20, { env });
  onTestFinished(app.stop);
  await app.record(`/${name}/open`);
  expect(await app.record(`/${name}/one`)).toMatchObject({ [key]: 1, 'db.total.calls': 1 });
});
