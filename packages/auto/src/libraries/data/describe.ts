// The names and semantic-convention attributes of each kind of call.

import type { Attributes } from '@opentelemetry/api';
import type { Description } from '../../instrument/work.js';

export interface Server {
  /** A value of `db.system.name`. */
  readonly system: string;
  readonly database?: string | undefined;
  readonly host?: string | undefined;
  readonly port?: number | undefined;
}

const FIRST_WORD = /^\s*([a-z]{2,12})\b/i;
const MAX_KEY_LENGTH = 250;

/** `text` must be the statement as the app gave it, before any value is written into it. */
export function statement(server: Server, text: unknown): Description {
  if (typeof text !== 'string') return operation(server, 'query');
  const name = FIRST_WORD.exec(text)?.[1]?.toUpperCase() ?? server.system;
  return callTo(server, name, { 'db.query.text': text });
}

export function operation(server: Server, name: string, more?: Attributes): Description {
  return callTo(server, name, { 'db.operation.name': name, ...more });
}

/** A cache command, with its arguments as far as its key, and never a value. */
export function command(server: Server, name: string, words: readonly unknown[]): Description {
  const texts = words.map((word) => {
    if (Buffer.isBuffer(word)) return word.toString('utf8', 0, MAX_KEY_LENGTH);
    return /^(string|number)$/.test(typeof word) ? String(word).slice(0, MAX_KEY_LENGTH) : '?';
  });
  return operation(server, name, { 'db.query.text': [name, ...texts].join(' ') });
}

/** Marks a call that shares its round trip, or writes many rows, and so is no part of an N+1. */
export function batchOf(items: unknown, description: Description): Description {
  const size = Array.isArray(items) ? items.length : Number(items);
  if (size > 1 && description.attributes) description.attributes['db.operation.batch.size'] = size;
  return description;
}

// The processor knows these two by the `.connect` that ends their names.
export function connecting(server: Server): Description {
  return callTo(server, `${server.system}.connect`, {});
}

export function poolWait(server: Server): Description {
  return callTo(server, `${server.system}.pool.connect`, {});
}

/** For a general-purpose pool, which does not know what it holds. */
export function anyPoolWait(): Description {
  const attributes = { 'request_end.type': 'connect', 'request_end.subtype': 'pool' };
  return { name: 'pool.connect', attributes, isData: true };
}

function callTo(server: Server, name: string, attributes: Attributes): Description {
  attributes['db.system.name'] = server.system;
  if (server.database) attributes['db.namespace'] = server.database;
  if (server.host) attributes['server.address'] = server.host;
  if (server.port) attributes['server.port'] = Number(server.port);
  return { name, attributes, isData: true };
}

const SYSTEM_OF_DIALECT = new Map([
  ['mssql', 'microsoft.sql_server'],
  ['oracle', 'oracle.db'],
  ['postgres', 'postgresql'],
  ['sqlserver', 'microsoft.sql_server'],
  ['sqlite3', 'sqlite'],
]);

/** From the name that knex, Sequelize or Prisma gives a database. */
export function systemOfDialect(dialect: string): string {
  return SYSTEM_OF_DIALECT.get(dialect) ?? dialect;
}
