const { requestEnd } = require('@request-end/processor');
const express = require('express');
const { Pool } = require('pg');

const pool = new Pool({ connectionString: process.env.DATABASE_URL });
const PRODUCT = 'SELECT * FROM request_end_shop.products WHERE id = $1';

const app = express();

// One query for each product: /cart/1,2,3 makes three.
app.get('/cart/:ids', async (request, response) => {
  const cart = [];
  for (const id of request.params.ids.split(',')) {
    cart.push(...(await pool.query(PRODUCT, [id])).rows);
  }
  requestEnd.set('cart.items', cart.length);
  response.json(cart);
});

app.post('/checkout', () => {
  throw new RangeError('out of stock');
});

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', (error) => {
  if (error) throw error;
  console.error(`Listening on http://127.0.0.1:${server.address().port}`);
});
