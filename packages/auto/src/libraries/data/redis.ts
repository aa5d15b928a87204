// node-redis. The official instrumentation is not used: it does not follow a task through the
// queue of a pool.

import { ROOT_CONTEXT } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { type Methods, rows, type Wrapper } from '../../instrument/methods.js';
import { Work } from '../../instrument/work.js';
import { before, call } from '../../instrument/wrappers.js';
import { bypassing, traceChannel } from './channels.js';
import { connecting, operation, poolWait } from './describe.js';
import { type Message, REDIS, redisCommand, serverOfMessage } from './redis-shared.js';

const COMMAND = 'node-redis:command';
const BATCH = 'node-redis:batch';
const CONNECT = 'node-redis:connect';

type Words = readonly unknown[];

const describeWords = (words: Words) => redisCommand(REDIS, words[0], words, 1);

const addBatch: Wrapper = (original, kit) =>
  function (...args) {
    const replies: Promise<unknown>[] = original.apply(this, args);
    if (!Array.isArray(replies)) return replies;
    return replies.map((reply, i) =>
      new Work(kit, () => describeWords(args[0][i]?.args ?? [])).endingWith(reply),
    );
  };

/** Every command of a client, cluster, sentinel or transaction passes through this queue. */
const QUEUE: Methods = {
  addCommand: call((_, [words]) => describeWords(words), { ends: 'promise' }),
  'addBatch?': addBatch,
};

const connect = call(() => connecting(REDIS), { nested: 'inside' });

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

interface Command3 {
  readonly command: string;
  readonly args: Words;
  callback?: AnyFunction;
}

/** A command is sent again from the offline queue. */
const followed = new WeakSet<Command3>();

/** Versions 2 and 3, which take callbacks. */
function follow3(_client: unknown, [sent]: [Command3], kit: Kit): void {
  if (followed.has(sent)) return;
  followed.add(sent);
  const work = new Work(kit, () => redisCommand(REDIS, sent.command, sent.args));
  // Adding a callback would keep the client from emitting the command's error.
  if (typeof sent.callback === 'function') sent.callback = work.endingIn(sent.callback);
  else work.end();
}

const CLIENT_3 = rows({
  file: 'index.js',
  on: 'RedisClient.prototype',
  methods: { internal_send_command: before(follow3) },
});

const patches = [
  rows({ file: 'dist/lib/client/commands-queue.js', on: 'default.prototype', methods: QUEUE }),
  rows({ file: 'dist/lib/client/index.js', on: 'default.prototype', methods: { connect } }),
  rows({ file: 'dist/lib/client/pool.js', on: 'RedisClientPool.prototype', methods: { execute } }),
  rows({ file: 'dist/lib/client/tracing.js', methods: { trace } }),
];

export const redis: Library = {
  name: 'redis',
  start(kit) {
    traceChannel<Message>(kit, COMMAND, {
      describe: (message) =>
        redisCommand(serverOfMessage(message), message.command, message.args, 1),
    });
    // The commands of a pipeline are published one by one, and those of a transaction are not.
    traceChannel<Message>(kit, BATCH, {
      describe: (message) =>
        message.batchMode === 'MULTI' ? operation(serverOfMessage(message), 'MULTI') : undefined,
    });
    traceChannel<Message>(kit, CONNECT, {
      describe: (message) => connecting(serverOfMessage(message)),
    });
  },
  packages: [
    { name: 'redis', versions: '>=2.6 <4', patches: [CLIENT_3] },
    // From version 4 on, the client is a package of its own.
    { name: 'redis', versions: '>=4 <7' },
    { name: '@redis/client', versions: '>=1 <7', patches },
    { name: '@node-redis/client', versions: '>=1 <7', patches },
  ],
};
