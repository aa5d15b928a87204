// @grpc/grpc-js. The official instrumentation gives no record when a client cancels a stream or a
// handler throws, drops a reply's trailers, and writes into the app's metadata.

import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { rows } from '../../instrument/methods.js';
import { traceClient } from './client.js';
import { register } from './server.js';

export const grpc: Library = {
  name: 'grpc',
  packages: [
    covers(
      '@grpc/grpc-js',
      '>=1 <2', // Generated clients copy these methods as the next file loads, so the entry point is too late.
      {
        file: 'build/src/client.js',
        apply: ({ Client }, kit) => traceClient(Client.prototype, kit),
      },
      rows({ file: 'build/src/server.js', on: 'Server.prototype', methods: { register } }),
    ),
  ],
};
