import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import pg from 'pg';

// A schema of its own, because DATABASE_URL may point at a database that holds other things.
const SEED = `
  DROP SCHEMA IF EXISTS request_end_shop CASCADE;
  CREATE SCHEMA request_end_shop
    CREATE TABLE products (id int PRIMARY KEY, name text)
    CREATE TABLE orders (id int PRIMARY KEY, product_id int REFERENCES products)
    CREATE TABLE parcels (order_id int REFERENCES orders, state text);
  INSERT INTO request_end_shop.products SELECT n, 'Product ' || n FROM generate_series(1, 10) n;
  INSERT INTO request_end_shop.orders SELECT n, 1 + n % 10 FROM generate_series(1, 25) n;
  INSERT INTO request_end_shop.parcels SELECT id, 'sent' FROM request_end_shop.orders;
`;

/** The server at DATABASE_URL, or else an embedded PostgreSQL on loopback, with the shop's data. */
export async function startDatabase() {
  const given = process.env.DATABASE_URL;
  const database = given ? { url: given, stop() {} } : await startEmbedded();
  const client = new pg.Client(database.url);
  await client.connect();
  await client.query(SEED);
  await client.end();
  return database;
}

async function startEmbedded() {
  const db = await PGlite.create();
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 10 });
  await server.start();
  return {
    url: `postgres://postgres@${server.getServerConn()}/postgres`,
    async stop() {
      await server.stop();
      await db.close();
    },
  };
}
