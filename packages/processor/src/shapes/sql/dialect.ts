/** How one database quotes and comments. Where we cannot be sure, a rule says `unknown`. */
export interface Dialect {
  /** What a backslash does in a string. */
  readonly backslash: 'escapes' | 'plain' | 'unknown';
  /** What `"text"` is. SQLite reads it as a string if no column has that name. */
  readonly doubleQuoted: 'name' | 'string' | 'name or string' | 'unknown';
  /** What `#` begins. As a `letter`, it may stand anywhere in a name. */
  readonly hash: 'comment' | 'operator' | 'name' | 'letter';
  /** `[text]` is a name. */
  readonly bracketNames: boolean;
  /** `$tag$text$tag$` is a string. */
  readonly dollarStrings: boolean;
  readonly nestedComments: boolean;
  /** `--` begins a comment only before white space, so `1--1` is a sum. */
  readonly spacedDashes: boolean;
  /** `//` begins a comment. */
  readonly slashComments?: boolean;
  /** A name may begin with a digit, as `2fa_codes` does. */
  readonly digitNames?: boolean;
  /** Words that are values. */
  readonly constants?: RegExp;
}

const POSTGRESQL: Dialect = {
  backslash: 'plain',
  doubleQuoted: 'name',
  hash: 'operator',
  bracketNames: false,
  dollarStrings: true,
  nestedComments: true,
  spacedDashes: false,
};

const MYSQL: Dialect = {
  backslash: 'escapes',
  doubleQuoted: 'string',
  hash: 'comment',
  bracketNames: false,
  dollarStrings: false,
  nestedComments: false,
  spacedDashes: true,
  digitNames: true,
};

const SQLITE: Dialect = {
  ...POSTGRESQL,
  doubleQuoted: 'name or string',
  bracketNames: true,
  dollarStrings: false,
  nestedComments: false,
};

const SQL_SERVER: Dialect = { ...SQLITE, hash: 'name', nestedComments: true };

const ORACLE: Dialect = {
  ...POSTGRESQL,
  hash: 'letter',
  dollarStrings: false,
  nestedComments: false,
};

const CQL: Dialect = {
  ...POSTGRESQL,
  nestedComments: false,
  slashComments: true,
  // A duration may be written as `P1Y2M`, `PT4H` or `P0001-02-03T04:05:06`.
  constants: /(?:nan|infinity|p\d{4}-[\d:t-]+|p(?=t?\d)(?:t?\d+[ymwdhs])+)\b/iy,
};

const UNKNOWN: Dialect = {
  ...POSTGRESQL,
  backslash: 'unknown',
  doubleQuoted: 'unknown',
  hash: 'comment',
};

/** Some instrumentations give the driver's name as the system: `pg`, `mysql2`, `better-sqlite3`. */
const DIALECTS: readonly (readonly [RegExp, Dialect])[] = [
  [/postgres|^pg|cockroach/i, POSTGRESQL],
  [/mysql|mariadb|tidb/i, MYSQL],
  [/sqlite|libsql/i, SQLITE],
  [/mssql|sql_?server/i, SQL_SERVER],
  [/oracle/i, ORACLE],
  [/cassandra|scylla/i, CQL],
];

export function dialectOf(system: string): Dialect {
  return DIALECTS.find(([pattern]) => pattern.test(system))?.[1] ?? UNKNOWN;
}
