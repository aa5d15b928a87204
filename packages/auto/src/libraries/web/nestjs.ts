// Nest's routes are those of Express or Fastify, but it catches errors before either sees them.

import type { Library, Support } from '../../instrument/library.js';
import { type Methods, rows } from '../../instrument/methods.js';
import { recordFailure, setRoute } from '../../instrument/request.js';
import { before, wrapsArgument } from '../../instrument/wrappers.js';
import { inEvent } from './socket-io/listeners.js';

export const nestjs: Library = {
  name: 'nestjs-core',
  packages: [
    // Errors of middleware, guards, pipes and handlers all pass here, ahead of the app's filters.
    support('core', 'exceptions/exceptions-handler.js', 'ExceptionsHandler', {
      next: before((_, [error], kit) => recordFailure(kit, error)),
    }),
    // Under a global prefix, Nest sends its 404 from a catch-all route of Express.
    support('platform-express', 'adapters/express-adapter.js', 'ExpressAdapter', {
      setNotFoundHandler: wrapsArgument(
        0,
        before((_, __, kit) => setRoute(kit, undefined)),
      ),
    }),
    // A gateway's socket.io listener returns at once, and leaves the handler to run in an observable.
    support('websockets', 'context/ws-proxy.js', 'WsProxy', { create: wrapsArgument(0, inEvent) }),
  ],
};

function support(name: string, file: string, className: string, methods: Methods): Support {
  const patches = [rows({ file, esm: {}, on: `${className}.prototype`, methods })];
  return { name: `@nestjs/${name}`, versions: '>=6 <13', patches };
}
