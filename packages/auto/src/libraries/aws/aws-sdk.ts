// The AWS SDK, version 3: a call for each command. The official instrumentation makes each poll of
// SQS a request, and writes into the app's messages and Lambda invocations.

import type { Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { wrapOnce } from '../../instrument/methods.js';
import type { Description, Work } from '../../instrument/work.js';
import { call } from '../../instrument/wrappers.js';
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

function describe(client: Client, [command]: [Command?]): Description | undefined {
  if (!command) return undefined;
  const id = client.config?.serviceId ?? client.constructor.name.replace(/Client$/, '');
  const service = id.replaceAll(' ', '');
  const method = (command.clientCommand ?? command).constructor.name.replace(/Command$/, '');
  const { kind, attributes } = describeService(service, method, command.input ?? {});
  return {
    name: `${service}.${method}`,
    kind,
    attributes: {
      'rpc.system': 'aws-api',
      'rpc.service': service,
      'rpc.method': method,
      ...attributes,
    },
  };
}

function noteResponse(work: Work, output: unknown): void {
  const { requestId, httpStatusCode } = (Object(output) as Output).$metadata ?? {};
  work.set({ 'aws.request_id': requestId, 'http.response.status_code': httpStatusCode });
}

const send = call(describe, {
  nested: 'inside',
  onResult(output, work) {
    noteResponse(work, output);
    if (work.description?.attributes?.['gen_ai.operation.name']) endModelCall(work, Object(output));
    else work.end();
  },
  onError(error, work) {
    noteResponse(work, error);
    work.fail(error);
  },
});

/** The newer packages export one and the same class. */
function apply({ Client }: { Client: { prototype: object } }, kit: Kit): void {
  wrapOnce(kit, Client.prototype, { send });
}

export const awsSdk: Library = {
  name: 'aws-sdk',
  // In another version, the calls are still seen, as HTTP.
  loss: undefined,
  packages: [
    covers('@aws-sdk/smithy-client', '>=3 <4', { apply }),
    covers('@smithy/smithy-client', '>=1 <5', { apply }),
    covers('@smithy/core', '>=3.24 <4', { file: 'dist-cjs/submodules/client/index.js', apply }),
  ],
};
