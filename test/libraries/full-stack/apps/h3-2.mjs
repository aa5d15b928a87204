import { createServer } from 'node:http';
import { H3, HTTPError, toNodeHandler } from 'h3';
import { tracingPlugin } from 'h3/tracing';
import { listen, nameOf } from './shared.mjs';

const author = ({ context }) => nameOf(context.params.slug);
const app = new H3({ silent: true, plugins: process.env.TRACING ? [tracingPlugin()] : [] })
  .get('/authors/:slug', author)
  .get('/refused', () => Promise.reject(HTTPError.status(403)))
  .get('/inner', () => app.request('/authors/ann'))
  .mount('/api', new H3().get('/books/:slug', author));
listen(createServer(toNodeHandler(app)));
