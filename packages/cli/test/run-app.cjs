// The app that the tests of `run` start. Its first argument says what it does.
const cluster = require('node:cluster');
const { once } = require('node:events');
const http = require('node:http');

const [mode, ...paths] = process.argv.slice(2);

function spin(ms) {
  for (const end = Date.now() + ms; Date.now() < end; );
}

const server = http.createServer(async (request, response) => {
  if (mode === 'proxied' && !request.headers.via) {
    const { port } = server.address();
    const options = { host: '127.0.0.1', port, path: request.url, headers: { via: 'proxy' } };
    return http.get({ ...options, agent: false }, (answer) => answer.pipe(response));
  }
  if (request.url === '/stuck') spin(4000);
  if (request.url.startsWith('/repeat')) {
    const { requestEnd } = require('@request-end/processor');
    requestEnd.set({ 'user.id': 'u1' });
    for (let call = 0; call < 6; call++) await requestEnd.measure('db', 'select', async () => {});
  }
  if (request.url === '/stall') spin(150);
  if (request.url === '/hostile') {
    const { requestEnd } = require('@request-end/processor');
    requestEnd.set({ 'http.route': '/\x1b[2J\r\nforged' });
  }
  response.end('ok');
});

async function get(path) {
  const { port } = server.address();
  const [response] = await once(
    http.get({ host: '127.0.0.1', port, path, agent: false }),
    'response',
  );
  await once(response.resume(), 'end');
}

async function serve() {
  await once(server.listen({ port: 0, host: '127.0.0.1', exclusive: true }), 'listening');
  for (const path of paths.length > 0 ? paths : ['/hello']) await get(path);
}

const MODES = {
  once: () => serve().then(() => server.close()),
  proxied: () => MODES.once(),

  /** Says so when it is ready, and dies of any signal. */
  wait: () => serve().then(() => console.log('ready')),

  /** Counts its signals for a while, then serves a last request and exits with 7. */
  async graceful() {
    let signals = 0;
    for (const name of ['SIGINT', 'SIGTERM']) {
      process.on(name, () => {
        console.log(`got ${name}`);
        if (signals++ === 0)
          setTimeout(() => get('/last').then(() => setImmediate(process.exit, 7)), 500);
      });
    }
    await MODES.wait();
  },

  async cluster() {
    if (cluster.isPrimary) return [cluster.fork(), cluster.fork()];
    await serve();
    for (let round = 0; round < 10; round++) await Promise.all(Array(10).fill('/many').map(get));
    server.close();
    cluster.worker.disconnect();
  },
};
MODES[mode]();
