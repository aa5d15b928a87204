import { afterAll, expect, test } from 'vitest';
import { startAws } from './support/aws';
import { atLeast, range, runApp, startSlowServer } from './support/run';

const [aws, slow] = await Promise.all([startAws(), startSlowServer()]);
afterAll(() => [aws.stop(), slow.stop()]);

async function checkSqs(SQS_PACKAGE, LOAD, node) {
  const env = { AWS_URL: aws.url, SLOW_URL: slow.url, AWS_EC2_METADATA_DISABLED: 'true' };
  const options = { ...env, SQS_PACKAGE, LOAD, node };
  const bare = await runApp('aws.mjs', { ...options, preload: false });
  const sent = aws.takeBodies();
  const { one, records, seen } = await runApp('aws.mjs', options);
  expect(aws.takeBodies()).toEqual(sent);
  expect(seen).toEqual(bare.seen);

  // The polls outside a request have no record.
  expect(records.map((record) => record['request.name']).sort()).toEqual(Object.keys(seen).sort());
  expect(one('sqs')).toMatchObject({
    'messaging.calls.send': 1,
    'messaging.calls.receive': 1,
    'messaging.calls.DeleteMessage': 1,
    'messaging.total.duration': atLeast(0.06),
  });
  expect(one('sqs')).not.toHaveProperty(['http.total.calls']);
  expect(one('callback')).toMatchObject({ 'messaging.calls.PurgeQueue': 1, 'http.total.calls': 1 });
  return { one, seen };
}

test.each([
  ['import', 24],
  ['require', 20],
])('the AWS SDK by %s on Node %i', async (LOAD, node) => {
  const { one, seen } = await checkSqs('@aws-sdk/client-sqs', LOAD, node);
  expect(one('s3')).toMatchObject({
    'rpc.calls.S3_PutObject': 1,
    'rpc.calls.S3_GetObject': 2,
    'rpc.total.errors': 1,
    'rpc.total.duration': atLeast(0.06),
  });
  expect(range(5).map((n) => one(`crowd ${n}`)['rpc.total.calls'])).toEqual(range(5));
  expect(one('dynamodb')['db.calls.getitem']).toBe(1);
  expect(one('one item')['request.repeated.calls']).toBe(5);
  expect(one('two items')['db.total.calls']).toBe(5);
  expect(one('two messages')['messaging.total.calls']).toBe(5);
  for (const name of ['two items', 'two messages']) {
    expect(one(name), name).not.toHaveProperty(['request.repeated.summary']);
    expect(seen[name], name).toBe(null);
  }
  expect(one('converse')['gen_ai.calls.chat']).toBe(1);
  for (const name of ['converse', 'invoke', 'converse stream', 'invoke stream']) {
    expect(one(name), name).toMatchObject({
      'gen_ai.total.calls': 1,
      'gen_ai.total.duration': atLeast(name.includes('stream') ? 0.04 : 0.02),
      'gen_ai.usage.input_tokens': 11,
      'gen_ai.usage.output_tokens': 7,
    });
  }
});

test('an older AWS SDK, whose client is in @smithy/smithy-client', async () => {
  await checkSqs('aws-sqs-old', 'require', 20);
});
