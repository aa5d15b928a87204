// A library's methods as rows of data: where each one is, and how it is wrapped.
import type { AnyFunction, Kit } from './kit.js';
import type { Patch } from './library.js';

/** Makes the function that takes a method's place. The usual ones are in `wrappers.ts`. */
export type Wrapper = (original: AnyFunction, kit: Kit) => AnyFunction;

/** By name, which ends in `?` if only some versions have the method. A list goes from the inside out. */
export type Methods = Readonly<Record<string, Wrapper | readonly Wrapper[]>>;

interface Rows extends Pick<Patch, 'file' | 'esm'> {
  /** The way from the file's exports to the methods' owner, such as `Pool.prototype`. */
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
      const owner = path.reduce((outer, key) => outer[key], exports);
      wrapAll(kit, owner, methods);
    },
  };
}

/** For a CommonJS file whose one export is a function. */
export function wholeModule(file: Patch['file'], wrapper: Wrapper): Patch {
  return {
    file,
    apply(exports, kit) {
      const module = { exports };
      wrapAll(kit, module, { exports: wrapper });
      return module.exports;
    },
  };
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
  const kits = wrappedClasses.get(prototype) ?? new Set();
  if (kits.has(kit)) return;
  wrappedClasses.set(prototype, kits.add(kit));
  wrapAll(kit, prototype, methods);
}
