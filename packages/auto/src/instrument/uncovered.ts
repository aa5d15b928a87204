// Well-known clients that nothing here instruments. Those that speak HTTP, or that sit on a driver
// that we cover, are not listed: their calls are seen.
import type { Loss } from './library.js';

const CLIENTS = `@cloudamqp/amqp-client @confluentinc/kafka-javascript @duckdb/node-api @electric-sql/pglite @nats-io/transport-node
  node-libcurl @platformatic/kafka @sap/hana-client @tursodatabase/database @valkey/valkey-glide @vscode/sqlite3
  aerospike better-sqlite3-multiple-ciphers classic-level couchbase duckdb grpc hdb ibm_db iovalkey kafka-node
  ldapjs ldapts leveldown lmdb memjs mqtt msnodesqlv8 nats neo4j-driver node-firebird node-rdkafka
  nsqjs odbc pulsar-client rabbitmq-client rethinkdb rethinkdb-ts rethinkdbdash rhea sql.js stompit
  zeromq`;

const QUEUES = '@temporalio/worker agenda bee-queue bull graphile-worker kue pg-boss sqs-consumer';

const each = (names: string, loss: Loss): [string, Loss][] =>
  names.split(/\s+/).map((name) => [name, loss]);

export const UNCOVERED: ReadonlyMap<string, Loss> = new Map([
  ...each(CLIENTS, 'calls'),
  ...each(QUEUES, 'jobs'),
]);
