/** The usual ones come first, and so are tried first. */
const VERBS = `select insert update delete begin commit rollback with
   abort alter analyze attach call checkpoint close cluster comment copy create deallocate declare
   desc describe detach discard do drop end exec execute explain fetch grant listen load lock merge
   move notify optimize pragma prepare refresh reindex release rename replace reset revoke save
   savepoint set show start table truncate unlisten unlock upsert use vacuum values`.split(/\s+/);
const SPACE = 0x20;
const LOWER_CASE_BIT = 0x20;
const VERBS_BY_INITIAL = Array.from({ length: 128 }, (_, code) =>
  VERBS.filter((verb) => verb.charCodeAt(0) === (code | LOWER_CASE_BIT)),
);

/** The statement's first keyword if it is a SQL verb. Never any other word: that may be data. */
export function sqlVerb(statement: string): string | undefined {
  return verbAt(statement, 0) ?? verbAt(statement, skipPreamble(statement));
}

function verbAt(sql: string, at: number): string | undefined {
  return VERBS_BY_INITIAL[sql.charCodeAt(at)]?.find((verb) => isWordAt(sql, at, verb));
}

// Compares in place, from the second letter, as this runs for every query. Cutting the word out and
// looking it up in a set took 1.9 times the CPU on Node 20.
function isWordAt(sql: string, at: number, word: string): boolean {
  for (let i = 1; i < word.length; i++) {
    if ((sql.charCodeAt(at + i) | LOWER_CASE_BIT) !== word.charCodeAt(i)) return false;
  }
  const end = at + word.length;
  return sql.charCodeAt(end) === SPACE || !/\w/.test(sql.charAt(end));
}

function skipPreamble(sql: string): number {
  let at = 0;
  while (at < sql.length) {
    const char = sql.charAt(at);
    if (char <= ' ' || char === '(' || char === '[' || char === ';' || char === '\uFEFF') at++;
    else if (char === '#' || (char === '-' && sql[at + 1] === '-')) at = after(sql, '\n', at);
    else if (char === '/' && sql[at + 1] === '*') at = after(sql, '*/', at + 2);
    else break;
  }
  return at;
}

function after(sql: string, closer: string, from: number): number {
  const at = sql.indexOf(closer, from);
  return at < 0 ? sql.length : at + closer.length;
}
