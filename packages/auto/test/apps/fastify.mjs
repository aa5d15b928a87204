import { requestEnd } from '@request-end/processor';

const { default: fastify } = await import(process.argv[2]);
const app = fastify();
app.addHook('onRequest', async (request) => {
  if (request.url === '/guarded') throw new RangeError('from a middleware');
});
app.register(
  async (api) => api.post('/users/:id', async () => requestEnd.measure('ldap', 'bind', () => '')),
  { prefix: '/api' },
);
app.get('/admin/pages/:id', async () => '');
app.get('/throw/:id', async () => {
  throw new TypeError('from a handler');
});

await app.listen({ port: 0, host: '127.0.0.1' });
process.send(app.server.address().port);
