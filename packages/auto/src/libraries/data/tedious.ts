// The official instrumentation is not used: it leaves callbacks in the context of the request that
// opened the connection, and does not see transactions or connecting.

import type { EventEmitter } from 'node:events';
import type { AnyFunction } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { library } from '../../instrument/library.js';
import { each, type Methods, rows, type Wrapper } from '../../instrument/methods.js';
import { shadow } from '../../instrument/replace-method.js';
import type { Description, Work } from '../../instrument/work.js';
import { bindsCallbacks, bound, call } from '../../instrument/wrappers.js';
import { batchOf, connecting, operation, type Server, statement } from './describe.js';

interface Connection extends EventEmitter {
  readonly config: {
    readonly server: string;
    readonly options: { readonly database?: string; readonly port?: number };
  };
}

/** A request, or a bulk load. */
interface Request {
  readonly sqlTextOrProcedure?: string;
  readonly table?: string;
  callback: AnyFunction;
  emit: AnyFunction;
}

const serverOf = ({ config: { server, options } }: Connection): Server => ({
  system: 'microsoft.sql_server',
  database: options.database,
  host: server,
  port: options.port,
});

/** A prepared request is run many times, so it is put back as it was after each. */
function follow(work: Work, [request]: [Request]): void {
  const { callback, emit } = request;
  const finish = work.endingIn(callback);
  shadow(request, 'emit', bound(work.kit, emit, work.caller));
  shadow(request, 'callback', function (...args) {
    request.emit = emit;
    request.callback = callback;
    return finish.apply(this, args);
  });
}

/** A bulk load starts with a batch, which is not another call. */
function sends(
  describe: (server: Server, request: Request, more: unknown) => Description,
): Wrapper {
  const options = { nested: 'unseen', ends: 'elsewhere', prepare: follow } as const;
  return call(
    (connection, [request, more]) => describe(serverOf(connection), request, more),
    options,
  );
}

const step = (name: string): Wrapper =>
  call((connection) => operation(serverOf(connection), name), { nested: 'unseen' });

const methods: Methods = {
  ...each(
    ['execSql', 'execSqlBatch', 'execute'],
    sends((server, request) => statement(server, request.sqlTextOrProcedure)),
  ),
  prepare: sends((server) => operation(server, 'prepare')),
  unprepare: sends((server) => operation(server, 'unprepare')),
  callProcedure: sends((server, { sqlTextOrProcedure: name }) =>
    operation(server, 'execute', {
      'db.stored_procedure.name': name,
      'db.query.text': `EXECUTE ${name}`,
    }),
  ),
  execBulkLoad: sends((server, { table }, loaded) =>
    batchOf(loaded, operation(server, 'insert', { 'db.collection.name': table })),
  ),
  beginTransaction: step('begin'),
  commitTransaction: step('commit'),
  rollbackTransaction: step('rollback'),
  saveTransaction: step('save'),
  reset: bindsCallbacks,
  connect: call((connection) => connecting(serverOf(connection)), {
    ends: 'elsewhere',
    prepare: (work, _, connection: Connection) =>
      connection.prependOnceListener('connect', (error) => work.end(error)),
  }),
};

export const tedious: Library = library(
  'tedious',
  '>=9 <21',
  rows({ on: 'Connection.prototype', methods }),
);
