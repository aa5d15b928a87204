// BullMQ: a record for each attempt at a job, and a call for each `add`.

import { ROOT_CONTEXT, trace } from '@opentelemetry/api';
import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { messaging } from '../../instrument/messaging.js';
import { each, rows, type Wrapper } from '../../instrument/methods.js';
import { type Description, Work } from '../../instrument/work.js';
import { call, detached } from '../../instrument/wrappers.js';

interface Queue {
  readonly name?: string;
  /** With `telemetry`, BullMQ makes spans of its own. */
  readonly opts?: { readonly telemetry?: unknown };
}

interface Job {
  readonly id?: string;
  readonly name: string;
}

/** A processor throws these to put its job back, not to fail it. */
const POSTPONEMENT = /^(?:Delayed|Waiting|WaitingChildren|RateLimit)Error$/;
const RATE_LIMIT_MESSAGE = 'bullmq:rateLimitExceeded';

function onError(error: unknown, work: Work): void {
  const { name = '', message } = Object(error) as Partial<Error>;
  if (POSTPONEMENT.test(name) || message === RATE_LIMIT_MESSAGE) work.end();
  else work.fail(error);
}

function describeJob(worker: Queue, job: Job): Description {
  const more = { 'messaging.message.id': job.id, 'request.operation': job.name };
  return messaging('bullmq', 'process', worker.name, more);
}

/** This runs the processor alone. The commands that fetch and finish a job stay out of its record. */
const callProcessJob: Wrapper = (original, kit) =>
  function (this: Queue, ...args) {
    const own = this.opts?.telemetry ? trace.getSpan(kit.context.active()) : undefined;
    if (own?.isRecording()) {
      own.setAttribute('request.operation', args[0]?.name);
      return original.apply(this, args);
    }
    const work = new Work(kit, () => describeJob(this, args[0]), ROOT_CONTEXT);
    return work.run(original, this, args, { onError });
  };

function describeAdding(
  { name, opts }: Queue,
  [first]: [{ queueName?: string }?],
): Description | undefined {
  if (opts?.telemetry) return undefined;
  const more = { 'messaging.batch.message_count': Array.isArray(first) ? first.length : undefined };
  // A flow names its queue itself.
  return messaging('bullmq', 'send', name ?? first?.queueName, more);
}

const ADDING = each(
  ['add', 'addBulk'],
  call(describeAdding, { nested: 'inside', ends: 'promise' }),
);

export const bullmq: Library = {
  name: 'bullmq',
  loss: 'jobs',
  packages: [
    covers(
      'bullmq',
      '>=2 <7', // A worker that is made during a request must not charge its polling to that request.
      rows({ on: 'Worker.prototype', methods: { callProcessJob, run: detached } }),
      rows({ on: 'Queue.prototype', methods: ADDING }),
      rows({ on: 'FlowProducer.prototype', methods: ADDING }),
    ),
  ],
};
