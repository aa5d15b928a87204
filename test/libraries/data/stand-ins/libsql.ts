// Enough of Hrana over HTTP, the protocol of a remote libSQL database, to run statements and batches.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { listen, pauseIfSlow } from './listen';

const NO_ROWS = { cols: [], rows: [], affected_row_count: 0 };

async function run({ type, stmt, batch }) {
  if (batch) {
    const result = { step_results: batch.steps.map(() => NO_ROWS), step_errors: [] };
    return { type: 'ok', response: { type, result } };
  }
  if (type !== 'execute') return { type: 'ok', response: { type } };
  await pauseIfSlow(stmt.sql);
  return stmt.sql.includes('missing')
    ? { type: 'error', error: { message: 'no such table', code: 'SQLITE_ERROR' } }
    : { type: 'ok', response: { type, result: NO_ROWS } };
}

export const startLibsql = () =>
  listen(
    createServer(async (request, response) => {
      const { requests } = await json(request);
      const results = await Promise.all(requests.map(run));
      response.end(JSON.stringify({ baton: null, base_url: null, results }));
    }),
  );
