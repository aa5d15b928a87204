// Scheduled jobs: a record for each run.

import { ROOT_CONTEXT, SpanKind } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library, Patch, Support } from '../../instrument/library.js';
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

/** Wraps a function that runs `task`, or `task` itself. */
function recording(kit: Kit, run: AnyFunction, schedule: Schedule, task = run): AnyFunction {
  if (typeof task !== 'function' || recorded.has(task)) return run;
  const wrapper = lookAlike(run, function (...args) {
    return new Delivery(new Work(kit, () => describe(task, schedule), ROOT_CONTEXT)).handle(
      run,
      this,
      args,
      task,
    );
  });
  recorded.add(wrapper);
  return wrapper;
}

const schedules = before((_, args, kit) => {
  if (typeof args[1] === 'function') args[1] = recording(kit, args[1], [args[2]?.name, args[0]]);
});

const NODE_CRON: Patch = {
  file: /\/node-cron\.c?js$/,
  esm: { bindings: ['schedule', 'createTask'] },
  apply(exports, kit) {
    for (const owner of [exports, exports.default]) {
      if (owner) wrapAll(kit, owner, { schedule: schedules, 'createTask?': schedules });
    }
  },
};

const fireOnTick = before((job, _, kit) => {
  job._callbacks = job._callbacks.map((task: AnyFunction) =>
    recording(kit, task, [job.name, job.cronTime.source]),
  );
});
const CRON = rows({ on: 'CronJob.prototype', methods: { fireOnTick } });

/** NestJS hands cron a function that has no name and catches errors, so the method is the job. */
const wrapFunctionInTryCatchBlocks = [
  before((_, args, kit) => {
    const [method, instance] = args;
    args[0] = recording(kit, method, [`${instance.constructor.name}.${method.name}`, undefined]);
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
  job.fn = recording(kit, job.fn, [job.name, job.getPattern?.()]);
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
  scheduler('cron', '>=1.8 <5', CRON, {
    name: '@nestjs/schedule',
    versions: '>=2.2 <13',
    patches: [NEST],
  }),
  scheduler('croner', '>=6 <12', CRONER),
  scheduler('node-schedule', '>=2 <3', NODE_SCHEDULE),
];
