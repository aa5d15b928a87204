import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import { startDatabase } from '../../shop/database.mjs';

/** The shop's data, always embedded: test files run at once, and each seeds its database. */
export function startEmbeddedDatabase() {
  vi.stubEnv('DATABASE_URL', undefined);
  return startDatabase();
}

/** A database that never answers, to hold a request open for as long as a test needs. */
export async function startSilentDatabase() {
  const server = createServer((socket) => socket.on('error', () => {}).resume());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { port } = server.address() as AddressInfo;
  return { url: `postgres://postgres@127.0.0.1:${port}`, reached: once(server, 'connection') };
}
