import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { library } from '../../instrument/library.js';
import { rows } from '../../instrument/methods.js';
import { before } from '../../instrument/wrappers.js';
import { findTracked, track } from './tracker.js';

const server = {
  _onRequest: before((_, [request], kit) => track(kit, request)),
  _routeErrorResponse: before((_, [request, , error], kit) =>
    findTracked(kit, request)?.fail(error),
  ),
};

export const restify: Library = library(
  'restify',
  '>=9 <13',
  rows({ file: 'lib/server.js', on: 'prototype', methods: server }),
  rows({ file: 'lib/router.js', on: 'prototype', methods: { lookup } }),
);

function lookup(original: AnyFunction, kit: Kit): AnyFunction {
  return function (...args) {
    const handler: AnyFunction | undefined = original.apply(this, args);
    const tracked = findTracked(kit, args[0]);
    if (!handler || !tracked) return handler;
    tracked.route = args[0].route?.path?.toString();
    return (...given: unknown[]) => tracked.run(handler, undefined, ...given);
  };
}
