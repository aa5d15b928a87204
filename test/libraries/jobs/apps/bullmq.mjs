import { crowd, load, request, seen, slowCall, times, until } from './support.mjs';

const { DelayedError, FlowProducer, Queue, Worker } = await load(process.env.PACKAGE);
const connection = { host: '127.0.0.1', port: Number(process.env.REDIS_PORT) };
const options = { connection, prefix: `test${process.pid}` };
const queue = new Queue('mail', options);
const flows = new FlowProducer(options);
await Promise.all([queue.waitUntilReady(), flows.waitUntilReady()]);

let isPostponed = false;
const JOBS = {
  welcome: (job) => times(job.data.calls, slowCall),
  broken: () => slowCall().then(() => Promise.reject(new RangeError('no such user'))),
  sync: () => 'done',
  // biome-ignore lint/suspicious/noThenProperty: a lazy query, as knex returns
  lazy: () => ({ then: (resolve) => slowCall().then(() => resolve('rows')) }),
  async later(job, token) {
    if (isPostponed) return;
    isPostponed = true;
    await job.moveToDelayed(Date.now(), token);
    throw new DelayedError();
  },
};

const outcomes = [];
let worker;
await request('start worker', async () => {
  worker = new Worker('mail', (job, token) => JOBS[job.name](job, token), {
    ...options,
    concurrency: 5,
  });
  worker.on('completed', (job, result) => outcomes.push(`${job.name}: ${result}`));
  worker.on('failed', (job, error) => outcomes.push(`${job.name}: ${error.message}`));
  await queue.addBulk([1, 2, 3, 4, 5].map((calls) => ({ name: 'welcome', data: { calls } })));
  await until(() => outcomes.length === 5);
});
await request('add', async () => (await queue.add('broken', {}, { attempts: 2 })).name);
await request('flow', async () => (await flows.add({ name: 'lazy', queueName: 'mail' })).job.name);
await queue.add('later', {});
await crowd('crowd', () => queue.add('sync', {}));
await until(() => outcomes.length === 24);
seen.outcomes = outcomes.sort();
await worker.close();
await request('in bulk', () => times(5, () => queue.addBulk(Array(2).fill({ name: 'sync' }))));
await Promise.all([queue.close(), flows.close()]);
