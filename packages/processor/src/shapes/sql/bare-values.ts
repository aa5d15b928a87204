// Some statements take a value as a plain or double-quoted word, which the scanner reads as a name.
import { VALUE } from './scanner.js';

/** The rest of such a statement is a password, a key or rows of data, in no syntax that we know. */
const BEFORE_SECRET = new RegExp(
  `^(?:${[
    '(?:create|alter|grant|set|administer) (?:\\S+ )*?identified(?: by)?',
    // In the definition of a table or the like, `password` is a column.
    '(?:create|alter) (?:(?!(?:table|view|index|function|procedure|trigger|type) )\\S+ )*?(?:password|secret|identity)',
    '(?:set|open|backup|restore) (?:\\S+ )*?password',
    '(?:attach|pragma) (?:\\S+ )*?(?:hex|text)?(?:re)?key',
    'insert (?:(?!select |values )\\S+ )*?format [a-z]\\w+(?<! values| select| set| default)',
  ].join('|')})(?= )`,
);
/** Enough to reach any of those words. */
const MAX_HEAD = 200;
const TAKES_WORDS = /^(?:set|pragma|exec|execute|alter (?:system|session|role|user|database))\b/;
const NEXT_STATEMENT = /^(?:select|insert|update|delete|transaction)$/;
const WORD = /^(?!(?:on|off|default|output)$)["\w\u0080-\uffff]/i;

export function withoutBareValues(tokens: readonly string[]): string[] {
  const kept: string[][] = [];
  for (let from = 0, to = 0; from < tokens.length; from = to) {
    to = tokens.indexOf(';', from) + 1 || tokens.length;
    const statement = tokens.slice(from, to);
    // A quoted name may have a space in it.
    const words = statement.slice(0, MAX_HEAD).map((token) => token.replaceAll(' ', '_'));
    const head = words.join(' ').toLowerCase();
    const safe = BEFORE_SECRET.exec(head)?.[0].split(' ').length;
    if (safe) return kept.flat().concat(statement.slice(0, safe), VALUE);
    kept.push(TAKES_WORDS.test(head) ? withoutArguments(statement) : statement);
  }
  return kept.flat();
}

/** `SET app.tenant TO acme`, `PRAGMA key = abc`, `EXEC add_login ann, secret` */
function withoutArguments(tokens: readonly string[]): string[] {
  const isCall = /^exec/i.test(tokens[0] ?? '');
  let isOver = false;
  return tokens.map((token, at) => {
    const [before = '', after = ''] = [tokens[at - 1], tokens[at + 1]];
    isOver ||= NEXT_STATEMENT.test(token.toLowerCase());
    // `EXEC @result = name` names a procedure, and `SET a = 1, b = 2` a second setting.
    const isName = (isCall && at === 3 && before === '=') || /^[=.(]$/.test(after);
    const isFirstArgument = isCall && at > 1 && /^[\w["]/.test(before);
    const isValue = isFirstArgument || /^(?:=|to|,)$/i.test(before);
    return isValue && !isName && !isOver && WORD.test(token) ? VALUE : token;
  });
}
