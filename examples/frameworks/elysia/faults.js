// For faults.test.ts: what Elysia's plugin gets wrong. With --fixed, the workaround is on.
import { Elysia } from 'elysia';
import { telemetry } from './telemetry.js';
import { trueStatus } from './true-status.js';

const app = new Elysia().use(telemetry);
if (process.argv.includes('--fixed')) app.use(trueStatus);

app
  .get('/response', () => new Response('Busy', { status: 503 }))
  .get('/redirect', ({ redirect }) => redirect('/response'))
  .get('/thrown', ({ status }) => {
    throw status(401);
  })
  .get('/coded', () => {
    throw Object.assign(new Error('No such file'), { code: 404 });
  })
  .get('/handled', () => Promise.reject(new Error('Taken')), {
    error: () => new Response('Taken', { status: 409 }),
  })
  .get('/set', ({ set }) => {
    set.status = 201;
    return new Response('Made');
  })
  .listen({ hostname: '127.0.0.1', port: 0 }, ({ url }) => {
    console.error(`Listening on ${url.origin}`);
  });
