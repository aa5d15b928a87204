// Requests that Node's parser or timeouts refuse. Node or the app's `clientError` listener answers
// them on the bare socket.
import type { Socket } from 'node:net';
import type { Kit } from '../../../instrument/kit.js';
import type { Arrival, Headers } from './arrival.js';
import { Connection } from './connection.js';
import { Served } from './served.js';
import { watchStatusLine } from './status-line.js';

interface ClientError {
  readonly code?: unknown;
  /** The last chunk that arrived, and how far into it the parser got. */
  readonly rawPacket?: Buffer;
  readonly bytesParsed?: number;
}

const REQUEST_LINE = /^([A-Z-]+) (\S+)(?: HTTP\/(\d\.\d))?/;
const HEADER = /^([\w-]+):[ \t]*(.*)$/;
// What is too long for Node is too long for a log.
const MAX_LINE_LENGTH = 2048;

export function beginRefusal(kit: Kit, error: ClientError, socket: Socket): void {
  const code = String(error.code);
  // The other errors are those of a broken connection or a failed TLS handshake.
  if (!code.startsWith('HPE_') && code !== 'ERR_HTTP_REQUEST_TIMEOUT') return;
  // A browser opens connections that it may never use.
  if (socket.bytesRead === 0) return;
  const connection = Connection.of(kit, socket);
  const { isRefused, isReceivingBody } = connection;
  const clientLeft = code === 'HPE_INVALID_EOF_STATE';
  if (isRefused || (clientLeft && isReceivingBody)) return;
  connection.refuse();

  const served = isReceivingBody ? undefined : new Served(kit, { ...salvage(error), socket });
  served?.work?.set({ 'error.type': code });
  const onStatus = (status: number | undefined): void => {
    if (!connection.answerFirst(status)) served?.end(status);
  };
  watchStatusLine(socket, kit.guard(onStatus));
  if (!served) return;
  const onClose = (): void => served.end(undefined, clientLeft ? 'client' : 'server');
  socket.once('close', kit.guard(onClose));
}

/** As much of the request as is in the chunk that the parser failed on. */
function salvage({ rawPacket, bytesParsed = 0 }: ClientError): Arrival {
  const text = rawPacket?.toString('latin1') ?? '';
  // Whole requests may come before it. The parser may also have read its own blank line.
  const before = bytesParsed > 4 ? text.lastIndexOf('\r\n\r\n', bytesParsed - 5) : -1;
  const [head = ''] = text.slice(before < 0 ? 0 : before + 4).split('\r\n\r\n', 1);
  const [first = '', ...lines] = head.split('\r\n').map((line) => line.slice(0, MAX_LINE_LENGTH));
  const [, method, url, httpVersion] = REQUEST_LINE.exec(first) ?? [];
  const headers: Headers = Object.create(null);
  if (!httpVersion && !url?.startsWith('/')) return { headers };
  for (const line of lines) {
    const [, name, value] = HEADER.exec(line) ?? [];
    if (name) headers[name.toLowerCase()] ??= value;
  }
  return { method, url, httpVersion, headers };
}
