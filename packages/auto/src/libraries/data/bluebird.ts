// Bluebird, which Sequelize 5 and older database code use, runs the handlers of many promises in one
// batch, all in the context of whichever request scheduled the batch.
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { bound } from '../../instrument/wrappers.js';

function bindHandlers(kit: Kit, { prototype }: { prototype: object }): void {
  // Bluebird recognises the handler of `reflect` by its identity.
  const bind = (handler: unknown): unknown =>
    typeof handler === 'function' && handler.name !== 'reflectHandler'
      ? bound(kit, handler as AnyFunction)
      : handler;
  // Every way to add a handler ends here, with those for success and failure first.
  kit.wrap(
    prototype,
    '_then',
    (original) =>
      function (this: unknown, onSuccess: unknown, onFailure: unknown, ...rest: unknown[]) {
        return original.call(this, bind(onSuccess), bind(onFailure), ...rest);
      },
  );
}

/** The file exports a function that builds the class, again for each `getNewLibraryCopy`. */
function patchFactory(build: AnyFunction, kit: Kit): AnyFunction {
  return function getNewLibraryCopy() {
    const copy = build();
    kit.guard(bindHandlers)(kit, copy);
    return copy;
  };
}

export const bluebird: Library = {
  name: 'bluebird',
  loss: undefined,
  packages: [
    {
      name: 'bluebird',
      versions: '>=3 <4',
      patches: [{ file: 'js/release/promise.js', apply: patchFactory }],
    },
  ],
};
