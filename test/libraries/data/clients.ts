// What is true of each client in apps/clients. Every one has the actions `one`, which makes the
// call named by `key`, and `fail`.

interface Client {
  /** The attribute that counts its calls. */
  readonly key: string;
  /** The `db.query.text` of `one`. */
  readonly text: string;
  /** Actions that make the same one call as `one` does, by another way. */
  readonly alike?: readonly string[];
  /** Those actions wait once for a pool of two, which this attribute counts. */
  readonly wait?: string;
  /** Other actions, and what their records hold. */
  readonly actions?: Record<string, Record<string, unknown>>;
  /** It has the action `observe`, whose result must not depend on the preload. */
  readonly observed?: true;
  /** The oldest version of Node that it runs on. */
  readonly node?: number;
}

const SELECT = 'db.calls.select';

const pg = {
  key: SELECT,
  text: 'select pg_sleep(0.02), $1::text',
  wait: 'connect.calls.postgresql',
};
const pgCallbacks = { ...pg, actions: { callbackInConfig: { 'db.total.calls': 2 } } };
const anyPool = { ...pg, wait: 'connect.calls.pool' };
const postgres = {
  key: SELECT,
  text: pg.text,
  observed: true,
  alike: ['transaction', 'reserved'],
  actions: {
    cursors: { [SELECT]: 2, 'db.calls.show': 2 },
    transaction: { 'db.total.calls': 3, 'db.calls.begin': 1, 'db.calls.commit': 1 },
  },
} as const;

const mysql = { key: SELECT, text: 'select sleep(0.02), ?', wait: 'connect.calls.mysql' };
const mysqlCallbacks = {
  ...mysql,
  alike: ['clustered', 'streamed', 'events', 'pinged'],
  actions: { quotes: { [SELECT]: 1 } },
  observed: true,
} as const;
const mysql2 = { ...mysqlCallbacks, alike: [...mysqlCallbacks.alike, 'executed', 'prepared'] };
const mysqlPromises = {
  ...mysql,
  alike: ['prepared'],
  actions: {
    executed: { 'db.total.calls': 1 },
    transaction: { 'db.total.calls': 3, 'db.calls.commit': 1, 'connect.total.calls': 1 },
    refused: { 'connect.total.calls': 1, 'connect.total.errors': 1 },
  },
};
const mariadb = { ...mysqlPromises, wait: 'connect.calls.mariadb' };

const batches = { 'cache.calls.get': 2, 'cache.calls.set': 2 };
const redis3 = { key: 'cache.calls.get', text: 'GET user:7', actions: { batches } };
const redis = { ...redis3, observed: true } as const;
const ioredis = {
  ...redis,
  actions: { batches, unconnected: { 'cache.total.calls': 1, 'connect.calls.redis': 1 } },
};

const sqlite = { key: SELECT, text: 'select ?' };
const synchronous = { key: SELECT, text: 'select ? as value', observed: true } as const;
const transaction = { 'db.calls.begin': 1, 'db.calls.insert': 1, 'db.calls.commit': 1 };
const libsqlClient = { key: SELECT, text: 'select ? as slow' };

const mongodb = {
  key: 'db.calls.find',
  text: '{"find":"?","filter":{"name":"?","age":{"$in":["?"]}}}',
  wait: 'connect.calls.mongodb',
};
const many = { 'db.total.calls': 5, 'db.calls.getmore': 1, 'db.calls.aggregate': 1 };
const mongodbDriver = { ...mongodb, actions: { many } };
const mongoose = { ...mongodb, actions: { saved: { 'db.total.calls': 1, 'db.calls.insert': 1 } } };

export const CLIENTS: Record<string, Client> = {
  pg: pgCallbacks,
  'pg8.0': pgCallbacks,
  'pg-promises': {
    ...pg,
    observed: true,
    actions: { streams: { [SELECT]: 3, 'db.total.errors': 1, 'connect.total.calls': 1 } },
  },
  postgres,
  postgres3: postgres,
  knex: pg,
  knex0: pg,
  sequelize: pg,
  sequelize5: pg,
  kysely: pg,
  'generic-pool': { ...anyPool, observed: true },
  'generic-pool2': anyPool,
  'lru-memoizer': pg,
  bluebird: { ...pg, observed: true },

  mysql: mysqlCallbacks,
  mysql2,
  'mysql2-2': mysql2,
  'mysql2-promises': mysqlPromises,
  mariadb,
  'mariadb3.4': mariadb,
  'mariadb-callbacks': { ...mysql, wait: mariadb.wait },

  ioredis,
  ioredis5: ioredis,
  ioredis4: ioredis,
  'ioredis-pipelining': redis3,
  redis,
  redis5: redis,
  redis4: redis,
  redis3,
  memcached: { key: 'cache.calls.get', text: 'get user:7' },

  'better-sqlite3': { ...synchronous, actions: { transaction }, node: 22 },
  libsql: { ...synchronous, actions: { transaction } },
  'node-sqlite': { ...synchronous, alike: ['tagged'], node: 24 },
  'libsql-promises': sqlite,
  'libsql-client': libsqlClient,
  'libsql-remote': {
    ...libsqlClient,
    actions: { one: { 'http_detailed.total.calls': 1 }, bulk: { 'db.calls.batch': 1 } },
  },
  sqlite3: { ...sqlite, alike: ['prepared', 'eachRow'], observed: true },

  mongodb: mongodbDriver,
  mongodb6: mongodbDriver,
  mongodb5: mongodbDriver,
  mongodb4: mongodbDriver,
  mongodb3: mongodbDriver,
  'mongodb3-legacy': { ...mongodbDriver, wait: undefined },
  mongoose,
  mongoose6: mongoose,
  mongoose5: mongoose,

  tedious: {
    key: SELECT,
    text: 'select @name as slow',
    wait: anyPool.wait,
    actions: { transaction: { 'db.total.calls': 3, 'connect.total.calls': 1 } },
    node: 22,
  },
  cassandra: {
    key: SELECT,
    text: 'select * from slow where name = ?',
    alike: ['eachRow'],
    actions: { bulk: { 'db.calls.batch': 1 } },
  },
  oracledb: { key: SELECT, text: 'select :1 from dual', wait: 'connect.calls.oracle_db' },
};
