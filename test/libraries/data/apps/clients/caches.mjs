import { subscribe } from 'node:diagnostics_channel';
import { each, load, promised, SECRET, unhandled } from '../support.mjs';

const url = process.env.REDIS_URL;

export async function ioredisActions(Redis, options) {
  const redis = new Redis(url, options);
  await redis.set('text', SECRET);
  return {
    one: (done) => redis.get('user:7', done),
    fail: (done) => redis.incr('text', done),
    ...promised({
      async batches() {
        await redis.pipeline().get('a').get('b').exec();
        await redis.multi().set('a', SECRET).set('b', SECRET).exec();
      },
      pipelined: () => redis.pipeline([...'abcdef'].map((_, id) => ['get', `user:${id}`])).exec(),
      single: () => redis.multi().get('a').exec(),
      script: () => redis.eval(`return '${SECRET}'`, 1, 'user:7', SECRET),
      // The command waits in the offline queue, and is sent again from there.
      async unconnected() {
        const own = new Redis(url, { lazyConnect: true });
        await own.get('a');
        own.disconnect();
      },
      async overheard() {
        let heard = 0;
        subscribe('tracing:ioredis:command:start', () => heard++);
        await redis.get('a');
        if (heard !== 1) throw new Error(`The app's own subscriber heard ${heard} commands`);
      },
      observe: () => unhandled('unhandledRejection', () => redis.incr('text')),
    }),
  };
}

export async function redisActions({ createClient, createClientPool }) {
  const redis = createClient({ url });
  await redis.connect();
  await redis.set('text', SECRET);
  const pool = await createClientPool?.({ url }, { minimum: 2, maximum: 2 }).connect();
  const block = (client) => client.blPop('empty', 0.02);
  return promised({
    one: () => redis.get('user:7'),
    fail: () => redis.incr('text'),
    pooled: () => pool.execute(block),
    async batches() {
      await redis.multi().get('a').get('b').execAsPipeline();
      await redis.multi().set('a', SECRET).set('b', SECRET).exec();
    },
    observe: () => unhandled('unhandledRejection', () => redis.incr('text')),
  });
}

async function redis3() {
  const redis = (await load('redis3')).createClient(url);
  await new Promise((done) => redis.set('text', SECRET, done));
  return {
    one: (done) => redis.get('user:7', done),
    fail: (done) => redis.incr('text', done),
    batches: (done) =>
      redis
        .batch()
        .get('a')
        .get('b')
        .exec(() => redis.multi().set('a', SECRET).set('b', SECRET).exec(done)),
  };
}

async function memcached() {
  const Memcached = await load('memcached');
  const cache = new Memcached(process.env.MEMCACHED_URL, { poolSize: 2 });
  await new Promise((done) => cache.set('text', SECRET, 0, done));
  return { one: (done) => cache.get('user:7', done), fail: (done) => cache.incr('text', 1, done) };
}

export const caches = {
  ...each(['ioredis', 'ioredis5', 'ioredis4'], async (name) => ioredisActions(await load(name))),
  'ioredis-pipelining': async () =>
    ioredisActions(await load('ioredis'), { enableAutoPipelining: true }),
  ...each(['redis', 'redis5', 'redis4'], async (name) => redisActions(await load(name))),
  redis3,
  memcached,
};
