// Scheduled jobs: a record for each run.

import { ROOT_CONTEXT, SpanKind } from '@opentelemetry/api';
import { isThenable } from '../../../../common/objects.js';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library, Patch, Support } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { lookAlike } from '../../instrument/look-alike.js';
import { rows, type Wrapper, wrapAll } from '../../instrument/methods.js';
import { type Description, Work } from '../../instrument/work.js';
import { after, before } from '../../instrument/wrappers.js';
import { Delivery } from './delivery.js';

/** What the app has called a job, and when it runs, which may be a date or a rule. */
type Schedule = [name: string | undefined, pattern: unknown];

function describe(task: AnyFunction, [name, pattern]: Schedule): Description {
  const cron = typeof pattern === 'string' ? pattern : undefined;
  // `onTick` is only the name of an option.
  const label = name || task.name.replace(/^bound |^onTick$/, '') || cron;
  const attributes = { 'faas.trigger': 'timer', 'faas.cron': cron };
  return { name: label ? `cron ${label}` : 'cron', kind: SpanKind.CONSUMER, attributes };
}

/** Functions that make a record, or whose insides do. */
const recorded = new WeakSet<AnyFunction>();

/** Wraps `run`, which is the app's `task` or returns its result. */
function recording(kit: Kit, run: AnyFunction, schedule: Schedule, task = run): AnyFunction {
  const wrapper = lookAlike(run, function (...args) {
    const work = new Work(kit, () => describe(task, schedule), ROOT_CONTEXT);
    return new Delivery(work).handle(run, this, args, task);
  });
  recorded.add(wrapper);
  return wrapper;
}

/** If the scheduler awaits what a task returns, a lazy query is started for it, inside the record. */
function asJob(kit: Kit, task: AnyFunction, schedule: Schedule, isAwaited: boolean): AnyFunction {
  if (typeof task !== 'function' || recorded.has(task)) return task;
  const starting = lookAlike(task, function (...args) {
    const result = task.apply(this, args);
    return isThenable(result) ? Promise.resolve(result) : result;
  });
  return recording(kit, isAwaited ? starting : task, schedule);
}

const NODE_CRON: Patch = {
  file: /\/node-cron\.c?js$/,
  esm: { bindings: ['schedule', 'createTask'] },
  apply(exports, kit, version) {
    const schedule = before((_, args) => {
      if (args[1])
        args[1] = asJob(kit, args[1], [args[2]?.name, args[0]], Number.parseInt(version, 10) >= 4);
    });
    for (const owner of [exports, exports.default]) {
      if (owner) wrapAll(kit, owner, { schedule, 'createTask?': schedule });
    }
  },
};

const fireOnTick = before((job, _, kit) => {
  job._callbacks = job._callbacks.map((task: AnyFunction) =>
    asJob(kit, task, [job.name, job.cronTime.source], job.waitForCompletion),
  );
});
const CRON = rows({ on: 'CronJob.prototype', methods: { fireOnTick } });

/** NestJS hands cron a function that has no name and catches errors, so the method is the job. */
const wrapFunctionInTryCatchBlocks = [
  before((_, args, kit) => {
    const [method, instance] = args;
    args[0] = asJob(kit, method, [`${instance.constructor.name}.${method.name}`, undefined], true);
  }),
  after((wrapped) => recorded.add(wrapped)),
];
const NEST = rows({
  file: 'dist/schedule.explorer.js',
  esm: {},
  on: 'ScheduleExplorer.prototype',
  methods: { wrapFunctionInTryCatchBlocks },
});

const _trigger = before((job, _, kit) => {
  job.fn = asJob(kit, job.fn, [job.name, job.getPattern?.()], true);
});
const CRONER = rows({
  file: /^dist\/croner(\.min)?\.c?js$/,
  esm: {},
  on: 'Cron.prototype',
  methods: { _trigger },
});

const rules = new WeakMap<object, unknown>();
const invoke: Wrapper = (original, kit) =>
  function (...args) {
    // The name that it makes up has the time in it.
    const name = /^<Anonymous Job/.test(this.name) ? undefined : this.name;
    return recording(kit, original, [name, rules.get(this)], this.job).apply(this, args);
  };
const NODE_SCHEDULE = rows({
  on: 'Job.prototype',
  methods: { invoke, schedule: before((job, [spec]) => rules.set(job, spec?.rule ?? spec)) },
});

const scheduler = (name: string, versions: string, patch: Patch, ...more: Support[]): Library => ({
  name,
  loss: 'jobs',
  packages: [{ name, versions, patches: [patch] }, ...more],
});

export const SCHEDULERS: readonly Library[] = [
  scheduler('node-cron', '>=2 <5', NODE_CRON),
  scheduler('cron', '>=1.8 <5', CRON, covers('@nestjs/schedule', '>=2.2 <13', NEST)),
  scheduler('croner', '>=6 <12', CRONER),
  scheduler('node-schedule', '>=2 <3', NODE_SCHEDULE),
];
