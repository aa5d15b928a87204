// Enough of MongoDB's wire protocol for its driver, from version 3 on.
import { deserialize, Long, serialize } from 'bson';
import { bytes, pauseIfSlow, serveMessages } from './listen';

const OP_REPLY = 1;
const OP_QUERY = 2004;
const OP_MSG = 2013;

const HELLO = {
  ismaster: true,
  isWritablePrimary: true,
  minWireVersion: 0,
  maxWireVersion: 21,
  maxBsonObjectSize: 2 ** 24,
  maxMessageSizeBytes: 48e6,
  maxWriteBatchSize: 1e5,
  logicalSessionTimeoutMinutes: 30,
};

async function run(command) {
  const [[name, collection]] = Object.entries(command);
  if (/^(hello|ismaster)$/i.test(name)) return HELLO;
  await pauseIfSlow(String(collection));
  if (collection === 'missing') return { ok: 0, code: 26, errmsg: 'no such collection' };
  if (collection === 'full')
    return { n: 0, writeErrors: [{ index: 0, code: 11000, errmsg: 'dup' }] };
  const ns = `test.${command.collection ?? collection}`;
  if (name === 'getMore') return { cursor: { id: Long.ZERO, ns, nextBatch: [{ _id: 2 }] } };
  if (name !== 'find' && name !== 'aggregate') return { n: 1, nModified: 1 };
  const id = collection === 'paged' ? Long.fromNumber(2 ** 60) : Long.ZERO;
  return { cursor: { id, ns, firstBatch: [{ _id: 1 }] } };
}

async function reply(message) {
  const isQuery = message.readInt32LE(12) === OP_QUERY;
  // After the flags come either a namespace and two counts, or the kind of the first section.
  const start = isQuery ? message.indexOf(0, 20) + 9 : 21;
  const command = deserialize(message.subarray(start, start + message.readInt32LE(start)));
  const document = serialize({ ok: 1, ...(await run(command.$query ?? command)) });
  const int = (value) => bytes(4, value, 'LE');
  const prefix = isQuery ? Buffer.concat([Buffer.alloc(16), int(1)]) : Buffer.alloc(5);
  const length = 16 + prefix.length + document.length;
  const header = [length, 0, message.readInt32LE(4), isQuery ? OP_REPLY : OP_MSG].map(int);
  return Buffer.concat([...header, prefix, document]);
}

export const startMongodb = () =>
  serveMessages({ headerLength: 16, lengthOf: (header) => header.readInt32LE(0), reply });
