const { requestEnd } = require('@request-end/processor');
const fastify = require('fastify');
const { Pool } = require('pg');

const pool = new Pool({ connectionString: process.env.DATABASE_URL });
const PRODUCT = 'SELECT * FROM request_end_shop.products WHERE id = $1';

const app = fastify();

// One query for each product: /cart/1,2,3 makes three.
app.get('/cart/:ids', async ({ params }) => {
  const cart = [];
  for (const id of params.ids.split(',')) cart.push(...(await pool.query(PRODUCT, [id])).rows);
  requestEnd.set('cart.items', cart.length);
  return cart;
});

app.post('/checkout', () => {
  throw new RangeError('out of stock');
});

app
  .listen({ host: '127.0.0.1', port: process.env.PORT ?? 3000 })
  .then((url) => console.error(`Listening on ${url}`));
