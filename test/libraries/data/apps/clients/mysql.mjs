import { once } from 'node:events';
import { each, load, promised, SECRET } from '../support.mjs';

const { port } = new URL(process.env.MYSQL_URL);
const server = { host: '127.0.0.1', port: Number(port), user: 'root', database: 'test' };
const pooled = { ...server, connectionLimit: 2 };
const SLOW = 'select sleep(0.02), ?';
const MISSING = 'select * from missing';

export function callbackActions(mysql) {
  const pool = mysql.createPool(pooled);
  const cluster = mysql.createPoolCluster();
  cluster.add('only', pooled);
  const borrowing = (action) => (done) =>
    pool.getConnection((_, connection) =>
      action(connection, (error) => {
        connection.release();
        done(error);
      }),
    );
  return {
    one: (done) => pool.query(SLOW, [SECRET], done),
    fail: (done) => pool.query(MISSING, done),
    quotes: (done) => pool.query('select ?, ?', [`it's\\`, SECRET], done),
    clustered: (done) => cluster.of('*').query(SLOW, [SECRET], done),
    streamed: (done) => pool.query(SLOW, [SECRET]).stream().on('end', done).resume(),
    events: (done) => pool.query(SLOW, [SECRET]).on('end', done),
    pinged: borrowing((connection, done) =>
      connection.ping(() => connection.query(SLOW, [SECRET], done)),
    ),
    executed: (done) => pool.execute(SLOW, [SECRET], done),
    prepared: borrowing((connection, done) =>
      connection.prepare(SLOW, (_, statement) => statement.execute([SECRET], done)),
    ),
    // With no listener for a query's error, the driver reports it on the connection or throws it.
    observe(done) {
      const connection = mysql.createConnection(server);
      const report = (where) => (error) => {
        process.removeAllListeners('uncaughtException');
        connection.destroy();
        done(undefined, [where, error.code]);
      };
      connection.on('error', report('connection'));
      process.once('uncaughtException', report('process'));
      connection.query(MISSING);
    },
  };
}

async function promises(name) {
  const mysql = await load(name);
  const pool = mysql.createPool(pooled);
  async function borrow(action) {
    const connection = await pool.getConnection();
    await action(connection).finally(() => connection.release());
  }
  return promised({
    one: () => borrow((connection) => connection.query(SLOW, [SECRET])),
    fail: () => pool.query(MISSING),
    executed: () => pool.execute(SLOW, [SECRET]),
    prepared: () => borrow(async (one) => (await one.prepare(SLOW)).execute([SECRET])),
    async loop() {
      for (let i = 0; i < 5; i++) await pool.query('select ?', [i]);
    },
    async transaction() {
      const connection = await mysql.createConnection(server);
      await connection.beginTransaction();
      await connection.query('select 1');
      await connection.commit();
      await connection.end();
    },
    async bulk() {
      await pool.query('create table if not exists bulk (n int)');
      const rows = [[1], [2], [3]];
      await (pool.batch?.('insert into bulk values (?)', rows) ??
        pool.query('insert into bulk values ?', [rows]));
    },
    async refused() {
      const failure = mysql.createConnection({ ...server, database: 'missing' });
      await failure.catch(() => {});
    },
  });
}

async function mariadbCallbacks(name) {
  const pool = (await load(name)).createPool(pooled);
  await once(pool, 'connection');
  return {
    one: (done) =>
      pool.getConnection((_, connection) =>
        connection.query(SLOW, [SECRET], (error) => {
          connection.release();
          done(error);
        }),
      ),
    fail: (done) => pool.query(MISSING, done),
  };
}

export const mysql = {
  ...each(['mysql', 'mysql2', 'mysql2-2'], async (name) => callbackActions(await load(name))),
  'mysql2-promises': () => promises('mysql2/promise'),
  ...each(['mariadb', 'mariadb3.4'], promises),
  'mariadb-callbacks': () => mariadbCallbacks('mariadb/callback'),
};
