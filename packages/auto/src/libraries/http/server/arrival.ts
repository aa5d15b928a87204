// What is known of a request as it arrives, and the attributes that say it.
import type { Attributes } from '@opentelemetry/api';
import { type Authority, splitAuthority } from '../../../../../common/authority.js';
import { methodAttributes, redactSignatures } from '../attributes.js';

export type Headers = Record<string, string | string[] | undefined>;

export interface Peer {
  readonly remoteAddress?: string | undefined;
  readonly remotePort?: number | undefined;
  readonly encrypted?: boolean;
}

/** An `IncomingMessage` is one. A request that Node could not parse may lack the optional parts. */
export interface Arrival {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly httpVersion?: string | undefined;
  readonly headers: Headers;
  readonly socket?: Peer | null | undefined;
}

export interface Target {
  readonly path: string | undefined;
  readonly query: string | undefined;
}

// A proxy is sent the whole URL.
const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?]*/i;

/** Only splits: `URL` would resolve `..`, and take `//api` for a host. */
export function targetOf({ method, url }: Arrival): Target {
  if (!url || (method === 'CONNECT' && url[0] !== '/'))
    return { path: undefined, query: undefined };
  const target = url[0] === '/' ? url : url.replace(ORIGIN, '');
  const mark = target.indexOf('?');
  if (mark < 0) return { path: target || '/', query: undefined };
  return { path: target.slice(0, mark) || '/', query: target.slice(mark + 1) };
}

export function attributesOf(arrival: Arrival, { path, query }: Target): Attributes {
  const { method, httpVersion, headers, socket } = arrival;
  const peer = socket?.remoteAddress;
  const proxies = parseForwarded(first(headers.forwarded));
  const scheme = claimedSchemeOf(headers, proxies) ?? (socket?.encrypted ? 'https' : 'http');
  const server = serverOf(headers, proxies, scheme);
  const client = claimedClientOf(headers, proxies) ?? peer;
  const userAgent = first(headers['user-agent']);

  const attributes = method ? methodAttributes(method) : {};
  attributes['url.scheme'] = scheme;
  if (server) attributes['server.address'] = server.host;
  if (peer) {
    attributes['network.peer.address'] = peer;
    attributes['network.peer.port'] = socket.remotePort;
  }
  if (httpVersion) attributes['network.protocol.version'] = httpVersion;
  if (userAgent) attributes['user_agent.original'] = userAgent;
  if (path) attributes['url.path'] = path;
  if (query) attributes['url.query'] = redactSignatures(query);
  if (client) attributes['client.address'] = client;
  if (server?.port !== undefined) attributes['server.port'] = server.port;
  return attributes;
}

/** One element of a `Forwarded` header. */
type Hop = Partial<Record<'for' | 'host' | 'proto', string>>;

const HOP_FIELD = /(?:^|;)\s*(for|host|proto)=(?:"([^"]*)"|([^;\s]*))/gi;

function parseForwarded(header: string | undefined): readonly Hop[] {
  if (!header) return [];
  return header
    .split(',')
    .map((element) =>
      Object.fromEntries(
        Array.from(element.matchAll(HOP_FIELD), ([, name = '', quoted, bare]) => [
          name.toLowerCase(),
          quoted ?? bare,
        ]),
      ),
    );
}

function serverOf(headers: Headers, hops: readonly Hop[], scheme: string): Authority | undefined {
  const host =
    hops.find((hop) => hop.host)?.host ??
    (firstItem(headers['x-forwarded-host']) || first(headers.host ?? headers[':authority']));
  return host ? splitAuthority(host, scheme) : undefined;
}

function claimedSchemeOf(headers: Headers, hops: readonly Hop[]): string | undefined {
  const claimed = hops.find((hop) => hop.proto)?.proto ?? firstItem(headers['x-forwarded-proto']);
  return claimed && /^(http|ws)s?$/i.test(claimed) ? claimed.toLowerCase() : undefined;
}

function claimedClientOf(headers: Headers, hops: readonly Hop[]): string | undefined {
  const address = hops.find((hop) => hop.for)?.for ?? firstItem(headers['x-forwarded-for']);
  return address ? splitAuthority(address).host : undefined;
}

function first(header: Headers[string]): string | undefined {
  return Array.isArray(header) ? header[0] : header;
}

function firstItem(header: Headers[string]): string | undefined {
  return first(header)?.split(',', 1)[0]?.trim();
}
