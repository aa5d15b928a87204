// The official instrumentation is not used: it leaves row callbacks in the context of the request
// that opened the connection, and does not see connecting.

import type { Library } from '../../instrument/library.js';
import { library } from '../../instrument/library.js';
import { rows } from '../../instrument/methods.js';
import { bindsCallbacks, call, wait } from '../../instrument/wrappers.js';
import { batchOf, connecting, operation, type Server, statement } from './describe.js';

interface Client {
  readonly keyspace?: string;
}

const serverOf = ({ keyspace }: Client): Server => ({ system: 'cassandra', database: keyspace });

const CLIENT = rows({
  file: 'lib/client.js',
  on: 'prototype',
  methods: {
    // `execute`, `eachRow` and `stream` call this for each page.
    _execute: call((client, [query]) => statement(serverOf(client), query), {
      nested: 'unseen',
      ends: 'promise',
    }),
    batch: call((client, [queries]) => batchOf(queries, operation(serverOf(client), 'batch')), {
      nested: 'unseen',
    }),
    connect: wait((client) => (client.connected ? undefined : connecting(serverOf(client)))),
    eachRow: bindsCallbacks,
  },
});

export const cassandraDriver: Library = library('cassandra-driver', '>=4.4 <5', CLIENT);
