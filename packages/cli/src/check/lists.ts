// The keys whose values are lists.

import { type Attributes, toAmount } from '../base/spec.js';
import { parseJson } from '../input/json.js';
import { error, type Problem } from './problem.js';

const OTHERS = ['fingerprint', 'summary', 'site', 'calls', 'duration'].map(
  (part) => `request.repeated.others.${part}`,
);

export function checkLists(attributes: Attributes): Problem[] {
  const lengths = new Set<number>();
  const problems = ['request.repeated.callers', ...OTHERS].flatMap((key) => {
    const value = attributes[key];
    // A store that holds only text has the list as JSON.
    const list = typeof value === 'string' ? parseJson(value) : value;
    if (OTHERS.includes(key)) lengths.add(Array.isArray(list) ? list.length : 0);
    const kind = /\.(calls|duration)$/.test(key) ? 'numbers' : 'strings';
    const fits = (item: unknown): boolean =>
      kind === 'numbers' ? toAmount(item) !== undefined : typeof item === 'string';
    return value === undefined || (Array.isArray(list) && list.every(fits))
      ? []
      : [error('lists', `${key} is ${JSON.stringify(value)}; it must be a list of ${kind}`)];
  });
  return problems.length === 0 && lengths.size > 1
    ? [error('lists', 'the five request.repeated.others.* must be lists of one length')]
    : problems;
}
