// Connect has no routes, so the route is the path at which the layer that responds is mounted.

import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { library } from '../../instrument/library.js';
import { wholeModule, wrapAll } from '../../instrument/methods.js';
import { after } from '../../instrument/wrappers.js';
import { type Tracked, track } from './tracker.js';

interface Layer {
  readonly route: string;
  readonly handle: AnyFunction;
}

type Next = (error?: unknown) => unknown;

const watchApp = after((app, kit) => wrapAll(kit, app, { handle }));

export const connect: Library = library('connect', '^3', wholeModule('index.js', watchApp));

/** The mount path of the layer that each request is in, which a nested app's paths go under. */
const mountPaths = new WeakMap<Tracked, string>();

function handle(original: AnyFunction, kit: Kit): AnyFunction {
  return function (this: { stack: Layer[] }, ...args) {
    const tracked = track(kit, args[0]);
    if (!tracked) return original.apply(this, args);
    const base = mountPaths.get(tracked) ?? '';
    // Tools such as Vite search and edit `app.stack`, so only this request sees the wrappers.
    const stack = new Proxy(this.stack, {
      get(layers, key) {
        const layer: Layer | undefined = Reflect.get(layers, key);
        return typeof layer?.handle === 'function' ? watch(layer, base, tracked) : layer;
      },
    });
    return original.apply(Object.create(this, { stack: { value: stack } }), args);
  };
}

function watch(layer: Layer, base: string, tracked: Tracked): Layer {
  const { route, handle } = layer;
  const path = base + route;

  function call(next: Next, ...args: unknown[]): unknown {
    const outer = tracked.route;
    // An error keeps the route on which it happened.
    const namesRoute = path !== '' && handle.length < 4;
    if (namesRoute) tracked.route = path;
    mountPaths.set(tracked, path);
    try {
      return tracked.run(handle, undefined, ...args, (error: unknown) => {
        if (error) tracked.fail(error);
        else if (namesRoute) tracked.route = outer;
        return next(error);
      });
    } catch (error) {
      tracked.fail(error);
      throw error;
    }
  }

  // Connect tells an error handler by its four parameters, and never calls a function with more.
  if (handle.length > 4) return layer;
  if (handle.length < 4) return { route, handle: (req, res, next) => call(next, req, res) };
  return { route, handle: (error, req, res, next) => call(next, error, req, res) };
}
