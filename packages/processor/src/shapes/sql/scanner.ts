// Splits a statement into tokens, in one pass, with `?` for every literal and placeholder.
// The SQL parsers on npm take one dialect each or throw on what they do not know, and this package
// may depend on none of them.
import type { Dialect } from './dialect.js';
import { afterBlockComment, afterLine, afterQuoted, afterTagged, IN_DOUBT } from './quotes.js';

export const VALUE = '?';
/** Stands for the part of a statement that could not be read safely. */
export const UNREAD = '…';

const WORD = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y;
const WORD_WITH_HASH = /[A-Za-z_\u0080-\uffff][\w$#\u0080-\uffff]*/y;
const DIGIT_NAME = /(?!0x[\da-f]+\b|0b[01]+\b|\d+e[+-]?\d+\b)\d+[a-z_$][\w$]*/iy;
/** CQL writes one without quotes, and in no dialect is it a sum of names. */
const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/iy;
// Letters belong to it too: 0xFF, 1e-9, 1_000.
const NUMBER = /0x\w*|\.?\d(?:e[+-]\d|[\w.µ])*/iy;
const PLACEHOLDER = /\?\d*|[$:@][\w\u0080-\uffff]+(?:\.\d+)?|\$-?\.?\d[\d.]*/y;
const DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y;
const OPERATOR = /::|<=>|[<>!:]=|<>|->>?|#>>?|@>|<@(?!\w)|\|\||&&|=>|@@\w*/y;
/** As in `E'\n'`, `N'é'`, `X'00'`, `U&'\0041'` and `_utf8'é'`. */
const STRING_PREFIX = /(?:[benx]|u&|_[a-z\d]+)(?=')|_[a-z\d]+(?=")/iy;
const CONSTANT = /^(?:true|false|null)$/i;
/** After these comes an operand, so a sign belongs to its number. */
const BEFORE_OPERAND =
  /^(?:[^\w?)\]"`\u0080-\uffff]+|select|where|having|on|and|or|not|between|case|when|then|else|like|limit|offset|by|top|default|return|returning|interval|distinct|div|mod|is|from|for)$/i;
const BEFORE_TABLE = /^(?:from|join|into|update|table)$/i;
const BEFORE_VALUE = /^(?:[=<>!]+|\|\||like|glob|match|regexp|between|when|then|else|is)$/i;
const BEFORE_LIST = /^(?:in|values)$/i;

export function scan(sql: string, dialect: Dialect): string[] {
  return new Scanner(sql, dialect).scan();
}

class Scanner {
  readonly #tokens: string[] = [];
  #at = 0;
  /** How many tokens came before the first quote. Those are right however quotes are read. */
  #certain: number | undefined;
  /** For each open parenthesis, whether it holds values: `IN (`, `VALUES (`, or one inside. */
  readonly #lists: boolean[] = [];
  #closedList = false;

  constructor(
    private readonly sql: string,
    private readonly dialect: Dialect,
  ) {}

  scan(): string[] {
    while (this.#at < this.sql.length) {
      this.#at = this.#next(this.#at);
      if (this.#at === IN_DOUBT) return [...this.#tokens.slice(0, this.#certain), UNREAD];
    }
    return this.#tokens;
  }

  /** Reads what begins at `at`, and returns where it ends. */
  #next(at: number): number {
    const { sql, dialect } = this;
    const char = sql.charAt(at);
    if (char <= ' ' || char === '\uFEFF') return at + 1;
    switch (char) {
      case "'":
        return this.#string(at, dialect.backslash);
      case '"':
        return this.#isName(at) ? this.#name(at, '"') : this.#string(at, dialect.backslash);
      case '`':
        return this.#name(at, '`');
      case '[':
        return dialect.bracketNames ? this.#name(at, ']') : this.#add(at, char);
      case '(':
      case ')':
        return this.#parenthesis(at, char);
      case ',':
        return this.#add(at, char);
      case '.':
        // In `shop.2fa_codes` it begins no number.
        if (
          dialect.digitNames &&
          /[\w`]/.test(sql.charAt(at - 1)) &&
          this.#match(DIGIT_NAME, at + 1)
        ) {
          return this.#add(at, char);
        }
        return this.#value(at) ?? this.#add(at, char);
      case '\\':
        // Outside a string it has no meaning, so a string was misread.
        return IN_DOUBT;
      default:
        return this.#comment(at, char) ?? this.#word(at) ?? this.#value(at) ?? this.#symbol(at);
    }
  }

  #comment(at: number, char: string): number | undefined {
    const { sql, dialect } = this;
    if (char === '#') return dialect.hash === 'comment' ? afterLine(sql, at) : undefined;
    if (char === '/' && sql[at + 1] === '/' && dialect.slashComments) return afterLine(sql, at);
    if (char === '/' && sql[at + 1] === '*') {
      return afterBlockComment(sql, at, dialect.nestedComments);
    }
    if (char !== '-' || sql[at + 1] !== '-') return undefined;
    const isSum = dialect.spacedDashes && this.#tokens.length > 0 && sql.charAt(at + 2) > ' ';
    return isSum ? undefined : afterLine(sql, at);
  }

  #word(at: number): number | undefined {
    const pattern = this.dialect.hash === 'letter' ? WORD_WITH_HASH : WORD;
    const word = this.#match(pattern, at) ?? this.#digitName(at);
    if (!word || this.#wordLikeValue(at)) return undefined;
    const after = this.sql[at + word.length];
    if (after === "'" || after === '"' || after === '&') {
      // Oracle's q'[text]' chooses its own closing quote.
      if (after === "'" && /^n?q$/i.test(word)) return IN_DOUBT;
      const prefix = this.#match(STRING_PREFIX, at);
      const backslash = /^e$/i.test(word) ? 'escapes' : this.dialect.backslash;
      if (prefix) return this.#string(at + prefix.length, backslash);
    }
    if (!CONSTANT.test(word) || this.#isTest()) return this.#add(at, word);
    this.#tokens.push(VALUE);
    return at + word.length;
  }

  /** Where a value may stand, such a word is more likely one that lacks its quotes. */
  #digitName(at: number): string | undefined {
    const word = this.dialect.digitNames ? this.#match(DIGIT_NAME, at) : undefined;
    if (!word || this.sql[at + word.length] === '.') return word;
    return this.#inList() || BEFORE_VALUE.test(this.#last(1)) ? undefined : word;
  }

  #wordLikeValue(at: number): string | undefined {
    const { constants } = this.dialect;
    return this.#match(UUID, at) ?? (constants && this.#match(constants, at));
  }

  /** A number, a UUID, a placeholder or a dollar-quoted string. */
  #value(at: number): number | undefined {
    const tag = this.dialect.dollarStrings && this.#match(DOLLAR_TAG, at);
    if (tag) return this.#literal(afterTagged(this.sql, at, tag));
    const text = this.#wordLikeValue(at) ?? this.#match(NUMBER, at) ?? this.#match(PLACEHOLDER, at);
    if (!text) return undefined;
    while (this.#endsInSign()) this.#tokens.pop();
    this.#tokens.push(VALUE);
    return at + text.length;
  }

  #symbol(at: number): number {
    const char = this.sql.charAt(at);
    const name = char === '#' && this.dialect.hash === 'name' && this.#match(WORD, at + 1);
    return this.#add(at, name ? char + name : (this.#match(OPERATOR, at) ?? char));
  }

  #string(at: number, backslash: Dialect['backslash']): number {
    const end = afterQuoted(this.sql, at, this.sql.charAt(at), backslash);
    // A word right after a string is more likely the start of the next string's text.
    const isMisread = end !== IN_DOUBT && /[\w\u0080-\uffff]/.test(this.sql.charAt(end));
    return this.#literal(isMisread ? IN_DOUBT : end);
  }

  #literal(end: number): number {
    this.#certain ??= this.#tokens.length;
    this.#tokens.push(VALUE);
    return end;
  }

  #name(at: number, closer: string): number {
    const end = afterQuoted(this.sql, at, closer, 'plain');
    return end === IN_DOUBT ? IN_DOUBT : this.#add(at, this.sql.slice(at, end));
  }

  #parenthesis(at: number, char: string): number {
    if (char === ')') {
      this.#closedList = this.#lists.pop() ?? false;
    } else {
      const isNextRow = this.#closedList && this.#last(1) === ',' && this.#last(2) === ')';
      this.#lists.push(isNextRow || this.#inList() || BEFORE_LIST.test(this.#last(1)));
    }
    return this.#add(at, char);
  }

  /** Whether the double-quoted text at `at` is a name. If its place leaves that open, it is not. */
  #isName(at: number): boolean {
    const { doubleQuoted } = this.dialect;
    if (doubleQuoted === 'name' || doubleQuoted === 'string') return doubleQuoted === 'name';
    const before = this.#last(1);
    if (before === '.' || this.sql[afterQuoted(this.sql, at, '"', 'plain')] === '.') return true;
    if (doubleQuoted === 'unknown') return this.#lists.length === 0 && BEFORE_TABLE.test(before);
    const isItem = this.#inList() && (before === '(' || before === ',');
    const isUpperBound = /^and$/i.test(before) && /^between$/i.test(this.#last(3));
    return !isItem && !isUpperBound && !BEFORE_VALUE.test(before);
  }

  /** `IS NULL` and `IS NOT NULL` are operators, not values. */
  #isTest(): boolean {
    return /^is$/i.test(this.#last(/^not$/i.test(this.#last(1)) ? 2 : 1));
  }

  #endsInSign(): boolean {
    const last = this.#last(1);
    return (last === '-' || last === '+') && BEFORE_OPERAND.test(this.#last(2));
  }

  #inList(): boolean {
    return this.#lists.at(-1) ?? false;
  }

  #last(place: number): string {
    return this.#tokens.at(-place) ?? '';
  }

  #match(pattern: RegExp, at: number): string | undefined {
    pattern.lastIndex = at;
    return pattern.test(this.sql) ? this.sql.slice(at, pattern.lastIndex) : undefined;
  }

  #add(at: number, token: string): number {
    this.#tokens.push(token);
    return at + token.length;
  }
}
