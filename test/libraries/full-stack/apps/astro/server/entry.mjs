// Stands for a build of Astro: it calls the hook for debugging, and logs errors, in the same words.
import { createServer } from 'node:http';
import { listen, nameOf } from '../../shared.mjs';

const ROUTES = ['/authors/[slug]', '/api/books/[slug]', '/refused'];
const debug = (...values) => globalThis._astroGlobalDebug?.(...values);

listen(
  createServer(async ({ url }, response) => {
    // The dev server sets a hook of its own, which must still be called.
    globalThis._astroGlobalDebug = () => response.setHeader('debugged', 'yes');
    const route = ROUTES.find((each) => url.startsWith(each.replace('[slug]', ''))) ?? '/404';
    debug('router', 'RouteData');
    debug('router', { route });
    try {
      const name = await nameOf(url.split('/').at(-1));
      response.writeHead({ '/404': 404, '/refused': 403 }[route] ?? 200).end(name);
    } catch (error) {
      console.error(`\x1b[31m12:00:00 [ERROR]\x1b[39m ${error.stack}`);
      response.writeHead(500).end();
    }
  }),
);
