// Nest's routes are those of Express or Fastify, but it catches errors before either sees them.
import type { Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { recordFailure, setRoute } from '../../instrument/request.js';
import { callInEvent } from './socket-io/listeners.js';

type Exports<Name extends string> = Record<Name, { prototype: object }>;

const versions = '>=6 <13';

export const nestjs: Library = {
  name: 'nestjs-core',
  packages: [
    {
      name: '@nestjs/core',
      versions,
      patches: [{ file: 'exceptions/exceptions-handler.js', esm: {}, apply: patchExceptions }],
    },
    {
      name: '@nestjs/platform-express',
      versions,
      patches: [{ file: 'adapters/express-adapter.js', esm: {}, apply: patchNotFound }],
    },
    {
      name: '@nestjs/websockets',
      versions,
      patches: [{ file: 'context/ws-proxy.js', esm: {}, apply: patchGateways }],
    },
  ],
};

/** Errors of middleware, guards, pipes and handlers all pass here, ahead of the app's filters. */
function patchExceptions({ ExceptionsHandler }: Exports<'ExceptionsHandler'>, kit: Kit): void {
  const fail = kit.guard((error: unknown) => recordFailure(kit, error));
  kit.wrap(ExceptionsHandler.prototype, 'next', (original) => {
    return function (...args) {
      fail(args[0]);
      return original.apply(this, args);
    };
  });
}

/** Under a global prefix, Nest sends its 404 from a catch-all route of Express. */
function patchNotFound({ ExpressAdapter }: Exports<'ExpressAdapter'>, kit: Kit): void {
  kit.wrap(ExpressAdapter.prototype, 'setNotFoundHandler', (original) => {
    return function (handler, ...rest) {
      const notFound = (request: unknown, response: unknown, next: unknown): unknown => {
        setRoute(kit, undefined);
        return handler(request, response, next);
      };
      return original.call(this, notFound, ...rest);
    };
  });
}

/** A gateway's socket.io listener returns at once, and leaves the handler to run in an observable. */
function patchGateways({ WsProxy }: Exports<'WsProxy'>, kit: Kit): void {
  kit.wrap(WsProxy.prototype, 'create', (original) => {
    return function (handler, ...rest) {
      const watched = (...args: unknown[]): unknown => callInEvent(handler, undefined, args, kit);
      return original.call(this, watched, ...rest);
    };
  });
}
