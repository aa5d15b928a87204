import { SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { expect, test } from 'vitest';
import { setUp } from './support/harness';

const byCode = (code) => ({ 'rpc.system': 'grpc', 'rpc.grpc.status_code': code });
const byName = (name, system = 'grpc') => ({
  'rpc.system.name': system,
  'rpc.response.status_code': name,
});

test.each([
  ...[3, 5, 6, 7, 8, 9, 10, 11, 16].map((code) => [byCode(code), 'success', 'WARN']),
  ...[2, 4, 12, 13, 14, 15, 99].map((code) => [byCode(code), 'error', 'ERROR']),
  [byName('NOT_FOUND'), 'success', 'WARN'],
  [byName('INTERNAL'), 'error', 'ERROR'],
  [byName('5', 'jsonrpc'), 'error', 'ERROR'],
])('a failed server span with %j is a %s at %s', (attributes, outcome, severityText) => {
  const { open, records } = setUp();
  open(undefined, attributes, { kind: SpanKind.SERVER })
    .setStatus({ code: SpanStatusCode.ERROR })
    .end();
  expect(records).toMatchObject([{ severityText, attributes: { 'request.outcome': outcome } }]);
});
