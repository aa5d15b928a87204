// Real ClickHouse, embedded by chdb, behind as much of its HTTP interface as the client uses.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Session } from 'chdb';

export const USER = 'reader';
export const PASSWORD = 'pass:wörd';

const ESCAPES = { t: '\t', n: '\n', r: '\r' };

export async function startClickHouse() {
  const session = new Session();
  const queries = [];

  const server = createServer(async (request, response) => {
    const sql = await text(request);
    const credentials = Buffer.from(
      request.headers.authorization?.slice('Basic '.length) ?? '',
      'base64',
    );
    if (String(credentials) !== `${USER}:${PASSWORD}`) {
      return response
        .writeHead(403)
        .end('Code: 516. DB::Exception: Authentication failed. (AUTHENTICATION_FAILED)');
    }
    // The client escapes parameters as the server expects them, and chdb escapes them again.
    const parameters = [...new URL(request.url, 'http://localhost').searchParams]
      .filter(([name]) => name.startsWith('param_'))
      .map(([name, value]) => [
        name.slice('param_'.length),
        value.replace(/\\(.)/g, (_, one) => ESCAPES[one] ?? one),
      ]);
    try {
      const answer = session.queryBind(sql, Object.fromEntries(parameters), 'JSONEachRow');
      queries.push({ sql, answer });
      response.end(answer);
    } catch (error) {
      response.writeHead(500).end(error.message);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    session,
    queries,
    stop() {
      server.close();
      session.cleanup();
    },
  };
}
