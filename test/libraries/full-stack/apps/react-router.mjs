// A server build written out, behind the catch-all that react-router-serve has.
import express from 'express';
import { listen, load, nameOf } from './shared.mjs';

const { createRequestHandler } = await load();

const loader = ({ params }) => nameOf(params.slug);
const page = { default: () => null };
const refuse = () => Promise.reject(new Response('', { status: 403 }));
const routes = [
  { id: 'root', path: '', module: page },
  { id: 'authors', parentId: 'root', path: 'authors', module: page },
  { id: 'author', parentId: 'authors', path: ':slug', module: { ...page, loader } },
  { id: 'book', parentId: 'root', path: '/api/books/:slug', module: { loader } },
  { id: 'refused', parentId: 'root', path: 'refused', module: { ...page, loader: refuse } },
];
const byId = Object.fromEntries(routes.map((route) => [route.id, route]));
const handle = createRequestHandler({
  routes: byId,
  entry: { module: { default: (_, status) => new Response('', { status }), handleError() {} } },
  assets: { version: '1', routes: byId, entry: {} },
  routeDiscovery: { mode: 'lazy', manifestPath: '/__manifest' },
  future: {},
  prerender: [],
  ssr: true,
});

const app = express().all('/{*splat}', async ({ url }, response) => {
  const answer = await handle(new Request(`http://shop.test${url}`));
  response.status(answer.status).end(await answer.text());
});
listen(app);
