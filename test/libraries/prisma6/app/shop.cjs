// The real client over a stand-in for its native engine, which is not among npm's packages.
const { setTimeout: sleep } = require('node:timers/promises');
const { requestEnd } = require('@request-end/auto');

class QueryEngine {
  constructor(_options, _log, adapter) {
    this.adapter = adapter;
  }
  async connect() {}
  async disconnect() {}
  async trace() {}
  async rollbackTransaction() {}
  startTransaction = async () => '{"id":"1"}';
  commitTransaction = async () => '{}';

  async query(text) {
    await (this.adapter?.queryRaw({ sql: 'select 1', args: [], argTypes: [] }) ?? sleep(22));
    const { batch, ...single } = JSON.parse(text);
    return JSON.stringify(batch ? { batchResult: batch.map(answer) } : answer(single));
  }
}

function answer({ action, modelName = '' }) {
  if (action === 'deleteOne') {
    return { errors: [{ user_facing_error: { error_code: 'P2025', message: 'Not found' } }] };
  }
  const results = { findMany: [], findUnique: null, executeRaw: 1 };
  return { data: { [action + modelName]: results[action] } };
}

const { dlopen } = process;
process.dlopen = (module, file, ...rest) => {
  if (file !== process.env.PRISMA_QUERY_ENGINE_LIBRARY) return dlopen(module, file, ...rest);
  module.exports = { QueryEngine, version: () => ({ commit: '', version: '' }) };
};

function adapter() {
  const { PrismaPg } = require('@prisma/adapter-pg');
  const { Pool } = require('pg');
  const options = { connectionString: process.env.PG_URL, allowExitOnIdle: true };
  return new PrismaPg(process.env.MAJOR === '5' ? new Pool(options) : options);
}

async function main() {
  const { PrismaClient } = await import(process.env.CLIENT).then((all) => all.default ?? all);
  const db = new PrismaClient();
  const ids = [1, 2, 3, 4, 5, 6];
  const find = (id) => db.user.findUnique({ where: { id } });
  const jobs = {
    one: () => db.user.findMany({ where: { name: 'hunter2' } }),
    extended: () => db.$extends({}).user.findMany(),
    raw: () => db.$executeRaw`update users set name = ${'hunter2'}`,
    failed: () => db.user.delete({ where: { id: 1 } }).catch(() => {}),
    transaction: () => db.$transaction((inner) => inner.user.findMany(), { timeout: 60_000 }),
    async repeat() {
      await db.order.findUnique({ where: { id: 1 } });
      for (const id of ids) await find(id);
    },
    batched: () => Promise.all(ids.map(find)),
    adapter: () => new PrismaClient({ adapter: adapter() }).user.findMany(),
  };
  await Promise.all(
    Object.entries(jobs).map(([name, job]) => requestEnd.run(name, async () => await job())),
  );
}
main();
