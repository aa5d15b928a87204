// The official instrumentation is not used: it covers only versions 6.7 to 7.

import type { Library } from '../../instrument/library.js';
import { library } from '../../instrument/library.js';
import { rows, type Wrapper } from '../../instrument/methods.js';
import type { Description } from '../../instrument/work.js';
import { call, wait } from '../../instrument/wrappers.js';
import { batchOf, connecting, operation, poolWait, type Server, statement } from './describe.js';

/** `host:port/service`, or a name from tnsnames.ora. A full descriptor is not read. */
const EASY_CONNECT = /^(?:(?:\w+:)?\/\/)?([\w.-]+)(?::(\d+))?(?:\/([\w.-]+))?/;
const file = 'lib/oracledb.js';

function serverOf(holder?: { readonly connectString?: string }): Server {
  const [, host, port, database] = EASY_CONNECT.exec(holder?.connectString ?? '') ?? [];
  return { system: 'oracle.db', host, port: Number(port), database };
}

/** A tagged template gives an object in place of the SQL. */
const describeSql = (connection: object, [sql]: [{ statement?: string }?]): Description =>
  statement(serverOf(connection), sql?.statement ?? sql);
const execute = call(describeSql);
const executeMany = call((connection, args) => batchOf(args[1], describeSql(connection, args)));
const named = (name: string): Wrapper => call((self) => operation(serverOf(self), name));
const connect = wait((_, [options]) => connecting(serverOf(options)));

const patches = [
  rows({
    file,
    on: 'Connection.prototype',
    methods: {
      execute,
      executeMany,
      commit: named('commit'),
      rollback: named('rollback'),
    },
  }),
  rows({ file, on: 'ResultSet.prototype', methods: { getRows: named('fetch') } }),
  rows({
    file,
    on: 'Pool.prototype',
    methods: { getConnection: wait((pool) => poolWait(serverOf(pool))) },
  }),
  // `createPool` also starts the task that serves the pool's queue.
  rows({ file, methods: { getConnection: connect, createPool: connect } }),
];

export const oracledb: Library = library('oracledb', '>=6 <27', ...patches);
