// Each job fails with an error that quotes a value.
import { PrismaPg } from '@prisma/adapter-pg';
import { requestEnd } from '@request-end/auto';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import createKnex from 'knex';
import mariadb from 'mariadb';
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { DataSource, EntitySchema } from 'typeorm';
import generated from './dist/prisma/index.js';

const { PG_URL, MYSQL_URL, VALUE, NUMBER } = process.env;
const row = { id: Number(NUMBER), email: VALUE };

const pg = createKnex({ client: 'pg', connection: PG_URL });
const mysql = createKnex({ client: 'mysql2', connection: MYSQL_URL });
for (const knex of [pg, mysql]) {
  await knex.raw('DROP TABLE IF EXISTS users');
  await knex.raw('CREATE TABLE users (id int, email varchar(99) UNIQUE)');
  await knex('users').insert(row);
}
const maria = await mariadb.createConnection(MYSQL_URL.replace(/^mysql/, 'mariadb'));
const users = pgTable('users', { id: integer(), email: text() });
const prisma = new generated.PrismaClient({ adapter: new PrismaPg({ connectionString: PG_URL }) });
const User = new Sequelize(PG_URL, { logging: false }).define('user', { email: DataTypes.TEXT });
const columns = { id: { type: 'int', primary: true }, email: { type: 'text' } };
const entity = new EntitySchema({ name: 'users', columns });
const source = await new DataSource({
  type: 'postgres',
  url: PG_URL,
  entities: [entity],
}).initialize();
const validate = (email) => new mongoose.Document(row, new mongoose.Schema({ email })).validate();

const jobs = {
  drizzle: () => drizzle(PG_URL).insert(users).values(row),
  prisma: () => prisma.user.create({ data: row }),
  typeorm: () => source.getRepository(entity).findOneByOrFail({ email: `${VALUE}!` }),
  sequelize: () => User.findAll({ where: { email: { unknown: VALUE } } }),
  'pg, wrong type': () => pg('users').where({ id: VALUE }),
  'knex, duplicate': () => mysql('users').insert(row),
  'knex, wrong type': () => mysql('users').update({ id: VALUE }),
  'knex, no column': () => mysql('users').where({ ...row, nickname: VALUE }),
  'mariadb, syntax': () => maria.query('SELECT * FROM users WHERE ) email = ?', [VALUE]),
  'mongoose, cast': () => validate(Number),
  'mongoose, length': () => validate({ type: String, minLength: 99 }),
  'mongoose, pattern': () => validate({ type: String, match: /@/ }),
  'mongoose, enum': () => validate({ type: String, enum: ['a'] }),
  'mongoose, validator': () => validate({ type: String, validate: () => false }),
};

for (const [name, job] of Object.entries(jobs)) {
  const { message } = await requestEnd.run(name, async () => await job()).catch((error) => error);
  if (!message.includes('hidden')) throw new Error(`${name} quotes no value: ${message}`);
}
process.exit();
