// Jest, and Vitest's vm pools, give each test file a context of its own, and load every module
// anew into it with `node:vm`. Node's loader never sees those.
import { syncBuiltinESMExports } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { ScriptOptions, SourceTextModuleOptions } from 'node:vm';
import { MEMBERS, SITES, STARTED, TRACING } from '../../../../common/keys.js';
import { load } from '../../base/load.js';
import { type OnRequired, offer } from './commonjs.js';
import { isWatched, type Watchlist, withFooter } from './footer.js';

type Module = { filename?: string; exports: unknown };

let isWatching = false;

export function watchSandboxes(watchlist: Watchlist, onRequired: OnRequired): void {
  if (isWatching) return;
  isWatching = true;
  const vm = load<typeof import('node:vm')>('node:vm');

  /** A CommonJS file is compiled to a function, which gets its module among the arguments. */
  function watched(compiled: unknown, filename: string): unknown {
    if (typeof compiled !== 'function') return compiled;
    return function (this: unknown, ...args: (Module | undefined)[]) {
      const module = args.find((each) => each?.filename === filename);
      const result = compiled.apply(this, args);
      if (module) offer(module, filename, onRequired);
      return result;
    };
  }

  // A copy of `requestEnd` that a test loads must find the preload, and must not start another.
  vm.createContext = new Proxy(vm.createContext, {
    apply(createContext, self, args) {
      const context = Reflect.apply(createContext, self, args);
      for (const key of [STARTED, TRACING, MEMBERS, SITES, Symbol.for(watchlist.id)]) {
        Reflect.defineProperty(context, key, {
          get: () => Reflect.get(globalThis, key),
          set: (value) => Reflect.set(globalThis, key, value),
          configurable: true,
        });
      }
      return context;
    },
  });

  vm.compileFunction = new Proxy(vm.compileFunction, {
    apply(compileFunction, self, args) {
      const compiled = Reflect.apply(compileFunction, self, args);
      const filename = args[2]?.filename ?? '';
      return isWatched(watchlist, filename) ? watched(compiled, filename) : compiled;
    },
  });

  vm.Script = new Proxy(vm.Script, {
    construct(Script, args: [string, ScriptOptions?], subclass) {
      const script = Reflect.construct(Script, args, subclass);
      const filename = args[1]?.filename ?? '';
      if (!isWatched(watchlist, filename)) return script;
      const run = script.runInContext.bind(script);
      script.runInContext = (...given: unknown[]): unknown => {
        const result = run(...given);
        // Jest 29 makes the function the one property of an object.
        for (const key of Object.keys(result ?? {})) result[key] = watched(result[key], filename);
        return watched(result, filename);
      };
      return script;
    },
  });

  // It exists only under `--experimental-vm-modules`.
  vm.SourceTextModule &&= new Proxy(vm.SourceTextModule, {
    construct(SourceTextModule, [source, options]: [string, SourceTextModuleOptions?], subclass) {
      const specifier = options?.identifier ?? '';
      const filename = specifier.startsWith('file:///') ? fileURLToPath(specifier) : specifier;
      const code = withFooter(watchlist, {
        filename,
        source,
        exports: { specifier },
        isCopy: true,
      });
      return Reflect.construct(SourceTextModule, [code, options], subclass);
    },
  });
  syncBuiltinESMExports();
}
