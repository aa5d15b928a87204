// What a span's attributes say, under the conventions' current names or else their older ones.
// Their package may drop a name that is retired or not yet stable, so those are spelled here.
import * as stable from '@opentelemetry/semantic-conventions';
import { textOf } from '../../../common/text.js';
import type { Attributes } from './sdk.js';

type Fact<Value = string> = (attributes: Readonly<Attributes>) => Value | undefined;

function first(attributes: Readonly<Attributes>, names: string[]): unknown {
  for (const name of names) {
    const given = attributes[name];
    if (given != null) return given;
  }
  return undefined;
}

const value =
  (...names: string[]): Fact<unknown> =>
  (attributes) =>
    first(attributes, names);
const text =
  (...names: string[]): Fact =>
  (attributes) =>
    textOf(first(attributes, names));

export const serverAddress: Fact = text(stable.ATTR_SERVER_ADDRESS, 'net.peer.name');
export const serverPort: Fact = text(stable.ATTR_SERVER_PORT, 'net.peer.port');
export const peerService: Fact = text('server.service.name', 'service.peer.name', 'peer.service');

export const httpMethod: Fact = text(stable.ATTR_HTTP_REQUEST_METHOD, 'http.method');
export const httpRoute: Fact = text(stable.ATTR_HTTP_ROUTE);
export const httpStatus: Fact = text(stable.ATTR_HTTP_RESPONSE_STATUS_CODE, 'http.status_code');
export const httpHost: Fact = text('http.host');
export const httpBodySize: Fact = text('http.request.body.size');
export const urlFull: Fact = text(stable.ATTR_URL_FULL, 'http.url');
/** Under the older name, it has the query too. */
export const urlPath: Fact = text(stable.ATTR_URL_PATH, 'http.target');
export const urlQuery: Fact = text(stable.ATTR_URL_QUERY);
export const urlTemplate: Fact = text('url.template');

export const dbSystem: Fact = text(stable.ATTR_DB_SYSTEM_NAME, 'db.system');
export const dbName: Fact = text(stable.ATTR_DB_NAMESPACE, 'db.name');
export const dbCollection: Fact = text(stable.ATTR_DB_COLLECTION_NAME, 'db.mongodb.collection');
export const dbStatement: Fact = text(stable.ATTR_DB_QUERY_TEXT, 'db.statement');
export const dbSummary: Fact = text(stable.ATTR_DB_QUERY_SUMMARY);
export const dbOperation: Fact = text(stable.ATTR_DB_OPERATION_NAME, 'db.operation');
/** Only the current name marks a pipeline. */
export const dbOperationName: Fact = text(stable.ATTR_DB_OPERATION_NAME);
export const batchSize: Fact = text(
  stable.ATTR_DB_OPERATION_BATCH_SIZE,
  'messaging.batch.message_count',
);

export const INPUT_TOKENS = 'gen_ai.usage.input_tokens';
export const OUTPUT_TOKENS = 'gen_ai.usage.output_tokens';
export const inputTokens: Fact<unknown> = value(INPUT_TOKENS, 'gen_ai.usage.prompt_tokens');
export const outputTokens: Fact<unknown> = value(OUTPUT_TOKENS, 'gen_ai.usage.completion_tokens');
export const genAiOperation: Fact = text('gen_ai.operation.name');
export const genAiProvider: Fact = text('gen_ai.provider.name', 'gen_ai.system');

const messaging = (...names: string[]): string[] => names.map((name) => `messaging.${name}`);
export const messagingSign: Fact<unknown> = value(
  ...messaging('system.name', 'system', 'destination.name', 'destination'),
);
export const messagingOperation: Fact = text(
  ...messaging('operation.name', 'operation.type', 'operation'),
);
export const messagingType: Fact = text('messaging.operation.type');
export const eventOrJob: Fact<unknown> = value('messaging.socket.io.event_name', 'bullmq.job.name');

export const rpcSystem: Fact = text('rpc.system.name', 'rpc.system');
export const rpcService: Fact = text('rpc.service');
export const rpcMethod: Fact = text('rpc.method');

export const graphqlType: Fact = text('graphql.operation.type');
export const graphqlName: Fact = text('graphql.operation.name');
export const graphqlField: Fact = text('graphql.field.name');
