// Uses Node's servers in many odd ways.
const http = require('node:http');
const http2 = require('node:http2');
const https = require('node:https');
const { text } = require('node:stream/consumers');
const tls = require('node:tls');
const { requestEnd } = require('@request-end/processor');
const { HOST, TLS_CLIENT, TLS_SERVER, exchange, listen, next, runCases } = require('./support.cjs');

const { NGHTTP2_CANCEL } = http2.constants;
const ok = (_request, response) => response.end('ok');
const sendEvents = (_request, response) =>
  response.writeHead(200, { 'Content-Type': 'text/event-stream' }).end('data: 1\n\n');
function note(key) {
  requestEnd.set({ [key]: true });
}

const head = (id, line = 'GET /', ...more) =>
  [`${line} HTTP/1.1`, 'Host: shop.test', `X-Request-Id: ${id}`, ...more, '\r\n'].join('\r\n');
const last = (id, line, ...more) => head(id, line, ...more, 'Connection: close');
const upgrade = (id) => head(id, 'GET /live', 'Connection: Upgrade', 'Upgrade: websocket');
const SWITCHING = 'HTTP/1.1 101 Switching Protocols\r\n\r\n';

/** Waits for the server's side of the connection to close too. */
async function send(server, bytes, meanwhile) {
  const closed = next(server, 'connection').then((socket) => next(socket, 'close'));
  const received = await exchange(await listen(server), bytes, meanwhile);
  await closed;
  server.close();
  return received;
}

const serve = (handler, bytes, meanwhile) => send(http.createServer(handler), bytes, meanwhile);
const listening = (event, listener) => http.createServer(ok).on(event, listener);

/** Node's timeouts strike as soon as the server has read all of `bytes`. */
function stalling(handler, bytes) {
  const server = http.createServer({ connectionsCheckingInterval: 10 }, handler);
  server.on('connection', async (socket) => {
    while (socket.bytesRead < bytes.length) await new Promise(setImmediate);
    Object.assign(server, { requestTimeout: 1, headersTimeout: 1 });
  });
  return send(server, bytes);
}

/** The client resets the connection once the server has taken `count` requests. */
function leaving(handler, bytes, count = 1, leave = 'resetAndDestroy') {
  const server = http.createServer(handler);
  let left = count;
  const taken = new Promise((resolve) => server.on('request', () => --left || resolve()));
  return send(server, bytes, (socket) => taken.then(() => socket[leave]())).then(() => {});
}

async function overHttp2(server, id, headers = {}, use = text, connect = {}) {
  const closed = next(server, 'session').then((session) => next(session, 'close'));
  const scheme = connect.pskCallback ? 'https' : 'http';
  const session = http2.connect(`${scheme}://${HOST}:${await listen(server)}`, connect);
  const stream = session.request({ ':authority': 'shop.test', 'x-request-id': id, ...headers });
  const seen = {};
  stream.on('response', ({ date: _, ...answer }) => Object.assign(seen, answer));
  stream.on('error', ({ code }) => Object.assign(seen, { code }));
  seen.body = await Promise.resolve(use(stream, session)).catch(({ code }) => code);
  session.close();
  await closed;
  server.close();
  return seen;
}

async function overTls(server, bytes, options) {
  const socket = tls.connect({ ...TLS_CLIENT, ...options, host: HOST, port: await listen(server) });
  socket.write(bytes);
  return text(socket).finally(() => server.close());
}

