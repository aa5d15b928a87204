// Fastify announces each new instance on a channel, and its public hooks tell the rest.

import type { Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { wrapAll } from '../../instrument/methods.js';
import { before, wrapsArgument } from '../../instrument/wrappers.js';
import { findTracked, track } from './tracker.js';

interface Request {
  readonly raw: object;
  readonly is404?: boolean;
  readonly routeOptions?: { readonly url?: string };
  /** Before Fastify 4.10. */
  readonly routerPath?: string;
}

type Hook<More extends unknown[]> = (...args: [Request, unknown, ...More, () => void]) => void;

interface Fastify {
  readonly version: string;
  addHook(name: 'onRequest' | 'preHandler', hook: Hook<[]>): void;
  addHook(name: 'onError', hook: Hook<[error: unknown]>): void;
}

export const fastify: Library = {
  name: 'fastify',
  start,
  packages: [{ name: 'fastify', versions: '>=3.21 <6', builtIn: 'channels' }],
};

function start(kit: Kit): void {
  const noteRoute = kit.guard((request: Request) => {
    const tracked = track(kit, request.raw);
    const options = request.routeOptions;
    if (tracked) tracked.route = options ? options.url : request.routerPath;
  });

  kit.subscribe<{ fastify: Fastify }>('fastify.initialization', ({ fastify }) => {
    fastify.addHook('onRequest', (request, _reply, done) => {
      noteRoute(request);
      done();
    });
    fastify.addHook('preHandler', (request, _reply, done) => {
      const tracked = findTracked(kit, request.raw);
      if (!tracked) return done();
      // A catch-all that finds nothing, as that of @fastify/static, hands over to the 404 handler.
      if (tracked.route?.endsWith('*') && request.is404) tracked.route = undefined;
      tracked.run(done, undefined);
    });
    fastify.addHook('onError', (request, _reply, error, done) => {
      findTracked(kit, request.raw)?.fail(error);
      done();
    });
    if (fastify.version.startsWith('3.')) watchErrorHandlers(fastify, kit);
  });
}

/** Fastify 3 skips the `onError` hooks if the app's error handler responds by itself. */
function watchErrorHandlers(fastify: Fastify, kit: Kit): void {
  const fail = before((_, [error, request]) => findTracked(kit, request.raw)?.fail(error));
  wrapAll(kit, fastify, { setErrorHandler: wrapsArgument(0, fail) });
}
