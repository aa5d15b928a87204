// Makes a list of any length look like a list of one.
import { VALUE } from './scanner.js';

export interface Collapsed {
  readonly tokens: string[];
  /** The rows of its `VALUES`, and the items of its longest other list. */
  readonly rows: number;
  readonly items: number;
}

/** A kind of list: the word between its items, and the words that end one without a bracket. */
interface Joint {
  readonly word: string;
  readonly ends?: ReadonlySet<string>;
}

const CLAUSES = `, ; where on having when then else group order limit offset fetch for union except
  intersect returning join inner left right full cross`;
const JOINTS: readonly Joint[] = [
  { word: ',' },
  { word: 'or', ends: new Set(CLAUSES.split(/\s+/)) },
  { word: 'when', ends: new Set(['else']) },
];
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['case', 'end'],
]);

/** An open bracket. Its items are found by their places in the output. */
interface List {
  readonly closer: string | undefined;
  previousItem?: number;
  item: number;
  /** How many items in a row have been alike. */
  alike: number;
}

/** `IN (?, ?)` becomes `IN (?)`, `a = ? OR a = ?` becomes `a = ?`, and `VALUES` keeps one row. */
export function collapse(all: readonly string[]): Collapsed {
  let { tokens, rows } = firstRows(all);
  let items = 1;
  for (const joint of JOINTS) {
    const shorter = withoutRepeats(tokens, joint);
    tokens = shorter.tokens;
    items = Math.max(items, shorter.items);
  }
  return { tokens, rows, items };
}

function firstRows(all: readonly string[]): Omit<Collapsed, 'items'> {
  const tokens: string[] = [];
  /** For each open parenthesis, whether it is a row. */
  const isRow: boolean[] = [];
  let rows = 1;
  for (let at = 0; at < all.length; at++) {
    const token = all[at] ?? '';
    if (token === '(') isRow.push(/^values?$/i.test(tokens.at(-1) ?? ''));
    tokens.push(isRow.at(-1) && /^default$/i.test(token) ? VALUE : token);
    if (token !== ')' || !isRow.pop()) continue;
    for (; all[at + 1] === ',' && all[at + 2] === '('; rows++) at = closerOf(all, at + 2);
  }
  return { tokens, rows };
}

function closerOf(tokens: readonly string[], opener: number): number {
  let at = opener;
  for (let depth = 1; depth > 0 && at < tokens.length - 1; ) {
    const token = tokens[++at];
    if (token === '(') depth++;
    else if (token === ')') depth--;
  }
  return at;
}

function withoutRepeats(all: readonly string[], joint: Joint): Omit<Collapsed, 'rows'> {
  const tokens: string[] = [];
  const outer: List[] = [];
  let list: List = { closer: undefined, item: 0, alike: 1 };
  let lastValue = -1;
  let items = 1;

  /** Drops the item that has just ended, and its joint, if it has a value and repeats the last. */
  function endItem(): void {
    const { previousItem, item } = list;
    const length = tokens.length - item;
    let repeats = lastValue >= item && previousItem === item - 1 - length;
    for (let i = item; repeats && i < tokens.length; i++) {
      repeats = tokens[i] === tokens[i - 1 - length];
    }
    list.alike = repeats ? list.alike + 1 : 1;
    items = Math.max(items, list.alike);
    if (!repeats) list.previousItem = item;
    else [tokens.length, lastValue] = [item - 1, lastValue - length - 1];
  }

  for (const token of all) {
    const word = token.toLowerCase();
    const closer = CLOSERS.get(word);
    // Outside brackets, commas part a statement's columns.
    const joins = word === joint.word && (word !== ',' || list.closer !== undefined);
    const ends = joint.ends?.has(word);
    if (joins || ends || word === list.closer) endItem();
    if (token === VALUE) lastValue = tokens.length;
    tokens.push(token);
    if (ends) list.previousItem = undefined;
    if (joins || ends) list.item = tokens.length;
    else if (word === list.closer) list = outer.pop() ?? list;
    else if (closer) {
      outer.push(list);
      list = { closer, item: tokens.length, alike: 1 };
    }
  }
  if (joint.ends) endItem();
  return { tokens, items };
}
