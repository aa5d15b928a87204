import { attempt } from '../../../../common/attempt.js';
import type { Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { library } from '../../instrument/library.js';
import { wrapAll, wrapOnce } from '../../instrument/methods.js';
import { before } from '../../instrument/wrappers.js';
import { databaseMethods, inFileOf, statementMethods } from './sqlite-shared.js';

interface Database {
  prepare(sql: string): object;
}

const STATEMENT = statementMethods(({ database, source }) => inFileOf(database, source));

function patchDatabase({ prototype }: { prototype: Database }, kit: Kit): void {
  let hasPrepared = false;
  const { prepare } = prototype;
  const note = (prepared: object): void => {
    hasPrepared = true;
    wrapOnce(kit, Object.getPrototypeOf(prepared), STATEMENT);
  };
  // These prepare statements out of our sight, perhaps before the app has prepared any.
  const preparesFirst = before((database) => {
    // If the database is closed or busy, the original reports that.
    if (!hasPrepared) attempt(() => note(prepare.call(database, 'SELECT 1')));
  });
  wrapAll(kit, prototype, {
    ...databaseMethods(note),
    transaction: preparesFirst,
    pragma: preparesFirst,
  });
}

// From version 13 on, each platform has an entry point of its own as well.
export const betterSqlite3: Library = library('better-sqlite3', '>=7 <14', {
  file: /^lib\/(index|\w+-(x64|arm64))\.js$/,
  apply: patchDatabase,
});
