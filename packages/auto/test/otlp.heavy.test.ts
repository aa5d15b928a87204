import { expect, onTestFinished, test, vi } from 'vitest';
import { readExporters } from '../src/settings/exporters';
import { eventually, runToEnd, serve, visit } from './support/child';
import { startCollector } from './support/collector';

const JOBS = (count) =>
  `for (let i = 0; i < ${count}; i++) require('@request-end/auto').requestEnd.run('job', () => {});`;

test('an endpoint gets the records as the app runs, and no traces or metrics', async () => {
  const collector = await startCollector();
  const env = {
    ...collector.env,
    OTEL_EXPORTER_OTLP_HEADERS: 'x-team=sales',
    OTEL_METRICS_EXPORTER: 'otlp',
  };
  const app = await serve('server.cjs', { env });
  await app.call('/');
  await app.call('/fail');
  await eventually(() => expect(collector.records()).toHaveLength(2));
  const { lines, stderr } = await app.stop();

  expect(stderr).toBe('');
  expect(collector.records()).toMatchObject(
    lines.map(({ traceId, spanId, severityNumber, attributes }) => ({
      eventName: 'request.end',
      traceId,
      spanId,
      severityNumber,
      attributes: Object.keys(attributes).map((key) => ({ key })),
    })),
  );
  for (const post of collector.posts) {
    expect(post).toMatchObject({ path: '/v1/logs', headers: { 'x-team': 'sales' } });
    expect(post.body).toContain(
      '{"key":"service.name","value":{"stringValue":"@request-end/auto"}}',
    );
  }
});

test.each([
  ['', 'application/x-protobuf', /^\/v1\/logs \/v1\/traces$/],
  ['GRPC', 'application/grpc', /LogsService\/Export .*TraceService\/Export$/],
])('the protocol "%s" ships records and traces', async (protocol, type, paths) => {
  const collector = await startCollector({ grpc: protocol !== '' });
  const env = {
    ...collector.env,
    OTEL_EXPORTER_OTLP_PROTOCOL: protocol,
    OTEL_TRACES_EXPORTER: 'otlp',
  };
  expect((await visit('server.cjs', ['/marked'], { env })).stderr).toBe('');
  expect(
    collector.posts
      .map((post) => post.path)
      .sort()
      .join(' '),
  ).toMatch(paths);
  for (const { headers, body } of collector.posts) {
    expect(headers['content-type']).toBe(type);
    expect(body).toContain('/marked');
  }
});

test('a trace sampler thins the traces, and not the records', async () => {
  const collector = await startCollector();
  const env = {
    ...collector.env,
    OTEL_TRACES_EXPORTER: 'otlp',
    OTEL_TRACES_SAMPLER: 'parentbased_traceidratio',
    OTEL_TRACES_SAMPLER_ARG: '0',
    REQUEST_END_FORMAT: 'none',
  };
  const app = await serve('server.cjs', { env });
  await app.call('/');
  const traceparent = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01';
  await app.call('/', { headers: { traceparent, tracestate: 'vendor=1' } });
  expect((await app.stop()).stdout).toBe('');
  expect(collector.records()).toHaveLength(2);
  expect(collector.spans()).toMatchObject([
    { parentSpanId: 'b7ad6b7169203331', traceState: 'vendor=1' },
  ]);
  expect(collector.spans()[0].attributes.map(({ key }) => key)).toContain('code.duration');
});

test('traces can go to an endpoint of their own, without the records', async () => {
  const collector = await startCollector();
  const env = {
    ...collector.env,
    OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `${collector.url}/spans`,
    OTEL_TRACES_EXPORTER: 'otlp',
    OTEL_LOGS_EXPORTER: 'none',
  };
  await visit('server.cjs', ['/'], { env });
  expect(collector.posts.map((post) => post.path)).toEqual(['/spans']);
});

test.each([
  ['a natural exit', JOBS(1200), 0],
  ['process.exit()', `${JOBS(1200)} process.exit(4)`, 4],
  ['an uncaught exception', `${JOBS(1200)} throw new Error('bug')`, 1],
  ["an 'exit' listener", `${JOBS(1199)} process.on('exit', () => { ${JOBS(1)} })`, 0],
])('nothing is lost to %s', async (_, script, code) => {
  const collector = await startCollector();
  const ran = await runToEnd(['-e', script], { env: collector.env });
  expect(ran.code).toBe(code);
  expect(ran.stderr).not.toContain('request-end:');
  expect(ran.lines).toHaveLength(1200);
  expect(collector.records()).toHaveLength(1200);
});

