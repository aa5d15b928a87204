import type { AnyFunction } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { library } from '../../instrument/library.js';
import { each, type Methods, rows } from '../../instrument/methods.js';
import type { Work } from '../../instrument/work.js';
import {
  bindsCallbacks,
  bound,
  call,
  callbackIndex,
  type Describe,
} from '../../instrument/wrappers.js';
import { inFileOf } from './sqlite-shared.js';

function queries(describe: Describe, ...more: string[]): Methods {
  // A database's methods call those of a statement. With no callback, a call ends as it returns:
  // adding one would keep the driver from emitting the statement's error.
  const query = call(describe, { nested: 'unseen', ends: 'callback' });
  // `each` takes a callback for each row, and perhaps another for the end.
  function prepare(work: Work, args: AnyFunction[]): void {
    const first = args.findIndex((arg) => typeof arg === 'function');
    const last = callbackIndex(args);
    if (first >= 0) args[first] = bound(work.kit, args[first] as AnyFunction);
    if (last === first) work.end();
    else args[last] = work.endingIn(args[last] as AnyFunction);
  }
  const eachRow = call(describe, { nested: 'unseen', ends: 'elsewhere', prepare });
  return { ...each(['run', 'get', 'all', 'map', ...more], query), each: eachRow };
}

const DATABASE: Methods = {
  ...queries((database, [sql]) => inFileOf(database, sql), 'exec'),
  ...each(['prepare', 'wait', 'close'], bindsCallbacks),
};
const STATEMENT: Methods = {
  ...queries(({ sql }) => inFileOf(undefined, sql)),
  ...each(['bind', 'reset', 'finalize'], bindsCallbacks),
};

const patches = [
  rows({ file: 'lib/sqlite3.js', on: 'Database.prototype', methods: DATABASE }),
  rows({ file: 'lib/sqlite3.js', on: 'Statement.prototype', methods: STATEMENT }),
];

export const sqlite3: Library = library('sqlite3', '>=5 <7', ...patches);
