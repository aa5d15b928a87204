// Carries the root span's attributes over, under their stable names.

import { splitAuthority } from '../../../common/authority.js';
import { remember } from '../../../common/remember.js';
import { isOwn, STREAMED } from '../base/names.js';
import type { Attributes, ReadableSpan } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';
import { compact } from './compact.js';

const RENAMED = new Map([
  ['http.url', 'url.full'],
  ['http.client_ip', 'client.address'],
  ['http.flavor', 'network.protocol.version'],
  ['http.request_content_length', 'http.request.body.size'],
  ['http.request_content_length_uncompressed', 'http.request.body.size'],
  ['http.response_content_length', 'http.response.body.size'],
  ['http.response_content_length_uncompressed', 'http.response.body.size'],
  ['http.scheme', 'url.scheme'],
  ['http.server_name', 'server.address'],
  ['http.user_agent', 'user_agent.original'],
  ['messaging.conversation_id', 'messaging.message.conversation_id'],
  ['messaging.destination', 'messaging.destination.name'],
  ['messaging.message_id', 'messaging.message.id'],
  ['messaging.operation', 'messaging.operation.type'],
  ['net.host.ip', 'network.local.address'],
  ['net.host.name', 'server.address'],
  ['net.host.port', 'server.port'],
  ['net.peer.ip', 'network.peer.address'],
  ['net.peer.name', 'network.peer.address'],
  ['net.peer.port', 'network.peer.port'],
  ['net.protocol.name', 'network.protocol.name'],
  ['net.protocol.version', 'network.protocol.version'],
  ['net.sock.host.addr', 'network.local.address'],
  ['net.sock.host.port', 'network.local.port'],
  ['net.sock.peer.addr', 'network.peer.address'],
  ['net.sock.peer.port', 'network.peer.port'],
  ['net.transport', 'network.transport'],
]);

/** Read by `httpFactsOf`, or with no stable counterpart. */
const NOT_COPIED = /^(?:http\.(?:host|method|status_code|status_text|target)|url\.query)$/;

const stableName = remember((key) =>
  isOwn(key) || NOT_COPIED.test(key) ? null : (RENAMED.get(key) ?? key),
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
  const authority = semconv.httpHost(attributes);
  if (authority) {
    const { host, port } = splitAuthority(authority);
    to['server.address'] ??= host;
    if (port) to['server.port'] ??= port;
  }
}
