// Upgrades and CONNECT requests, whose answer the app writes on the bare socket. The record covers
// the handshake, and not the hours for which the connection may then last.
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Context } from '@opentelemetry/api';
import { createSlot } from '../../../../common/slot.js';
import type { Kit } from '../../instrument/kit.js';
import type { Work } from '../../instrument/work.js';
import { observe } from './observe.js';
import { Served, servedOf } from './server/served.js';
import { closerOf, watchStatusLine } from './server/status-line.js';

export interface HeldUpgrade {
  readonly work: Work;
  readonly context: Context;
  release(): void;
}

const holders = createSlot<() => HeldUpgrade | undefined>();

/** Keeps an upgrade's record open past its status line, until it is released or the socket closes. */
export function holdUpgrade(request: object): HeldUpgrade | undefined {
  return holders.get(request)?.();
}

export function beginUpgrade(kit: Kit, request: IncomingMessage, socket: Duplex): Served {
  const served = new Served(kit, request);
  servedOf.set(request, served);
  observe(kit, request, served.context);
  let answer: { status: number | undefined } | undefined;
  let isHeld = false;

  const onClose = kit.guard(() =>
    served.end(answer?.status, answer ? undefined : closerOf(socket)),
  );
  const endIfDone = kit.guard(() => {
    if (!answer || isHeld) return;
    socket.off('close', onClose);
    served.end(answer.status);
  });
  socket.once('close', onClose);
  watchStatusLine(socket, (status) => {
    answer = { status };
    // A WebSocket server calls the app's `connection` listener just after it writes.
    process.nextTick(endIfDone);
  });

  holders.set(request, () => {
    const { work, context } = served;
    if (!work?.isOpen) return undefined;
    isHeld = true;
    const release = (): void => {
      isHeld = false;
      endIfDone();
    };
    return { work, context, release };
  });
  return served;
}
