import { expect, test } from 'vitest';
import { shortStatement } from '../../common/columns';

const list = 'id, slug, title, "from", description, body, created_at, updated_at';

test.each([
  [
    'SELECT id, slug, title, body FROM t WHERE id = ?',
    'SELECT id, slug, title, body FROM t WHERE id = ?',
  ],
  [`select distinct ${list} from t where id = ?`, 'select distinct … from t where id = ?'],
  [
    `SELECT ${list}, (SELECT count(*) FROM u WHERE u.t = t.id), extract(year FROM at) FROM t WHERE a = ?`,
    'SELECT … FROM t WHERE a = ?',
  ],
  [
    `SELECT count(*) FROM (SELECT ${list} FROM t WHERE a = ?) x`,
    'SELECT count(*) FROM (SELECT … FROM t WHERE a = ?) x',
  ],
  [
    `INSERT INTO t (${list}) VALUES (?) RETURNING ${list}`,
    'INSERT INTO t (…) VALUES (?) RETURNING …',
  ],
  [
    `UPDATE t SET ${list.replaceAll(',', ' = ?,')} = ? WHERE id = ?`,
    'UPDATE t SET id = ?, slug = ?, title = ?, "fro… WHERE id = ?',
  ],
  [`SELECT ${list}`, `${`SELECT ${list}`.slice(0, 59)}…`],
])('%s', (statement, short) => {
  expect(shortStatement(statement, 60)).toBe(short);
});
