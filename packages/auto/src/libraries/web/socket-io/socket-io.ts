// One record for each event that a socket.io server receives, and one for each connection.
import type { EventEmitter } from 'node:events';
import { type Attributes, ROOT_CONTEXT, SpanKind } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import type { Library, Patch } from '../../../instrument/library.js';
import { lookAlike } from '../../../instrument/look-alike.js';
import { wrapAll } from '../../../instrument/methods.js';
import { setRoute, setStreamed } from '../../../instrument/request.js';
import { type Description, Work } from '../../../instrument/work.js';
import { after, before } from '../../../instrument/wrappers.js';
import { type HeldUpgrade, holdUpgrade } from '../../http/upgrade.js';
import { watchEmits } from './emit.js';
import { IncomingEvent } from './event.js';
import { watchListeners } from './listeners.js';

/** The engine.io connection under one or more sockets. */
interface Connection extends EventEmitter {
  readonly request: object;
}

interface Socket extends EventEmitter {
  readonly nsp: { readonly name: string };
  readonly conn: Connection;
  listenersAny?(): unknown[];
}

interface RecoveryOptions {
  readonly connectionStateRecovery?: { readonly skipMiddlewares?: boolean };
}

interface Packet {
  readonly id?: number;
  readonly data?: readonly unknown[];
}

const upgrades = new WeakMap<object, HeldUpgrade | undefined>();
const openEvents = new WeakMap<Connection, Set<IncomingEvent>>();

/** socket.io 2 exports each class by itself, from `lib`. */
function patch(file: string, name: string, apply: (prototype: object, kit: Kit) => void): Patch {
  return {
    file: new RegExp(`^(dist|lib)/${file}\\.js$`),
    apply: (exports, kit) => apply((exports[name] ?? exports).prototype, kit),
  };
}

export const socketIo: Library = {
  name: 'socket.io',
  loss: 'jobs',
  packages: [
    {
      name: 'socket.io',
      versions: '>=2 <5',
      patches: [
        patch('index', 'Server', patchServer),
        patch('namespace', 'Namespace', patchNamespace),
        patch('socket', 'Socket', patchSocket),
        patch('broadcast-operator', 'BroadcastOperator', watchEmits),
      ],
    },
    {
      name: 'socket.io',
      versions: '>=2 <4',
      patches: [patch('namespace', 'Namespace', watchEmits)],
    },
  ],
};

function patchServer(prototype: object, kit: Kit): void {
  wrapAll(kit, prototype, {
    bind: before((server, [engine]) => watchEngine(engine, `${server.path()}/`, kit)),
  });
}

function watchEngine(engine: object, route: string, kit: Kit): void {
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
      if (!hasSession(request)) upgrades.set(request, holdUpgrade(request));
    }),
  });
}

function hasSession({ url }: { url: string }): boolean {
  return /[?&]sid=/.test(url);
}

function patchNamespace(prototype: object, kit: Kit): void {
  const begin = kit.guard((socket: Socket) => beginConnection(socket, kit));
  watchListeners(prototype, kit);
  kit.wrap(prototype, 'run', (original) => {
    return function (socket: Socket, done: AnyFunction) {
      const event = begin(socket);
      if (!event) return original.call(this, socket, done);
      return kit.context.with(event.context, original, this, socket, afterward(done, event, kit));
    };
  });

  // A recovered session may skip the middleware, and come straight here.
  if (!('_doConnect' in prototype)) return;
  kit.wrap(prototype, '_doConnect', (original) => {
    return function (this: { server: { _opts: RecoveryOptions } }, ...args) {
      const skips = args[0].recovered && this.server._opts.connectionStateRecovery?.skipMiddlewares;
      return runIn(skips ? begin(args[0]) : undefined, kit, () => original.apply(this, args));
    };
  });
}

function patchSocket(prototype: object, kit: Kit): void {
  const begin = kit.guard((socket: Socket, { data }: Packet) => {
    const name = data?.[0] as string;
    // Clients can send any name, and one that nothing listens to is no work.
    const isHeard = socket.listenerCount(name) > 0 || socket.listenersAny?.().length;
    return isHeard ? beginEvent(socket, String(name), kit) : undefined;
  });
  const current = (): IncomingEvent | undefined => IncomingEvent.in(kit.context.active());

  watchListeners(prototype, kit);
  watchEmits(prototype, kit);
  kit.wrap(prototype, 'onevent', (original) => {
    return function (this: Socket, packet: Packet) {
      const event = begin(this, packet);
      if (event) return runIn(event, kit, () => original.call(this, packet));
      // The active context is still that of the connection's own record.
      return kit.context.with(ROOT_CONTEXT, original, this, packet);
    };
  });
  kit.wrap(prototype, 'ack', (original) => {
    return function (...args) {
      const ack: AnyFunction = original.apply(this, args);
      const onSent = current()?.expect();
      return onSent ? lookAlike(ack, after(onSent)(ack, kit)) : ack;
    };
  });
  kit.wrap(prototype, 'run', (original) => {
    return function (packet: unknown, done: AnyFunction) {
      const event = current();
      return original.call(this, packet, event ? afterward(done, event, kit) : done);
    };
  });
}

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

function beginConnection(socket: Socket, kit: Kit): IncomingEvent {
  const upgrade = upgrades.get(socket.conn.request);
  upgrades.delete(socket.conn.request);
  if (!upgrade?.work.isOpen) return beginEvent(socket, 'connection', kit);
  upgrade.work.set(attributesOf(socket, 'connection'));
  return track(socket, (forget) => {
    return new IncomingEvent(upgrade.work, upgrade.context, () => {
      forget();
      upgrade.release();
    });
  });
}

function beginEvent(socket: Socket, name: string, kit: Kit): IncomingEvent {
  const describe = (): Description => ({
    name: `receive ${socket.nsp.name}`,
    kind: SpanKind.CONSUMER,
    attributes: attributesOf(socket, name),
  });
  // An event is no part of the upgrade or the poll that carried it.
  const work = new Work(kit, describe, ROOT_CONTEXT);
  return track(socket, (forget) => {
    return new IncomingEvent(work, work.context, (time) => {
      forget();
      work.end(undefined, time);
    });
  });
}

/** Once a connection has closed, its events wait for no ack. */
function track({ conn }: Socket, create: (forget: () => void) => IncomingEvent): IncomingEvent {
  const events = openEvents.get(conn) ?? new Set();
  if (!openEvents.has(conn)) {
    openEvents.set(conn, events);
    conn.once('close', () => {
      for (const event of events) event.stopWaiting();
    });
  }
  const event = create(() => events.delete(event));
  events.add(event);
  return event;
}

function attributesOf({ nsp }: Socket, name: string): Attributes {
  return {
    'messaging.system': 'socket.io',
    'messaging.destination.name': nsp.name,
    'messaging.operation.type': 'receive',
    'messaging.socket.io.event_name': name,
    'request.operation': name,
  };
}
