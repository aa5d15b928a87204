// Koa, its routers and koa-mount all run their middleware through koa-compose. Watching that one
// package shows which route's handler runs, and an error before the app's own middleware catches it.
import { types } from 'node:util';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { watchResult } from '../../instrument/settled.js';
import { type KoaContext, routesIn } from './koa-routes.js';
import { replaceModule } from './replace-export.js';
import { sharedTracker, type Tracked } from './tracker.js';

type Next = () => unknown;
type Middleware = (ctx: KoaContext, next: Next) => unknown;

const trackerOf = sharedTracker();

/** Requests whose route's last handler called `next`. */
const passedOn = new WeakSet<Tracked>();

export const koa: Library = {
  name: 'koa',
  packages: [
    {
      name: 'koa',
      versions: '>=2 <4',
      patches: [
        { file: 'lib/application.js', apply: patchApplication },
        { file: 'lib/context.js', apply: patchContext },
      ],
    },
    {
      name: 'koa-compose',
      versions: '>=3 <5',
      patches: [{ file: 'index.js', apply: patchCompose }],
    },
  ],
};

function patchApplication({ prototype }: { prototype: object }, kit: Kit): void {
  const requests = trackerOf(kit);
  kit.wrap(prototype, 'handleRequest', (original) => {
    return function (ctx: KoaContext, middleware: AnyFunction) {
      const tracked = requests.begin(ctx.req);
      if (!tracked) return original.call(this, ctx, middleware);
      const dropUnusedRoute = kit.guard(() => {
        if (passedOn.has(tracked) && ctx.status === 404) tracked.route = undefined;
      });
      return original.call(this, ctx, (...args: unknown[]) => {
        const result = middleware(...args);
        // Koa handles this promise too, so no unhandled rejection is hidden.
        if (types.isPromise(result)) result.then(dropUnusedRoute, () => {});
        return result;
      });
    };
  });
}

/** For errors that come after the middleware, such as a body that cannot be serialised. */
function patchContext(prototype: object, kit: Kit): void {
  const requests = trackerOf(kit);
  kit.wrap(prototype, 'onerror', (original) => {
    return function (...args) {
      if (args[0] != null) requests.find(this.req)?.fail(args[0]);
      return original.apply(this, args);
    };
  });
}

function patchCompose(exports: unknown, kit: Kit): unknown {
  const requests = trackerOf(kit);
  const findRoutes = kit.guard(routesIn);
  return replaceModule(kit, exports, (compose) => {
    return (chain: Middleware[]) => {
      const plain = compose(chain);
      return function (this: unknown, ctx: KoaContext, last: Next) {
        // Other libraries use koa-compose too, with any context or none.
        const tracked = requests.find(ctx?.req);
        if (!tracked) return plain.call(this, ctx, last);
        // The chain is read for each request, as an app may add to it after it starts to listen.
        const routes = findRoutes(chain, ctx);
        const watched = chain.map((layer, index): Middleware => {
          return (given, next) => {
            const route = routes?.find(({ lastIndex }) => lastIndex >= index);
            if (!route) return call(tracked, layer, given, next);
            tracked.route = route.path;
            passedOn.delete(tracked);
            return call(tracked, layer, given, () => {
              if (index === route.lastIndex) passedOn.add(tracked);
              return next();
            });
          };
        });
        return cover(compose(watched).call(this, ctx, last));
      };
    };
  });
}

/** The last promise whose errors we will see. Many a layer only passes on what `next()` returned. */
let covered: unknown;

function cover(result: unknown): unknown {
  covered = result;
  return result;
}

function call(tracked: Tracked, layer: Middleware, ctx: KoaContext, next: Next): unknown {
  try {
    const result = tracked.run(layer, undefined, ctx, () => cover(next()));
    if (result === covered || !types.isPromise(result)) return result;
    return watchResult(layer, result, (failure) => failure && tracked.fail(failure.error));
  } catch (error) {
    tracked.fail(error);
    throw error;
  }
}
