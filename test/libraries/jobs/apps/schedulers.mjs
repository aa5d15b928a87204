// Each job runs once from its scheduler's own timer.
import { load, request, seen, slowCall, slowCallback, until } from './support.mjs';

const { PACKAGE } = process.env;
const library = await load(PACKAGE);
const EVERY_SECOND = '* * * * * *';

seen.errors = [];
const note = (error) => void seen.errors.push(error.message);
process.on('unhandledRejection', (error) => seen.errors.push(`unhandled ${error.message}`));

/** Each starts a job, and returns what stops it. */
const SCHEDULERS = {
  'node-cron'(task, name) {
    const job = library.schedule(EVERY_SECOND, task, { name });
    return () => job.stop();
  },
  cron(onTick, name) {
    const { CronJob } = library;
    const options = { cronTime: EVERY_SECOND, onTick, start: true, name, errorHandler: note };
    const job = CronJob.from?.(options) ?? new CronJob(options);
    return () => job.stop();
  },
  croner(task, name) {
    const job = new library.Cron(EVERY_SECOND, { name }, task);
    return () => job.stop();
  },
  'node-schedule'(task, name) {
    const job = library.scheduleJob(...(name ? [name] : []), EVERY_SECOND, task).on('error', note);
    return () => job.cancel();
  },
};

let done = 0;
const finish = () => void done++;
const stops = {};
// From inside a run, node-cron 3 would set its timer again.
const stop = (key) => void setImmediate(() => stops[key]());
const begin = (key, task, name) => {
  stops[key] = SCHEDULERS[PACKAGE.replace(/\d+$/, '')](task, name);
};

// A job that is scheduled during a request is no part of it.
await request('schedule', () => {
  begin('named', async () => finish(stop('named'), await slowCall(), await slowCall()), 'nightly');
  begin('anonymous', () => Promise.resolve(stop('anonymous')).then(slowCall).then(finish));
  begin('callbacks', function callbacks() {
    stop('callbacks');
    slowCallback(() => slowCallback(finish));
  });
  begin('lazy', function lazy() {
    finish(stop('lazy'));
    // biome-ignore lint/suspicious/noThenProperty: it stands for a query that runs once awaited
    return { then: (resolve) => slowCall().then(resolve), catch() {} };
  });
  begin('failing', async function failing() {
    finish(stop('failing'));
    throw new RangeError('bug');
  });
});
await until(() => done === 5);
