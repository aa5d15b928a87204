// Follows one request through Express's routers, and tells its span the route and any error.

import { type Context, trace } from '@opentelemetry/api';
import { ensure } from '../../../../../common/ensure.js';
import { createSlot } from '../../../../../common/slot.js';
import type { Kit } from '../../../instrument/kit.js';
import { metadataOf, recordFailure, setRoute } from '../../../instrument/request.js';
import { SUPPRESS_TRACING } from '../../http/observe.js';
import { servedOf } from '../../http/server/served.js';
import { choose, guess, isCatchAll, join, type LayerClass, type Path } from './patterns.js';

export interface Route {
  readonly path: Path;
}

export interface Layer {
  readonly route?: Route | undefined;
  /** The path that it was declared with. Only router 2.3 and later keep it. */
  readonly rawPath?: Path;
}

export interface Router {
  readonly stack: readonly Layer[];
  readonly caseSensitive?: boolean;
  readonly strict?: boolean;
}

export interface Request {
  readonly url: string;
  readonly baseUrl?: string;
  readonly params?: Record<string, unknown>;
  readonly route?: Route;
}

/** A router that the request is in. */
export interface Frame {
  readonly router: Router | undefined;
  /** Where it is mounted: as in the URL, and as declared. */
  readonly baseUrl: string;
  readonly base: string;
}

const TOP: Frame = { router: undefined, baseUrl: '', base: '' };
const routings = createSlot<Routing>();

/** The path given to `use`, for the layers that we saw being added. */
export const mountPaths: WeakMap<Layer, Path> = new WeakMap();

export class Routing {
  #frame = TOP;
  /** Where the middleware that is running is mounted. */
  #mount = '';
  #matched: Route | undefined;
  #route: string | undefined;
  #isCatchAll = false;
  #published: string | undefined;
  #error: unknown;
  /** The context of the last layer. */
  #context: Context;

  static of(kit: Kit, request: Request): Routing {
    const home = (): Context => servedOf.get(request)?.context ?? kit.context.active();
    return ensure(routings, request, () => new Routing(kit, request, home()));
  }

  private constructor(
    private readonly kit: Kit,
    private readonly request: Request,
    private readonly home: Context,
  ) {
    this.#context = home;
  }

  /** Returns the frame to go back to. */
  enterRouter(router: Router): Frame {
    const outer = this.#frame;
    this.#frame = { router, baseUrl: this.request.baseUrl ?? '', base: this.#mount };
    return outer;
  }

  leaveRouter(outer: Frame, error: unknown): void {
    this.#frame = outer;
    this.#mount = outer.base;
    if (error) this.fail(error);
    // Nothing has answered. A catch-all that passed the request on says nothing about it.
    else if (outer === TOP) this.#publish(this.#isCatchAll ? undefined : this.#route);
  }

  enterLayer(layer: Layer, isForError: boolean): void {
    // The handlers within a route are layers too, each with a method.
    if ('method' in layer) {
      if (this.request.route) this.enterRoute(this.request.route, layer);
    } else if (layer.route) {
      this.#mount = this.#frame.base;
    } else {
      this.#mount = join(this.#frame.base, this.#mountPatternOf(layer));
      if (isForError) return;
      // A mounted middleware, such as a GraphQL server, may answer with no route at all.
      const isBetter = this.#route === undefined || this.#isCatchAll;
      this.#publish((isBetter && this.#mount) || this.#route);
    }
  }

  /** `sample` is any layer of the same copy of Express. */
  enterRoute(route: Route, sample: Layer): void {
    if (route === this.#matched) return;
    this.#matched = route;
    const { path } = route;
    const [actual = ''] = Array.isArray(path) ? this.request.url.split('?', 1) : [];
    const pattern = this.#textOf(path, actual, sample, true);
    this.#route = join(this.#frame.base, pattern);
    this.#isCatchAll = isCatchAll(pattern);
    this.#publish(this.#route);
  }

  fail(error: unknown): void {
    if (error === this.#error || error === 'route' || error === 'router') return;
    this.#error = error;
    recordFailure(this.kit, error, this.home);
  }

  /**
   * The context for the next layer, if it is not the active one. An old session store calls `next`
   * from a connection that another request opened, or that none did.
   */
  lostContext(): Context | undefined {
    const active = this.kit.context.active();
    if (active === this.#context) return undefined;
    if (!isWithin(active, this.home)) return this.#context;
    this.#context = active;
    return undefined;
  }

  #mountPatternOf(layer: Layer): string {
    const path = mountPaths.get(layer) ?? layer.rawPath;
    if (path === '/') return '';
    const { baseUrl = '', params } = this.request;
    const taken = baseUrl.slice(this.#frame.baseUrl.length);
    if (path === undefined) return taken && guess(taken, params);
    const text = this.#textOf(path, taken || '/', layer, false);
    return taken === '' ? '' : text.replace(/\/$/, '');
  }

  #textOf(path: Path, actual: string, sample: Layer, end: boolean): string {
    if (!Array.isArray(path)) return String(path);
    const { caseSensitive: sensitive, strict } = this.#frame.router ?? {};
    const how = { end, sensitive, strict: end && strict };
    return choose(path, actual, sample.constructor as LayerClass, how);
  }

  /** Only on a change, so that a framework running inside a handler can name a better route. */
  #publish(route: string | undefined): void {
    if (route === this.#published) return;
    this.#published = route;
    setRoute(this.kit, route, this.home);
  }
}

/** Whether `context` is that of the same request as `home`, perhaps with a span of the app's. */
function isWithin(context: Context, home: Context): boolean {
  const metadata = metadataOf(home);
  if (metadata) return metadataOf(context) === metadata;
  if (home.getValue(SUPPRESS_TRACING)) return Boolean(context.getValue(SUPPRESS_TRACING));
  const traceId = trace.getSpanContext(home)?.traceId;
  return traceId === undefined || trace.getSpanContext(context)?.traceId === traceId;
}
