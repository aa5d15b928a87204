// For faults.test.ts: what @hono/otel gets wrong. With --fixed, the workaround is on.
import { serve } from '@hono/node-server';
import { httpInstrumentationMiddleware } from '@hono/otel';
import { Hono } from 'hono';
import { earlyRoute } from './early-route.js';

const app = new Hono().use(httpInstrumentationMiddleware());
if (process.argv.includes('--fixed')) app.use(earlyRoute);

app
  .use('/admin/*', (c) => c.text('Who are you?', 401))
  .get('/admin/:page', (c) => c.text('Welcome'))
  .get('/users/me', (c) => c.text('You'))
  .get('/users/:id', (c) => c.text('Someone'))
  .get('/dropped/:id', (c) => {
    c.env.incoming.socket.destroy();
    return new Promise(() => {});
  });

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => {
  console.error(`Listening on http://127.0.0.1:${port}`);
});
