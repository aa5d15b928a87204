import { requestEnd } from '@request-end/processor';
import pg from 'pg';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const PRODUCT = 'SELECT * FROM request_end_shop.products WHERE id = $1';

export function handler(request) {
  const [, page, ids] = new URL(request.url).pathname.split('/');
  if (page === 'cart' && ids) return showCart(ids.split(','));
  if (page === 'checkout') return checkOut();
  return new Response('Not found', { status: 404 });
}

// One query for each product: /cart/1,2,3 makes three.
async function showCart(ids) {
  requestEnd.set('http.route', '/cart/:ids');
  const cart = [];
  for (const id of ids) cart.push(...(await pool.query(PRODUCT, [id])).rows);
  requestEnd.set('cart.items', cart.length);
  return Response.json(cart);
}

function checkOut() {
  requestEnd.set('http.route', '/checkout');
  throw new RangeError('out of stock');
}
