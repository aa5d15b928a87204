// It makes no calls. But when several callers wait for one result, it runs all their callbacks in
// the context of the first.

import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { lookAlike } from '../../instrument/look-alike.js';
import { wholeModule } from '../../instrument/methods.js';
import { before, bound } from '../../instrument/wrappers.js';

const bindsLast = before((_, args, kit) => {
  if (typeof args.at(-1) === 'function') args.push(bound(kit, args.pop()));
});

const MEMOIZER = wholeModule(undefined, (original, kit) => (...options) => {
  const memoized = original(...options);
  return lookAlike(memoized, bindsLast(memoized, kit));
});

export const lruMemoizer: Library = {
  name: 'lru-memoizer',
  loss: undefined,
  packages: [covers('lru-memoizer', '>=1.3 <4', MEMOIZER)],
};
