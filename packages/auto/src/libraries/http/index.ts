import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { HTTP_CLIENT, HTTPS_CLIENT } from './client/http1.js';
import { HTTP2_CLIENT } from './client/http2.js';
import { UNDICI } from './client/undici.js';
import { markUndiciSockets } from './client/undici-sockets.js';
import { instrumentServers } from './server/server.js';

const NODE_HTTP: Library = {
  name: 'http',
  loss: 'calls',
  start(kit) {
    instrumentServers(kit);
    markUndiciSockets(kit);
  },
  packages: [
    covers('node:http', '*', ...HTTP_CLIENT),
    covers('node:https', '*', HTTPS_CLIENT),
    covers('node:http2', '*', HTTP2_CLIENT),
  ],
};

export const HTTP: readonly Library[] = [NODE_HTTP, UNDICI];
