// Finds an Express that is inside a bundle, where no module hook sees it.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { EventEmitter } from 'node:events';
import type { Kit } from '../../../instrument/kit.js';
import { patchRouter } from './patch.js';
import { type Layer, type Request, type Router, Routing } from './routing.js';

interface App {
  /** Express 4, whose `router` throws. */
  readonly _router?: Router;
  readonly lazyrouter?: unknown;
  readonly router?: Router;
  readonly handle?: unknown;
  readonly defaultConfiguration?: unknown;
}

type AppRequest = Request & { readonly app?: App };

interface Message {
  readonly server: EventEmitter;
  readonly request: AppRequest;
  readonly req: AppRequest;
  readonly res: EventEmitter;
  readonly layer: Layer;
  readonly error: unknown;
}

/** Returns the function that ends the search. A subscriber slows each layer, so it ends once one is found. */
export function searchForExpress(kit: Kit): () => void {
  const stops: (() => void)[] = [];
  const stop = (): void => {
    for (const each of stops.splice(0)) each();
  };
  const adopt = (app: unknown): boolean => {
    const router = routerOf(app);
    if (!router?.stack[0]) return false;
    stop();
    patchRouter(kit, router);
    return true;
  };

  stops.push(
    // Most apps are their server's listener, and so are patched before their first request.
    listen(kit, 'http.server.request.start', ({ server }) => {
      server.listeners('request').some(adopt);
    }),
    // Any other is found as its first layer starts, too late for our patch to see that one.
    listen(kit, 'tracing:express.router.request:start', ({ req, res, layer }) => {
      if (!adopt(req.app)) return;
      const routing = Routing.of(kit, req);
      routing.enterLayer(layer, false);
      const onError = ({ req: failed, error }: Message): void =>
        Routing.of(kit, failed).fail(error);
      res.once('close', listen(kit, 'tracing:express.router.request:error', onError));
    }),
    // With no such channel, it is found as its first response ends.
    listen(kit, 'http.server.response.finish', ({ request }) => {
      const layer = adopt(request.app) && routerOf(request.app)?.stack[0];
      if (!layer || !request.route || request.baseUrl) return;
      Routing.of(kit, request).enterRoute(request.route, layer);
    }),
  );
  return stop;
}

function routerOf(value: unknown): Router | undefined {
  const app = (value ?? {}) as App;
  if (!app.handle || !app.defaultConfiguration) return undefined;
  return app.lazyrouter ? app._router : app.router;
}

/** Returns the function that stops listening. */
function listen(kit: Kit, channel: string, listener: (message: Message) => void): () => void {
  let isListening = true;
  const guarded = kit.guard((message: unknown) => isListening && listener(message as Message));
  subscribe(channel, guarded);
  return () => {
    isListening = false;
    // Node 20 skips the next subscriber if one leaves while a message is being published.
    process.nextTick(unsubscribe, channel, guarded);
  };
}
