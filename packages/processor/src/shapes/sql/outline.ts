import { sqlVerb } from '../../classify/sql.js';
import { withoutGeneratedParts } from '../ids.js';
import { MANY_ROWS, type Outline } from '../shape.js';
import { withoutBareValues } from './bare-values.js';
import { type Collapsed, collapse } from './collapse.js';
import type { Dialect } from './dialect.js';
import { scan } from './scanner.js';
import { subjectOf, unquoted } from './subject.js';

const TRANSACTION_CONTROL =
  /^(?:begin|start transaction|commit|end|rollback|abort|savepoint|save|release|xa|set (?:session |local |characteristics as )*(?:transaction|autocommit))\b[^(]*$/i;
const QUOTED = /^["`[]/;
/** These name columns too, whose numbers are no ids: `address_1`, `sales_2024`. */
const HAS_COLUMNS = /^(?:select|insert|replace|upsert|update|delete|merge|with)$/;
const WRITES = /^(?:insert|replace|upsert|update|delete|merge)$/;
/** A read of this many keys is one chunk of a batch. A shorter list may be one item's. */
const MANY_KEYS = 100;
/** The rows come in one parameter. */
const TAKES_ARRAY = /\b(?:any|unnest|jsonb?_\w+_recordset|json_table|json_each|openjson) \( \?/;

/** Text that does not begin with a SQL verb may be in any language, so none of it is shown. */
export function sqlOutline(sql: string, dialect: Dialect, otherwise: string): Outline {
  const collapsed = collapse(withoutBareValues(scan(sql, dialect)));
  let { tokens } = collapsed;
  while (tokens.at(-1) === ';') tokens.pop();
  const firstVerb = sqlVerb(tokens.find((token) => token !== '(' && token !== ';') ?? '');
  if (!firstVerb) {
    const identity = identityOf(tokens);
    return { summary: otherwise, identity, isRoutine: TRANSACTION_CONTROL.test(identity) };
  }

  const { verb, tables } = subjectOf(tokens, firstVerb);
  const names = HAS_COLUMNS.test(verb) ? tables.join('.').split('.') : undefined;
  tokens = tokens.map((token) =>
    (names?.includes(unquoted(token)) ?? true) ? withoutGeneratedParts(token) : token,
  );
  const identity = identityOf(tokens);
  const isControl = tables.length === 0 && TRANSACTION_CONTROL.test(identity);
  return {
    summary: [verb.toUpperCase(), ...new Set(tables.map(withoutGeneratedParts))].join(' '),
    statement: written(tokens),
    identity,
    isRoutine: isControl,
    isBatch: movesManyRows(verb, identity, collapsed),
  };
}

function identityOf(tokens: readonly string[]): string {
  return tokens.map((token) => (QUOTED.test(token) ? token : token.toLowerCase())).join(' ');
}

function movesManyRows(verb: string, identity: string, { rows, items }: Collapsed): boolean {
  if (!WRITES.test(verb)) return verb === 'copy' || verb === 'fetch' || items >= MANY_KEYS;
  if (rows >= MANY_ROWS || TAKES_ARRAY.test(identity)) return true;
  // In an INSERT, a list of values is one row. Knex gives SQLite its rows as a union.
  return (
    (verb === 'update' || verb === 'delete' ? items : identity.split(' union ').length) >= MANY_ROWS
  );
}

const NO_SPACE_AFTER = new Set(['', '(', '[', '.', '::']);
const NO_SPACE_BEFORE = new Set([')', '[', ']', '.', '::', ',', ';']);

function written(tokens: readonly string[]): string {
  return tokens
    .map((token, at) =>
      NO_SPACE_AFTER.has(tokens[at - 1] ?? '') || NO_SPACE_BEFORE.has(token) ? token : ` ${token}`,
    )
    .join('');
}
