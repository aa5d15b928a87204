// MariaDB's own connector, which Prisma uses for MySQL. Its CommonJS build is one minified file, so
// its classes are patched as its functions return their first instances.
import type { Kit } from '../../instrument/kit.js';
import type { Library, Patch } from '../../instrument/library.js';
import { each, type Methods, type Wrapper, wrapAll, wrapOnce } from '../../instrument/methods.js';
import { bindsCallbacks, call, type Describe, onceMade, wait } from '../../instrument/wrappers.js';
import { connecting, operation, poolWait, type Server, statement } from './describe.js';

const MARIADB: Server = { system: 'mariadb' };
const FACTORIES = ['createConnection', 'createPool', 'createPoolCluster'];

const query = (describe: Describe): Wrapper => call(describe, { nested: 'unseen' });
const named = (name: string): Wrapper => query(() => operation(MARIADB, name));
const execute = query((prepared) => statement(MARIADB, prepared.query));

/** For a connection, a pool or a cluster. */
function note(client: object, kit: Kit): void {
  wrapOnce(kit, Object.getPrototypeOf(client), CLIENT);
}

const CLIENT: Methods = {
  ...each(
    ['query?', 'execute?', 'batch?'],
    query((_, [sql]) => statement(MARIADB, sql?.sql ?? sql)),
  ),
  'beginTransaction?': named('begin'),
  'commit?': named('commit'),
  'rollback?': named('rollback'),
  'prepare?': [named('prepare'), onceMade((prepared, kit) => wrapAll(kit, prepared, { execute }))],
  'getConnection?': [wait(() => poolWait(MARIADB)), onceMade(note)],
  ...each(['connect?', 'changeUser?', 'ping?', 'reset?'], bindsCallbacks),
};

const OF_CALLBACKS = each(FACTORIES, onceMade(note));
const OF_PROMISES: Methods = {
  ...OF_CALLBACKS,
  createConnection: [wait(() => connecting(MARIADB)), onceMade(note)],
};

type Exports = Record<string, unknown> & { readonly default?: object };

function entry(name: string, methods: Methods): Patch {
  return {
    file: new RegExp(`^(${name}\\.js|dist/${name}\\.cjs)$`),
    esm: { bindings: FACTORIES },
    apply(exports: Exports, kit: Kit): unknown {
      // The minified build's exports cannot be assigned to, so they are replaced by a copy.
      const { get, set } = Object.getOwnPropertyDescriptor(exports, 'createPool') ?? {};
      const named = get && !set ? writableCopy(exports) : exports;
      wrapAll(kit, named, methods);
      if (named.default) wrapAll(kit, named.default, methods);
      return named;
    },
  };
}

function writableCopy(exports: Exports): Exports {
  return Object.defineProperty({ ...exports }, '__esModule', { value: exports.__esModule });
}

export const mariadb: Library = {
  name: 'mariadb',
  packages: [
    {
      name: 'mariadb',
      versions: '>=3 <4',
      patches: [entry('promise', OF_PROMISES), entry('callback', OF_CALLBACKS)],
    },
  ],
};
