import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';

// Member n has borrowed n books.
const LIBRARY = `
  CREATE TABLE members AS SELECT id, 'Member ' || id AS name FROM generate_series(1, 9) id;
  CREATE TABLE books (id int PRIMARY KEY, title text);
  INSERT INTO books SELECT id, 'Book ' || id FROM generate_series(1, 20) id;
  CREATE TABLE loans (member int, book int REFERENCES books);
  INSERT INTO loans SELECT id, generate_series(1, id) FROM members;
`;

/** An embedded PostgreSQL on loopback, with the library's data. */
export async function openLibrary() {
  const db = new PGlite();
  await db.exec(LIBRARY);
  const socket = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 20 });
  await socket.start();
  const close = () => socket.stop().then(() => db.close());
  return { url: `postgres://postgres@${socket.getServerConn()}/postgres`, close };
}
