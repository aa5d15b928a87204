const VERBS =
  `abort alter analyze attach begin call checkpoint close cluster comment commit copy create
   deallocate declare delete desc describe detach discard do drop end exec execute explain fetch
   grant insert listen load lock merge move notify optimize pragma prepare refresh reindex release
   rename replace reset revoke rollback save savepoint select set show start table truncate unlisten
   unlock update upsert use vacuum values with`.split(/\s+/);
const VERB = new RegExp(`^(?:${VERBS.join('|')})\\b`, 'i');

/** The statement's first keyword if it is a SQL verb. Never any other word: that may be data. */
export function sqlVerb(statement: string): string | undefined {
  return VERB.exec(statement.slice(skipPreamble(statement)))?.[0].toLowerCase();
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
