// A real server under the real HTTP instrumentation.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { connect } from 'node:net';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import { httpHooks, requestEnd } from '@request-end/processor';
import { expect, onTestFinished, test, vi } from 'vitest';
import { captureFaults, setUp } from './support/harness';

const instrumentation = new HttpInstrumentation();
const http = createRequire(import.meta.url)('node:http');

async function serve(handler, hookOptions, options) {
  const { provider, records } = setUp(options);
  instrumentation.setTracerProvider(provider);
  instrumentation.setConfig(httpHooks(hookOptions));
  const server = http.createServer(handler).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const { port } = server.address();
  return {
    server,
    get: (headers) => fetch(`http://127.0.0.1:${port}/`, { headers }).then((reply) => reply.text()),
    send(text = 'GET / HTTP/1.1\r\nhost: a\r\n\r\n') {
      const socket = connect(port, '127.0.0.1').on('error', () => {});
      socket.write(text);
      return socket;
    },
    async onlyRecord() {
      await vi.waitFor(() => expect(records).not.toEqual([]), 30_000);
      await new Promise((closed) => server.close(closed).closeAllConnections());
      expect(records).toHaveLength(1);
      return { ...records[0].attributes, severity: records[0].severityText };
    },
  };
}

const echoId = (_, response) => response.end(requestEnd.ids().requestId);

test.each([
  [{}, { 'x-request-id': 'abc' }, /^abc$/],
  [{}, { 'x-request-id': 'a'.repeat(5000) }, /^a{128}$/],
  [{}, { 'x-request-id': '' }, /^[0-9a-f]{16}$/],
  [{ requestIdHeader: 'CF-Ray' }, { 'cf-ray': 'ray', 'x-request-id': 'no' }, /^ray$/],
  [{ createRequestId: () => 'made' }, {}, /^made$/],
])('the request id is known from the start: %#', async (options, headers, expected) => {
  const app = await serve(echoId, options);
  const id = await app.get(headers);
  expect(id).toMatch(expected);
  expect(await app.onlyRecord()).toMatchObject({ 'request.id': id, 'request.outcome': 'success' });
});

test('a broken createRequestId falls back to the span id', async () => {
  const faults = captureFaults();
  const app = await serve(echoId, { createRequestId: () => JSON.parse('{') });
  expect(await app.get()).toMatch(/^[0-9a-f]{16}$/);
  expect(faults).toEqual([expect.stringContaining('createRequestId')]);
});

test.each([
  ['destroy', undefined],
  ['resetAndDestroy', undefined],
  ['destroy', 'POST / HTTP/1.1\r\nhost: a\r\ncontent-length: 100\r\n\r\nhalf'],
])('a client that leaves by %s is an abort, with no status: %#', async (leave, request) => {
  const lateAnswer = (_, response) =>
    response.on('close', () => setImmediate(() => response.end()));
  const app = await serve(lateAnswer, {}, { sampling: { rate: 0 } });
  const socket = app.send(request);
  await once(app.server, 'request');
  socket[leave]();
  const record = await app.onlyRecord();
  expect(record).toMatchObject({
    'request.outcome': 'aborted',
    severity: 'WARN',
    'request.sample_reason': 'aborted',
  });
  expect(record).not.toHaveProperty(['http.response.status_code']);
});

test('so is one whose handler answers in the moment before the connection closes', async () => {
  const app = await serve((request, response) =>
    request.socket.on('end', () => response.end('late')),
  );
  const socket = app.send();
  await once(app.server, 'request');
  socket.destroy();
  expect(await app.onlyRecord()).toMatchObject({ 'request.outcome': 'aborted' });
});

test.each([
  ['a stream', (_, response) => response.write('first')],
  ['one large body', (_, response) => response.end(Buffer.alloc(64 * 2 ** 20))],
])('a client that leaves during %s keeps the status that it got', async (_, handler) => {
  const app = await serve(handler);
  const socket = app.send();
  await once(socket, 'data');
  socket.destroy();
  expect(await app.onlyRecord()).toMatchObject({
    'request.outcome': 'aborted',
    'http.response.status_code': 200,
  });
});

test.each([
  ['response', (_, response) => response.destroy(new Error('broken'))],
  ['socket', (request) => request.socket.destroy()],
])('a server that destroys the %s has failed', async (_, handler) => {
  const app = await serve(handler);
  app.send();
  const record = await app.onlyRecord();
  expect(record['request.outcome']).toBe('error');
  expect(record).not.toHaveProperty(['http.response.status_code']);
});

test.each(['keep-alive', 'close'])(
  'a client on %s that leaves with the whole answer is no abort',
  async (mode) => {
    const app = await serve((_, response) => response.end('done'));
    const socket = app.send(`GET / HTTP/1.1\r\nhost: a\r\nconnection: ${mode}\r\n\r\n`);
    await once(socket, 'data');
    socket.resetAndDestroy();
    expect(await app.onlyRecord()).toMatchObject({ 'request.outcome': 'success' });
  },
);

test('a streamed response is timed to its end', async () => {
  const app = await serve(async (_, response) => {
    response.write('first ');
    await requestEnd.measure('feed', 'wait', () => new Promise((done) => setTimeout(done, 30)));
    response.end('last');
  });
  expect(await app.get()).toBe('first last');
  const record = await app.onlyRecord();
  expect(record).toMatchObject({ 'feed.total.calls': 1, 'request.outcome': 'success' });
  expect(record).not.toHaveProperty(['request.unfinished_calls']);
  expect(record).not.toHaveProperty(['request.streamed']);
});

test.each([
  ['writeHead', (response) => response.writeHead(200, { 'Content-Type': 'text/event-stream' })],
  ['setHeader', (response) => response.setHeader('content-type', 'text/event-stream; a=b')],
])('an event stream begun with %s is marked as streamed', async (_, begin) => {
  const app = await serve((_, response) => begin(response).write('data: 1\n\n'));
  const socket = app.send();
  await once(socket, 'data');
  socket.destroy();
  expect(await app.onlyRecord()).toMatchObject({ 'request.streamed': true });
});
