import { handler } from './handler.js';
import { recorded } from './recorded.js';

const port = process.env.PORT ?? 3000;
const { url } = Bun.serve({ hostname: '127.0.0.1', port, fetch: recorded(handler) });
console.error(`Listening on ${url.origin}`);
