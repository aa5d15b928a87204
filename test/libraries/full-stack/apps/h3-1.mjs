import { createServer } from 'node:http';
import { listen, load, nameOf } from './shared.mjs';

const {
  createApp,
  createError,
  createRouter,
  eventHandler,
  toNodeListener,
  useBase: under,
} = await load('h3-1');

const author = eventHandler(({ context }) => nameOf(context.params.slug));
const books = createRouter().get('/books/:slug', author);
const router = createRouter()
  .get('/authors/:slug', author)
  .get(
    '/refused',
    eventHandler(() => Promise.reject(createError({ statusCode: 403 }))),
  )
  .use('/nested/**', under('/nested', books.handler));
listen(createServer(toNodeListener(createApp().use('/api', books).use(router))));
