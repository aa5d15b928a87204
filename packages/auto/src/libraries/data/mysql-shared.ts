// What mysql and mysql2 have in common, as the second copies the first one's API.

import type { EventEmitter } from 'node:events';
import { ROOT_CONTEXT } from '@opentelemetry/api';
import type { AnyFunction } from '../../instrument/kit.js';
import type { Wrapper } from '../../instrument/methods.js';
import { shadow } from '../../instrument/replace-method.js';
import { Work } from '../../instrument/work.js';
import { bound, callbackIndex } from '../../instrument/wrappers.js';
import { batchOf, poolWait, type Server, statement } from './describe.js';

export interface Config {
  readonly database?: string;
  readonly host?: string;
  readonly port?: number;
  readonly socketPath?: string;
}

export interface Connection extends EventEmitter {
  readonly config: Config;
}

/** Where each driver's command keeps its callback. */
type CallbackKey = 'onResult' | '_callback';

/** Never read its `then`: mysql2's throws, to warn those who await a command. */
export type Command = { emit: AnyFunction } & { [key in CallbackKey]?: AnyFunction };

export function serverOf({ database, host, port, socketPath }: Config): Server {
  return { system: 'mysql', database, host: socketPath ?? host, port: socketPath ? 0 : port };
}

/** For a method that takes SQL, options with `sql`, or a command that a pool has made. */
export function statements(key: CallbackKey, takesCommands: boolean): Wrapper {
  return (original, kit) =>
    function (this: Connection, ...args) {
      const [given] = args;
      const work = new Work(kit, () => {
        // For `VALUES ?`, the first value is a list of rows.
        const first = (given?.values ?? args[1])?.[0];
        const written = Array.isArray(first) && Array.isArray(first[0]) ? first : undefined;
        return batchOf(written, statement(serverOf(this.config), given?.sql ?? given));
      });
      const isCommand = takesCommands && typeof given?.emit === 'function';
      const at = callbackIndex(args);
      if (isCommand) followCommand(work, given, key);
      else if (at >= 0) args[at] = work.endingIn(args[at]);
      try {
        const command = original.apply(this, args);
        if (!isCommand && at < 0) followCommand(work, command, key);
        return command;
      } catch (error) {
        return work.rethrow(error);
      }
    };
}

/** A command with no callback reports by events, as for a stream. */
export function followCommand(work: Work, command: Command, key: CallbackKey): void {
  const callback = command?.[key];
  if (typeof callback === 'function') command[key] = work.endingIn(callback);
  else if (typeof command?.emit !== 'function') work.end();
  else {
    // An `error` listener of ours would hide an error that the app does not listen for.
    const emit = bound(work.kit, command.emit, work.caller);
    shadow(command, 'emit', function (event, ...args) {
      if (event === 'error') work.end(args[0]);
      if (event === 'end') work.end();
      return emit.call(this, event, ...args);
    });
  }
}

/** The pool passes a queued callback to `getConnection` again, from the request that releases. */
const waiting = new WeakSet<AnyFunction>();

export const getConnection: Wrapper = (original, kit) =>
  function (...args) {
    if (typeof args[0] === 'function' && !waiting.has(args[0])) {
      const work = new Work(kit, () => poolWait(serverOf(this.config.connectionConfig)));
      args[0] = work.endingIn(args[0]);
      waiting.add(args[0]);
    }
    return kit.context.with(ROOT_CONTEXT, original, this, ...args);
  };
