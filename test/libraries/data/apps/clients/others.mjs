import { setTimeout as sleep } from 'node:timers/promises';
import { load, require, SECRET } from '../support.mjs';

/** In a pool of tarn's, as mssql keeps it. */
async function tedious() {
  const [{ Connection, Request, TYPES }, { Pool }] = await Promise.all(
    ['tedious', 'tarn'].map(load),
  );
  const config = {
    server: '127.0.0.1',
    authentication: { type: 'default', options: { userName: 'test', password: 'test' } },
    options: { port: Number(process.env.SQL_SERVER_PORT), encrypt: false },
  };
  function create(done) {
    const connection = new Connection(config);
    connection.connect((error) => done(error, connection));
  }
  const pool = new Pool({ create, destroy: (connection) => connection.close(), min: 0, max: 2 });

  function run(connection, sql, done) {
    const request = new Request(sql, done);
    request.addParameter('name', TYPES.NVarChar, SECRET);
    connection.execSql(request);
  }
  const borrowing = (action) => async (done) => {
    const connection = await pool.acquire().promise;
    action(connection, (error) => {
      pool.release(connection);
      done(error);
    });
  };
  return {
    one: borrowing((connection, done) => run(connection, 'select @name as slow', done)),
    fail: borrowing((connection, done) => run(connection, 'select * from missing', done)),
    bulk: borrowing((connection, done) => {
      const bulk = connection.newBulkLoad('items', done);
      bulk.addColumn('id', TYPES.Int, { nullable: false });
      connection.execBulkLoad(bulk, [[1], [2], [3]]);
    }),
    transaction: (done) =>
      create((_, connection) =>
        connection.beginTransaction(() =>
          run(connection, 'select 1', () => connection.commitTransaction(done)),
        ),
      ),
  };
}

async function cassandra() {
  const { Client } = await load('cassandra-driver');
  const client = new Client({
    contactPoints: ['127.0.0.1'],
    localDataCenter: 'dc',
    protocolOptions: { port: Number(process.env.CASSANDRA_PORT), maxVersion: 4 },
    isMetadataSyncEnabled: false,
  });
  await client.connect();
  const SLOW = 'select * from slow where name = ?';
  return {
    one: (done) => client.execute(SLOW, [SECRET], done),
    fail: (done) => client.execute('select * from missing').catch(done),
    eachRow: (done) => client.eachRow(SLOW, [SECRET], {}, () => done()),
    bulk: (done) => client.batch(Array(3).fill('insert into items (id) values (1)'), done),
  };
}

/** Oracle's protocol is not public, so the stand-in is the layer of the driver that speaks it. */
async function oracledb() {
  const library = await load('oracledb');
  require('oracledb/lib/thin');
  const impl = require('oracledb/lib/impl');
  let inUse = 0;
  class Connection extends require('oracledb/lib/impl/connection.js') {
    async execute(sql) {
      await sleep(20);
      if (sql.includes('missing')) throw new Error('ORA-00942: table or view does not exist');
      return { rowsAffected: 1 };
    }
    async close() {
      inUse--;
    }
  }
  impl.PoolImpl = class extends require('oracledb/lib/impl/pool.js') {
    async create() {}
    getPoolMax = () => 2;
    getConnectionsInUse = () => inUse;
    async getConnection() {
      inUse++;
      return new Connection();
    }
  };
  const account = { user: 'test', password: 'test', connectString: '127.0.0.1:1/unused' };
  const pool = await library.createPool({ ...account, poolMax: 2 });
  const run = (sql) => (done) =>
    pool.getConnection((_, connection) =>
      connection.execute(sql, [SECRET], (error) => connection.close(() => done(error))),
    );
  const bulk = (done) =>
    pool.getConnection((_, connection) =>
      connection.executeMany('insert into items values (:1)', [[1], [2], [3]], (error) =>
        connection.close(() => done(error)),
      ),
    );
  return { one: run('select :1 from dual'), fail: run('select :1 from missing'), bulk };
}

export const others = { tedious, cassandra, oracledb };
