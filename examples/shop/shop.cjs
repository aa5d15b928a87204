// An ordinary Express app. Each route spends its time in a different way.
const { pbkdf2Sync } = require('node:crypto');
const { requestEnd } = require('@request-end/processor');
const express = require('express');
const { Pool } = require('pg');

const PRODUCT = 'SELECT * FROM request_end_shop.products WHERE id = $1';
const PARCELS = 'SELECT * FROM request_end_shop.parcels WHERE order_id = $1';

const pool = new Pool({ connectionString: process.env.DATABASE_URL, max: 4 });
const rows = async (sql, values) => (await pool.query(sql, values)).rows;
const shipping = async (path) => (await fetch(process.env.SHIPPING_URL + path)).json();
const findProduct = async (id) => (await rows(PRODUCT, [id]))[0];

const app = express();

// Healthy: one query.
app.get('/products/:id', async (request, response) => {
  const product = await findProduct(request.params.id);
  response.status(product ? 200 : 404).json(product);
});

async function addDetails(order) {
  order.product = (await pool.query(PRODUCT, [order.product_id])).rows[0];
  order.parcels = (await pool.query(PARCELS, [order.id])).rows;
}

// N+1: one query for the orders, then two more for each of them, through a helper.
app.get('/orders', async (_request, response) => {
  const orders = await rows('SELECT * FROM request_end_shop.orders ORDER BY id');
  for (const order of orders) await addDetails(order);
  requestEnd.set('orders.shown', orders.length);
  response.json(orders);
});

function money(cents) {
  return new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' }).format(cents / 100);
}

// Slow code: `money` builds a new formatter for every price.
app.get('/prices', (_request, response) => {
  response.json(Array.from({ length: 3000 }, (_, cents) => money(cents)));
});

// Parallel: a query and two HTTP calls share the same stretch of time.
app.get('/quote/:id', async (request, response) => {
  const calls = [findProduct(request.params.id), shipping('/standard'), shipping('/express')];
  response.json(await Promise.all(calls));
});

// Blocking: while the password is hashed, no other request is served.
app.post('/login', (_request, response) => {
  pbkdf2Sync('password', 'salt', 500_000, 32, 'sha256');
  response.sendStatus(204);
});

// A failure: there is no such product.
app.post('/checkout', async (_request, response) => {
  await rows('INSERT INTO request_end_shop.orders VALUES (1000, 404)');
  response.sendStatus(201);
});

app.use((error, _request, response, _next) => {
  requestEnd.error(error);
  response.sendStatus(500);
});

const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => server.close(() => pool.end()));
