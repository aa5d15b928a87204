// MariaDB's own connector, which Prisma uses for MySQL. Its CommonJS build is one minified file, so
// its classes are patched as its functions return their first instances.

import type { Library, Patch } from '../../instrument/library.js';
import { library } from '../../instrument/library.js';
import {
  each,
  type Methods,
  replaceExport,
  type Wrapper,
  wrapAll,
  wrapOnce,
} from '../../instrument/methods.js';
import type { Description } from '../../instrument/work.js';
import { bindsCallbacks, call, type Describe, onceMade, wait } from '../../instrument/wrappers.js';
import { batchOf, connecting, operation, poolWait, type Server, statement } from './describe.js';

/** By connection, pool, cluster or prepared statement. Each has the server of whatever made it. */
const servers = new WeakMap<object, Server>();

/** A factory is given options or a URL. */
function serverOf(self: object, given?: Omit<Server, 'system'> | string): Server {
  const known = servers.get(self);
  if (known) return known;
  const url = typeof given === 'string' && URL.canParse(given) ? new URL(given) : undefined;
  const { host, port, database } = url
    ? { host: url.hostname, port: url.port, database: url.pathname.slice(1) }
    : Object(given);
  return { system: 'mariadb', host, port, database };
}

const query = (describe: Describe): Wrapper => call(describe, { nested: 'unseen' });
const named = (name: string): Wrapper => query((self) => operation(serverOf(self), name));
const describeSql = (self: object, [sql]: [{ sql?: string }?]): Description =>
  statement(serverOf(self), sql?.sql ?? sql);
const execute = query((prepared) => statement(serverOf(prepared), prepared.query));

const makesClient = onceMade((client, kit, self, [given]) => {
  servers.set(client, serverOf(self, given));
  wrapOnce(kit, Object.getPrototypeOf(client), CLIENT);
});
const makesStatement = onceMade((prepared, kit, self) => {
  servers.set(prepared, serverOf(self));
  wrapAll(kit, prepared, { execute });
});

const CLIENT: Methods = {
  ...each(['query?', 'execute?'], query(describeSql)),
  'batch?': query((self, args) => batchOf(args[1], describeSql(self, args))),
  'beginTransaction?': named('begin'),
  'commit?': named('commit'),
  'rollback?': named('rollback'),
  'prepare?': [named('prepare'), makesStatement],
  'getConnection?': [wait((self) => poolWait(serverOf(self))), makesClient],
  ...each(['connect?', 'changeUser?', 'ping?', 'reset?'], bindsCallbacks),
};

const connect = wait((self, [given]) => connecting(serverOf(self, given)));

function entry(name: string, createConnection: Wrapper): Patch {
  const factories = { createConnection, createPool: makesClient, createPoolCluster: makesClient };
  return {
    file: new RegExp(`^(${name}\\.js|dist/${name}\\.cjs)$`),
    esm: { bindings: Object.keys(factories) },
    apply(exports, kit) {
      if (exports.default) wrapAll(kit, exports.default, factories);
      return Object.entries(factories).reduce(
        (all, one) => replaceExport(kit, all, ...one),
        exports,
      );
    },
  };
}

const patches = [
  entry('promise', (original, kit) => makesClient(connect(original, kit), kit)),
  entry('callback', makesClient),
];

export const mariadb: Library = library('mariadb', '>=3 <4', ...patches);