runCases({
  plain: (id) => serve(ok, last(id, 'GET /a%20b?q=a%20b+c&sig=secret', 'User-Agent: test')),
  'double slash': (id) => serve(ok, last(id, 'GET //api/../orders')),
  'whole URL': (id) => serve(ok, last(id, 'GET http://other.test/orders?page=2')),
  asterisk: (id) => serve(ok, last(id, 'OPTIONS *')),
  'odd method': (id) => serve(ok, last(id, 'PURGE /')),
  'HTTP/1.0': (id) => serve(ok, `GET / HTTP/1.0\r\nX-Request-Id: ${id}\r\n\r\n`),
  'x-forwarded': (id) =>
    serve(
      ok,
      last(
        id,
        'GET /',
        'X-Forwarded-For: 203.0.113.7:555, 10.0.0.1',
        'X-Forwarded-Host: www.shop.test',
        'X-Forwarded-Proto: https',
      ),
    ),
  forwarded: (id) =>
    serve(ok, last(id, 'GET /', 'Forwarded: For="[2001:db8::7]:80";host=a.test:81, for=10.0.0.1')),
  'forwarded scheme': (id) => serve(ok, last(id, 'GET /', 'Forwarded: proto=HTTPS')),
  'odd scheme': (id) => serve(ok, last(id, 'GET /', 'X-Forwarded-Proto: javascript')),
  'added method': (id) => serve(ok, last(id, 'PROPFIND /')),
  events: (id) => serve(sendEvents, last(id)),
  'h2 events': (id) => overHttp2(http2.createServer(sendEvents), id),
  'new prototype': (id) =>
    serve((_request, response) => {
      function emit(name, ...rest) {
        if (name === 'greet') this.end('from the prototype');
        return http.ServerResponse.prototype.emit.call(this, name, ...rest);
      }
      Object.setPrototypeOf(response, { __proto__: http.ServerResponse.prototype, emit });
      if (!response.emit('greet') && !response.writableEnded) response.end();
    }, last(id)),
  ignored: (id) => serve(ok, last(id, 'GET /health?deep')),
  'what the app sees': (id) =>
    serve((request, response) => {
      // Reading the address adds a key, which caches it.
      response.setHeader('Peer', request.socket.remoteAddress);
      const shape = (emitter) => [
        Object.keys(emitter).sort(),
        [emitter.emit.name, emitter.emit.length],
        emitter.eventNames().map((name) => [String(name), emitter.listenerCount(name)]),
      ];
      response.end(JSON.stringify([request, response, request.socket].map(shape)));
    }, last(id)),
  'body events': (id) =>
    serve(
      (request, response) => {
        response.on('finish', () => note('finish')).flushHeaders();
        request.on('data', () => note('data')).on('end', () => response.end(note('end')));
      },
      last(id, 'POST /', 'Content-Length: 2'),
      (socket) => next(socket, 'data').then(() => socket.write('hi')),
    ),
  'status changed late': (id) =>
    serve((_request, response) => Object.assign(response.end(), { statusCode: 500 }), last(id)),
  'listeners removed': (id) =>
    serve((_request, response) => response.removeAllListeners('close').end(), last(id)),
  pipelined(id) {
    const waiting = [];
    const answerBackwards = (request, response) => {
      request.resume().on('end', () => {
        requestEnd.set({ asked: request.url });
        if (waiting.unshift(response) < 3) return;
        for (const [index, each] of waiting.entries()) each.writeHead(203 - index).end();
      });
    };
    const bytes = head(`${id} 1`, 'GET /1') + head(id, 'GET /health') + last(`${id} 3`, 'GET /3');
    return serve(answerBackwards, bytes);
  },
  'pipelined and left': (id) =>
    leaving(
      (request, response) => request.url === '/2' && response.end(),
      head(`${id} 1`) + head(`${id} 2`, 'GET /2'),
      2,
    ),
  'pipelined before garbage': (id) =>
    serve(ok, `${head(`${id} 1`)}${head(`${id} 2`, 'GET /2', 'Bad Header: 1')}`),

  'left before headers': (id) => leaving(() => {}, head(id)),
  'left after headers': (id) => leaving((_request, response) => response.write('a'), head(id)),
  'left during upload': (id) =>
    leaving(() => {}, `${head(id, 'PUT /', 'Content-Length: 9')}half`, 1, 'destroy'),
  'destroyed by the app': (id) => serve((_request, response) => response.destroy(), head(id)),
  'timed out by the app': (id) => serve((request) => request.setTimeout(1), head(id)),
  thrown(id) {
    let reply;
    process.once('uncaughtException', (error) => reply.end(error.message));
    return serve((_request, response) => {
      reply = response.writeHead(202);
      reply.flushHeaders();
      throw new RangeError('from the handler');
    }, last(id));
  },

  continue: (id) => serve(ok, `${last(id, 'PUT /', 'Expect: 100-continue', 'Content-Length: 1')}a`),
  checkContinue: (id) =>
    send(
      listening('checkContinue', (_request, response) => response.writeHead(413).end(note('seen'))),
      last(id, 'PUT /', 'Expect: 100-continue'),
    ),
  'checkContinue passed on': (id) =>
    send(
      listening('checkContinue', function (request, response) {
        this.emit('request', request, response);
      }),
      last(id, 'PUT /', 'Expect: 100-continue'),
    ),
  checkExpectation: (id) =>
    send(listening('checkExpectation', ok), last(id, 'PUT /', 'Expect: wonders')),
  'unmet expectation': (id) => serve(ok, last(id, 'PUT /', 'Expect: wonders')),
  'no host': (id) => serve(ok, `GET / HTTP/1.1\r\nX-Request-Id: ${id}\r\n\r\n`),
  'one too many': (id) =>
    send(
      Object.assign(http.createServer(ok), { maxRequestsPerSocket: 1 }),
      head(`${id} allowed`) + last(id),
    ),
  'large headers': (id) => serve(ok, last(id, 'GET /big?a=1', `Cookie: ${'c'.repeat(20_000)}`)),
  garbage: () => serve(ok, 'HELLO\r\n\r\n'),
  'bad chunk': (id) => serve(() => {}, `${head(id, 'PUT /', 'Transfer-Encoding: chunked')}zz\r\n`),
  'stalled body': (id) => stalling(() => {}, `${head(id, 'PUT /', 'Content-Length: 9')}half`),
  'stalled after the answer': (id) => stalling(ok, `${head(id, 'PUT /', 'Content-Length: 9')}half`),
  'stalled headers': () => stalling(ok, 'GET / HTTP/1.1\r\nHo'),
  'never used': () => stalling(ok, ''),
  'own clientError': (id) =>
    send(
      listening('clientError', (_error, socket) =>
        setImmediate(() => socket.end('HTTP/1.1 422 No\r\n\r\n')),
      ),
      last(id, 'GET /', 'Bad Header: 1'),
    ),
  'silent clientError': (id) =>
    send(
      listening('clientError', (_error, socket) => socket.destroy()),
      last(id, 'GET /', 'Bad Header: 1'),
    ),

  upgrade: (id) =>
    send(
      listening('upgrade', (_request, socket) => {
        socket.write(SWITCHING);
        note('seen');
        socket.on('data', (data) => socket.end(data, () => note('later')));
      }),
      upgrade(id),
      (socket) => next(socket, 'data').then(() => socket.write('echo')),
    ),
  'upgrade refused': (id) =>
    send(
      listening('upgrade', (_request, socket) =>
        setImmediate(() => {
          socket.resume().write('HTTP/1.1 4');
          socket.end(Buffer.from('01 Unauthorized\r\n\r\n'));
        }),
      ),
      upgrade(id),
    ),
  'upgrade dropped': (id) =>
    send(
      listening('upgrade', (_request, socket) => socket.destroy()),
      upgrade(id),
    ),
  'upgrade unheard': (id) => serve(ok, upgrade(id), (socket) => socket.end()),
  CONNECT: (id) =>
    send(
      listening('connect', (_request, socket) => socket.resume().end('HTTP/1.1 200 OK\r\n\r\n')),
      head(id, 'CONNECT shop.test:443'),
    ),

  https: (id) => overTls(https.createServer(TLS_SERVER, ok), last(id)),
  'not TLS': (id) => send(https.createServer(TLS_SERVER, ok), last(id)),
  allowHTTP1: (id) =>
    overTls(http2.createSecureServer({ ...TLS_SERVER, allowHTTP1: true }, ok), last(id), {
      ALPNProtocols: ['http/1.1'],
    }),
  'h2 over TLS': (id) =>
    overHttp2(http2.createSecureServer(TLS_SERVER, ok), id, {}, text, TLS_CLIENT),
  'h2 body events': (id) =>
    overHttp2(
      http2.createServer((request, response) => {
        response.writeHead(201);
        request.on('data', () => note('data')).on('end', () => response.end(note('end')));
      }),
      id,
      { ':method': 'POST', ':path': '//a?b=1' },
      (stream) => text(stream.on('response', () => stream.end('hi'))),
    ),
  'h2 HEAD': (id) => overHttp2(http2.createServer(ok), id, { ':method': 'HEAD' }),
  'h2 417': (id) => overHttp2(http2.createServer(ok), id, { expect: 'wonders' }),
  'h2 stream': (id) =>
    overHttp2(
      http2.createServer().on('stream', (stream) => {
        note('seen');
        stream.respond({ ':status': 503 }, { endStream: true });
      }),
      id,
    ),
  'h2 session': (id) =>
    overHttp2(
      http2
        .createServer()
        .on('session', (session) =>
          session.on('stream', (stream) => stream.respondWithFile(__filename, note('seen'))),
        ),
      id,
    ),
  'h2 cancelled': (id) =>
    overHttp2(
      http2.createServer((_request, response) => response.write('a')),
      id,
      {},
      (stream) => next(stream, 'data').then(() => stream.close(NGHTTP2_CANCEL)),
    ),
  'h2 left'(id) {
    const server = http2.createServer(() => {});
    const leave = (_stream, session) => next(server, 'request').then(() => session.destroy());
    return overHttp2(server, id, {}, leave).then(() => {});
  },
  'h2 destroyed by the app': (id) =>
    overHttp2(
      http2.createServer((_request, response) => response.destroy()),
      id,
    ),
});
