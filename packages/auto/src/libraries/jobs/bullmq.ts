// BullMQ: a record for each attempt at a job, and a call for each `add`.
import { ROOT_CONTEXT, SpanKind, trace } from '@opentelemetry/api';
import type { Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { Work } from '../../instrument/work.js';

interface Queue {
  readonly name?: string;
  /** With `telemetry`, BullMQ makes spans of its own. */
  readonly opts?: { readonly telemetry?: unknown };
}

interface Job {
  readonly id?: string;
  readonly name: string;
}

type Class = { prototype: object };

/** A processor throws these to put its job back, not to fail it. */
const POSTPONEMENT = /^(?:Delayed|Waiting|WaitingChildren|RateLimit)Error$/;
const RATE_LIMIT_MESSAGE = 'bullmq:rateLimitExceeded';

export const bullmq: Library = {
  name: 'bullmq',
  loss: 'jobs',
  packages: [
    {
      name: 'bullmq',
      versions: '>=2 <7',
      patches: [
        {
          apply(exports: Record<'Worker' | 'Queue' | 'FlowProducer', Class>, kit) {
            traceJobs(exports.Worker.prototype, kit);
            traceAdding(exports.Queue.prototype, kit);
            traceAdding(exports.FlowProducer.prototype, kit);
          },
        },
      ],
    },
  ],
};

function traceJobs(prototype: object, kit: Kit): void {
  const start = kit.guard((worker: Queue, job: Job) => {
    const own = worker.opts?.telemetry ? trace.getSpan(kit.context.active()) : undefined;
    if (own?.isRecording()) {
      own.setAttribute('request.operation', job.name);
      return undefined;
    }
    const attributes = {
      'messaging.system': 'bullmq',
      'messaging.operation.type': 'process',
      'messaging.destination.name': worker.name,
      'messaging.message.id': job.id,
      'request.operation': job.name,
    };
    const options = { kind: SpanKind.CONSUMER, attributes };
    return new Work(kit, `process ${worker.name}`, options, ROOT_CONTEXT);
  });

  // This runs the processor alone. The commands that fetch and finish a job stay out of its record.
  kit.wrap(
    prototype,
    'callProcessJob',
    (original) =>
      function (this: Queue, ...args) {
        const work = start(this, args[0]);
        if (!work) return original.apply(this, args);
        const onError = (error: unknown): void =>
          isPostponement(error) ? work.end() : work.fail(error);
        return work.run(original, this, args, { onError });
      },
  );

  // A worker that is made during a request must not charge its polling to that request.
  kit.wrap(
    prototype,
    'run',
    (original) =>
      function (...args) {
        return kit.context.with(ROOT_CONTEXT, original, this, ...args);
      },
  );
}

function isPostponement(error: unknown): boolean {
  const { name = '', message } = Object(error) as Partial<Error>;
  return POSTPONEMENT.test(name) || message === RATE_LIMIT_MESSAGE;
}

function traceAdding(prototype: object, kit: Kit): void {
  const start = kit.guard(({ name, opts }: Queue, first?: { queueName?: string }) => {
    if (opts?.telemetry) return undefined;
    // A flow names its queue itself.
    const queue = name ?? first?.queueName;
    const attributes = {
      'messaging.system': 'bullmq',
      'messaging.operation.type': 'send',
      'messaging.destination.name': queue,
    };
    return new Work(kit, queue ? `send ${queue}` : 'send', { kind: SpanKind.PRODUCER, attributes });
  });

  for (const method of ['add', 'addBulk']) {
    kit.wrap(
      prototype,
      method,
      (original) =>
        function (this: Queue, ...args) {
          const work = start(this, args[0]);
          return work ? work.run(original, this, args) : original.apply(this, args);
        },
    );
  }
}
