import type { Library } from '../../instrument/library.js';
import { betterSqlite3 } from './better-sqlite3.js';
import { bluebird } from './bluebird.js';
import { cassandraDriver } from './cassandra-driver.js';
import { genericPool } from './generic-pool.js';
import { ioredis } from './ioredis.js';
import { knex } from './knex.js';
import { libsql } from './libsql.js';
import { lruMemoizer } from './lru-memoizer.js';
import { mariadb } from './mariadb.js';
import { memcached } from './memcached.js';
import { mongodb } from './mongodb.js';
import { mongoose } from './mongoose.js';
import { mysql } from './mysql.js';
import { mysql2 } from './mysql2.js';
import { nodeSqlite } from './node-sqlite.js';
import { oracledb } from './oracledb.js';
import { pg } from './pg.js';
import { postgres } from './postgres.js';
import { prisma } from './prisma.js';
import { redis } from './redis.js';
import { sequelize } from './sequelize.js';
import { sqlite3 } from './sqlite3.js';
import { tedious } from './tedious.js';

export const DATA: readonly Library[] = [
  betterSqlite3,
  bluebird,
  cassandraDriver,
  genericPool,
  ioredis,
  knex,
  libsql,
  lruMemoizer,
  mariadb,
  memcached,
  mongodb,
  mongoose,
  mysql,
  mysql2,
  nodeSqlite,
  oracledb,
  pg,
  postgres,
  prisma,
  redis,
  sequelize,
  sqlite3,
  tedious,
];
