const VERBS =
  `abort alter analyze attach begin call checkpoint close cluster comment commit copy create
   deallocate declare delete desc describe detach discard do drop end exec execute explain fetch
   grant insert listen load lock merge move notify optimize pragma prepare refresh reindex release
   rename replace reset revoke rollback save savepoint select set show start table truncate unlisten
   unlock update upsert use vacuum values with`.split(/\s+/);
const LOWER_CASE_BIT = 0x20;
const VERBS_BY_INITIAL = Array.from({ length: 128 }, (_, code) =>
  VERBS.filter((verb) => verb.charCodeAt(0) === (code | LOWER_CASE_BIT)),
);

/** The statement's first keyword if it is a SQL verb. Never any other word: that may be data. */
export function sqlVerb(statement: string): string | undefined {
  const at = skipPreamble(statement);
  for (const verb of VERBS_BY_INITIAL[statement.charCodeAt(at)] ?? []) {
    if (isWordAt(statement, at, verb)) return verb;
  }
  return undefined;
}

// Compares in place, from the second letter, as this runs for every query. Cutting the word out and
// looking it up in a set took 1.9 times the CPU on Node 20.
function isWordAt(sql: string, at: number, word: string): boolean {
  for (let i = 1; i < word.length; i++) {
    if ((sql.charCodeAt(at + i) | LOWER_CASE_BIT) !== word.charCodeAt(i)) return false;
  }
  const next = sql.charAt(at + word.length);
  return next === ' ' || !/\w/.test(next);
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
