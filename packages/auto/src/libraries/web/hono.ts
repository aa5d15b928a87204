// Hono dispatches in private methods, so each handler is wrapped as a router stores it.
// `app.routes`, which apps and tools read, keeps the app's own functions.

import { types } from 'node:util';
import { createSlot } from '../../../../common/slot.js';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library, Patch } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { type Tracked, track } from './tracker.js';

interface Route {
  readonly path: string;
  readonly method: string;
  /** A sub-app with its own `onError` wraps its handlers, and keeps each under this name. */
  readonly handler: AnyFunction & { readonly __COMPOSED_HANDLER?: Route['handler'] };
}

type Entry = readonly [handler: AnyFunction, route: Route];
type MatchResult = readonly [matches: readonly (readonly [Entry, unknown])[]];

interface HonoContext {
  readonly finalized: boolean;
  readonly error?: unknown;
  readonly req: {
    readonly raw: object;
    readonly routeIndex: number;
    /** Hono 4 only. */
    readonly matchedRoutes?: readonly Route[];
    readonly [key: symbol]: MatchResult | undefined;
  };
}

interface Visit {
  readonly tracked: Tracked;
  /** All that matched, middleware included, in the order in which they run. */
  readonly routes: readonly Route[];
}

const ROUTERS = {
  'linear-router': 'LinearRouter',
  'pattern-router': 'PatternRouter',
  'reg-exp-router': 'RegExpRouter',
  'smart-router': 'SmartRouter',
  'trie-router': 'TrieRouter',
};

/** Kept on `c`, since middleware such as `bodyLimit` replaces `c.req.raw`. */
const visits = createSlot<Visit>();
/** The key of `c.req`'s match result, for each copy of Hono 5. */
const matchKeys: symbol[] = [];
/** The smart router hands its entries on to one of the others. */
const watchedEntries = new WeakSet<Entry>();

const routerPatches = Object.entries(ROUTERS).flatMap(([folder, name]): Patch[] => {
  const apply: Patch['apply'] = (exports, kit) => patchRouter(exports[name].prototype, kit);
  return [
    { file: `dist/router/${folder}/router.js`, esm: {}, apply },
    { file: `dist/cjs/router/${folder}/router.js`, apply },
  ];
});

const keyPatch: Patch = {
  file: 'dist/request/constants.js',
  esm: {},
  apply: (exports) => void matchKeys.push(exports.GET_MATCH_RESULT),
};

export const hono: Library = {
  name: 'hono',
  packages: [
    covers('hono', '^4', ...routerPatches),
    covers('hono', '^5', ...routerPatches, keyPatch),
  ],
};

function patchRouter(prototype: object, kit: Kit): void {
  kit.wrap(prototype, 'add', (original) => {
    return function (method: string, path: string, entry: unknown) {
      // An app can use a router by itself, to store anything.
      const isNew = isEntry(entry) && !watchedEntries.has(entry);
      return original.call(this, method, path, isNew ? watch(entry, kit) : entry);
    };
  });
}

function isEntry(value: unknown): value is Entry {
  return Array.isArray(value) && typeof value[0] === 'function' && value[1]?.handler === value[0];
}

function watch([handler, route]: Entry, kit: Kit): Entry {
  function begin(c: HonoContext): Visit | undefined {
    const tracked = track(kit, c.req.raw);
    if (tracked) visits.set(c, { tracked, routes: matchedRoutes(c) });
    return visits.get(c);
  }
  const enter = kit.guard((c: HonoContext) => {
    const visit = visits.get(c) ?? begin(c);
    if (!visit) return undefined;
    const { tracked, routes } = visit;
    const ahead = routes.slice(c.req.routeIndex + 1);
    // Middleware that runs after the response is made has no say in the route.
    if (!c.finalized) tracked.route = routeFor(route, ahead);
    return { tracked, isLast: ahead.length === 0 };
  });

  function watched(this: unknown, c: HonoContext, next: () => unknown): unknown {
    const entered = enter(c);
    if (!entered) return handler.call(this, c, next);
    const { tracked, isLast } = entered;
    const toNotFound = (): unknown => {
      if (!c.finalized) tracked.route = undefined;
      return next();
    };
    try {
      const result = tracked.run(handler, this, c, isLast ? toNotFound : next);
      // Hono handles this promise too, so no unhandled rejection is hidden.
      if (types.isPromise(result)) {
        result.then(
          // A sub-app's `onError` has caught the error, and left it here.
          () => c.error && tracked.fail(c.error),
          (error) => tracked.fail(error),
        );
      }
      return result;
    } catch (error) {
      tracked.fail(error);
      throw error;
    }
  }

  const entry: Entry = [watched, route];
  watchedEntries.add(entry);
  return entry;
}

function matchedRoutes({ req }: HonoContext): readonly Route[] {
  const key = matchKeys.find((each) => each in req);
  const result = key && req[key];
  return result ? result[0].map(([[, route]]) => route) : (req.matchedRoutes ?? []);
}

/** The route to report if `current` is the last handler to run. */
function routeFor(current: Route, ahead: readonly Route[]): string | undefined {
  if (!isMiddleware(current)) return current.path;
  // A request that middleware refuses belongs to the route that it was on its way to.
  const target = ahead.find((route) => !isMiddleware(route))?.path;
  const isFallback = target?.endsWith('*') && target.length < current.path.length;
  if (target && !isFallback) return target;
  return current.path === '/*' ? undefined : current.path;
}

/** `app.use` and `app.all` store the same thing. Hono too tells them apart by the `next` parameter. */
function isMiddleware({ method, handler }: Route): boolean {
  let inner = handler;
  while (inner.__COMPOSED_HANDLER) inner = inner.__COMPOSED_HANDLER;
  return method === 'ALL' && inner.length > 1;
}
