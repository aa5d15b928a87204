// The official instrumentation is not used: it cannot run beside another SDK, as this can.

import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { library } from '../../instrument/library.js';
import { rows } from '../../instrument/methods.js';
import { Work } from '../../instrument/work.js';
import { after, before } from '../../instrument/wrappers.js';
import { command } from './describe.js';

interface Query {
  readonly type: string;
  readonly key?: string | readonly string[];
  callback?: AnyFunction;
}

function follow(query: Query, kit: Kit, _self: unknown, [isCopy]: [boolean?]): void {
  // The client compiles the query a second time to copy it to redundant servers.
  if (isCopy) return;
  const key = Array.isArray(query.key) ? query.key[0] : query.key;
  const work = new Work(kit, () => command({ system: 'memcached' }, query.type, key ? [key] : []));
  if (typeof query.callback === 'function') query.callback = work.endingIn(query.callback);
  else work.end();
}

/** Its first argument is the function that compiles the query. */
const send = before((_, args, kit) => {
  args[0] = after(follow)(args[0], kit);
});

const CLIENT = rows({ file: 'lib/memcached.js', on: 'prototype', methods: { command: send } });

export const memcached: Library = library('memcached', '>=2.2 <3', CLIENT);
