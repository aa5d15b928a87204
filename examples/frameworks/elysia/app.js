import { requestEnd } from '@request-end/processor';
import { Elysia } from 'elysia';
import pg from 'pg';
import { telemetry } from './telemetry.js';
import { trueStatus } from './true-status.js';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const PRODUCT = 'SELECT * FROM request_end_shop.products WHERE id = $1';

new Elysia()
  .use(telemetry)
  .use(trueStatus)
  // One query for each product: /cart/1,2,3 makes three.
  .get('/cart/:ids', async ({ params }) => {
    const cart = [];
    for (const id of params.ids.split(',')) cart.push(...(await pool.query(PRODUCT, [id])).rows);
    requestEnd.set('cart.items', cart.length);
    return cart;
  })
  .post('/checkout', () => {
    throw new RangeError('out of stock');
  })
  .listen({ hostname: '127.0.0.1', port: process.env.PORT ?? 3000 }, ({ url }) => {
    console.error(`Listening on ${url.origin}`);
  });
