// Uses Node's clients in many odd ways, each from within a request, and sees what arrives.
const { subscribe, unsubscribe } = require('node:diagnostics_channel');
const http = require('node:http');
const http2 = require('node:http2');
const https = require('node:https');
const { text } = require('node:stream/consumers');
const { promisify } = require('node:util');
const { context, createContextKey } = require('@opentelemetry/api');
const { requestEnd } = require('@request-end/processor');
const { HOST, TLS_CLIENT, TLS_SERVER, exchange, listen, next, runCases } = require('./support.cjs');

const OWN = `00-${'a1'.repeat(16)}-${'b2'.repeat(8)}-01`;
const SUPPRESS = createContextKey('OpenTelemetry SDK Context Key SUPPRESS_TRACING');
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Answers with the request's own line, headers and body. */
async function upstream(request, response) {
  const { method, url, rawHeaders } = request;
  if (url.endsWith('/hang')) return;
  if (url.endsWith('/cut')) return response.write('a', () => request.socket.destroy());
  if (url.endsWith('/slow')) return response.write('a', () => pause(60).then(() => response.end()));
  if (url.endsWith('/empty')) return response.writeHead(404).end();
  const lines = rawHeaders.flatMap((name, at) => (at % 2 ? [] : `${name}: ${rawHeaders[at + 1]}`));
  response.end([`${method} ${url}`, ...lines, '', await text(request)].join('\r\n'));
}

const answerTo = (request) =>
  new Promise((resolve) =>
    request
      .on('response', (response) => resolve(text(response).catch(({ code }) => code)))
      .on('error', ({ code }) => resolve(code)),
  );

function codeThrownBy(action) {
  try {
    action();
  } catch ({ code }) {
    return code;
  }
}

