// Koa, its routers and koa-mount all run their middleware through koa-compose. Watching that one
// package shows which route's handler runs, and an error before the app's own middleware catches it.

import { types } from 'node:util';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { rows, wholeModule } from '../../instrument/methods.js';
import { watchResult } from '../../instrument/settled.js';
import { before } from '../../instrument/wrappers.js';
import { type KoaContext, routesIn } from './koa-routes.js';
import { findTracked, type Tracked, track } from './tracker.js';

type Next = () => unknown;
type Middleware = (ctx: KoaContext, next: Next) => unknown;

/** Requests whose route's last handler called `next`. */
const passedOn = new WeakSet<Tracked>();

export const koa: Library = {
  name: 'koa',
  packages: [
    covers(
      'koa',
      '>=2 <4',
      rows({ file: 'lib/application.js', on: 'prototype', methods: { handleRequest } }),
      rows({ file: 'lib/context.js', methods: { onerror: before(noteLateError) } }),
    ),
    covers('koa-compose', '>=3 <5', wholeModule('index.js', watchCompose)),
  ],
};

function handleRequest(original: AnyFunction, kit: Kit): AnyFunction {
  return function (ctx: KoaContext, middleware: AnyFunction) {
    const tracked = track(kit, ctx.req);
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
}

/** For errors that come after the middleware, such as a body that cannot be serialised. */
function noteLateError(ctx: KoaContext, [error]: unknown[], kit: Kit): void {
  if (error != null) findTracked(kit, ctx.req)?.fail(error);
}

function watchCompose(compose: AnyFunction, kit: Kit): AnyFunction {
  const findRoutes = kit.guard(routesIn);
  return (chain: Middleware[]) => {
    const plain = compose(chain);
    return function (this: unknown, ctx: KoaContext, last: Next) {
      // Other libraries use koa-compose too, with any context or none.
      const tracked = findTracked(kit, ctx?.req);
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
