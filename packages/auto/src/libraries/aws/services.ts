// The AWS services whose calls are more than plain RPC: a database, queues and models.
import { type Attributes, SpanKind } from '@opentelemetry/api';

export type Input = Readonly<Record<string, unknown>>;

interface Description {
  readonly kind?: SpanKind;
  readonly attributes?: Attributes;
}

const SENDS = /^(?:SendMessage|Publish)(?:Batch)?$/;
const RUNS_MODEL = /^(?:Converse|InvokeModel)/;

export function describeService(service: string, method: string, input: Input): Description {
  const text = (name: string): string | undefined => {
    const value = input[name];
    return typeof value === 'string' ? value : undefined;
  };
  switch (service) {
    case 'S3':
      return { attributes: { 'aws.s3.bucket': text('Bucket') } };
    case 'Lambda':
      return { attributes: { 'faas.invoked_name': text('FunctionName') } };
    case 'DynamoDB':
      return {
        attributes: {
          'db.system.name': 'aws.dynamodb',
          'db.operation.name': method,
          'db.collection.name': text('TableName'),
          'db.operation.batch.size': batchSizeOf(input),
        },
      };
    case 'SQS':
      return messaging('aws_sqs', method, text('QueueUrl')?.split('/').at(-1), input.Entries);
    case 'SNS':
      return messaging(
        'aws.sns',
        method,
        text('TopicArn')?.split(':').at(-1),
        input.PublishBatchRequestEntries,
      );
    case 'BedrockRuntime':
      if (!RUNS_MODEL.test(method)) return {};
      return {
        attributes: {
          'gen_ai.provider.name': 'aws.bedrock',
          'gen_ai.operation.name': method.startsWith('Converse') ? 'chat' : 'generate_content',
          'gen_ai.request.model': text('modelId'),
        },
      };
    default:
      return {};
  }
}

/** A poll is a call like any other, and not the start of a job. */
function messaging(
  system: string,
  method: string,
  destination: string | undefined,
  entries: unknown,
): Description {
  const sends = SENDS.test(method);
  const type = sends ? 'send' : method === 'ReceiveMessage' ? 'receive' : undefined;
  return {
    kind: sends ? SpanKind.PRODUCER : SpanKind.CLIENT,
    attributes: {
      'messaging.system': system,
      'messaging.operation.type': type,
      'messaging.destination.name': destination,
      'messaging.batch.message_count': Array.isArray(entries) ? entries.length : undefined,
    },
  };
}

/** DynamoDB's batches list their items by table: as writes, or as the keys to get. */
function batchSizeOf({ RequestItems, TransactItems, Statements }: Input): number | undefined {
  const byTable = Object.values(Object(RequestItems)).flatMap(
    (items) => Object(items).Keys ?? items,
  );
  const { length } = Object(TransactItems ?? Statements ?? byTable);
  return length > 1 ? length : undefined;
}