async function main() {
  const plain = http.createServer(upstream);
  plain.on('upgrade', (_request, socket) =>
    socket.end('HTTP/1.1 101 OK\r\nConnection: Upgrade\r\nUpgrade: x\r\n\r\n'),
  );
  const port = await listen(plain);
  const securePort = await listen(https.createServer(TLS_SERVER, upstream));
  const h2 = `http://${HOST}:${await listen(http2.createServer(upstream))}`;
  const url = `http://${HOST}:${port}/up`;
  const to = { host: HOST, port, path: '/up' };
  const session = http2.connect(h2);
  const oneSocket = new http.Agent({ keepAlive: true, maxSockets: 1 });
  const get = (options) => answerTo(http.get({ ...to, ...options }));
  const fetched = (path, init) =>
    fetch(url + path, init)
      .then((response) => response.text())
      .catch(({ name }) => name);

  const cases = {
    string: () => answerTo(http.get(`${url}?a=1&sig=secret`)),
    'URL and options': () => answerTo(http.request(new URL(url), { method: 'put' }).end('body')),
    'frozen options': () =>
      answerTo(http.get(Object.freeze({ ...to, auth: 'a:b', headers: Object.freeze({ a: '1' }) }))),
    'flat list': () => get({ headers: ['Host', 'shop.test', 'X-A', '1', 'x-a', '2'] }),
    'list of pairs': () => get({ headers: [['Host', 'shop.test']] }),
    'odd path': () => get({ path: '/up//../a%2f?b=%20' }),
    proxied: () => get({ path: 'http://other.test/up' }),
    expect() {
      const request = http.request({ ...to, method: 'PUT', headers: { Expect: '100-continue' } });
      return answerTo(request.on('continue', () => request.end('body')));
    },
    'own traceparent': () => get({ headers: { TraceParent: OWN } }),
    'own traceparent in a list': () => get({ headers: ['Host', 'a', 'Traceparent', OWN] }),
    'own traceparent set later': () =>
      answerTo(http.request(url).appendHeader('traceparent', OWN).end()),
    'own baggage': () => get({ headers: { baggage: 'mine=1' } }),
    signed() {
      const request = http.request(url);
      return answerTo(request.setHeader('Signed', request.getHeaderNames().join()).end());
    },
    constructed: () => answerTo(new http.ClientRequest(url).end()),
    https: () => answerTo(https.get({ ...to, ...TLS_CLIENT, port: securePort })),
    suppressed: () => context.with(context.active().setValue(SUPPRESS, true), get),
    'invalid URL': () => codeThrownBy(() => http.get('not a URL')),
    'invalid header': () => codeThrownBy(() => http.get(url, { headers: { 'a b': '1' } })),
    'no listener': () => next(http.get(url), 'close'),
    async 'body never read'() {
      await next(http.get(url, { agent: false }), 'response');
      await pause(100);
    },
    'slow body': () => get({ path: '/up/slow' }),
    'not found': () => get({ path: '/up/empty' }),
    'cut body': () => get({ path: '/up/cut' }),
    'no socket': () => get({ socketPath: `${__filename}.absent` }),
    cancelled: () => get({ path: '/up/hang', signal: AbortSignal.abort() }),
    'timed out': () => get({ path: '/up/hang', signal: AbortSignal.timeout(20) }),
    upgrade: () =>
      next(http.get(url, { headers: { Connection: 'Upgrade', Upgrade: 'x' } }), 'upgrade').then(
        ({ statusCode }) => statusCode,
      ),

    fetch: () => fetched('?a=1', { method: 'POST', body: 'body', headers: { 'X-A': '1' } }),
    'fetch with own traceparent': () => fetched('', { headers: { TraceParent: OWN } }),
    async 'fetch beside another SDK'() {
      const add = ({ request }) => request.addHeader('traceparent', OWN);
      subscribe('undici:request:create', add);
      return fetched('').finally(() => unsubscribe('undici:request:create', add));
    },
    'fetch suppressed': () =>
      context.with(context.active().setValue(SUPPRESS, true), fetched, 0, ''),
    'fetch slow body': () => fetched('/slow'),
    'fetch 404': () => fetched('/empty'),
    'fetch cut body': () => fetched('/cut'),

    h2: () => text(session.request(Object.freeze({ ':path': '/up', ':method': 'PUT' })).end('b')),
    'h2 with own traceparent': () => text(session.request({ ':path': '/up', TraceParent: OWN })),
    'h2 sensitive': async () => {
      const stream = session.request({ ':path': '/up', a: '1', [http2.sensitiveHeaders]: ['a'] });
      return [stream.sentHeaders[http2.sensitiveHeaders], await text(stream)].join('\r\n');
    },
    async 'h2 list'() {
      let stream;
      const code = codeThrownBy(() => {
        stream = session.request([':path', '/up', 'a', '1', 'a', '2']);
      });
      return code ?? text(stream);
    },
    'h2 promisified': async () =>
      text((await promisify(http2.connect)(h2)).request({ ':path': '/up' })),
    'h2 slow body': () => text(session.request({ ':path': '/up/slow' })),
    'h2 404': () => text(session.request({ ':path': '/up/empty' })),
  };

  // Callbacks on one shared socket or session: request n makes n calls, one after another.
  const chains = {
    http: (done) =>
      http.get(url, { agent: oneSocket }, (answer) => answer.resume().on('end', done)),
    h2: (done) => session.request({ ':path': '/up' }).resume().on('end', done),
    fetch: (done) => fetched('').then(done),
  };
  const chain = (call, count, done) => (count ? call(() => chain(call, count - 1, done)) : done());

  const results = {};
  const front = await listen(
    http.createServer(async ({ headers }, response) => {
      const id = headers['x-request-id'];
      const [kind, count] = id.split(' x');
      if (cases[id]) results[id] = await cases[id]();
      if (cases[id]) response.end();
      else chain(chains[kind], Number(count), () => response.end(requestEnd.set({ last: id })));
    }),
  );
  const ask = (id) =>
    exchange(
      front,
      `GET / HTTP/1.1\r\nHost: a\r\nX-Request-Id: ${id}\r\nConnection: close\r\nBaggage: theirs=1\r\n` +
        `Traceparent: 00-${'c3'.repeat(16)}-${'d4'.repeat(8)}-00\r\nTracestate: v=1\r\n\r\n`,
    ).then(() => results[id]);
  const askFive = (kind) => Promise.all([1, 2, 3, 4, 5].map((n) => ask(`${kind} x${n}`)));

  // Five calls to one URL are a repeat only if they have no body to tell them apart.
  const posts = {
    http: (body) => answerTo(http.request(url, { method: 'POST' }).end(body)),
    fetch: (body) => fetched('', { method: 'POST', body }),
    h2: (body) =>
      text(session.request({ ':path': '/up', ':method': 'POST' }, { endStream: !body }).end(body)),
  };
  for (const [kind, post] of Object.entries(posts)) {
    for (const body of ['body', undefined]) {
      cases[`five by ${kind} with ${body ?? 'nothing'}`] = async () => {
        for (let n = 0; n < 5; n++) await post(body);
      };
    }
  }

  await runCases({
    ...Object.fromEntries(Object.keys(cases).map((id) => [id, ask])),
    'outside a request': () => Promise.all([get(), fetched(''), text(session.request())]),
    // As nock refuses a call.
    'mock outside a request'() {
      const mock = Reflect.construct(http.OutgoingMessage, [], http.ClientRequest);
      return mock.end().writableEnded;
    },
    'methods outside a request': () => [session.request.name, session.request.length],
    together: () => Promise.all(Object.keys(chains).map(askFive)).then(() => {}),
  });
}

main();
