// Each route repeats one query. The comment on a line names the route whose site it would be.
import { PrismaPg } from '@prisma/adapter-pg';
import { eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import express from 'express';
import createKnex from 'knex';
import postgres from 'postgres';
import { DataTypes, Sequelize } from 'sequelize';
import { DataSource, EntitySchema } from 'typeorm';
import generated from './dist/prisma/index.js';

const url = process.env.PG_URL;
const IDS = [1, 2, 3, 4, 5];

const knex = createKnex({ client: 'pg', connection: url });
await knex.raw('CREATE TABLE IF NOT EXISTS items (id int PRIMARY KEY)');
const Item = new Sequelize(url, { logging: false }).define(
  'item',
  { id: { type: DataTypes.INTEGER, primaryKey: true } },
  { timestamps: false },
);
const prisma = new generated.PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
const db = drizzle(url);
const sql = postgres(url, { max: 2 });
const items = pgTable('items', { id: integer().primaryKey() });
const entity = new EntitySchema({ name: 'items', columns: { id: { type: 'int', primary: true } } });
const source = await new DataSource({ type: 'postgres', url, entities: [entity] }).initialize();

const itemOf = async (id) => db.select().from(items).where(eq(items.id, id)); // drizzle-returned

const routes = {
  async knex() {
    for (const id of IDS) await knex('items').where({ id }); // knex
  },
  async sequelize() {
    for (const id of IDS) await Item.findByPk(id); // sequelize
  },
  async prisma() {
    for (const id of IDS) await prisma.item.findMany({ where: { id } }); // prisma
  },
  async drizzle() {
    for (const id of IDS) await db.select().from(items).where(eq(items.id, id)); // drizzle
  },
  async 'drizzle-execute'() {
    for (const id of IDS) await db.select().from(items).where(eq(items.id, id)).execute(); // drizzle-execute
  },
  async 'drizzle-returned'() {
    for (const id of IDS) await itemOf(id);
  },
  async 'drizzle-parallel'() {
    await Promise.all(IDS.map((id) => db.select().from(items).where(eq(items.id, id)))); // drizzle-parallel
  },
  async 'prisma-parallel'() {
    await Promise.all(IDS.map((id) => prisma.item.findMany({ where: { id } }))); // prisma-parallel
  },
  async 'prisma-transaction'() {
    await prisma.$transaction(async (tx) => {
      await tx.item.count();
      for (const id of IDS) await tx.item.findFirst({ where: { id } }); // prisma-transaction
    });
  },
  async 'postgres-parallel'() {
    await Promise.all(IDS.map((id) => sql`SELECT * FROM items WHERE id = ${id}`)); // postgres-parallel
  },
  async postgres() {
    for (const id of IDS) await sql`SELECT * FROM items WHERE id = ${id}`; // postgres
  },
  async typeorm() {
    for (const id of IDS) await source.getRepository(entity).findOneBy({ id }); // typeorm
  },
};

const app = express();
for (const [name, route] of Object.entries(routes)) {
  app.get(`/${name}`, async (_request, response) => {
    await route();
    response.end();
  });
}
const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
