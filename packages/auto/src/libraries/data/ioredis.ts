// The official instrumentation is not used: it counts a command again each time it is resent from
// a queue, and gives automatically pipelined commands to the first request that made one.

import type { Context } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library, Patch } from '../../instrument/library.js';
import { each, type Methods, rows, wrapAll } from '../../instrument/methods.js';
import { Work } from '../../instrument/work.js';
import { before, call } from '../../instrument/wrappers.js';
import { bypassing, traceChannel } from './channels.js';
import { connecting, type Server } from './describe.js';
import { type Message, redisCommand, serverOfMessage } from './redis-shared.js';

const COMMAND = 'ioredis:command';
const CONNECT = 'ioredis:connect';

interface Command {
  readonly name: string;
  readonly args: readonly unknown[];
  resolve: AnyFunction;
  reject: AnyFunction;
}

interface Client {
  readonly options: { readonly host?: string; readonly port?: number };
}

const serverOf = ({ options }: Client): Server => ({
  system: 'redis',
  host: options.host,
  port: options.port,
});

/** Who added each command to a pipeline, which another request may send. */
const callers = new WeakMap<Command, Context>();
/** A command passes through `sendCommand` again from a cluster, or after a reconnection. */
const followed = new WeakSet<Command>();

function follow(client: Client, [command]: [Command], kit: Kit): void {
  if (followed.has(command)) return;
  followed.add(command);
  const describe = () => redisCommand(serverOf(client), command.name, command.args);
  const work = new Work(kit, describe, callers.get(command));
  const { resolve, reject } = command;
  command.resolve = (reply) => resolve.call(command, work.succeed(reply));
  command.reject = (error) => {
    work.fail(error);
    return reject.call(command, error);
  };
}

/** The class is TypeScript's output for a default export, or in old versions the export itself. */
function ofClass(file: RegExp, methods: Methods): Patch {
  return {
    file,
    apply: (exports, kit) => wrapAll(kit, (exports.default ?? exports).prototype, methods),
  };
}

const patches = [
  ofClass(/^built\/(Redis|redis|redis\/index|cluster\/index)\.js$/, {
    sendCommand: before(follow),
    connect: call((client) => connecting(serverOf(client)), { nested: 'inside' }),
  }),
  ofClass(/^built\/[Pp]ipeline\.js$/, {
    sendCommand: before((_, [command], kit) => callers.set(command, kit.context.active())),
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
      describe: (message) => redisCommand(serverOfMessage(message), message.command, message.args),
    });
    traceChannel<Message>(kit, CONNECT, {
      describe: (message) => connecting(serverOfMessage(message)),
    });
  },
  packages: [{ name: 'ioredis', versions: '>=4 <7', patches }],
};
