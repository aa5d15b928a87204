// One record for each event that a socket.io server receives, and one for each connection.

import { ROOT_CONTEXT } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import type { Library, Patch } from '../../../instrument/library.js';
import { covers } from '../../../instrument/library.js';
import { lookAlike } from '../../../instrument/look-alike.js';
import type { Methods, Wrapper } from '../../../instrument/methods.js';
import { rows, wrapAll } from '../../../instrument/methods.js';
import { setRoute, setStreamed } from '../../../instrument/request.js';
import { after, before } from '../../../instrument/wrappers.js';
import type { Socket } from './begin.js';
import { awaitConnection, beginConnection, beginEvent } from './begin.js';
import { emit } from './emit.js';
import { IncomingEvent } from './event.js';
import { LISTENING } from './listeners.js';

interface RecoveryOptions {
  readonly connectionStateRecovery?: { readonly skipMiddlewares?: boolean };
}

interface Packet {
  readonly id?: number;
  readonly data?: readonly unknown[];
}

function watchEngine(server: { path(): string }, [engine]: [object], kit: Kit): void {
  const route = `${server.path()}/`;
  wrapAll(kit, engine, {
    'handleRequest?': before((_, [request]) => {
      setRoute(kit, route);
      // A session's poll is held open until there is something to say.
      if (request.method === 'GET' && hasSession(request)) setStreamed(kit);
    }),
    'handleUpgrade?': before((_, [request]) => {
      setRoute(kit, route);
      // A client that starts with a WebSocket joins its namespace a round trip after the upgrade.
      // One that has a session id has joined already, by polling.
      if (!hasSession(request)) awaitConnection(request);
    }),
  });
}

function hasSession({ url }: { url: string }): boolean {
  return /[?&]sid=/.test(url);
}

const current = (kit: Kit): IncomingEvent | undefined => IncomingEvent.in(kit.context.active());

const connect: Wrapper = (original, kit) =>
  function (socket: Socket, done: AnyFunction) {
    const event = kit.guard(beginConnection)(socket, kit);
    if (!event) return original.call(this, socket, done);
    return kit.context.with(event.context, original, this, socket, afterward(done, event, kit));
  };

/** A recovered session may skip the middleware, and come straight here. */
const recover: Wrapper = (original, kit) =>
  function (this: { server: { _opts: RecoveryOptions } }, ...args) {
    const skips = args[0].recovered && this.server._opts.connectionStateRecovery?.skipMiddlewares;
    const event = skips ? kit.guard(beginConnection)(args[0], kit) : undefined;
    return runIn(event, kit, () => original.apply(this, args));
  };

const onevent: Wrapper = (original, kit) => {
  const begin = kit.guard((socket: Socket, { data }: Packet) => {
    const name = data?.[0] as string;
    // Clients can send any name, and one that nothing listens to is no work.
    const isHeard = socket.listenerCount(name) > 0 || socket.listenersAny?.().length;
    return isHeard ? beginEvent(socket, String(name), kit) : undefined;
  });
  return function (this: Socket, packet: Packet) {
    const event = begin(this, packet);
    if (event) return runIn(event, kit, () => original.call(this, packet));
    // The active context is still that of the connection's own record.
    return kit.context.with(ROOT_CONTEXT, original, this, packet);
  };
};

const ack: Wrapper = (original, kit) =>
  function (...args) {
    const send: AnyFunction = original.apply(this, args);
    const onSent = current(kit)?.expect();
    return onSent ? lookAlike(send, after(onSent)(send, kit)) : send;
  };

const run = before((_, args, kit) => {
  const event = current(kit);
  if (event) args[1] = afterward(args[1], event, kit);
});

/** socket.io 2 exports each class by itself, from `lib`. */
function ofClass(file: string, name: string, methods: Methods): Patch {
  return rows({ file: new RegExp(`^(dist|lib)/${file}\\.js$`), on: `${name}?.prototype`, methods });
}

const patches = [
  ofClass('index', 'Server', { bind: before(watchEngine) }),
  ofClass('namespace', 'Namespace', { ...LISTENING, run: connect, '_doConnect?': recover }),
  ofClass('socket', 'Socket', { ...LISTENING, emit, onevent, ack, run }),
  ofClass('broadcast-operator', 'BroadcastOperator', { emit }),
];

export const socketIo: Library = {
  name: 'socket.io',
  loss: 'jobs',
  packages: [
    covers('socket.io', '>=2 <5', ...patches),
    covers('socket.io', '>=2 <4', ofClass('namespace', 'Namespace', { emit })),
  ],
};

function runIn(event: IncomingEvent | undefined, kit: Kit, action: () => unknown): unknown {
  if (!event) return action();
  const release = kit.guard(event.hold());
  try {
    return kit.context.with(event.context, action);
  } finally {
    release();
  }
}

/** Wraps the callback that follows the middleware, which calls the listeners in the next tick. */
function afterward(done: AnyFunction, event: IncomingEvent, kit: Kit): AnyFunction {
  const onCalled = event.expect();
  const onDispatched = kit.guard((error: unknown, release: () => void) => {
    if (error) event.fail(error);
    onCalled();
    release();
  });
  return (...args) => {
    const release = event.hold();
    try {
      return kit.context.with(event.context, done, undefined, ...args);
    } finally {
      process.nextTick(onDispatched, args[0], release);
    }
  };
}
