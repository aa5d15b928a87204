// Libraries that hold or queue another's calls: here, those of pg.
import { setTimeout as sleep } from 'node:timers/promises';
import { load, promised, SECRET } from '../support.mjs';

const url = process.env.PG_URL;
const SLOW = 'select pg_sleep(0.02), $1::text';
const MISSING = 'select * from missing';

async function connect() {
  const { Client } = await load('pg');
  const client = new Client(url);
  await client.connect();
  return client;
}

async function genericPool() {
  const { createPool } = await load('generic-pool');
  const pool = createPool({ create: connect, destroy: (client) => client.end() }, { max: 2 });
  return promised({
    one: () => pool.use((client) => client.query(SLOW, [SECRET])),
    fail: () => pool.use((client) => client.query(MISSING)),
    // The pool handles a timeout itself, so the app may look at it late.
    async observe() {
      const empty = createPool(
        { create: () => new Promise(() => {}), destroy() {} },
        { acquireTimeoutMillis: 1 },
      );
      const waiting = empty.acquire();
      await sleep(20);
      return waiting.catch(String);
    },
  });
}

async function genericPool2() {
  const { Pool } = await load('generic-pool2');
  const create = (done) => connect().then((client) => done(null, client));
  const pool = new Pool({ create, destroy: (client) => client.end(), max: 2 });
  const run = (sql, values) => (done) =>
    pool.acquire((_, client) =>
      client.query(sql, values, (error) => {
        pool.release(client);
        done(error);
      }),
    );
  return { one: run(SLOW, [SECRET]), fail: run(MISSING, []) };
}

/** Runs a query from the callback that `queue` is given. */
async function after(queue) {
  const { Pool } = await load('pg');
  const pool = new Pool({ connectionString: url, max: 2 });
  const run = (sql, values) => (done) => queue(() => pool.query(sql, values, done));
  return { one: run(SLOW, [SECRET]), fail: run(MISSING, []) };
}

async function lruMemoizer() {
  const memoized = (await load('lru-memoizer'))({
    load: (_key, done) => setTimeout(done, 5, null, 'value'),
    hash: String,
    max: 10,
  });
  return after((next) => memoized('key', next));
}

async function bluebird() {
  const Bluebird = await load('bluebird');
  const Traced = Bluebird.getNewLibraryCopy();
  Traced.config({ longStackTraces: true });
  const charge = () => Traced.resolve().then(() => Traced.reject(new Error('declined')));
  const pay = () => Traced.delay(1).then(charge);
  const order = () => Traced.resolve().then(pay);
  const countDown = (n) => (n === 0 ? 'done' : Bluebird.resolve(n - 1).then(countDown));
  function receiver() {
    return `${typeof this} ${this}`;
  }
  const observe = async () => [
    await Traced.resolve()
      .then(order)
      .catch(({ stack }) => stack.match(/at (charge|pay|order) /g)),
    await Bluebird.bind(false).then(receiver),
    await Bluebird.resolve().then(receiver),
    await countDown(20_000).then(String),
  ];
  return { ...(await after((next) => Bluebird.resolve().then(next))), ...promised({ observe }) };
}

export const pools = {
  'generic-pool': genericPool,
  'generic-pool2': genericPool2,
  'lru-memoizer': lruMemoizer,
  bluebird,
};
