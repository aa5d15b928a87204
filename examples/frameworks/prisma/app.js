const { PrismaPg } = require('@prisma/adapter-pg');
const { PrismaClient } = require('@prisma/client');
const { requestEnd } = require('@request-end/processor');
const express = require('express');

const adapter = new PrismaPg({ connectionString: process.env.DATABASE_URL });
const prisma = new PrismaClient({ adapter });

const app = express();

// One Prisma call, two statements: the orders, then their products.
app.get('/orders', async (_request, response) => {
  response.json(await prisma.order.findMany({ include: { product: true } }));
});

// A Prisma query is lazy: it is sent only when awaited. `measure` sends it, once.
app.get('/products/:id', async (request, response) => {
  const query = () =>
    prisma.product.findUniqueOrThrow({ where: { id: Number(request.params.id) } });
  response.json(await requestEnd.measure('catalog', 'find', query));
});

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', (error) => {
  if (error) throw error;
  console.error(`Listening on http://127.0.0.1:${server.address().port}`);
});
