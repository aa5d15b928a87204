// Its channel, `sqlite.db.query`, is not used: the SQL on it has the bound values written in.

import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { rows, wrapOnce } from '../../instrument/methods.js';
import { after } from '../../instrument/wrappers.js';
import { DATABASE, inFileOf, statementMethods } from './sqlite-shared.js';

const TAG_STORE = statementMethods(({ db }, [parts]) =>
  inFileOf(db, Array.isArray(parts) ? parts.join('?') : parts),
);
const createTagStore = after((store, kit) =>
  wrapOnce(kit, Object.getPrototypeOf(store), TAG_STORE),
);

const PATCH = rows({
  on: 'DatabaseSync.prototype',
  methods: { ...DATABASE, 'createTagStore?': createTagStore },
});

export const nodeSqlite: Library = {
  name: 'node-sqlite',
  packages: [covers('node:sqlite', '>=22.5', PATCH)],
};
