// Bluebird, which Sequelize 5 and older database code use, runs the handlers of many promises in one
// batch, all in the context of whichever request scheduled the batch.

import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { wholeModule, wrapAll, wrapOnce } from '../../instrument/methods.js';
import { after, before, bound } from '../../instrument/wrappers.js';

/** Bluebird knows the handler of `reflect` by its identity, and passes ours on as promises follow others. */
const NOT_BOUND = new Set(['reflectHandler', 'boundToCaller']);

function bind(kit: Kit, handler: unknown): unknown {
  if (typeof handler !== 'function' || NOT_BOUND.has(handler.name)) return handler;
  return bound(kit, handler as AnyFunction);
}

// Every handler goes to one of these two, by whether its promise is pending. They run after a long
// stack has been taken, of which Bluebird drops a part that starts with the same frame as the last.
const _addCallbacks = before((_, args, kit) => {
  args[0] = bind(kit, args[0]);
  args[1] = bind(kit, args[1]);
});
const invoke = before((_, [, receiver, task], kit) => {
  if (receiver?._bitField !== undefined && task?.handler) task.handler = bind(kit, task.handler);
});

/** The file exports a function that builds the class, again for each `getNewLibraryCopy`. */
const FACTORY = wholeModule(
  'js/release/promise.js',
  after((copy, kit) => {
    wrapAll(kit, copy.prototype, { _addCallbacks });
    wrapOnce(kit, Object.getPrototypeOf(copy._async), { invoke });
  }),
);

export const bluebird: Library = {
  name: 'bluebird',
  loss: undefined,
  packages: [covers('bluebird', '>=3 <4', FACTORY)],
};
