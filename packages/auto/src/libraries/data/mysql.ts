// The official instrumentation is not used: it records no wait for the pool, and it patches the
// package's exports, which a default import does not see.

import type { Library } from '../../instrument/library.js';
import { library } from '../../instrument/library.js';
import { each, type Methods, rows } from '../../instrument/methods.js';
import { bindsCallbacks, call, callbackIndex } from '../../instrument/wrappers.js';
import { connecting } from './describe.js';

import { getConnection, serverOf, statements } from './mysql-shared.js';

const CONNECTION: Methods = {
  query: statements('_callback', true),
  // With no callback, it is the first query that waits.
  connect: call(({ config }, args) =>
    callbackIndex(args) < 0 ? undefined : connecting(serverOf(config)),
  ),
  ...each(['changeUser', 'ping', 'statistics', 'end'], bindsCallbacks),
};

const patches = [
  rows({ file: 'lib/Connection.js', on: 'prototype', methods: CONNECTION }),
  rows({ file: 'lib/Pool.js', on: 'prototype', methods: { getConnection } }),
];

export const mysql: Library = library('mysql', '>=2 <3', ...patches);
