// The AWS SDK, version 3: a call for each command. The official instrumentation makes each poll of
// SQS a request, and writes into the app's messages and Lambda invocations.
import { SpanKind } from '@opentelemetry/api';
import type { Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { Work } from '../../instrument/work.js';
import { endWithError } from '../ai/stream.js';
import { endModelCall } from './bedrock.js';
import { describeService, type Input } from './services.js';

interface Client {
  readonly config?: { readonly serviceId?: string };
}

interface Command {
  readonly input?: Input;
  /** A command of DynamoDB's document client has the real one here. */
  readonly clientCommand?: Command;
}

interface Output {
  readonly $metadata?: { readonly requestId?: string; readonly httpStatusCode?: number };
}

interface Call {
  readonly work: Work;
  readonly usesModel: boolean;
}

/** The newer packages export one and the same class. */
const patched = new WeakMap<Kit, WeakSet<object>>();

function apply({ Client }: { Client: { prototype: object } }, kit: Kit): void {
  const classes = patched.get(kit) ?? new WeakSet();
  if (classes.has(Client)) return;
  patched.set(kit, classes.add(Client));
  traceSending(Client.prototype, kit);
}

export const awsSdk: Library = {
  name: 'aws-sdk',
  // In another version, the calls are still seen, as HTTP.
  loss: undefined,
  packages: [
    { name: '@aws-sdk/smithy-client', versions: '>=3 <4', patches: [{ apply }] },
    { name: '@smithy/smithy-client', versions: '>=1 <5', patches: [{ apply }] },
    {
      name: '@smithy/core',
      versions: '>=3.24 <4',
      patches: [{ file: 'dist-cjs/submodules/client/index.js', apply }],
    },
  ],
};

function traceSending(prototype: object, kit: Kit): void {
  const start = kit.guard((client: Client, command: Command | undefined): Call | undefined => {
    if (!command) return undefined;
    const service = (
      client.config?.serviceId ?? client.constructor.name.replace(/Client$/, '')
    ).replaceAll(' ', '');
    const method = (command.clientCommand ?? command).constructor.name.replace(/Command$/, '');
    const { kind = SpanKind.CLIENT, attributes: own } = describeService(
      service,
      method,
      command.input ?? {},
    );
    const attributes = {
      'rpc.system': 'aws-api',
      'rpc.service': service,
      'rpc.method': method,
      ...own,
    };
    const work = new Work(kit, `${service}.${method}`, { kind, attributes });
    return { work, usesModel: 'gen_ai.operation.name' in attributes };
  });

  kit.wrap(
    prototype,
    'send',
    (original) =>
      function (this: Client, ...args) {
        const caller = kit.context.active();
        const call = start(this, args[0]);
        if (!call) return original.apply(this, args);
        const onResult = (output: unknown): void => succeed(call, output);
        const onError = (error: unknown): void => fail(call, error);
        const at = args.findIndex((one) => typeof one === 'function');
        if (at < 0) return call.work.run(original, this, args, { onResult, onError });

        const callback = args[at];
        args[at] = function (this: unknown, ...results: unknown[]): unknown {
          if (results[0]) kit.guard(onError)(results[0]);
          else kit.guard(onResult)(results[1]);
          return kit.context.with(caller, callback, this, ...results);
        };
        return call.work.call(original, this, args);
      },
  );
}

function succeed({ work, usesModel }: Call, output: unknown): void {
  noteResponse(work, output);
  if (usesModel) endModelCall(work, Object(output));
  else work.end();
}

function fail({ work }: Call, error: unknown): void {
  noteResponse(work, error);
  endWithError(work, error);
}

function noteResponse(work: Work, output: unknown): void {
  const { requestId, httpStatusCode } = (Object(output) as Output).$metadata ?? {};
  work.set({ 'aws.request_id': requestId, 'http.response.status_code': httpStatusCode });
}
