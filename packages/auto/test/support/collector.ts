// OTLP collectors on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createHttp2Server } from 'node:http2';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

/**
 * With `status: null` it never answers; with `status: 'reset'` it drops each connection.
 * It refuses its first posts with `refusals`: HTTP's status and headers, or gRPC's trailers.
 */
export async function startCollector({
  status = 200,
  grpc = false,
  reply = '',
  refusals = [],
} = {}) {
  const posts = [];
  const times = [];
  const url = await listen(
    (grpc ? createHttp2Server : createServer)(async (request, response) => {
      const body = await buffer(request).catch(() => '');
      const refusal = refusals[times.push(performance.now()) - 1];
      if (refusal)
        return grpc ? answerGrpc(response, refusal) : response.writeHead(...refusal).end();
      posts.push({ path: request.url, headers: request.headers, body: String(body) });
      if (status === 'reset') request.socket.destroy();
      else if (grpc) answerGrpc(response);
      else if (status) response.writeHead(status).end(reply);
    }),
  );
  const itemsAt = (path, resources, scopes, items) =>
    posts
      .filter((post) => post.path === path)
      .flatMap((post) => JSON.parse(post.body)[resources])
      .flatMap((resource) => resource[scopes])
      .flatMap((scope) => scope[items]);
  return {
    url,
    posts,
    times,
    // Long enough to flush that a busy machine does not lose anything.
    env: {
      OTEL_EXPORTER_OTLP_ENDPOINT: url,
      OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
      REQUEST_END_FLUSH_SECONDS: '60',
    },
    records: () => itemsAt('/v1/logs', 'resourceLogs', 'scopeLogs', 'logRecords'),
    spans: () => itemsAt('/v1/traces', 'resourceSpans', 'scopeSpans', 'spans'),
  };
}

function answerGrpc(response, trailers = { 'grpc-status': '0' }) {
  response.setHeader('content-type', 'application/grpc');
  response.addTrailers(trailers);
  // The frame of an empty message.
  response.end(Buffer.alloc(5));
}
