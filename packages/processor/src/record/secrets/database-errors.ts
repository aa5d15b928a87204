// The values that databases, drivers and ORMs quote in their errors. They are a row's data, and have
// no name by which a secret could be told, so all of them go. Tables, columns and keys stay.
import { type Finding, REDACTED } from './finding.js';

/** A value may hold anything, so it runs from `start` to the last `end` in the message, or to its end. */
const QUOTED: readonly (readonly [start: RegExp, end?: string])[] = [
  // Drizzle, mariadb, TypeORM, Sequelize
  [/\nparams: (?=.)/],
  [/ - parameters:(?!\[\])/],
  [/Could not find any entity of type "\w+" matching: /],
  [/Invalid value (?=[{[])/],
  // PostgreSQL
  [/(?:invalid input (?:syntax|value) for|malformed|out of range)[\w ."]{0,80}: "/, '"'],
  [/value "(?=[^"]{1,80}" is out of range)/, '" is out of range'],
  [/at or near "[Ee]?'/, '\'"'],
  [/Key \([^=]{1,200}\)=\(/, ') '],
  [/Failing row contains \(/, ')'],
  // MySQL, MariaDB
  [/Duplicate entry '/, "' for key"],
  [/Incorrect \w+ value: '/, "' for "],
  [/Truncated incorrect \w+ value: '/, "'"],
  [/syntax to use near '/, "' at line"],
  // SQL Server, Oracle, Cassandra
  [/The duplicate key value is \(/, ')'],
  [/when converting the \w+ value '/, "' to data type"],
  [/Truncated value: '/, "'"],
  [/row with column values \(/, ') already exists'],
  [/invalid string value: /],
  [/Invalid [A-Z]+ constant \(/, ') for '],
  // MongoDB, Mongoose
  [/dup key: \{ /, ' }'],
  [/Cast to [\w[\]]+ failed for value /, ' at path'],
  [/Path `[^`]{1,200}` \(/, ') is '],
  [/Path `[^`]{1,200}` is invalid \(/, ')'],
  [/` with value `/, '`'],
  [/: `(?=[^`]{0,200}` is not a valid enum)/, '` is not a valid enum'],
  [/No document found for query "/, '" on model'],
  // Redis
  [/with args beginning with: (?=.)/],
];

/** Prisma prints the arguments of the call that it refused. */
const PRISMA = /Invalid `[^`]{1,200}` invocation/;
const PRISMA_VALUE = /^([!+? ] +(?:\w+: )?(?:new \w+\()?)(".*|-?\d[\d.]*(?=,?$))/gm;

/** knex, and MikroORM over it, put the statement before the driver's message, with its values. */
const STATEMENT = new RegExp(
  `(?:^|: |\\n)[\\s(]{0,200}(?:/\\*[^*]{0,200}\\*/\\s{0,200})?(?:${[
    'select\\s+(?:[*"`[\\d\']|distinct\\s|\\w+\\(|[\\w.]+(?:,|\\s+(?:from|as)\\s))',
    '(?:insert|replace|merge)\\s+(?:ignore\\s+|or\\s+\\w+\\s+)?into\\s',
    "update\\s[^']{1,200}?\\sset\\s",
    "delete\\s[^']{0,200}?from\\s",
    "with\\s[^']{1,200}?\\sas\\s*\\(",
    'call\\s+\\w+\\(',
    '(?:create|alter)\\s+(?:user|role|login)\\s',
  ].join('|')})`,
  'i',
);
const LITERAL = /`[^`]*`|"[^"]*"|(?:'[^']*(?:'|$))+|(?<![\w$@])\d[\d.]*| - (?=[A-Z][A-Za-z]|\()/g;

/** `text` is a message, or a stack trace with one or more messages in it. */
export function findDatabaseValues(text: string): Finding[] {
  let offset = 0;
  return text.split(/(\n {4}at .*)/).flatMap((part, index) => {
    const at = offset;
    offset += part.length;
    if (index % 2 === 1) return [];
    const found = [...findQuoted(part), ...findPrismaValues(part), ...findLiterals(part)];
    return found.map((one) => ({ ...one, start: at + one.start, end: at + one.end }));
  });
}

function findQuoted(message: string): Finding[] {
  return QUOTED.flatMap(([opening, closing]) => {
    const match = opening.exec(message);
    if (!match) return [];
    const start = match.index + match[0].length;
    // In a message that was cut short, what looks like the end may be part of the value.
    const last = closing && !message.endsWith('…') ? message.lastIndexOf(closing) : -1;
    return [{ start, end: last < start ? message.length : last, replacement: REDACTED }];
  });
}

function findPrismaValues(message: string): Finding[] {
  if (!PRISMA.test(message)) return [];
  return [...message.matchAll(PRISMA_VALUE)].map(({ 0: line, 1: name = '', index }) => ({
    start: index + name.length,
    end: index + line.replace(/,$/, '').length,
    replacement: REDACTED,
  }));
}

function findLiterals(message: string): Finding[] {
  const from = message.search(STATEMENT);
  if (from < 0) return [];
  const findings: Finding[] = [];
  for (const { 0: token, index } of message.slice(from).matchAll(LITERAL)) {
    const start = from + index;
    if (token === ' - ') break;
    if (/^[`"]/.test(token)) continue;
    // Whether a backslash escapes a quote depends on the database, so the string's end is not known.
    if (/\\'/.test(token)) {
      const last = message.endsWith('…') ? -1 : message.lastIndexOf(' - ');
      return [...findings, { start, end: last < start ? message.length : last, replacement: '…' }];
    }
    findings.push({ start, end: start + token.length, replacement: '?' });
  }
  return findings;
}
