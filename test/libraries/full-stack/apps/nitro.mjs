// The shape of a Nuxt build: h3 is inside it, and one catch-all renders pages, with vue-router.
import { createServer } from 'node:http';
import {
  createApp,
  createError,
  createRouter,
  eventHandler,
  toNodeListener,
  toWebHandler,
} from 'h3-1';
import * as vue from 'vue-router';
import { listen, nameOf } from './shared.mjs';

async function navigate(path) {
  const routes = [{ path: '/authors/:slug()', component: {} }];
  const pages = vue.createRouter({ history: vue.createMemoryHistory(), routes });
  await pages.push(path);
  return pages.currentRoute.value.params;
}

async function render({ path }) {
  const { slug } = await navigate(path);
  if (!slug) throw createError({ statusCode: 404 });
  const answer = await toWebHandler(h3App)(new Request(`http://shop.test/api/books/${slug}`));
  if (!answer.ok) throw createError(new RangeError('the API failed'));
  return answer.text();
}

const router = createRouter({ preemptive: true })
  .get(
    '/api/books/:slug',
    eventHandler(({ context }) => nameOf(context.params.slug)),
  )
  .get(
    '/refused',
    eventHandler(() => Promise.reject(createError({ statusCode: 403 }))),
  )
  .use('/**', eventHandler(render));
const h3App = createApp({ onError: () => navigate('/error') }).use('/', router.handler);

function useNitroApp() {
  return { h3App, router };
}

listen(createServer(toNodeListener(h3App)));

export { useNitroApp as a };
