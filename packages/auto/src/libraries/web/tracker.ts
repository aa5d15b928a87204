// Ties a framework's request object to the request that gets the record.

import { type Context, trace } from '@opentelemetry/api';
import { ensure } from '../../../../common/ensure.js';
import { createSlot, type Slot } from '../../../../common/slot.js';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import { metadataOf, recordFailure, setRoute } from '../../instrument/request.js';

/** A request, with the context that it had when the framework first saw it. */
export class Tracked {
  #failure: { error: unknown } | undefined;

  constructor(
    private readonly kit: Kit,
    private readonly context: Context,
    private readonly namesRoute: boolean,
  ) {}

  get route(): string | undefined {
    return metadataOf(this.context)?.route;
  }

  set route(route: string | undefined) {
    if (this.namesRoute) setRoute(this.kit, route, this.context);
  }

  /** Records an error once, however many layers it passes through. Never throws. */
  fail(error: unknown): void {
    if (this.#failure && this.#failure.error === error) return;
    this.#failure = { error };
    this.kit.guard(recordFailure)(this.kit, error, this.context);
  }

  /** Calls a layer in this request, even if the last one called `next` from a shared connection. */
  run(layer: AnyFunction, self: unknown, ...args: unknown[]): unknown {
    const { context } = this.kit;
    return metadataOf(context.active()) === metadataOf(this.context)
      ? layer.apply(self, args)
      : context.with(this.context, layer, self, ...args);
  }
}

/** Each framework has its own, by request and by root span, since one may run inside another. */
const slots = new WeakMap<Kit, Slot<Tracked>>();

export function findTracked(kit: Kit, request: unknown): Tracked | undefined {
  return Object(request) === request ? slots.get(kit)?.get(request as object) : undefined;
}

/**
 * As `findTracked`, but ties a new object to the active request. Only the first names the route: a
 * later one is a request that the app made to itself in memory, as with `inject`.
 */
export function track(kit: Kit, request: unknown): Tracked | undefined {
  const known = findTracked(kit, request);
  if (known || Object(request) !== request) return known;
  const context = kit.context.active();
  const root = metadataOf(context)?.span ?? trace.getSpan(context);
  if (!root) return undefined;
  const slot = ensure(slots, kit, createSlot<Tracked>);
  const tracked = new Tracked(kit, context, !slot.get(root));
  slot.set(root, tracked);
  slot.set(request as object, tracked);
  return tracked;
}
