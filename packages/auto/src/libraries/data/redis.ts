// node-redis. The official instrumentation is not used: it does not follow a task through the
// queue of a pool.

import { ROOT_CONTEXT } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { each, type Methods, rows, type Wrapper } from '../../instrument/methods.js';
import { type Description, Work } from '../../instrument/work.js';
import { before, call, type Describe } from '../../instrument/wrappers.js';
import { bypassing, traceChannel } from './channels.js';
import { batchOf, connecting, operation, poolWait, type Server } from './describe.js';
import type { Address } from './redis-shared.js';
import { type Message, REDIS, redisAt, redisCommand, serverOfMessage } from './redis-shared.js';

const COMMAND = 'node-redis:command';
const BATCH = 'node-redis:batch';
const CONNECT = 'node-redis:connect';

type Words = readonly unknown[];

/** A client's queue is private, and does not know the server. */
const serverOfQueue = new WeakMap<object, Server>();
/** The server of the client that is about to connect, while it is asked something of its queue. */
let asked: Server | undefined;
/** How many commands the pipeline or transaction has that is being queued. */
let batchSize = 0;

function describeWords(queue: object, [name, ...args]: Words): Description {
  return batchOf(batchSize, redisCommand(serverOfQueue.get(queue) ?? REDIS, name, args));
}

function batching(
  sizeOf: (self: { queue?: Words }, commands?: Words) => number | undefined,
): Wrapper {
  return (original) =>
    function (...args) {
      batchSize = sizeOf(this, args[0]) ?? 0;
      try {
        return original.apply(this, args);
      } finally {
        batchSize = 0;
      }
    };
}

const addBatch: Wrapper = (original, kit) =>
  function (...args) {
    const replies: Promise<unknown>[] = original.apply(this, args);
    if (!Array.isArray(replies)) return replies;
    return replies.map((reply, i) =>
      new Work(kit, () => describeWords(this, args[0][i].args)).endingWith(reply),
    );
  };

/** Every command of a client, cluster, sentinel or transaction passes through this queue. */
const QUEUE: Methods = {
  addCommand: call((queue, [words]) => describeWords(queue, words), { ends: 'promise' }),
  'addBatch?': addBatch,
  'getPubSubListeners?': before((queue) => asked && serverOfQueue.set(queue, asked)),
};

const describeConnecting: Describe = (client) => {
  const { socket: { host = 'localhost', port = 6379, path = undefined } = {}, database } =
    client.options ?? {};
  const server = redisAt(path ?? host, path ? undefined : port, database);
  asked = server;
  client.getPubSubListeners?.('CHANNELS');
  asked = undefined;
  return connecting(server);
};

const CLIENT: Methods = {
  connect: call(describeConnecting, { nested: 'inside' }),
  ...each(
    ['_executePipeline?', '_executeMulti?', 'multiExecutor?'],
    batching((_, commands) => commands?.length),
  ),
};

/** The pool calls `execute` again with the same task if it finds a dead client. */
const waiting = new WeakSet<AnyFunction>();

const execute: Wrapper = (original, kit) =>
  function (task) {
    if (typeof task !== 'function' || waiting.has(task)) return original.call(this, task);
    const work = new Work(kit, () => poolWait(REDIS));
    const run = (client: unknown): unknown => {
      work.end();
      return kit.context.with(work.caller, task, undefined, client);
    };
    waiting.add(run);
    return work.endingWith(kit.context.with(ROOT_CONTEXT, original, this, run));
  };

const trace = bypassing([COMMAND, BATCH, CONNECT], (_name, run) => run());

interface Client3 {
  readonly connection_options: Address;
  readonly selected_db?: number;
}

interface Command3 {
  readonly command: string;
  readonly args: Words;
  callback?: AnyFunction;
}

/** A command is sent again from the offline queue. */
const followed = new WeakSet<Command3>();

/** Versions 2 and 3, which take callbacks. */
function follow3(client: Client3, [sent]: [Command3], kit: Kit): void {
  if (followed.has(sent)) return;
  followed.add(sent);
  const work = new Work(kit, () => {
    const { host, port, path } = client.connection_options;
    const server = redisAt(path ?? host, port, client.selected_db);
    return batchOf(batchSize, redisCommand(server, sent.command, sent.args));
  });
  // Adding a callback would keep the client from emitting the command's error.
  if (typeof sent.callback === 'function') sent.callback = work.endingIn(sent.callback);
  else work.end();
}

const CLIENT_3 = rows({
  file: 'index.js',
  on: 'RedisClient.prototype',
  methods: { internal_send_command: before(follow3) },
});

const MULTI_3 = rows({
  file: 'lib/multi.js',
  on: 'prototype',
  methods: each(
    ['exec', 'EXEC', 'exec_batch', 'exec_transaction'],
    batching(({ queue }) => queue?.length),
  ),
});

const patches = [
  rows({ file: 'dist/lib/client/commands-queue.js', on: 'default.prototype', methods: QUEUE }),
  rows({ file: 'dist/lib/client/index.js', on: 'default.prototype', methods: CLIENT }),
  rows({ file: 'dist/lib/client/pool.js', on: 'RedisClientPool.prototype', methods: { execute } }),
  rows({ file: 'dist/lib/client/tracing.js', methods: { trace } }),
];

export const redis: Library = {
  name: 'redis',
  start(kit) {
    traceChannel<Message>(kit, COMMAND, {
      describe: (message) =>
        batchOf(
          message.batchSize,
          redisCommand(serverOfMessage(message), message.command, message.args.slice(1)),
        ),
    });
    // The commands of a pipeline are published one by one, and those of a transaction are not.
    traceChannel<Message>(kit, BATCH, {
      describe: (message) =>
        message.batchMode === 'MULTI'
          ? batchOf(message.batchSize, operation(serverOfMessage(message), 'MULTI'))
          : undefined,
    });
    traceChannel<Message>(kit, CONNECT, {
      describe: (message) => connecting(serverOfMessage(message)),
    });
  },
  packages: [
    covers('redis', '>=2.6 <4', CLIENT_3, MULTI_3),
    // From version 4 on, the client is a package of its own.
    covers('redis', '>=4 <7'),
    covers('@redis/client', '>=1 <7', ...patches),
    covers('@node-redis/client', '>=1 <7', ...patches),
  ],
};
