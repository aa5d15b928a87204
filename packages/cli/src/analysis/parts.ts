import { ranked } from '../base/numbers.js';
import type { Breakdown, Type } from './model.js';

/** Where a route's time went, `code` included, largest first. */
export function partsOf({ seconds, types }: Breakdown): Type[] {
  const code: Type = {
    type: 'code',
    seconds: seconds.code ?? 0,
    calls: 0,
    errors: 0,
    subtypes: [],
  };
  return ranked(
    [code, ...types],
    (part) => part.seconds,
    (part) => part.type,
  );
}
