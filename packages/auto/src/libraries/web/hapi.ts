// hapi's public extension points are skipped for a request that fails early or whose client leaves,
// so this watches the two methods through which a request gets its route and each response.

import type { Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { rows } from '../../instrument/methods.js';
import { after, before } from '../../instrument/wrappers.js';
import { track } from './tracker.js';

interface Request {
  readonly route: { readonly method: string; readonly path: string };
}

interface Response {
  readonly isBoom?: boolean;
  readonly isServer?: boolean;
}

const methods = { _lookup: after(noteRoute), _setResponse: before(noteResponse) };

export const hapi: Library = {
  name: 'hapi',
  packages: [
    covers('@hapi/hapi', '>=17 <22', rows({ file: 'lib/request.js', on: 'prototype', methods })),
  ],
};

function noteRoute(_: unknown, kit: Kit, request: Request): void {
  const tracked = track(kit, request);
  // hapi sends its 404, and the reply to a CORS preflight, from routes of this method.
  if (tracked && request.route.method !== '_special') tracked.route = request.route.path;
}

function noteResponse(request: Request, [response]: [Response?], kit: Kit): void {
  if (response?.isBoom && response.isServer) track(kit, request)?.fail(response);
}
