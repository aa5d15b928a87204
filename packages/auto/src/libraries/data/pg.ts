// The official instrumentation is not used: for the same two spans, it adds about half as much CPU
// again to a pooled query as this does.

import type { AnyFunction } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { rows, type Wrapper } from '../../instrument/methods.js';
import { shadow } from '../../instrument/replace-method.js';
import type { Description, Work } from '../../instrument/work.js';
import { bindsCallbacks, call, callbackIndex, detached } from '../../instrument/wrappers.js';
import { connecting, poolWait, type Server, statement } from './describe.js';

type Address = Omit<Server, 'system'>;
type Handlers = Record<string, AnyFunction | undefined>;

interface QueryConfig {
  readonly text?: string;
  readonly callback?: unknown;
  readonly submit?: unknown;
  /** Where pg-query-stream keeps its text. */
  readonly cursor?: { readonly text?: string };
}

function serverOf({ database, host, port }: Address): Server {
  return { system: 'postgresql', database, host, port };
}

function describeQuery(client: Address, [config]: [(QueryConfig | string)?]): Description {
  const text = typeof config === 'string' ? config : (config?.text ?? config?.cursor?.text);
  return statement(serverOf(client), text);
}

/** A query that has its own handlers, or its callback in its configuration. */
function follow(work: Work, args: [QueryConfig]): void {
  const [config] = args;
  if (typeof config.submit === 'function') followSubmittable(work, config as Handlers);
  else {
    const callback = work.endingIn(config.callback as AnyFunction);
    args[0] = Object.assign(Object.create(Object.getPrototypeOf(config)), config, { callback });
  }
}

const MESSAGES = ['handleDataRow', 'handlePortalSuspended', 'handleCommandComplete'];

/** A cursor, stream or `Query` object: the client passes it each message from the server. */
function followSubmittable(work: Work, handlers: Handlers): void {
  // The native client drives its queries in another way.
  if (!handlers.handleReadyForQuery) work.end();
  for (const name of [...MESSAGES, 'handleError', 'handleReadyForQuery']) {
    const handle = handlers[name];
    if (!handle) continue;
    shadow(handlers, name, function (...args) {
      if (name === 'handleError') work.end(args[0]);
      if (name === 'handleReadyForQuery') work.end();
      return work.kit.context.with(work.caller, handle, this, ...args);
    });
  }
}

const query: Wrapper = (original, kit) => {
  const plain = call(describeQuery)(original, kit);
  const followed = call(describeQuery, { ends: 'elsewhere', prepare: follow })(original, kit);
  return function (...args) {
    const { submit, callback }: QueryConfig = args[0] ?? {};
    const hasOwnCallback = typeof callback === 'function' && callbackIndex(args) < 0;
    return (typeof submit === 'function' || hasOwnCallback ? followed : plain).apply(this, args);
  };
};

const CLIENT = rows({
  file: /^lib\/(native\/)?client\.js$/,
  on: 'prototype',
  methods: { query, connect: call((client) => connecting(serverOf(client)), { nested: 'inside' }) },
});

const POOL = rows({
  file: 'index.js',
  on: 'prototype',
  methods: {
    connect: call((pool) => poolWait(serverOf(pool.options))),
    // Connecting is part of the wait, and may be set off by another request's release.
    newClient: detached,
    // If the connection breaks, the pool calls back from the client's `error` event.
    query: bindsCallbacks,
  },
});

export const pg: Library = {
  name: 'pg',
  packages: [covers('pg', '>=8 <9', CLIENT), covers('pg-pool', '>=3 <4', POOL)],
};
