import { expect, test } from 'vitest';
import { runToEnd } from './support/child';
import { startCollector } from './support/collector';

const JOB = "require('@request-end/auto').requestEnd.run('job', () => {});";

async function ship(options, script = JOB, env = {}) {
  const collector = await startCollector(options);
  const protocol = options.grpc && { OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' };
  const all = { ...collector.env, OTEL_EXPORTER_OTLP_TIMEOUT: '60000', ...protocol, ...env };
  const { stderr, lines } = await runToEnd(['-e', script], { env: all });
  return { ...collector, stderr, lines };
}

/** A google.rpc.Status whose RetryInfo asks for 1.5 s. */
const RETRY_INFO = Buffer.from(
  '\b\b\x1a\x36\n\x28type.googleapis.com/google.rpc.RetryInfo\x12\n\n\b\b\x01\x10\x80\xca\xb5\xee\x01',
  'latin1',
).toString('base64');

test.each([
  ['503, twice', false, [[503], [503]], 0],
  ['429 with Retry-After', false, [[429, { 'retry-after': '2' }]], 1950],
  ['UNAVAILABLE', true, [{ 'grpc-status': '14' }], 0],
  [
    'RESOURCE_EXHAUSTED with RetryInfo',
    true,
    [{ 'grpc-status': '8', 'grpc-status-details-bin': RETRY_INFO }],
    1450,
  ],
])('a batch is sent again after %s', async (_, grpc, refusals, leastMillis) => {
  const { stderr, posts, times } = await ship({ grpc, refusals });
  expect({ stderr, posts: posts.length }).toEqual({ stderr: '', posts: 1 });
  expect(times).toHaveLength(refusals.length + 1);
  expect(times[1] - times[0]).toBeGreaterThan(leastMillis);
});

test.each([
  ['400', false, [400]],
  ['RESOURCE_EXHAUSTED alone', true, { 'grpc-status': '8' }],
])('a batch is not sent again after %s', async (_, grpc, refusal) => {
  const { stderr, times } = await ship({ grpc, refusals: [refusal] });
  expect(stderr).toContain('is being lost');
  expect(times).toHaveLength(1);
});

test('a collector that asks for a long pause gets no later batch, and holds up no flush', async () => {
  const flush =
    "await require('@opentelemetry/api').trace.getTracerProvider().getDelegate().forceFlush();";
  const script = `(async () => { for (let i = 0; i < 3; i++) { ${JOB} ${flush} } })()`;
  const refusals = [[429, { 'retry-after': '3000' }]];
  const { stderr, times, lines } = await ship({ refusals }, script, {
    REQUEST_END_FLUSH_SECONDS: '3600',
  });
  expect([times.length, lines.length]).toEqual([1, 3]);
  expect(stderr).toMatch(/^request-end: .*not getting through.*429.*\n$/);
});

test('a batch of large records is split', async () => {
  const script = `const { requestEnd } = require('@request-end/auto');
    const fields = Object.fromEntries([...'abcdefgh'].map((key) => [key, 'x '.repeat(400)]));
    for (let i = 0; i < 500; i++) requestEnd.run('job', () => requestEnd.set(fields));`;
  const { posts, records } = await ship({}, script, { REQUEST_END_FORMAT: 'none' });
  const sizes = posts.map(({ body }) => body.length);
  expect(records()).toHaveLength(500);
  expect(sizes.reduce((sum, size) => sum + size)).toBeGreaterThan(3e6);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(1e6);
});

test('OTEL_LOG_LEVEL shows what the exporters have to say', async () => {
  const env = { OTEL_LOG_LEVEL: 'warn', OTEL_EXPORTER_OTLP_CERTIFICATE: 'missing.pem' };
  expect((await ship({}, JOB, env)).stderr).toMatch(/^Failed to read root certificate/);
});

test('a limit on values cuts no statement before it is shaped', async () => {
  const script = `require('@request-end/auto').requestEnd.run('job', () => {
    for (const table of 'abcdeaaaa') {
      const attributes = { 'db.system.name': 'mysql', 'db.query.text': 'SELECT first, last FROM ' + table };
      require('@opentelemetry/api').trace.getTracer('app').startSpan('query', { kind: 2, attributes }).end();
    }
  })`;
  const env = { OTEL_ATTRIBUTE_VALUE_LENGTH_LIMIT: '12', OTEL_TRACES_EXPORTER: 'otlp' };
  const { lines, spans } = await ship({}, script, env);
  expect(lines[0].attributes['request.repeated.calls']).toBe(5);
  expect(spans()[0].attributes[1].value).toEqual({ stringValue: 'SELECT first' });
});
