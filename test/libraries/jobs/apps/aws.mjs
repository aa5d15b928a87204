import { crowd, load, request, slowCall, times } from './support.mjs';

const endpoint = process.env.AWS_URL;
const credentials = { accessKeyId: 'made-up', secretAccessKey: 'made-up' };
const config = { endpoint, credentials, region: 'us-east-1', maxAttempts: 1 };

const { SQS, ReceiveMessageCommand } = await load(process.env.SQS_PACKAGE);
const sqs = new SQS(config);
const QueueUrl = `${endpoint}/1/orders`;
const poll = () => sqs.send(new ReceiveMessageCommand({ QueueUrl }));
await times(3, poll);
await request('sqs', async () => {
  const input = { QueueUrl, MessageBody: 'hi' };
  await sqs.sendMessage(input);
  await poll();
  await sqs.deleteMessage({ QueueUrl, ReceiptHandle: 'r' });
  return Object.keys(input);
});
await request(
  'callback',
  () =>
    new Promise((done) =>
      sqs.purgeQueue({ QueueUrl }, (error) => slowCall().then(() => done(error))),
    ),
);

if (process.env.SQS_PACKAGE === '@aws-sdk/client-sqs') {
  const { S3 } = await load('@aws-sdk/client-s3');
  const s3 = new S3({ ...config, forcePathStyle: true });
  const get = async (Key) => (await s3.getObject({ Bucket: 'b', Key })).Body.transformToString();
  await request('s3', async () => {
    await s3.putObject({ Bucket: 'b', Key: 'k', Body: 'x' });
    return [await get('k'), await get('missing').catch((error) => error.name)];
  });
  await crowd('crowd', () => get('k'));

  const { DynamoDB } = await load('@aws-sdk/client-dynamodb');
  const dynamodb = new DynamoDB(config);
  const Key = { id: { S: '1' } };
  await request('dynamodb', () => dynamodb.getItem({ TableName: 'users', Key }));
  const Entries = ['a', 'b'].map((Id) => ({ Id, ReceiptHandle: 'r' }));
  const RequestItems = { users: { Keys: [Key] }, orders: { Keys: [Key] } };
  const FIVE_TIMES = {
    'one item': () => dynamodb.getItem({ TableName: 'users', Key }),
    'two items': () => dynamodb.batchGetItem({ RequestItems }),
    'two messages': () => sqs.deleteMessageBatch({ QueueUrl, Entries }),
  };
  for (const [name, call] of Object.entries(FIVE_TIMES)) await request(name, () => times(5, call));

  const { BedrockRuntime } = await load('@aws-sdk/client-bedrock-runtime');
  // Its own handler speaks only HTTP/2.
  const bedrock = new BedrockRuntime({ ...config, requestHandler: s3.config.requestHandler });
  const input = { modelId: 'm', messages: [], body: '{}' };
  async function read(events) {
    const names = [];
    for await (const event of events) names.push(...Object.keys(event));
    return names;
  }
  await request('converse', async () => (await bedrock.converse(input)).usage);
  await request('invoke', async () => (await bedrock.invokeModel(input)).body.transformToString());
  await request('converse stream', async () => read((await bedrock.converseStream(input)).stream));
  await request('invoke stream', async () =>
    read((await bedrock.invokeModelWithResponseStream(input)).body),
  );
}
