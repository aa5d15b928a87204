// knex, and its pool, tarn, which mssql uses too. The official instrumentation is not used: it
// records no wait for the pool, and adds a second span to each query.

import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { rows, type Wrapper } from '../../instrument/methods.js';
import { after, call, type Describe, detached, wait } from '../../instrument/wrappers.js';
import { anyPoolWait, poolWait, type Server, statement, systemOfDialect } from './describe.js';

interface Client {
  readonly dialect: string;
  readonly driverName: string;
  readonly connectionSettings?: Omit<Server, 'system'>;
}

/** Our name for each of knex's drivers whose own differs. */
const LIBRARY_OF_DRIVER = new Map([
  ['cockroachdb', 'pg'],
  ['mssql', 'tedious'],
  ['pg-redshift', 'pg'],
  ['pgnative', 'pg'],
]);

function serverOf({ dialect, connectionSettings }: Client): Server {
  const { database, host, port } = connectionSettings ?? {};
  return { system: systemOfDialect(dialect), database, host, port };
}

const query: Wrapper = (original, kit) => {
  const describe: Describe = (client, [, given]) => statement(serverOf(client), given.sql ?? given);
  // A dialect that we do not know may be built on a driver that we do.
  const withSpan = call(describe, { nested: 'inside', ends: 'promise' })(original, kit);
  return function (this: Client, ...args) {
    const isDriverOn = kit.isOn(LIBRARY_OF_DRIVER.get(this.driverName) ?? this.driverName);
    return (isDriverOn ? original : withSpan).apply(this, args);
  };
};

const CLIENT = rows({
  file: 'lib/client.js',
  on: 'prototype',
  methods: { query, acquireConnection: wait((client) => poolWait(serverOf(client))) },
});

const acquire = call(anyPoolWait, {
  nested: 'unseen',
  onResult(pending, work) {
    pending.promise = work.endingWith(pending.promise);
  },
});

/** The pool handles the promise of a request as it validates a connection for it. */
const keepsHandled = after((pending, _, pool) => {
  if (pool.pendingValidations?.includes(pending)) pending.promise.catch(() => {});
});

const TARN = rows({
  on: 'Pool.prototype',
  methods: { acquire: [acquire, keepsHandled], release: detached },
});

export const knex: Library = {
  name: 'knex',
  packages: [covers('knex', '>=0.20 <4', CLIENT), covers('tarn', '>=2 <4', TARN)],
};
