// Ways to wrap a function that is not a method, which only the frameworks need.
import type { Kit } from '../../instrument/kit.js';
import type { Patch } from '../../instrument/library.js';
import { lookAlike } from '../../instrument/look-alike.js';
import type { Wrapper } from '../../instrument/methods.js';
import { before } from '../../instrument/wrappers.js';

/** Wraps the handler that a method is given at `index`. */
export function wrapsArgument(index: number, wrapper: Wrapper): Wrapper {
  return before((_, args, kit) => {
    const handler = args[index];
    if (typeof handler === 'function') args[index] = lookAlike(handler, wrapper(handler, kit));
  });
}

/**
 * Wraps an exported function, and returns what the patch should return. Bundlers make CommonJS
 * exports into getters that cannot be redefined, so such exports are replaced by a copy.
 */
export function replaceExport(kit: Kit, exports: object, name: string, wrapper: Wrapper): object {
  const all: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(exports);
  let owner = exports;
  if (all[name]?.get && !all[name].set) {
    all[name] = { value: Reflect.get(exports, name), enumerable: true, configurable: true };
    owner = Object.defineProperties({}, all);
  }
  kit.wrap(owner, name, (original) => wrapper(original, kit));
  return owner;
}

/** As `replaceExport`, for a package whose one export is a function. */
export function wholeModule(wrapper: Wrapper): Patch {
  return { file: 'index.js', apply: (exports, kit) => lookAlike(exports, wrapper(exports, kit)) };
}
