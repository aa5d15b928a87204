// Patches one copy of Express's router. Its channel would not do: it gives each layer's own path
// but not the routers above it, cannot restore a lost context, and exists only in router 2.3.

import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import { lookAlike } from '../../../instrument/look-alike.js';
import { wrapAll } from '../../../instrument/methods.js';
import { before } from '../../../instrument/wrappers.js';
import {
  type Frame,
  type Layer,
  mountPaths,
  type Request,
  type Router,
  Routing,
} from './routing.js';

const patched = new WeakSet<object>();

/** Takes any router of that copy which has a layer. */
export function patchRouter(kit: Kit, router: Router): void {
  let routers: object = router;
  while (!Object.hasOwn(routers, 'handle')) routers = Object.getPrototypeOf(routers);
  if (patched.has(routers)) return;
  patched.add(routers);

  const layers: object = Object.getPrototypeOf(router.stack[0]);
  const isOld = 'handle_request' in layers;
  kit.wrap(layers, isOld ? 'handle_request' : 'handleRequest', (next) => onLayer(kit, next, false));
  kit.wrap(layers, isOld ? 'handle_error' : 'handleError', (next) => onLayer(kit, next, true));
  wrapAll(kit, routers, { handle: onRouter, use: onUse, param });
}

function onLayer(kit: Kit, original: AnyFunction, isForError: boolean): AnyFunction {
  const enter = kit.guard((layer: Layer, args: unknown[]) => {
    const routing = Routing.of(kit, args[isForError ? 1 : 0] as Request);
    if (isForError) routing.fail(args[0]);
    routing.enterLayer(layer, isForError);
    return routing.lostContext();
  });
  return function handleLayer(this: Layer, ...args: unknown[]) {
    const lost = enter(this, args);
    return lost ? kit.context.with(lost, original, this, ...args) : original.apply(this, args);
  };
}

function onRouter(original: AnyFunction, kit: Kit): AnyFunction {
  const leave = kit.guard((routing: Routing, outer: Frame, error: unknown) =>
    routing.leaveRouter(outer, error),
  );
  const enter = kit.guard((router: Router, request: Request, done: AnyFunction): AnyFunction => {
    const routing = Routing.of(kit, request);
    const outer = routing.enterRouter(router);
    return function leaveRouter(this: unknown, ...args: unknown[]) {
      leave(routing, outer, args[0]);
      return done.apply(this, args);
    };
  });
  return function handle(this: Router, ...args: [Request, unknown, AnyFunction]) {
    if (typeof args[2] === 'function') args[2] = enter(this, args[0], args[2]) ?? args[2];
    return original.apply(this, args);
  };
}

function onUse(original: AnyFunction, kit: Kit): AnyFunction {
  const note = kit.guard(({ stack }: Router, from: number, first: unknown) => {
    const isPath = typeof [first].flat(Number.POSITIVE_INFINITY)[0] !== 'function';
    for (const layer of stack.slice(from)) mountPaths.set(layer, isPath ? first : '/');
  });
  return function use(this: Router, ...args: unknown[]) {
    const from = this?.stack?.length;
    const result = original.apply(this, args);
    note(this, from, args[0]);
    return result;
  };
}

/** A `param` callback runs before its route's layers do, and may answer in their place. */
const param = before((router: Router, args, kit) => {
  const callback = args[1];
  if (typeof callback !== 'function') return;
  const enter = kit.guard((request: Request) => {
    const routing = Routing.of(kit, request);
    const { route } = request;
    const layer = route && router.stack.find((each) => each.route === route);
    if (layer) routing.enterRoute(route, layer);
    return routing.lostContext();
  });
  args[1] = lookAlike(callback, function (...values) {
    return kit.context.with(enter(values[0]) ?? kit.context.active(), callback, this, ...values);
  });
});
