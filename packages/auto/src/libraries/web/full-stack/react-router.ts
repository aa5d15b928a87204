// React Router as a framework. A build imports it, and so does the dev server.

import { attempt } from '../../../../../common/attempt.js';
import type { Kit } from '../../../instrument/kit.js';
import type { Library } from '../../../instrument/library.js';
import { covers } from '../../../instrument/library.js';
import { each, type Methods, wrapAll } from '../../../instrument/methods.js';
import { recordFailure, setRoute } from '../../../instrument/request.js';
import { after, before, callbackIndex } from '../../../instrument/wrappers.js';

interface Match {
  readonly route: { readonly path?: string };
}

/** A thrown response is an answer, unless React Router has made it from an error. */
const noteError = before((_, [thrown], kit) =>
  recordFailure(kit, thrown?.internal ? (thrown.error ?? thrown) : thrown),
);

const HANDLERS = ['handleDocumentRequest', 'handleResourceRequest', 'handleSingleFetchRequest'];

const methods: Methods = {
  matchServerRoutes: after(noteRoute),
  // It matches the paths that a browser asks about, none of which is this request's.
  handleManifestRequest: after((_, kit, __, args) => setRoute(kit, args.at(-1).pathname)),
  // Each is given the function that calls the app's `handleError`.
  ...each(
    HANDLERS,
    before((_, args, kit) => {
      const at = callbackIndex(args);
      if (at >= 0) args[at] = noteError(args[at], kit);
    }),
  ),
};

export const reactRouter: Library = {
  name: 'react-router',
  // Most apps that have it render nothing on a server.
  loss: undefined,
  packages: [
    covers('react-router', '>=7 <9', {
      // Version 7 has these functions in one of several chunks, and version 8 in two files.
      file: /^dist\/\w+\/(chunk-\w+\.mjs|lib\/server-runtime\/(server|routeMatching)\.js)$/,
      esm: { bindings: Object.keys(methods) },
      apply(scope, kit) {
        for (const [name, wrapper] of Object.entries(methods))
          if (declares(scope, name)) wrapAll(kit, scope, { [name]: wrapper });
      },
    }),
  ],
};

/** A name that the file lacks cannot be read, and one that it imports cannot be assigned. */
function declares(scope: object, name: string): boolean {
  return attempt(() => Reflect.set(scope, name, Reflect.get(scope, name))) ?? false;
}

function noteRoute(matches: readonly Match[] | null, kit: Kit): void {
  // A child's path may be absolute, and then repeats its parents'.
  const join = (base: string, { route: { path = '' } }: Match): string =>
    path.startsWith('/') ? path : `${base}/${path}`;
  setRoute(
    kit,
    matches
      ?.reduce(join, '/')
      .replace(/\/+/g, '/')
      .replace(/(.)\/$/, '$1'),
  );
}
