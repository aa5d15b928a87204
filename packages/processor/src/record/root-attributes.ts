// Carries the root span's attributes over, under their stable names.
import { SpanKind } from '@opentelemetry/api';
import * as stable from '@opentelemetry/semantic-conventions';
import { isOwn } from '../names.js';
import { remember } from '../remember.js';
import type { Attributes, ReadableSpan } from '../sdk.js';
import { HTTP_HOST, HTTP_METHOD, HTTP_STATUS_CODE, HTTP_TARGET, HTTP_URL } from '../semconv.js';
import { textOf } from '../text.js';
import { splitAuthority, splitUrl, type UrlParts } from '../url.js';
import { compact } from './compact.js';

const RENAMED = new Map([
  [HTTP_URL, stable.ATTR_URL_FULL],
  ['http.client_ip', stable.ATTR_CLIENT_ADDRESS],
  ['http.flavor', stable.ATTR_NETWORK_PROTOCOL_VERSION],
  ['http.request_content_length', 'http.request.body.size'],
  ['http.request_content_length_uncompressed', 'http.request.body.size'],
  ['http.response_content_length', 'http.response.body.size'],
  ['http.response_content_length_uncompressed', 'http.response.body.size'],
  ['http.scheme', stable.ATTR_URL_SCHEME],
  ['http.server_name', stable.ATTR_SERVER_ADDRESS],
  ['http.user_agent', stable.ATTR_USER_AGENT_ORIGINAL],
  ['messaging.conversation_id', 'messaging.message.conversation_id'],
  ['messaging.destination', 'messaging.destination.name'],
  ['messaging.message_id', 'messaging.message.id'],
  ['messaging.operation', 'messaging.operation.type'],
  ['net.host.ip', stable.ATTR_NETWORK_LOCAL_ADDRESS],
  ['net.host.name', stable.ATTR_SERVER_ADDRESS],
  ['net.host.port', stable.ATTR_SERVER_PORT],
  ['net.peer.ip', stable.ATTR_NETWORK_PEER_ADDRESS],
  ['net.peer.name', stable.ATTR_NETWORK_PEER_ADDRESS],
  ['net.peer.port', stable.ATTR_NETWORK_PEER_PORT],
  ['net.protocol.name', stable.ATTR_NETWORK_PROTOCOL_NAME],
  ['net.protocol.version', stable.ATTR_NETWORK_PROTOCOL_VERSION],
  ['net.sock.host.addr', stable.ATTR_NETWORK_LOCAL_ADDRESS],
  ['net.sock.host.port', stable.ATTR_NETWORK_LOCAL_PORT],
  ['net.sock.peer.addr', stable.ATTR_NETWORK_PEER_ADDRESS],
  ['net.sock.peer.port', stable.ATTR_NETWORK_PEER_PORT],
  ['net.transport', stable.ATTR_NETWORK_TRANSPORT],
]);

/** Read by `httpFactsOf`, or with no stable counterpart. */
const NOT_COPIED = new Set([
  HTTP_HOST,
  HTTP_METHOD,
  HTTP_STATUS_CODE,
  HTTP_TARGET,
  stable.ATTR_URL_QUERY,
  'http.status_text',
]);

const stableName: (key: string) => string | null = remember((key) =>
  isOwn(key) || NOT_COPIED.has(key) ? null : (RENAMED.get(key) ?? key),
);

export interface HttpFacts {
  readonly isHttp: boolean;
  readonly method: string | undefined;
  readonly status: number | undefined;
  readonly path: string | undefined;
  readonly query: string | undefined;
}

export function httpFactsOf({ attributes, kind }: ReadableSpan): HttpFacts {
  const method = textOf(attributes[stable.ATTR_HTTP_REQUEST_METHOD] ?? attributes[HTTP_METHOD]);
  const code = attributes[stable.ATTR_HTTP_RESPONSE_STATUS_CODE] ?? attributes[HTTP_STATUS_CODE];
  const status = Number(code) || undefined;
  const target = urlParts(attributes[stable.ATTR_URL_PATH] ?? attributes[HTTP_TARGET]);
  const full = urlParts(attributes[stable.ATTR_URL_FULL] ?? attributes[HTTP_URL]);
  const query = textOf(attributes[stable.ATTR_URL_QUERY]) ?? target?.query ?? full?.query;
  const path = target?.path ?? full?.path;
  const looksHttp = status ?? path ?? attributes[stable.ATTR_HTTP_ROUTE];
  return {
    isHttp: method !== undefined || (kind === SpanKind.SERVER && looksHttp !== undefined),
    method,
    status,
    path,
    query: query?.startsWith('?') ? textOf(query.slice(1)) : query,
  };
}

/** Adds all but the record's own fields and those that `to` holds already. */
export function copyRootAttributes(root: ReadableSpan, to: Attributes): void {
  const attributes = compact(root.attributes);
  for (const key of Object.keys(attributes)) {
    const name = stableName(key);
    const value = attributes[key];
    if (name === null || value === undefined || value === null || Object.hasOwn(to, name)) continue;
    if (name === key) to[name] = value;
    else if (attributes[name] === undefined) to[name] = value === 'ip_tcp' ? 'tcp' : value;
  }
  const authority = textOf(attributes[HTTP_HOST]);
  if (authority) {
    const { host, port } = splitAuthority(authority);
    to[stable.ATTR_SERVER_ADDRESS] ??= host;
    if (port) to[stable.ATTR_SERVER_PORT] ??= port;
  }
}

function urlParts(value: unknown): UrlParts | undefined {
  return typeof value === 'string' ? splitUrl(value) : undefined;
}
