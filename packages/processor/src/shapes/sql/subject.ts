// What a statement does, and to which tables.

const MAX_TABLES = 5;
const MAIN_VERBS = new Set(['select', 'insert', 'update', 'delete', 'merge']);
/** Words that may stand between `FROM`, `INTO` and the like, and the table. */
const MODIFIERS = new Set(
  'only lateral if not exists table or ignore replace rollback abort fail low_priority'.split(' '),
);
/** Words that may stand where a table would. */
const NOT_TABLES = new Set(['select', 'values', 'set', 'outfile', 'dumpfile']);
const NAME = /^(?:[\w#\u0080-\u2025\u2027-\uffff]|["`[].)/s;

export interface Subject {
  /** In lower case. After `WITH`, the verb of the main statement. */
  readonly verb: string;
  readonly tables: readonly string[];
}

export function subjectOf(tokens: readonly string[], firstVerb: string): Subject {
  const words = tokens.map((token) => token.toLowerCase());
  const tables = new Set<string>();
  const subqueries = new Set<string>();
  /** For each open parenthesis, whether a statement is in it. `EXTRACT(year FROM at)` has none. */
  const isStatement = [true];
  let verb = firstVerb;

  words.forEach((word, at) => {
    if (word === '(') isStatement.push(false);
    else if (word === ')' && isStatement.length > 1) isStatement.pop();
    else if (MAIN_VERBS.has(word)) {
      isStatement[isStatement.length - 1] = true;
      if (verb === 'with' && isStatement.length === 1) verb = word;
    } else if (word === 'as' && (words[at + 1] === '(' || words[at + 1] === 'materialized')) {
      subqueries.add(unquoted(tokens[at - 1] ?? ''));
    }
    if (tables.size < MAX_TABLES && isStatement.at(-1) && comesBeforeTable(words, at)) {
      const table = tableAt(tokens, words, at + 1);
      if (table && !subqueries.has(table)) tables.add(table);
    }
  });
  return { verb, tables: [...tables] };
}

function comesBeforeTable(words: readonly string[], at: number): boolean {
  const before = words[at - 1];
  switch (words[at]) {
    case 'from':
      return before !== 'distinct';
    case 'join':
    case 'into':
    case 'table':
      return before !== '.';
    // Not `FOR UPDATE`, `DO UPDATE` or `ON DUPLICATE KEY UPDATE`.
    case 'update':
      return before === undefined || before === '(' || before === ')' || before === ';';
    case 'truncate':
    case 'call':
    case 'exec':
    case 'execute':
      return before === undefined;
    default:
      return false;
  }
}

function tableAt(tokens: readonly string[], words: readonly string[], from: number): string {
  let at = from;
  while (at < from + 4 && MODIFIERS.has(words[at] ?? '')) at++;
  if (NOT_TABLES.has(words[at] ?? '')) return '';
  const parts: string[] = [];
  for (; parts.length < 4 && NAME.test(tokens[at] ?? ''); at += 2) {
    parts.push(unquoted(tokens[at] ?? ''));
    if (tokens[at + 1] !== '.') break;
  }
  return parts.join('.');
}

export function unquoted(name: string): string {
  return /^["`[]/.test(name) ? name.slice(1, -1) : name;
}
