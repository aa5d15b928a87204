// Carries the root span's attributes over, under their stable names.
import {
  ATTR_CLIENT_ADDRESS,
  ATTR_NETWORK_LOCAL_ADDRESS,
  ATTR_NETWORK_LOCAL_PORT,
  ATTR_NETWORK_PEER_ADDRESS,
  ATTR_NETWORK_PEER_PORT,
  ATTR_NETWORK_PROTOCOL_NAME,
  ATTR_NETWORK_PROTOCOL_VERSION,
  ATTR_NETWORK_TRANSPORT,
  ATTR_SERVER_ADDRESS,
  ATTR_SERVER_PORT,
  ATTR_URL_FULL,
  ATTR_URL_QUERY,
  ATTR_URL_SCHEME,
  ATTR_USER_AGENT_ORIGINAL,
} from '@opentelemetry/semantic-conventions';
import { splitAuthority } from '../../../common/authority.js';
import { remember } from '../../../common/remember.js';
import { isOwn, STREAMED } from '../base/names.js';
import { textOf } from '../base/text.js';
import type { Attributes, ReadableSpan } from '../otel/sdk.js';
import {
  HTTP_HOST,
  HTTP_METHOD,
  HTTP_STATUS_CODE,
  HTTP_TARGET,
  HTTP_URL,
} from '../otel/semconv.js';
import { compact } from './compact.js';

const RENAMED = new Map([
  [HTTP_URL, ATTR_URL_FULL],
  ['http.client_ip', ATTR_CLIENT_ADDRESS],
  ['http.flavor', ATTR_NETWORK_PROTOCOL_VERSION],
  ['http.request_content_length', 'http.request.body.size'],
  ['http.request_content_length_uncompressed', 'http.request.body.size'],
  ['http.response_content_length', 'http.response.body.size'],
  ['http.response_content_length_uncompressed', 'http.response.body.size'],
  ['http.scheme', ATTR_URL_SCHEME],
  ['http.server_name', ATTR_SERVER_ADDRESS],
  ['http.user_agent', ATTR_USER_AGENT_ORIGINAL],
  ['messaging.conversation_id', 'messaging.message.conversation_id'],
  ['messaging.destination', 'messaging.destination.name'],
  ['messaging.message_id', 'messaging.message.id'],
  ['messaging.operation', 'messaging.operation.type'],
  ['net.host.ip', ATTR_NETWORK_LOCAL_ADDRESS],
  ['net.host.name', ATTR_SERVER_ADDRESS],
  ['net.host.port', ATTR_SERVER_PORT],
  ['net.peer.ip', ATTR_NETWORK_PEER_ADDRESS],
  ['net.peer.name', ATTR_NETWORK_PEER_ADDRESS],
  ['net.peer.port', ATTR_NETWORK_PEER_PORT],
  ['net.protocol.name', ATTR_NETWORK_PROTOCOL_NAME],
  ['net.protocol.version', ATTR_NETWORK_PROTOCOL_VERSION],
  ['net.sock.host.addr', ATTR_NETWORK_LOCAL_ADDRESS],
  ['net.sock.host.port', ATTR_NETWORK_LOCAL_PORT],
  ['net.sock.peer.addr', ATTR_NETWORK_PEER_ADDRESS],
  ['net.sock.peer.port', ATTR_NETWORK_PEER_PORT],
  ['net.transport', ATTR_NETWORK_TRANSPORT],
]);

/** Read by `httpFactsOf`, or with no stable counterpart. */
const NOT_COPIED = new Set([
  HTTP_HOST,
  HTTP_METHOD,
  HTTP_STATUS_CODE,
  HTTP_TARGET,
  ATTR_URL_QUERY,
  'http.status_text',
]);

const stableName = remember((key) =>
  isOwn(key) || NOT_COPIED.has(key) ? null : (RENAMED.get(key) ?? key),
);

/** Adds all but the record's own fields and those that `to` holds already. */
export function copyRootAttributes(root: ReadableSpan, to: Attributes): void {
  const attributes = compact(root.attributes);
  for (const key of Object.keys(attributes)) {
    const name = stableName(key);
    if (name === null || Object.hasOwn(to, name)) continue;
    const value = attributes[key];
    if (value === undefined || value === null) continue;
    if (name === key) to[name] = value;
    else if (attributes[name] === undefined) to[name] = value === 'ip_tcp' ? 'tcp' : value;
  }
  if (attributes[STREAMED] === true) to[STREAMED] = true;
  const authority = textOf(attributes[HTTP_HOST]);
  if (authority) {
    const { host, port } = splitAuthority(authority);
    to[ATTR_SERVER_ADDRESS] ??= host;
    if (port) to[ATTR_SERVER_PORT] ??= port;
  }
}
