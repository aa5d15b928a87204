// A stand-in for Lambda's runtime: it loads the handler, calls it, and freezes once it has a result.
import { expect, test } from 'vitest';
import { NODES, runToEnd } from '../support/child';
import { startCollector } from '../support/collector';
import { appFolder, EVERY_NODE, PRELOAD } from './support';

const RUNTIME = `
import { writeSync } from 'node:fs';
import { createRequire } from 'node:module';
const [file, events] = process.argv.slice(2);
const exported = /\\.m[jt]s$/.test(file) ? await import(file) : createRequire(import.meta.url)(file);
const handler = process.env._HANDLER.split('.').slice(1).reduce((owner, name) => owner[name], exported);
const results = [];
for (const event of JSON.parse(events)) {
  results.push(await new Promise((resolve) => {
    const context = { functionName: 'shop', awsRequestId: 'a1', succeed: resolve };
    if (event.millisLeft) context.getRemainingTimeInMillis = () => event.millisLeft;
    process.once('beforeExit', () => resolve(handler.constructor.name));
    handler(event, context, (error, result) => resolve(error ?? result))?.then(resolve, (error) => resolve(error.name));
  }));
}
writeSync(2, JSON.stringify({ results, live: exported.calls, arity: handler.length }));
process.kill(process.pid, 'SIGKILL');
`;

const REST = {
  httpMethod: 'POST',
  resource: '/orders/{id}',
  path: '/orders/7',
  headers: { 'X-Request-Id': 'r1', traceparent: `00-${'ab'.repeat(16)}-${'cd'.repeat(8)}-01` },
  queryStringParameters: { token: 'fake-token' },
};
const HTTP_API = {
  routeKey: 'GET /users/{id}',
  rawPath: '/users/3',
  requestContext: { http: { method: 'GET', sourceIp: '192.0.2.1' } },
};

async function invoke(
  file,
  source,
  events,
  { node, handler = 'index.handler', name = `./${file}`, variables } = {},
) {
  const cwd = appFolder({ 'runtime.mjs': RUNTIME, [file]: source });
  const env = { LAMBDA_TASK_ROOT: cwd, _HANDLER: handler, ...variables };
  const args = ['runtime.mjs', name, JSON.stringify(events)];
  const run = await runToEnd(args, { cwd, env, node, preload: PRELOAD });
  return { ...JSON.parse(run.stderr.split('\n').at(-1)), lines: run.lines, records: run.records };
}

test.each(EVERY_NODE)('an ES module behind API Gateway, on Node %s', async (_, node) => {
  const source = `export let calls = 0;
    export const handler = async (event) => {
      calls++;
      if (event.fail) throw new RangeError('no');
      return event.httpMethod ? { statusCode: 503 } : 'ok';
    };`;
  const run = await invoke('index.mjs', source, [REST, HTTP_API, { fail: true }], { node });

  expect(run).toMatchObject({
    results: [{ statusCode: 503 }, 'ok', 'RangeError'],
    live: 3,
    arity: 1,
  });
  expect(run.lines[0].traceId).toBe('ab'.repeat(16));
  expect(run.records).toMatchObject([
    {
      'http.request.method': 'POST',
      'http.route': '/orders/{id}',
      'http.response.status_code': 503,
      'url.query': 'token=REDACTED',
      'request.id': 'r1',
      'request.outcome': 'error',
      'faas.coldstart': true,
    },
    {
      'http.route': '/users/{id}',
      'http.response.status_code': 200,
      'client.address': '192.0.2.1',
      'faas.coldstart': false,
    },
    { 'request.name': 'shop', 'request.outcome': 'error', 'exception.type': 'RangeError' },
  ]);
});

test("a bundler's read-only exports, a nested handler, and both kinds of callback", async () => {
  const source = `const api = { handler(event, context, callback) {
      setTimeout(() => event.httpMethod ? callback(null, { statusCode: 201 }) : context.succeed({ statusCode: 404 }));
    } };
    Object.defineProperty(api, 'handler', { configurable: false, writable: false });
    Object.defineProperty(exports, 'api', { get: () => api, enumerable: true });`;
  const run = await invoke('src/app.js', source, [REST, HTTP_API], {
    handler: 'src/app.api.handler',
  });

  expect(run).toMatchObject({ results: [{ statusCode: 201 }, { statusCode: 404 }], arity: 3 });
  expect(run.records.map((record) => record['http.response.status_code'])).toEqual([201, 404]);
});

const ECHO = 'exports.handler = async (event) => event.result;';

test.each([
  ['a folder', 'app/index.js', ECHO, { handler: 'app.handler', name: './app' }],
  ['no extension', 'src/app', ECHO, { handler: 'src/app.handler' }],
  [
    'a layer',
    'opt/wrap/index.js',
    ECHO,
    { handler: 'wrap.handler', name: 'wrap', variables: { NODE_PATH: 'opt' } },
  ],
  [
    'TypeScript',
    'index.mts',
    'export const handler = async (_: object) => {};',
    { node: NODES[24] },
  ],
])('a handler in %s gets a line', async (_, file, source, options) => {
  expect((await invoke(file, source, [{}], options)).records).toMatchObject([
    { 'request.name': 'shop' },
  ]);
});

test('an async handler stays one, and fails if it never settles', async () => {
  const run = await invoke('index.js', 'exports.handler = async () => new Promise(() => {});', [
    {},
  ]);
  expect(run.results).toEqual(['AsyncFunction']);
  expect(run.records).toMatchObject([
    { 'request.outcome': 'error', 'exception.type': 'Runtime.NodeJsExit' },
  ]);
});

test("a load balancer's events", async () => {
  const event = { httpMethod: 'GET', path: '/find', requestContext: { elb: {} } };
  const { lines, records } = await invoke('index.js', ECHO, [
    {
      ...event,
      multiValueHeaders: {
        traceparent: [REST.headers.traceparent],
        'x-forwarded-for': ['192.0.2.1'],
      },
      multiValueQueryStringParameters: { tag: ['a%2Cb', 'c'] },
      result: { statusCode: 200 },
    },
    { ...event, queryStringParameters: { q: 'red%20shoes' }, result: 'no status' },
  ]);
  expect(lines[0].traceId).toBe('ab'.repeat(16));
  expect(records).toMatchObject([
    { 'url.query': 'tag=a%2Cb&tag=c', 'client.address': '192.0.2.1' },
    { 'url.query': 'q=red%20shoes', 'http.response.status_code': 502, 'request.outcome': 'error' },
  ]);
});

test('a silent collector is waited for once, and only while the function has time', async () => {
  const { env } = await startCollector({ status: null });
  // Either wait would outlast the test.
  const variables = {
    ...env,
    OTEL_EXPORTER_OTLP_TIMEOUT: '3600000',
    REQUEST_END_FLUSH_SECONDS: '3600',
  };
  const run = await invoke('index.js', ECHO, [{ millisLeft: 500, result: 1 }, { result: 2 }], {
    variables,
  });
  expect(run.results).toEqual([1, 2]);
});
