import type { EventEmitter } from 'node:events';
import { SpanKind } from '@opentelemetry/api';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import { missingHeaders } from '../../instrument/trace-headers.js';
import type { Ending } from '../../instrument/work.js';
import { observe } from '../http/observe.js';
import { codeOf, endRpc, type Metadata, OK, startRpc } from './span.js';

interface Optionals {
  readonly metadata: Metadata;
  readonly options: object;
  readonly callback?: AnyFunction;
}

/** The two private methods that sort out a call's optional arguments. */
type Checker = 'checkOptionalUnaryResponseArguments' | 'checkMetadataAndOptions';
type Client = Record<Checker, (...args: unknown[]) => Optionals> & {
  getChannel(): { getTarget(): string };
};

/** Each kind of call, how many arguments come before its optional ones, and what checks those. */
const METHODS: [string, number, Checker][] = [
  ['makeUnaryRequest', 4, 'checkOptionalUnaryResponseArguments'],
  ['makeClientStreamRequest', 3, 'checkOptionalUnaryResponseArguments'],
  ['makeServerStreamRequest', 4, 'checkMetadataAndOptions'],
  ['makeBidiStreamRequest', 3, 'checkMetadataAndOptions'],
];

const BY_STATUS: Ending = {
  onResult: (_, work) => endRpc(work, OK),
  onError: (error, work) => endRpc(work, codeOf(error), error),
};

/** The end of a target such as `dns:users:50051`. */
const HOST_AND_PORT = /(?:\[([^\]]+)\]|([^:/]+))(?::(\d+))?$/;

export function traceClient(prototype: object, kit: Kit): void {
  const start = kit.guard((client: Client, path: string, given: Metadata) => {
    const [, ipv6, host = ipv6, port] = HOST_AND_PORT.exec(client.getChannel().getTarget()) ?? [];
    const peer = { 'server.address': host, 'server.port': port ? Number(port) : undefined };
    const work = startRpc(kit, path, SpanKind.CLIENT, kit.context.active(), peer);
    // An app may use one Metadata for all its calls.
    const metadata = given.clone();
    const headers = missingHeaders(work, (name) => given.get(name).length > 0);
    for (const [name, value] of headers) metadata.set(name, value);
    return { work, metadata };
  });

  for (const [method, required, checker] of METHODS) {
    if (!(checker in prototype)) throw new TypeError(`${checker} is not a function`);
    kit.wrap(
      prototype,
      method,
      (original) =>
        function (this: Client, ...args) {
          // For bad arguments, this throws what the original would.
          const { metadata, options, callback } = this[checker](...args.slice(required));
          const started = start(this, args[0], metadata);
          if (!started) return original.apply(this, args);
          const { work } = started;

          const traced = [...args.slice(0, required), started.metadata, options];
          if (callback) traced.push(work.endingIn(callback, BY_STATUS));
          const call = work.call(original, this, traced);
          const onEvent = kit.guard((event: unknown, value: unknown) => {
            if (event === 'error') endRpc(work, codeOf(value), value);
            else if (event === 'status') endRpc(work, codeOf(value));
          });
          kit.guard(observe)(kit, call as EventEmitter, work.caller, onEvent);
          return call;
        },
    );
  }
}
