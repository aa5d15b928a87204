import { handler } from './handler.js';
import { recorded } from './recorded.js';

const port = Number(Deno.env.get('PORT') ?? 3000);
// Deno itself prints "Listening on", to stderr.
Deno.serve({ hostname: '127.0.0.1', port }, recorded(handler));
