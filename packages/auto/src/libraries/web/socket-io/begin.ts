// Begins the record of a socket.io connection or event.

import type { EventEmitter } from 'node:events';
import type { Context } from '@opentelemetry/api';
import { ROOT_CONTEXT } from '@opentelemetry/api';
import { ensure } from '../../../../../common/ensure.js';
import type { Kit } from '../../../instrument/kit.js';
import { messaging } from '../../../instrument/messaging.js';
import type { Description } from '../../../instrument/work.js';
import { Work } from '../../../instrument/work.js';
import type { HeldUpgrade } from '../../http/upgrade.js';
import { holdUpgrade } from '../../http/upgrade.js';
import { IncomingEvent } from './event.js';

/** The engine.io connection under one or more sockets. */
interface Connection extends EventEmitter {
  readonly request: object;
}

export interface Socket extends EventEmitter {
  readonly nsp: { readonly name: string };
  readonly conn: Connection;
  listenersAny?(): unknown[];
}

const upgrades = new WeakMap<object, HeldUpgrade | undefined>();
const openEvents = new WeakMap<Connection, Set<IncomingEvent>>();

/** Keeps an upgrade's record open, for the connection that follows it. */
export function awaitConnection(request: object): void {
  upgrades.set(request, holdUpgrade(request));
}

export function beginConnection(socket: Socket, kit: Kit): IncomingEvent {
  const upgrade = upgrades.get(socket.conn.request);
  upgrades.delete(socket.conn.request);
  if (!upgrade?.work.isOpen) return beginEvent(socket, 'connection', kit);
  upgrade.work.set(describe(socket, 'connection').attributes ?? {});
  return begin(socket, upgrade.work, upgrade.context, upgrade.release);
}

export function beginEvent(socket: Socket, name: string, kit: Kit): IncomingEvent {
  // An event is no part of the upgrade or the poll that carried it.
  const work = new Work(kit, () => describe(socket, name), ROOT_CONTEXT);
  return begin(socket, work, work.context, (time) => work.end(undefined, time));
}

/** Once a connection has closed, its events wait for no ack. */
function begin(
  { conn }: Socket,
  work: Work,
  context: Context,
  end: (time: number) => void,
): IncomingEvent {
  const events = ensure(openEvents, conn, () => {
    conn.once('close', () => {
      for (const event of events) event.stopWaiting();
    });
    return new Set();
  });
  const event = new IncomingEvent(work, context, (time) => {
    events.delete(event);
    end(time);
  });
  events.add(event);
  return event;
}

function describe({ nsp }: Socket, name: string): Description {
  const more = { 'messaging.socket.io.event_name': name, 'request.operation': name };
  return messaging('socket.io', 'receive', nsp.name, more);
}
