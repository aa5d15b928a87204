import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { cleanEnv, node24, run } from '../../support/install';
import { startMariadb, startPostgres } from '../../support/servers';

const cwd = fileURLToPath(new URL('.', import.meta.url));
let servers = [];

beforeAll(async () => {
  servers = await Promise.all([startPostgres(), startMariadb()]);
  // Generating does not need the schema engine, but downloads it unless a file is named in its place.
  const env = { ...cleanEnv, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: '/bin/true' };
  await run('node_modules/.bin/prisma', ['generate'], { cwd, env });
});
afterAll(() => Promise.all(servers.map((server) => server.stop())));

async function fail(VALUE) {
  const urls = { PG_URL: servers[0].url, MYSQL_URL: servers[1].url };
  const env = { ...cleanEnv, ...urls, VALUE, NUMBER: '987654321' };
  const { stdout } = await run(node24, ['failures.mjs'], { cwd, env });
  expect(stdout).not.toMatch(/hidden|987654321/);
  const records = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).attributes);
  for (const record of records) expect(record['exception.stacktrace']).toMatch(/\n {4}at /);
  return Object.fromEntries(records.map((one) => [one['request.name'], one['exception.message']]));
}

test("a driver's or an ORM's error keeps its cause and loses its values", async () => {
  expect(await fail('hidden')).toMatchInlineSnapshot(`
    {
      "drizzle": "Failed query: insert into "users" ("id", "email") values ($1, $2)
    params: REDACTED",
      "knex, duplicate": "insert into \`users\` (\`email\`, \`id\`) values (?, ?) - Duplicate entry 'REDACTED' for key 'email'",
      "knex, no column": "select * from \`users\` where \`id\` = ? and \`email\` = ? and \`nickname\` = ? - Unknown column 'nickname' in 'WHERE'",
      "knex, wrong type": "update \`users\` set \`id\` = ? - Incorrect integer value: 'REDACTED' for column \`test\`.\`users\`.\`id\` at row 1",
      "mariadb, syntax": "(conn:4, no: 1064, SQLState: 42000) You have an error in your SQL syntax; check the manual that corresponds to your MariaDB server version for the right syntax to use near 'REDACTED' at line 1
    sql: SELECT * FROM users WHERE ) email = ? - parameters:REDACTED",
      "mongoose, cast": "Validation failed: email: Cast to Number failed for value REDACTED at path "email"",
      "mongoose, enum": "Validation failed: email: \`REDACTED\` is not a valid enum value for path \`email\`.",
      "mongoose, length": "Validation failed: email: Path \`email\` (REDACTED) is shorter than the minimum allowed length (99).",
      "mongoose, pattern": "Validation failed: email: Path \`email\` is invalid (REDACTED).",
      "mongoose, validator": "Validation failed: email: Validator failed for path \`email\` with value \`REDACTED\`",
      "pg, wrong type": "select * from "users" where "id" = $1 - invalid input syntax for type integer: "REDACTED"",
      "prisma": "
    Invalid \`prisma.user.create()\` invocation:

    {
      data: {
        id: REDACTED,
        email: REDACTED,
    +   name: String
      }
    }

    Argument \`name\` is missing.",
      "sequelize": "Invalid value REDACTED",
      "typeorm": "Could not find any entity of type "users" matching: REDACTED",
    }
  `);
});

test('so it does whatever the values hold', async () => {
  expect(Object.keys(await fail(`hidden') "hidden" - Hidden\\\nhidden`))).toHaveLength(14);
});
