// What a span says of a MongoDB command: its name, its collection and its keys, with no values.

import { types } from 'node:util';
import { isPlain } from '../../../../common/objects.js';
import type { Description } from '../../instrument/work.js';
import { batchOf, operation, type Server } from './describe.js';

type Document = Record<string, unknown>;

/** The driver's own traffic, as it connects and watches the servers. */
const HANDSHAKE = /^(hello|ismaster|saslStart|saslContinue|authenticate|getnonce)$/i;

/** The fields that say which documents a command is about. */
const SELECTING = ['filter', 'query', 'pipeline', 'sort'];
/** These hold one statement a write, each with its filter in `q`. */
const WRITES = ['updates', 'deletes'];

const MAX_KEYS = 100;

export function describeCommand(server: Server, command: Document): Description | undefined {
  const [name] = Object.keys(command);
  if (!name || HANDSHAKE.test(name)) return undefined;
  const target = name === 'getMore' ? command.collection : command[name];
  const collection = typeof target === 'string' ? target : undefined;

  const outline: Document = { [name]: '?' };
  const budget = { keys: MAX_KEYS };
  for (const field of SELECTING) {
    if (command[field]) outline[field] = withoutValues(command[field], budget);
  }
  for (const field of WRITES) {
    const [first] = listIn(command[field]);
    if (first) outline[field] = [{ q: withoutValues(first.q, budget) }];
  }

  const description = operation(server, name, {
    'db.collection.name': collection,
    'db.query.text': JSON.stringify(outline),
  });
  const written = command.documents ?? command.updates ?? command.deletes ?? command.ops;
  return batchOf(listIn(written), {
    ...description,
    name: collection ? `${name} ${collection}` : name,
  });
}

/** Newer drivers hold a bulk write's documents in an object that has serialised them. */
function listIn(field: unknown): Document[] {
  const list = Object(field).documents ?? field;
  return Array.isArray(list) ? list : [];
}

/** The budget bounds the work for a huge filter, and ends a circular one. */
function withoutValues(value: unknown, budget: { keys: number }): unknown {
  if (Array.isArray(value)) {
    const documents = value.slice(0, MAX_KEYS).filter((item) => isDocument(item));
    return documents.length > 0 ? documents.map((item) => withoutValues(item, budget)) : ['?'];
  }
  if (!isDocument(value)) return '?';
  const outline: Document = Object.create(null);
  for (const [key, item] of types.isMap(value) ? value : Object.entries(value)) {
    if (budget.keys-- <= 0) break;
    outline[key] = withoutValues(item, budget);
  }
  return outline;
}

/** An instance of any other class, such as ObjectId or Date, is a value. */
function isDocument(value: unknown): value is Document | Map<string, unknown> {
  return isPlain(value) || types.isMap(value);
}

interface Reply {
  /** In version 3. */
  readonly result?: Reply;
  readonly writeErrors?: readonly { readonly code?: number }[];
  /** From version 6.6 on, a reply may be parsed only as far as it is read. */
  has?(field: string): boolean;
}

/** The server reports a failed write, such as a duplicate key, in a successful reply. */
export function writeErrorIn(given: unknown): unknown {
  const reply = given as Reply | undefined;
  if (typeof reply?.has === 'function') return reply.has('writeErrors') && { name: 'WriteError' };
  return (reply?.writeErrors ?? reply?.result?.writeErrors)?.[0];
}
