// libsql, and @libsql/client, which uses it for a local database and a protocol of its own, Hrana,
// for a remote one.

import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { rows, type Wrapper } from '../../instrument/methods.js';
import type { Description } from '../../instrument/work.js';
import { call, type Describe } from '../../instrument/wrappers.js';
import { batchOf, operation, statement } from './describe.js';
import { DATABASE, SQLITE } from './sqlite-shared.js';

const LOCAL = rows({ file: /^(index|promise)\.js$/, on: 'prototype', methods: DATABASE });

/** A statement is its SQL, `{ sql, args }` or `[sql, args]`. */
function describeOne(given: unknown): Description {
  const sql = Array.isArray(given) ? given[0] : ((given as { sql?: unknown })?.sql ?? given);
  return statement(SQLITE, sql);
}

const remote = (describe: Describe): Wrapper => call(describe, { nested: 'inside' });
const one = remote((_, [given]) => describeOne(given));
const many = remote((_, [all]) =>
  Array.isArray(all) && all.length === 1
    ? describeOne(all[0])
    : batchOf(all, operation(SQLITE, 'batch')),
);

const CLIENT = { execute: one, 'executeMultiple?': one, batch: many, 'migrate?': many };
// A transaction's `execute` is a batch of one.
const TRANSACTION = {
  'executeMultiple?': one,
  'batch?': many,
  commit: remote(() => operation(SQLITE, 'commit')),
  rollback: remote(() => operation(SQLITE, 'rollback')),
};

const REMOTE = [
  rows({ file: /^lib-(esm|cjs)\/http\.js$/, esm: {}, on: 'HttpClient.prototype', methods: CLIENT }),
  rows({ file: /^lib-(esm|cjs)\/ws\.js$/, esm: {}, on: 'WsClient.prototype', methods: CLIENT }),
  rows({
    file: /^lib-(esm|cjs)\/hrana\.js$/,
    esm: {},
    on: 'HranaTransaction.prototype',
    methods: TRANSACTION,
  }),
];

export const libsql: Library = {
  name: 'libsql',
  packages: [
    covers('libsql', '>=0.3 <0.6', LOCAL),
    covers('@libsql/client', '>=0.5 <1', ...REMOTE),
  ],
};
