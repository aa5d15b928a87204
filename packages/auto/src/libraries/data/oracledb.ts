// The official instrumentation is not used: it covers only versions 6.7 to 7.
import type { Library } from '../../instrument/library.js';
import { rows, type Wrapper } from '../../instrument/methods.js';
import { call, wait } from '../../instrument/wrappers.js';
import { connecting, operation, poolWait, type Server, statement } from './describe.js';

const ORACLE: Server = { system: 'oracle.db' };
const file = 'lib/oracledb.js';

/** A tagged template gives an object in place of the SQL. */
const execute = call((_, [sql]) => statement(ORACLE, sql?.statement ?? sql));
const named = (name: string): Wrapper => call(() => operation(ORACLE, name));
const connect = wait(() => connecting(ORACLE));

const patches = [
  rows({
    file,
    on: 'Connection.prototype',
    methods: {
      execute,
      executeMany: execute,
      commit: named('commit'),
      rollback: named('rollback'),
    },
  }),
  rows({ file, on: 'ResultSet.prototype', methods: { getRows: named('fetch') } }),
  rows({ file, on: 'Pool.prototype', methods: { getConnection: wait(() => poolWait(ORACLE)) } }),
  // `createPool` also starts the task that serves the pool's queue.
  rows({ file, methods: { getConnection: connect, createPool: connect } }),
];

export const oracledb: Library = {
  name: 'oracledb',
  packages: [{ name: 'oracledb', versions: '>=6 <27', patches }],
};
