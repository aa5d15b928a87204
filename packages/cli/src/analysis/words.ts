// Finds the words that vary under one parent, as in `/authors/ann`, `/authors/bob` and `/authors/cat`.
// `/api/users` and `/api/orders` look much the same, so a word is kept unless several signs agree.

import { secondsOf, sum } from '../base/numbers.js';
import { WORD } from '../engine/paths.js';
import { indexBy } from '../engine/rows.js';

export interface PathFigures {
  path: string;
  seconds: number;
  /** Its records, less the 404s. */
  served: number;
  /** The median duration. */
  usual: number;
}

const MAX_DEPTH = 8;
/** A plural, as in `/authors/…`, is a strong sign. Under any other parent it takes more words. */
const MIN_WORDS = { underPlural: 3, otherwise: 8 };
/** A path that is seen often, and differs this much from its siblings in time, is other code. */
const UNLIKE = { records: 5, factor: 4 };

/** Parents whose children are routes. */
const NAMESPACE =
  /^(?:|:\w+|api|v\d+|rest|t?rpc|app|admin|auth|internal|public|private|account|dashboard|settings|status|actions|tools|utils|services|functions|(?:web)?hooks|reports|metrics|stats|analytics|\.well-known)$/i;
/** Children that are routes. */
const ACTION =
  /^(?:|me|new|all|list|count|search|feed|add|create|edit|update|delete|remove|import|export|upload|download|register|(?:log|sign)-?(?:in|out|up))$/i;
const PLURAL = /[^su]s$|^people$/i;

export function joinWords(paths: PathFigures[]): PathFigures[] {
  let joined = paths;
  for (let depth = 2; depth <= MAX_DEPTH; depth++) {
    const families = indexBy(joined, ({ path }) => path.split('/', depth).join('/'));
    joined = [...families].flatMap(([parent, family]) => joinUnder(parent, family, depth));
  }
  return joined;
}

function joinUnder(parent: string, family: PathFigures[], depth: number): PathFigures[] {
  const name = parent.slice(parent.lastIndexOf('/') + 1);
  if (NAMESPACE.test(name)) return family;
  const wordOf = ({ path }: PathFigures): string => path.split('/')[depth] ?? '';
  const patternOf = ({ path }: PathFigures): string => path.split('/').with(depth, WORD).join('/');

  const candidates = family.filter((one) => one.served > 0 && !ACTION.test(wordOf(one)));
  const groups = [...indexBy(candidates, patternOf)].map(([path, all]) => ({
    path,
    ...alikeOf(all),
  }));
  const members = new Set(groups.flatMap(({ alike }) => alike));
  const ids = [...members].filter((one) => wordOf(one) === ':id');
  const words = [...new Set([...members].map(wordOf))].filter((word) => word !== ':id');
  const served = (some: PathFigures[]): number => sum(some, (one) => one.served);
  const varies =
    words.length >= (PLURAL.test(name) ? MIN_WORDS.underPlural : MIN_WORDS.otherwise) &&
    // Beside `/orders/:id`, `/orders/open` is a route. So are `/shop/users` and `/shop/orders`.
    served(ids) <= served([...members]) / 2 &&
    words.filter((word) => PLURAL.test(word)).length <= words.length / 2;
  if (!varies) return family;
  return [
    ...family.filter((one) => !members.has(one)),
    ...groups.map(({ path, alike, usual }) => ({
      path,
      usual,
      served: served(alike),
      seconds: secondsOf(alike),
    })),
  ];
}

function alikeOf(siblings: PathFigures[]): { alike: PathFigures[]; usual: number } {
  const usual = siblings.map((one) => one.usual).sort((a, b) => a - b)[siblings.length >> 1] ?? 0;
  const isUnlike = (one: PathFigures): boolean =>
    one.served >= UNLIKE.records &&
    Math.max(one.usual, usual) > UNLIKE.factor * Math.min(one.usual, usual);
  return { alike: siblings.filter((one) => !isUnlike(one)), usual };
}
