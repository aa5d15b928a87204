// An Express app that answers a message with what it has used: node server-app.cjs LOGGER UPSTREAM [DATABASE]
const { Agent, get } = require('node:http');
const express = require('express');

const [logger, upstream, database] = process.argv.slice(2);
const agent = new Agent({ keepAlive: true });
const pool = database && new (require('pg').Pool)({ connectionString: database });

const MIDDLEWARE = {
  'pino-http': async () => require('pino-http')(),
  async evlog() {
    const { initLogger } = await import('evlog');
    initLogger({ env: { service: 'shop' }, pretty: false, redact: false });
    return (await import('evlog/express')).evlog();
  },
};

const call = (path) =>
  new Promise((resolve, reject) => {
    get(upstream + path, { agent }, (answer) => answer.resume().on('end', resolve)).on(
      'error',
      reject,
    );
  });

async function main() {
  const app = express();
  if (MIDDLEWARE[logger]) app.use(await MIDDLEWARE[logger]());
  app.get('/products/:id', (request, response) => response.json({ id: request.params.id }));
  app.get('/orders/:id', async (request, response) => {
    await call('/stock');
    await call('/rates');
    response.json({ id: request.params.id });
  });
  app.get('/users/:id', async (request, response) => {
    const values = [request.params.id];
    const user = await pool.query('SELECT $1::int AS id', values);
    const orders = await pool.query('SELECT count(*) FROM generate_series(1, $1::int)', values);
    const name = await pool.query('SELECT md5($1) AS name', values);
    response.json({ ...user.rows[0], ...orders.rows[0], ...name.rows[0] });
  });
  app.get('/slow/:id', (_request, response) => {
    for (const end = performance.now() + 6; performance.now() < end; );
    response.end();
  });
  app.get('/broken/:id', () => {
    throw new Error('out of order');
  });
  // The client leaves once it has the first part.
  app.get('/stream/:id', (_request, response) => response.write('first part'));
  app.use((_error, _request, response, _next) => response.sendStatus(500));

  const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('message', () => {
    globalThis.gc?.();
    const { user, system } = process.cpuUsage();
    const { heapUsed, external, rss } = process.memoryUsage();
    process.send({
      micros: user + system,
      live: (heapUsed + external) / 2 ** 20,
      rss: rss / 2 ** 20,
    });
  });
  process.on('disconnect', () => {
    agent.destroy();
    if (pool) pool.end();
    server.close();
    server.closeAllConnections();
  });
}

main();
