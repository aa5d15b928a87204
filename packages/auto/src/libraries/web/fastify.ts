// Fastify announces each new instance on a channel, and its public hooks tell the rest.
import type { Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { lookAlike } from '../../instrument/look-alike.js';
import { wrapAll } from '../../instrument/methods.js';
import { before } from '../../instrument/wrappers.js';
import { createTracker, type Tracker } from './tracker.js';

interface Request {
  readonly raw: object;
  readonly is404?: boolean;
  readonly routeOptions?: { readonly url?: string };
  /** Before Fastify 4.10. */
  readonly routerPath?: string;
}

type Done = () => void;

interface Fastify {
  readonly version: string;
  addHook(
    name: 'onRequest' | 'preHandler',
    hook: (request: Request, reply: unknown, done: Done) => void,
  ): void;
  addHook(
    name: 'onError',
    hook: (request: Request, reply: unknown, error: unknown, done: Done) => void,
  ): void;
}

export const fastify: Library = {
  name: 'fastify',
  start,
  packages: [{ name: 'fastify', versions: '>=3.21 <6', builtIn: 'channels' }],
};

function start(kit: Kit): void {
  const requests = createTracker(kit);
  const noteRoute = kit.guard((request: Request) => {
    const tracked = requests.begin(request.raw);
    const options = request.routeOptions;
    if (tracked) tracked.route = options ? options.url : request.routerPath;
  });

  kit.subscribe<{ fastify: Fastify }>('fastify.initialization', ({ fastify }) => {
    fastify.addHook('onRequest', (request, _reply, done) => {
      noteRoute(request);
      done();
    });
    fastify.addHook('preHandler', (request, _reply, done) => {
      const tracked = requests.find(request.raw);
      if (!tracked) return done();
      // A catch-all that finds nothing, as that of @fastify/static, hands over to the 404 handler.
      if (tracked.route?.endsWith('*') && request.is404) tracked.route = undefined;
      tracked.run(done, undefined);
    });
    fastify.addHook('onError', (request, _reply, error, done) => {
      requests.find(request.raw)?.fail(error);
      done();
    });
    if (fastify.version.startsWith('3.')) watchErrorHandlers(fastify, kit, requests);
  });
}

/** Fastify 3 skips the `onError` hooks if the app's error handler responds by itself. */
function watchErrorHandlers(fastify: Fastify, kit: Kit, requests: Tracker): void {
  const fail = before((_, [error, request]) => requests.find(request.raw)?.fail(error));
  const watch = before((_, args) => {
    if (typeof args[0] === 'function') args[0] = lookAlike(args[0], fail(args[0], kit));
  });
  wrapAll(kit, fastify, { setErrorHandler: watch });
}
