// The official instrumentation is not used: it leaves callbacks in other requests' contexts, and
// records no wait for the pool.

import { type EventEmitter, errorMonitor } from 'node:events';
import type { Kit } from '../../instrument/kit.js';
import type { Library, Patch } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { type Methods, rows, wrapAll } from '../../instrument/methods.js';
import { Work } from '../../instrument/work.js';
import { before, bound, call } from '../../instrument/wrappers.js';
import { bypassing } from './channels.js';
import { connecting, operation, statement } from './describe.js';
import {
  type Command,
  type Connection,
  followCommand,
  getConnection,
  serverOf,
  statements,
} from './mysql-shared.js';
import { CHANNELS, subscribe } from './mysql2-channels.js';

type AnyCommand = Command &
  EventEmitter & { readonly sql?: string; readonly statement?: { readonly query: string } };

const CONNECTION: Methods = {
  query: statements('onResult', true),
  execute: statements('onResult', false),
  prepare: call(({ config }) => operation(serverOf(config), 'prepare')),
  addCommand: before(followOther),
};

/** For the commands that reach a connection by other ways than `query` and `execute`. */
function followOther(connection: Connection, [command]: [AnyCommand], kit: Kit): void {
  const kind = command.constructor.name;
  // Only a command from `execute` on the connection has SQL of its own.
  const prepared = command.sql === undefined ? command.statement : undefined;
  if (kind === 'ClientHandshake') {
    const work = new Work(kit, () => connecting(serverOf(connection.config)));
    const fail = (error: unknown): void => work.end(error);
    connection.once(errorMonitor, fail);
    command.once('end', () => {
      connection.off(errorMonitor, fail);
      work.end();
    });
  } else if (kind === 'Execute' && prepared) {
    const work = new Work(kit, () => statement(serverOf(connection.config), prepared.query));
    followCommand(work, command, 'onResult');
  } else if (kind !== 'Query' && kind !== 'Execute' && typeof command.onResult === 'function') {
    command.onResult = bound(kit, command.onResult);
  }
}

/** In later versions, the file of the older ones only extends the class in lib/base. */
function whereDefined(name: string, mark: string, methods: Methods): Patch {
  return {
    file: new RegExp(`^lib/(base/)?${name}\\.js$`),
    apply({ prototype }, kit) {
      if (Object.hasOwn(prototype, mark)) wrapAll(kit, prototype, methods);
    },
  };
}

const TRACING: Methods = {
  shouldTrace: bypassing(CHANNELS, () => false),
  tracePromise: bypassing(CHANNELS, (_channel, run) => run()),
  traceCallback: bypassing(CHANNELS, (_channel, run, _position, _message, self, ...args) =>
    run.apply(self, args),
  ),
};

const patches = [
  whereDefined('connection', 'addCommand', CONNECTION),
  whereDefined('pool', 'releaseConnection', { getConnection }),
  rows({ file: 'lib/tracing.js', methods: TRACING }),
];

export const mysql2: Library = {
  name: 'mysql2',
  start: subscribe,
  packages: [covers('mysql2', '>=1.4.2 <4', ...patches)],
};
