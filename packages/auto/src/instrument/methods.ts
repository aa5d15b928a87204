// A library's methods as rows of data: where each one is, and how it is wrapped.
import { ensure } from '../../../common/ensure.js';
import type { AnyFunction, Kit } from './kit.js';
import type { Patch } from './library.js';
import { lookAlike } from './look-alike.js';

/** Makes the function that takes a method's place. The usual ones are in `wrappers.ts`. */
export type Wrapper = (original: AnyFunction, kit: Kit) => AnyFunction;

/** By name, which ends in `?` if only some versions have the method. A list goes from the inside out. */
export type Methods = Readonly<Record<string, Wrapper | readonly Wrapper[]>>;

interface Rows extends Pick<Patch, 'file' | 'esm'> {
  /** The way from the file's exports to the methods' owner, such as `Pool.prototype`. A step with `?` may be missing. */
  readonly on?: string;
  readonly methods: Methods;
}

/**
 * @example
 * rows({ file: 'lib/pool.js', on: 'Pool.prototype', methods: { acquire: wait(anyPoolWait) } })
 */
export function rows({ on, methods, ...where }: Rows): Patch {
  const path = on?.split('.') ?? [];
  return {
    ...where,
    apply(exports, kit) {
      const owner = path.reduce(step, exports);
      wrapAll(kit, owner, methods);
    },
  };
}

function step(outer: object, key: string): object {
  return key.endsWith('?')
    ? (Reflect.get(outer, key.slice(0, -1)) ?? outer)
    : Reflect.get(outer, key);
}

/** For a CommonJS file whose one export is a function. */
export function wholeModule(file: Patch['file'], wrapper: Wrapper): Patch {
  return { file, apply: (exports, kit) => lookAlike(exports, wrapper(exports, kit)) };
}

export function wrapAll(kit: Kit, owner: object, methods: Methods): void {
  for (const [key, wrappers] of Object.entries(methods)) {
    const name = key.replace(/\?$/, '');
    if (name !== key && typeof Reflect.get(owner, name) !== 'function') continue;
    const layers = [wrappers].flat();
    kit.wrap(owner, name, (original) => layers.reduce((inner, wrap) => wrap(inner, kit), original));
  }
}

/** The same wrapper for several methods. */
export function each(names: readonly string[], wrapper: Wrapper): Methods {
  return Object.fromEntries(names.map((name) => [name, wrapper]));
}

const wrappedClasses = new WeakMap<object, Set<Kit>>();

/** For a class that its package does not export, or exports twice: wraps it when it is first seen. */
export function wrapOnce(kit: Kit, prototype: object, methods: Methods): void {
  const kits = ensure(wrappedClasses, prototype, () => new Set());
  if (kits.has(kit)) return;
  kits.add(kit);
  wrapAll(kit, prototype, methods);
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
