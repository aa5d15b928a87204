import { each, load, promised, SECRET } from '../support.mjs';

const TABLE = 'create table items (name unique)';
const MISSING = 'select * from missing';

function synchronous(db) {
  db.exec(TABLE);
  const select = db.prepare('select ? as value');
  return {
    one: () => select.all(SECRET),
    fail: () => db.prepare(MISSING),
    loop() {
      for (let i = 0; i < 5; i++) select.get(i);
    },
    // The app's own 50 ms between rows are not the database's.
    iterated() {
      for (const _ of db.prepare('select 1 union select 2').iterate()) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25);
      }
    },
    observe() {
      const rows = select.iterate(1);
      return { keys: Object.keys(rows), rows: [...rows], arity: select.all.length };
    },
  };
}

async function likeBetterSqlite3(name) {
  const Database = await load(name);
  const db = new Database(':memory:');
  const transaction = db.transaction(() => db.prepare('insert into items values (?)').run(SECRET));
  return promised({ ...synchronous(db), transaction });
}

async function nodeSqlite() {
  const { DatabaseSync } = await load('node:sqlite');
  const db = new DatabaseSync(':memory:');
  const store = db.createTagStore();
  return promised({ ...synchronous(db), tagged: () => store.get`select ${SECRET}` });
}

async function libsqlPromises() {
  const Database = await load('libsql/promise');
  const db = new Database(':memory:');
  return promised({
    one: async () => (await db.prepare('select ?')).all(SECRET),
    fail: () => db.prepare(MISSING),
  });
}

async function libsqlClient(url) {
  const db = (await load('@libsql/client')).createClient({ url });
  return promised({
    one: () => db.execute({ sql: 'select ? as slow', args: [SECRET] }),
    fail: () => db.execute(MISSING),
    bulk: () => db.batch(['select 1', 'select 2', 'select 3']),
  });
}

async function sqlite3() {
  const { Database } = await load('sqlite3');
  const db = new Database(':memory:');
  await new Promise((done) => db.exec(TABLE, done));
  const select = db.prepare('select ?');
  return {
    one: (done) => db.all('select ?', [SECRET], done),
    fail: (done) => db.get(MISSING, done),
    prepared: (done) => select.all(SECRET, done),
    eachRow: (done) => db.each('select ?', SECRET, () => {}, done),
    observe: (done) =>
      db.run('insert into items values (1)', function () {
        db.run('insert into items values (1)');
        process.once('uncaughtException', ({ code }) => done(undefined, [this.changes, code]));
      }),
  };
}

export const sqlite = {
  ...each(['better-sqlite3', 'libsql'], likeBetterSqlite3),
  'node-sqlite': nodeSqlite,
  'libsql-promises': libsqlPromises,
  'libsql-client': () => libsqlClient(':memory:'),
  'libsql-remote': () => libsqlClient(`http://127.0.0.1:${process.env.LIBSQL_PORT}`),
  sqlite3,
};
