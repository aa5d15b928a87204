// The official instrumentation is not used: it counts a command again each time it is resent from
// a queue, and gives automatically pipelined commands to the first request that made one.

import type { Context } from '@opentelemetry/api';
import { ensure } from '../../../../common/ensure.js';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { each, rows } from '../../instrument/methods.js';
import { shadow } from '../../instrument/replace-method.js';
import { Work } from '../../instrument/work.js';
import { before, call } from '../../instrument/wrappers.js';
import { bypassing, traceChannel } from './channels.js';
import { batchOf, connecting, type Server } from './describe.js';
import type { Address } from './redis-shared.js';
import { ENCLOSING, type Message, redisAt, redisCommand, serverOfMessage } from './redis-shared.js';
import { countInTick } from './same-tick.js';

const COMMAND = 'ioredis:command';
const CONNECT = 'ioredis:connect';

interface Command {
  readonly name: string;
  readonly args: readonly unknown[];
  resolve: AnyFunction;
  reject: AnyFunction;
}

interface Client {
  readonly options: Address & { readonly db?: number };
  readonly condition?: { readonly select?: number };
}

const serverOf = ({ options: { host, port, path, db }, condition }: Client): Server =>
  redisAt(path ?? host, path ? undefined : port, condition?.select ?? db);

/** One caller's commands in a pipeline. An automatic one has those of many requests, and one sends it. */
interface Share {
  readonly caller: Context;
  size: number;
}

const sharesOfPipeline = new WeakMap<object, Map<Context, Share>>();
const shareOf = new WeakMap<Command, Share>();

function addToPipeline(pipeline: object, [command]: [Command], kit: Kit): void {
  const caller = kit.context.active();
  const shares = ensure(sharesOfPipeline, pipeline, () => new Map());
  const share = ensure(shares, caller, () => ({ caller, size: 0 }));
  if (!ENCLOSING.test(command.name)) share.size++;
  shareOf.set(command, share);
}

/** A command passes through `sendCommand` again from a cluster, or after a reconnection. */
const followed = new WeakSet<Command>();

function follow(client: Client, [command]: [Command], kit: Kit): void {
  if (followed.has(command)) return;
  followed.add(command);
  const share = shareOf.get(command);
  const describe = () =>
    batchOf(share?.size, redisCommand(serverOf(client), command.name, command.args));
  const work = new Work(kit, describe, share?.caller);
  const { resolve, reject } = command;
  shadow(command, 'resolve', (reply) => resolve.call(command, work.succeed(reply)));
  shadow(command, 'reject', (error) => {
    work.fail(error);
    return reject.call(command, error);
  });
}

/** In old versions, the class is the export itself. */
const CLASS = 'default?.prototype';

const patches = [
  rows({
    file: /^built\/(Redis|redis|redis\/index|cluster\/index)\.js$/,
    on: CLASS,
    methods: {
      sendCommand: before(follow),
      connect: call((client) => connecting(serverOf(client)), { nested: 'inside' }),
    },
  }),
  rows({
    file: /^built\/[Pp]ipeline\.js$/,
    on: CLASS,
    methods: { sendCommand: before(addToPipeline) },
  }),
  rows({
    file: 'built/tracing.js',
    methods: each(
      ['traceCommand?', 'traceConnect?'],
      bypassing([COMMAND, CONNECT], (run) => run()),
    ),
  }),
];

export const ioredis: Library = {
  name: 'ioredis',
  start(kit) {
    traceChannel<Message>(kit, COMMAND, {
      // The channel does not say which commands are a pipeline's, but those are written at once.
      describe: (message) =>
        batchOf(
          countInTick(kit, message.command),
          redisCommand(serverOfMessage(message), message.command, message.args),
        ),
    });
    traceChannel<Message>(kit, CONNECT, {
      describe: (message) => connecting(serverOfMessage(message)),
    });
  },
  packages: [covers('ioredis', '>=4 <7', ...patches)],
};
