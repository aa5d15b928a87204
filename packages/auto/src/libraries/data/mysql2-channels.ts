// mysql2 inside a bundle.

import { dialectOf } from '../../../../processor/src/shapes/sql/dialect.js';
import { sqlOutline } from '../../../../processor/src/shapes/sql/outline.js';
import type { Kit } from '../../instrument/kit.js';
import { listen, traceChannel } from './channels.js';
import { connecting, poolWait, type Server, statement } from './describe.js';

const QUERY = 'mysql2:query';
const EXECUTE = 'mysql2:execute';
const CONNECT = 'mysql2:connect';
const POOL = 'mysql2:pool:connect';
export const CHANNELS: readonly string[] = [QUERY, EXECUTE, CONNECT, POOL];

interface Message {
  readonly query: string;
  readonly values?: unknown;
  readonly database: string;
  readonly serverAddress: string;
  readonly serverPort?: number;
}

function serverOf({ database, serverAddress: host, serverPort: port }: Message): Server {
  return { system: 'mysql', database, host, port };
}

export function subscribe(kit: Kit): void {
  traceChannel<Message>(kit, QUERY, {
    // On this channel, the values have already been written into the SQL.
    describe: (message) =>
      statement(
        serverOf(message),
        message.values === undefined ? message.query : withoutLiterals(message.query),
      ),
    hasCallbacks: true,
  });
  traceChannel<Message>(kit, EXECUTE, {
    describe: (message) => statement(serverOf(message), message.query),
    hasCallbacks: true,
  });
  traceChannel<Message>(kit, POOL, {
    describe: (message) => poolWait(serverOf(message)),
    hasCallbacks: true,
  });

  // A connection that the pool opens is part of the wait for the pool.
  let isInPool = false;
  listen(kit, POOL, 'start', () => {
    isInPool = true;
  });
  listen(kit, POOL, 'end', () => {
    isInPool = false;
  });
  traceChannel<Message>(kit, CONNECT, {
    describe: (message) => (isInPool ? undefined : connecting(serverOf(message))),
  });
}

/** Whether a backslash escapes a quote depends on the server's mode. */
const DIALECT = { ...dialectOf('mysql'), backslash: 'unknown' } as const;

function withoutLiterals(sql: string): string | undefined {
  // To MySQL, a name with a space after it is no built-in function.
  return sqlOutline(sql, DIALECT, '').statement?.replaceAll(' (', '(');
}
