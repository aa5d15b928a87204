// Express comes first, so `http` has been required before it is imported.
import 'express';
import { createServer, get } from 'node:http';
import { requestEnd } from '@request-end/auto';
import express from 'express';
import { count, visits } from './visits.mjs';

const app = express();
app.get('/inner', (_request, response) => response.end());
app.get('/users/:id', (_request, response) => {
  count();
  requestEnd.set({ visits });
  const inner = `http://127.0.0.1:${server.address().port}/inner`;
  get(inner, (reply) => reply.resume().on('end', () => fetch(inner).then(() => response.end())));
});
const server = createServer(app).listen(0, '127.0.0.1', () => process.send(server.address().port));
