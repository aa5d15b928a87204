import Router from '@koa/router';
import { requestEnd } from '@request-end/processor';
import Koa from 'koa';

const api = new Router({ prefix: '/api' }).post('/users/:id', (context) => {
  requestEnd.measure('ldap', 'bind', () => {});
  context.body = '';
});
const rest = new Router()
  .get('/admin/pages/:id', (context) => {
    context.body = '';
  })
  .get('/throw/:id', async () => {
    throw new TypeError('from a handler');
  });

const app = new Koa();
app.silent = true;
app.use((context, next) => {
  if (context.path === '/guarded') throw new RangeError('from a middleware');
  return next();
});
app.use(api.routes()).use(rest.routes());

const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