test.each([
  ['refuses the data', 401, 'Unauthorized'],
  ['drops each connection', 'reset', 'socket hang up'],
])('a collector that %s is reported once, and the app carries on', async (_, status, reason) => {
  const collector = await startCollector({ status });
  const env = {
    ...collector.env,
    OTEL_TRACES_EXPORTER: 'otlp',
    OTEL_EXPORTER_OTLP_TIMEOUT: '3000',
  };
  const app = await serve('server.cjs', { env });
  await app.call('/');
  await eventually(() => expect(app.output.stderr).not.toBe(''));
  expect((await app.call('/')).status).toBe(200);
  const { stderr, lines, signal } = await app.stop();
  expect(stderr).toMatch(new RegExp(`^request-end: .*OTLP collector.*${reason}.*\\n$`));
  expect({ signal, lines: lines.length }).toEqual({ signal: 'SIGTERM', lines: 2 });
});

test('a collector that never answers cannot keep a finished script alive', async () => {
  const collector = await startCollector({ status: null });
  // The exporter's own limit is far past the test's, so only the flush limit can end this.
  const env = {
    ...collector.env,
    OTEL_EXPORTER_OTLP_TIMEOUT: '3600000',
    REQUEST_END_FLUSH_SECONDS: '',
  };
  const { code, stderr } = await runToEnd(['-e', JOBS(3)], { env });
  expect(code).toBe(0);
  expect(stderr).toMatch(/^request-end: .*had not taken 3 records or spans after 2 s.*\n$/);
});

test('a burst that a healthy collector cannot take at once is all delivered', async () => {
  const collector = await startCollector();
  // Well over the 30 batches that a stock exporter takes at a time.
  const env = { ...collector.env, REQUEST_END_FORMAT: 'none' };
  expect((await runToEnd(['-e', JOBS(30_000)], { env })).stderr).toBe('');
  expect(collector.records()).toHaveLength(30_000);
});

test.each([
  [
    'http/json',
    '{"partialSuccess":{"rejectedLogRecords":"2","errorMessage":"quota"}}',
    /rejected 2 records: "quota"/,
  ],
  ['http/protobuf', Buffer.from('\n\t\b\x02\x12\x05quota'), /rejected 2 records: "quota"/],
  ['http/json', '{"partialSuccess":{"rejectedLogRecords":0,"errorMessage":"advice"}}', /^$/],
])('only rejections in a partial success are reported (%#)', async (protocol, reply, said) => {
  const collector = await startCollector({ reply });
  const env = { ...collector.env, OTEL_EXPORTER_OTLP_PROTOCOL: protocol };
  expect((await runToEnd(['-e', JOBS(1)], { env })).stderr).toMatch(said);
});

test('spaces around an endpoint do not become part of it', async () => {
  const collector = await startCollector();
  const env = {
    ...collector.env,
    OTEL_TRACES_EXPORTER: 'otlp',
    OTEL_EXPORTER_OTLP_ENDPOINT: ` ${collector.url}/otlp/ `,
    OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `${collector.url}/spans\n`,
  };
  await runToEnd(['-e', JOBS(1)], { env });
  expect(collector.posts.map((post) => post.path).sort()).toEqual(['/otlp/v1/logs', '/spans']);
});

// Read from the settings, so that nothing is sent to whatever listens there.
test('otlp with no endpoint means the default one', () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const name of Object.keys(process.env)) if (name.startsWith('OTEL_')) vi.stubEnv(name, '');
  expect(readExporters().otlp).toEqual({ logs: undefined, traces: undefined });
  vi.stubEnv('OTEL_LOGS_EXPORTER', 'otlp');
  vi.stubEnv('OTEL_TRACES_EXPORTER', 'otlp');
  vi.stubEnv('OTEL_EXPORTER_OTLP_TRACES_PROTOCOL', 'grpc');
  expect(readExporters().otlp).toEqual({
    logs: { protocol: 'http/protobuf', url: 'http://localhost:4318/v1/logs' },
    traces: { protocol: 'grpc', url: 'http://localhost:4317' },
  });
});

test('every span has ids of its own', async () => {
  const { lines } = await runToEnd(['-e', JOBS(500)]);
  const ids = lines.flatMap(({ traceId, spanId }) => [traceId, spanId]);
  expect(new Set(ids).size).toBe(1000);
  expect(ids.join('-')).toMatch(/^([\da-f]{32}-[\da-f]{16}(-|$))+$/);
});

test('a trace keeps its random flag, and gains none that we do not know', async () => {
  const script = `const { context, propagation, trace } = require('@opentelemetry/api');
    for (const flags of ['03', '02', 'f1']) {
      const traceparent = ['00', 'ab'.repeat(16), 'cd'.repeat(8), flags].join('-');
      const parent = propagation.extract(context.active(), { traceparent });
      console.log(trace.getTracer('app').startSpan('step', {}, parent).spanContext().traceFlags);
    }`;
  expect((await runToEnd(['-e', script])).stdout).toBe('3\n2\n1\n');
});
