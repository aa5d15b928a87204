// postgres.js, whose pool has no method to wait in: a query waits until it is given a connection.

import { type Context, ROOT_CONTEXT } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { each, rows, type Wrapper, wrapAll } from '../../instrument/methods.js';
import { type Description, Work } from '../../instrument/work.js';
import { after, bindsCallbacks, wait } from '../../instrument/wrappers.js';
import { listen } from './channels.js';
import { poolWait, type Server, statement } from './describe.js';

const POSTGRESQL: Server = { system: 'postgresql' };

/** A query, with the wait for a connection that may come before it. */
class QueuedQuery {
  readonly #worker: Context;
  #work: Work | undefined;
  #isOver = false;

  constructor(
    private readonly kit: Kit,
    private readonly describe: () => Description,
  ) {
    this.#worker = kit.context.active();
  }

  /** The driver assigns to `holder[key]` as it writes the query to a connection. */
  startOnceSet(holder: object, key: string): void {
    if (this.#isOver) return;
    if (Reflect.get(holder, key) != null) {
      this.#send();
      return;
    }
    onceSet(holder, key, () => this.#send());
    // Inside a transaction, a query is written a few microtasks later, which is no wait.
    process.nextTick(() => {
      this.#work ??= new Work(this.kit, () => poolWait(POSTGRESQL), this.#worker);
    });
  }

  #send(): void {
    if (this.#isOver) return;
    this.#work?.end();
    this.#work = new Work(this.kit, this.describe, this.#worker);
  }

  end(error?: unknown): void {
    if (!this.#work) this.#send();
    this.#isOver = true;
    this.#work?.end(error);
  }
}

function onceSet(holder: object, key: string, action: () => void): void {
  const before: unknown = Reflect.get(holder, key);
  const plain = { enumerable: true, configurable: true };
  Object.defineProperty(holder, key, {
    ...plain,
    get: () => before,
    set(value) {
      Object.defineProperty(holder, key, { ...plain, value, writable: true });
      action();
    },
  });
}

interface Message {
  readonly query?: string | null;
  readonly database?: string;
  readonly host: string | null;
  readonly port: number | null;
  readonly error?: unknown;
}

function describeMessage({ query, database, host, port }: Message) {
  const server = { ...POSTGRESQL, database, host: host ?? undefined, port: port ?? undefined };
  return statement(server, query);
}

function subscribe(kit: Kit): void {
  const transactions = new WeakMap<Message, Work>();
  const queries = new WeakMap<Message, QueuedQuery>();
  const end = (message: Message): void =>
    (queries.get(message) ?? transactions.get(message))?.end(message.error);

  // `port` is the last field that the driver fills in once it has a connection.
  listen(kit, 'postgres:query', 'start', (message: Message) => {
    queries.set(message, new QueuedQuery(kit, () => describeMessage(message)));
  });
  listen(kit, 'postgres:query', 'end', (message: Message) =>
    queries.get(message)?.startOnceSet(message, 'port'),
  );
  listen(kit, 'postgres:query', 'asyncStart', end);

  listen(kit, 'postgres:transaction', 'start', (message: Message) => {
    const wait = new Work(kit, () => poolWait(POSTGRESQL));
    transactions.set(message, wait);
    onceSet(message, 'port', () => wait.end());
  });
  listen(kit, 'postgres:transaction', 'asyncStart', end);
}

/** No channel tells who waits in `sql.reserve()`. */
function patchReserve(file: object, kit: Kit): void {
  // Node 20 offers no bindings when `require` loads an ES module.
  if (!Object.hasOwn(file, 'Pool')) return;
  const lease = wait((_, [kind]) => (kind === 'reserve' ? poolWait(POSTGRESQL) : undefined));
  wrapAll(kit, file, { Pool: after((pool) => wrapAll(kit, pool, { lease })) });
}

/** These pass rows to the app from the connection's socket. */
const ROW_CALLBACKS = each(['forEach', 'cursor'], bindsCallbacks);

interface Query3 {
  readonly executed: boolean;
  readonly strings: readonly string[];
  /** The whole statement, with placeholders, once a connection has built it. */
  readonly string?: string;
}

const handle3: Wrapper = (original, kit) => {
  const follow = kit.guard((query: Query3) => {
    const text = (): string => query.string ?? query.strings.join('?');
    const queued = new QueuedQuery(kit, () => statement(POSTGRESQL, text()));
    aheadOf(query, 'resolve', () => queued.end());
    aheadOf(query, 'reject', (error) => queued.end(error));
    return kit.guard(() => queued.startOnceSet(query, 'string'));
  });
  return function (this: Query3) {
    if (this.executed) return original.call(this);
    const start = follow(this);
    // A connection that this opens makes queries of its own, and outlives the request.
    const result = kit.context.with(ROOT_CONTEXT, original, this);
    // The original hands the query to the pool in a microtask, just ahead of this one.
    if (start) queueMicrotask(start);
    return result;
  };
};

/** Runs `action` ahead of a function of `query`, which a cursor replaces for each batch. */
function aheadOf(query: object, key: string, action: (argument: unknown) => void): void {
  let current: AnyFunction = Reflect.get(query, key);
  const both = (argument: unknown): unknown => {
    action(argument);
    return current(argument);
  };
  Object.defineProperty(query, key, {
    get: () => both,
    set(value) {
      current = value;
    },
  });
}

const QUERY = { file: /^(cjs\/)?src\/query\.js$/, esm: {}, on: 'Query.prototype' };

export const postgres: Library = {
  name: 'postgres',
  start: subscribe,
  packages: [
    {
      name: 'postgres',
      versions: '>=4 <5',
      builtIn: 'channels',
      patches: [
        rows({ ...QUERY, file: 'src/query.js', methods: ROW_CALLBACKS }),
        { file: 'src/pool.js', esm: { bindings: ['Pool'] }, apply: patchReserve },
      ],
    },
    covers(
      'postgres',
      '>=3 <4',
      rows({ ...QUERY, methods: { ...ROW_CALLBACKS, handle: handle3 } }),
    ),
  ],
};
