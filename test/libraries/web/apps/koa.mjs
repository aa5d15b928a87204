import { fail, fromSharedConnection, listen, load, reject, work } from './shared.mjs';

const Koa = await load('koa');
const Router = await load('@koa/router');
const mount = await load('koa-mount');

const pass = (_, next) => next();
async function respond(ctx) {
  ctx.body = await work(ctx.params?.n ?? 0);
}

const items = new Router().use(pass).get('/items/:id', respond).use(pass);
const router = new Router()
  .use(pass)
  .use('/guarded', (ctx) => {
    ctx.status = 401;
  })
  .use('/faulty', fail)
  .use('/shared', (_, next) => new Promise((done) => fromSharedConnection(() => done(next()))))
  .use('/api', new Router({ prefix: '/v1' }).use(items.routes()).routes())
  .get('/calls/:n', pass, respond)
  .get('/shared/:n', respond)
  .get('/throw/:id', fail)
  .get('/reject/:id', reject)
  .get('/caught/:id', reject)
  .get('/guarded/:id', respond)
  .get('/faulty/:id', respond)
  .get('/pass/:id', (ctx, next) => (ctx.params.id === 'mine' ? respond(ctx) : next()))
  .get('/pass/on', respond)
  .get('/later/:id', pass)
  .get('/missing/:id', (ctx) => ctx.throw(404))
  .get(
    '/background',
    (ctx, next) => {
      next();
      return ctx.state.job.catch(() => respond(ctx));
    },
    (ctx) => {
      ctx.state.job = reject();
      return ctx.state.job;
    },
  )
  .get('/unserialisable', (ctx) => {
    ctx.body = { toJSON: fail };
  })
  .get('/hang/:id', () => new Promise(() => process.send('hanging')));

const inner = new Koa().use(new Router().get('/pages/:id', respond).routes());
const app = new Koa()
  .use(async (ctx, next) => {
    try {
      await next();
    } catch (error) {
      if (!ctx.path.startsWith('/caught')) throw error;
      ctx.status = 500;
    }
  })
  .use(mount('/admin', new Koa().use(mount('/cms', inner))))
  .use(router.routes());
app.silent = true;
listen(app);
// Koa reads its list of middleware for each request.
app.use((ctx, next) => (ctx.path.startsWith('/later') ? respond(ctx) : next()));
