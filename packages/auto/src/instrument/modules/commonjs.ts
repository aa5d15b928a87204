// Sees each CommonJS file as it loads, whether `require` or `import` asked for it.
import Module from 'node:module';
import { load } from '../../base/load.js';
import { noteScript } from '../../sources/scripts.js';

/** Runs after the file has loaded. A returned value replaces its exports. Must not throw. */
export type OnRequired = (filename: string, exports: unknown) => unknown;

interface Loadable {
  exports: unknown;
  load(filename: string): void;
  _compile(source: string, filename: string): unknown;
}

export function offer(module: { exports: unknown }, filename: string, to: OnRequired): void {
  const replacement = to(filename, module.exports);
  if (replacement !== undefined && replacement !== module.exports) module.exports = replacement;
}

export function watchRequires(onRequired: OnRequired): void {
  const prototype = Module.prototype as unknown as Loadable;
  const offered = new WeakSet<object>();
  /** With two watchers, each would otherwise wrap the other's wrapper at every file. */
  const mark = Symbol('watched');

  // Not public. Unlike a hook on `require`, it runs once for each file, and before Node takes the
  // copy of the exports that a later `import` gets.
  function wrapCompile(): void {
    const original = prototype._compile;
    prototype._compile = function (source, filename, ...rest) {
      noteScript(filename, source);
      const result = original.call(this, source, filename, ...rest);
      if (!offered.has(this)) offer(this, filename, onRequired);
      offered.add(this);
      return result;
    };
    Object.assign(prototype._compile, original, { [mark]: true });
  }
  wrapCompile();

  // A tool such as v8-compile-cache replaces `_compile`, and never calls the one that it found.
  const { load: loadFile } = prototype;
  prototype.load = function (...args) {
    if (!(mark in prototype._compile)) wrapCompile();
    return loadFile.apply(this, args);
  };

  // What an earlier preload has loaded.
  for (const [filename, module] of Object.entries((load as NodeJS.Require).cache)) {
    if (module?.loaded) offer(module, filename, onRequired);
  }
}

/** Reports the first `require` of each of `names`, which are such as `node:sqlite`. */
export function watchBuiltIns(names: readonly string[], onLoaded: (name: string) => void): void {
  const owners = { require: Module.prototype, getBuiltinModule: process } as object;
  for (const [method, owner] of Object.entries(owners)) {
    const original = owner[method];
    if (typeof original !== 'function') continue;
    owner[method] = function (this: unknown, ...args: [string]): unknown {
      const exports = original.apply(this, args);
      if (exports && names.includes(args[0])) onLoaded(args[0]);
      return exports;
    };
  }
}
