// The synchronous SQLite drivers, which all have the API of better-sqlite3.

import { types } from 'node:util';
import { isThenable } from '../../../../common/objects.js';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import { each, type Methods, type Wrapper, wrapOnce } from '../../instrument/methods.js';
import { shadow } from '../../instrument/replace-method.js';
import { type Description, Work } from '../../instrument/work.js';
import { call, type Describe } from '../../instrument/wrappers.js';
import { type Server, statement } from './describe.js';

export const SQLITE: Server = { system: 'sqlite' };

/** Each driver has its own name for a database's file. */
interface Database {
  readonly name?: string;
  readonly filename?: string;
  readonly isOpen?: boolean;
  location?(): string | null;
}

type Source = [Database, sql: unknown];

export function inFileOf(database: Database | undefined, sql: unknown): Description {
  const file = database?.isOpen ? database.location?.() : (database?.name ?? database?.filename);
  return statement({ ...SQLITE, database: file ?? undefined }, sql);
}

/**
 * One of a driver's methods may be built on another. To hide that by a change of context took an
 * eighth of the CPU of a job of four calls (Node 24), and hid the request from SQL functions.
 */
let isInCall = false;

function running(describe: Describe): Wrapper {
  return (original, kit) => {
    // libsql/promise has the same methods.
    const traced = call(describe, { ends: 'promise' })(original, kit);
    return function (...args) {
      if (isInCall) return original.apply(this, args);
      isInCall = true;
      try {
        return traced.apply(this, args);
      } finally {
        isInCall = false;
      }
    };
  };
}

export function statementMethods(describeRun: Describe): Methods {
  const iterate: Wrapper = (original, kit) =>
    function (...args) {
      const result = original.apply(this, args);
      if (isInCall) return result;
      const describe = () => describeRun(this, args, kit) as Description;
      if (isThenable(result)) return new Work(kit, describe).endingWith(result);
      kit.guard(followRows)(kit, result, describe);
      return result;
    };
  return { ...each(['run', 'get', 'all'], running(describeRun)), 'iterate?': iterate };
}

/** The app's code runs between rows, so the call is as long as the time spent fetching them. */
function followRows(kit: Kit, rows: Iterator<unknown>, describe: () => Description): void {
  const caller = kit.context.active();
  const startTime = performance.now();
  let spent = 0;
  let isOver = false;

  function finish(error?: unknown): void {
    if (isOver) return;
    isOver = true;
    new Work(kit, () => ({ ...describe(), startTime }), caller).end(error, startTime + spent);
  }

  for (const method of ['next', 'return']) {
    const original: AnyFunction | undefined = Reflect.get(rows, method);
    if (!original) continue;
    shadow(rows, method, function (...args) {
      const from = performance.now();
      try {
        const step = original.apply(this, args);
        spent += performance.now() - from;
        if (step.done) finish();
        return step;
      } catch (error) {
        finish(error);
        throw error;
      }
    });
  }
}

/**
 * Traces `exec`, and passes each prepared statement to `onPrepared`. Preparing is a call only if it
 * fails, as it does for a missing table.
 */
export function databaseMethods(
  onPrepared: (prepared: object, kit: Kit, source: Source) => void,
): Methods {
  const prepare: Wrapper = (original, kit) =>
    function (...args) {
      const succeed = (prepared: object): object => {
        kit.guard(onPrepared)(prepared, kit, [this, args[0]]);
        return prepared;
      };
      const fail = (error: unknown): never =>
        new Work(kit, () => inFileOf(this, args[0])).rethrow(error);
      try {
        const prepared = original.apply(this, args);
        return types.isPromise(prepared)
          ? (prepared as Promise<object>).then(succeed, fail)
          : succeed(prepared);
      } catch (error) {
        return fail(error);
      }
    };
  return { exec: running((database, [sql]) => inFileOf(database, sql)), prepare };
}

/** For a driver whose statements do not have their SQL, or not once the database is closed. */
const sources = new WeakMap<object, Source>();
const STATEMENT = statementMethods((prepared) =>
  inFileOf(...(sources.get(prepared) ?? [{}, undefined])),
);

export const DATABASE: Methods = databaseMethods((prepared, kit, source) => {
  sources.set(prepared, source);
  wrapOnce(kit, Object.getPrototypeOf(prepared), STATEMENT);
});
