// Prisma 5 and 6 send their SQL from a native engine, so each operation of the client is the call.
// Where we see a driver adapter's calls inside it, those count in its place. Prisma 7 has only those.

import type { Kit } from '../../instrument/kit.js';
import type { Library, Patch } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { type Methods, replaceExport, wrapAll, wrapOnce } from '../../instrument/methods.js';
import type { Description } from '../../instrument/work.js';
import { after, before, call, wait } from '../../instrument/wrappers.js';
import {
  batchOf,
  connecting,
  operation,
  type Server,
  statement,
  systemOfDialect,
} from './describe.js';
import { countInTick } from './same-tick.js';

interface Client {
  readonly _activeProvider: string;
  readonly _engine: object;
}

interface Request {
  readonly action: string;
  readonly model?: string;
  readonly args?: { readonly sql?: unknown; readonly data?: unknown };
  readonly transaction?: { readonly kind: string };
}

const serverOf = (provider: string): Server => ({ system: systemOfDialect(provider) });

function describe(
  client: Client,
  [{ action, model, args, transaction }]: [Request],
  kit: Kit,
): Description {
  const server = serverOf(client._activeProvider);
  if (!model) {
    // A raw statement is a tagged template's object, or a list of its text and values.
    const sql = Array.isArray(args) ? args[0] : args?.sql;
    return typeof sql === 'string' ? statement(server, sql) : operation(server, action);
  }
  const name = `${action} ${model}`;
  const description = {
    ...operation(server, action, { 'db.collection.name': model, 'db.query.summary': name }),
    name,
  };
  // The client sends a transaction's list as one request, and so it does a tick's calls of `findUnique`.
  const isBatched = transaction?.kind === 'batch' || action.startsWith('findUnique');
  return batchOf(isBatched ? countInTick(kit, name) : args?.data, description);
}

const ENGINE: Methods = {
  transaction: call(
    ({ config }, [step]) =>
      operation(serverOf(config.activeProvider), step === 'start' ? 'begin' : step),
    { nested: 'inside' },
  ),
};

const CLIENT: Methods = {
  _executeRequest: call(describe, { nested: 'inside', ends: 'promise' }),
  $connect: wait((client) => connecting(serverOf(client._activeProvider))),
  _transactionWithCallback: before((client: Client, _, kit) =>
    wrapOnce(kit, Object.getPrototypeOf(client._engine), ENGINE),
  ),
};

const getPrismaClient = after(({ prototype }, kit) => wrapAll(kit, prototype, CLIENT));

const RUNTIME: Patch = {
  file: /^runtime\/(library|binary)\.m?js$/,
  esm: { bindings: ['getPrismaClient'] },
  apply: (exports, kit) => replaceExport(kit, exports, 'getPrismaClient', getPrismaClient),
};

export const prisma: Library = {
  name: 'prisma',
  packages: [covers('@prisma/client', '>=5 <7', RUNTIME), covers('@prisma/client', '>=7')],
};
